using Ogive.Counts;
using Ogive.Inference;
using Ogive.Numerics;

namespace Ogive.Fitting;

/// <summary>
/// How a trial shares fish of each length among its compartments. That is all that the fitter needs to know, so any
/// design gets the same search, judgement and bootstrap. A design is immutable: threads share it.
/// </summary>
internal abstract class Design
{
    /// <summary>The range of each working parameter.</summary>
    public abstract Bounds[] Bounds { get; }

    /// <summary>Whether <see cref="Weigh"/> looks at its haul.</summary>
    public virtual bool DiffersByHaul => false;

    /// <summary>How many of its parameters are splits that each belong to one haul.</summary>
    public virtual int SplitsByHaul => 0;

    /// <summary>Whether its compartments are gears or nets, which may fish harder than it takes them to.</summary>
    public virtual bool AssumesPower => false;

    /// <summary>
    /// How many of a sample's compartments it describes, from the first. Any others are left out of the fit.
    /// </summary>
    public virtual int Compartments => int.MaxValue;

    /// <summary>
    /// The places of the parameters, bounded on both sides, in which the likelihood can level off before the bound.
    /// </summary>
    public virtual IEnumerable<int> Shapes => [];

    /// <summary>The matrix S of a smoothing penalty θ′Sθ/2, row by row.</summary>
    public virtual double[]? Penalty => null;

    /// <summary>The estimates to report, in order.</summary>
    public abstract IEnumerable<Quantity> Quantities { get; }

    /// <summary>Those that a summary quotes.</summary>
    public virtual IEnumerable<Quantity> Headlines => Quantities.Take(2);

    /// <summary>
    /// Gives each compartment's log weight at a length, up to a common constant, and its slope by each parameter.
    /// </summary>
    public abstract void Weigh(double length, int haul, ReadOnlySpan<double> theta, Weights weights);

    /// <summary>Where to search from: enough places to find the best optimum. The most promising come first.</summary>
    public abstract IEnumerable<double[]> Starts();

    /// <summary>
    /// Where to search again once the best optimum so far is known, if better ones may lie beside it.
    /// </summary>
    public virtual IEnumerable<double[]> StartsNear(double[] best) => [];

    /// <summary>
    /// Whether the length classes are fine enough to show a curve like this. Such an optimum is preferred.
    /// </summary>
    public virtual bool IsResolved(ReadOnlySpan<double> theta) => true;

    /// <summary>Whether this curve jumps between two classes, so that a fit which ends here has failed.</summary>
    public virtual bool IsStep(ReadOnlySpan<double> theta) => false;

    /// <summary>Whether a bootstrap replicate that ended here says anything about the estimates.</summary>
    public virtual bool IsUsable(ReadOnlySpan<double> theta) => true;

    /// <summary>Sets to NaN, in a replicate, the parameters of the hauls that were drawn no times.</summary>
    public virtual void Forget(ReadOnlySpan<int> timesDrawn, Span<double> theta) { }

    /// <summary>What is wrong with the data for this design, before any fit. A failure here stops the fit.</summary>
    public virtual IEnumerable<FitWarning> Inspect(Sample sample) => [];

    /// <summary>What is wrong with the optimum.</summary>
    public abstract IEnumerable<FitWarning> Judge(Solution solution);
}
