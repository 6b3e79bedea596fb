using Ogive.Selectivity;
using Ogive.Tests.Warnings;

namespace Ogive.Tests.Sequence;

/// <summary>The figures called R's come from tests/reference/sequence.R.</summary>
public class IndicatorTests
{
    private const string Escape = "grid simulated-grid.csv --bootstrap 0 --min-size 44";

    /// <summary>Two classes, which any two-parameter curve fits exactly: it keeps 20% at 20, and 75% at 30.</summary>
    private const string Exact = "length_cm,codend,cover\n20,40,160\n30,75,25\n25,1e-9,1e-9\n";

    [Fact]
    public void On_the_trials_own_fish_they_agree_with_R()
    {
        var answer = Workspace.Published($"{Escape} --length-weight 0.01,3 --length-unit cm").First;

        answer.Has(
            1e-5,
            ("kept_below", 6.686039),
            ("kept_above", 73.21195),
            ("undersized", 0.06002326),
            ("kept_below_weight", 8.721518),
            ("kept_above_weight", 84.04364),
            ("undersized_weight", 0.01651692)
        );
        Assert.Matches(
            @"^The gear keeps 6\.7% \(.*?\) of the fish under 44 cm, and 73\.2% \(.*?\) "
                + @"of the legal ones\. Undersized fish are 6% ",
            answer.Summary
        );
    }

    [Fact]
    public void On_a_given_population_they_agree_with_R() =>
        Workspace
            .Published($"{Escape} --population simulated-population.csv")
            .First.Has(1e-5, ("kept_below", 5.933376), ("kept_above", 64.36801), ("undersized", 0.1568683));

    /// <summary>The hauls share one curve, so only the sizes that they met can vary.</summary>
    [Fact]
    public void Over_hauls_the_undersized_share_has_the_error_of_a_jackknifed_ratio()
    {
        (int Small, int Legal)[] kept = [(40, 75), (80, 75), (40, 150)];
        var rows = kept.Select(
            (haul, i) =>
                $"{i},20,{haul.Small},{4 * haul.Small}\n{i},30,{haul.Legal},{haul.Legal / 3}\n{i},25,1e-9,1e-9\n"
        );
        var squares = kept.Sum(haul =>
            Math.Pow(((160.0 - haul.Small) / (460 - haul.Small - haul.Legal)) - (160 / 460.0), 2)
        );

        var answer = Workspace.On($"haul,length_cm,codend,cover\n{string.Concat(rows)}", "covered --min-size 28").First;

        answer.Has(1e-4, ("undersized", 160 / 460.0), ("undersized/se", Math.Sqrt(squares * 2 / 3)));
    }

    /// <summary>With a class on each side, every indicator is a binomial share of some of the fish.</summary>
    [Fact]
    public void Their_errors_are_binomial_where_the_curve_adds_nothing() =>
        Workspace
            .On(Exact, "covered --min-size 28")
            .First.Has(
                1e-4,
                ("kept_below", 20),
                ("kept_below/se", 100 * Math.Sqrt(0.2 * 0.8 / 200)),
                ("kept_above/se", 100 * Math.Sqrt(0.75 * 0.25 / 100)),
                ("undersized", 40.0 / 115),
                ("undersized/se", Math.Sqrt(40.0 * 75 / 115 / 115 / 115))
            );

    [Fact]
    public void A_class_whose_middle_is_the_minimum_size_is_legal() =>
        Workspace.On(Exact, "covered --min-size 30").First.Has(1e-6, ("kept_above", 75));

    /// <summary>
    /// One curve meets small fish in some hauls and large in others, so only the population is in doubt.
    /// </summary>
    [Theory]
    [InlineData("")]
    [InlineData("--intervals jackknife")]
    [InlineData("--method mixed")]
    [InlineData("--method fryer")]
    public void The_variation_of_the_population_between_hauls_is_carried(string options)
    {
        var small = Inputs.Classes("codend,cover", "900 900 90 90", "8100 2700 90 30");
        var large = Inputs.Classes("codend,cover", "90 90 900 900", "810 270 900 300");
        var hauls = Inputs.Hauls(small, large, small, large, small, large, small, large);

        var answer = Workspace.On(hauls, $"covered --min-size 22 {options}").First;

        // The ratio estimator over eight hauls of two kinds, whose undersized shares are 10/11 and 1/11.
        answer.Has(0.03, ("undersized", 0.5));
        Assert.InRange(answer["undersized/se"], 0.13, 0.17);
        Assert.InRange(answer["kept_below/se"], 0, 1);
    }

    [Theory]
    [InlineData("length,number\n20,300\n30,100\n")]
    [InlineData("Longueur (mm);Effectif\n200;300\n300;100\nTotal;400\n")]
    [InlineData("20,3\n30,1\n")]
    [InlineData("size,Q1\n19-21,30\n29-31,10\n")]
    [InlineData("length\n20\n20\n30\n20\n")]
    [InlineData("year,length,weight_kg,abundance\n2020,20,5,100\n2021,20,9,200\n2021,30,7,100\n2021,25,0,\n")]
    public void A_population_is_read_however_it_is_laid_out(string population) =>
        With(population, Exact).First.Has(1e-6, ("undersized", 60 / (60 + 75.0)));

