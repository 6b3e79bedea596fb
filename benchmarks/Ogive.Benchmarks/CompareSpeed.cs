namespace Ogive.Benchmarks;

internal sealed class CompareSpeed()
    : Benchmark("designs", "time and memory of compare, and memory of the other trawl designs")
{
    public override void Run(Bench bench)
    {
        foreach (
            var example in (string[])["simulated-twin", "simulated-meshes", "turbot-three-part", "turbot-two-gears"]
        )
        {
            bench.Ogive("example", example);
        }

        string[] data = bench.Data("Pairs.csv") is { } pairs
            ? [pairs, "--length", "CL", "--test", "nB", "--control", "nA"]
            : ["simulated-twin.csv"];
        var compare = Bench.Show(
            $"compare {Path.GetFileName(data[0])}, 1,000 bootstraps and permutations",
            bench.Time(["compare", .. data])
        );
        bench.AgainstBaseline(compare, 0.2);

        string[][] others =
        [
            ["compare", .. data, "--curve", "averaged"],
            ["three-part", "turbot-three-part.csv", "--bootstrap", "1000"],
            ["two-gear", "turbot-two-gears.csv", "--curve", "richards"],
            ["covered", "simulated-meshes.csv", "--method", "fryer", "--covariates", "mesh,light"],
            ["covered", "simulated-meshes.csv", "--curve", "spline", "--by", "light", "--compare-groups"],
        ];
        var most = others.Max(command =>
            Bench
                .Show(
                    $"{command[0]} {string.Join(' ', command[^2..])}, with a report",
                    bench.Time([.. command, "--report", "r.html"], repeats: 3)
                )
                .MiB
        );
        bench.Target($"{Math.Max(most, compare.MiB):0} MiB at most (200)", Math.Max(most, compare.MiB) <= 200);
    }
}
