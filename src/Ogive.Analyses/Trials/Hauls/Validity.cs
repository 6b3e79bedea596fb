using Ogive.Tables;

namespace Ogive.Analyses.Trials;

/// <summary>Finds the hauls that the file itself marks as not valid.</summary>
internal static class Validity
{
    private static readonly string[] Yes = ["1", "y", "yes", "true", "t", "o", "oui", "vrai", "x"];
    private static readonly string[] No = ["0", "n", "no", "false", "f", "non", "faux"];
    private static readonly string[] Sound = ["v", "valid", "valide", "ok", "good", "bon"];
    private static readonly string[] Spoilt =
    [
        "invalid",
        "invalide",
        "foul",
        "fouled",
        "aborted",
        "void",
        "bad",
        "failed",
        "torn",
        "damaged",
        "dechire",
        "avarie",
    ];

    /// <summary>Headers under which yes marks a spoilt haul.</summary>
    private static readonly string[] Contrary = [.. Spoilt, "abort", "exclude", "excluded", "exclu"];

    /// <summary>
    /// The rows to leave out, and the column that says so. A mark that stands once, among blanks, is its whole haul's.
    /// </summary>
    public static (Column Column, HashSet<int> Rows)? Find(Dataset data)
    {
        if (!data.Job.Takes(TableSettings.Valid) || data.Peek(TableSettings.Valid) is not { } column)
        {
            data.Job.Get(TableSettings.Valid);
            return null;
        }

        var isContrary = HeaderSense.WordsOf(column.Name).Any(Contrary.Contains);
        var marks = data
            .Scope.Rows.Where(row => !column.IsMissing(row))
            .ToLookup(row => Reads(column[row], isContrary));
        if (marks[null].Any())
        {
            // Codes of the user's own are looked at later, with the other spare columns.
            return data.Job.Has(TableSettings.Valid)
                ? throw column.Error(marks[null].First(), AccountText.NotAMark(column[marks[null].First()]))
                : null;
        }

        data.Find(TableSettings.Valid);
        var (spoilt, sound) = (marks[false].ToHashSet(), marks[true].ToHashSet());
        foreach (
            var haul in data.Register?.Hauls.Where(haul =>
                haul.Rows.Exists(spoilt.Contains) && !haul.Rows.Exists(sound.Contains)
            )
                ?? []
        )
        {
            spoilt.UnionWith(haul.Rows);
        }

        return (column, spoilt);
    }

    /// <summary>Whether a remark, in any column, says that something went wrong.</summary>
    public static bool SaysSpoilt(string remark) => HeaderSense.WordsOf(remark).Any(Spoilt.Contains);

    private static bool? Reads(string cell, bool isContrary) =>
        Header.Key(cell) switch
        {
            var mark when Yes.Contains(mark) => !isContrary,
            var mark when No.Contains(mark) => isContrary,
            var mark when Sound.Contains(mark) => true,
            var mark when Spoilt.Contains(mark) || mark == "i" => false,
            _ => null,
        };
}
