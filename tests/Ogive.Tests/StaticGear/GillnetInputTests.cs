namespace Ogive.Tests.StaticGear;

public class GillnetInputTests
{
    private const string Rows = "20,9,1,0\n24,30,8,1\n28,14,28,6\n32,3,16,25\n36,1,4,18\n";

    private static double Mode => Workspace.On("length,50,60,70\n" + Rows, "gillnet").First["mode"];

    [Theory]
    [InlineData("lgth,M50,M60,M70\n", "")]
    [InlineData("Length (cm),mesh 50 mm,mesh 60 mm,Maille 70 (mm)\n", "")]
    [InlineData("length,small,medium,large\n", "--meshes 50,60,70")]
    [InlineData("", "--meshes 50,60,70")]
    public void Meshes_come_from_headers_or_from_the_option(string header, string options) =>
        Workspace.On(header + Rows, $"gillnet {options}").First.Has(1e-9, ("mode", Mode));

    [Theory]
    [InlineData("mesh", "")]
    [InlineData("panel", "--gear panel")]
    public void The_long_layout_gives_the_same_fit(string column, string options)
    {
        var rows = Rows.Trim()
            .Split('\n')
            .Select(row => row.Split(','))
            .SelectMany(cells => new[] { 3, 1, 2 }.Select(j => $"{40 + (10 * j)},{cells[0]},{cells[j]}\n"));
        Workspace
            .On($"{column},length,count\n{string.Concat(rows)}", $"gillnet {options}")
            .First.Has(1e-9, ("mode", Mode));
    }

    [Theory]
    [InlineData("50,60,70", "gillnet", 2)]
    [InlineData("a,b,c", "gillnet --meshes 50,60,70", 2)]
    [InlineData("50,60,70", "direct", 6)]
    public void Every_group_finds_the_meshes(string headers, string command, int results)
    {
        var population = command == "direct" ? "100," : "";
        var rows = Enumerable
            .Range(1, 2)
            .SelectMany(year => Rows.Trim().Split('\n').Select(row => $"{year},{population}{row}\n"));
        var all = Workspace
            .On(
                $"year,{population.Replace("100", "population")}length,{headers}\n{string.Concat(rows)}",
                $"{command} --by year"
            )
            .Results;
        Assert.Equal(results, all.Length);
        all[results / 2].Has(1e-9, ("mode", all[0]["mode"]));
    }

    [Theory]
    [InlineData("likelihood")]
    [InlineData("holt")]
    public void Meshes_out_of_order_keep_their_own_efforts(string method)
    {
        var shuffled = string.Concat(
            ("length,50,60,70\n" + Rows)
                .Trim()
                .Split('\n')
                .Select(row => row.Split(','))
                .Select(c => $"{c[0]},{c[3]},{c[1]},{c[2]}\n")
        );
        Workspace
            .On(shuffled, $"gillnet --efforts 3,1,2 --method {method}")
            .First.Has(
                1e-9,
                (
                    "mode",
                    Workspace.On("length,50,60,70\n" + Rows, $"gillnet --efforts 1,2,3 --method {method}").First["mode"]
                )
            );
    }

    [Theory]
    [InlineData("M50,M60,M70\n9,1,0\n30,8,1\n14,28,6\n", "", "no column of lengths")]
    [InlineData("50,60,70\n9,1,0\n30,8,1\n14,28,6\n3,16,25\n", "--meshes 60,70", "no column of lengths")]
    [InlineData("10,1,0\n20,8,1\n30,28,6\n", "--meshes 50,60,70", "no column of lengths")]
    [InlineData(Rows, "", "--meshes")]
    [InlineData("length,mesh1,mesh2,mesh3\n" + Rows, "", "--meshes")]
    [InlineData("length,a,b,c\n" + Rows, "--meshes 50,60", "3 columns")]
    [InlineData("length,50,60,70\n" + Rows, "--efforts 1,2", "needs 3 values, not 2")]
    [InlineData("length,50,60,70\n" + Rows, "--efforts 1,0,2", "--efforts")]
    [InlineData("length,50,M50,70\n" + Rows, "", "comes twice")]
    [InlineData("length,50 mm,6 cm,70 mm\n" + Rows, "", "same unit")]
    [InlineData("length,mesh\n20,50\n22,big\n", "", "row 3")]
    public void A_table_that_cannot_be_read_surely_is_refused(string table, string options, string words) =>
        Workspace.On(table, $"gillnet {options}").IsRefused(words);

    [Theory]
    [InlineData("length,50\n20,3\n24,9\n28,4\n", "", "Fewer than two meshes")]
    [InlineData("length,50\n20,3\n24,9\n28,4\n", "--method holt", "Fewer than two meshes")]
    [InlineData("length,50,60\n20,3,0\n24,9,0\n28,4,0\n", "--curve all", "Fewer than two meshes")]
    [InlineData("length,70,60,50\n" + Rows, "", "match their columns")]
    [InlineData("length,70,60,50\n" + Rows, "--method holt", "match their columns")]
    public void Catches_that_show_no_curve_fail_and_say_why(string table, string options, string words)
    {
        var run = Workspace.On(table, $"gillnet {options}");
        Assert.Equal(1, run.Exit);
        Assert.Contains(words, run.First.Message("not-identified"));
    }

    [Fact]
    public void A_mesh_with_no_catch_counts_and_one_that_was_not_fished_does_not()
    {
        var empty = Workspace.On("length,50,60,70,80\n" + Rows.Replace("\n", ",0\n"), "gillnet").First;
        Assert.Contains("80", empty.Message("empty-mesh"));
        Assert.True(empty["mode"] > Mode + 0.1);
        var unfished = Workspace.On("length,50,60,70,80\n" + Rows.Replace("\n", ",NA\n"), "gillnet").First;
        unfished.Has(1e-7, ("mode", Mode), ("df", 8));
        Assert.DoesNotContain("empty-mesh", unfished.Codes);
    }
}
