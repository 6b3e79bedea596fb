using Ogive.Tests.Records;
using static Ogive.Tests.Support.HandFleet;

namespace Ogive.Tests.Input;

/// <summary>Inputs at the very edge of a rule.</summary>
public class EdgeTests
{
    /// <summary>The odds are even at 24, and at 28 once the cover is raised four times.</summary>
    [Theory]
    [InlineData("cover_fraction", "0.25", 28)]
    [InlineData("cover_fraction", "25%", 28)]
    [InlineData("cover_fraction (%)", "25", 28)]
    [InlineData("cover_fraction (%)", "100", 24)]
    [InlineData("cover_raising", "4", 28)]
    [InlineData("cover_raising", "1", 24)]
    public void Subsampling_may_be_a_fraction_a_percentage_or_a_factor(string header, string cell, double l50) =>
        Workspace
            .On($"length,codend,cover,{header}\n20,10,40,{cell}\n24,25,25,{cell}\n28,40,10,{cell}\n", Samples.Covered)
            .First.Has(1e-6, ("L50", l50));

    [Theory]
    [InlineData("", false)]
    [InlineData("26,30,15\n", true)]
    public void A_length_far_above_the_rest_is_odd_only_among_four_or_more(string row, bool isOdd) =>
        Assert.Equal(
            isOdd,
            Workspace
                .On($"length,codend,cover\n20,10,40\n24,25,25\n{row}280,1,0\n", Samples.Covered)
                .First.Json.GetProperty("warnings")
                .EnumerateArray()
                .Any(warning => warning.GetProperty("code").ToString() == "odd-length")
        );

    [Theory]
    [InlineData("mesh=79", true)]
    [InlineData("mesh=80,mesh=120", false)]
    [InlineData("mesh=121", true)]
    public void A_prediction_is_an_extrapolation_just_beyond_either_end_of_the_hauls(string meshes, bool isBeyond)
    {
        using var space = new Workspace();

        var run = space.RunOnExamples(
            $"covered simulated-meshes.csv --method fryer --covariates mesh --json --predict {meshes}"
        );

        Assert.Equal(isBeyond, run.Results.Any(answer => answer.Codes.Contains("extrapolated")));
    }

    [Theory]
    [InlineData("0:00", 0)]
    [InlineData("0:20", 15)]
    [InlineData("NA", 45)]
    public void A_ping_stands_for_its_elapsed_time_even_if_none_or_else_for_the_time_since_the_last(
        string elapsed,
        int minutes
    ) =>
        new HandFleet
        {
            PingHeader = "speed,elapsed",
            PingCells = (_, _) => "4,NA",
            MorePings = $"X,{Time(1)},40,-60,4,NA\nX,{Time(2)},40,-60,4,{elapsed}\n",
        }
            .Run()
            .First.Has(0, ("effort", (4 * Hours * 45) + minutes));
}
