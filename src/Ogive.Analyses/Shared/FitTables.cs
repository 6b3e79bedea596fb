using Ogive.Analyses.Input;
using Ogive.Analyses.Results;
using Ogive.Fitting;
using Ogive.Wording;

namespace Ogive.Analyses.Shared;

/// <summary>The tables that look the same for every fitted model.</summary>
internal static class FitTables
{
    /// <summary>The counts of each class, with the observed and fitted share of the first compartment against the second.</summary>
    public static ResultTable Fitted(FittedModel model, IReadOnlyList<Term> compartments) => new(
        FitTerms.FittedTable,
        [FitTerms.Length, .. compartments, FitTerms.Observed, FitTerms.Fitted, FitTerms.Residual],
        model.Goodness.Classes.Where(c => c.Fished[0] && c.Fished[1]).Select(object?[] (c) => [c.Length, .. c.Observed.Cast<object>(), PairShare(c.ObservedShares), PairShare(c.FittedShares), c.Residual()]));

    /// <summary>The first share as a part of the first two.</summary>
    public static double PairShare(double[] shares) => shares[0] / (shares[0] + shares[1]);

    public static ResultTable Curve(Term height, Lazy<IReadOnlyList<BandPoint>> band, Term? name = null) => new(
        name ?? FitTerms.CurveTable,
        [FitTerms.Length, height, FitTerms.Lower, FitTerms.Upper, FitTerms.SimultaneousLower, FitTerms.SimultaneousUpper],
        new[] { band }.SelectMany(lazy => lazy.Value).Select(object?[] (p) => [p.Length, p.Value, p.Lower, p.Upper, p.SimultaneousLower, p.SimultaneousUpper]))
    { Prominence = Prominence.Export };

    /// <summary>The numbers measured, and raised, in each haul.</summary>
    public static ResultTable Hauls(Catches catches, Sample sample)
    {
        var places = Enumerable.Range(0, catches.Compartments.Count);
        var raised = catches.IsSubsampled ? places : [];
        return new(
            FitTerms.HaulTable,
            [FitTerms.Haul, .. catches.Compartments.Select(FitTerms.Measured.Of), .. raised.Select(j => FitTerms.Raised.Of(catches.Compartments[j]))],
            sample.Hauls.Select(object?[] (haul) =>
            [
                haul.Name,
                .. places.Select(object (j) => haul.Classes.Sum(c => c.Counts[j])),
                .. raised.Select(object (j) => haul.Classes.Sum(c => c.Raised(j))),
            ]));
    }

    /// <summary>Makes one list of outcomes from fits that <see cref="Ranking.ByAic"/> has ordered. The best carries the comparison.</summary>
    /// <param name="ranked">The fits, best first.</param>
    /// <param name="nestings">The likelihood-ratio tests to make.</param>
    /// <param name="key">The estimates to set side by side.</param>
    /// <param name="describe">Makes the outcome of one fit.</param>
    /// <param name="overlay">Draws the curves together.</param>
    public static IEnumerable<Outcome> Ranked<T>(IReadOnlyList<T> ranked, IEnumerable<Nesting> nestings, Term[] key, Func<T, Outcome> describe, Func<Figure> overlay)
        where T : Fit
    {
        var best = describe(ranked[0]);
        Term[] figures = [.. key, FitTerms.Deviance, FitTerms.Df, FitTerms.DeltaAic, FitTerms.AicWeight];
        ResultTable[] tables =
        [
            new(FitTerms.RankingTable, [FitTerms.Model, FitTerms.Status, .. figures], ranked.Select(object?[] (fit) =>
                [fit.Model, ReportText.Status(fit.Status), .. figures.Select(object? (term) => fit.Findings.Failed ? null : fit.Findings.ValueOf(term))]))
            { Prominence = Prominence.Main },
            new(FitTerms.TestTable, [FitTerms.SimpleModel, FitTerms.FullModel, FitTerms.LikelihoodRatio, FitTerms.Df, FitTerms.PValue],
                Ranking.Test(ranked, nestings).Select(object?[] (test) => [test.Simple, test.Full, test.Statistic, test.Df, test.PValue]))
            { Prominence = Prominence.Main },
        ];
        return
        [
            best.Findings.Failed ? best : best with { Tables = [.. tables, .. best.Tables], Figures = () => best.Figures().ToList() is var own ? [own[0], overlay(), .. own.Skip(1)] : [] },
            .. ranked.Skip(1).Select(fit => describe(fit) with { IsRunnerUp = true }),
        ];
    }
}
