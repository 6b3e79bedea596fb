using Ogive.Counts;
using Ogive.Fitting;
using Ogive.Selectivity;

namespace Ogive.Comparison;

/// <summary>Two gears' whole catches, with no lengths.</summary>
internal sealed class TotalsComparison : Fit
{
    public const string Name = "totals";

    private readonly Subsampling subsampling;

    /// <summary>Finds the ratio of the sums.</summary>
    /// <param name="hauls">Hauls whose counts are the test gear's, then the other's.</param>
    /// <param name="areCounts">Whether the catches are numbers of animals, whose counting sets a least error.</param>
    /// <param name="subsampling">The treatment of fractions.</param>
    /// <param name="level">The confidence level.</param>
    public TotalsComparison(IEnumerable<Haul> hauls, bool areCounts, Subsampling subsampling, double level)
        : base(Name, new(), isJudged: false)
    {
        (Sample, this.subsampling) = (new(hauls, 2, mayBeUnpaired: true), subsampling);
        Findings.Add(FitTerms.Hauls, Sample.Hauls.Count);
        if (!Findings.Warn(Inspect()).Failed)
        {
            var totals = GearTotals.Jackknifed(Sample, 0, subsampling, level, areCounts);
            var ratio = totals.Of(GearTotals.Ratio);
            Intervals = totals.Description;
            Findings.Add(CompareTerms.TotalRatio, Sample.Units > 1 ? ratio : new(ratio.Value));
            Findings.Add(FitTerms.JackknifeDf, Sample.Units > 1 ? totals.Df : double.NaN);
            Findings.Warn(Judge(ratio));
        }

        Findings.Freeze();
    }

    public Sample Sample { get; }

    /// <summary>How the interval was worked out.</summary>
    public Wording.Text? Intervals { get; }

    /// <summary>A gear's catch in a haul, raised and brought to the effort at which the ratio sets the gears.</summary>
    public double? CatchOf(int haul, int gear)
    {
        if (Sample.IsUnpaired && Sample.GearOf(haul) != gear)
        {
            return null;
        }

        var own = Sample.Hauls[haul];
        var common = Sample.IsUnpaired
            ? Sample.Hauls.Select((each, i) => each.EffortOf(Sample.GearOf(i))).Average()
            : 1 / Sample.EffortsAround(haul).Average(effort => 1 / effort);
        return own.Classes.Sum(c => subsampling == Subsampling.Ignore ? c.Counts[gear] : c.Raised(gear))
            * common
            / own.EffortOf(gear);
    }

    private IEnumerable<FitWarning> Inspect() =>
        Sample.Fish == 0 ? [FitWarnings.NoFish]
        : Sample.Measured.Contains(0) || Sample.IsUnpaired ? PairedDesign.InspectGears(Sample)
        : [];

    private IEnumerable<FitWarning> Judge(Estimate ratio) =>
        Sample.Units < 2 || ratio.Lower is null || ratio.Upper is null ? [CompareWarnings.NoInterval]
        : Sample.Units < UncertaintyOptions.FewestToBootstrap ? [CompareWarnings.FewTotals(Sample.Units)]
        : [];
}
