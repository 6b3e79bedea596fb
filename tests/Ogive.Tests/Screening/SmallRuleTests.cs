using System.IO.Compression;
using System.Xml.Linq;
using Ogive.Comparison;
using Ogive.Counts;
using Ogive.Fleet;
using Ogive.Impact;
using Ogive.Screening;
using Ogive.Selectivity;
using Ogive.StaticGear;
using Ogive.Tests.Records;
using Ogive.Tests.Warnings;

namespace Ogive.Tests.Screening;

/// <summary>Small rules that decide a number or a warning, each held to hand arithmetic.</summary>
public class SmallRuleTests
{
    [Fact]
    public void A_hauls_slope_is_that_of_its_logistic_regression()
    {
        Haul haul = new("1", [new(20, [1000, 9000]), new(30, [1500, 500])]);

        var score = Assert.Single(HaulContrasts.Slopes([haul]));

        Near.Relative(Math.Log(27) / 10, score.Value, 1e-3);
        Near.Relative(((1 / 1000.0) + (1 / 9000.0) + (1 / 1500.0) + (1 / 500.0)) / 100, score.Variance, 1e-3);
    }

    /// <summary>At 60° north, a minute of longitude is half a mile.</summary>
    [Theory]
    [InlineData(1.9, true)]
    [InlineData(2.1, false)]
    public void Pings_east_of_each_other_are_within_a_mile_by_their_true_distance(double minutes, bool isWithin)
    {
        var west = default(PackedPing) with { Latitude = 60, Longitude = 0 };

        Assert.Equal(isWithin, GeoGrid.AreWithin(west, west with { Longitude = minutes / 60 }, miles: 1));
    }

    [Fact]
    public void A_workbook_gives_each_column_its_own_width()
    {
        using var space = new Workspace();
        space.RunOnExamples("covered cod-trap-covered.csv --out out");

        using var book = ZipFile.OpenRead(space.PathOf("out/result.xlsx"));
        using var sheet = book.GetEntry("xl/worksheets/sheet1.xml")!.Open();
        var columns = XElement.Load(sheet).Descendants().Where(each => each.Name.LocalName == "col").ToList();

        Assert.NotEmpty(columns);
        Assert.All(columns, (column, i) =>
            Assert.Equal((i + 1, i + 1), ((int)column.Attribute("min")!, (int)column.Attribute("max")!))
        );
    }

    [Fact]
    public void Unpaired_labels_vary_as_a_draw_without_replacement()
    {
        Haul Of(string name, int gear) => new(name, [new(20, [1 - gear, gear]), new(30, [1 - gear, gear])]);
        var sample = new Sample([Of("1", 0), Of("2", 0), Of("3", 0), Of("4", 1), Of("5", 1)], 2, mayBeUnpaired: true);

        Assert.All(new Relabelling(sample, 100).Variances(), variance => Assert.Equal(2 * 3 / 20.0, variance, 1e-12));
    }

    [Fact]
    public void A_species_that_some_hauls_lack_still_has_its_share()
    {
        const string Hauls = "haul,species,upper,lower\n1,cod,30,10\n2,cod,0,0\n3,cod,15,5\n1,ling,1,3\n2,ling,2,6\n";

        var run = Workspace.On(Hauls, "species");

        Assert.Contains("cod", run.First.Summary);
        Assert.Contains(run.First.Json.GetProperty("estimates").EnumerateObject(), each =>
            each.Name.Contains("cod", StringComparison.Ordinal) && each.Value.GetProperty("value").GetDouble() == 0.75
        );
        Assert.Equal(
            "upper",
            run.Json.GetProperty("inputs")[0].GetProperty("columns").GetProperty("compartment1").GetString()
        );
    }

    [Fact]
    public void An_ignored_option_is_named_though_one_group_failed()
    {
        var table =
            "site,length,codend,cover\n"
            + Inputs.Logistic(25).Split('\n', 2)[1].Each(row => $"A,{row}")
            + "B,20,1,0\nB,21,1,0\n";

        var run = Workspace.On(table, "covered --by site --length-weight 0.01,3");

        Assert.Equal(["ok", "failed"], run.Results.Select(each => each.Status));
        Assert.Contains(run.First.Codes, code =>
            run.First.Message(code).Contains("length-weight", StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData(15, false)]
    [InlineData(40, true)]
    public void Holts_method_warns_of_a_mesh_far_from_those_fished(int mesh, bool warns) =>
        Assert.Equal(
            warns,
            Workspace
                .Published($"gillnet sockeye-gillnets.csv --method holt --mesh {mesh}")
                .First.Codes.Contains("extrapolated")
        );

    [Fact]
    public void A_warp_with_no_measured_offset_is_left_out_and_named()
    {
        using var space = new Workspace();
        space.Write("tows.csv", Repository.Read("examples/simulated-warp-tows.csv"));
        space.Write("offsets.csv", "depth_m,offset_m\n100,1\n150,\n200,2\n300,3\n400,4.1\n");

        var answer = space.Run("warp tows.csv --theta 0.5 --offsets offsets.csv --json").First;

        Assert.Contains("offsets.csv", answer.Message("rows-skipped"));
    }

    [Fact]
    public void A_haul_with_a_tiny_catch_still_counts()
    {
        GradedCatch[] catches = [new("1", "A", 1, 0.2, 0), new("2", "A", 1, 5, 4), new("3", "A", 1, 6, 4)];

        Assert.Contains(GearValue.Compare(catches).Warnings, warning => warning.Code == "one-sided-hauls");
    }

    [Theory]
    [InlineData(12, true)]
    [InlineData(13, false)]
    public void A_remedy_lists_at_most_a_dozen_hauls(int hauls, bool hasValue) =>
        Assert.Equal(
            hasValue,
            Remedy.Exclude([.. Enumerable.Range(1, hauls).Select(haul => $"{haul}")]).Value is not null
        );

    [Fact]
    public void Rows_of_one_size_are_added_up_with_their_raising()
    {
        ExposedClass[] rows = [new(30, 1, 0.25), new(30, 2, 0.5), new(40, 1, 4)];

        var merged = ExposedClass.Pool(rows);

        Assert.Equal([(30, 3, 0.75), (40, 1, 4.0)], merged.Select(each => (each.Size, each.Caught, each.Population)));
    }

    /// <summary>Pots are a unit of effort only where the gears had different numbers of them.</summary>
    [Theory]
    [InlineData(2, false)]
    [InlineData(4, true)]
    public void More_pots_in_one_gear_are_noticed(int testPots, bool warns)
    {
        var rows =
            from set in Enumerable.Range(1, 6)
            from gear in (string[])["test", "control"]
            from pot in Enumerable.Range(1, gear == "test" ? testPots : 2)
            from length in (int[])[20, 25, 30]
            select $"{set},{gear},{gear[0]}{pot},{length},{5 + ((set * length) + pot) % 4}\n";

        var answer = Workspace
            .On("set,gear,pot,length,count\n" + string.Concat(rows), "compare --bootstrap 0 --sum-repeats")
            .First;

        Assert.Equal(warns, answer.Codes.Any(code => answer.Message(code).Contains("pot", StringComparison.Ordinal)));
    }
}
