using static Ogive.Tests.Support.Samples;

namespace Ogive.Tests.Tables;

/// <summary>Rows of data are never taken for a header, a note or totals.</summary>
public class DataRowTests
{
    private const string Grouped = "haul,group,length,codend,cover\n";

    [Fact]
    public void Words_in_spare_columns_of_the_first_rows_hide_no_row()
    {
        string[] words = ["J", "M", "n", "L", "cover", "no", "?", "not staged", "-", "NA", ""];
        var random = new Random(5);
        for (var trial = 0; trial < 500; trial++)
        {
            var (spares, wordy, place) = (random.Next(1, 5), random.Next(1, 5), random.Next(5));
            var isBlank = Enumerable.Range(0, spares).Select(_ => random.Next(3) == 0).ToArray();
            string Spare(int row, int c) =>
                isBlank[c] ? ""
                : row <= wordy ? words[random.Next(words.Length)]
                : $"{row % 4}";
            var lines = TwoHauls
                .Trim()
                .Split('\n')
                .Select(
                    (line, row) =>
                    {
                        var cells = line.Split(',').ToList();
                        cells.InsertRange(
                            place,
                            Enumerable
                                .Range(0, spares)
                                .Select(c => row == 0 ? $"spare {(char)('a' + c)}" : Spare(row, c))
                        );
                        return string.Join(',', cells) + "\n";
                    }
                );
            var text = string.Concat(lines);
            var read = Reads.Table((trial % 2 == 0 ? "Trial of May\n" : "") + text).AsCsv();
            Assert.True(text == read, $"{text}was read as\n{read}");
        }
    }

    [Fact]
    public void A_row_of_units_may_be_spelled_out_and_stand_above_such_rows()
    {
        const string Others = ",codend,cover,note,remark,stage\n";
        const string Data = "20,1,9,,,J\n22,3,7,,,J\n24,5,5,,,1\n26,8,2,,,2\n";
        Assert.Equal($"length (centimetres){Others}{Data}", Reads.Table($"length{Others}centimetres\n{Data}").AsCsv());
    }

    [Theory]
    [InlineData("1,,,,", "2", "3,,,,")]
    [InlineData("H1,,,,", "H2", "H3,,,,")]
    [InlineData("H1,cod,,,\nH4,cod,NA,NA,NA", "H2", "H3,cod,,,\nH5,,,,")]
    [InlineData("North,,,,", "South", "East,,,,")]
    [InlineData("1a,,,,", "2", "3b,,,,")]
    [InlineData("1,cod,0,0,0", "2", "3,cod,,0,0")]
    public void An_empty_haul_is_a_row_wherever_it_stands(string first, string haul, string last)
    {
        var text = $"{Grouped}{first}\n{Rows.Each(row => $"{haul},cod,{row}")}{last}\n";
        Assert.Equal(text, Reads.Table(text).AsCsv());
    }

    [Theory]
    [InlineData("Measured on deck,,,,")]
    [InlineData("END,,,,")]
    [InlineData("Smith")]
    public void A_note_under_named_hauls_is_no_haul(string note) =>
        Assert.Equal(5, Reads.Table(Grouped + Rows.Each(row => "South,cod," + row) + note).RowCount);

    [Theory]
    [InlineData("1,adult,", "1,Total,")]
    [InlineData("1,Total,", "2,adult,")]
    [InlineData("1,cod,", "Total,cod,")]
    [InlineData("A,cod,", "Sum,cod,")]
    [InlineData("All,cod,", "B,cod,")]
    [InlineData("Baie de Somme,cod,", "Baie de Seine,cod,")]
    public void A_haul_or_group_may_be_called_total(string first, string second)
    {
        var text = Grouped + Rows.Each(row => first + row) + OtherRows.Each(row => second + row);
        Assert.Equal(text, Reads.Table(text).AsCsv());
    }

    [Fact]
    public void So_may_one_tow_among_others() =>
        Assert.Equal(
            "Alpha|Total|Gamma|Sum",
            Reads.Table("vessel,area,catch\nAlpha,20,14\nTotal,22,31\nGamma,19,40\nSum,21,8\n").Cells("vessel")
        );

    [Theory]
    [InlineData("Total,,,102,126\n")]
    [InlineData("Total,,,7,9\n")]
    [InlineData("2,cod,Total,52,76\n")]
    [InlineData("2,Total,,52,76\n")]
    [InlineData(
        "Total,cod,20.5,3,49\nTotal,cod,22.5,9,36\nTotal,cod,24.5,19,24\nTotal,cod,26.5,27,13\nTotal,cod,28.5,44,4\n"
    )]
    [InlineData(
        "Total,cod,20.5,3,48\nTotal,cod,22.5,9,36\nTotal,cod,24.5,18,24\nTotal,cod,26.5,27,13\nTotal,cod,28.5,44,4\n"
    )]
    [InlineData("All,cod,20.5,3,49\nAll,cod,22.5,9,36\nAll,cod,24.5,19,24\nAll,cod,26.5,27,13\nAll,cod,28.5,44,4\n")]
    public void True_totals_are_still_left_out(string totals)
    {
        var text = Grouped + Rows.Each(row => "1,cod," + row) + OtherRows.Each(row => "2,cod," + row);
        var table = Reads.Table(text + totals);
        Assert.Equal(text, table.AsCsv());
        Assert.True(Assert.Single(table.Skipped).MayBeData);
    }

    [Theory]
    [InlineData("Total,cod,20.5,3,49\nTotal,cod,22.5,9,36\n")]
    [InlineData("1,cod,Total,150,200\n2,cod,Total,156,304\n3,cod,Total,0,0\n")]
    public void So_are_totals_of_some_lengths_and_raised_ones(string totals) => True_totals_are_still_left_out(totals);

    [Fact]
    public void Large_rows_called_total_that_add_up_nothing_are_read_with_a_warning()
    {
        const string Large = "3,20.5,7,90\n3,22.5,31,77\n3,24.5,60,58\n3,26.5,81,33\n3,28.5,140,11\n";
        var run = Workspace.On(TwoHauls + Large.Each(row => "Total" + row[1..]), Covered);
        run.FitsAs(TwoHauls + Large, "totals-kept");
        Assert.Contains("rows 12", run.First.Message("totals-kept"));
        Workspace.On(TwoHauls.Replace("\n2,", "\nTotal,"), Covered).FitsAs(TwoHauls);
    }

    [Fact]
    public void So_are_totals_that_only_some_classes_have() =>
        Assert.Equal(
            "M|F|M|F|M|F|M|F",
            Reads
                .Table(
                    "length,sex,count\n20,M,3\n20,F,4\n20,Total,7\n22,M,9\n22,F,2\n22,Total,11\n"
                        + "24,M,30\n24,F,8\n26,M,1\n26,F,5\n"
                )
                .Cells("sex")
        );
}
