namespace Ogive.Tests.Efficiency;

/// <summary>
/// Tows sweep a tenth of the ground and catch all in their path, so a stock is ten times the mean catch.
/// </summary>
public class CalibrationTests
{
    public const string Stock = "abundance data.csv --survey-area 10km2 --efficiency 1";

    /// <summary>Each year's tows are alike, so all of the error is the ratio's.</summary>
    public const string Years =
        "year,vessel,tow,area_km2,length_cm,catch\n"
        + "2001,Alba,1,1,10,4\n2001,Alba,1,1,30,6\n2001,Alba,2,1,10,4\n2001,Alba,2,1,30,6\n"
        + "2002,Alba,3,1,20,10\n2002,Alba,4,1,20,10\n"
        + "2003,Brem,5,1,20,30\n2003,Brem,6,1,20,30\n";

    /// <summary>The ratio is 4 at 10 cm and 1 at 30. The two err apart, by 0.3 and 0.1 on the log scale.</summary>
    public const string Saved = """
        {"schema":1,"analysis":"compare","inputs":[{"columns":{"test":"a","control":"b"}}],"results":[{
        "label":"all","status":"ok","unit":"cm","level":0.95,"warnings":[],
        "estimates":{"catch_ratio":{"value":3,"se":0.6}},"statistics":{"no_length_effect_p_value":0.01},
        "tables":{"ratio":[{"length":10,"ratio":4},{"length":30,"ratio":1}],
        "ratio_errors":[{"part_1":0.3,"part_2":0},{"part_1":0,"part_2":0.1}]}}]}
        """;

    private const string ByYear = "--calibration saved.json --old-gear vessel=Alba --by year";
    private const double Z = 1.959963985;

    [Fact]
    public void A_ratio_by_length_raises_the_old_tows_and_brings_its_error()
    {
        var (first, second, third) = Run(ByYear).Results is [_, var a, var b, var c]
            ? (a, b, c)
            : throw new InvalidOperationException();

        // 160 small and 60 large animals; then 200 at 20 cm, halfway on the log scale.
        var error = double.Hypot(160 * 0.3, 60 * 0.1);
        first.Has(
            1e-9,
            ("abundance", 220),
            ("abundance/se", error),
            ("abundance/upper", 220 * Math.Exp(Z * error / 220))
        );
        first.Has(
            1e-9,
            ("uncalibrated", 100),
            ("calibration_factor", 2.2),
            ("calibration_variance_share", 1),
            ("caught", 20),
            ("old_gear_tows", 2)
        );
        second.Has(1e-9, ("abundance", 200), ("abundance/se", 200 * double.Hypot(0.15, 0.05)));
        third.Has(1e-9, ("abundance", 300));
        Assert.Equal([4, 1], first.Column("sizes", "calibration").Select(ratio => Math.Round(ratio, 9)));
        Assert.Equal(160 * 0.3, first.Column("sizes", "se")[0], 1e-9);
        Assert.Contains("(vessel=Alba) were multiplied by the ratio “a” ÷ “b” at each length.", first.Summary);
        Assert.DoesNotContain("old gear", third.Summary);
    }

    [Fact]
    public void The_years_share_one_error()
    {
        var series = Run(ByYear).First;

        Assert.Equal(("series", "calibrated-series"), (series.Label, series.Model));
        Assert.Equal([100, 100, 300], series.Column("series", "uncalibrated"));
        Assert.Equal([220, 200, 300], series.Column("series", "abundance").Select(stock => Math.Round(stock, 9)));
        Assert.Equal(
            ((48 * 30) + (6 * 10)) / 220.0 / 200,
            series.Column("calibration_covariance", "covariance")[1],
            1e-12
        );
        Assert.Equal(0, series.Column("series", "calibration_cv")[2]);
        series.Has(1e-9, ("change", 300 / 210.0), ("uncalibrated_change", 3));
    }

    [Fact]
    public void The_change_carries_the_ratio_s_error_whole_however_many_years_there_are()
    {
        var table =
            "year,tow,area_km2,catch\n"
            + string.Concat(
                from year in Enumerable.Range(2001, 9)
                from tow in Enumerable.Range(1, 2)
                select FormattableString.Invariant($"{year},{year}{tow},1,{1000 + (0.001 * tow)}\n")
            );

        var series = Run("--calibration 2 --calibration-se 0.4 --old-gear year=:2008 --by year", table).First;

        series.Has(
            1e-6,
            ("change", 0.5),
            ("change/se", 0.1),
            ("change/lower", 0.5 * Math.Exp(-Z * 0.2)),
            ("change/upper", 0.5 * Math.Exp(Z * 0.2)),
            ("old_gear_surveys", 8)
        );
        Assert.Contains(
            "is 0.50 (95% interval 0.34 to 0.74). Without calibration it would seem to be 1.0",
            series.Summary
        );
    }

    [Fact]
    public void Only_the_old_gear_s_part_of_a_survey_errs_with_the_ratio()
    {
        var table = "vessel,tow,area_km2,catch\nAlba,1,1,10\nBrem,2,1,20\n";

        var stock = Run("--calibration 2 --calibration-se 0.4 --old-gear vessel=Alba", table).First;

        stock.Has(
            1e-9,
            ("abundance", 200),
            ("abundance/se", 20),
            ("abundance/upper", 100 + (100 * Math.Exp(Z * 0.2))),
            ("uncalibrated", 150)
        );
    }

