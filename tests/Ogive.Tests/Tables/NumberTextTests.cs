using Ogive.Tables;
using Ogive.Tables.Layouts;

namespace Ogive.Tests.Tables;

public class NumberTextTests
{
    [Theory]
    [InlineData("12,5", 12.5)]
    [InlineData("0,123", 0.123)]
    [InlineData("1234,567", 1234.567)]
    [InlineData("1,234.5", 1234.5)]
    [InlineData("1.234,5", 1234.5)]
    [InlineData("1,234,567", 1234567)]
    [InlineData("1.234.567", 1234567)]
    [InlineData("1 234,5", 1234.5)]
    [InlineData("1\u202f234", 1234)]
    [InlineData("1’234.5", 1234.5)]
    [InlineData("9,9E+01", 99)]
    [InlineData("−9", -9)]
    [InlineData("１２.５", 12.5)]
    [InlineData("1,2,3", double.NaN)]
    [InlineData("12 34", double.NaN)]
    [InlineData("12.06.2024", double.NaN)]
    [InlineData("1e999", double.NaN)]
    [InlineData("-Infinity", double.NaN)]
    [InlineData("1,234", double.NaN)]
    public void A_cell_is_read_only_if_it_can_mean_one_number(string cell, double expected) =>
        Assert.Equal(expected, NumberText.Read(cell).Number);

    [Theory]
    [InlineData("a;b\n1,234;0,5", "Detect", 1.234)]
    [InlineData("a;b\n1,234;0.5", "Detect", 1234)]
    [InlineData("a;b\n1,234;0.5\n2,5;0.5", "Detect", 1.234)]
    [InlineData("a;b\n1.234;2.000,5", "Detect", 1234)]
    [InlineData("a,b\n1.234,7\n950,7", "Detect", 1.234)]
    [InlineData("a\tb\n1.234\t7", "Detect", 1.234)]
    [InlineData("a;b\n1,234;7", "Detect", double.NaN)]
    [InlineData("a;b\n1.234;7", "Detect", double.NaN)]
    [InlineData("a;b\n1.234;0,5", "Detect", double.NaN)]
    [InlineData("a\tb\n1.234\t7\n950\t7", "Detect", double.NaN)]
    [InlineData("a;b\n1,234;7", "Point", 1234)]
    [InlineData("a;b\n1,234;7", "Comma", 1.234)]
    [InlineData("a;b\n1.234;7", "Comma", 1234)]
    public void A_doubtful_mark_is_settled_by_its_column_then_its_table_or_else_by_the_user(
        string text,
        string mark,
        double expected
    )
    {
        var file = InputFile.FromBytes("a.csv", System.Text.Encoding.UTF8.GetBytes(text));
        var column = TableReader.Read([file], new() { Decimal = Enum.Parse<DecimalMark>(mark) }).Table.Columns[0];
        column.TryRead(0, out var number);
        Assert.Equal((expected, double.IsNaN(expected)), (number, column.IsInDoubt(0)));
    }

    [Fact]
    public void A_doubtful_number_is_refused_with_the_option_that_settles_it()
    {
        const string Table = "length;codend;cover\n20;10;1,900\n22;500;950\n24;800;300\n";
        Workspace.On(Table, Samples.Covered).IsRefused("row 2", "“cover”", "1,900", "--decimal");
        Workspace.On(Table, Samples.Covered + " --decimal point").FitsAs(Table.Replace(",", ""));
    }

    [Theory]
    [InlineData("Length (cm)", "length", "cm")]
    [InlineData("longueur en mm", "longueur", "mm")]
    [InlineData("Length..cm.", "length", "cm")]
    [InlineData("TÉMOIN [n]", "temoin", "n")]
    [InlineData("Te\u0301moin", "temoin", null)]
    public void A_header_is_known_however_it_is_typed(string header, string key, string? unit) =>
        Assert.Equal((key, unit), (Header.Key(header), Header.Split(header).Unit));
}
