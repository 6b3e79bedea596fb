using Ogive.Tables.Layouts;
using static Ogive.Tests.Support.Samples;

namespace Ogive.Tests.Tables;

public sealed class LayoutTests : IDisposable
{
    private readonly Workspace space = new();

    private static string Beside =>
        string.Concat(
            Rows.Split('\n').Zip(OtherRows.Split('\n'), (a, b) => a.Length == 0 ? "" : $"{a}{b[b.IndexOf(',')..]}\n")
        );

    public void Dispose() => space.Dispose();

    [Theory]
    [InlineData("Length,Haul 1,,Haul 2,\n,Codend,Cover,Codend,Cover\n")]
    [InlineData(",1,1,2,2\nlength,codend,cover,codend,cover\n")]
    [InlineData("length,codend,cover,codend,cover\n,Haul 1,Haul 1,Haul 2,Haul 2\n")]
    [InlineData("length,codend_1,cover_1,codend_2,cover_2\n")]
    [InlineData("length,H1 codend,H1 cover,H2 codend,H2 cover\n")]
    public void Hauls_may_stand_side_by_side(string header)
    {
        Workspace.On(header + Beside, Covered).FitsAs(TwoHauls);
        Workspace.On(header + Beside + "Raising factor,1,2,1,4\n", Covered).FitsAs(Subsampled);
        var refusal = Workspace.On(header + Beside.Replace("25,3", "25,-9"), Covered);
        refusal.IsRefused($"row {header.Count('\n') + 5}", "-9");
    }

    [Fact]
    public void Blocks_that_are_not_called_hauls_are_not_pooled_unasked()
    {
        var table = ",Cod,,Hake,\nlength,codend,cover,codend,cover\n" + Beside;
        Workspace.On(table, Covered).IsRefused("“group”", "--by");
        Workspace.On(table, Covered + " --where group=Cod").FitsAs(OneHaul);
        Workspace.On("length,codend_80,cover_80,codend_90,cover_90\n" + Beside, Covered).IsRefused("--codend");
        Workspace
            .On("length,codend_1,cover_1,codend_2,cover_2\n" + Beside, Covered + " --codend codend_1 --cover cover_1")
            .FitsAs(OneHaul);
    }

    [Fact]
    public void The_manuals_table_7_20_is_read_as_it_is_printed()
    {
        var rows = Repository
            .Read("examples/cod-trouser-3-hauls.csv")
            .Trim()
            .Split('\n')
            .Skip(1)
            .Select(line => line.Split(','))
            .GroupBy(cells => cells[1]);
        var printed =
            "Tableau 7.20\nDonnées non-augmentées\n\nLongueur (cm)\tTrait 1\t\tTrait 2\t\tTrait 3\t\n"
            + string.Concat(Enumerable.Repeat("\tExpérimental 131 mm carré\tTémoin 45 mm losange", 3))
            + "\n"
            + string.Concat(
                rows.Select(length =>
                    length.Key + string.Concat(length.Select(cells => $"\t{cells[2]}\t{cells[3]}")) + "\n"
                )
            )
            + "Fraction échantillonnée (poids capture/poids échantillon)\t9.9\t32.2\t1.7\t16.0\t1.4\t6.1\n";
        var (read, clean) = (
            Workspace.On(printed, "paired --by haul"),
            Workspace.Published("paired cod-trouser-3-hauls.csv --by haul")
        );
        Assert.Equal(
            clean.Results.Select(result => (result.Label, result["L50"], result["split"])),
            read.Results.Select(result => (result.Label, result["L50"], result["split"]))
        );
    }

    [Theory]
    [InlineData("SAMPLING 1 0.5\nMESH 80\n", "SAMPLING 1 0.25\nMESH 90\nVESSEL Teleost\n")]
    [InlineData("RAISING_FACTOR 1 2\nMESH 80\n", "MESH 90\nSAMPLING 1 0.25\n")]
    public void A_folder_of_SELNET_files_is_a_trial_whose_covariates_are_columns(string first, string second)
    {
        WriteHauls(first, second);
        space.Write("trial/README.txt", "Two hauls");
        var run = space.Run(Covered + " trial --json");
        run.FitsAs(Subsampled);
        Assert.Equal(
            [5, 5],
            run.Json.GetProperty("inputs").EnumerateArray().Select(input => input.GetProperty("rows").GetInt32())
        );
        space.Run(Covered + " trial/h*.txt --json").FitsAs(Subsampled);
        space
            .Run(Covered + " trial --where mesh=80 --json")
            .FitsAs(Subsampled[..Subsampled.IndexOf("\n2,", StringComparison.Ordinal)]);
    }

    [Fact]
    public void A_file_with_no_row_of_subsampling_is_named_and_taken_as_measured_whole()
    {
        WriteHauls("SAMPLING 1 0.5\n", "LENGTH_OF_TOW 3\n");
        var run = space.Run(Covered + " trial --json");
        run.FitsAs(Subsampled.Replace("0.25", "1"), "sampling-missing");
        Assert.Matches("no SAMPLING row under the counts of trial.haul02.txt,", run.First.Message("sampling-missing"));

        WriteHauls("SAMPLING 1 1\n", "");
        Assert.DoesNotContain("sampling-missing", space.Run(Covered + " trial --json").First.Codes);
    }

