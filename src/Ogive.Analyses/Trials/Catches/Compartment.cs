using Ogive.Analyses.Declarations;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Analyses.Trials;

/// <summary>Where a table keeps one compartment's fish.</summary>
/// <param name="Term">What to call it.</param>
/// <param name="Column">Its own column of counts, or the column of gear codes.</param>
/// <param name="Code">Its code in that column, in the long layout.</param>
/// <param name="Aliases">Other names by which its subsampling column may call it.</param>
internal sealed record Compartment(Term Term, Column Column, string? Code = null, IReadOnlyList<string>? Aliases = null)
{
    /// <summary>Its codes in the long layout, where several may stand for one gear, as port and starboard do.</summary>
    public IReadOnlyList<string> Codes { get; init; } = Code is null ? [] : [Code];

    /// <summary>What the user's file calls it.</summary>
    public string Name => Code ?? Column.Name;

    /// <summary>Whether a row says anything of it.</summary>
    public bool Holds(int row) => Code is null || Is(Column[row]);

    public bool Is(string code)
    {
        for (var i = 0; i < Codes.Count; i++)
        {
            if (Codes[i].Equals(code, StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// Whether a header speaks of this compartment and of none of the others, as total_a does beside meas_a and meas_b.
    /// </summary>
    public bool IsNamedIn(Column column, IEnumerable<Compartment> all)
    {
        var own = Words().Except(all.Where(other => other != this).SelectMany(other => other.Words())).ToList();
        return HeaderSense.WordsOf(column.Field.Name).Any(own.Contains)
            || own.Exists(word => word.Length > 3 && column.Key.Contains(word, StringComparison.Ordinal));
    }

    /// <summary>
    /// Finds the compartments that some roles stand for, as columns or else as the codes in one column.
    /// </summary>
    public static Compartment[] Find(Dataset data, IReadOnlyList<Role> roles, Role? length)
    {
        if ((data.Find(CatchSettings.Gear) ?? ColumnOfCodes(data, roles)) is not { } gear)
        {
            return
            [
                .. data.Require(length is null ? roles : [length, .. roles])
                    .TakeLast(roles.Count)
                    .Zip(roles, (column, role) => new Compartment(role.Term, column, Aliases: role.Aliases)),
            ];
        }

        var codes = data.Table.CodesIn(gear);
        var found = roles
            .Select(role =>
                CodesOf(data, role, codes) is { } own
                    ? new Compartment(
                        role.Term,
                        data.Assign(role.Term, gear, string.Join(',', own)),
                        string.Join(',', own),
                        role.Aliases
                    )
                    {
                        Codes = own,
                    }
                    : throw new InputException(InputText.NoCodeFor(data.Table.Source, gear.Name, role.Name, codes))
            )
            .ToArray();
        var used = found.SelectMany(compartment => compartment.Codes).ToList();
        return used.Distinct().Count() == used.Count
            ? found
            : throw new InputException(
                InputText.OneColumnTwice(data.Table.Source, gear.Name, [.. roles.Select(role => "--" + role.Name)])
            );
    }

    /// <summary>The compartment that an option names by its value in a column of codes.</summary>
    public static Compartment Coded(Dataset data, Column codes, string name, Setting option) =>
        new(
            new(name, Text.Of(name)),
            codes,
            Array.Find(data.Table.CodesIn(codes), code => code.Equals(name, StringComparison.OrdinalIgnoreCase))
                ?? throw new InputException(
                    InputText.NoSuchValue(data.Table.Source, option.Name, codes.Name, name, data.Table.CodesIn(codes))
                )
        );

    private IEnumerable<string> Words() => [.. HeaderSense.WordsOf(Name), Header.Key(Name), .. Aliases ?? []];

    /// <summary>
    /// The codes that a role's option names, or else the one that fits the role. A code that holds a comma comes before
    /// a list.
    /// </summary>
    private static string[]? CodesOf(Dataset data, Role role, string[] codes)
    {
        if (data.Job.Get(role) is not { } given)
        {
            return ColumnRoles.Recognise(role, codes, code => code) is [var only] ? [only] : null;
        }

        string? Match(string name) =>
            Array.Find(codes, code => code.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? (
                Array.FindAll(codes, code => Header.Likeness(code) == Header.Likeness(name)) is [var alike]
                    ? alike
                    : null
            );
        var found = Match(given) is { } whole
            ? [whole]
            : Array.ConvertAll(given.Split([',', ';'], StringSplitOptions.TrimEntries), Match);
        return found.Contains(null) ? null : [.. found.OfType<string>().Distinct()];
    }

    /// <summary>
    /// When no column of counts is a role's, the one column whose values name all the roles. Its own header may be a
    /// role's, as "treatment" is.
    /// </summary>
    private static Column? ColumnOfCodes(Dataset data, IReadOnlyList<Role> roles)
    {
        bool HoldsCodes(Column column) =>
            data.Rows.Length > 0
            && !column.TryRead(data.Rows[0], out _)
            && data.Table.CodesIn(column) is var codes
            && roles.All(role => CodesOf(data, role, codes) is not null);
        bool HasCounts(Role role) =>
            (data.Job.Given(role) is { } given ? data.Lookup(given) : data.Peek(role)) is { } column
            && !HoldsCodes(column);
        return !roles.Any(HasCounts) && data.Table.Columns.Where(HoldsCodes).ToList() is [var only] ? only : null;
    }
}
