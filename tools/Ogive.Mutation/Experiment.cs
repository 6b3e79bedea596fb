using System.Diagnostics;
using System.Text.Json;

namespace Ogive.Mutation;

/// <summary>One run: draws the mutants, compiles them into a copy, tries each, and reports.</summary>
internal sealed class Experiment(int seed, double budget) : IDisposable
{
    private readonly Checkout checkout = Checkout.BuildAndCopy();

    private string SampleFile => Path.Combine(checkout.Root, "artifacts", "mutation", $"{seed}.jsonl");

    public void TrySample(int count)
    {
        var all = checkout.Projects.SelectMany(Operators.MutantsOf).ToArray();
        new Random(seed).Shuffle(all);

        // Passing over those that do not compile leaves a uniform sample of those that do.
        var sample = all.Select(Schemata.Place).OfType<PlacedMutant>().Take(count).ToList();
        var drawn = Array.IndexOf(all, sample[^1].Mutant) + 1;
        Console.WriteLine($"Seed {seed}: of {all.Length} changes, {drawn} were drawn and {sample.Count} compile.");
        Try(sample, SampleFile);
    }

    /// <summary>A survivor whose line has since been moved or changed is no longer found.</summary>
    public void RetrySurvivors()
    {
        var earlier = File.ReadLines(SampleFile).Select(line => JsonSerializer.Deserialize<Verdict>(line)!);
        var wanted = earlier.Where(verdict => !verdict.IsKilled).Select(verdict => verdict.Mutant).ToHashSet();
        var found = checkout.Projects.SelectMany(Operators.MutantsOf).Where(mutant => wanted.Contains(mutant.Name));
        var sample = found.Select(Schemata.Place).OfType<PlacedMutant>().ToList();
        Console.WriteLine($"Seed {seed}: {sample.Count} of {wanted.Count} survivors are still in the code.");
        Try(sample, Path.ChangeExtension(SampleFile, "survivors.jsonl"));
    }

    public void Dispose() => checkout.Dispose();

    private static void Report(List<Verdict> verdicts)
    {
        foreach (var survivor in verdicts.Where(each => !each.IsKilled).OrderBy(each => each.Mutant))
        {
            Console.WriteLine($"{survivor.Mutant} [{survivor.Fate}]");
        }

        Console.WriteLine($"\n{"Project", -20}{"Killed", 8}{"Survived", 10}{"Share", 8}");
        foreach (var project in verdicts.GroupBy(each => each.Project).OrderBy(project => project.Key))
        {
            Row(project.Key, [.. project]);
        }

        Row("All", verdicts);
        Console.WriteLine(string.Join(", ", verdicts.CountBy(each => each.Fate).Select(n => $"{n.Key}: {n.Value}")));

        static void Row(string name, List<Verdict> some)
        {
            var killed = some.Count(each => each.IsKilled);
            Console.WriteLine($"{name, -20}{killed, 8}{some.Count - killed, 10}{(double)killed / some.Count, 8:0.0%}");
        }
    }

    private void Try(List<PlacedMutant> sample, string resultFile)
    {
        foreach (var project in sample.Select(each => each.Mutant.Project).Distinct())
        {
            project.Emit(Schemata.Weave(project, sample), checkout.Binaries);
        }

        Directory.CreateDirectory(Path.GetDirectoryName(resultFile)!);
        using var results = new StreamWriter(resultFile) { AutoFlush = true };
        Console.WriteLine($"Compiled. Verdicts go to {resultFile} as they come.");
        using var judge = new Judge(checkout, sample.Count, budget);
        var verdicts = new List<Verdict>();
        foreach (var (number, placed) in sample.Index())
        {
            verdicts.Add(judge.Try(number, placed.Mutant));
            results.WriteLine(JsonSerializer.Serialize(verdicts[^1]));
        }

        Report(verdicts);
        using var self = Process.GetCurrentProcess();
        var seconds = self.TotalProcessorTime.TotalSeconds + judge.Seconds;
        Console.WriteLine($"{seconds / 60:0.0} CPU minutes, besides the build.");
    }
}
