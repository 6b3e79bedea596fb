using System.Globalization;
using Ogive.Resampling;
using Ogive.Selectivity;
using Ogive.Simulation;

namespace Ogive.Tests.Selectivity;

/// <summary>The figures from R are printed by tests/reference/jackknife.R.</summary>
public class JackknifeTests
{
    private const string Codend = "simulated-codend.csv";

    [Fact]
    public void Three_hauls_match_R()
    {
        var result = Workspace.On(First(3, Codend), "covered --at 28").First;

        Holds(result, "L50", 23.225087, 36.580262);
        Holds(result, "SR", 4.3940769, 7.4978468);
        Holds(result, "retention@28", 0.033273232, 0.87129678);
        Assert.Equal(["few-hauls"], result.Codes);
    }

    [Fact]
    public void It_can_be_chosen_for_any_number_of_hauls_and_replaces_the_bootstrap()
    {
        var result = Workspace.Published($"covered {Codend} --intervals jackknife").First;

        Holds(result, "L50", 29.176743, 31.100264);
        Assert.Empty(result.Codes);
        Assert.Contains(
            "--bootstrap",
            Workspace
                .Published($"covered {Codend} --intervals jackknife --bootstrap 500")
                .First.Message("option-ignored")
        );
        Assert.Contains(
            "needs two hauls",
            Workspace.Published("paired trouser-trawl.csv --intervals jackknife").First.Message("few-hauls")
        );
    }

    [Fact]
    public void The_indicators_of_four_pairs_match_R() =>
        Holds(Workspace.On(First(4, "simulated-twin.csv"), "compare").First, "catch_ratio", 0.38112605, 0.62818128);

    [Fact]
    public void Unpaired_gears_add_their_variances_with_Welchs_degrees_of_freedom()
    {
        var table = Edit("simulated-twin.csv", (haul, cells) => haul <= 3 ? [cells[0], cells[1], cells[2], "0"]
            : haul <= 7 ? [cells[0], cells[1], "0", cells[3]]
            : null);

        var result = Workspace.On(table, "compare --degree 1 --at 30").First;

        Holds(result, "catch_ratio", 0.48417311, 1.0785764);
        Holds(result, "ratio@30", 0.25999062, 0.91293427);
    }

    [Fact]
    public void The_mode_of_three_sets_is_taken_as_it_is_and_matches_R() =>
        Holds(
            Workspace.On(First(3, "simulated-gillnet-sets.csv"), "gillnet --curve lognormal").First,
            "mode",
            24.88188,
            25.778163
        );

    [Fact]
    public void Four_dives_match_R_and_a_stock_gets_their_interval_from_the_saved_result()
    {
        using var space = new Workspace();
        space.Write("dives.csv", First(4, "simulated-dives.csv"));
        space.Write("tows.csv", "tow,area_m2,length_mm,catch\n1,1000,80,1000\n2,1000,80,1000\n");
        var saved = space.Run("dredge dives.csv --at 80 --json");
        space.Write("saved.json", saved.Output);

        var stock = space.Run("abundance tows.csv --efficiency saved.json --survey-area 1000m2 --json").First;

        Holds(saved.First, "efficiency@80", 0.39894617, 0.73127414, 1e-4);
        Holds(stock, "abundance", 1293.0431, 2352.4214, 1e-4);
        Assert.Contains("only 4 dives", stock.Message("few-hauls"));
        Assert.DoesNotContain("doubtful-efficiency", stock.Codes);
        Holds(space.Run("dredge dives.csv --method ratio --json").First, "efficiency", 0.33061169, 0.5284989);
    }

    [Fact]
    public void Groups_in_hauls_of_their_own_add_their_variances()
    {
        var table = Edit(Codend, (haul, cells) => haul > 7 ? null : [.. cells, haul <= 3 ? "a" : "b"], "group");

        var difference = Workspace.On(table, "covered --by group --compare-groups").Results[2];

        Holds(difference, "L50_difference", -5.6433543, 7.5536828);
        Assert.Empty(difference.Codes);
    }

    [Fact]
    public void Groups_in_the_same_hauls_lose_each_haul_together()
    {
        var table = Edit(
            Codend,
            (haul, cells) => haul > 6 ? null : [$"{((haul - 1) % 3) + 1}", .. cells[1..], haul <= 3 ? "a" : "b"],
            "group"
        );

        Holds(
            Workspace.On(table, "covered --by group --compare-groups").Results[2],
            "L50_difference",
            -5.8689594,
            7.8795973
        );
    }

