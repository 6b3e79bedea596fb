namespace Ogive.Benchmarks;

internal sealed class TowedSpeed() : Benchmark("towed", "time and memory of one fit and of 10,000 bootstraps")
{
    public override void Run(Bench bench)
    {
        bench.Ogive("example", "simulated-codend");
        var file = bench.Data("LgSq.csv") ?? "simulated-codend.csv";
        var single = Bench.Show(
            $"one fit of {Path.GetFileName(file)}",
            bench.Time(["covered", file, "--bootstrap", "0"], repeats: 15)
        );
        bench.Target(
            $"{single.Seconds / bench.StartUp.Seconds:0.0} times the start-up (at most 3)",
            single.Seconds <= 3 * bench.StartUp.Seconds
        );
        Bench.Show("the default run, with its report", bench.Time(["covered", file, "--report", "trial.html"]));

        var many = Bench.Show("10,000 bootstraps", bench.Time(["covered", file, "--bootstrap", "10000"], repeats: 15));
        bench.AgainstBaseline(many, 1.0 / 15);
        bench.Target($"{many.MiB:0} MiB (under 150)", many.MiB < 150);
    }
}
