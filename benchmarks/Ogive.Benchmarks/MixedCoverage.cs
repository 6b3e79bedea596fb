using Ogive.Resampling;
using Ogive.Selectivity;
using Ogive.Tests.Support;

namespace Ogive.Benchmarks;

internal sealed class MixedCoverage()
    : Benchmark("mixed-coverage", "how often the mixed model's 95% intervals hold a typical haul's L50 and SR")
{
    private const double Least = 0.92;

    public override void Run(Bench bench)
    {
        var runs = bench.Runs(1000);
        Console.WriteLine(
            "  Of the results that are ok, the share that holds L50 / SR; then the share that is not ok."
        );
        var seed = 0;
        foreach (var (name, trial) in Kinds())
        {
            var cells = ((int[])[2, 3, 5, 10, 20])
                .Select(hauls => Measure(trial with { Hauls = hauls }, runs, ++seed))
                .ToList();
            bench.Target(
                $"{name, -44} {string.Join("  ", cells)}",
                cells.TrueForAll(cell => Math.Min(cell.L50, cell.Range) >= Least)
            );
        }
    }

    private static IEnumerable<(string Name, VaryingTrial Trial)> Kinds() =>
        from isPaired in (bool[])[true, false]
        from kind in ((int Fish, double Sizes, bool Subsampled)[])
            [(40, 0, false), (40, 1.3, false), (400, 0, false), (400, 1.3, false), (400, 1.3, true)]
        select (
            $"{(isPaired ? "paired" : "covered")}, {kind.Fish} fish, {(kind.Sizes > 0 ? "very unequal" : "equal")}"
                + (kind.Subsampled ? ", subsampled" : ""),
            new VaryingTrial(0, kind.Fish)
            {
                IsPaired = isPaired,
                LogSizeSd = kind.Sizes,
                IsSubsampled = kind.Subsampled,
            }
        );

    private static Cell Measure(VaryingTrial trial, int runs, int seed)
    {
        var results = new (bool IsOk, bool L50, bool Range)[runs];
        Replicates.Run(runs, new() { Seed = seed }, () => (run, random) =>
            {
                var hauls = trial.Draw(random);
                var fit = trial.IsPaired ? TowedGear.PairedMixed(hauls) : TowedGear.CoveredMixed(hauls);
                results[run] = (
                    fit.Status == FitStatus.Ok,
                    Holds(fit.L50, VaryingTrial.L50),
                    Holds(fit.SelectionRange, VaryingTrial.SR)
                );
            });
        var ok = Array.FindAll(results, result => result.IsOk);
        return new(
            trial.Hauls,
            ok.Count(result => result.L50) / (double)ok.Length,
            ok.Count(result => result.Range) / (double)ok.Length,
            1 - (ok.Length / (double)runs)
        );
    }

    private static bool Holds(Estimate? estimate, double truth) => estimate?.Lower <= truth && truth <= estimate.Upper;

    private sealed record Cell(int Hauls, double L50, double Range, double NotOk)
    {
        public override string ToString() => $"{Hauls}: {100 * L50:0.0}/{100 * Range:0.0} ({100 * NotOk:0}%)";
    }
}
