using Ogive.Numerics;
using Ogive.Resampling;
using Ogive.StaticGear;

namespace Ogive.Benchmarks;

internal sealed class StaticStarts()
    : Benchmark(
        "static-starts",
        "whether 200 random starts find a better gillnet curve than the default search, in simulated surveys"
    )
{
    private const int Starts = 200;

    /// <summary>A gain in log-likelihood below this is the search's tolerance along a flat ridge.</summary>
    private const double Gain = 0.01;

    public override void Run(Bench bench)
    {
        var runs = bench.Runs(30);
        GillnetOptions[] models =
        [
            .. BellCurve.All.Select(curve => new GillnetOptions { Curve = curve }),
            .. BellCurve
                .All.Where(curve => curve.Bells == 1)
                .Select(curve => new GillnetOptions { Curve = curve, HasTangling = true }),
        ];
        foreach (var model in models)
        {
            var gains = new double[runs];
            Replicates.Run(runs, new(), () => (run, random) => gains[run] = BestGain(model, random));
            var beaten = gains.Count(gain => gain > Gain);
            bench.Target(
                $"{model.Curve}{(model.HasTangling ? " with a floor" : "")}: beaten in {beaten} of {runs} surveys; "
                    + $"the largest gain in log-likelihood is {Math.Max(0, gains.Max()):0.000}",
                beaten == 0
            );
        }
    }

    /// <summary>
    /// The truth is two bells of random place, width and weight, so that every curve meets data that it does not suit.
    /// </summary>
    private static double BestGain(GillnetOptions model, SeededRandom random)
    {
        var (mode, sd, weight) = (
            21 + (15 * random.NextDouble()),
            2 + (5 * random.NextDouble()),
            0.6 + (0.35 * random.NextDouble())
        );
        static double Bell(double z) => Math.Exp(-z * z / 2);
        var trial = new GangTrial(
            (length, ratio) =>
                (weight * Bell(((length / ratio) - 25) / 2.5)) + ((1 - weight) * Bell(((length / ratio) - mode) / sd))
        );
        var fit = Gillnets.Fit(trial.Draw(random), trial.Gang, model);
        if (fit.Fitted?.Solution is not { } solution)
        {
            return double.PositiveInfinity;
        }

        var optimiser = new Optimiser(solution.Likelihood, fit.Design.Bounds);
        double[] Start() =>
            [
                .. solution.Theta.Select(
                    (_, i) =>
                        i == 4 || (i > 1 && model.Curve.Bells == 1)
                            ? (2 * random.NextNormal()) - (model.HasTangling ? 1 : 0)
                        : i % 2 == 0 ? 0.25 * random.NextNormal()
                        : -2 + (0.7 * random.NextNormal())
                ),
            ];
        return Enumerable
            .Range(0, Starts)
            .Select(_ => Start())
            .Max(theta =>
                optimiser.Maximise(theta, 1e-6) && fit.Design.IsResolved(theta)
                    ? optimiser.Value - solution.Best.Value
                    : double.NegativeInfinity
            );
    }
}
