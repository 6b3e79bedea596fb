namespace Ogive.Tests.StaticGear;

public class DirectTests
{
    [Theory]
    [InlineData("herring-gillnets.csv --catch 50.8 --range 30:", 33.44, 29.76, 37.12)]
    [InlineData("turbot-gillnet-vs-trawl.csv", 69.60, 55.46, 83.74)]
    [InlineData("longline-vs-trawl.csv", 78.90, 45.46, 112.34)]
    public void Moments_reproduce_cases_QB_2_to_4(string data, double mode, double low, double high) =>
        Workspace
            .Published($"direct {data} --method moments")
            .First.Has(5e-4, ("mode", mode), ("range_low", low), ("range_high", high));

    [Fact]
    public void Weights_stand_in_for_lengths_as_in_case_QB_1() =>
        Workspace
            .Published("direct trout-pool-gillnet.csv --method moments")
            .First.Has(1e-6, ("mode", 182.6088), ("sd", 34.50099));

    [Fact]
    public void Poisson_fits_match_R()
    {
        Workspace
            .Published("direct herring-gillnets.csv --catch 50.8 --range 30:")
            .First.Has(1e-5, ("mode", 33.42606), ("sd", 1.593901), ("deviance", 9.002913));
        Workspace
            .Published("direct longline-vs-trawl.csv --population-type exact --curve lognormal")
            .First.Has(
                1e-4,
                ("mode", 81.88386),
                ("mode/se", 3.316059),
                ("range_low", 43.63129),
                ("deviance", 5.159363),
                ("aic", 75.29427)
            );
    }

    [Fact]
    public void A_census_matches_R_and_says_that_its_peak_is_at_the_limit()
    {
        var fit = Workspace.Published("direct trout-pool-gillnet.csv --census").First;
        fit.Has(1e-4, ("mode", 179.382069), ("sd", 34.815774), ("peak", 1), ("log_likelihood", -14.125931));
        Assert.Contains("at-boundary", fit.Codes);
    }

    [Fact]
    public void Net_dimensions_give_the_efforts_of_table_7_13_and_the_rates_of_table_7_14()
    {
        var nets = Workspace
            .Published(
                "direct herring-gillnets.csv --net-depths 150,200,200,200,200 --net-lengths 34.3 --method moments"
            )
            .Results;
        Assert.Equal(["mesh=50.8", "mesh=57.2", "mesh=63.5", "mesh=69.9", "mesh=76.2"], nets.Select(net => net.Label));
        Assert.Equal([1, 1.5, 1.67, 1.83, 2], nets[0].Column("nets", "effort").Select(effort => Math.Round(effort, 2)));

        // The manual prints ten times the rate. This is its row for 33 cm.
        Assert.Equal(
            [285, 232, 102, 53, 5],
            nets.Select(net => Math.Round(1e7 * net.Column("fitted", "selectivity")[7]))
        );
        Assert.Contains("second-mode", nets[0].Codes);
    }

    [Fact]
    public void A_curve_that_is_cut_off_biases_moments_but_not_the_likelihood()
    {
        var table =
            "length,catch,population\n"
            + string.Concat(
                Enumerable
                    .Range(20, 13)
                    .Select(l => $"{l},{Math.Round(1e5 * Math.Exp(-Math.Pow((l - 30) / 3.0, 2) / 2))},1000000\n")
            );
        var (likelihood, moments) = (
            Workspace.On(table, "direct --efforts 2").First,
            Workspace.On(table, "direct --method moments").First
        );
        likelihood.Has(
            1e-4,
            ("mode", 30),
            ("sd", 3),
            ("peak", 0.05),
            ("range_high", 30 + (3 * Math.Sqrt(2 * Math.Log(20))))
        );
        Assert.True(moments["mode"] < 29.2);
        Assert.All([likelihood, moments], fit => Assert.Contains("32", fit.Message("cut-off")));
    }

    [Theory]
    [InlineData("20,1,50\n22,4,0\n24,9,50\n26,2,50\n", "", "population of zero")]
    [InlineData("20,1,50\n22,4,3\n24,9,50\n26,2,50\n", "--census", "than the population holds")]
    public void An_impossible_catch_is_refused_with_its_row(string rows, string options, string words) =>
        Workspace.On("length,catch,population\n" + rows, $"direct {options}").IsRefused("row 3", "population", words);

    [Fact]
    public void A_class_with_neither_catch_nor_population_is_left_out_by_name() =>
        Assert.Contains(
            "22",
            Workspace
                .On("length,catch,population\n20,1,50\n22,0,0\n24,9,50\n26,12,50\n28,2,50\n", "direct")
                .First.Message("rows-skipped")
        );

    [Theory]
    [InlineData("20,0,50\n22,0,50\n24,0,50\n")]
    [InlineData("20,0,50\n22,7,50\n24,0,50\n")]
    [InlineData("20,30,50\n22,7,50\n24,2,50\n26,8,50\n28,31,50\n")]
    [InlineData("20,1,50\n22,2,50\n24,4,50\n26,8,50\n28,15,50\n")]
    public void Catches_that_show_no_bell_are_never_ok(string rows) =>
        Assert.NotEqual("ok", Workspace.On("length,catch,population\n" + rows, "direct").First.Status);
}
