namespace Ogive.Tests.Warnings;

/// <summary>
/// Four made-up vessels that fish a ground of 12 by 12 miles evenly for the first twenty days of June 2024, at 4 knots.
/// They sweep it about 1.6 times, so the efficiency is near <see cref="Decline"/> ÷ 1.6.
/// </summary>
internal sealed record TinyFleet
{
    private const int Vessels = 4;
    private const int Hours = 20 * 24;
    private const string Rules = "--gear-width 60m --min-effort 1000 --min-span 2000 --min-tows 10";

    /// <summary>The fall in the log of the catch rate over the season, in the sandy western half.</summary>
    public double Decline { get; init; } = 0.6;

    /// <summary>How many times as fast it falls in the eastern half.</summary>
    public double GravelOverSand { get; init; } = 1;

    public int Trips { get; init; } = 8;

    /// <summary>An error in the tows' latitudes, in degrees.</summary>
    public double TowsNorthBy { get; init; }

    public bool InBushels { get; init; }

    /// <summary>What is written for each ping.</summary>
    public Func<TinyPing, TinyPing[]> Written { get; init; } = ping => [ping];

    /// <summary>The days by which the second half of the season comes late.</summary>
    public int Pause { get; init; }

    /// <summary>The command on this fleet, with a row added to either file.</summary>
    public Attempt Vms(string options = "", string ping = "", string tow = "")
    {
        var pings = Enumerable
            .Range(0, Vessels * Hours)
            .SelectMany(i => Written(new($"V{i / Hours}", i % Hours, Place(i), 4)))
            .Select(each => $"{each.Vessel},{Time(each.Hour):s},{each.Place},{each.Knots}\n");
        var header = InBushels ? "bushels,minutes,region,per bushel" : "catch,minutes,region";
        var tows = Enumerable.Range(0, Hours).Select(Tow);
        return new Attempt($"vms pings.csv --tows tows.csv {Rules} --effort-runs 0 --bootstrap 50 {options}")
            .With("pings.csv", $"vessel,time,lat,lon,speed\n{string.Concat(pings)}{ping}")
            .With("tows.csv", $"trip,time,lat,lon,{header}\n{string.Concat(tows)}{tow}");
    }

    // Steps of these irrational shares of the ground's sides spread any run of points evenly.
    private static double Northing(int step) => step * 0.7548776662 % 1;

    private static double Easting(int step) => step * 0.5698402910 % 1;

    private static string Place(int step, double shift = 0) =>
        $"{41 + shift + (0.2 * Northing(step)):F5},{-67.25 + (0.265 * Easting(step)):F5}";

    private DateTime Time(int hour) => new DateTime(2024, 6, 1).AddHours(hour).AddDays(hour < Hours / 2 ? 0 : Pause);

    private string Tow(int hour)
    {
        var isGravel = Easting(hour) > 0.5;
        var logRate = (0.2 * Math.Sin(hour * hour)) - (Decline * (isGravel ? GravelOverSand : 1) * hour / Hours);
        var (caught, perBushel) = InBushels ? (10 * Math.Exp(logRate), ",100") : (1000 * Math.Exp(logRate), "");
        var where = $"{Time(hour):s},{Place(hour, TowsNorthBy)}";
        return $"T{hour % Trips},{where},{caught:F2},45,{(isGravel ? "gravel" : "sand")}{perBushel}\n";
    }
}

internal sealed record TinyPing(string Vessel, int Hour, string Place, double Knots);
