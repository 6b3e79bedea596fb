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
    /// <summary>
    /// Finds the compartments that some roles stand for, as columns or else as the codes in one column.
    /// </summary>
    public static Compartment[] Find(Dataset data, IReadOnlyList<Role> roles, Role length)
    {
        if ((data.Find(CatchSettings.Gear) ?? ColumnOfCodes(data, roles)) is not { } gear)
        {
            return
            [
                .. data.Require([length, .. roles])
                    .Skip(1)
                    .Zip(roles, (column, role) => new Compartment(role.Term, column, Aliases: role.Aliases)),
            ];
        }

        var codes = data.Table.CodesIn(gear);
        var found = roles
            .Select(role =>
                CodeOf(data, role, codes) is { } code
                    ? new Compartment(role.Term, data.Assign(role.Term, gear, code), code, role.Aliases)
                    : throw new InputException(InputText.NoCodeFor(data.Table.Source, gear.Name, role.Name, codes))
            )
            .ToArray();
        return found.DistinctBy(compartment => compartment.Code).Count() == found.Length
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

    private static string? CodeOf(Dataset data, Role role, string[] codes) =>
        data.Job.Get(role) is { } given
            ? Array.Find(codes, code => code.Equals(given, StringComparison.OrdinalIgnoreCase))
                ?? (
                    Array.FindAll(codes, code => Header.Likeness(code) == Header.Likeness(given)) is [var alike]
                        ? alike
                        : null
                )
        : Dataset.Recognise(role, codes, code => code) is [var only] ? only
        : null;

    /// <summary>When no column is a role's, the one column whose values name all the roles.</summary>
    private static Column? ColumnOfCodes(Dataset data, IReadOnlyList<Role> roles)
    {
        if (
            roles.Any(role =>
                data.Job.Given(role) is { } given ? data.Lookup(given) is not null : data.Peek(role) is not null
            )
        )
        {
            return null;
        }

        var fitting = data.Table.Columns.Where(column =>
            data.Rows.Length > 0
            && !column.TryRead(data.Rows[0], out _)
            && data.Table.CodesIn(column) is var codes
            && roles.All(role => CodeOf(data, role, codes) is not null)
        );
        return fitting.ToList() is [var only] ? only : null;
    }
}
