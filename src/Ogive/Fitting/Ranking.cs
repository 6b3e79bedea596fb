using Ogive.Numerics;
using Ogive.Wording;

namespace Ogive.Fitting;

/// <summary>One model is another with some parameters held.</summary>
/// <param name="Simple">The name of the smaller model.</param>
/// <param name="Full">The name of the larger one.</param>
/// <param name="OnBoundary">Whether the held value is at the edge of its range, which halves the p-value.</param>
internal sealed record Nesting(string Simple, string Full, bool OnBoundary);

internal sealed record NestedTest(string Simple, string Full, double Statistic, double Df, double PValue);

/// <summary>Compares models that were fitted to the same counts.</summary>
internal static class Ranking
{
    /// <summary>Orders fits by AIC, failures last, and adds to each its distance from the best and its Akaike weight.</summary>
    public static List<T> ByAic<T>(IEnumerable<T> fits)
        where T : Fit
    {
        // Rounding keeps models that tie in the order given.
        List<T> ranked = [.. fits.OrderBy(fit => fit.Findings.Failed ? double.PositiveInfinity : Math.Round(Aic(fit), 6))];
        var standing = ranked.FindAll(fit => !fit.Findings.Failed);
        var total = standing.Sum(fit => Math.Exp((Aic(ranked[0]) - Aic(fit)) / 2));
        foreach (var fit in standing)
        {
            var behind = Math.Max(0, Aic(fit) - Aic(ranked[0]));
            fit.Findings.Add(FitTerms.DeltaAic, behind);
            fit.Findings.Add(FitTerms.AicWeight, Math.Exp(-behind / 2) / total);
        }

        return ranked;
    }

    /// <summary>Likelihood-ratio tests of those nestings whose two models both stand.</summary>
    public static IEnumerable<NestedTest> Test(IReadOnlyList<Fit> fits, IEnumerable<Nesting> nestings)
    {
        foreach (var nesting in nestings)
        {
            if (Find(nesting.Simple) is { } simple && Find(nesting.Full) is { } full)
            {
                var gain = 2 * (full.ValueOf(FitTerms.LogLikelihood) - simple.ValueOf(FitTerms.LogLikelihood));
                var (statistic, df) = (gain < 1e-7 ? 0 : gain, full.ValueOf(FitTerms.Parameters) - simple.ValueOf(FitTerms.Parameters));
                var p = Tails.ChiSquared(statistic, df);
                var mixed = statistic == 0 ? 1 : (p + (df > 1 ? Tails.ChiSquared(statistic, df - 1) : 0)) / 2;
                yield return new(nesting.Simple, nesting.Full, statistic, df, nesting.OnBoundary ? mixed : p);
            }
        }

        Findings? Find(string model) => fits.FirstOrDefault(fit => fit.Model == model && !fit.Findings.Failed)?.Findings;
    }

    private static double Aic(Fit fit) => fit.Findings.ValueOf(FitTerms.Aic);
}
