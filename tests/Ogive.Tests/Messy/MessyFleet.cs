using Ogive.Depletion;
using Ogive.Tests.Fleet;
using Ogive.Tests.Warnings;

namespace Ogive.Tests.Messy;

/// <summary>A small simulated fleet with up to two quirks put into it, and written in some way.</summary>
internal sealed class MessyFleet(Random random, TrackedFleet fleet)
{
    private const string Options =
        "{|||||--tow-speed 3|--max-speed 4.9|--min-speed 2|--max-gap 3d|--max-idle 1d|--deck-limit 2e6"
        + "|--deck-limit 4e5|--correct-area|--bottom-time 58|--radius 3nm|--radius 1.2nm|--grid 3nm|--start 2021-03-08"
        + "|--end 2021-03-20|--mid-season 2021-03-10|--min-quadrant 0.23|--min-coverage 0.97|--area 100nm2"
        + "|--origin 56.1,3.2|--time-zone +02|--where vessel!=AB-002}";

    private static readonly TrackedFleet Small = new() { Vessels = 5, Days = 26 };

    private static readonly TrackedFleet[] Fleets =
    [
        Small,
        Small with
        {
            Seed = 2,
        },
        Small with
        {
            Seed = 3,
            Vessels = 8,
            Days = 16,
        },
        Small with
        {
            Knots = 2.6,
        },
        Small with
        {
            Knots = 5.5,
        },
        Small with
        {
            IdleHours = 2,
        },
        Small with
        {
            IdleHours = 6,
        },
        Small with
        {
            Vessels = 2,
            Days = 50,
        },
    ];

    private static readonly Dictionary<TrackedFleet, Lazy<(List<Ping> Pings, List<SampledTow> Tows)>> Sailed =
        Fleets.ToDictionary(each => each, each => new Lazy<(List<Ping>, List<SampledTow>)>(each.Sail));

    private List<Ping> pings = [.. Sailed[fleet].Value.Pings];
    private List<SampledTow> tows = [.. Sailed[fleet].Value.Tows];

    private Action[] Quirks =>
        [
            Hole,
            Hole,
            Weekends,
            Pause,
            Pause,
            Copy,
            Renamed,
            SharedName,
            Repeats,
            Shuffled,
            Speeds,
            Speeds,
            Strays,
            Sparse,
            Catches,
            Catches,
            FewTows,
            TowsMoved,
        ];

    public static (string Story, Attempt Attempt) Of(int seed)
    {
        var random = Choices.Seeded("", seed);
        var fleet = Fleets[random.Next(2) == 0 ? random.Next(3) : random.Next(Fleets.Length)];
        var messy = new MessyFleet(random, fleet);
        var quirks = random.GetItems(messy.Quirks, random.Next(3));
        Array.ForEach(quirks, quirk => quirk());
        var options = random.Choose($"{Options} --bootstrap {{0|30}} --effort-runs {{0|0|0|4}}");
        var command =
            $"vms pings.csv --tows tows.csv --gear-width {fleet.GearWidth}m --min-effort 600 --min-span 1500 "
            + $"--min-tows 10 {options}";
        var attempt = new Attempt(command)
            .With("pings.csv", FleetExports.Pings(messy.pings, random))
            .With("tows.csv", FleetExports.Tows(messy.tows, random));
        return (string.Join(' ', [$"{seed}", .. quirks.Select(quirk => quirk.Method.Name)]), attempt);
    }

    private T Among<T>(params T[] choices) => choices[random.Next(choices.Length)];

    private double Day(DateTimeOffset time) => (time - fleet.Opens).TotalDays;

    private static bool IsAmongFirst(Ping ping, int vessels) => ping.Vessel![^1] - '0' <= vessels;

    private void Change(Func<Ping, Ping> change) => pings = pings.ConvertAll(ping => change(ping));

    private void Hole()
    {
        var (from, days, vessels) = (Among(0, 5, 8.4, 12), Among(0.7, 1.4, 2, 5), Among(1, 3, 4, 9, 9));
        bool IsLost(DateTimeOffset time) => Day(time) >= from && Day(time) < from + days;
        pings.RemoveAll(ping => IsLost(ping.Time) && IsAmongFirst(ping, vessels));
        var keepsTows = Among(true, false);
        tows.RemoveAll(tow => IsLost(tow.Time) && !keepsTows);
    }

    private void Weekends()
    {
        var (open, keepsTows) = (Among(4.0, 5, 6), Among(true, false, false));
        pings.RemoveAll(ping => Day(ping.Time) % 7 >= open);
        tows.RemoveAll(tow => Day(tow.Time) % 7 >= open && !keepsTows);
    }

