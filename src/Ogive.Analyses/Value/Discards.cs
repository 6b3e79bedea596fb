using Ogive.Analyses.Trials;
using Ogive.Tables;

namespace Ogive.Analyses.Value;

/// <summary>Looks for a column which says that some of what was priced was thrown back.</summary>
internal static class Discards
{
    private static readonly string[] Words =
    [
        "discard",
        "discarded",
        "discards",
        "released",
        "rejet",
        "rejete",
        "rejets",
    ];

    public static IEnumerable<FitWarning> Check(Review review)
    {
        var data = review.Data;
        foreach (var column in data.FreeColumns.ToList())
        {
            var isFate = column.SaysAny("fate disposition devenir");
            var levels = column.Levels(data.Rows, most: 6) ?? [];
            var thrown = levels.FindAll(level =>
                HeaderSense.WordsOf(level).Any(Words.Contains) || (isFate && Header.Key(level) == "d")
            );
            if (thrown.Count > 0 && review.Without(row => thrown.Contains(column[row])) is { Matters: true } shift)
            {
                var kept = string.Join(',', levels.Except(thrown));
                return
                [
                    ValueNotices.DiscardsPriced(column.Name, [.. thrown], shift, new("where", $"{column.Name}={kept}")),
                ];
            }
        }

        return [];
    }
}
