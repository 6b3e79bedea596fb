using Ogive.Analyses;

namespace Ogive.Benchmarks;

internal sealed class DownloadSpeed()
    : Benchmark("download", "whether the program given by --download agrees with the tool, and how fast it is")
{
    public override void Run(Bench bench)
    {
        var program = bench.PathGiven("--download") ?? throw new InvalidOperationException("Give --download PROGRAM.");
        bench.Ogive("example", "all");
        var examples = Catalog.Examples.ToList();
        var unlike = examples.FindAll(each =>
        {
            string[] command =
            [
                .. each.Analysis.Name.Split(' '),
                each.Example.File,
                .. each.Example.Options.Select(option =>
                    option.Value == "true" ? $"--{option.Name}" : $"--{option.Name}={option.Value}"
                ),
                "--json",
            ];

            // Writing every output reaches the code that trimming might have taken away.
            return bench.Ogive(command) != bench.Start(program, [.. command, "--out", each.Example.Name]);
        });
        bench.Target(
            $"{examples.Count - unlike.Count} of {examples.Count} examples give the tool's JSON, byte for byte",
            unlike.Count == 0
        );
        unlike.ForEach(each => Console.WriteLine($"    {each.Example.Name} differs"));

        var file = bench.Data("LgSq.csv") ?? "simulated-codend.csv";
        Timing Time(string what, int repeats, params string[] arguments) =>
            Bench.Show(what, bench.Time(program, arguments, repeats));
        Time($"one fit of {Path.GetFileName(file)}", 15, "covered", file, "--bootstrap", "0");
        bench.AgainstBaseline(Time("10,000 bootstraps", 15, "covered", file, "--bootstrap", "10000"), 1.0 / 30);
        Time("two-gear --curve richards", 5, "two-gear", "turbot-two-gears.csv", "--curve", "richards");
        Time("the default plan", 5, "plan");
    }
}