    [Theory]
    [InlineData("--old-is test", "a", 70)]
    [InlineData("", "ship=Alba", 70)]
    [InlineData("", "n_old", 70)]
    [InlineData("--old-is control", "Alba", 220)]
    [InlineData("--calibrate in-all", "a", 300)]
    public void The_ratio_runs_from_the_old_gear_to_the_new(string options, string test, double stock) =>
        Run($"{ByYear} {options}", saved: Saved.Replace("\"a\"", $"\"{test}\""))
            .Results[1]
            .Has(1e-9, ("abundance", stock));

    [Fact]
    public void Lengths_in_another_unit_are_converted() =>
        Run(ByYear, Years.Replace("_cm", "_mm").Replace(",1,10,", ",1,100,").Replace(",1,30,", ",1,300,"))
            .Results[1]
            .Has(1e-9, ("abundance", 220));

    [Fact]
    public void Beyond_its_lengths_the_ratio_is_held_and_the_stock_is_weak()
    {
        var results = Run(ByYear, Years.Replace(",1,30,", ",1,45,")).Results;

        results[1].Has(1e-9, ("abundance", 220));
        Assert.StartsWith(
            "27.3% of the stock comes from the old gear’s catch outside the lengths on which the ratio was "
                + "measured (10 to 30).",
            results[1].Message("beyond-calibration")
        );
        Assert.Equal(["weak", "weak", "ok", "ok"], results.Select(result => result.Status));
    }

    [Fact]
    public void A_result_saved_without_parts_errs_as_one()
    {
        var old = Saved
            .Replace("ratio_errors", "other")
            .Replace("\"ratio\":4", "\"ratio\":4,\"lower\":2,\"upper\":8")
            .Replace("\"ratio\":1", "\"ratio\":1,\"lower\":0.5,\"upper\":2");

        Run(ByYear, saved: old).Results[1].Has(1e-9, ("abundance/lower", 110), ("abundance/upper", 440));
    }

    [Fact]
    public void Each_species_takes_its_own_ratio_and_has_its_own_series()
    {
        using var space = new Workspace();
        space.Write("pairs.csv", "haul,species,test,control\n1,cod,20,11\n2,cod,40,19\n1,dab,30,9\n2,dab,60,21\n");
        space.Write("saved.json", space.Run("compare pairs.csv --by species --json").Output);
        space.Write(
            "data.csv",
            "year,tow,area_km2,species,catch\n1,1,1,cod,4\n1,2,1,dab,6\n2,3,1,cod,8\n2,4,1,dab,6\n"
        );

        var results = space.Run($"{Stock} --calibration saved.json --old-gear year=1 --by species,year --json").Results;

        Assert.Equal(["species=cod, series", "species=dab, series"], results.Take(2).Select(result => result.Label));
        results[0].Has(1e-9, ("change", 1));
        results[1].Has(1e-9, ("change", 1.0 / 3));
        space
            .Run($"{Stock} --calibration saved.json --old-gear year=1 --by year")
            .IsRefused("--calibration-group", "species=cod");
    }

    [Theory]
    [InlineData("--calibration 2", "--old-gear")]
    [InlineData("--old-gear vessel=Alba", "needs a ratio")]
    [InlineData("--calibration 2 --old-gear vessel=Albatros", "Alba, Brem")]
    [InlineData("--calibration 2 --old-gear year=1990:1999", "nothing to calibrate")]
    [InlineData("--calibration 2 --old-gear length_cm=10", "row 3")]
    [InlineData("--calibration data.csv --old-gear all", "holds no catch ratio")]
    [InlineData("--calibration 0 --old-gear all", "--calibration")]
    public void A_calibration_that_cannot_be_applied_is_refused(string options, string words) =>
        Run(options).IsRefused(words);

    [Theory]
    [InlineData("\"ok\"", "\"failed\"", "failed, so it has no ratio")]
    [InlineData("\"ratio\":4", "\"ratio\":-4", "holds no catch ratio")]
    [InlineData("\"length\":30", "\"length\":5", "holds no catch ratio")]
    [InlineData("\"all\"", "\"year=1990\"", "--calibration-group")]
    public void A_saved_result_that_is_unfit_is_refused(string sound, string unfit, string words) =>
        Run(ByYear, saved: Saved.Replace(sound, unfit)).IsRefused("saved.json", words);

    [Fact]
    public void People_see_no_column_of_biomass_without_weights()
    {
        using var space = new Workspace();
        space.Write("data.csv", Years);

        var stock = space.Run($"{Stock} --report report.html --json").First;

        Assert.All(stock.Column("sizes", "biomass"), cell => Assert.Equal(double.NaN, cell));
        Assert.DoesNotContain("Biomass", space.Read("report.html"));
    }

    private static Run Run(string options, string table = Years, string saved = Saved)
    {
        using var space = new Workspace();
        space.Write("data.csv", table);
        space.Write("saved.json", saved);
        return space.Run($"{Stock} {options} --json");
    }
}
