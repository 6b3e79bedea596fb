namespace Ogive.Wording;

/// <summary>Guesses what a mistyped name was meant to be, for an error to suggest.</summary>
internal static class Spelling
{
    public static string Nearest(string typed, IEnumerable<string> names) =>
        names.MinBy(name => Distance(typed.ToLowerInvariant(), name)) ?? "";

    /// <summary>The nearest name, if few enough letters differ for it to be a slip.</summary>
    public static string? Suggest(string typed, IEnumerable<string> names) =>
        Nearest(typed, names) is var nearest
        && Distance(typed.ToLowerInvariant(), nearest) <= Math.Max(2, typed.Length / 3)
            ? nearest
            : null;

    /// <summary>The fewest letters to add, drop or change.</summary>
    private static int Distance(string a, string b)
    {
        var row = Enumerable.Range(0, b.Length + 1).ToArray();
        for (var i = 1; i <= a.Length; i++)
        {
            var diagonal = row[0]++;
            for (var k = 1; k <= b.Length; k++)
            {
                (diagonal, row[k]) = (
                    row[k],
                    Math.Min(diagonal + (a[i - 1] == b[k - 1] ? 0 : 1), Math.Min(row[k], row[k - 1]) + 1)
                );
            }
        }

        return row[^1];
    }
}
