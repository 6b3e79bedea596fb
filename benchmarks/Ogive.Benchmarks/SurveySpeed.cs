using Ogive.Resampling;

namespace Ogive.Benchmarks;

internal sealed class SurveySpeed()
    : Benchmark("survey", "time and memory of warp and abundance, from 10,000 to 100,000 tows")
{
    private const int SizesInTow = 3;

    public override void Run(Bench bench)
    {
        bench.Ogive("example", "simulated-survey");
        foreach (var tows in (int[])[10_000, 100_000])
        {
            File.WriteAllLines(Path.Combine(bench.Folder, $"tows-{tows}.csv"), Rows(tows, 1));
            File.WriteAllLines(Path.Combine(bench.Folder, $"sizes-{tows}.csv"), Rows(tows, SizesInTow));
        }

        Compare(bench, "warp", "tows", ["--model", "power", "--target", "2", "--json"]);
        Compare(
            bench,
            "abundance",
            "sizes",
            [
                "--efficiency",
                "simulated-survey-efficiency.json",
                "--length-weight",
                "0.00015,3",
                "--exploitation",
                "0.2",
                "--json",
            ]
        );
    }

    private static void Compare(Bench bench, string command, string file, string[] options)
    {
        var small = Bench.Show(
            $"{command}, 10,000 tows",
            bench.Time([command, $"{file}-10000.csv", .. options], repeats: 3)
        );
        var large = Bench.Show(
            $"{command}, 100,000 tows",
            bench.Time([command, $"{file}-100000.csv", .. options], repeats: 3)
        );
        bench.Target(
            $"{large.Seconds / small.Seconds:0.0} times as long for 10 times the tows (at most 12)",
            large.Seconds <= 12 * small.Seconds
        );
        bench.Target($"{large.MiB:0} MiB (under 300)", large.MiB < 300);
    }

    private static IEnumerable<string> Rows(int tows, int sizes)
    {
        var random = new SeededRandom(tows);
        yield return "stratum,stratum_area_km2,tow,depth,area_m2,length_mm,catch";
        for (var tow = 0; tow < tows; tow++)
        {
            var (depth, area, smallest) = (20 + random.Next(370), 350 + random.Next(100), 35 + random.Next(50));
            for (var size = 0; size < sizes; size++)
            {
                var (stratum, length, caught) = (tow % 50, smallest + (10 * size), 1 + random.Next(30));
                yield return $"{stratum},{100 + stratum},{tow},{depth},{area},{length},{caught}";
            }
        }
    }
}
