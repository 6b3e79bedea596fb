using Ogive.Resampling;

namespace Ogive.Benchmarks;

internal sealed class InputSpeed() : Benchmark("fish", "time and memory of two million fish, a row each")
{
    public override void Run(Bench bench)
    {
        var (small, large) = (Fit(bench, 200_000), Fit(bench, 2_000_000));
        bench.Target($"{large.MiB:0} MiB (under 500)", large.MiB < 500);
        bench.Target(
            $"ten times the rows take {large.Seconds / small.Seconds:0.0} times as long (at most 12)",
            large.Seconds <= 12 * small.Seconds
        );
    }

    /// <summary>
    /// Forty hauls as a measuring board exports them, with a serial number and a weight for each fish, and an L50 of
    /// 30.
    /// </summary>
    private static Timing Fit(Bench bench, int fish)
    {
        var (name, random) = ($"fish-{fish}.csv", new SeededRandom(1));
        using (var file = File.CreateText(Path.Combine(bench.Folder, name)))
        {
            file.WriteLine("fish,haul,species,gear,length,weight");
            for (var i = 0; i < fish; i++)
            {
                var length = Math.Clamp(30 + (6 * random.NextNormal()), 5, 70);
                var gear = random.NextDouble() < 1 / (1 + Math.Exp(-0.4 * (length - 30))) ? "codend" : "cover";
                file.WriteLine(
                    $"{i + 1},{1 + (40L * i / fish)},haddock,{gear},{length:0.0},{0.01 * length * length * length:0}"
                );
            }
        }

        return Bench.Show($"{fish} fish", bench.Time(["covered", name, "--bin", "1"], repeats: 3));
    }
}
