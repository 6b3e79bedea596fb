using Ogive.Resampling;
using Ogive.Selectivity;
using Ogive.Simulation;

namespace Ogive.Tests.Selectivity;

public class UncertaintyTests
{
    [Theory]
    [InlineData(1, false, false)]
    [InlineData(4, false, true)]
    [InlineData(5, true, false)]
    public void The_default_suits_the_number_of_hauls(int hauls, bool bootstraps, bool warns)
    {
        var fit = TowedGear.Covered(Trials.Simulated(1, hauls));

        Assert.Equal(bootstraps ? 1000 : null, fit.Statistics.GetValueOrDefault("replicates"));
        Assert.Equal(warns, fit.Codes().Contains("few-hauls"));
    }

    [Fact]
    public void A_profile_of_few_hauls_is_widened_by_their_dispersion()
    {
        var hauls = Trials.Simulated(2, hauls: 4);
        var (widened, plain) = (
            TowedGear.Covered(hauls, new() { Uncertainty = new() { Profile = true } }),
            TowedGear.Covered(hauls, Trials.ModelBased)
        );

        Assert.True(widened.Statistics["dispersion"] > 1.2);
        Near.Relative(
            plain.L50!.StandardError!.Value * Math.Sqrt(widened.Statistics["dispersion"]!.Value),
            widened.L50!.StandardError,
            1e-9
        );
    }

    [Fact]
    public void Overdispersion_widens_by_Pearsons_ratio()
    {
        var (plain, widened) = (
            Workspace.Published("covered cod-trap-covered.csv").First,
            Workspace.Published("covered cod-trap-covered.csv --overdispersion").First
        );

        Near.Relative(
            plain["L50/se"] * Math.Sqrt(plain["pooled_pearson"] / plain["pooled_df"]),
            widened["L50/se"],
            1e-9
        );
    }

    [Theory]
    [InlineData(1)]
    [InlineData(8)]
    public void The_simultaneous_band_holds_the_pointwise_one_which_holds_the_curve(int hauls)
    {
        var band = TowedGear.Covered(Trials.Simulated(3, hauls)).Band();

        Assert.Equal(81, band.Count);
        Assert.All(band, p =>
            Assert.True(
                p.SimultaneousLower < p.Lower && p.Lower < p.Value && p.Value < p.Upper && p.Upper < p.SimultaneousUpper
            )
        );
    }

    [Fact]
    public void The_simultaneous_band_holds_the_whole_true_curve_as_often_as_it_says()
    {
        var holds = new bool[300];
        Replicates.Run(holds.Length, new(), () => (run, random) =>
                holds[run] = TowedGear
                    .Covered(
                        new TrawlTrial
                        {
                            Hauls = 1,
                            L50Sd = 0,
                            ClassWidth = 3,
                        }.Draw(random)
                    )
                    .Band()
                    .All(p =>
                        1 / (1 + Math.Exp(-Math.Log(9) * (p.Length - 30) / 6)) is var truth
                        && p.SimultaneousLower <= truth
                        && truth <= p.SimultaneousUpper
                    ));

        Assert.InRange(holds.Count(held => held) / 300.0, 0.92, 0.985);
    }

    [Fact]
    public void Blocks_are_drawn_whole()
    {
        // Four copies of each haul hold no more information than one, which only the blocks can tell the bootstrap.
        var copies = Trials
            .Simulated(4)
            .SelectMany(haul =>
                Enumerable
                    .Range(0, 4)
                    .Select(copy => new Haul($"{haul.Name}.{copy}", haul.Classes) { Block = haul.Name })
            )
            .ToList();
        var (blocked, loose) = (
            TowedGear.Covered(copies),
            TowedGear.Covered(copies.Select(haul => new Haul(haul.Name, haul.Classes)))
        );

        Assert.InRange(blocked.L50!.StandardError!.Value / loose.L50!.StandardError!.Value, 1.6, 2.2);
    }

    [Fact]
    public void Unpaired_hauls_give_back_the_truth_whatever_their_numbers_and_subsampling()
    {
        var drawn = new TrawlTrial
        {
            Hauls = 18,
            Split = 0.5,
            L50Sd = 0,
            Fish = 20000,
        }.Draw(new SeededRandom(5));
        var hauls = drawn.Select(
            (haul, i) =>
                new Haul(
                    haul.Name,
                    haul.Classes.Select(c =>
                        i < 6
                            ? new CatchAtLength(c.Length, [c.Counts[0], 0])
                            : new CatchAtLength(c.Length, [0, c.Counts[1] / (1 + (i % 3))], [1, 1.0 / (1 + (i % 3))])
                    )
                )
        );

        var fit = TowedGear.Paired(hauls);

        Assert.Contains("unpaired", fit.Codes());
        Assert.Equal(30, fit.L50!.Value!.Value, 0.3);
        Assert.Equal(0.5, fit.Estimates["split"].Value!.Value, 0.01);
        Assert.Equal(0, fit.Statistics["failed_replicates"]);
    }

    [Fact]
    public void Hauls_with_a_split_each_can_be_bootstrapped()
    {
        var fit = TowedGear.Paired(
            Trials.Simulated(6, hauls: 8, split: 0.6),
            Split.PerHaul,
            new() { Uncertainty = new() { Bootstrap = 200 } }
        );

        Assert.InRange(0.6, fit.Estimates["split"].Lower!.Value, fit.Estimates["split"].Upper!.Value);
        Assert.InRange(30, fit.L50!.Lower!.Value, fit.L50.Upper!.Value);
    }

    [Fact]
    public void Replicates_that_fail_are_counted_and_weaken_the_result()
    {
        // Only the first haul has anything in its cover, and a third of the replicates lack it.
        Haul[] hauls =
        [
            .. Trials.OneHaul([1, 4, 9, 16, 19], [19, 15, 10, 5, 1]),
            .. Enumerable.Range(2, 4).Select(name => new Haul($"{name}", [new(24, [3, 0]), new(25, [2, 0])])),
        ];

        var fit = TowedGear.Covered(hauls);

        Assert.InRange(fit.Statistics["failed_replicates"]!.Value, 270, 390);
        Assert.Contains("failed-replicates", fit.Codes());
        Assert.Equal(FitStatus.Weak, fit.Status);
    }

    [Fact]
    public void A_cancelled_bootstrap_stops() =>
        Assert.Throws<OperationCanceledException>(() =>
            TowedGear.Covered(Trials.Simulated(1), new() { Uncertainty = new() { Cancellation = new(canceled: true) } })
        );

    [Fact]
    public void A_callers_mistakes_throw()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => new CatchAtLength(20, [1, -9]));
        Assert.Throws<ArgumentOutOfRangeException>(() => new CatchAtLength(20, [1, 2], [1, 4]));
        Assert.Throws<ArgumentOutOfRangeException>(() => new UncertaintyOptions { Level = 95 });
        Assert.Throws<ArgumentOutOfRangeException>(() => Split.Fixed(1));
        Assert.Throws<ArgumentException>(() => TowedGear.Covered([new("1", [new(20, [1, 2, 3])])]));
    }
}
