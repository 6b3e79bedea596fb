using static Ogive.Tests.Support.Samples;

namespace Ogive.Tests.Tables;

public class WorkbookCellTests
{
    [Theory]
    [InlineData("22.5,5,15", "22.5,5,", "merge C2:C3", "row 2, column “cover”: 19 is merged")]
    [InlineData("22.5,5,15", "22.5,20,", "merge B3:C3", "row 3, column “codend”: 20 is merged")]
    public void A_merged_count_is_refused(string row, string changed, string merge, string words) =>
        Run(OneHaul.Replace(row, changed) + merge).IsRefused(words, "Unmerge");

    [Fact]
    public void A_merged_fraction_or_spare_number_holds_for_each_row()
    {
        static string Haul(string rows, string values) =>
            string.Concat(rows.Trim().Split('\n').Select((row, i) => i == 0 ? $"{row},{values}\n" : row + "\n"));
        var merges = "DEFG".SelectMany(c => new[] { $"merge {c}2:{c}6", $"merge {c}7:{c}11" });
        var sheet =
            "length,codend,cover,haul,qcodend,qcover,crew\n" + Haul(Rows, "1,1,0.5,4") + Haul(OtherRows, "2,1,0.25,5");
        Run(sheet + string.Join('\n', merges)).FitsAs(Subsampled);
    }

    [Theory]
    [InlineData("tow time (min)", true)]
    [InlineData("Length", true)]
    [InlineData("cod_rf", true)]
    [InlineData("area_m2", true)]
    [InlineData("mesh 50", false)]
    [InlineData("catch (kg)", false)]
    [InlineData("effort (hours)", false)]
    public void Only_a_measurement_may_be_merged(string header, bool isRead)
    {
        var column = Reads.Table(Books.Xlsx(("a", $"haul,{header}\n1,30\n1,\n2,45\nmerge B2:B3"))).Named(header);
        Assert.Equal((isRead, 30, 45), (column.FaultOf(1) is null, column.Read(1), column.ReadAmount(2)));
    }

    [Fact]
    public void A_form_whose_every_field_is_merged_is_read()
    {
        var merges = Enumerable.Range(1, 6).SelectMany(r => new[] { $"merge A{r}:B{r}", $"merge C{r}:D{r}" });
        Run(OneHaul.Replace(",", ",,") + string.Join('\n', merges)).FitsAs(OneHaul);
    }

    [Theory]
    [InlineData("20.5,1,19", "20.5,=0+1,=9+10", "row 2, column “codend”")]
    [InlineData("22.5,5,15", "=A2+2,5,15", "row 3, column “length”")]
    [InlineData("28.5,19,1", "28.5,19,=0+1", "row 6, column “cover”")]
    public void A_formula_with_no_saved_value_is_refused(string row, string changed, string place) =>
        Run(OneHaul.Replace(row, changed)).IsRefused(place, "formula has no saved value");

    [Fact]
    public void So_are_the_zeros_that_a_script_saves_for_every_formula()
    {
        var sheet = OneHaul.Replace("28.5,19,1", "28.5,19,=2-2→0");
        Run(sheet).IsRefused("row 6", "formula has no saved value");
        Run(sheet.Replace(",15\n", ",=7+8→15\n")).FitsAs(OneHaul.Replace("28.5,19,1", "28.5,19,0"));
    }

    [Fact]
    public void So_is_one_that_names_a_haul() =>
        Run(TwoHauls.Replace("2,22.5", "=A7,22.5")).IsRefused("row 8, column “haul”", "formula");

    [Fact]
    public void Formulas_that_have_values_or_are_not_read_do_no_harm()
    {
        Run(OneHaul.Replace(",19\n", ",=9+10→19\n") + "=A1→,=A1→").FitsAs(OneHaul);
        Run("length,codend,cover,share\n" + Rows.Each(row => row + ",=B2/C2")).FitsAs(OneHaul);
        Run(OneHaul + "Total,=SUM(B2:B6),=SUM(C2:C6)").FitsAs(OneHaul, "rows-skipped");
        Run(OneHaul + ",=SUM(B2:B6),=SUM(C2:C6)").FitsAs(OneHaul, "rows-skipped");
    }

    [Fact]
    public void Cells_that_are_only_formatted_are_ignored_however_far_off() =>
        Run(OneHaul + "format XFD1048576").FitsAs(OneHaul);

    [Fact]
    public void Times_keep_their_hours_and_dates_are_iso()
    {
        var sheet =
            "n,when\n1,~0.3125\n2,~1.25\n3,~~2.000694444\n4,~0.33333333\n5,~0.000347222\n6,~70\n"
            + "7,@45577\n8,@45577.5\n9,~0";
        Assert.Equal(
            "7:30|30:00|48:01|8:00|0:00:30|1680:00|2024-10-12|2024-10-12T12:00:00|0:00",
            Reads.Table(Books.Xlsx(("a", sheet))).Cells("when")
        );
    }

    [Fact]
    public void A_zip_of_one_table_is_that_table()
    {
        static Run Zipped(params (string, string)[] members) => Books.Run(Books.Zip(members), Covered, "a.zip");
        Zipped(("trial/fish.csv", OneHaul), ("__MACOSX/._fish.csv", "x"), ("Licence.txt", "Free")).FitsAs(OneHaul);
        Zipped(("fish.csv", OneHaul + "30,-9,1")).IsRefused("a.zip [fish.csv], row 7");
        Zipped(("a.csv", OneHaul), ("b.csv", OneHaul)).IsRefused("several files: a.csv, b.csv", "Unpack");
        Zipped(("notes.pdf", "x")).IsRefused("a.zip holds no table");

        var damaged = Books.Zip(("fish.csv", OneHaul));
        damaged[damaged.AsSpan().IndexOf("19"u8)] = (byte)'7';
        Books.Run(damaged, Covered, "a.zip").IsRefused("a.zip is damaged");
    }

    private static Run Run(string sheet) => Books.Run(Books.Xlsx(("a", sheet)), Covered);
}
