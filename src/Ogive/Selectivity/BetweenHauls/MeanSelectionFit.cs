using MathNet.Numerics.Distributions;
using Ogive.Counts;
using Ogive.Fitting;
using Ogive.Inference;

namespace Ogive.Selectivity.BetweenHauls;

/// <summary>Fryer's method: fits each haul alone, then the mean of their L50 and SR and how these vary.</summary>
internal sealed class MeanSelectionFit : Fit
{
    public const string Name = "fryer";

    /// <summary>
    /// Beyond this many hauls no one of them can hide itself by inflating D, so D is not refitted without it.
    /// </summary>
    private const int MostToRefit = 60;

    private MeanSelectionFit(Findings findings, Sample sample, IReadOnlyList<HaulCurve> hauls, MeanModel? mean)
        : base(Name, findings) => (Sample, Hauls, Mean) = (sample, hauls, mean);

    public Sample Sample { get; }

    /// <summary>The hauls that could be fitted.</summary>
    public IReadOnlyList<HaulCurve> Hauls { get; }

    public MeanModel? Mean { get; }

    public static MeanSelectionFit Of(
        IEnumerable<Haul> hauls,
        Func<Haul, SelectionFit> fitHaul,
        IReadOnlyList<Covariate> covariates,
        UncertaintyOptions options
    )
    {
        ArgumentNullException.ThrowIfNull(fitHaul);
        var (sample, findings) = (new Sample(hauls, 2), new Findings());
        var used = FittedModel.Describe(sample, findings) ? FitEach(sample, fitHaul, options, findings) : [];
        var regression = new HaulRegression(covariates, used.ConvertAll(each => each.Haul));
        var observations = used.ConvertAll(each => each.Observe(sample.Axis.Spread, regression));
        if (findings.Failed || findings.Warn(Inspect(regression)).Failed || Reml.Fit(observations) is not { } reml)
        {
            return new(findings.Failed ? findings : findings.Warn(FitWarnings.NoOptimum), sample, used, null);
        }

        var df = used.Count - regression.Size;
        var uncertainty = new DeltaUncertainty(
            reml.Coefficients.Cells,
            reml.CoefficientCovariance.Cells,
            options.Level,
            df: df
        );
        var mean = new MeanModel(used[0].Curve.Curve, used[0].Falls, sample.Axis, regression, uncertainty);
        Report(mean, reml, findings);
        findings.Add(FitTerms.Df, df);
        findings.Warn(SmallHaulBias.Judge(reml));
        MarkOutliers(used, observations, reml, df, findings);
        findings.Warn(used.Count < FittedModel.FewestToBootstrap ? [DesignWarnings.FewHaulsForMean(used.Count)] : []);
        return new(findings, sample, used, mean);
    }

    private static List<HaulCurve> FitEach(
        Sample sample,
        Func<Haul, SelectionFit> fitHaul,
        UncertaintyOptions options,
        Findings findings
    )
    {
        var all = new List<HaulCurve>();
        foreach (var haul in sample.Hauls)
        {
            options.Cancellation.ThrowIfCancellationRequested();
            all.Add(new(haul, fitHaul(haul)));
        }

        // A curve that runs against the others' direction has no L50 and SR in the same sense.
        var used = all.FindAll(each => each.IsUsable);
        var mostFall = 2 * used.Count(each => each.Falls) > used.Count;
        used.RemoveAll(each => each.Falls != mostFall);
        if (all.Except(used).Select(each => each.Haul.Name).ToArray() is { Length: > 0 } left)
        {
            findings.Warn(
                DesignWarnings.HaulsNotFitted(left, 4 * left.Length > all.Count ? FitStatus.Weak : FitStatus.Ok)
            );
        }

        findings.Add(DesignTerms.HaulsUsed, used.Count);
        findings.Warn(mostFall ? [FitWarnings.FallingCurve] : []);
        return used;
    }

    /// <summary>Two more hauls than coefficients are the fewest that can show a spread in two directions.</summary>
    private static IEnumerable<FitWarning> Inspect(HaulRegression regression) =>
        regression.Hauls.Count < regression.Size + 2
            ? [DesignWarnings.TooFewHaulsForMean([.. regression.Hauls.Select(haul => haul.Name)], regression.Size + 2)]
            : regression.Inspect();

    private static void Report(MeanModel mean, Reml reml, Findings findings)
    {
        var (curve, axis) = (mean.At([]), mean.Axis);
        foreach (var quantity in curve.Quantities.Concat(mean.Effects))
        {
            curve.Uncertainty.Report(quantity, findings);
        }

        // The search can stop a hair short of a bound where the likelihood is level.
        var (l50, range) = (reml.Between[0] < 1e-4 ? 0 : reml.Between[0], reml.Between[1] < 1e-4 ? 0 : reml.Between[1]);
        findings.Add(DesignTerms.BetweenSd(FitTerms.L50), new Estimate(l50 * axis.Spread));
        findings.Add(DesignTerms.BetweenSd(FitTerms.SR), new Estimate(range * axis.Spread));
        findings.Add(DesignTerms.BetweenCorrelation, new Estimate(l50 * range > 0 ? reml.Between[2] : null));
        findings.Warn(l50 * range == 0 || Math.Abs(reml.Between[2]) > 0.9999 ? [DesignWarnings.BetweenOnBoundary] : []);
        findings.Warn(
            axis.Covers(findings.ValueOf(FitTerms.L50))
                ? []
                : [FitWarnings.L50Outside(findings.ValueOf(FitTerms.L50), axis.Smallest, axis.Largest)]
        );
    }

    /// <summary>Sets each haul against a fit to the others, by Hotelling's statistic.</summary>
    private static void MarkOutliers(
        List<HaulCurve> hauls,
        List<Observation> observations,
        Reml reml,
        int df,
        Findings findings
    )
    {
        for (var i = 0; i < hauls.Count && df > 2; i++)
        {
            var others = observations.FindAll(other => !ReferenceEquals(other, observations[i]));
            var canPredict = HaulRegression.AreIndependent(others.Select(other => other.Predictors));
            if (canPredict && (hauls.Count > MostToRefit ? reml : Reml.Fit(others, reml.Between)) is { } without)
            {
                hauls[i].PValue =
                    1 - FisherSnedecor.CDF(2, df - 2, without.Surprise(observations[i]) * (df - 2) / (2 * (df - 1)));
            }
        }

        if (hauls.Where(each => each.IsOutlying).Select(each => each.Haul.Name).ToArray() is { Length: > 0 } outlying)
        {
            findings.Warn(DesignWarnings.OutlyingHauls(outlying));
        }
    }
}
