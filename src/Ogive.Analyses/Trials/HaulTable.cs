using Ogive.Tables;
using Ogive.Tables.Layouts;

namespace Ogive.Analyses.Trials;

/// <summary>Adds the columns of a table with a row for each haul to the rows of that haul.</summary>
internal static class HaulTable
{
    /// <summary>What goes before a header that the data have too.</summary>
    private const string Prefix = "hauls.";

    public static Table Join(Dataset data, Table hauls)
    {
        var keys = Keys(data, hauls);
        var matches = Match(data, hauls, keys);
        var haul = keys[0].Data;
        var added = hauls
            .Columns.Where(column => column.IsNamed && !keys.Exists(key => key.Hauls == column))
            .Select(column => new Field(
                data.Table.Columns.Any(other => other.Key == column.Key) ? Prefix + column.Name : column.Name,
                row => matches[row] < 0 ? Cell.Blank : column.Field.CellAt(matches[row]),
                row =>
                    matches[row] < 0
                        ? haul.Field.PlaceOf(row) with
                        {
                            Absence = InputText.NotInHaulTable(hauls.Source, haul[row]),
                        }
                        : column.Field.PlaceOf(matches[row]),
                ColumnOrigin.Haul
            ));

        int[] unused = [.. Enumerable.Range(0, hauls.RowCount).Except(matches).Select(hauls.LineOf)];
        return data.Table.With(
            [.. data.Table.Columns.Select(column => column.Field), .. added],
            unused.Length == 0
                ? hauls.Skipped
                : [.. hauls.Skipped, new(hauls.Source, InputText.HaulsWithoutRows, unused, MayBeData: true)]
        );
    }

    /// <summary>
    /// The haul; and where it has several rows, as one for each gear or species, the other columns that both tables
    /// have.
    /// </summary>
    private static List<(Column Data, Column Hauls)> Keys(Dataset data, Table hauls)
    {
        var haul = data.Peek(TableSettings.Haul) ?? data.Require(TableSettings.Haul);
        var theirs = hauls.Columns.FirstOrDefault(column => column.IsNamed && column.Key == haul.Key)
            ?? (
                TableSettings.Haul.Recognise(hauls.Columns, column => column.Key) is [var only]
                    ? only
                    : throw new InputException(
                        InputText.NoHaulColumn(hauls.Source, [.. hauls.Columns.Select(column => column.Name)])
                    )
            );
        var named = Enumerable
            .Range(0, hauls.RowCount)
            .Where(row => !theirs.IsBlank(row))
            .Select(row => theirs[row])
            .ToList();
        return named.Distinct().Count() == named.Count
            ? [(haul, theirs)]
            :
            [
                (haul, theirs),
                .. from mine in data.Table.Columns
                where mine != haul && mine.IsNamed
                join other in hauls.Columns on mine.Key equals other.Key
                select (mine, other),
            ];
    }

    /// <summary>
    /// For each row of data, its row among the hauls or -1. A name is sought as written, and only then as 3 for
    /// "haul03".
    /// </summary>
    private static int[] Match(Dataset data, Table hauls, List<(Column Data, Column Hauls)> keys)
    {
        var (mine, theirs) = (keys.ConvertAll(key => key.Data), keys.ConvertAll(key => key.Hauls));
        var (exact, loose) = (new Dictionary<string, int>(), new Dictionary<string, int>());
        foreach (var row in Enumerable.Range(0, hauls.RowCount).Where(row => !theirs[0].IsBlank(row)))
        {
            if (!exact.TryAdd(AsWritten(theirs, row), row))
            {
                throw theirs[0]
                    .Error(row, InputText.HaulTwice(theirs[0][row], hauls.LineOf(exact[AsWritten(theirs, row)])));
            }

            loose[Loosely(theirs, row)] = loose.ContainsKey(Loosely(theirs, row)) ? -1 : row;
        }

        return Array.ConvertAll(data.Rows, row =>
            AsWritten(mine, row) is var key && exact.TryGetValue(key, out var match)
                ? match
                : exact[key] = loose.GetValueOrDefault(Loosely(mine, row), -1)
        );
    }

    private static string AsWritten(List<Column> columns, int row) =>
        columns.Count == 1 ? columns[0][row] : string.Join('\n', columns.Select(column => column[row]));

    private static string Loosely(List<Column> columns, int row) =>
        string.Join('\n', columns.Select(column => Header.Likeness(HaulLabel.NameIn(column[row]) ?? column[row])));
}
