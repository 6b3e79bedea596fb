namespace Ogive.Tests.StaticGear;

public class GillnetTests
{
    private const string Sockeye = "gillnet sockeye-gillnets.csv";

    [Theory]
    [InlineData("--curve normal-location", 54.60008, 862.9241)]
    [InlineData("--curve normal-location --power mesh", 54.97411, 883.6023)]
    [InlineData("", 55.28228, 772.7613)]
    [InlineData("--curve gamma", 55.03343, 719.2917)]
    [InlineData("--curve bi-normal", 54.32302, 549.9588)]
    [InlineData("--curve bi-lognormal", 54.37376, 543.9501)]
    [InlineData("--curve all", 54.11593, 542.3987)]
    public void The_sockeye_fits_match_R(string options, double mode, double deviance) =>
        Workspace.Published($"{Sockeye} {options}").First.Has(2e-4, ("mode", mode), ("deviance", deviance));

    [Fact]
    public void Efforts_match_a_Poisson_regression_in_R() =>
        Workspace
            .Published("gillnet herring-gillnets.csv --curve normal-location --efforts 1,1.5,1.67,1.83,2")
            .First.Has(1e-6, ("mode", 30.7437711), ("sd", 4.7911446), ("deviance", 154.1282991));

    [Fact]
    public void Holts_method_reproduces_tables_7_16_and_7_17_of_the_manual()
    {
        var holt = Workspace.Published($"{Sockeye} --method holt --mesh 15 --at 60.41616").First;
        holt.Has(1e-5, ("k", 4.027744), ("sd", 4.574005), ("mesh_mode", 60.41616), ("retention@60.41616", 1));
        Assert.Equal([54.37, 56.39, 59.61, 62.03, 64.04, 66.86, 71.69, 76.53], Rounded(holt.Column("meshes", "mode")));
        Assert.Equal([-7.88, -12.32, -5.96, -7.63, -14.26, -16.83, -6.77], Rounded(holt.Column("pairs", "intercept")));
        Assert.Equal(
            [118.78, 119.57, 124.71, 132.16, 126.92, 136.42, 137.24],
            Rounded(holt.Column("pairs", "sum_of_modes"))
        );
        Assert.Equal([3.90, 3.95, 5.03, 4.18, 3.54, 4.43, 7.00], Rounded(holt.Column("pairs", "sd")));
    }

    [Fact]
    public void Overdispersion_widens_errors_by_Pearsons_statistic()
    {
        var plain = Workspace.Published(Sockeye).First;
        Workspace
            .Published($"{Sockeye} --overdispersion")
            .First.Has(1e-6, ("mode/se", plain["mode/se"] * Math.Sqrt(plain["pooled_pearson"] / plain["pooled_df"])));
    }

    [Fact]
    public void Replicate_sets_are_bootstrapped_and_the_interval_holds_the_truth()
    {
        const string Sets = "gillnet simulated-gillnet-sets.csv --curve lognormal --bootstrap";
        var (resampled, plain) = (Workspace.Published($"{Sets} 100").First, Workspace.Published($"{Sets} 0").First);
        Assert.InRange(25, resampled["mode/lower"], resampled["mode/upper"]);
        Assert.True(resampled["mode/se"] > 2 * plain["mode/se"]);
    }

    [Fact]
    public void A_mesh_that_was_not_fished_gets_the_curve_of_its_ratio()
    {
        var fit = Workspace.Published($"{Sockeye} --mesh 27 --at 100").First;
        fit.Has(
            1e-6,
            ("mesh_mode", 2 * fit["mode"]),
            ("mesh_sd", 2 * fit["sd"]),
            ("retention@100", Math.Exp(-Math.Pow((50 - fit["mode"]) / fit["sd"], 2) / 2))
        );
        Assert.Contains("27", fit.Message("extrapolated"));
    }

    [Fact]
    public void Exact_catches_from_a_flat_population_are_corrected_to_a_flat_one_with_efforts_and_missing_meshes()
    {
        static string Cell(int length, double mesh, double effort) =>
            FormattableString.Invariant(
                $"{1000 * effort * Math.Exp(-Math.Pow(((length * 50 / mesh) - 25) / 3, 2) / 2)}"
            );
        var first = Enumerable.Range(22, 18).Select(l => $"{l},{Cell(l, 50, 1)},{Cell(l, 60, 3)},NA\n");
        var second = Enumerable.Range(22, 18).Select(l => $"{l},NA,{Cell(l, 60, 3)},{Cell(l, 70, 2)}\n");
        var fit = Workspace
            .On("length,50,60,70\n" + string.Concat(first.Concat(second)), "gillnet --efforts 1,3,2")
            .First;

        fit.Has(1e-6, ("mode", 25), ("sd", 3));
        var corrected = fit.Column("corrected", "corrected");
        Assert.All(corrected, number => Near.Relative(corrected[0], number, 1e-6));
    }

    [Fact]
    public void Type_B_curves_have_equal_heights_or_equal_areas()
    {
        var heights = Workspace.Published(Sockeye).First.Column("type_b", "observed");
        Assert.Equal(11.0 / 52, heights[1], 1e-6);
        Assert.All(heights.Chunk(8), curve => Assert.Equal(1, curve.Max()));
        var areas = Workspace.Published($"{Sockeye} --type-b areas").First.Column("type_b", "observed");
        Assert.Equal(52 / ((0.5 * 31.5) + (0.8 * 6) + 0.6 + (0.5 * 0.5)), areas[0], 1e-6);
    }

    private static IEnumerable<double> Rounded(double[] values) => values.Select(value => Math.Round(value, 2));
}
