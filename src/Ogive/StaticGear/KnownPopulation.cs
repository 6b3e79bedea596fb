using Ogive.Counts;
using Ogive.Curves.Bells;
using Ogive.Fitting;
using Ogive.Inference;
using Ogive.Numerics;

namespace Ogive.StaticGear;

/// <summary>
/// The selection curve of one net or longline whose population is known, or was estimated by other means.
/// </summary>
public static class KnownPopulation
{
    internal const string MomentsMethod = "moments";

    /// <summary>
    /// Fits a bell by maximum likelihood, which stays right when the sizes present cut the curve off.
    /// </summary>
    /// <param name="classes">The size classes, in any order. Those of one size are added up.</param>
    /// <param name="options">The choices; a normal curve and Poisson catches by default.</param>
    /// <returns>The fit, with <c>mode</c>, <c>sd</c>, <c>range_low</c>, <c>range_high</c> and <c>peak</c>.</returns>
    /// <exception cref="ArgumentException">In a census, a catch exceeds its population.</exception>
    public static DirectFit Fit(IEnumerable<ExposedClass> classes, DirectOptions? options = null)
    {
        var (chosen, findings) = (options ?? new(), new Findings());
        var pooled = Pool(classes, findings);
        if (chosen.IsCensus && pooled.Exists(c => c.Rate > 1))
        {
            throw new ArgumentException("In a census no catch can exceed its population.", nameof(classes));
        }

        return (findings.Failed ? null : Maximise(pooled, chosen, findings))
            ?? new(chosen.Curve.Name, findings, pooled);
    }

    /// <summary>
    /// The 1995 manual's method: a normal curve with the mean and variance of catch ÷ population. It gives no
    /// intervals.
    /// </summary>
    /// <param name="classes">The size classes, in any order. Those of one size are added up.</param>
    /// <returns>The fit, with <c>mode</c>, <c>sd</c>, <c>range_low</c> and <c>range_high</c>.</returns>
    public static DirectFit Moments(IEnumerable<ExposedClass> classes)
    {
        var findings = new Findings();
        var pooled = Pool(classes, findings);
        if (findings.Failed)
        {
            return new(MomentsMethod, findings, pooled);
        }

        // The manual takes the rates, scaled to a peak of 100, for frequencies, and so divides by their sum less 1.
        var (top, total) = (pooled.Max(c => c.Rate), pooled.Sum(c => c.Rate));
        var mode = pooled.Sum(c => c.Size * c.Rate) / total;
        var sd = Math.Sqrt(pooled.Sum(c => c.Rate * Math.Pow(c.Size - mode, 2)) / (total - (top / 100)));
        var reach = sd * Math.Sqrt(-2 * Math.Log(BellFamily.RangeEdge));
        findings.Add(StaticTerms.BestSize, new Estimate(mode));
        findings.Add(StaticTerms.Spread, new Estimate(sd));
        findings.Add(StaticTerms.RangeLow, new Estimate(mode > reach ? mode - reach : null));
        findings.Add(StaticTerms.RangeHigh, new Estimate(mode + reach));
        findings.Warn(FitWarnings.HandMethod).Warn(RateJudge.ForMoments(pooled));
        return new(MomentsMethod, findings, pooled)
        {
            Retention = new BellFamily(BellCurve.Normal, new([mode], [1])).Retention(1),
            Uncertainty = new DeltaUncertainty([0, Math.Log(sd / mode)], null, 0.95),
            PeakRate = top,
        };
    }

    private static List<ExposedClass> Pool(IEnumerable<ExposedClass> classes, Findings findings)
    {
        ArgumentNullException.ThrowIfNull(classes);
        List<ExposedClass> pooled =
        [
            .. classes
                .GroupBy(c => c.Size)
                .Select(same => new ExposedClass(same.Key, same.Sum(c => c.Caught), same.Sum(c => c.Population)))
                .OrderBy(c => c.Size),
        ];
        var catching = pooled.Count(c => c.Caught > 0);
        findings.Add(FitTerms.Fish, pooled.Sum(c => c.Caught));
        findings.Add(FitTerms.Classes, pooled.Count);
        findings.Warn(
            catching == 0 ? [FitWarnings.NoFish]
            : catching < 3 ? [StaticWarnings.TooFewSizes(catching)]
            : []
        );
        return pooled;
    }

