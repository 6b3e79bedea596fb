using Ogive.Resampling;
using Ogive.Selectivity;
using Ogive.Simulation;

namespace Ogive.Tests.Simulation;

public class PlanTests
{
    /// <summary>With no sampling error a haul is one normal observation, as in R's power.t.test.</summary>
    [Fact]
    public void Power_is_that_of_the_two_sample_t_test_when_only_hauls_vary()
    {
        Assert.Equal(17, new Forecast(new(1, 0), 400, 0.95).HaulsFor(PlanGoal.Difference(1), 400));
        Assert.Equal(0.8049123, new Forecast(new(1.5 * 1.5, 0), 400, 0.95).Power(10, 400, 2), 0.003);
    }

    [Fact]
    public void Precision_is_that_of_the_t_interval_when_only_hauls_vary() =>
        Assert.Equal(
            2.262157 * 1.5 / Math.Sqrt(10),
            new Forecast(new(1.5 * 1.5, 0), 400, 0.95).HalfWidth(10, 400),
            1e-6
        );

    [Theory]
    [InlineData(0)]
    [InlineData(2)]
    public void The_variation_between_hauls_is_recovered_from_their_scores(double sd)
    {
        var hauls = new TrawlTrial
        {
            Hauls = 600,
            L50Sd = sd,
            ClassWidth = 2,
        }.Simulate();
        var variance = HaulVariance
            .Of(TowedGear.Covered(hauls, new() { Uncertainty = new() { Bootstrap = 0 } }).Fitted!.Solution)!
            .Value;
        Assert.Equal(sd * sd, variance.Between, 0.03 + (0.15 * sd * sd));
    }

    [Fact]
    public void Trials_of_the_advised_size_reach_the_promised_precision_within_15_percent()
    {
        var trial = new TrawlTrial { Fish = 150, ClassWidth = 4 };
        var plan = TrialPlanner.Before(trial, PlanGoal.Precision(1.2));
        var reached = Enumerable
            .Range(100, 41)
            .Select(seed => TowedGear.Covered((trial with { Hauls = plan.Hauls!.Value }).Simulate(seed)).L50!)
            .Select(l50 => (l50.Upper - l50.Lower) / 2)
            .Order()
            .ElementAt(20);
        Assert.InRange(plan.Precision!.Value, 1.1, 1.2);
        Near.Relative(plan.Precision.Value, reached, 0.15);
    }

    [Fact]
    public void At_sea_the_advice_agrees_with_the_interval_so_far()
    {
        var l50 = Workspace.Published("covered simulated-codend.csv").First;
        var now = (l50["L50/upper"] - l50["L50/lower"]) / 2;
        var (enough, close, half) = (Plan(now * 1.01), Plan(now * 0.99), Plan(now / 2));
        enough.Has(1e-9, ("precision", now), ("precision_now", now), ("more_hauls", 0));
        Assert.Contains("12 hauls so far are enough", enough.Summary);
        Assert.Equal(1, close["more_hauls"]);

        // Half the width takes four times the hauls, less what t gains.
        Assert.InRange(half["hauls_needed"], 3 * 12, 4 * 12);
        Assert.True(half["hauls_cautious"] > half["hauls_needed"]);

        static Answer Plan(double precision) =>
            Workspace
                .Published(FormattableString.Invariant($"plan simulated-codend.csv --precision {precision}"))
                .First;
    }

    [Fact]
    public void Few_hauls_are_enough_only_if_their_jackknife_is_and_lean_on_the_assumed_variation()
    {
        var (calm, wild) = (
            Workspace.Published("plan cod-trouser-3-hauls.csv --precision 30").First,
            Workspace.Published("plan trouser-trawl.csv --l50-sd 4").First
        );
        var paired = Workspace.Published("paired cod-trouser-3-hauls.csv").First;
        calm.Has(1e-9, ("precision_now", (paired["L50/upper"] - paired["L50/lower"]) / 2));
        Assert.Equal(0, calm["more_hauls"]);
        Assert.True(
            Workspace.Published("plan cod-trouser-3-hauls.csv --precision 4 --l50-sd 0").First["more_hauls"] > 0
        );
        Assert.Equal(["few-hauls"], calm.Codes);
        wild.Has(1e-12, ("between_sd", 4));
    }

    [Theory]
    [InlineData("plan simulated-codend.csv --precision 0.001", "out-of-reach")]
    [InlineData("plan --l50 90 --sr 2 --mean-length 30 --bin 4 --fish 20", "not-identified")]
    public void What_cannot_be_planned_says_why(string command, string code)
    {
        var run = Workspace.Published(command);
        Assert.Equal(1, run.Exit);
        Assert.Contains(code, run.First.Codes);
    }

    [Theory]
    [InlineData("plan --precision 1 --difference 2", "not both")]
    [InlineData("plan --bin 0.001", "500 classes")]
    [InlineData("plan --difference 2 --power 80", "--power")]
    public void Bad_options_are_refused(string command, string words) => Workspace.Published(command).IsRefused(words);

    [Theory]
    [InlineData(4, null)]
    [InlineData(5, 1000)]
    [InlineData(6, 1000)]
    [InlineData(13, 257)]
    [InlineData(40, 200)]
    public void A_rehearsal_has_enough_replicates_to_reach_its_limits(int hauls, int? replicates) =>
        Assert.Equal(replicates, Rehearsal.ReplicatesFor(hauls, 0.95));

    [Theory]
    [InlineData(10)]
    [InlineData(20)]
    public void The_widening_that_few_replicates_bring_is_what_normal_draws_show(int hauls)
    {
        var (random, tail) = (new SeededRandom(1), Percentiles.ExpandedTail(0.95, hauls));
        double MeanWidth(int replicates, int runs) =>
            Enumerable
                .Range(0, runs)
                .Select(_ => Enumerable.Range(0, replicates).Select(_ => random.NextNormal()).ToArray())
                .Average(draws => Percentiles.Quantile(draws, 1 - tail) - Percentiles.Quantile(draws, tail));

        var seen = MeanWidth(Rehearsal.ReplicatesFor(hauls, 0.95)!.Value, 4000) / MeanWidth(1000, 2000);

        Assert.Equal(seen, Rehearsal.Overreach(hauls, 0.95), 0.004);
    }
}