    [Fact]
    public void A_population_of_several_species_gives_each_group_its_own()
    {
        var trial =
            "species,length,codend,cover\ncod,20,40,160\ncod,30,75,25\ncod,25,1e-9,1e-9\n"
            + "hake,20,40,160\nhake,30,75,25\nhake,25,1e-9,1e-9\n";
        var population = "species,length,n\nCOD,20,300\nCOD,30,100\nHAKE,20,100\nHAKE,30,100\n";

        var run = With(population, trial, "--by species");

        run.Results[0].Has(1e-6, ("undersized", 60 / 135.0));
        run.Results[1].Has(1e-6, ("undersized", 20 / 95.0));
        Assert.Equal([60 / 135.0, 20 / 95.0], Overview(run).Column("indicators", "undersized"), (a, b) =>
            Math.Abs(a - b) < 1e-6
        );
        Assert.Equal("", Overview(run).Summary);
    }

    [Theory]
    [InlineData("length,number\n200,300\n300,100\n", "seem to be in different units")]
    [InlineData("length,number\n2,300\n3,100\n", "average 2.3 and the trial’s 23.3")]
    [InlineData("length,spring,autumn\n20,3,4\n30,1,2\n", "--population-columns")]
    [InlineData("length,number\n20,0\n30,0\n", "holds no fish")]
    [InlineData("length,number,raising_factor\n20,3,8\n30,1,1\n", "raising_factor”: the fish seem to be subsampled")]
    [InlineData("length,number\n20,-3\n30,1\n", "row 2")]
    [InlineData("species,length,number\ncod,20,3\nhake,30,1\n", "several species")]
    public void A_population_that_could_mislead_is_refused(string population, string words) =>
        With(population, Exact).IsRefused("population.csv", words);

    [Fact]
    public void Its_columns_can_be_named() =>
        With("length,spring,autumn\n20,3,4\n30,1,2\n", Exact, "--population-columns length,autumn")
            .First.Has(1e-6, ("undersized", 0.8 / 2.3));

    /// <summary>
    /// Gear B keeps half as many small fish as A, and 4 large ones for every 5. It also met larger fish.
    /// </summary>
    [Fact]
    public void Gears_are_compared_on_one_population()
    {
        var trial =
            "mesh,length,codend,cover\nA,20,400,600\nA,30,450,50\nA,25,1e-9,1e-9\n"
            + "B,20,100,400\nB,30,1440,560\nB,25,1e-9,1e-9\n";

        var run = Workspace.On(trial, "covered --by mesh --min-size 28 --compare-groups");

        var (a, b) = (600 / (600 + 2250.0), 300 / (300 + 1800.0));
        Assert.Equal(["mesh=A", "mesh=B", "mesh=B vs mesh=A"], run.Results.Select(each => each.Label));
        run.Results[2]
            .Has(
                1e-6,
                ("kept_below_difference", -20),
                ("kept_above_difference", -18),
                ("undersized_difference", b - a),
                ("kept_below_change", -50),
                ("kept_above_change", -20)
            );
        run.Results[2].Has(1e-4, ("kept_below_difference/se", 100 * Math.Sqrt((0.4 * 0.6 / 1000) + (0.2 * 0.8 / 500))));
        Assert.Equal([a, b], Overview(run).Column("indicators", "undersized"), (x, y) => Math.Abs(x - y) < 1e-6);

        // The log ratio has the variance 0.6/400 + 0.8/100, so the limits are 0.5 × exp(±1.96 × 0.0975).
        const string Words =
            "Against mesh=A, mesh=B keeps 50% fewer undersized fish (95% interval 39.5% to 58.7%), and 20% "
            + "fewer legal fish";
        Assert.StartsWith(Words, run.Results[2].Summary);
        Assert.StartsWith(Words, Overview(run).Summary);
        Assert.StartsWith(Words, Overview(Workspace.On(trial, "covered --by mesh --min-size 28")).Summary);
    }

    [Fact]
    public void A_change_that_may_be_none_is_given_as_its_interval_alone()
    {
        var trial =
            "mesh,length,codend,cover\nA,20,100,400\nA,30,450,50\nA,25,1e-9,1e-9\n"
            + "B,20,200,300\nB,30,450,50\nB,25,1e-9,1e-9\n";

        var summary = Overview(Workspace.On(trial, "covered --by mesh --min-size 28")).Summary;

        Assert.Contains("keeps 100% more undersized fish (95% interval 62.8% to 145.6%)", summary);
        Assert.Contains("and between 4% fewer and 4.2% more legal fish.", summary);
        var french = Overview(Workspace.On(trial, "covered --by mesh --min-size 28 --lang fr")).Summary;
        Assert.Matches(@"entre 4\s% de moins et 4,2\s% de plus", french);
    }

