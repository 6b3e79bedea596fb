using Ogive.Tables.Datras;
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
        var (name, bytes) = (file.Name, file.ReadAllBytes());
        var kind = Containers.KindOf(bytes, name);
        if (kind == ContainerKind.Archive)
        {
            (name, bytes) = Containers.OnlyTable(bytes, name, ExchangeFile.StartsWithHeader);
            kind = Containers.KindOf(bytes, name);
        }

        List<Part> Choose(List<Worksheet> sheets) => SheetChoice.Choose(name, sheets, options, skipped);
        return kind switch
        {
            ContainerKind.Excel => Choose(ExcelWorkbook.Read(bytes, name, options)),
            ContainerKind.OpenDocument => Choose(OpenDocument.Read(bytes, name, options)),
            ContainerKind.Archive => throw new InputException(TableText.NotText(name)),
            _ when options.Sheets is not null => throw new InputException(LayoutText.NotAWorkbook(name)),
            _ => [new("", GridLayout.Shape(DelimitedText.Read(bytes, name, options.Cancellation), options))],
        };
    }

    private static void RefuseTwice(IReadOnlyList<InputFile> files)
    {
        var seen = new HashSet<string>();
        if (files.FirstOrDefault(file => !seen.Add(file.FullPath ?? file.Name)) is { } twice)
        {
            throw new InputException(LayoutText.FileTwice(twice.Name));
        }
    }
}
