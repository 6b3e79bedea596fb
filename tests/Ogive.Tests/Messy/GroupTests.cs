namespace Ogive.Tests.Messy;

/// <summary>What one group of --by finds among the columns must not be lost to the next.</summary>
public class GroupTests
{
    [Theory]
    [InlineData("test_minutes,control_minutes", "60,30", 0.5)]
    [InlineData("total_test,total_control", "{0},{1}", 3)]
    public void Every_group_uses_the_columns_that_were_recognised_unasked(string header, string cells, double ratio)
    {
        var rows =
            from species in (string[])["cod", "dab"]
            from length in Enumerable.Range(20, 6)
            select $"{species},{length},{length},{length},{string.Format(null, cells, 3 * length, length)}\n";

        var run = Workspace.On(
            $"species,length,test,control,{header}\n{string.Concat(rows)}",
            "compare --by species --degree 1 --bootstrap 0"
        );

        Assert.Equal([ratio, ratio], run.Results.Select(answer => Math.Round(answer["catch_ratio"], 9)));
    }

    [Fact]
    public void Every_group_adds_its_plus_counts()
    {
        var rows =
            from site in "AB"
            from pass in ((int Number, int Plus)[])[(1, 70), (2, 34), (3, 16)]
            from cells in (string[])["80,", "91,", $",{pass.Plus}"]
            select $"{site},{pass.Number},{cells}\n";

        var run = Workspace.On($"site,pass,length_mm,plus_count\n{string.Concat(rows)}", "depletion --by site");

        Assert.Equal([144, 144], run.Results.Select(answer => Math.Round(answer["N0"], 9)));
    }
}
