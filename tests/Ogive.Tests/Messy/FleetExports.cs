using Ogive.Depletion;

namespace Ogive.Tests.Messy;

/// <summary>Writes pings and tows in one of the ways that monitoring systems and observers do.</summary>
internal static class FleetExports
{
    private const string Iso = "yyyy-MM-ddTHH:mm:ss";
    private const string Clocks =
        $"{{{Iso}|{Iso}|{Iso}Z|dd/MM/yyyy HH:mm"
        + "|M/d/yyyy h:mm tt|dd-MMM-yy hh.mm.ss tt|yyyyMMddHHmmss|ddMMMyyyy:HH:mm}";

    public static string Pings(List<Ping> pings, Random random)
    {
        var clock = random.Choose(Clocks);
        string Time(Ping ping) => ping.Time.UtcDateTime.ToString(clock, null);
        string Usual(Ping ping) =>
            $"{ping.Vessel},{Time(ping)},{ping.Latitude:0.#####},{ping.Longitude},{ping.Speed:0.##}";
        const string Header = "vessel,time,lat,lon,speed";
        (string Header, Func<Ping, string> Row)[] layouts =
        [
            (Header, Usual),
            (Header, Usual),
            ($"Fleet export, all areas\n# made up\n\n{Header}", Usual),
            (Header.Replace(',', ';'), ping => Usual(ping).Replace(',', ';')),
            (Header.Replace(',', '\t').Replace("speed", "speed (km/h)"), ping =>
                Usual(ping with { Speed = 1.852 * ping.Speed }).Replace(',', '\t')
            ),
            ("VE_COU,VE_REF,SI_LATI,SI_LONG,SI_DATE,SI_TIME,SI_SP", ping =>
                $"NLD,{ping.Vessel},{ping.Latitude},{ping.Longitude},"
                + $"{ping.Time:dd/MM/yyyy},{ping.Time:HH:mm},{ping.Speed}"
            ),
            ("boat,date,time,latitude,longitude", ping =>
                $"{ping.Vessel},{ping.Time:yyyy-MM-dd},{(100 * ping.Time.Hour) + ping.Time.Minute},"
                + $"{Angle(ping.Latitude)}N,{Angle(ping.Longitude)}E"
            ),
            ($"{Header},elapsed", ping => $"{Usual(ping)},{(clock.Length % 2 == 0 ? 60 : 3600)}"),
            ("time,lat,lon,speed,elapsed_hours", ping => $"{Usual(ping).Split(',', 2)[1]},1"),
        ];
        var (header, row) = layouts[random.Next(layouts.Length)];
        var broken = random.GetItems([0, 0, 0, 0.004, 0.004, 0.02], 1)[0];
        string Line(Ping ping) => random.NextDouble() < broken ? row(ping)[..random.Next(30)] : row(ping);
        return string.Join('\n', pings.Select(Line).Prepend(header));
    }

    public static string Tows(List<SampledTow> tows, Random random)
    {
        var clock = random.Choose(Clocks);
        string Start(SampledTow tow) =>
            $"{tow.Trip},{tow.Time.UtcDateTime.ToString(clock, null)},{tow.Latitude},{tow.Longitude}";
        string Usual(SampledTow tow) => $"{Start(tow)},{tow.Catch},{tow.Minutes}";
        const string Header = "trip,time,lat,lon,catch,minutes";
        (string Header, Func<SampledTow, string> Row)[] layouts =
        [
            (Header, Usual),
            (Header, Usual),
            ($"{Header},region", tow => $"{Usual(tow)},{(tow.Longitude > 3.2 ? "east" : "west")}"),
            ($"{Header},region", tow => $"{Usual(tow)},{(int)(14 * tow.Latitude)}"),
            ($"{Header},failed", tow => $"{Usual(tow)},{(random.Next(15) == 0 ? "yes" : "no")}"),
            ($"{Header},species", tow => $"{Usual(tow)},{(random.Next(5) == 0 ? "queen" : "king")}"),
            ("trip,time,lat,lon,bushels,per_bushel,duration_hours", tow =>
                $"{Start(tow)},{tow.Catch / 100},{(random.Next(9) == 0 ? "" : "100")},{tow.Minutes / 60}"
            ),
            ("time,lat,lon,catch,minutes", tow => Usual(tow).Split(',', 2)[1]),
        ];
        var (header, row) = layouts[random.Next(layouts.Length)];
        return string.Join('\n', tows.Select(row).Prepend(header));
    }

    private static string Angle(double degrees) => $"{Math.Floor(degrees)}°{60 * (degrees % 1):0.000}′";
}
