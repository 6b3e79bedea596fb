namespace Ogive.Tests.Outputs.Figures;

/// <summary>The figures of dredges, warps and surveys, against the tables that they show.</summary>
internal static class EfficiencyFigures
{
    private static readonly string[] Parameters = ["emax", "alpha", "L50"];

    public static void CheckDredge(Drawn figure)
    {
        var answer = figure.Answer;
        void HasVariances(params string[] columns) =>
            Assert.All(columns.Where(column => figure["variance", column].Any(double.IsFinite)), column =>
                figure.Plot.HasLine(figure["variance", "length"], figure["variance", column])
            );

        switch (figure.Name)
        {
            case "curve":
                figure.HasBandedCurve("curve");
                figure.Plot.HasLevel(answer["emax"]);
                figure.Plot.HasUpright(answer["L50"]);
                Assert.True(!answer.HasTable("fitted") || figure.HasObserved().Count > 0);
                break;
            case "frequencies":
                TowedFigures.Frequencies(figure);
                break;
            case "residuals":
                figure.HasResiduals("fitted");
                break;
            case "sensitivity":
                ByParameter(figure, "alpha_sensitivity_min_length", "alpha_sensitivity_max_length");
                break;
            case "elasticity":
                ByParameter(figure, "alpha_elasticity_max_length");
                break;
            case "variance":
                HasVariances("variance");
                Assert.True(figure.Plot.HasCurve(_ => figure["covariance", "emax"][0]).IsDashed);
                break;
            case "variance-held":
                HasVariances("variance", "emax_fixed", "alpha_fixed", "L50_fixed");
                break;
            case "variance-correlated":
                HasVariances(
                    "variance",
                    "correlation_0",
                    "correlation_25",
                    "correlation_50",
                    "correlation_75",
                    "correlation_100"
                );
                break;
            case "ratios":
                var places = Drawn.Places(answer.Table("ratios").Length);
                figure.Plot.X.HasCategories(answer.Words("ratios", "group"));
                figure.Plot.HasDots(places, figure["ratios", "efficiency"]);
                figure.Plot.HasWhiskers([places[^1]], [answer["efficiency/lower"]], [answer["efficiency/upper"]]);
                break;
        }
    }

    public static void CheckWarp(Drawn figure)
    {
        var answer = figure.Answer;
        var (depths, caught, revised) = (figure["tows", "depth"], figure["tows", "catch"], figure["tows", "revised"]);
        switch (figure.Name)
        {
            case "catches":
                Assert.True(figure.Plot.HasDots(depths, caught)[0].IsHollow);
                figure.Plot.HasDots(depths, revised);
                figure.Plot.HasWhiskers(depths, caught, revised);
                break;
            case "offsets":
                figure.Plot.HasDots(figure.Given("depth", 1), figure.Given("offset", 1));
                figure.Plot.HasLine(
                    [0, figure.Given("depth", 1).Max()],
                    [0, figure.Given("depth", 1).Max() * answer["slope"]]
                );
                break;
            case "deepest":
                var counts = Drawn.Places(depths.Length + 1);
                foreach (var catches in new[] { caught, revised })
                {
                    var deepestFirst = depths.Zip(catches).OrderDescending().Select(tow => tow.Second).ToList();
                    var line = figure.Plot.HasLine(
                        counts,
                        counts.Select(count => deepestFirst.Take((int)count).Sum() / catches.Sum())
                    );
                    Assert.Equal(catches == caught, line.IsDashed);
                }

                break;
            case "models":
                // The efficiency falls to nothing where the offset is the largest, 5.55 m.
                var relative = figure["tows", "offset"][0] / depths[0] / 5.55;
                double Power(double depth, double theta) => 1 - Math.Pow(Math.Max(0, depth) * relative, theta);
                double Own(double depth) =>
                    answer.Model == "power" ? Power(depth, answer["theta"]) : 1 - (answer["effect"] * depth * relative);
                Assert.All([0.25, 0.5, 1, 2, 4], theta =>
                    figure.Plots[0].Calls(figure.Plots[0].HasCurve(depth => Power(depth, theta)), $"= {theta}")
                );
                Assert.True(figure.Plots[0].HasCurve(Own).IsDashed);
                Assert.True(figure.Plots[1].HasCurve(depth => 1 / Own(depth)).IsDashed);
                Assert.Equal(
                    1 / relative,
                    figure.Plots[0].X.ValueAt(figure.Plots[0].HasCurve(Own).Right),
                    0.02 / relative
                );
                break;
        }
    }

