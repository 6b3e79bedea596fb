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

    /// <summary>Adds a quantity's estimate to the findings, with the means to ask for more of it.</summary>
    public void Report(Quantity quantity, Findings findings) =>
        findings.Add(quantity.Term, Of(quantity), new Worked(this, quantity.Value));

    /// <summary>The value in each bootstrap replicate, if there are any.</summary>
    public virtual double[] Values(Formula formula) => [];

    /// <summary>Adds what else a reader should have of the main estimates, after all the others.</summary>
    public virtual void Supplement(IEnumerable<Quantity> headlines, Findings findings) { }

    public abstract double Covariance(Formula first, Formula second);

    /// <summary>A curve with its pointwise band, and the band that holds it at all of these lengths at once.</summary>
    public abstract BandPoint[] Band(Trace trace, IReadOnlyList<double> lengths);

    private sealed class Worked(Uncertainty uncertainty, Formula formula) : Origin
    {
        private Uncertainty Uncertainty => uncertainty;

        private Formula Formula => formula;

        public override double CovarianceWith(Origin other) =>
            other is Worked second && second.Uncertainty == uncertainty
                ? uncertainty.Covariance(formula, second.Formula)
                : double.NaN;

        public override double[] Replicates() => uncertainty.Values(formula);
    }
}
