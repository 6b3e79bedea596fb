using Ogive.Tables.Reading;

namespace Ogive.Tables.Layouts;

/// <summary>The table that some files hold between them.</summary>
/// <param name="Table">The table.</param>
/// <param name="Rows">How many of its rows each file gave.</param>
/// <param name="SkippedSheets">The sheets that hold something and were not read.</param>
internal sealed record TableReading(Table Table, IReadOnlyList<int> Rows, IReadOnlyList<SkippedSheets> SkippedSheets);

/// <summary>
/// The one place where files become tables: bytes to a grid of cells, the grid to a table, and several tables to one.
/// </summary>
internal static class TableReader
{
    public const string FileColumn = "file";
    public const string SheetColumn = "sheet";

    public static Table Read(InputFile file) => Read([file], new()).Table;

    public static TableReading Read(IReadOnlyList<InputFile> files, ReadOptions options)
    {
        var source = files.Count == 1 ? files[0].Name : $"{files[0].Name} … {files[^1].Name}";
        List<Part> parts = [];
        List<SkippedSheets> skipped = [];
        List<int> rows = [];
        var (bytes, cells) = (0L, 0L);
        var stems = files.Select(file => Path.GetFileNameWithoutExtension(file.Name)).ToList();
        var stemsDiffer = stems.Distinct().Count() == stems.Count;
        RefuseTwice(files);
        foreach (var file in files)
        {
            var label = stemsDiffer ? stems[rows.Count] : file.Name;
            var sheets =
                (bytes += file.ReadAllBytes().Length) <= Limits.Bytes
                    ? PartsOf(file, options, skipped)
                    : throw new InputException(LimitText.Bytes(source, Limits.Bytes / Limits.Mebibyte));
            var isTaken = parts.Exists(part => sheets.Exists(sheet => sheet.Label == part.Label));
            parts.AddRange(
                files.Count > 1 && (sheets.Count == 1 || isTaken)
                    ? sheets.Select(sheet =>
                        sheet with
                        {
                            Label = sheets.Count == 1 ? label : $"{label} {sheet.Label}",
                        }
                    )
                    : sheets
            );
            rows.Add(sheets.Sum(sheet => sheet.Table.RowCount));
            cells += sheets.Sum(sheet => (long)sheet.Table.RowCount * sheet.Table.Columns.Count);
            if (cells > Limits.Cells || parts.Count > Limits.Parts)
            {
                throw new InputException(
                    cells > Limits.Cells ? LimitText.Cells(source, Limits.Cells) : LimitText.Parts(source, Limits.Parts)
                );
            }
        }

        return new(
            parts.Count == 1
                ? parts[0].Table
                : Stacking.Stack(source, parts, files.Count == 1 ? SheetColumn : FileColumn, options),
            rows,
            skipped
        );
    }

    private static List<Part> PartsOf(InputFile file, ReadOptions options, List<SkippedSheets> skipped)
    {
        var bytes = file.ReadAllBytes();
        if (IsWorkbook(bytes))
        {
            return SheetChoice.Choose(file.Name, Workbook.Read(bytes, file.Name, options), options, skipped);
        }

        return options.Sheets is null
            ? [new("", GridLayout.Shape(DelimitedText.Read(bytes, file.Name, options.Cancellation), options))]
            : throw new InputException(LayoutText.NotAWorkbook(file.Name));
    }

    /// <summary>
    /// By content, since extensions lie: a zip archive, a compound document, or the bare records of the oldest Excel.
    /// </summary>
    private static bool IsWorkbook(byte[] bytes) =>
        bytes
            is [0x50, 0x4b, 3, 4, ..]
                or [0xd0, 0xcf, 0x11, 0xe0, ..]
                or [9, 0 or 2 or 4 or 8, 4 or 6 or 8 or 16, 0, ..];

    private static void RefuseTwice(IReadOnlyList<InputFile> files)
    {
        var seen = new HashSet<string>();
        if (files.FirstOrDefault(file => !seen.Add(file.FullPath ?? file.Name)) is { } twice)
        {
            throw new InputException(LayoutText.FileTwice(twice.Name));
        }
    }
}
