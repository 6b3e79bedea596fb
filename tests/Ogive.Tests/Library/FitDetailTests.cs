using MathNet.Numerics.Statistics;
using Ogive.Curves;
using Ogive.Selectivity;
using Ogive.Simulation;
using Ogive.StaticGear;

namespace Ogive.Tests.Library;

public class FitDetailTests
{
    private static readonly Haul Exact = new("1", [new(20, [40, 160]), new(25, [1e-9, 1e-9]), new(30, [75, 25])]);

    private static readonly IReadOnlyList<Haul> Hauls = new TrawlTrial { Hauls = 6, Fish = 200 }.Simulate(seed: 4);

    [Fact]
    public void The_fitted_counts_are_the_commands_and_their_residuals_make_the_deviance()
    {
        var fit = TowedGear.Covered(Hauls, new() { Uncertainty = new() { Bootstrap = 0 } });

        var kept = fit.Counts.Single(each => each is { Length: 30, Compartment: 0 });

        var fish = Hauls.SelectMany(haul => haul.Classes).Where(each => each.Length == 30).ToList();
        Assert.Equal(fish.Sum(each => each.Counts[0]), kept.Observed);
        Near.Relative(fish.Sum(each => each.Counts.Sum()) * fit.RetentionAt(30).Value!.Value, kept.Expected, 1e-9);
        Assert.Equal(Math.Sign(kept.Observed - kept.Expected), Math.Sign(kept.Residual));
        Near.Relative(fit.Statistics["deviance"]!.Value, fit.Counts.Sum(each => each.Residual * each.Residual), 1e-9);
    }

    /// <summary>Through two classes, a and b are linear in two independent logits.</summary>
    [Fact]
    public void The_covariance_is_that_of_hand_arithmetic()
    {
        var (low, high) = ((1 / 40.0) + (1 / 160.0), (1 / 75.0) + (1 / 25.0));

        var fit = TowedGear.Covered([Exact]);

        Near.Relative((-0.3 * low) - (0.2 * high), fit.Covariance("a", "b"), 1e-5);
        Near.Relative((low + high) / 100, fit.Covariance("b", "b"), 1e-5);
        Assert.Empty(fit.Replicates("L50"));
        Assert.Throws<ArgumentException>("second", () => fit.Covariance("a", "mode"));
    }

    [Fact]
    public void The_replicates_give_the_errors_and_covariance()
    {
        var fit = TowedGear.Covered(Hauls, new() { Uncertainty = new() { Bootstrap = 100 } });

        var (l50, range) = (fit.Replicates("L50"), fit.Replicates("SR"));

        Assert.Equal(100, l50.Count);
        Near.Relative(l50.StandardDeviation(), fit.L50!.StandardError, 1e-9);
        Near.Relative(l50.Covariance(range), fit.Covariance("L50", "SR"), 1e-9);
    }

    [Fact]
    public void A_ranking_is_the_commands()
    {
        var rows = Hauls.SelectMany(haul =>
            haul.Classes.Select(c => $"{haul.Name},{c.Length},{c.Counts[0]},{c.Counts[1]}\n")
        );
        var command = Workspace.On(
            "haul,length,codend,cover\n" + string.Concat(rows),
            "covered --curve all --bootstrap 0"
        );

        var ranked = FitRanking.ByAic(
            Curve.All.Select(curve =>
                TowedGear.Covered(
                    Hauls,
                    new()
                    {
                        Curve = curve,
                        Uncertainty = new() { Bootstrap = 0 },
                    }
                )
            )
        );

        Assert.Equal(command.Results.Select(each => each.Model), ranked.Select(fit => fit.Model));
        Assert.Equal(
            command.Results.Select(each => each["aic_weight"]),
            ranked.Select(fit => fit.Statistics["aic_weight"]!.Value)
        );
        Assert.Equal(command.First.Column("ranking", "behind_p_value")[^1], ranked[^1].Statistics["behind_p_value"]);
        Assert.Throws<ArgumentException>("fits", () => FitRanking.ByAic([ranked[0], TowedGear.Covered([Exact])]));
    }

    [Fact]
    public void A_difference_has_the_errors_of_both_fits()
    {
        var (first, second) = (
            TowedGear.Covered([Exact]),
            TowedGear.Covered([new("2", [new(20, [20, 180]), new(25, [1e-9, 1e-9]), new(30, [60, 40])])])
        );

        var difference = second.Minus(first, minSize: 28).Estimates;

        Near.Relative(second.L50!.Value!.Value - first.L50!.Value!.Value, difference["L50_difference"].Value, 1e-9);
        Near.Relative(
            double.Hypot(first.L50.StandardError!.Value, second.L50.StandardError!.Value),
            difference["L50_difference"].StandardError,
            1e-4
        );
        Near.Relative(-50, difference["kept_below_change"].Value, 1e-6);
        Assert.Equal(FitStatus.Failed, first.Minus(TowedGear.Covered([])).Status);
    }

    [Fact]
    public void An_exception_names_what_was_wrong()
    {
        GirthLine line = new(0.5, 0, 1);
        (string Name, Func<object> Call)[] mistakes =
        [
            ("Level", () => new UncertaintyOptions { Level = 95 }),
            ("Bootstrap", () => new UncertaintyOptions { Bootstrap = -1 }),
            ("Mesh", () => new SelectionOptions { Mesh = 0 }),
            ("SR", () => new TrawlTrial { SR = 0 }),
            ("Curve", () => new DirectOptions { Curve = BellCurve.Pearson }),
            ("varying", () => TowedGear.CoveredMixed(Hauls, varying: Varying.Split)),
            ("fitHaul", () =>
                TowedGear.MeanSelection(Hauls, haul => TowedGear.Covered([haul], new() { Curve = Curve.Richards }))
            ),
            ("mesh", () => Girths.FromLines(line, line, null)),
            ("target", () => Girths.FromLines(line, line, null, -1)),
            ("max", () => Girths.FromLines(line, line with { Sd = 0 }, 10)),
        ];

        Assert.All(mistakes, each => Assert.Equal(each.Name, Assert.ThrowsAny<ArgumentException>(each.Call).ParamName));
    }
}
