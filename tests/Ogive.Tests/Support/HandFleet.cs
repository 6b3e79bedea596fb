namespace Ogive.Tests.Support;

/// <summary>
/// A made-up fleet that is simple enough to work by hand. Four vessels each tow in one quadrant of the cell at 40° N,
/// 60° W, and ping every hour for twenty days. A tow is sampled every eight hours, half an hour after the pings.
/// </summary>
internal sealed record HandFleet
{
    public const int Hours = 480;
    public const double Q = 2e-5;

    /// <summary>The grid is so coarse that no other cell reaches the vessels.</summary>
    public const string Command = "vms pings.csv --tows tows.csv --origin 40,-60 --grid 3.8nm --effort-runs 0 --json";

    public static DateTime Start => new(2024, 6, 1, 0, 0, 0, DateTimeKind.Utc);

    /// <summary>The minutes on the bottom before each tow, at 45 an hour, and its catch in 50 minutes.</summary>
    public static (int Hour, double Effort, double Catch)[] Tows { get; } =
    [
        .. Enumerable
            .Range(0, Hours / 8)
            .Select(tow => 4 + (8 * tow))
            .Select(hour =>
                (hour, 4 * 45.0 * hour, Math.Round(5000 * Math.Exp((0.05 * Math.Sin(hour)) - (Q * 4 * 45 * hour))))
            ),
    ];

    /// <summary>The least-squares line of the log catch a minute on the effort.</summary>
    public static (double Intercept, double Slope) Line =>
        MathNet.Numerics.Fit.Line(
            [.. Tows.Select(tow => tow.Effort)],
            [.. Tows.Select(tow => Math.Log(tow.Catch / 50))]
        );

    public string PingHeader { get; init; } = "speed";

    /// <summary>The cells of a ping after its position, by vessel and hour.</summary>
    public Func<int, int, string> PingCells { get; init; } = (_, _) => "4";

    public string TowHeader { get; init; } = "minutes";

    public string TowCells { get; init; } = "50";

    public int Trips { get; init; } = 6;

    public string MorePings { get; init; } = "";

    public string MoreTows { get; init; } = "";

    /// <summary>q times the cell's area, over the area swept in a minute.</summary>
    public static double Efficiency(double widthInMetres = 10, double knots = 5, double bottomMinutes = 45) =>
        -Line.Slope * 45 / bottomMinutes * Math.PI * 1.9 * 1.9 / (knots / 60 * widthInMetres / 1852);

    public static string Time(double hour) => $"{Start.AddHours(hour):s}";

    public static string Place(int vessel) => $"{(vessel < 2 ? 40.01 : 39.99)},{(vessel % 2 == 0 ? -60.01 : -59.99)}";

    public Run Run(string options = "")
    {
        using var space = new Workspace();
        WriteTo(space);
        var width = options.Contains("--gear-width", StringComparison.Ordinal) ? "" : "--gear-width 10m";
        var replicates = options.Contains("--bootstrap", StringComparison.Ordinal) ? "" : "--bootstrap 0";
        return space.Run($"{Command} {width} {replicates} {options}");
    }

    public void WriteTo(Workspace space)
    {
        var pings =
            from hour in Enumerable.Range(0, Hours + 1)
            from vessel in Enumerable.Range(0, 4)
            select $"V{vessel},{Time(hour)},{Place(vessel)},{PingCells(vessel, hour)}\n";
        var tows = Tows.Select(
            (tow, i) => $"T{i % Trips},{Time(tow.Hour + 0.5)},{Place(i % 4)},{tow.Catch},{TowCells}\n"
        );
        space.Write("pings.csv", $"vessel,time,lat,lon,{PingHeader}\n{string.Concat(pings)}{MorePings}");
        space.Write("tows.csv", $"trip,time,lat,lon,catch,{TowHeader}\n{string.Concat(tows)}{MoreTows}");
    }
}