    [Fact]
    public void The_bootstrap_draws_shared_hauls_together_so_that_their_luck_cancels()
    {
        // The second group is the first, one class longer. Its hauls differ as much, and in just the same way.
        var hauls = new TrawlTrial
        {
            Hauls = 10,
            Fish = 2000,
            L50Sd = 3,
        }.Draw(new SeededRandom(1));
        string Rows(string group, int shift, string prefix) =>
            string.Concat(
                from haul in hauls
                from c in haul.Classes
                select $"{group},{prefix}{haul.Name},{c.Length + shift},{c.Counts[0]},{c.Counts[1]}\n"
            );
        Answer Difference(string prefix) =>
            Workspace
                .On(
                    $"group,haul,length,codend,cover\n{Rows("a", 0, "")}{Rows("b", 1, prefix)}",
                    "covered --by group --compare-groups --bootstrap 200"
                )
                .Results[2];

        Assert.InRange(Difference("")["L50_difference/lower"], 0.5, 1);
        Assert.True(Difference("other")["L50_difference/lower"] < 0);
    }

    [Fact]
    public void Two_hauls_also_get_the_interval_for_themselves_alone()
    {
        var (result, plain) = (
            Workspace.On(First(2, Codend), "covered").First,
            Workspace.On(First(2, Codend), "covered --bootstrap 0").First
        );

        Holds(result, "L50_these_hauls", plain["L50/lower"], plain["L50/upper"]);
        Holds(result, "SR_these_hauls", plain["SR/lower"], plain["SR/upper"]);
        Assert.Contains("For these hauls alone, L50 is", result.Summary);
    }

    [Fact]
    public void Hauls_that_agree_perfectly_get_the_models_interval_and_bands()
    {
        var haul = Trials.Simulated(1, hauls: 1)[0];
        Haul[] copies = [haul, new("2", haul.Classes), new("3", haul.Classes)];

        var (fit, plain) = (TowedGear.Covered(copies), TowedGear.Covered(copies, Trials.ModelBased));

        Near.Relative(plain.L50!.Lower!.Value, fit.L50!.Lower, 1e-9);
        Near.Relative(plain.SelectionRange!.Upper!.Value, fit.SelectionRange!.Upper, 1e-9);
        Near.Relative(plain.Band()[30].SimultaneousLower!.Value, fit.Band()[30].SimultaneousLower, 1e-9);
    }

    [Fact]
    public void A_haul_without_which_there_is_no_fit_is_named_and_weakens_the_result()
    {
        Haul[] hauls =
        [
            .. Trials.OneHaul([1, 4, 9, 16, 19], [19, 15, 10, 5, 1]),
            new("2", [new(20, [0, 3]), new(24, [3, 0])]),
            new("3", [new(21, [0, 2]), new(23, [2, 0])]),
        ];

        var fit = TowedGear.Covered(hauls);

        Assert.Equal(FitStatus.Weak, fit.Status);
        Assert.Contains("is left out: 1.", fit.Warnings[0].Message);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(4)]
    public void The_interval_and_the_band_hold_the_truth_as_often_as_they_say(int hauls)
    {
        var holds = new (bool L50, bool Curve)[200];
        Replicates.Run(holds.Length, new(), () => (run, random) =>
            {
                var fit = TowedGear.Covered(
                    new TrawlTrial
                    {
                        Hauls = hauls,
                        ClassWidth = 4,
                        L50Sd = 1,
                    }.Draw(random)
                );
                holds[run] = (
                    fit.L50!.Lower <= 30 && fit.L50.Upper >= 30,
                    fit.Band()
                        .All(p =>
                            1 / (1 + Math.Exp(-Math.Log(9) * (p.Length - 30) / 6)) is var truth
                            && p.SimultaneousLower <= truth
                            && truth <= p.SimultaneousUpper
                        )
                );
            });

        Assert.InRange(holds.Count(held => held.L50), 184, 198);
        Assert.InRange(holds.Count(held => held.Curve), 184, 200);
    }

    private static void Holds(Answer result, string name, double lower, double upper, double within = 1e-5) =>
        result.Has(within, ($"{name}/lower", lower), ($"{name}/upper", upper));

    private static string First(int hauls, string example) =>
        Edit(example, (haul, cells) => haul <= hauls ? cells : null);

    /// <summary>An example whose rows are changed, or dropped, by the number of the haul that starts them.</summary>
    private static string Edit(string example, Func<int, string[], string[]?> change, string? added = null)
    {
        var lines = Repository.Read($"examples/{example}").TrimEnd().Split('\n');
        var rows = lines[1..]
            .Select(line => line.Split(','))
            .Select(cells => change(int.Parse(cells[0], CultureInfo.InvariantCulture), cells))
            .OfType<string[]>()
            .Select(cells => string.Join(',', cells));
        return string.Join('\n', rows.Prepend(added is null ? lines[0] : $"{lines[0]},{added}"));
    }
}
