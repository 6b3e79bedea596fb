using static Ogive.Tests.Support.Samples;

namespace Ogive.Tests.Tables;

public class WorkbookTests
{
    [Fact]
    public void Xlsx_and_xls_are_known_by_their_content()
    {
        Books.Run(Books.Xlsx(("Sheet1", "Trial 3\n\n" + OneHaul), ("Sheet2", "")), Covered, "data.csv").FitsAs(OneHaul);
        Books.Run(Books.Xls(OneHaul), Covered, "data.xls").FitsAs(OneHaul);
        Books.Run(Books.Xlsx(("a", OneHaul.Replace("20.5", "'20;5"))), Covered).FitsAs(OneHaul);
    }

    [Fact]
    public void A_sheet_of_notes_is_passed_over_with_a_warning_and_a_hidden_one_only_read_by_name()
    {
        var book = Books.Xlsx(("Notes", "Measured in May\nYear,1998"), ("Data", OneHaul), (".old", Header + OtherRows));
        Books.Run(book, Covered).FitsAs(OneHaul, "sheets-skipped");
        Books.Run(book, Covered + " --sheet .old").FitsAs(Header + OtherRows);
    }

    [Fact]
    public void Sheets_that_might_be_anything_need_the_option()
    {
        var book = Books.Xlsx(("Cod", OneHaul), ("Haddock", Header + OtherRows));
        Books.Run(book, Covered).IsRefused("Cod, Haddock", "--sheet");
        Books.Run(book, Covered + " --sheet hake").IsRefused("no sheet “hake”", "Cod, Haddock");
        Books.Run(book, Covered + " --sheet cod").FitsAs(OneHaul);
        Books.Run(book, Covered + " --sheet 2").FitsAs(Header + OtherRows);
        Books.Run(book, Covered + " --sheet all").FitsAs(TwoHauls);
        Assert.Equal(
            ["sheet=Cod", "sheet=Haddock"],
            Books.Run(book, Covered + " --by sheet").Results.Select(result => result.Label)
        );
        Workspace.On(OneHaul, Covered + " --sheet 1").IsRefused("no sheets");
    }

    [Fact]
    public void A_sheet_may_be_a_haul() =>
        Books.Run(Books.Xlsx(("Trait 1", OneHaul), ("Trait 2", Header + OtherRows)), Covered).FitsAs(TwoHauls);

    [Fact]
    public void A_sheet_may_be_a_gear()
    {
        Books
            .Run(Books.Xlsx(("Cover", "length,n\n" + Rows.Only(2)), ("Codend", "length,n\n" + Rows.Only(1))), Covered)
            .FitsAs(OneHaul);
        Books
            .Run(
                Books.Xlsx(("A", "length,A\n" + Rows.Only(1)), ("B", "length,B\n" + Rows.Only(2))),
                Covered + " --codend A --cover B"
            )
            .FitsAs(OneHaul);

        static string Hauls(int column) =>
            "length,Haul 1,Haul 2\n"
            + string.Concat(
                Rows.Only(column)
                    .Split('\n')
                    .Zip(OtherRows.Only(column).Split('\n'), (a, b) => $"{a},{b.Split(',')[^1]}\n")
            );
        Books.Run(Books.Xlsx(("Codend", Hauls(1)), ("Cover", Hauls(2))), Covered).FitsAs(TwoHauls);
    }

    [Fact]
    public void A_haul_merged_down_its_rows_belongs_to_each_and_keeps_its_zeros()
    {
        var sheet =
            "haul,"
            + Header
            + "001"
            + Rows.Each(row => "," + row)
            + "002"
            + OtherRows.Each(row => "," + row)
            + "merge A2:A6\nmerge A7:A11";
        Books.Run(Books.Xlsx(("a", sheet)), Covered).FitsAs(TwoHauls);
        Assert.Equal("haul=001", Books.Run(Books.Xlsx(("a", sheet)), Covered + " --by haul").First.Label);
    }

    [Fact]
    public void The_table_of_hauls_may_be_another_sheet() =>
        Books
            .Run(
                Books.Xlsx(("Hauls", "haul,qcodend,qcover\n1,1,0.5\n2,1,0.25"), ("Fish", TwoHauls)),
                Covered + " --haul-sheet hauls"
            )
            .FitsAs(Subsampled);

    [Theory]
    [InlineData("30,-9,1", "data.xlsx [Haul 2], row 7, column “codend”")]
    [InlineData("30,#DIV/0!,1", "row 7, column “codend”: “#DIV0!” is not a number")]
    [InlineData("@45577,3,1", "“2024-10-12” is a date")]
    public void A_fault_names_its_sheet_row_and_column(string row, string words) =>
        Books.Run(Books.Xlsx(("Haul 1", OneHaul), ("Haul 2", Header + OtherRows + row)), Covered).IsRefused(words);

    [Fact]
    public void A_damaged_workbook_is_refused() =>
        Books.Run(Books.Xlsx(("a", OneHaul))[..300], Covered).IsRefused("data.xlsx is damaged");
}
