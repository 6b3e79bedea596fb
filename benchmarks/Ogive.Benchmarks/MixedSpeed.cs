using Ogive.Resampling;
using Ogive.Tests.Support;

namespace Ogive.Benchmarks;

internal sealed class MixedSpeed() : Benchmark("mixed", "time and memory of the mixed model, and how they grow")
{
    public override void Run(Bench bench)
    {
        bench.Ogive("example", "simulated-meshes");
        var haddock = bench.Data("coverhaddock.csv");
        var file = haddock ?? "simulated-meshes.csv";
        var timing = Bench.Show(
            $"{Path.GetFileName(file)} with its mesh",
            bench.Time(["covered", file, "--method", "mixed", "--covariates", "mesh"], repeats: 15)
        );
        bench.Target($"{timing.MiB:0} MiB (under 150)", timing.MiB < 150);
        if (haddock is not null && bench.Script("--mixed-baseline", haddock) is { } r)
        {
            Bench.Show("R baseline", r);
            bench.Target(
                $"{r.Seconds / timing.Seconds:0.0} times as fast (at least 5)",
                r.Seconds >= 5 * timing.Seconds
            );
        }
        else
        {
            Console.WriteLine("  not compared with R: give --mixed-baseline and --data");
        }

        var (few, many) = (Simulated(bench, 30), Simulated(bench, 300));
        var growth = (many.Seconds - bench.StartUp.Seconds) / (few.Seconds - bench.StartUp.Seconds);
        bench.Target($"ten times the hauls take {growth:0.0} times as long after start-up (at most 10)", growth <= 10);
        bench.Target($"{many.MiB:0} MiB (under 150)", many.MiB < 150);
    }

    private static Timing Simulated(Bench bench, int hauls)
    {
        var rows =
            from haul in new VaryingTrial(hauls, 1500).Draw(new SeededRandom(1))
            from fish in haul.Classes
            select $"{haul.Name},{fish.Length},{fish.Counts[0]},{fish.Counts[1]}";
        var file = Path.Combine(bench.Folder, $"simulated-{hauls}.csv");
        File.WriteAllLines(file, rows.Prepend("haul,length,codend,cover"));
        return Bench.Show($"{hauls} simulated hauls", bench.Time(["covered", file, "--method", "mixed"]));
    }
}
