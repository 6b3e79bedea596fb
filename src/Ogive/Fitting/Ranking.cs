using Ogive.Inference;
using Ogive.Numerics;

namespace Ogive.Fitting;

internal sealed record NestedTest(string Simple, string Full, double Statistic, double Df, double PValue);

/// <summary>Compares models that were fitted to the same counts.</summary>
internal static class Ranking
{
    /// <summary>Orders fits by AIC, failures last. Rounding keeps models that tie in the order given.</summary>
    public static List<T> ByAic<T>(IEnumerable<T> fits)
        where T : Fit =>
        [.. fits.OrderBy(fit => fit.Findings.Failed ? double.PositiveInfinity : Math.Round(Aic(fit), 6))];

    /// <summary>Adds a fit's distance from the best of some ranked fits, and its Akaike weight among them.</summary>
    public static void AddStanding(Fit fit, IReadOnlyList<Fit> ranked, Findings findings)
    {
        if (!fit.Findings.Failed)
        {
            var total = ranked
                .Where(each => !each.Findings.Failed)
                .Sum(each => Math.Exp((Aic(ranked[0]) - Aic(each)) / 2));
            var behind = Math.Max(0, Aic(fit) - Aic(ranked[0]));
            findings.Add(FitTerms.DeltaAic, behind);
            findings.Add(FitTerms.AicWeight, Math.Exp(-behind / 2) / total);
        }
    }

    /// <summary>
    /// One fit set against another, haul by haul. Null if either failed, or has no likelihood by haul.
    /// </summary>
    public static Contest? Against(Fit leader, Fit other) =>
        (leader, other) is (IContestant { Likelihoods: { } first }, IContestant { Likelihoods: { } second })
        && leader != other
            ? Contest.Of(first, second)
            : null;

    /// <summary>
    /// Warns when the best of some ranked fits may lead the usual model only by the luck of the hauls.
    /// </summary>
    public static IEnumerable<FitWarning> Doubt(IReadOnlyList<Fit> ranked, string? usual) =>
        ranked.FirstOrDefault(fit => fit.Model == usual) is { } plain
        && Against(ranked[0], plain) is { IsInDoubt: true } contest
            ? [CurveWarnings.LeadInDoubt(ranked[0].Model, plain.Model, contest.PValue)]
            : [];

    /// <summary>Likelihood-ratio tests of those nestings whose two models both stand, allowing for any hauls.</summary>
    public static IEnumerable<NestedTest> Test(IReadOnlyList<Fit> fits, IEnumerable<Nesting> nestings)
    {
        foreach (var nesting in nestings)
        {
            if (
                Find(nesting.Simple) is { Findings: var simple } smaller
                && Find(nesting.Full) is { Findings: var full } larger
            )
            {
                var gain = 2 * (full.ValueOf(FitTerms.LogLikelihood) - simple.ValueOf(FitTerms.LogLikelihood));
                var (statistic, df) = (
                    gain < 1e-7 ? 0 : gain,
                    full.ValueOf(FitTerms.Parameters) - simple.ValueOf(FitTerms.Parameters)
                );
                var p = Tails.ChiSquared(statistic, df);
                var mixed = statistic == 0 ? 1 : (p + (df > 1 ? Tails.ChiSquared(statistic, df - 1) : 0)) / 2;
                var overHauls = Estimate.Defined(Against(larger, smaller)?.PValue) ?? 0;
                var chance = Math.Max(nesting.OnBoundary ? mixed : p, overHauls);
                yield return new(nesting.Simple, nesting.Full, statistic, df, chance);
            }
        }

        Fit? Find(string model) => fits.FirstOrDefault(fit => fit.Model == model && !fit.Findings.Failed);
    }

    private static double Aic(Fit fit) => fit.Findings.ValueOf(FitTerms.Aic);
}
