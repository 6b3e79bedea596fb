namespace Ogive.Tables.Layouts;

/// <summary>A table that is one file, sheet or block among several, and what to call it.</summary>
internal sealed record Part(string Label, Table Table);

/// <summary>
/// Puts tables one under another, matching their columns by header, with a last column that says which each row came
/// from.
/// </summary>
internal static class Stacking
{
    public static Table Stack(string source, List<Part> parts, string labelName, ReadOptions options)
    {
        var total = parts.Sum(part => (long)part.Table.RowCount);
        Limits.CheckSize(source, total, 1);
        var (partOf, starts) = (new int[total], new int[parts.Count + 1]);
        for (var p = 0; p < parts.Count; p++)
        {
            Array.Fill(partOf, p, starts[p], parts[p].Table.RowCount);
            starts[p + 1] = starts[p] + parts[p].Table.RowCount;
        }

        Field Joined(Field first, Field[] pieces) =>
            first with
            {
                CellAt = row => pieces[partOf[row]].CellAt(row - starts[partOf[row]]),
                PlaceOf = row => pieces[partOf[row]].PlaceOf(row - starts[partOf[row]]),
            };

        var own = parts.ConvertAll(part => FieldsOf(part, parts));
        var union = own.SelectMany(fields => fields).DistinctBy(pair => pair.Key).ToList();
        Limits.CheckSize(source, total, union.Count);
        var joined = union.ConvertAll(pair =>
            Joined(
                pair.Value,
                [
                    .. parts.Select(
                        (part, p) =>
                            own[p].TryGetValue(pair.Key, out var piece)
                                ? SameUnit(pair.Value, piece, part)
                                : StandIn(pair.Value, part, options)
                    ),
                ]
            )
        );
        Field[] labels = [.. parts.Select(part => Constant(labelName, new(part.Label), part.Table.PlaceOf))];
        var isPart = labelName is TableReader.FileColumn or TableReader.SheetColumn;
        return new(source, (int)total, [.. joined, Joined(labels[0], labels)], row =>
            parts[partOf[row]].Table.PlaceOf(row - starts[partOf[row]])
        )
        {
            HasHeader = parts.Exists(part => part.Table.HasHeader),
            PartNumber = isPart ? joined.Count + 1 : null,
            Skipped = [.. parts.SelectMany(part => part.Table.Skipped)],
            Format = parts.TrueForAll(part => part.Table.Format == parts[0].Table.Format)
                ? parts[0].Table.Format
                : null,
            DoubtfulTotals = [.. parts.SelectMany(part => part.Table.DoubtfulTotals).Distinct()],
            WithoutSampling = [.. parts.SelectMany(part => part.Table.WithoutSampling), .. Unsampled(source, parts)],
        };
    }

    /// <summary>The parts with no row of subsampling, when others were subsampled.</summary>
    private static IEnumerable<string> Unsampled(string source, List<Part> parts)
    {
        static bool IsSubsampled(Part part) =>
            part.Table.RowCount > 0 && SamplingOf(part).Any(column => column.TryRead(0, out var share) && share != 1);

        return parts.Exists(IsSubsampled)
            ? parts
                .Where(part => part.Table.RowCount > 0 && !SamplingOf(part).Any())
                .Select(part => part.Table.Source == source ? $"{source} [{part.Label}]" : part.Table.Source)
            : [];
    }

    private static IEnumerable<Column> SamplingOf(Part part) =>
        part.Table.Columns.Where(column => column.Field.Origin == ColumnOrigin.SamplingRow);

    /// <summary>
    /// A part's columns by what identifies them. Where each gear's sheet heads its counts with its own name, they are
    /// one column.
    /// </summary>
    private static OrderedDictionary<string, Field> FieldsOf(Part part, List<Part> all)
    {
        static Column? Namesake(Part part) =>
            part.Table.Columns.FirstOrDefault(column => column.IsNamed && column.Key == Header.Key(part.Label));

        var counts = Namesake(part) is { } mine && all.TrueForAll(other => Namesake(other) is not null) ? mine : null;
        var fields = new OrderedDictionary<string, Field>();
        foreach (var column in part.Table.Columns)
        {
            var field = column == counts ? column.Field with { Name = Headings.Count } : column.Field;
            var name = Header.Split(field.Name).Name;
            var key =
                !column.IsNamed ? $"#{column.Number}"
                : name.Any(char.IsAsciiDigit) ? Header.Likeness(name)
                : Header.Key(field.Name);
            fields.Add(fields.ContainsKey(key) ? $"{key}##{column.Number}" : key, field);
        }

        return fields;
    }

    private static Field SameUnit(Field first, Field piece, Part part) =>
        Header.Split(first.Name).Unit is { } unit
        && Header.Split(piece.Name).Unit is { } other
        && !unit.Equals(other, StringComparison.OrdinalIgnoreCase)
            ? throw new InputException(LayoutText.UnitsDiffer(part.Table.Source, piece.Name, first.Name))
            : piece;

    /// <summary>
    /// What stands for a column that a part lacks: a mesh was not fished, and a haul with no row of subsampling was
    /// measured whole.
    /// </summary>
    private static Field StandIn(Field absent, Part part, ReadOptions options)
    {
        if (absent.Origin == ColumnOrigin.Rows && (options.IsKnown(absent.Name) || !part.Table.HasHeader))
        {
            throw new InputException(
                LayoutText.ColumnLacking(
                    part.Table.Source,
                    part.Label,
                    absent.Name,
                    [.. part.Table.Columns.Select(column => column.Name)]
                )
            );
        }

        var isWhole = absent.Origin == ColumnOrigin.SamplingRow && !SamplingOf(part).Any();
        return Constant(
            absent.Name,
            new(
                isWhole ? "1"
                : absent.Origin == ColumnOrigin.Rows ? "NA"
                : ""
            ),
            row => part.Table.PlaceOf(row) with { Absence = LayoutText.NotInPart(part.Label) }
        );
    }

    private static Field Constant(string name, Cell cell, Func<int, Place> placeOf)
    {
        if (cell.IsInDoubt)
        {
            cell.Settle(marksDecimals: true);
        }

        return new(name, _ => cell, placeOf);
    }
}
