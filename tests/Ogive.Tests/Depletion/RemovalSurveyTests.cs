using System.Text.Json;
using Ogive.Tests.Outputs;

namespace Ogive.Tests.Depletion;

/// <summary>Made-up surveys of several sites, in the layouts that field crews use.</summary>
public class RemovalSurveyTests
{
    private const string Removal = "depletion --method removal";

    /// <summary>
    /// Site B had two passes in 2020. Eel were missed in a first pass and in a last, and never seen at B.
    /// </summary>
    private static readonly (string Site, int Year, string Species, int[] Catches)[] Survey =
    [
        ("A", 2020, "eel", [0, 6, 1]),
        ("A", 2020, "trout", [38, 26, 12]),
        ("A", 2021, "eel", [7, 2, 0]),
        ("A", 2021, "trout", [72, 56, 46]),
        ("B", 2020, "trout", [79, 28]),
    ];

    private static IEnumerable<(string Stock, string Species, int Pass, int Caught)> Passes =>
        from stock in Survey
        from pass in stock.Catches.Index()
        select (
            $"Avon,{stock.Site},{stock.Year},{(stock.Site == "A" ? 0.02 : 0.05):0.00}",
            stock.Species,
            pass.Index + 1,
            pass.Item
        );

    public static TheoryData<string> Layouts =>
        ["a row a pass", "no rows for zeros", "a row a fish", "a column a pass", "size classes"];

    [Theory]
    [MemberData(nameof(Layouts))]
    public void Every_layout_gives_the_same_table(string layout)
    {
        var run = Workspace.On(Written(layout), $"{Removal} --by site,year,species");

        var (survey, sites) = (run.First, run.First.Table("sites"));
        Assert.Equal(
            Survey.Select(stock => $"{stock.Site} {stock.Year} {stock.Species}"),
            sites.Select(row => Cells(row, "site", "year", "species"))
        );
        Assert.Equal(Survey.Select(stock => (double)stock.Catches.Length), survey.Column("sites", "passes"));
        Assert.Equal([92.2, 9, 339.2, 120.2], survey.Column("sites", "N0")[1..].Select(stock => Math.Round(stock, 1)));
        Assert.Equal(
            [0.461, 0.045, 1.696, 0.240],
            survey.Column("sites", "density")[1..].Select(each => Math.Round(each, 3))
        );
        Assert.Equal("site=A,year=2020,species=trout", run.Results[2].Label);
        Assert.Equal([38, 26, 12], run.Results[2].Column("fitted", "observed"));
        Assert.Equal(Survey.Sum(stock => stock.Catches.Sum()), survey["total_catch"]);
        Assert.DoesNotContain("empty-passes", survey.Codes);
    }

    [Theory]
    [MemberData(nameof(Layouts))]
    public void Sites_and_years_are_found_unasked_and_a_site_without_the_species_is_listed(string layout)
    {
        var survey = Assert.Single(Workspace.On(Written(layout), $"{Removal} --where species=eel").Results);

        Assert.Equal(
            ["A 2020 3 7", "A 2021 3 9", "B 2020 2 0"],
            survey.Table("sites").Select(row => Cells(row, "site", "year", "passes", "catch"))
        );
        Assert.StartsWith("B / 2020: Nothing was caught", survey.Message("no-fish"));
    }

    [Theory]
    [InlineData("count", Removal)]
    [InlineData("plus_count", Removal)]
    [InlineData("extra", Removal + " --catch extra")]
    [InlineData("plus_count", "depletion --method leslie")]
    public void Plus_counts_are_added_to_the_fish_that_were_measured(string header, string command)
    {
        var rows =
            from pass in ((int Number, int Measured, int Plus)[])[(1, 20, 52), (2, 20, 16), (3, 17, 0)]
            from row in Enumerable.Range(0, pass.Measured).Select(fish => $"{80 + fish},").Append($",{pass.Plus}")
            select $"{pass.Number},{row}\n";

        var counted = Workspace.On($"pass,length_mm,{header}\n{string.Concat(rows)}", command).First;

        Assert.Equal(
            Workspace.On("pass,catch\n1,72\n2,36\n3,17\n", command.Split(" --catch")[0]).First["N0"],
            counted["N0"]
        );
        Assert.DoesNotContain("counts-unused", counted.Codes);
    }

    [Theory]
    [InlineData(Removal)]
    [InlineData("depletion --method leslie")]
    public void A_pass_whose_only_row_is_a_plus_count_of_one_caught_one(string command)
    {
        var measured = Enumerable.Range(0, 12).Select(fish => $"{(fish < 8 ? 1 : 2)},{80 + fish},\n");
        var counted = Workspace.On($"pass,length_mm,plus_count\n{string.Concat(measured)}1,,9\n3,,1\n", command);

        Assert.Equal(Workspace.On("pass,catch\n1,17\n2,4\n3,1\n", command).First["N0"], counted.First["N0"]);
    }

