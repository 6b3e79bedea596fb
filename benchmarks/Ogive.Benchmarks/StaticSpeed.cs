namespace Ogive.Benchmarks;

internal sealed class StaticSpeed()
    : Benchmark("static", "time and memory of all the gillnet curves, and of 1,000 bootstraps of a two-mode curve")
{
    public override void Run(Bench bench)
    {
        bench.Ogive("example", "sockeye");
        bench.Ogive("example", "simulated-gillnet-sets");
        var all = Bench.Show(
            "all curves on the sockeye data",
            bench.Time(["gillnet", "sockeye-gillnets.csv", "--curve", "all"], repeats: 15)
        );
        bench.Target(
            $"{all.Seconds / bench.StartUp.Seconds:0.0} times the start-up (at most 5)",
            all.Seconds <= 5 * bench.StartUp.Seconds
        );
        foreach (var file in (string[])["sockeye-gillnets.csv", "simulated-gillnet-sets.csv"])
        {
            var many = Bench.Show(
                $"1,000 bootstraps of bi-lognormal on {file}",
                bench.Time(["gillnet", file, "--curve", "bi-lognormal", "--bootstrap", "1000"], repeats: 5)
            );
            bench.AgainstBaseline(many, 0.5);
            bench.Target($"{Math.Max(many.MiB, all.MiB):0} MiB (under 150)", Math.Max(many.MiB, all.MiB) < 150);
        }
    }
}
