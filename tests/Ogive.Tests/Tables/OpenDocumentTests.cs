using static Ogive.Tests.Support.Samples;

namespace Ogive.Tests.Tables;

public class OpenDocumentTests
{
    private const string Padding = "<table:table-cell table:number-columns-repeated='16000'/>";

    [Fact]
    public void Sheets_are_chosen_as_in_any_workbook()
    {
        var book = Books.Ods(
            Sheet("Haul 1", Csv(OneHaul))
                + Sheet("Haul 2", Csv(Header + OtherRows))
                + Sheet("Old", Csv(OneHaul), "hidden")
        );
        Books.Run(book, Covered, "a.ods").FitsAs(TwoHauls);
        Books.Run(book, Covered + " --sheet old", "a.ods").FitsAs(OneHaul);
    }

    [Fact]
    public void Repeated_rows_and_cells_count_as_often_as_they_repeat()
    {
        var rows =
            Csv(Header)
            + Row(Padding, 3)
            + Row(Number(20) + Number(4, "table:number-columns-repeated='2'") + Padding, 2)
            + Csv("22,1,x")
            + Row(Padding, 1_048_000);
        var table = Reads.Table(Books.Ods(Sheet("a", rows)), "a.ods");
        Assert.Equal(Header + "20,4,4\n20,4,4\n22,1,x\n", table.AsCsv());
        Reads.Refuses(() => table.Named("cover").Read(2), "a.ods, row 7");
    }

    [Theory]
    [InlineData("office:value-type='float' office:value='1.234'", "1,2", "1.234")]
    [InlineData("office:value-type='float' office:value='7'", "007", "007")]
    [InlineData("office:value-type='percentage' office:value='0.5'", "50 %", "0.5")]
    [InlineData("office:value-type='date' office:date-value='2024-05-31'", "31/05/24", "2024-05-31")]
    [InlineData("office:value-type='date' office:date-value='2024-05-31T07:30:00'", "", "2024-05-31T07:30:00")]
    [InlineData("office:value-type='time' office:time-value='PT31H05M00S'", "07:05", "31:05")]
    [InlineData("office:value-type='boolean' office:boolean-value='true'", "VRAI", "True")]
    [InlineData("office:value-type='string'", "a<text:s text:c='2'/><text:span>b</text:span>", "a  b")]
    [InlineData("table:formula='of:=1+2' office:value-type='float' office:value='3'", "3", "3")]
    [InlineData("table:formula='of:=1/0' office:value-type='float' office:value='0'", "#DIV/0!", "#DIV/0!")]
    [InlineData("table:formula='of:=[.A9]'", "", "")]
    public void A_cell_gives_its_value_and_not_its_comment(string attributes, string shown, string text)
    {
        const string Comment = "<office:annotation><text:p>check</text:p></office:annotation>";
        var cell = $"<table:table-cell {attributes}>{Comment}<text:p>{shown}</text:p></table:table-cell>";
        Assert.Equal(text, Reads.Table(Books.Ods(Sheet("a", Csv("length,x") + Row(Number(20) + cell)))).Cells("x"));
    }

    [Fact]
    public void Merged_labels_fill_down_and_merged_counts_and_unsaved_formulas_are_refused()
    {
        const string Down = "table:number-rows-spanned='2'";
        const string Covered = "<table:covered-table-cell/>";
        var rows =
            Csv("haul,length,codend,cover")
            + Row(Number(1, Down) + Number(20) + Number(5, Down) + "<table:table-cell table:formula='of:=1+2'/>")
            + Row(Covered + Number(22) + Covered + Number(3));
        var table = Reads.Table(Books.Ods(Sheet("a", rows)));
        Assert.Equal("1|1", table.Cells("haul"));
        Reads.Refuses(() => table.Named("codend").ReadAmount(1), "row 3", "merged");
        Reads.Refuses(() => table.Named("cover").ReadAmount(0), "row 2", "formula");
    }

    [Fact]
    public void A_sheet_that_is_too_large_damaged_or_locked_is_refused()
    {
        static Run Read(byte[] book) => Books.Run(book, Covered, "a.ods");
        Read(Books.Ods(Sheet("a", Row(Number(1), 2_000_000_000)))).IsRefused("rows");
        Read(Books.Ods(Sheet("a", Row(Number(1, "table:number-columns-repeated='2000000000'"))))).IsRefused("columns");
        Read(Books.Ods("<table:table>")).IsRefused("a.ods is damaged");
        Read(Books.Zip(("content.xml", "x"), ("META-INF/manifest.xml", "<encryption-data/>"))).IsRefused("password");
    }

    private static string Sheet(string name, string rows, string style = "plain") =>
        $"<table:table table:name='{name}' table:style-name='{style}'>{rows}</table:table>";

    private static string Row(string cells, int repeats = 1) =>
        $"<table:table-row table:number-rows-repeated='{repeats}'>{cells}</table:table-row>";

    private static string Number(double value, string attributes = "") =>
        $"<table:table-cell office:value-type='float' office:value='{value}' {attributes}/>";

    private static string Csv(string lines) => lines.Each(line => Row(string.Concat(line.Split(',').Select(Cell))));

    private static string Cell(string text) =>
        double.TryParse(text, out var value)
            ? Number(value)
            : $"<table:table-cell><text:p>{text}</text:p></table:table-cell>";
}