    private static DirectFit? Maximise(List<ExposedClass> classes, DirectOptions options, Findings findings)
    {
        var catching = classes.FindAll(c => c.Caught > 0);
        var rates = new LengthAxis([.. catching.Select(c => c.Size)], [.. catching.Select(c => c.Rate)]);
        var likelihood = new DirectLikelihood(classes, new(options.Curve, rates), options.IsCensus);
        var optimiser = new Optimiser(likelihood, likelihood.Bounds);
        var (theta, best) = (Array.Empty<double>(), double.NegativeInfinity);
        foreach (var bell in options.Curve.Starts(rates))
        {
            var height =
                classes.Sum(c => c.Caught) / classes.Sum(c => c.Population * likelihood.Family.Height(c.Size, 1, bell));
            double[] start = [.. bell, Math.Log(options.IsCensus ? Math.Min(height, 0.9) : height)];
            if (optimiser.Maximise(start) && optimiser.Value > best)
            {
                (theta, best) = (start, optimiser.Value);
            }
        }

        if (theta.Length == 0 || likelihood.Bounds[0].Touches(theta[0]) || theta[1] >= likelihood.Bounds[1].Upper)
        {
            findings.Warn(StaticWarnings.NoBell);
            return null;
        }

        var covariance = optimiser.Covariance(theta, options.Uncertainty.ObservedInformation);
        findings.Warn(covariance is null ? [FitWarnings.FlatLikelihood] : []);
        return Report(likelihood, theta, best, covariance, options, findings);
    }

    private static DirectFit Report(
        DirectLikelihood likelihood,
        double[] theta,
        double maximum,
        double[]? covariance,
        DirectOptions options,
        Findings findings
    )
    {
        var (classes, family, asked) = (likelihood.Classes, likelihood.Family, options.Uncertainty);
        double[] residuals = [.. classes.Select(c => likelihood.Residual(c, theta))];
        var (deviance, pearson, df) = (
            residuals.Sum(r => r * r),
            classes.Sum(c => likelihood.Pearson(c, theta)),
            classes.Count - theta.Length
        );
        var logLikelihood = maximum + likelihood.Constant();
        findings.Add(FitTerms.Parameters, theta.Length);
        findings.Add(FitTerms.Deviance, deviance);
        findings.Add(FitTerms.Df, df);
        findings.Add(FitTerms.PValue, Tails.ChiSquared(deviance, df));
        findings.Add(FitTerms.Pearson, pearson);
        findings.Add(FitTerms.LogLikelihood, logLikelihood);
        findings.Add(FitTerms.Aic, 2 * (theta.Length - logLikelihood));
        findings.Add(
            FitTerms.Aicc,
            Fitting.Goodness.Corrected(findings.ValueOf(FitTerms.Aic), theta.Length, findings.ValueOf(FitTerms.Fish))
        );
        findings.Warn(
            Tails.ChiSquared(deviance, df) < 0.05 ? [CurveWarnings.PoorFit(deviance, df, asked.Overdispersion)] : []
        );

        var scatter = df > 0 ? Math.Max(1, pearson / df) : 1;
        var dispersion = asked.Overdispersion ? scatter : 1;
        var uncertainty = asked.Profile
            ? new ProfileUncertainty(
                theta,
                covariance,
                asked.Level,
                dispersion,
                new(likelihood, likelihood.Bounds, theta)
            )
            : new DeltaUncertainty(theta, covariance, asked.Level, dispersion);
        var (mode, sd) = family.Of(1, theta);
        double End(double[] at, bool isUpper) =>
            BellFamily.RangeEnd(size => family.LogHeight(size, 1, at).Value, mode.Value(at), isUpper);
        Quantity[] quantities =
        [
            mode with
            {
                Term = StaticTerms.BestSize,
            },
            sd with
            {
                Term = StaticTerms.Spread,
            },
            new(StaticTerms.RangeLow, at => End([.. at], isUpper: false)),
            new(StaticTerms.RangeHigh, at => End([.. at], isUpper: true)),
            new(
                StaticTerms.Peak,
                at => Math.Exp(at[DirectLikelihood.Peak]) / (options.IsCensus ? 1 : options.Effort),
                options.IsCensus ? Scale.Logit : Scale.Log
            ),
        ];
        Array.ForEach(quantities, quantity => findings.Add(quantity.Term, uncertainty.Of(quantity)));
        findings.Warn(RateJudge.ForLikelihood(classes, findings, likelihood, theta, scatter / dispersion));
        return new(options.Curve.Name, findings, classes)
        {
            Retention = family.Retention(1),
            Uncertainty = uncertainty,
            PeakRate = Math.Exp(theta[DirectLikelihood.Peak]),
            Residuals = residuals,
        };
    }
}