    private void Pause()
    {
        var (from, days, recovery) = (Among(3, 9, 13), Among(5, 9, 11, 59, 62, 370), Among(1, 1.3, 2.5));
        Change(ping => Day(ping.Time) < from ? ping : ping with { Time = ping.Time.AddDays(days) });
        tows = tows.ConvertAll(tow =>
            Day(tow.Time) < from
                ? tow
                : tow with
                {
                    Time = tow.Time.AddDays(days),
                    Catch = Math.Round(recovery * tow.Catch),
                }
        );
    }

    private void Copy()
    {
        var (vessels, minutes, north, days) = (
            Among(1, 3),
            Among(0, 0, 1, 20, 30),
            Among(0, 0, 1e-4, 0.01),
            Among(4, 99, 99)
        );
        var copies = pings.FindAll(ping => IsAmongFirst(ping, vessels) && Day(ping.Time) < days);
        pings.AddRange(
            copies.Select(ping =>
                ping with
                {
                    Vessel = $"X{ping.Vessel}",
                    Time = ping.Time.AddMinutes(minutes),
                    Latitude = ping.Latitude + north,
                }
            )
        );
    }

    private void Renamed()
    {
        var (vessels, name, hours) = (Among(1, 4), Among("ab {0}", "AB-0{0}", "Z{0}", "Z{0}"), Among(1, 1, 200));
        bool IsOther(Ping ping) => IsAmongFirst(ping, vessels) && (int)(24 * Day(ping.Time)) / hours % 2 == 1;
        Change(ping => IsOther(ping) ? ping with { Vessel = string.Format(null, name, ping.Vessel![^1]) } : ping);
    }

    private void SharedName()
    {
        var (vessels, days) = (Among(2, 3, 9), Among(1, 99));
        Change(ping =>
            IsAmongFirst(ping, vessels) && Day(ping.Time) % 12 < days ? ping with { Vessel = "AB-001" } : ping
        );
    }

    private void Repeats()
    {
        var (share, seconds) = (Among(0.02, 0.5), Among(0, 0, 5));
        pings =
        [
            .. pings.SelectMany(ping =>
                random.NextDouble() < share
                    ? [ping, ping with { Time = ping.Time.AddSeconds(seconds) }]
                    : new[] { ping }
            ),
        ];
    }

    private void Shuffled() => pings = [.. pings.OrderBy(_ => random.Next())];

    private void Speeds()
    {
        var (share, factor) = (Among(0.05, 0.2, 1, 1), Among<double?>(null, null, 0, 0.3, 0.514, 1.15, 1.852, 10));
        Change(ping => random.NextDouble() < share ? ping with { Speed = ping.Speed * factor } : ping);
    }

    private void Strays()
    {
        var (share, (north, east)) = (
            Among(0.003, 0.05),
            Among((0.0, 0.0), (91, 181), (58, 3.1), (3.1, 56), (56.1, 3.2))
        );
        Change(ping => random.NextDouble() < share ? ping with { Latitude = north, Longitude = east } : ping);
    }

    private void Sparse()
    {
        var hours = Among(2, 4, 13);
        pings.RemoveAll(ping => (int)(24 * Day(ping.Time)) % hours > 0);
    }

    private void Catches()
    {
        var factor = Among<Func<SampledTow, double>>(
            _ => random.Next(8) == 0 ? 0 : 1,
            _ => random.Next(60) == 0 ? 30 : 1,
            tow => Math.Exp(0.05 * Day(tow.Time)),
            tow => Math.Exp(-0.12 * Day(tow.Time)),
            tow => tow.Longitude > 3.2 ? Math.Exp(-0.08 * Day(tow.Time)) : 1,
            tow => tow.Trip![0] == '1' ? 4 : 1,
            _ => Math.Exp(3 * random.NextDouble())
        );
        tows = tows.ConvertAll(tow => tow with { Catch = Math.Round(tow.Catch * factor(tow)) });
    }

    private void FewTows() =>
        tows = tows.FindAll(
            Among<Predicate<SampledTow>>(
                tow => tow.Trip![0] == '0',
                tow => tow.Trip is "0/1" or "1/2",
                tow => Day(tow.Time) < 9,
                tow => Day(tow.Time) > 11,
                _ => random.Next(4) == 0
            )
        );

    private void TowsMoved() =>
        tows = [
            .. tows.SelectMany(
                Among<Func<SampledTow, SampledTow[]>>(
                    tow => [tow with { Time = tow.Time.AddHours(9) }],
                    tow => [tow with { Time = tow.Time.AddYears(1) }],
                    tow => [tow with { Longitude = -tow.Longitude }],
                    tow => [tow with { Latitude = tow.Latitude + 0.1 }],
                    tow => [tow with { Minutes = 0.75 }],
                    tow => [tow, tow],
                    tow => [tow, tow with { Catch = Math.Round(tow.Catch / 7) }]
                )
            ),
        ];
}
