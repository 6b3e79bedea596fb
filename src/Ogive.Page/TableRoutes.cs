using System.Globalization;
using Ogive.Analyses.Trials;
using Ogive.Tables;
using Ogive.Tables.Reading;

namespace Ogive.Page;

/// <summary>What the page needs to know of its data files, to offer their sheets and to edit their cells.</summary>
internal static class TableRoutes
{
    private const int MostCells = 200_000;

    /// <summary>No sheet has this name, so only the names are read.</summary>
    private static readonly ReadOptions NamesOnly = new() { Sheets = ["\0"] };

    public static SheetsReply Sheets(IReadOnlyList<PageFile> files) =>
        new([.. files.SelectMany(SheetsOf).Select(sheet => sheet.Name).Distinct()]);

    /// <summary>
    /// Every row of the data as they were read, with the roles that the analysis gives the columns. A table of hauls
    /// in a file of its own is not joined to them.
    /// </summary>
    public static TableReply Whole(PostedAnalysis work, PageRequest request)
    {
        var own = work.Step.Values.ToDictionary();
        if (own.Remove(TableSettings.HaulTable.Name))
        {
            own.Remove(TableSettings.HaulSheet.Name);
        }

        var data = Preview.Read(work with { Step = work.Step with { Values = own } });
        var table = data.Table;
        if ((long)table.RowCount * table.Columns.Count > MostCells || table.Format is not null)
        {
            throw new InputException(ReplyText.CannotEdit(MostCells));
        }

        // The roles are the same without resampling.
        var quick = work.Step.Values.ToDictionary();
        if (work.Analysis.Settings.Any(setting => setting.Name == "bootstrap"))
        {
            quick["bootstrap"] = "0";
        }

        var result = Preview.Try(() => (work with { Step = work.Step with { Values = quick } }).Run(request).Result);
        return new(
            Preview.Describe(data, table.Columns, result, request.Language),
            table.HasHeader ? [.. table.Columns.Select(column => AsText(column.Field.Name))] : null,
            [
                .. Enumerable
                    .Range(0, table.RowCount)
                    .Select(row => table.Columns.Select(column => CellOf(column, row)).ToArray()),
            ]
        );
    }

    /// <summary>
    /// A cell as a comma-separated file would have it. One that would be refused as an amount, such as a merged count,
    /// is marked so that it still is.
    /// </summary>
    private static string CellOf(Column column, int row)
    {
        var text = column.Field.CellAt(row).Text;
        return column.FaultOf(row) is not null ? $"?{text}"
            : !column.TryRead(row, out var number) ? AsText(text)
            : IsPlain(text, number) ? text
            : number.ToString(CultureInfo.InvariantCulture);
    }

    /// <summary>A spreadsheet would run some labels as formulas.</summary>
    private static string AsText(string label) => label is ['=' or '+' or '-' or '@', _, ..] ? $"'{label}" : label;

    private static bool IsPlain(string text, double number) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var plain) && plain == number;

    private static List<Worksheet> SheetsOf(PageFile file) =>
        Containers.KindOf(file.Bytes, file.Name) switch
        {
            ContainerKind.Excel => ExcelWorkbook.Read(file.Bytes, file.Name, NamesOnly),
            ContainerKind.OpenDocument => OpenDocument.Read(file.Bytes, file.Name, NamesOnly),
            _ => [],
        };
}
