using Ogive.Benchmarks;

var all = typeof(Benchmark)
    .Assembly.GetTypes()
    .Where(type => type.IsSubclassOf(typeof(Benchmark)) && !type.IsAbstract)
    .Select(Activator.CreateInstance)
    .OfType<Benchmark>()
    .OrderBy(benchmark => benchmark.Name)
    .ToList();
var chosen = all.FindAll(benchmark => args.Contains(benchmark.Name));
if (chosen.Count == 0)
{
    Console.WriteLine(
        "Usage: NAME... [--tool OGIVE] [--baseline SCRIPT.R] [--mixed-baseline SCRIPT.R] [--data FOLDER] [--runs N]"
            + " [--download PROGRAM] [--page ogive.html]"
    );
    all.ForEach(benchmark => Console.WriteLine($"  {benchmark.Name, -20} {benchmark.Purpose}"));
    return 2;
}

using var bench = new Bench(args);
foreach (var benchmark in chosen)
{
    Console.WriteLine($"\n{benchmark.Name}: {benchmark.Purpose}");
    benchmark.Run(bench);
}

return bench.Missed ? 1 : 0;
