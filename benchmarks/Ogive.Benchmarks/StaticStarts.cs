using Ogive.Curves.Bells;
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
        foreach (var curve in BellCurve.All)
        {
            var gains = new double[runs];
            Replicates.Run(runs, new(), () => (run, random) => gains[run] = BestGain(curve, random));
            var beaten = gains.Count(gain => gain > Gain);
            bench.Target(
                $"{curve.Name}: beaten in {beaten} of {runs} surveys; the largest gain in log-likelihood is "
                    + $"{Math.Max(0, gains.Max()):0.000}",
                beaten == 0
            );
        }
    }

    /// <summary>
    /// The truth is two bells of random place, width and weight, so that every curve meets data that it does not suit.
    /// </summary>
    private static double BestGain(BellCurve curve, SeededRandom random)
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
        var fit = Gillnets.Fit(trial.Draw(random), trial.Gang, new() { Curve = curve });
        if (fit.Fitted?.Solution is not { } solution)
        {
            return double.PositiveInfinity;
        }

        var optimiser = new Optimiser(solution.Likelihood, fit.Design.Bounds);
        double[] Start() =>
            [
                .. solution.Theta.Select(
                    (_, i) =>
                        i == TwoBells.Weight ? 2 * random.NextNormal()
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
