using Ogive.Depletion;

namespace Ogive.Fleet;

/// <summary>The rules of selection, in the order in which they are applied.</summary>
internal enum CellRule
{
    Effort,
    Quadrants,
    Tows,
    Span,
    Coverage,
}

/// <summary>A cell held against the rules. Efforts are in minutes on the bottom.</summary>
internal sealed class CellCheck
{
    public const int FewestTows = 3;

    public CellCheck(FishedCircle circle, CellRules rules, double bottomTime)
    {
        var (share, halves) = (bottomTime / 60, circle.Halves);
        var quadrants = halves
            .SelectMany(half => half.Select(minutes => minutes > 0 ? minutes / half.Sum() : 0))
            .ToList();
        (Circle, Effort, LeanerHalf) = (circle, share * circle.Total, share * halves.Min(half => half.Sum()));
        (LeastQuadrant, MostQuadrant) = (quadrants.Min(), quadrants.Max());
        Span = share * (circle.Before[^1] - circle.Before[0]);
        Coverage = Effort > 0 ? Span / Effort : 0;
        Broken =
            LeanerHalf < rules.MinEffort ? CellRule.Effort
            : LeastQuadrant < rules.MinQuadrant || MostQuadrant > rules.MaxQuadrant ? CellRule.Quadrants
            : circle.Tows.Length < Math.Max(FewestTows, rules.MinTows) ? CellRule.Tows
            : Span < rules.MinSpan || Span == 0 ? CellRule.Span
            : Coverage < rules.MinCoverage ? CellRule.Coverage
            : null;
    }

    public FishedCircle Circle { get; }

    public double Effort { get; }

    /// <summary>The effort in the half of the season that had less.</summary>
    public double LeanerHalf { get; }

    public double LeastQuadrant { get; }

    public double MostQuadrant { get; }

    public double Span { get; }

    public double Coverage { get; }

    /// <summary>The first rule that it breaks; null when it is kept.</summary>
    public CellRule? Broken { get; }

    /// <summary>Of the cells that the last rule to act removed, the settings that would keep the best.</summary>
    public static Remedy[] Loosen(IReadOnlyList<CellCheck> checks, CellRules rules)
    {
        var rule = checks.Max(check => check.Broken);
        var nearest = checks.Where(check => check.Broken == rule).ToList();
        var evenest = nearest.MinBy(check =>
            Math.Max(rules.MinQuadrant - check.LeastQuadrant, check.MostQuadrant - rules.MaxQuadrant)
        ) ?? nearest[0];
        return rule switch
        {
            CellRule.Effort => [Remedy.Of("min-effort", Math.Floor(nearest.Max(check => check.LeanerHalf)))],
            CellRule.Quadrants =>
            [
                Remedy.Of("min-quadrant", Math.Min(rules.MinQuadrant, Math.Floor(100 * evenest.LeastQuadrant) / 100)),
                Remedy.Of("max-quadrant", Math.Max(rules.MaxQuadrant, Math.Ceiling(100 * evenest.MostQuadrant) / 100)),
            ],
            CellRule.Tows =>
            [
                Remedy.Of("min-tows", Math.Max(FewestTows, nearest.Max(check => check.Circle.Tows.Length))),
            ],
            CellRule.Span => [Remedy.Of("min-span", Math.Floor(nearest.Max(check => check.Span)))],
            _ => [Remedy.Of("min-coverage", Math.Floor(100 * nearest.Max(check => check.Coverage)) / 100)],
        };
    }
}
