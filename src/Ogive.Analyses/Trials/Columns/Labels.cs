using Ogive.Tables;

namespace Ogive.Analyses.Trials;

/// <summary>Checks of a column whose values part the rows into hauls or groups.</summary>
internal static class Labels
{
    /// <summary>
    /// Refuses too many labels, and labels that were not filled down; warns of those that may be one label typed in two
    /// ways.
    /// </summary>
    public static void Check(Dataset data, Column column, int most)
    {
        var (labels, blanks) = (new HashSet<string>(), 0);
        foreach (var row in data.Rows)
        {
            blanks += column.IsBlank(row) && !column.SaysAnimal() ? 1 : 0;
            if (labels.Add(column[row]) && labels.Count > most)
            {
                throw new InputException(InputText.Labels(data.Table.Source, column.Name, most));
            }
        }

        if (2 * blanks > data.Rows.Length)
        {
            throw column.Error(Array.Find(data.Rows, column.IsBlank), InputText.MostlyBlank);
        }

        if (
            labels.GroupBy(Header.Likeness).Where(alike => alike.Count() > 1).SelectMany(alike => alike).ToArray() is
            { Length: > 0 } similar
        )
        {
            data.Warn(InputWarnings.SimilarLabels(column.Name, similar));
        }
    }

    /// <summary>A cell that names something, and so cannot be blank.</summary>
    public static string NameIn(this Column column, int row) =>
        column.IsBlank(row) ? throw column.Error(row, InputText.NoName) : column[row];

    /// <summary>
    /// Each trip's file may number its hauls from 1. Files that each hold one gear share their hauls by design.
    /// </summary>
    public static void CheckHaulsOfParts(Dataset data, Column haul, Column gear)
    {
        if (data.Table.Part is not { } part || part == haul || part == gear)
        {
            return;
        }

        var (first, merged) = (new Dictionary<string, string>(), new HashSet<string>());
        foreach (
            var row in data.Rows.Where(row =>
                !haul.IsMissing(row) && !first.TryAdd(haul[row], part[row]) && first[haul[row]] != part[row]
            )
        )
        {
            merged.Add(haul[row]);
        }

        if (merged.Count > 0)
        {
            data.Warn(
                InputWarnings
                    .HaulsMerged([.. merged])
                    .With([Remedy.Of(TableSettings.Haul.Name, [haul.Name, part.Name])])
            );
        }
    }
}