    public static void CheckAbundance(Drawn figure)
    {
        var answer = figure.Answer;
        switch (figure.Name)
        {
            case "sizes":
                var lengths = figure["sizes", "length"];
                figure.Plot.Calls(figure.Plot.HasBars(lengths, figure["sizes", "abundance"])[0], "");
                figure.Plot.Calls(figure.Plot.HasBars(lengths, figure["sizes", "uncorrected"])[0], "");
                figure.Plot.HasWhiskers(lengths, figure["sizes", "lower"], figure["sizes", "upper"]);
                break;
            case "strata":
                var strata = answer.Table("strata").OrderByDescending(row => row.Number("abundance")).ToList();
                var (places, totals, errors) = (
                    Drawn.Places(strata.Count),
                    strata.Numbers("abundance"),
                    strata.Numbers("se")
                );
                figure.Plot.X.HasCategories(strata.Select(row => row.GetProperty("stratum").ToString()));
                figure.Plot.HasBars(places, totals);
                figure.Plot.HasWhiskers(
                    places,
                    totals.Zip(errors, (total, error) => total - error),
                    totals.Zip(errors, (total, error) => total + error)
                );
                break;
            case "series":
                var years = Drawn.Places(answer.Table("series").Length);
                figure.Plot.X.HasCategories(answer.Words("series", "survey"));
                figure.Plot.Calls(figure.Plot.HasLine(years, figure["series", "uncalibrated"]), "without calibration");
                figure.Plot.HasDots(years, figure["series", "abundance"]);
                figure.Plot.HasWhiskers(years, figure["series", "lower"], figure["series", "upper"]);
                break;
            case "what-if":
                string[] amounts =
                [
                    .. new[] { answer.Holds("biomass") ? "biomass" : "abundance", "quota" }.Where(answer.Holds),
                ];
                var estimated =
                    answer["efficiency"] is var efficiency
                    && figure.Plots[0].Texts.Exists(text => text.Value == "Efficiency")
                        ? efficiency
                        : 1;
                Assert.Equal(amounts.Length, figure.Plots.Count);
                foreach (var (plot, amount) in figure.Plots.Zip(amounts))
                {
                    plot.HasDots([estimated], [answer[amount]]);
                    var line = plot.HasCurve(across => answer[amount] * estimated / across);
                    Assert.All(figure["scenarios", "factor"], factor =>
                        Assert.InRange(plot.X.PixelOf(factor * estimated), line.Left - 0.4, line.Right + 0.4)
                    );
                }

                break;
        }
    }

    private static void ByParameter(Drawn figure, params string[] landmarksOfAlpha)
    {
        Assert.Equal(Parameters.Length, figure.Plots.Count);
        foreach (var (plot, parameter) in figure.Plots.Zip(Parameters))
        {
            var (lengths, heights) = (
                figure["sensitivities", "length"],
                figure["sensitivities", $"{parameter}_{figure.Name}"]
            );
            plot.HasLine(lengths, heights);
            plot.Shows(lengths, heights);
        }

        Assert.All(landmarksOfAlpha, landmark => figure.Plots[1].HasUpright(figure.Answer[landmark]));
        figure.Plots[2].HasUpright(figure.Answer["L50"]);
    }
}
