namespace Ogive.Tests.Input;

public class UnusedSubsamplingTests
{
    [Theory]
    [InlineData("Taux housse", "0.25", true)]
    [InlineData("codend % measured", "25", true)]
    [InlineData("cover sample kg", "12", true)]
    [InlineData("cover part", "0.25", true)]
    [InlineData("codend weight", "640", false)]
    [InlineData("stiffness", "0.25", false)]
    public void A_column_about_a_compartments_sample_is_not_passed_over_in_silence(
        string header,
        string value,
        bool warns
    )
    {
        var table =
            $"length,codend,cover,{header}\n20,1,19,{value}\n22,5,15,{value}\n24,10,10,{value}\n26,15,5,{value}\n";

        Assert.Equal(
            warns,
            Workspace
                .On(table, "covered")
                .First.Message("subsampling-unused")
                .Contains(header, StringComparison.Ordinal)
        );
    }

    [Fact]
    public void Baskets_sorted_beside_baskets_caught_are_noticed_in_a_survey_and_the_remedy_raises_them()
    {
        const string Survey = "abundance --efficiency 0.5 --efficiency-se 0.01 --survey-area 1km2";
        const string Remedy = "--fractions baskets_sorted/baskets";
        const string Table = "tow,area_m2,catch,baskets_sorted,baskets\n1,400,50,1,4\n2,400,60,2,6\n3,400,40,1,5\n";

        var unraised = Workspace.On(Table, Survey).First;
        var raised = Workspace.On(Table, $"{Survey} {Remedy}").First;

        Assert.Equal("weak", unraised.Status);
        Assert.Contains(Remedy, unraised.Message("subsampling-unused"));
        Near.Relative((200 + 180 + 200) / 1200.0 / 0.5 * 1e6, raised["abundance"], 1e-9);
    }

    [Fact]
    public void Baskets_of_each_compartment_are_offered_as_its_fraction()
    {
        var rows = "20,1,19 22,5,15 24,10,10 26,15,5".Split(' ').Select(row => $"{row},1,4\n");
        var table = $"length,codend,cover,cover_baskets_sorted,cover_baskets\n{string.Concat(rows)}";

        Assert.Contains(
            "--fractions 1,cover_baskets_sorted/cover_baskets",
            Workspace.On(table, "covered").First.Message("subsampling-unused")
        );
    }

    [Theory]
    [InlineData("raising_factor", "4", true)]
    [InlineData("sampling_pct", "25", true)]
    [InlineData("sampling_pct", "100", false)]
    [InlineData("sampling_year", "2024", false)]
    [InlineData("q", "0.02", false)]
    [InlineData("fraction", "", false)]
    public void An_analysis_of_whole_catches_says_that_it_cannot_raise_them(string header, string value, bool warns) =>
        Assert.All(["depletion", "depletion --method removal", "warp --depth pass"], command =>
        {
            var table = $"pass,catch,{header}\n" + "1,90\n2,52\n3,31\n4,15\n".Each(row => $"{row},{value}");
            Assert.Equal(
                warns,
                Workspace
                    .On(table, command)
                    .First.Message("subsampling-unused")
                    .Contains(header, StringComparison.Ordinal)
            );
        });
}
