using Ogive.Tests.Accounts;

namespace Ogive.Benchmarks;

internal sealed class FalseAlarms() : Benchmark("false-alarms", "how often the account of a trial warns of a clean one")
{
    public override void Run(Bench bench)
    {
        var alarms = Enumerable.Range(1, bench.Runs(500)).AsParallel().Select(CleanTrials.Alarms).ToList();
        foreach (var (code, count) in alarms.SelectMany(codes => codes).CountBy(code => code).OrderBy(each => each.Key))
        {
            Console.WriteLine($"  {code}: {count}");
        }

        var share = alarms.Count(codes => codes.Length > 0) / (double)alarms.Count;
        bench.Target($"{share:0.0%} of {alarms.Count} trials got a warning (at most 5%)", share <= 0.05);
    }
}
