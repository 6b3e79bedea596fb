using MathNet.Numerics;
using MathNet.Numerics.Statistics;
using Ogive.Numerics;

namespace Ogive.Screening;

/// <summary>Tests something about hauls against the variation between them.</summary>
internal static class GroupTest
{
    /// <summary>
    /// The p-value of an analysis of variance between groups of hauls; 1 where there are too few hauls to tell.
    /// </summary>
    public static double PValue(IReadOnlyList<HaulScore> scores, Func<HaulScore, string> groupOf)
    {
        var groups = scores.GroupBy(groupOf).ToList();
        var (between, within) = (groups.Count - 1, scores.Count - groups.Count);
        if (between < 1 || within < 2)
        {
            return 1;
        }

        // A small haul's score is the less sure, on top of the variation that all hauls have.
        var shared = Math.Max(
            0,
            scores.Select(score => score.Value).Variance() - scores.Average(score => score.Variance)
        );
        double Weight(HaulScore score) => 1 / (shared + score.Variance);
        double Squares(IEnumerable<HaulScore> some)
        {
            var mean = some.Sum(score => Weight(score) * score.Value) / some.Sum(Weight);
            return some.Sum(score => Weight(score) * Math.Pow(score.Value - mean, 2));
        }

        var residual = Math.Max(groups.Sum(Squares), 1e-12);
        var ratio = Math.Max(0, Squares(scores) - residual) / between / (residual / within);
        return Math.Max(
            SpecialFunctions.BetaRegularized(within / 2.0, between / 2.0, within / (within + (between * ratio))),
            1e-300
        );
    }

    /// <summary>Whether scores on the log scale follow a quantity in proportion, as catches follow an effort.</summary>
    public static bool Follow(IReadOnlyList<(double Score, double Log)> hauls)
    {
        const double Risk = 0.002;
        var df = hauls.Count - 2;
        var correlation =
            df > 1 ? Correlation.Pearson(hauls.Select(haul => haul.Score), hauls.Select(haul => haul.Log)) : 0;
        var slope =
            correlation
            * Math.Sqrt(hauls.Select(haul => haul.Score).Variance() / hauls.Select(haul => haul.Log).Variance());
        return slope is > 0.5 and < 2
            && correlation * Math.Sqrt(df / Math.Max(1 - (correlation * correlation), 1e-12)) > Tails.T(1 - Risk, df);
    }
}
