using System.Globalization;
using Ogive.Analyses.Trials;

namespace Ogive.Analyses.Depletion;

/// <summary>
/// A label that holds a place in a series, as "Pass 2", "2nd run", "second", "deuxième passage" and "II" do.
/// </summary>
/// <param name="Number">Its place, from 1.</param>
/// <param name="Stem">Its other words.</param>
internal sealed record Ordinal(int Number, string[] Stem)
{
    private static readonly string[][] Names =
    [
        "first second third fourth fifth sixth seventh eighth ninth tenth".Split(' '),
        "one two three four five six seven eight nine ten".Split(' '),
        "premier deuxieme troisieme quatrieme cinquieme sixieme septieme huitieme neuvieme dixieme".Split(' '),
        ["premiere", "seconde"],
        "i ii iii iv v vi vii viii ix".Split(' '),
    ];

    private static readonly string[] Endings = ["st", "nd", "rd", "th", "er", "re", "ere", "e", "eme", "ieme"];

    /// <summary>Null unless just one of its words is a number.</summary>
    public static Ordinal? Of(string label)
    {
        var words = HeaderSense.WordsOf(label);
        if (words.Index().Where(word => NumberOf(word.Item) > 0).ToList() is not [var (at, number)])
        {
            return null;
        }

        var rest = words[(at + 1)..];
        return new(
            NumberOf(number),
            [.. words[..at], .. rest is [var ending, ..] && Endings.Contains(ending) ? rest[1..] : rest]
        );
    }

    private static int NumberOf(string word) =>
        int.TryParse(word, CultureInfo.InvariantCulture, out var number)
            ? number
            : Names.Max(names => Array.IndexOf(names, word)) + 1;
}
