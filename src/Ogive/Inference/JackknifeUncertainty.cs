using Ogive.Counts;
using Ogive.Numerics;
using Ogive.Wording;

namespace Ogive.Inference;

/// <summary>A fit without one haul or block.</summary>
/// <param name="Unit">What was left out.</param>
/// <param name="Theta">The parameters then; null when the rest gave no fit.</param>
internal sealed record FitWithout(SamplingUnit Unit, double[]? Theta);

/// <summary>
/// Errors from leaving out each haul or block in turn, with Student's t. The strata add their variances, with Welch's
/// degrees of freedom. No interval is narrower than the model's own.
/// </summary>
internal sealed class JackknifeUncertainty : Uncertainty
{
    private readonly Stratum[] strata;
    private readonly double level;

    /// <summary>Gathers the fits.</summary>
    /// <param name="model">The estimate, and what the counting of fish alone does to it.</param>
    /// <param name="fits">A fit without each unit.</param>
    /// <param name="level">The confidence level.</param>
    /// <param name="description">What was left out.</param>
    public JackknifeUncertainty(DeltaUncertainty model, IReadOnlyList<FitWithout> fits, double level, Text description)
        : base(model.Theta)
    {
        (Model, Fits, this.level, Description) = (model, fits, level, description);
        strata = [.. fits.GroupBy(fit => fit.Unit.Stratum).Select(each => new Stratum([.. each]))];
    }

    public DeltaUncertainty Model { get; }

    public IReadOnlyList<FitWithout> Fits { get; }

    /// <summary>The units of the stratum that has fewest.</summary>
    public int Units => strata.Min(stratum => stratum.Units);

    /// <summary>The fewest degrees of freedom that any interval can have.</summary>
    public double Df => strata.Min(stratum => stratum.Df);

    public override Text Description { get; }

    public override bool AllowsForHauls => Units > 1;

    public override Estimate Of(Quantity quantity)
    {
        var value = quantity.Value(Theta);
        if (!double.IsFinite(value))
        {
            return new(value);
        }

        var scale = quantity.Scale.ForJackknife ?? quantity.Scale;
        var (centre, own) = (scale.To(value), Model.Of(quantity));
        var (reach, error) = (Spread(theta => scale.To(quantity.Value(theta))).Reach, Error(quantity.Value));
        var (lower, upper) = (scale.From(centre - reach), scale.From(centre + reach));
        return error > 0
            ? new(value, error, Math.Min(lower, own.Lower ?? lower), Math.Max(upper, own.Upper ?? upper))
            : new(value);
    }

    /// <summary>Two units give so wide an interval that the one for those units alone is worth having too.</summary>
    public override void Supplement(IEnumerable<Quantity> headlines, Findings findings)
    {
        foreach (var quantity in Units == 2 ? headlines : [])
        {
            findings.Add(FitTerms.InTheseHauls(quantity.Term), Model.Of(quantity));
        }
    }

    /// <summary>
    /// It agrees with the standard errors. A few hauls alone would correlate everything perfectly, so the model's
    /// covariance joins theirs in the correlation.
    /// </summary>
    public override double Covariance(Formula first, Formula second)
    {
        double Both(Formula a, Formula b) =>
            strata.Sum(stratum => stratum.Covariance(a, b, Theta)) + (Estimate.Defined(Model.Covariance(a, b)) ?? 0);
        var errors = Error(first) * Error(second);
        return errors == 0 ? 0 : errors * Both(first, second) / Math.Sqrt(Both(first, first) * Both(second, second));
    }

    public override BandPoint[] Band(Trace trace, IReadOnlyList<double> lengths)
    {
        var (own, widening) = Model.ErrorsAlong(trace, lengths);
        var spreads = lengths.Select(length => Spread(theta => trace.Height(length, theta))).ToArray();

        // The curves of a few hauls cross by chance, and seem to agree there. For the whole curve, no length is trusted
        // more than the hauls and the model's errors allow on average.
        var usual = Math.Sqrt(
            spreads.Zip(own, (spread, error) => Math.Pow(spread.Reach / error, 2)).Where(double.IsFinite).Sum()
                / lengths.Count
        );
        var (z, from) = (Tails.Z(level), trace.Scale.From);
        var band = new BandPoint[lengths.Count];
        for (var at = 0; at < band.Length; at++)
        {
            var (height, floor) = (trace.Height(lengths[at], Theta), Estimate.Defined(own[at]) ?? 0);
            var pointwise = Math.Max(spreads[at].Reach, z * floor);
            var simultaneous = widening * Math.Max(pointwise, usual * floor);
            band[at] = new(
                lengths[at],
                from(height),
                from(height - pointwise),
                from(height + pointwise),
                from(height - simultaneous),
                from(height + simultaneous)
            );
        }

        return band;
    }

    private double Error(Formula formula) =>
        Math.Sqrt(Math.Max(Spread(formula).Variance, Estimate.Defined(Model.Covariance(formula, formula)) ?? 0));

    /// <summary>The variance between units, and half the width of the interval that it gives.</summary>
    private (double Variance, double Reach) Spread(Formula formula)
    {
        var (variance, welch) = (0.0, 0.0);
        foreach (var stratum in strata)
        {
            var part = stratum.Covariance(formula, formula, Theta);
            (variance, welch) = (variance + part, welch + (part * part / stratum.Df));
        }

        var hasDf = welch > 0 && double.IsFinite(welch);
        return (variance, Math.Sqrt(variance) * (hasDf ? Tails.T(level, variance * variance / welch) : 1));
    }

    /// <summary>Units that can stand in for one another.</summary>
    private sealed class Stratum(FitWithout[] fits)
    {
        private readonly double[][] thetas = [.. fits.Select(fit => fit.Theta).OfType<double[]>()];

        public int Units => fits.Length;

        public double Df { get; } = SamplingUnit.DfOf(fits.Select(fit => fit.Unit.Fish));

        /// <summary>A fit that failed counts as the mean of the others. A lone unit shows no variation.</summary>
        public double Covariance(Formula first, Formula second, double[] estimate)
        {
            var (a, b, sum) = (first(estimate), second(estimate), 0.0);
            foreach (var theta in thetas)
            {
                sum += (first(theta) - a) * (second(theta) - b);
            }

            return Units > 1 ? (Units - 1) * sum / thetas.Length : 0;
        }
    }
}
