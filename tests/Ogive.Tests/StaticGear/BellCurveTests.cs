using MathNet.Numerics.Distributions;
using Ogive.Curves.Bells;
using Ogive.Numerics;
using Ogive.Resampling;
using Ogive.Selectivity;
using Ogive.StaticGear;

namespace Ogive.Tests.StaticGear;

/// <summary>
/// The contract that every bell curve keeps. The true curves are Math.NET's densities, not Ogive's formulas.
/// </summary>
public class BellCurveTests
{
    public static TheoryData<string> Curves => [.. BellCurve.All.Select(curve => curve.Name)];

    [Theory]
    [MemberData(nameof(Curves))]
    public void Simulated_catches_give_back_the_true_parameters(string name)
    {
        var (curve, truth) = Truth(name);
        var trial = new GangTrial(curve)
        {
            Abundance = 3000,
            Gang = new([50, 57, 65, 75, 86, 100], [1, 2, 1, 0.5, 1, 3]),
        };
        var fit = Gillnets.Fit(trial.Draw(new(1)), trial.Gang, Options(name));

        Assert.Equal(FitStatus.Ok, fit.Status);
        Assert.All(truth, each =>
        {
            Assert.Equal(
                each.Value,
                fit.Estimates[each.Name].Value!.Value,
                4 * fit.Estimates[each.Name].StandardError!.Value
            );
            Near.Relative(each.Value, fit.Estimates[each.Name].Value, 0.03, each.Name);
        });
        Near.Relative(curve(33, 1.2), fit.RetentionAt(33, 60).Value, 0.03);
    }

    [Theory]
    [MemberData(nameof(Curves))]
    public void Two_hundred_random_starts_never_beat_the_default_fit_to_the_sockeye(string name)
    {
        var rows = Repository
            .Read("examples/sockeye-gillnets.csv")
            .Trim()
            .Split('\n')
            .Select(line => line.Split(','))
            .ToList();
        static double[] Numbers(IEnumerable<string> cells) =>
            [.. cells.Select(cell => double.Parse(cell, System.Globalization.CultureInfo.InvariantCulture))];
        var sockeye = new Haul("1", rows.Skip(1).Select(Numbers).Select(row => new CatchAtLength(row[0], row[1..])));
        var fit = Gillnets.Fit([sockeye], new(Numbers(rows[0][1..])), Options(name));
        var (solution, random) = (fit.Fitted!.Solution, new SeededRandom(3));
        var optimiser = new Optimiser(solution.Likelihood, fit.Design.Bounds);
        var best = double.NegativeInfinity;
        for (var start = 0; start < 200; start++)
        {
            double[] theta =
            [
                .. solution.Theta.Select(
                    (_, i) =>
                        i == TwoBells.Weight ? random.NextNormal()
                        : i % 2 == 0 ? 0.1 * random.NextNormal()
                        : -2.3 + (0.5 * random.NextNormal())
                ),
            ];
            optimiser.Maximise(theta, 1e-3);
            best = Math.Max(best, optimiser.Value);
        }

        Assert.Equal(solution.Best.Value, best, 1e-3);
    }

    [Theory]
    [MemberData(nameof(Curves))]
    public void The_gradient_is_exact_and_units_and_order_do_not_matter(string name)
    {
        var trial = new GangTrial(Truth(name).Curve);
        var sets = trial.Draw(new(4));
        var fit = Gillnets.Fit(sets, trial.Gang, Options(name));
        var other = Gillnets.Fit(
            [
                new Haul(
                    "1",
                    sets[0].Classes.Reverse().Select(c => new CatchAtLength(10 * c.Length, [.. c.Counts.Reverse()]))
                ),
            ],
            new([.. trial.Gang.Meshes.Reverse().Select(mesh => mesh / 25.4)]),
            Options(name)
        );

        Derivatives.Agree(fit.Fitted!.Solution.Likelihood, [.. fit.Fitted.Theta.Select(parameter => parameter + 0.03)]);
        Near.Relative(10 * fit.Estimates["mode"].Value!.Value, other.Estimates["mode"].Value, 1e-6);
        Near.Relative(10 * fit.Estimates["sd"].StandardError!.Value, other.Estimates["sd"].StandardError, 1e-4);
    }

    [Fact]
    public void Two_bells_keep_their_names_when_a_replicate_holds_them_the_other_way_round()
    {
        double[] best = [0, -2.5, 0.3, -1.5, 0.1];
        Assert.All(BellCurve.BiNormal.Quantities(new([20, 25, 30], [1, 2, 1]), best), quantity =>
            Assert.Equal(quantity.Value([0, -2.5, 0.3, -1.5, -0.2]), quantity.Value([0.3, -1.5, 0, -2.5, 0.2]), 1e-12)
        );
    }

    private static GillnetOptions Options(string name) =>
        new() { Curve = BellCurve.All.Single(curve => curve.Name == name) };

    private static (Func<double, double, double> Curve, (string Name, double Value)[] Parameters) Truth(string name)
    {
        static double Bell(IContinuousDistribution density, double x) =>
            Math.Exp(density.DensityLn(x) - density.DensityLn(density.Mode));
        IContinuousDistribution first = name switch
        {
            "gamma" => new Gamma(60, 2.4),
            "lognormal" or "bi-lognormal" => new LogNormal(3.2, 0.1),
            _ => new Normal(25, 2.5),
        };
        IContinuousDistribution second = name == "bi-normal" ? new Normal(33, 5) : new LogNormal(3.5, 0.18);
        (string, double)[] main = [("mode", first.Mode), ("sd", first.StdDev)];
        return name switch
        {
            "normal-location" => ((length, ratio) => Bell(first, length - (25 * (ratio - 1))), main),
            "bi-normal" or "bi-lognormal" => (
                (length, ratio) => (0.75 * Bell(first, length / ratio)) + (0.25 * Bell(second, length / ratio)),
                [.. main, ("mode2", second.Mode), ("sd2", second.StdDev), ("weight", 0.75)]
            ),
            _ => ((length, ratio) => Bell(first, length / ratio), main),
        };
    }
}