    [Theory]
    [InlineData("WEIGHT 120 45", "SAMPLING 1 0.5", "MESH 80")]
    [InlineData("MESH 80", "BASKETS 4 2", "SAMPLING 1 0.5")]
    [InlineData("SAMPLING 1 0.5", "MESH 80", "WEIGHT 120 45")]
    public void Rows_under_the_counts_come_in_any_order(string first, string second, string third)
    {
        WriteHauls($"{first}\n{second}\n{third}\n", $"{third}\n{second}\n{first}\n".Replace("0.5", "0.25"));
        space.Run(Covered + " trial --json").FitsAs(Subsampled, "rows-skipped");
    }

    [Fact]
    public void A_mistyped_row_of_subsampling_is_not_passed_over()
    {
        Workspace.On(OneHaul + "SAMPLNG,1,0.5\nMESH,80\n", Covered).IsRefused("row 7", "SAMPLNG");
        Workspace.On(OneHaul + "WEIGHT,120,45\n", Covered).FitsAs(OneHaul, "rows-skipped");
    }

    [Fact]
    public void A_fault_in_a_folder_names_its_own_file_and_row()
    {
        WriteHauls("SAMPLING 1 0.5\n", "SAMPLING 1 4\n");
        space.Run("covered trial").IsRefused("haul02.txt, row 7", "COVER", "--raising");
        space.Run("covered trial trial/haul01.txt").IsRefused("twice");
        space.Write("trial/haul02.txt", "length,codend,escapees\n" + OtherRows);
        space.Run("covered trial").IsRefused("haul02.txt", "no column “COVER”");
        space.Write("trial/haul01.txt", "length (cm),codend,cover\n" + Rows);
        space.Write("trial/haul02.txt", "length (mm),codend,cover\n" + OtherRows);
        space.Run("covered trial").IsRefused("haul02.txt", "one unit");
    }

    [Fact]
    public void Files_that_share_haul_names_earn_a_warning()
    {
        space.Write("may.csv", TwoHauls);
        space.Write("june.csv", TwoHauls);
        space.Run("covered may.csv june.csv").IsRefused("june.csv, row 2", "row 2 of may.csv", "“file”");
        Assert.Contains(
            "1, 2",
            space.Run("covered may.csv june.csv --sum-repeats --json").First.Message("hauls-merged")
        );
    }

    [Fact]
    public void A_table_of_hauls_gives_its_columns_to_their_rows()
    {
        WriteHauls("", "");
        space.Write("fish.csv", TwoHauls);
        space.Write("trial/hauls.csv", "Tow;length;q codend;q cover\n2;3,1;1;0,25\n1;2,9;1;0,5\n");
        space.Run(Covered + " fish.csv --haul-table trial/hauls.csv --json").FitsAs(Subsampled);
        space.Run(Covered + " trial --haul-table trial/hauls.csv --json").FitsAs(Subsampled);

        space.Write(
            "long.csv",
            "haul,gear,length,n\n"
                + string.Concat(
                    Rows.Only(1).Each(row => "1,codend," + row),
                    Rows.Only(2).Each(row => "1,cover," + row),
                    OtherRows.Only(1).Each(row => "2,codend," + row),
                    OtherRows.Only(2).Each(row => "2,cover," + row)
                )
        );
        space.Write("gears.csv", "haul,gear,raising\n1,codend,1\n1,cover,2\n2,codend,1\n2,cover,4\n3,cover,2\n");
        space.Run(Covered + " long.csv --haul-table gears.csv --json").FitsAs(Subsampled, "rows-skipped");
    }

    [Theory]
    [InlineData("haul,qcodend,qcover\n1,1,0.5\n2,1,4\n", "hauls.csv, row 3, column “qcover”")]
    [InlineData("haul,qcodend,qcover\n1,1,0.5\n", "hauls.csv has no row for haul 2")]
    [InlineData("haul,qcover\n1,0.5\n2,1\n1,0.4\n", "haul 1 is already in row 2")]
    [InlineData("id,qcover\n1,0.5\n", "which column names the haul")]
    public void A_fault_in_the_table_of_hauls_is_named_there(string hauls, string words)
    {
        space.Write("fish.csv", TwoHauls);
        space.Write("hauls.csv", hauls);
        space.Run("covered fish.csv --haul-table hauls.csv").IsRefused(words);
    }

    [Theory]
    [InlineData("length,50.8,57.2\n26,3,1\n27,5,NA\n", "length|50.8|57.2")]
    [InlineData("Herring nets,1990\n50.8,57.2,length\n3,1,26\n5,2,27\n", "50.8|57.2|length")]
    [InlineData("Length,Mesh,\n,50.8,57.2\n26,3,1\n27,5,2\n", "Length|50.8|57.2")]
    [InlineData("length,5.08E+01,５７.２\n26,3,1\n27,5,2\n", "length|50.8|57.2")]
    [InlineData(",50.8,57.2\n26,3,1\n27,5,2\n", "1|50.8|57.2")]
    public void Meshes_are_headers_though_they_are_numbers(string text, string names)
    {
        var table = TableReader.Read(Ogive.Tables.InputFile.FromBytes("a", System.Text.Encoding.UTF8.GetBytes(text)));
        Assert.Equal((names, 2), (string.Join('|', table.Columns.Select(column => column.Name)), table.RowCount));
    }

    private void WriteHauls(string first, string second)
    {
        Directory.CreateDirectory(space.PathOf("trial"));
        space.Write("trial/haul01.txt", "LENGTH CODEND COVER\n" + Rows.Replace(',', ' ') + first);
        space.Write(
            "trial/haul02.txt",
            ("LENGTH CODEND COVER\n" + OtherRows.Replace(',', ' ') + second).Replace(' ', '\t')
        );
    }
}