    [Fact]
    public void The_example_is_one_table_whose_rows_are_each_sites_own_result()
    {
        var run = Workspace.Published("depletion removals.csv --method removal --by site");

        var (survey, own) = (run.First, run.Results[1..]);
        Assert.Equal("There is an estimate for 8 of the 9 stocks, and it is weak for 2 of them.", survey.Summary);
        Assert.Equal(("ok", 0), (survey.Status, run.Exit));
        Assert.Equal(
            own.Select(each => $"{each.Label[5..]} {each.Status} {string.Join(' ', each.Codes)}"),
            survey.Table("sites").Select(row => Cells(row, "site", "status", "warnings"))
        );
        foreach (
            var (column, name) in ((string, string)[])
                [
                    ("N0", "N0"),
                    ("se", "N0/se"),
                    ("lower", "N0/lower"),
                    ("upper", "N0/upper"),
                    ("capture_probability", "capture_probability"),
                ]
        )
        {
            Assert.Equal(
                own.Select(each => each.Status == "failed" ? double.NaN : each[name]),
                survey.Column("sites", column)
            );
        }

        Assert.All(survey.Headers("site_summary"), column =>
            Assert.Equal(
                survey.Table("sites").Select(row => Cells(row, column)),
                survey.Table("site_summary").Select(row => Cells(row, column))
            )
        );
        Assert.Contains("At 2 sites: cowx2, cowxB. For cowx2: The fall", survey.Message("no-depletion"));
        Assert.Equal([survey], run.Results.Where(each => each.Json.TryGetProperty("account", out _)), (a, b) =>
            a.Label == b.Label
        );
    }

    [Fact]
    public void A_fault_at_one_site_does_not_stop_the_rest()
    {
        const string Table = """
            site,pass,catch,area
            blank,1,40,9
            blank,2,NA,9
            blank,3,5,9
            cut short,1,79,
            cut short,2,28,
            cut short,3,,
            twice,1,30,9
            twice,1,30,9
            two areas,1,30,9
            two areas,2,3,8
            weighed,1,7.5,9
            weighed,2,1,9
            """;

        var run = Workspace.On(Table, $"{Removal} --by site");

        Assert.Equal(["ok", "failed", "ok", "failed", "failed", "failed"], run.Results.Select(each => each.Status));
        run.Results[2].Has(1e-6, ("N0", 120.24097), ("passes", 2));
        string[] faults =
        [
            "row 3, column “catch”: the catch of this pass is missing",
            "row 9, column “pass”: period 1 comes twice",
            "row 11, column “area”: a site needs one area",
            "row 12, column “catch”: 7.5 is not a whole number",
        ];
        Assert.All(faults.Zip(run.Results.Where(each => each.Status == "failed")), each =>
            Assert.Contains(each.First, each.Second.Message("unusable-passes"))
        );
    }

    [Fact]
    public void A_survey_with_no_estimate_fails() =>
        Assert.Equal(1, Workspace.On("site,pass,catch\nA,1,1\nA,2,9\nB,1,2\nB,2,9\n", Removal).Exit);

    [Theory]
    [InlineData(
        "",
        "",
        "2 3 2",
        "At 2 sites: A, C. For A: Here the animals end with pass 2, and elsewhere in the file with pass 3."
    )]
    [InlineData("--passes 3", "", "3 3 3", "")]
    [InlineData("", "n_passes", "3 3 2", "")]
    public void An_empty_last_pass_is_asked_about_unless_the_number_made_is_given(
        string options,
        string header,
        string passes,
        string warning
    )
    {
        var fish =
            from site in ((string Name, int Made, int[] Catches)[])
                [("A", 3, [9, 4]), ("B", 3, [9, 4, 1]), ("C", 2, [8, 4])]
            from pass in site.Catches.Index()
            from length in Enumerable.Range(90, pass.Item)
            select $"{site.Name},{pass.Index + 1},{length},{(header.Length > 0 ? site.Made : null)}\n";

        var survey = Workspace.On($"site,pass,length,{header}\n{string.Concat(fish)}", $"{Removal} {options}").First;

        Assert.Equal(passes, string.Join(' ', survey.Column("sites", "passes")));
        Assert.StartsWith(warning, survey.Message("empty-passes"));
        Assert.Equal(warning.Length > 0, survey.Codes.Contains("empty-passes"));
    }

