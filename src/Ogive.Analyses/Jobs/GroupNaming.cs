using Ogive.Analyses.Results;
using Ogive.Wording;

namespace Ogive.Analyses.Jobs;

/// <summary>What people call a result's groups and series: the user's own name, or a group's label in words.</summary>
/// <param name="result">The result.</param>
/// <param name="names">The user's names, by the old ones.</param>
internal sealed class GroupNaming(Result result, IReadOnlyDictionary<string, string> names)
{
    /// <summary>What joins the labels of two groups in that of their difference.</summary>
    private const string Versus = " vs ";

    public HashSet<string> Labels { get; } =
    [.. result.Outcomes.Select(outcome => outcome.Label).Where(label => label != Outcome.WholeFile)];

    public Text NameOf(Text name)
    {
        if (names.Count > 0 && Spellings(name).FirstOrDefault(names.ContainsKey) is { } old)
        {
            return Text.Of(names[old]);
        }

        var label = name.ToString();
        return !Labels.Contains(label) ? name
            : label.Split(Versus) is [var first, var second] && Labels.Contains(first)
                ? PresentationHelp.Versus(NameOf(Text.Of(first)), NameOf(Text.Of(second)))
            : label.Split(',').Select(InWords).Aggregate((before, next) => Text.Neutral($"{before},{next}"));
    }

    /// <summary>The ways to refer to a name: in either language, and a group by its value alone.</summary>
    public IEnumerable<string> Spellings(Text name)
    {
        var english = name.In(Language.English);
        string[] whole = [english, name.In(Language.French).Replace('\u00a0', ' ')];
        return Labels.Contains(english) && english.Split('=') is [_, var value] ? [.. whole, value] : whole;
    }

    private static Text InWords(string piece)
    {
        var gap = piece.StartsWith(' ') ? " " : "";
        return piece.TrimStart().Split('=', 2) is [var column, var value]
            ? Text.Neutral($"{gap}{Text.Labelled(PresentationHelp.Column(column), ResultText.AsTyped(value))}")
            : Text.Of(piece);
    }
}
