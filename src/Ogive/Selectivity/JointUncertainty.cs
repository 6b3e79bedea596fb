using Ogive.Fitting;
using Ogive.Inference;
using Ogive.Resampling;

namespace Ogive.Selectivity;

/// <summary>
/// The uncertainty of two groups' curves taken together, with the parameters of one and then the other's. It is as
/// cautious as the less certain of them.
/// </summary>
internal static class JointUncertainty
{
    /// <summary>
    /// Whether the groups are resampled together: they were caught in some of the same hauls or blocks, whose luck then
    /// cancels in a difference.
    /// </summary>
    public static bool SharesHauls(EstimatedCurve first, EstimatedCurve second) =>
        (Resampled(first), Resampled(second)) is ({ Sample: var a }, { Sample: var b })
        && a.Blocks > 1 == b.Blocks > 1
        && a.IsUnpaired == b.IsUnpaired
        && a.SamplingUnits.IntersectBy(b.SamplingUnits.Select(unit => unit.Name), unit => unit.Name).Any();

    public static Uncertainty Of(EstimatedCurve first, EstimatedCurve second, double level, Findings findings)
    {
        var isShared = SharesHauls(first, second);
        if (first.Uncertainty is BootstrapUncertainty a && second.Uncertainty is BootstrapUncertainty b)
        {
            var together =
                isShared && (first.Source, second.Source) is ({ } one, { } other)
                    ? Bootstrap(one, other, findings)
                    : null;
            return together ?? Shuffled(a, b, level);
        }

        return (Resampled(first), Resampled(second)) is ({ } mine, { } theirs)
            ? Jackknifed(JackknifeOf(mine), JackknifeOf(theirs), isShared, level)
            : SideBySide(first.Uncertainty, second.Uncertainty, level);
    }

    private static FittedModel? Resampled(EstimatedCurve curve) =>
        curve is { Source.Sample.Units: > 1, Uncertainty: BootstrapUncertainty or JackknifeUncertainty }
            ? curve.Source
            : null;

    private static BootstrapUncertainty? Bootstrap(FittedModel first, FittedModel second, Findings findings) =>
        DoubleBootstrap.Together(
            [FirstFit.Of(first.Solution), FirstFit.Of(second.Solution)],
            FittedModel.ReplicatesFor(first.Sample, first.Options),
            first.Options,
            findings
        );

    /// <summary>
    /// Both were drawn from one seed, so replicates with the same number picked the same places in their lists of
    /// hauls.
    /// </summary>
    private static BootstrapUncertainty Shuffled(BootstrapUncertainty first, BootstrapUncertainty second, double level)
    {
        var partners = Enumerable.Range(0, second.Count).ToArray();
        new SeededRandom(1).Shuffle(partners);
        var replicates = Enumerable
            .Range(0, Math.Min(first.Count, second.Count))
            .SelectMany(IEnumerable<double> (i) => [.. first.Replicate(i), .. second.Replicate(partners[i])]);
        return new(
            [.. first.Theta, .. second.Theta],
            [.. replicates],
            level,
            Math.Min(first.Units, second.Units),
            IntervalText.PairedReplicates(level)
        );
    }

    /// <summary>
    /// A group that was bootstrapped needs a jackknife of its own to stand beside one with few hauls.
    /// </summary>
    private static JackknifeUncertainty JackknifeOf(FittedModel model) =>
        model.Uncertainty as JackknifeUncertainty
        ?? Jackknife.Run(
            FirstFit.Of(model.Solution),
            new(model.Theta, model.Solution.Covariance, model.Options.Level),
            model.Options,
            new()
        );

    /// <summary>
    /// A shared unit is left out of both groups at once. Groups that share none are strata of their own.
    /// </summary>
    private static JackknifeUncertainty Jackknifed(
        JackknifeUncertainty first,
        JackknifeUncertainty second,
        bool isShared,
        double level
    )
    {
        FitWithout Both(FitWithout? mine, FitWithout? theirs, int shift = 0)
        {
            var unit = (mine ?? theirs)!.Unit;
            var (a, b) = (mine is null ? first.Theta : mine.Theta, theirs is null ? second.Theta : theirs.Theta);
            return new(
                unit with
                {
                    Stratum = unit.Stratum + shift,
                    Fish = (mine?.Unit.Fish ?? 0) + (theirs?.Unit.Fish ?? 0),
                },
                a is null || b is null ? null : [.. a, .. b]
            );
        }

        FitWithout? Partner(FitWithout fit, JackknifeUncertainty among) =>
            isShared ? among.Fits.FirstOrDefault(other => other.Unit.Name == fit.Unit.Name) : null;
        var apart = isShared ? 0 : 1 + first.Fits.Max(fit => fit.Unit.Stratum);
        FitWithout[] fits =
        [
            .. first.Fits.Select(fit => Both(fit, Partner(fit, second))),
            .. second.Fits.Where(fit => Partner(fit, first) is null).Select(fit => Both(null, fit, apart)),
        ];
        return new(SideBySide(first.Model, second.Model, level), fits, level, IntervalText.JackknifeOfGroups(level));
    }

    private static DeltaUncertainty SideBySide(Uncertainty first, Uncertainty second, double level)
    {
        double[] theta = [.. first.Theta, .. second.Theta];
        var covariance = new double[theta.Length * theta.Length];
        var isKnown = Place(first, 0) & Place(second, first.Theta.Length);
        return new(theta, isKnown ? covariance : null, level, df: Math.Min(DfOf(first), DfOf(second)));

        bool Place(Uncertainty part, int offset)
        {
            var size = part.Theta.Length;
            for (var pair = 0; pair < size * size; pair++)
            {
                // The splits of hauls that a replicate lacked are NaN, and no part of any curve.
                var (i, k) = Math.DivRem(pair, size);
                covariance[((offset + i) * theta.Length) + offset + k] = Estimate.Defined(
                    part.Covariance(values => values[i], values => values[k])
                ) ?? 0;
            }

            return covariance[offset * (theta.Length + 1)] > 0;
        }
    }

    /// <summary>The degrees of freedom of an uncertainty's covariance.</summary>
    public static double DfOf(Uncertainty uncertainty) =>
        uncertainty switch
        {
            BootstrapUncertainty { Units: > 1 } bootstrap => bootstrap.Units - 1,
            JackknifeUncertainty jackknife => jackknife.Df,
            DeltaUncertainty delta => delta.Df,
            _ => double.PositiveInfinity,
        };
}
