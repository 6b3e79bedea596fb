using Ogive.Patches;
using Ogive.Resampling;
using Ogive.Simulation;

namespace Ogive.Benchmarks;

internal sealed class PatchSpeed() : Benchmark("patch", "time and memory of patch, with more tows and longer ones")
{
    /// <summary>An hour of positions, logged every second.</summary>
    private const int Fixes = 3600;

    public override void Run(Bench bench)
    {
        var usual = Time(bench, "50 tows of 300 m", Ends(new() { Tows = 50 }));
        var times = usual.Seconds / bench.StartUp.Seconds;
        bench.Target($"{times:0.0} times the start-up (at most 5)", times <= 5);

        var growth =
            Time(bench, "500 tows on the same plot", Ends(new() { Tows = 500, Efficiency = 0.06 })).Seconds
            / usual.Seconds;
        bench.Target($"{growth:0.0} times as long for 10 times the tows (at most 12)", growth <= 12);

        Timing[] longer =
        [
            Time(bench, "50 tows of 300 km", Ends(new() { Tows = 50 }, stretch: 1000)),
            Time(bench, $"50 tracks of 6 km, with {Fixes} positions each", Tracks(new() { Tows = 50 }, stretch: 20)),
        ];
        Array.ForEach(longer, timing => bench.Target($"{timing.MiB:0} MiB (under 300)", timing.MiB < 300));
    }

    private static Timing Time(Bench bench, string what, IEnumerable<string> rows)
    {
        File.WriteAllLines(Path.Combine(bench.Folder, "patch.csv"), rows);
        return Bench.Show(what, bench.Time(["patch", "patch.csv", "--gear-width", "3m", "--json"], repeats: 3));
    }

    /// <summary>
    /// Stretching the plot lengthwise thins its animals, and leaves the overlaps nearly as they were.
    /// </summary>
    private static IEnumerable<string> Ends(SimulatedBed bed, double stretch = 1) =>
        bed.Dredge(new(1))
            .Tows.Select(tow =>
                $"{tow.Name},{string.Join(',', tow.Track.Select(end => $"{stretch * end.X},{end.Y}"))},{tow.Catch}"
            )
            .Prepend("tow,x1,y1,x2,y2,catch");

    private static IEnumerable<string> Tracks(SimulatedBed bed, double stretch)
    {
        var random = new SeededRandom(2);
        yield return "tow,x,y,catch";
        foreach (var tow in bed.Dredge(new(1)).Tows)
        {
            for (var fix = 0; fix < Fixes; fix++)
            {
                double At(Func<Position, double> axis) =>
                    double.Lerp(axis(tow.Track[0]), axis(tow.Track[1]), fix / (Fixes - 1.0))
                    + (0.3 * random.NextNormal());
                yield return FormattableString.Invariant(
                    $"{tow.Name},{At(place => stretch * place.X):0.0},{At(place => place.Y):0.0},{tow.Catch}"
                );
            }
        }
    }
}
