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

        if (!findings.Failed && DirectSolution.Find(pooled, chosen) is { } solution)
        {
            return Report(solution, findings);
        }

        return new(chosen.Curve.Name, findings.Warn(findings.Failed ? [] : [StaticWarnings.NoBell]), WithRates(pooled));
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
        var pooled = ExposedClass.Pool(classes);
        var catching = pooled.Count(c => c.Caught > 0 && c.Population > 0);
        findings.Add(FitTerms.Fish, pooled.Sum(c => c.Caught));
        findings.Add(FitTerms.Classes, pooled.Count);
        findings.Warn(
            pooled.TrueForAll(c => c.Caught == 0) ? [FitWarnings.NoFish]
            : catching < 3 ? [StaticWarnings.TooFewSizes(catching)]
            : []
        );
        return pooled;
    }

    /// <summary>A size that a sample of the population lacks is fitted, but has no rate to show.</summary>
    private static List<ExposedClass> WithRates(IEnumerable<ExposedClass> classes) =>
        [.. classes.Where(c => c.Population > 0)];

    private static void ReportGoodness(DirectSolution solution, Findings findings)
    {
        var (likelihood, theta, classes) = (solution.Likelihood, solution.Theta, solution.Likelihood.Classes);
        double[] residuals = [.. classes.Select(c => likelihood.Residual(c, theta))];
        var (deviance, pearson, df) = (
            residuals.Sum(r => r * r),
            classes.Sum(c => likelihood.Pearson(c, theta)),
            classes.Count - theta.Length
        );
        var logLikelihood = likelihood.At(theta) + likelihood.Constant();
        var pooled = solution.Pooled();
        findings.Add(FitTerms.Parameters, theta.Length);
        findings.Add(FitTerms.Deviance, deviance);
        findings.Add(FitTerms.Df, df);
        findings.Add(FitTerms.PValue, Tails.ChiSquared(deviance, df));
        findings.Add(FitTerms.Pearson, pearson);
        findings.Add(FitTerms.PooledPearson, pooled.Statistic);
        findings.Add(FitTerms.PooledDf, pooled.Df);
        findings.Add(FitTerms.PooledPValue, Tails.ChiSquared(pooled.Statistic, pooled.Df));
        findings.Add(FitTerms.LogLikelihood, logLikelihood);
        findings.Add(FitTerms.Aic, 2 * (theta.Length - logLikelihood));
        findings.Add(
            FitTerms.Aicc,
            Fitting.Goodness.Corrected(findings.ValueOf(FitTerms.Aic), theta.Length, findings.ValueOf(FitTerms.Fish))
        );
    }

    private static DirectFit Report(DirectSolution solution, Findings findings)
    {
        var (likelihood, theta, options) = solution;
        var (classes, family) = (WithRates(likelihood.Classes), likelihood.Family);
        ReportGoodness(solution, findings);
        var uncertainty = solution.Measure(findings);
        var isWidened = options.Uncertainty.Overdispersion || uncertainty.AllowsForHauls;
        if (findings.ValueOf(FitTerms.PooledPValue) < 0.05)
        {
            findings.Warn(
                CurveWarnings.PoorFit(
                    findings.ValueOf(FitTerms.PooledPearson),
                    findings.ValueOf(FitTerms.PooledDf),
                    isWidened
                )
            );
        }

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
        Array.ForEach(quantities, quantity => uncertainty.Report(quantity, findings));
        uncertainty.Supplement(quantities.Take(2), findings);
        findings.Warn(
            RateJudge.ForLikelihood(classes, findings, likelihood, theta, isWidened ? 1 : solution.Scatter())
        );
        findings.Warn(solution.Challenge(uncertainty.Of(mode)));
        return new(options.Curve.Name, findings, classes)
        {
            Retention = family.Retention(1),
            Uncertainty = uncertainty,
            PeakRate = Math.Exp(theta[DirectLikelihood.Peak]),
            Residuals = [.. classes.Select(c => likelihood.Residual(c, theta))],
            Solution = solution,
        };
    }
}
