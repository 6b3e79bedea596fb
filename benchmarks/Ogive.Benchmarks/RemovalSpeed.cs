using System.Globalization;
using Ogive.Resampling;

namespace Ogive.Benchmarks;

internal sealed class RemovalSpeed() : Benchmark("removals", "time of removal estimates at 10,000 and 100,000 sites")
{
    public override void Run(Bench bench)
    {
        Timing Time(int sites, string option, params string[] more)
        {
            var file = $"sites-{sites}.csv";
            File.WriteAllLines(Path.Combine(bench.Folder, file), Rows(sites));
            return Bench.Show(
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"{sites:N0} sites, {option} site {string.Join(' ', more)}"
                ),
                bench.Time(["depletion", file, "--method", "removal", option, "site", .. more], repeats: 3)
            );
        }

        var small = Time(10_000, "--site", "--json");
        foreach (var timing in (Timing[])[small, Time(10_000, "--by"), Time(10_000, "--by", "--json")])
        {
            var times = timing.Seconds / bench.StartUp.Seconds;
            bench.Target($"{times:0.0} times the start-up (at most 10)", times <= 10);
        }

        var growth = Time(100_000, "--site", "--json").Seconds / small.Seconds;
        bench.Target($"{growth:0.0} times as long for 10 times the sites (at most 12)", growth <= 12);
    }

    private static IEnumerable<string> Rows(int sites)
    {
        var random = new SeededRandom(sites);
        yield return "site,area_m2,pass,catch";
        for (var site = 1; site <= sites; site++)
        {
            var (area, stock, p) = (100 + random.Next(400), 10 + random.Next(200), 0.3 + (0.4 * random.NextDouble()));
            foreach (var (pass, caught) in RemovalCoverage.Draw(stock, p, 3, random).Index())
            {
                yield return $"S{site},{area},{pass + 1},{caught}";
            }
        }
    }
}
