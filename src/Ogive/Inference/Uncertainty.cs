using Ogive.Wording;

namespace Ogive.Inference;

/// <summary>What is known about a model's parameters. It gives an interval for anything worked out from them.</summary>
internal abstract class Uncertainty(double[] theta)
{
    /// <summary>The best estimate of the working parameters.</summary>
    public double[] Theta { get; } = theta;

    /// <summary>A sentence on how the intervals were made.</summary>
    public abstract Text Description { get; }

    /// <summary>Whether the intervals hold for further hauls, and not only for those that were made.</summary>
    public virtual bool AllowsForHauls => false;

    public abstract Estimate Of(Quantity quantity);

    /// <summary>Adds what else a reader should have of the main estimates, after all the others.</summary>
    public virtual void Supplement(IEnumerable<Quantity> headlines, Findings findings) { }

    public abstract double Covariance(Formula first, Formula second);

    /// <summary>A curve with its pointwise band, and the band that holds it at all of these lengths at once.</summary>
    public abstract BandPoint[] Band(Trace trace, IReadOnlyList<double> lengths);
}
