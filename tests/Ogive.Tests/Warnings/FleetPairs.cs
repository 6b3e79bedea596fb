using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Ogive.Analyses.Vms;
using Ogive.Fleet;
using static Ogive.FitStatus;

namespace Ogive.Tests.Warnings;

/// <summary>Warnings of vms.</summary>
internal static class FleetPairs
{
    private static readonly TinyFleet Fleet = new();

    public static Pair[] All =>
        [
            Pair.Of("rows-skipped", Ok, "2024-06-19", "2024-06-22", end => Fleet.Vms($"--end {end}"))
                .From(nameof(FleetWarnings.TowsOutOfSeason))
                .Offering("start", "end"),
            Pair.Of("zero-catch", Ok, 0, 1, caught =>
                    Fleet.Vms(tow: $"T1,2024-06-10T10:00,41.1,-67.1,{caught},45,sand")
                )
                .From(nameof(FleetWarnings.EmptyTows)),
            Pair.Of("rows-skipped", Ok, 89.9, 41.1, latitude =>
                    Fleet.Vms(tow: $"T1,2024-06-10T10:00,{latitude},-67.1,700,45,sand")
                )
                .From(nameof(FleetWarnings.TowsOffGrid))
                .Offering("origin"),
            Pair.Of("rows-skipped", Ok, "NA", "41.1", latitude =>
                    Fleet.Vms(ping: $"V0,2024-06-21T01:00,{latitude},-67.1,4")
                )
                .From(nameof(FleetWarnings.UnusablePings)),
            Pair.Of("derived-speeds", Ok, "", "4", speed =>
                    Fleet.Vms(ping: $"V9,2024-06-10T01:00,41.1,-67.1,4\nV9,2024-06-10T02:00,41.11,-67.1,{speed}")
                )
                .Offering("max-speed"),
            Pair.Of("pings-missing", Weak, "2024-06-24", "2024-06-22", day =>
                    Fleet.Vms(tow: $"T1,{day}T10:00,41.1,-67.1,500,45,sand")
                )
                .Offering("start", "end"),
            Pair.Of("too-large", Failed, 0.01, 1, grid => Fleet.Vms($"--grid {grid}nm --radius {5 * grid}nm"))
                .From(nameof(FleetWarnings.TooManyCells))
                .Offering("grid"),
            Pair.Of("no-cells", Failed, "2024-07-01", "2024-06-01", start => Fleet.Vms($"--start {start}"))
                .From(nameof(FleetWarnings.NoTows))
                .Offering("origin", "start", "end"),
            Pair.Of("no-cells", Failed, 3.9, 4.1, speed => Fleet.Vms($"--max-speed {speed}kn"))
                .From(nameof(FleetWarnings.NoFishing))
                .Offering("max-speed", "max-gap"),
            Pair.Of("no-cells", Failed, 1, 0, degrees => (Fleet with { TowsNorthBy = degrees }).Vms())
                .From(nameof(FleetWarnings.NoOverlap)),
            Pair.Of("no-cells", Failed, "2024-06-22", "2024-06-11", day => Fleet.Vms($"--mid-season {day}"))
                .From(nameof(FleetWarnings.EmptyHalf))
                .Offering("mid-season"),
            Pair.Of("no-cells", Failed, 500, 10, tows => Fleet.Vms().Applying(Remedy.Of("min-tows", tows)))
                .From(nameof(FleetWarnings.NoCells))
                .Offering("min-tows=42", "radius"),
            Pair.Of("no-depletion", Failed, -0.1, 0.1, decline => (Fleet with { Decline = decline }).Vms())
                .From(nameof(FleetWarnings.NoDecline)),
            Pair.Of("no-depletion", Weak, 0.05, 0.3, decline => (Fleet with { Decline = decline }).Vms())
                .From(nameof(FleetWarnings.UnclearDecline)),
            Pair.Of("efficiency-above-one", Weak, 1.8, 1.4, decline => (Fleet with { Decline = decline }).Vms())
                .Offering("gear-width", "tow-speed", "bottom-time"),
            Pair.Of("model-based", Ok, 0, 50, replicates => Fleet.Vms().Applying(Remedy.Of("bootstrap", replicates)))
                .From(nameof(FleetWarnings.ModelBased)),
            Pair.Of("few-trips", Ok, 4, 5, trips => (Fleet with { Trips = trips }).Vms()).Naming("4").Offering("trip"),
            Pair.Of("partly-fished", Ok, 4, 1.9, radius =>
                    Fleet.Vms($"--radius {radius}nm --min-quadrant 0 --max-quadrant 1")
                )
                .Offering("correct-area=true"),
            Pair.Of("regions-differ", Ok, 1.5, 1, ratio =>
                (Fleet with { GravelOverSand = ratio }).Vms("--region region")
            ),
            Pair.Of("tow-speed", Ok, 4.7, 4.5, knots => Fleet.Vms($"--tow-speed {knots}"))
                .Naming("4.7 kn", "4 kn")
                .Offering("tow-speed=4"),
            Pair.Of("mixed-speeds", Ok, 20, 30, every =>
                    Writing(ping => [ping.Hour % every == 1 ? ping with { Knots = 1.5 } : ping])
                )
                .From(nameof(AuditWarnings.SlowTime))
                .Offering("min-speed=2"),
            Pair.Of("mixed-speeds", Ok, 20, 30, every =>
                    Writing(ping => [ping with { Knots = ping.Hour % every == 1 ? 5 : 3 }], "--tow-speed 3")
                )
                .From(nameof(AuditWarnings.FastTime))
                .Offering("max-speed=4.5"),
            Pair.Of("mixed-speeds", Weak, 8, 12, every =>
                    Writing(ping => [ping with { Knots = ping.Hour % every == 1 ? 5.8 : 5 }])
                )
                .From(nameof(AuditWarnings.CutSpeeds))
                .Offering("max-speed=6.3"),
            Pair.Of("lying-to", Ok, 90, 70, hours =>
                    Writing(ping =>
                        ping.Vessel == "V0" && ping.Hour <= hours
                            ? [ping, new("Moored", ping.Hour, "41.1,-67.1", 0)]
                            : [ping]
                    )
                )
                .Offering("max-idle"),
            Pair.Of("pings-missing", Weak, 48, 11, hours =>
                    Writing(ping => ping.Hour >= 360 && ping.Hour < 360 + hours ? [] : [ping])
                )
                .From(nameof(AuditWarnings.HoleWithTows))
                .Naming("2024-06-16", "2024-06-18")
                .Offering("end=2024-06-16"),
            Pair.Of("pings-missing", Weak, 3, 2, vessels =>
                    Writing(ping => ping.Hour is > 360 and < 420 && ping.Vessel[1] - '0' < vessels ? [] : [ping])
                )
                .From(nameof(AuditWarnings.Outage))
                .Naming("3 vessels")
                .Offering("end=2024-06-16"),
            Pair.Of("vessels-joined", Ok, "Radio", "V0", name =>
                    Writing(ping => ping.Vessel == "V0" ? [ping, ping with { Vessel = name }] : [ping])
                )
                .From(nameof(AuditWarnings.SecondNames)),
            Pair.Of("vessels-joined", Ok, "v-0", "V0", name => Fleet.Vms(ping: $"{name},2024-06-21T00:00,41.1,-67.1,4"))
                .From(nameof(VmsNotices.Respelt)),
            Pair.Of("vessel-twice", Weak, 0.004, 0.02, north =>
                    Writing(ping =>
                        ping.Vessel == "V0"
                            ? [ping, ping with { Vessel = "Mate", Place = Moved(ping.Place, north) }]
                            : [ping]
                    )
                )
                .Offering("vessel", "where"),
            Pair.Of("vessel-shared", Weak, "V0", "V9", name =>
                    Writing(ping => [ping.Vessel == "V1" ? ping with { Vessel = name } : ping])
                )
                .Offering("country", "vessel"),
            Pair.Of("several-seasons", Weak, 60, 59, days => (Fleet with { Pause = days }).Vms())
                .From(nameof(AuditWarnings.TwoSeasons))
                .Offering("end=2024-06-11", "start=2024-08-10"),
            Pair.Of("mixed-catches", Weak, "whelk", "Scallop", species =>
                    Fleet
                        .Vms(tow: $"T1,2024-06-10T10:00,41.1,-67.1,700,45,{species}")
                        .Rewriting("tows.csv", "region", "species")
                        .Rewriting("tows.csv", "sand|gravel", "scallop")
                )
                .From(nameof(VmsNotices.MixedCatches))
                .Offering("tow-where=species=scallop"),
            Pair.Of("rows-skipped", Ok, "north", "41.1", latitude =>
                    Fleet.Vms(ping: $"V0,2024-06-21T01:00,{latitude},-67.1,4")
                )
                .From(nameof(VmsNotices.UnreadablePings))
                .Naming("1 of 1921", "row 1922"),
            Pair.Of("bushels-filled", Ok, "", "100", count =>
                (Fleet with { InBushels = true }).Vms(tow: $"T1,2024-06-10T10:00,41.1,-67.1,7,45,sand,{count}")
            ),
        ];

    private static Attempt Writing(Func<TinyPing, TinyPing[]> written, string options = "") =>
        (Fleet with { Written = written }).Vms(options);

    private static string Moved(string place, double north) =>
        $"{double.Parse(place[..8], CultureInfo.InvariantCulture) + north}{place[8..]}";

    private static Attempt Rewriting(this Attempt attempt, string file, string pattern, string replacement) =>
        attempt.With(
            file,
            Regex.Replace(
                Encoding.UTF8.GetString(attempt.Files.Last(each => each.Name == file).Bytes),
                pattern,
                replacement
            )
        );
}