    [Theory]
    [InlineData("code", "1", false)]
    [InlineData("code", "2", true)]
    [InlineData("codend_type", "1", true)]
    public void Groups_in_the_same_hauls_are_gears_only_if_their_header_says_so(
        string header,
        string haul,
        bool areGears
    )
    {
        var rows = Exact.Split('\n', 2)[1];
        var trial =
            $"haul,{header},length,codend,cover\n{rows.Each(row => $"1,A,{row}")}{rows.Each(row => $"{haul},B,{row}")}";

        var summary = Overview(Workspace.On(trial, $"covered --by {header} --min-size 28")).Summary;

        Assert.Equal(areGears, summary.StartsWith("Against", StringComparison.Ordinal));
    }

    [Fact]
    public void Groups_come_first_in_one_table_and_one_figure()
    {
        using var space = new Workspace();
        space.Run("example simulated-meshes");
        const string Command = "covered simulated-meshes.csv --by mesh --bootstrap 0";

        var console = space.Run($"{Command} --out out --report report.html").Output;

        var run = space.Run($"{Command} --json");
        Assert.Equal(run.Results.Select(each => each["L50"]), Overview(run).Column("groups", "L50"));
        Assert.Equal(run.Results.Select(each => each["SR/lower"]), Overview(run).Column("groups", "SR_lower"));
        Assert.Equal(run.Results.Select(each => each["SR/upper"]), Overview(run).Column("groups", "SR_upper"));
        Assert.InRange(
            console.IndexOf("All the groups", StringComparison.Ordinal),
            0,
            console.IndexOf("mesh=", StringComparison.Ordinal)
        );
        Assert.Matches(
            "^[^§]*?<figure data-name=\"groups\"",
            space.Read("report.html").Replace("data-name=\"curve\"", "§")
        );
        Assert.All(run.Results, each =>
            Assert.Contains(each.Label.Replace("mesh=", "Mesh: "), space.Read("out/groups.svg"))
        );
    }

    [Fact]
    public void A_gillnets_indicators_are_those_of_its_bell_on_the_population()
    {
        var sockeye = Repository.Read("examples/sockeye-gillnets.csv");

        var answer = With(
            "length,number\n54,300\n60,100\n",
            sockeye,
            "--mesh 14 --at 54,60",
            "gillnet --min-size 58"
        ).First;

        var (small, large) = (answer["retention@54"], answer["retention@60"]);
        answer.Has(1e-9, ("kept_below", 100 * small), ("undersized", 3 * small / ((3 * small) + large)));
        Workspace.On(sockeye, "gillnet --min-size 58").IsRefused("--population");
    }

    [Fact]
    public void Each_of_two_gears_has_its_own()
    {
        var trial = Inputs.Simulated("two-gear --hauls 1 --fish 20000");

        var answer = With("length,number\n25,1\n35,1\n", trial, "--at 25", "two-gear --min-size 28").First;

        answer.Has(
            1e-9,
            ("test_kept_below", 100 * answer["test_retention@25"]),
            ("control_kept_below", 100 * answer["control_retention@25"])
        );
        Assert.Equal([answer["test_L50"], answer["control_L50"]], answer.Column("gears", "L50"));
    }

    [Fact]
    public void A_direct_estimate_uses_the_population_of_its_own_file()
    {
        var answer = Workspace.Published("direct longline-vs-trawl.csv --min-size 55").First;

        var kept = answer
            .Column("fitted", "population")
            .Zip(answer.Column("fitted", "fitted"), (fish, share) => fish * share)
            .ToList();
        var sizes = answer.Table("fitted").Select(row => row.EnumerateObject().First().Value.GetDouble()).ToList();
        answer.Has(1e-6, ("undersized", kept.Where((_, i) => sizes[i] < 55).Sum() / kept.Sum()));
    }

    [Fact]
    public void The_library_gives_what_the_command_does()
    {
        Haul haul = new("1", [new(20, [40, 160]), new(25, [1e-9, 1e-9]), new(30, [75, 25])]);
        var fit = TowedGear.Covered([haul]);

        var given = fit.Indicators(28, new Dictionary<double, double> { [20] = 3, [30] = 1 }, weightPower: 2);

        Near.Relative(40.0 / 115, fit.Indicators(28).Estimates["undersized"].Value, 1e-6);
        Near.Relative(0.6 * 400 / ((0.6 * 400) + (0.75 * 900)), given.Estimates["undersized_weight"].Value, 1e-6);
        Assert.Throws<ArgumentOutOfRangeException>("minSize", () => fit.Indicators(0));
        Assert.Throws<ArgumentException>("population", () =>
            fit.Indicators(28, new Dictionary<double, double> { [20] = -1 })
        );
    }

    private static Answer Overview(Run run) => new(run.Json.GetProperty("overview"));

    private static Run With(
        string population,
        string trial,
        string options = "",
        string command = "covered --min-size 28"
    )
    {
        using var space = new Workspace();
        space.Write("population.csv", population);
        space.Write("data.csv", trial);
        return space.Run($"{command} data.csv --population population.csv {options} --json");
    }
}
