using Ogive.Analyses.Declarations;
using Ogive.Tables;

namespace Ogive.Analyses.Trials;

/// <summary>Finds the values that an option names among those of a column.</summary>
internal static class ValueSearch
{
    /// <summary>A value is sought as written, and only then as a number or in another case.</summary>
    public static HashSet<string> Find(Dataset data, Column column, string[] values, Setting option)
    {
        var found = new HashSet<string>();
        string[] present = [.. data.Whole.Rows.Select(row => column[row]).Distinct()];
        foreach (var value in values)
        {
            var likeness = Header.Likeness(value);
            var alike = Array.FindAll(present, label => Header.Likeness(label) == likeness);
            if (alike.Length == 0)
            {
                throw new InputException(
                    InputText.NoSuchValue(data.Table.Source, option.Name, column.Name, value, present)
                );
            }

            found.UnionWith(alike.Contains(value) ? [value] : alike);
            if (alike.Length > 1 && alike.Contains(value) && !alike.All(values.Contains))
            {
                data.Warn(InputWarnings.SimilarLabels(column.Name, alike));
            }
        }

        return found;
    }

    /// <summary>
    /// Whether a row is of one of some hauls. One with a name in parts goes by all of it, or by its first part in every
    /// year.
    /// </summary>
    public static Predicate<int> Hauls(Dataset data, Column haul, string[] names)
    {
        var parts = data.Roles.PartsOf(haul);
        var isWhole = names.ToLookup(name => parts.Count > 1 && name.Contains('=', StringComparison.Ordinal));

        // A list that was parted at its commas has each name in pieces.
        var isInPieces = !isWhole[true].Any(name => name.Contains(',', StringComparison.Ordinal));
        string[] full = isInPieces
            ? [.. isWhole[true].Chunk(parts.Count).Select(pieces => string.Join(',', pieces))]
            : [.. isWhole[true]];
        var (byName, byFirst) = (
            Find(data, haul, full, TableSettings.ExcludeHauls),
            Find(data, parts[0], [.. isWhole[false]], TableSettings.ExcludeHauls)
        );
        return row => byFirst.Contains(parts[0][row]) || byName.Contains(haul[row]);
    }
}
