using Ogive.Numerics;
using Ogive.Resampling;

namespace Ogive.Fleet;

/// <summary>
/// Resamples whole trips, so that a tow that lies in several cells comes and goes in all of them together. The choice
/// of cells and the fleet's effort are held as they are.
/// </summary>
internal sealed class TripBootstrap
{
    private readonly IReadOnlyList<CellDecline> declines;
    private readonly (int Unit, LineSums Sums)[][] parts;

    public TripBootstrap(IReadOnlyList<CellDecline> declines, SampledSeason season)
    {
        this.declines = declines;
        var tows = declines.SelectMany(decline => decline.Circle.Tows).Distinct().Order().ToList();
        (Tows, Trips) = (
            tows.Count,
            tows.Exists(tow => season.Tows[tow].Trip is null)
                ? 0
                : tows.DistinctBy(tow => season.Tows[tow].Trip).Count()
        );
        var units = tows.GroupBy(object? (tow) => AreTrips ? season.Tows[tow].Trip : season.DayOf(tow))
            .SelectMany((unit, number) => unit.Select(tow => (tow, number)))
            .ToDictionary();
        Units = units.Values.Max() + 1;
        parts =
        [
            .. declines.Select(decline =>
                Enumerable
                    .Range(0, decline.Efforts.Length)
                    .GroupBy(i => units[decline.Circle.Tows[i]])
                    .Select(unit =>
                        (
                            unit.Key,
                            LineSums.Of(
                                [.. unit.Select(i => decline.Efforts[i])],
                                [.. unit.Select(i => decline.LogRates[i])]
                            )
                        )
                    )
                    .ToArray()
            ),
        ];
    }

    /// <summary>The different tows in the cells.</summary>
    public int Tows { get; }

    public int Trips { get; }

    public bool AreTrips => Trips >= SampledSeason.FewestTrips;

    /// <summary>The number of trips, or of days where those stand in.</summary>
    public int Units { get; }

    /// <summary>The replicates of the q of each of several pools of cells.</summary>
    /// <param name="pools">For each pool, what each cell's effort is divided by: its fished share, 1, or NaN to leave
    /// it out.</param>
    /// <param name="count">The number of replicates.</param>
    /// <param name="options">The seed, threads, progress and cancellation.</param>
    public double[][] Run(IReadOnlyList<double[]> pools, int count, UncertaintyOptions options)
    {
        var replicates = pools.Select(_ => new double[count]).ToArray();
        Replicates.Run(count, options, () =>
        {
            var (drawn, slopes) = (new int[Units], new PooledSlope[pools.Count]);
            return (replicate, random) =>
            {
                Array.Clear(drawn);
                Array.Clear(slopes);
                for (var i = 0; i < Units; i++)
                {
                    drawn[random.Next(Units)]++;
                }

                for (var cell = 0; cell < declines.Count; cell++)
                {
                    var line = default(LineSums);
                    foreach (ref readonly var part in parts[cell].AsSpan())
                    {
                        line.Add(part.Sums, drawn[part.Unit]);
                    }

                    for (var pool = 0; pool < slopes.Length; pool++)
                    {
                        if (pools[pool][cell] is var divisor and > 0)
                        {
                            slopes[pool].Add(line, divisor);
                        }
                    }
                }

                for (var pool = 0; pool < slopes.Length; pool++)
                {
                    replicates[pool][replicate] = slopes[pool].Q;
                }
            };
        });
        return replicates;
    }
}
