using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Comparison;
using Ogive.Wording;

namespace Ogive.Analyses.Compare;

/// <summary>Words the one verdict on two gears, so that it accounts for every number that stands beside it.</summary>
/// <param name="fit">The comparison.</param>
/// <param name="outcome">Its estimates, with any at chosen lengths.</param>
/// <param name="ratio">The catch ratio and its bands.</param>
internal sealed class CompareVerdict(ComparisonFit fit, Outcome outcome, BandedCurve ratio)
{
    private readonly Findings findings = outcome.Findings;

    /// <summary>Intervals that ignore the variation between hauls are no evidence, and must not name lengths.</summary>
    private readonly bool trustsIntervals = fit.Curve?.Uncertainty.AllowsForHauls == true;

    /// <summary>Nor must a curve that the fish contradict.</summary>
    private readonly bool isContradicted = fit.Mixed?.IsContradicted == true;

    private double LengthPValue => findings.ValueOf(CompareTerms.NoLengthEffectPValue);

    private bool HasLengthEffect => LengthPValue < 1 - outcome.Level;

    private Estimate? Typical => findings.EstimateOf(CompareTerms.TypicalRatio);

    private Estimate? Total => findings.EstimateOf(CompareTerms.TotalRatio);

    public Text Summary()
    {
        var evidence = CompareText.PValue(findings.ValueOf(CompareTerms.SameCatchPValue));
        var verdict = fit.GearsDiffer switch
        {
            null => CompareText.TooFew,
            true => Difference(evidence),
            false when Hints().ToArray() is { Length: > 0 } hints => CompareText.Borderline(evidence, hints),
            false => CompareText.NoDifference(evidence),
        };
        var bands = fit.Mixed?.Bands.Count is > 0 and int count
            ? isContradicted
                ? RatioText.BandsDisagree
                : RatioText.BandsAgree(count)
            : null;
        return Text.Join(verdict, Sizes() ?? Overall(), bands);
    }

    private static bool Misses(Estimate? estimate, double equal) => estimate?.Lower > equal || estimate?.Upper < equal;

    /// <summary>The tests say whether the gears differ, and only then does the simultaneous band say where.</summary>
    private Text Difference(Text evidence)
    {
        var (fewer, more) = (Where(p => p.SimultaneousUpper < 1), Where(p => p.SimultaneousLower > 1));
        var shape = HasLengthEffect ? CompareText.ChangesWithLength(CompareText.PValue(LengthPValue)) : null;
        var where = (fewer.Length, more.Length) switch
        {
            (0, 0) => null,
            (_, 0) => CompareText.Fewer(fewer),
            (0, _) => CompareText.More(more),
            _ => CompareText.Both(CompareText.Fewer(fewer), CompareText.More(more)),
        };

        // The hauls agree on a difference that the totals, or the sizes quoted next, may not show.
        var needsTypical = Misses(Typical, 1) && (!Misses(Total, 1) || (where is null && Sizes() is not null));
        return Text.Join(
            where is null ? CompareText.Differ(evidence) : CompareText.DifferAt(evidence, where),
            where is null ? shape : null,
            needsTypical ? CompareText.InTypicalHaul(FitText.Quote(Typical!, outcome.Level)) : null
        );
    }

    /// <summary>What would suggest a difference if it were the only thing looked at.</summary>
    private IEnumerable<Text> Hints()
    {
        var at = findings.Estimates.Where(each =>
            each.Term.Name.StartsWith($"{CompareTerms.Ratio.Name}@", StringComparison.Ordinal)
        );
        var hasLevel = findings.ValueOf(CompareTerms.SameLevelPValue) < 1 - outcome.Level;
        Text?[] hints =
        [
            hasLevel || (trustsIntervals && Misses(Total, 1)) ? CompareText.HintOfLevel : null,
            HasLengthEffect ? CompareText.HintOfLength(CompareText.PValue(LengthPValue)) : null,
            trustsIntervals && Misses(findings.EstimateOf(CompareTerms.KeptBelow), 100) ? CompareText.HintBelow : null,
            trustsIntervals && Misses(findings.EstimateOf(CompareTerms.KeptAbove), 100) ? CompareText.HintAbove : null,
            (trustsIntervals && at.Any(each => Misses(each.Estimate, 1)))
            || Where(p => p.SimultaneousUpper < 1 || p.SimultaneousLower > 1).Length > 0
                ? CompareText.HintAtLengths
                : null,
        ];
        return hints.OfType<Text>();
    }

    private Text? Sizes() =>
        (findings.EstimateOf(CompareTerms.KeptBelow), findings.EstimateOf(CompareTerms.KeptAbove))
            is ({ } below, { } above)
            ? CompareText.BySize(Change(below), Change(above))
            : null;

    private Text? Overall() =>
        Total is null ? null
        : trustsIntervals || Typical is null ? CompareText.InAll(FitText.Quote(Total, outcome.Level))
        : Misses(Typical, 1) && !Misses(Total, 1) ? null
        : CompareText.InTypicalHaul(FitText.Quote(Typical, outcome.Level));

    private Text Change(Estimate kept) =>
        kept is { Lower: { } lower, Upper: { } upper }
            ? CompareText.ChangeWithin(kept.Value!.Value - 100, lower - 100, upper - 100, outcome.Level)
            : CompareText.Change(kept.Value!.Value - 100);

    private Text[] Where(Func<BandPoint, bool> holds) =>
        trustsIntervals && !isContradicted
            ? [.. Stretches.Where(ratio.Points, holds, fit.Sample.Axis, outcome.Unit)]
            : [];
}
