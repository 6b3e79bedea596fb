using Ogive.Tables;
using Ogive.Tables.Layouts;

namespace Ogive.Analyses.Trials;

/// <summary>Adds the columns of a table with a row for each haul to the rows of that haul.</summary>
internal static class HaulTable
{
    /// <summary>What goes before a header that the data have too.</summary>
    private const string Prefix = "hauls.";

    /// <summary>The table with the hauls' columns, and after its own rows one for each haul that has none.</summary>
    public static Table Join(Dataset data, Table hauls)
    {
        var keys = Keys(data, hauls);
        var (table, haul) = (data.Table, keys[0].Data);
        var listed = Match(data, hauls, keys);
        int[] unlisted =
        [
            .. Enumerable.Range(0, hauls.RowCount).Except(listed).Where(row => !keys[0].Hauls.IsBlank(row)),
        ];
        int[] matches = [.. listed, .. unlisted];
        var added = hauls
            .Columns.Where(column => column.IsNamed && !keys.Exists(key => key.Hauls == column))
            .Select(column => new Field(
                table.Columns.Any(other => other.Key == column.Key) ? Prefix + column.Name : column.Name,
                row => matches[row] < 0 ? Cell.Blank : column.Field.CellAt(matches[row]),
                row =>
                    matches[row] < 0
                        ? haul.Field.PlaceOf(row) with
                        {
                            Absence = InputText.NotInHaulTable(hauls.Source, keys[0].Hauls.Name, haul[row]),
                        }
                        : column.Field.PlaceOf(matches[row]),
                ColumnOrigin.Haul
            ));

        // Such a haul has the values that describe it, such as its name, gear or year, and no catch.
        Field Extended(Column column)
        {
            var twin = keys.Find(key => key.Data == column).Hauls
                ?? hauls.Columns.FirstOrDefault(other =>
                    other.Key == column.Key && (column.SaysHaul() || column.SaysEffort())
                );
            return column.Field with
            {
                CellAt = row =>
                    row < table.RowCount ? column.Field.CellAt(row) : twin?.Field.CellAt(matches[row]) ?? Cell.Blank,
                PlaceOf = row => row < table.RowCount ? column.Field.PlaceOf(row) : hauls.PlaceOf(matches[row]),
            };
        }

        var own = table.Columns.Select(column => unlisted.Length > 0 ? Extended(column) : column.Field);
        return new(table.Source, matches.Length, [.. own, .. added], row =>
            row < table.RowCount ? table.PlaceOf(row) : hauls.PlaceOf(matches[row])
        )
        {
            HasHeader = table.HasHeader,
            PartNumber = table.PartNumber,
            Format = table.Format,
            WithoutSampling = table.WithoutSampling,
            DoubtfulTotals = table.DoubtfulTotals,
            Skipped = [.. table.Skipped, .. hauls.Skipped],
        };
    }

    /// <summary>
    /// The haul; and where it has several rows, as one for each gear or species, the other columns that both tables
    /// have.
    /// </summary>
    private static List<(Column Data, Column Hauls)> Keys(Dataset data, Table hauls)
    {
        var parts = data.Roles.PartsOf(data.Peek(TableSettings.Haul) ?? StandIn(data, hauls));
        var haul = parts[0];
        var theirs = hauls.Columns.FirstOrDefault(column => column.IsNamed && column.Key == haul.Key)
            ?? (
                TableSettings.Haul.Recognise(hauls.Columns, column => column.Key) is [var only]
                    ? only
                    : throw Unmatched(hauls)
            );
        var named = Enumerable
            .Range(0, hauls.RowCount)
            .Where(row => !theirs.IsBlank(row))
            .Select(row => theirs[row])
            .ToList();
        return named.Distinct().Count() == named.Count && parts.Count == 1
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

    /// <summary>An analysis with no --haul joins its sites or days by the first header that both tables have.</summary>
    private static Column StandIn(Dataset data, Table hauls) =>
        data.Job.Takes(TableSettings.Haul)
            ? data.Require(TableSettings.Haul)
            : data.Table.Columns.FirstOrDefault(mine =>
                mine.IsNamed && hauls.Columns.Any(other => other.Key == mine.Key)
            ) ?? throw Unmatched(hauls);

    private static InputException Unmatched(Table hauls) =>
        new(InputText.NoHaulColumn(hauls.Source, [.. hauls.Columns.Select(column => column.Name)]));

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
