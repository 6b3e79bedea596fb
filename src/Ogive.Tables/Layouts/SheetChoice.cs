using Ogive.Tables.Reading;

namespace Ogive.Tables.Layouts;

/// <summary>The sheets of one workbook that were not read.</summary>
internal sealed record SkippedSheets(string Source, string[] Names);

/// <summary>
/// Decides which sheets of a workbook are the data. It goes ahead unasked only where there is one way to read them.
/// </summary>
internal static class SheetChoice
{
    public static List<Part> Choose(
        string source,
        List<Worksheet> sheets,
        ReadOptions options,
        List<SkippedSheets> skipped
    )
    {
        if (options.Sheets is { } names and not [ReadOptions.AllSheets])
        {
            return
            [
                .. names.Select(name => Named(source, sheets, name)).Distinct().Select(sheet => Shape(sheet, options)),
            ];
        }

        var other = options.OtherSheet is { } reserved ? Named(source, sheets, reserved) : null;
        var filled = sheets.FindAll(sheet => sheet.Cells?.RowCount > 0 && sheet != other);
        if (filled.Count <= 1)
        {
            return filled.Count == 1 ? [Shape(filled[0], options)] : throw new InputException(TableText.NoRows(source));
        }

        var tables = filled.Where(HasNumbers).Select(sheet => TryShape(sheet, options)).OfType<Part>().ToList();
        var fitting = tables.FindAll(part =>
            part.Table.Columns.Any(column => column.IsNamed && options.IsKnown(column.Name)) || HaulLabel.Is(part.Label)
        );
        var chosen = fitting.Count > 0 ? fitting : tables;
        if (chosen.Count == 0 || (chosen.Count > 1 && options.Sheets is null && !BelongTogether(chosen, options)))
        {
            throw new InputException(LayoutText.SeveralSheets(source, [.. filled.Select(sheet => sheet.Name)]));
        }

        if (
            filled.Select(sheet => sheet.Name).Except(chosen.Select(part => part.Label)).ToArray() is
            { Length: > 0 } left
        )
        {
            skipped.Add(new(source, left));
        }

        return chosen;
    }

    private static Worksheet Named(string source, List<Worksheet> sheets, string name) =>
        sheets.Find(sheet => sheet.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? sheets.Where((_, i) => name == $"{i + 1}").FirstOrDefault()
        ?? throw new InputException(LayoutText.NoSuchSheet(source, name, [.. sheets.Select(sheet => sheet.Name)]));

    private static Part Shape(Worksheet sheet, ReadOptions options) =>
        new(sheet.Name, GridLayout.Shape(sheet.Cells ?? new(sheet.Name, null), options));

    /// <summary>Null for a sheet that holds no table, such as one of notes.</summary>
    private static Part? TryShape(Worksheet sheet, ReadOptions options)
    {
        try
        {
            return Shape(sheet, options);
        }
        catch (InputException) when (!HaulLabel.Is(sheet.Name))
        {
            return null;
        }
    }

    private static bool HasNumbers(Worksheet sheet) =>
        sheet.Cells is { } grid && Enumerable.Range(0, grid.RowCount).Any(row => grid.Row(row).Quantities() > 0);

    /// <summary>
    /// A sheet for each haul or each gear, or the user has said what the sheets are. Bare numbers could be years or
    /// meshes.
    /// </summary>
    private static bool BelongTogether(List<Part> parts, ReadOptions options) =>
        options.IsNamed(TableReader.SheetColumn)
        || parts.TrueForAll(part => HaulLabel.NameIn(part.Label) is not null)
        || parts.TrueForAll(part => options.IsKnown(part.Label));
}
