using Ogive.Numerics;
using Ogive.Resampling;
using Ogive.Selectivity.Sequence;
using Ogive.Simulation;
using Ogive.StaticGear;

namespace Ogive.Benchmarks;

internal sealed class SequenceCoverage()
    : Benchmark("sequence-coverage", "how often the intervals of grids, two-step curves and indicators hold the truth")
{
    public override void Run(Bench bench)
    {
        var runs = bench.Runs(200);
        var modelBased = new UncertaintyOptions { Bootstrap = 0 };
        foreach (var gear in SequenceTruth.All)
        {
            Cell(gear, "1 haul of 8,000", SequenceTruth.Trial(1, 8000, vary: false), modelBased, 2 * runs);
            Cell(
                gear,
                "12 hauls of 2,000",
                SequenceTruth.Trial(12, 2000, vary: true),
                new() { Bootstrap = 200, Threads = 1 },
                runs
            );
        }

        Nets("pearson", new() { Curve = BellCurve.Pearson }, SimulatedBell.Pearson, 0);
        Nets("normal with a floor", new() { HasTangling = true }, SimulatedBell.Normal, 0.15);

        void Cell(SequenceTruth gear, string size, TrawlTrial trial, UncertaintyOptions uncertainty, int count) =>
            Tally($"{gear.Name}, {size}", gear.Figures(trial), count, random =>
            {
                var fit = gear.Fit(trial, random, uncertainty);
                return [fit, fit.Indicators(SequenceTruth.MinSize)];
            });

        void Nets(string name, GillnetOptions options, SimulatedBell bell, double floor)
        {
            var height = SimulatedGear.Nets(bell, 25, 3, [1], floor);
            var trial = new GangTrial((length, ratio) => height(length / ratio, default)[0]);
            double Half(double from, double to) => Roots.Between(x => height(x, default)[0] - 0.5, from, to);
            Dictionary<string, double> truth =
                floor > 0
                    ? new()
                    {
                        ["mode"] = 25,
                        ["sd"] = 3,
                        ["tangling"] = floor,
                    }
                    : new() { ["mode"] = 25, ["width"] = Half(25, 60) - Half(0, 25) };
            Tally($"gillnet, {name}, 1 set", truth, 2 * runs, random =>
                [Gillnets.Fit(trial.Draw(random), trial.Gang, options)]
            );
        }

        void Tally(string name, Dictionary<string, double> truth, int count, Func<SeededRandom, Fit[]> simulate)
        {
            var (trials, weak) = (new Dictionary<string, Estimate>[count], 0);
            Replicates.Run(count, new(), () => (run, random) =>
                {
                    var fits = simulate(random);
                    trials[run] = fits.SelectMany(fit => fit.Estimates).ToDictionary();
                    Interlocked.Add(ref weak, fits[0].Status == FitStatus.Ok ? 0 : 1);
                });
            var held = truth.ToDictionary(
                figure => figure.Key,
                figure =>
                    trials.Count(each =>
                        each.GetValueOrDefault(figure.Key) is { } e
                        && e.Lower <= figure.Value
                        && figure.Value <= e.Upper
                    ) / (double)count
            );
            var shares = string.Join(", ", held.Select(each => $"{each.Key} {each.Value:P1}"));
            bench.Target(
                $"{name}: {shares}; weak {(double)weak / count:P0}",
                held.Values.All(share => share is >= 0.92 and <= 0.98)
            );
        }
    }
}

internal sealed class SequenceStarts()
    : Benchmark("sequence-starts", "whether 200 random starts find a better curve of two steps than the default search")
{
    private const int Starts = 200;

    /// <summary>A gain in log-likelihood below this is the search's tolerance along a flat ridge.</summary>
    private const double Gain = 0.01;

    public override void Run(Bench bench)
    {
        var runs = bench.Runs(20);
        foreach (var gear in SequenceTruth.All)
        {
            var gains = new double[runs];
            Replicates.Run(runs, new(), () =>
                (run, random) => gains[run] = BestGain(gear, run % 2 == 0 ? 800 : 8000, random)
            );
            var beaten = gains.Count(gain => gain > Gain);
            bench.Target(
                $"{gear.Name}: beaten in {beaten} of {runs} trials, by at most {Math.Max(0, gains.Max()):0.000}",
                beaten == 0
            );
        }
    }

    private static double BestGain(SequenceTruth gear, int fish, SeededRandom random)
    {
        var fit = gear.Fit(SequenceTruth.Trial(1, fish, vary: false), random, new());
        if (fit.Fitted?.Solution is not { Likelihood.Design: SequenceDesign design } solution)
        {
            return double.PositiveInfinity;
        }

        var optimiser = new Optimiser(solution.Likelihood, design.Bounds);
        double Between(double least, double most) => least + ((most - least) * random.NextDouble());
        double[] Start() =>
            [
                .. design.Steps.Place(
                    Between(10, 65),
                    Between(1, 20),
                    Between(10, 65),
                    Between(1, 20),
                    Between(0.05, 0.99)
                ),
                .. solution.Theta.Skip(TwoSteps.Size).Select(_ => Between(-1, 1)),
            ];
        return Enumerable
            .Range(0, Starts)
            .Max(_ =>
                optimiser.Maximise(Start(), 1e-6) ? optimiser.Value - solution.Best.Value : double.NegativeInfinity
            );
    }
}
