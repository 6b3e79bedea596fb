using Ogive.Counts;
using Ogive.Selectivity;

namespace Ogive.Comparison;

/// <summary>The fish of two gears, and the treatment of their subsampling.</summary>
internal sealed record ComparedHauls(Sample Sample, Subsampling Subsampling);