    [Theory]
    [InlineData("site,pass,catch\nA,1,79\nA,2,28\nB,3,79\nB,4,28\nC,5,79\nC,6,28\n")] // Numbers that run on.
    [InlineData("site,catch\nA,79\nB,79\nA,28\nB,28\n")] // No column of passes.
    [InlineData("site,date,pass,catch\nA,2024-06-01,1,79\nA,2024-06-02,2,28\nB,2024-06-02,1,79\nB,2024-06-03,2,28\n")]
    [InlineData("site,date,pass,catch\nA,2024-06-01,1,79\nA,2024-06-01,2,28\nA,2024-09-01,2,28\nA,2024-09-01,1,79\n")]
    [InlineData("site,year,day,catch\nA,2023,1,79\nA,2023,2,28\nA,2024,1,79\nA,2024,2,28\n")]
    [InlineData("area,pass,catch,stream_temp\nnorth,1,79,11\nnorth,2,28,12\nsouth,1,79,13\nsouth,2,28,14\n")]
    [InlineData("tronçon;passage;captures\nA;premier;79\nA;deuxième;28\nB;deuxième;28\nB;premier;79\n")]
    [InlineData("site,pass1,pass2,pass3,sec1,sec2,sec3\nA,79,28,,600,590,\nB,79,28,0,300,300,0\n")]
    public void Each_of_these_has_sites_that_caught_79_and_then_28(string table)
    {
        var survey = Workspace.On(table, Removal).First;

        Assert.All(survey.Column("sites", "N0"), stock => Near.Relative(120.24097, stock, 1e-6));
        Assert.True(survey["stocks"] > 1);
        Assert.Empty(survey.Codes);
    }

    [Fact]
    public void Each_sites_own_area_gives_its_efficiency()
    {
        var survey = Workspace
            .On("site,area,pass1,pass2\nA,100,79,28\nB,125,79,28\n", $"{Removal} --swept-area 100m2 --tows systematic")
            .First;

        Assert.Equal([0.6626, 0.8283], survey.Column("sites", "efficiency").Select(each => Math.Round(each, 4)));
    }

    [Fact]
    public void A_column_of_sites_cannot_take_the_name_of_one_of_the_tables_own()
    {
        var row = Workspace
            .On("status,pass1,pass2\nA,79,28\nB,79,28\n", $"{Removal} --site status")
            .First.Table("sites")[0];

        Assert.Equal("A ok", Cells(row, "status_1", "status"));
    }

    [Theory]
    [InlineData("pass,catch,effort\n1,40,1\n2,9,2\n", "", "unequal efforts (1, 2)", "--method poisson; --effort none")]
    [InlineData("pass,weight\n1,40\n2,9\n", "", "“weight” holds weights", "--method leslie")]
    [InlineData("pass,catch\n1,40.5\n2,9\n", "", "row 2, column “catch”", "not a whole number")]
    [InlineData("pass1,pass2,pass3\n40,,9\n", "", "row 2, column “pass2”", "is missing")]
    [InlineData("pass,catch\n1,40\n2,9\n3,1\n", "--passes 2", "row 4", "only 2")]
    [InlineData("catch\n40\n9\n", "--passes 3", "--period")]
    [InlineData("id,pass1,pass2\na,40,9\nb,30,8\n", "", "“id”", "--site")]
    [InlineData("site,pass,catch\nA,1,40\n,2,9\nB,1,30\nB,2,8\n", "", "row 3", "the site is missing")]
    [InlineData("pass,catch,area (acres)\n1,40,2\n2,9,2\n", "", "area (acres)", "--site-area none")]
    [InlineData("pass,catch\n1,40\n2,9\n", "--swept-area 9m2", "--area")]
    [InlineData("date,pass,catch\n2024-06-01,1,9\n2024-06-02,2,4\n2024-09-01,1,9\n2024-09-02,2,4\n", "", "“date”")]
    public void Bad_input_is_refused_with_its_remedy(string table, string options, params string[] words) =>
        Workspace.On(table, $"{Removal} {options}").IsRefused(words);

    private static string Cells(JsonElement row, params string[] names) =>
        string.Join(' ', names.Select(name => row.GetProperty(name)));

    private static string Written(string layout)
    {
        var (header, rows) = layout switch
        {
            "a row a pass" => (
                "pass,catch",
                Passes.Select(each => $"{each.Stock},{each.Species},{each.Pass},{each.Caught}")
            ),
            "no rows for zeros" => (
                "run,count",
                Passes
                    .Where(each => each.Caught > 0)
                    .Reverse()
                    .Select(each => $"{each.Stock},{each.Species},{each.Pass},{each.Caught}")
            ),
            "a row a fish" => (
                "pass,length_mm",
                Passes.SelectMany(each =>
                    Enumerable
                        .Range(0, each.Caught)
                        .Select(fish => $"{each.Stock},{each.Species},{each.Pass},{80 + (fish * 7 % 23)}")
                )
            ),
            "size classes" => (
                "pass,size,n",
                Passes.SelectMany(
                    each => new[] { $"small,{each.Caught / 2}", $"large,{each.Caught - (each.Caught / 2)}" },
                    (each, part) => $"{each.Stock},{each.Species},{each.Pass},{part}"
                )
            ),
            _ => (
                "pass1,pass2,pass3",
                Passes.GroupBy(
                    each => $"{each.Stock},{each.Species}",
                    (stock, own) =>
                        $"{stock},{string.Join(',', own.Select(each => each.Caught > 0 ? $"{each.Caught}" : ""))}"
                )
            ),
        };
        return $"river,site,year,area (ha),species,{header}\n{string.Join('\n', rows)}\n";
    }
}
