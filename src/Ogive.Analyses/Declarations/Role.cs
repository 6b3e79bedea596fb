using Ogive.Wording;

namespace Ogive.Analyses.Declarations;

/// <summary>
/// A part that a column can play. The option names the column; without it, the column is known by its header.
/// </summary>
internal sealed record Role : Setting<string?>
{
    /// <summary>Declares a role.</summary>
    /// <param name="term">The option's name, and what tables and plots call it.</param>
    /// <param name="detail">What the column holds.</param>
    /// <param name="aliases">Usual headers beside the name, separated by spaces, in lower case with no accents or
    /// punctuation.</param>
    /// <param name="looseAliases">Headers that could mean something else, and count only when no other fits.</param>
    public Role(Term term, Text detail, string aliases, string looseAliases = "")
        : base(term.Name.Replace('_', '-'), new(term.Label, detail), SettingKind.Column, "COL", text => text)
    {
        Term = term;
        Aliases = [Tables.Header.Key(term.Name), .. aliases.Split(' ', StringSplitOptions.RemoveEmptyEntries)];
        LooseAliases = looseAliases.Split(' ', StringSplitOptions.RemoveEmptyEntries);
    }

    /// <summary>The value of an option that says that there is no such column.</summary>
    public const string None = "none";

    public Term Term { get; private init; }

    public string[] Aliases { get; private init; }

    public string[] LooseAliases { get; }

    /// <summary>A role that only its option can give to a column. That column may play another role too.</summary>
    public static Role Unrecognised(Term term, Text detail) => new(term, detail, "") { Aliases = [] };

    /// <summary>The same role in other words, which more headers may then have.</summary>
    public Role Called(Text label, string[] aliases) =>
        this with
        {
            Aliases = [.. Aliases, .. aliases],
            Term = Term with { Label = label },
            Help = Help with { Label = label },
        };

    /// <summary>Those of some things, columns or gear codes, that this role's headers fit best.</summary>
    public List<T> Recognise<T>(IEnumerable<T> candidates, Func<T, string> key) =>
        candidates.Where(c => Aliases.Contains(key(c))).ToList() is { Count: > 0 } sure
            ? sure
            : [.. candidates.Where(c => LooseAliases.Contains(key(c)))];
}
