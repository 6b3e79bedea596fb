using Ogive.Fleet;

namespace Ogive.Depletion;

/// <summary>
/// What a cell must have to be used. Efforts are in minutes on the bottom; the defaults are those of Gedamke, DuPaul
/// and Hoenig.
/// </summary>
public sealed record CellRules
{
    /// <summary>The least effort in each half of the season.</summary>
    public double MinEffort { get; init; } = 10_000;

    /// <summary>The least share of each half's effort in any quadrant.</summary>
    public double MinQuadrant { get; init; } = 0.15;

    /// <summary>The greatest share of each half's effort in any quadrant.</summary>
    public double MaxQuadrant { get; init; } = 0.35;

    /// <summary>The fewest sampled tows. A line needs three, whatever this says.</summary>
    public int MinTows { get; init; } = 40;

    /// <summary>The least effort between the first sampled tow and the last.</summary>
    public double MinSpan { get; init; } = 30_000;

    /// <summary>The least share of the cell's effort between the first sampled tow and the last.</summary>
    public double MinCoverage { get; init; } = 0.7;
}

/// <summary>The settings of a spatial DeLury analysis. The defaults are those of Gedamke, DuPaul and Hoenig.</summary>
public sealed record FleetOptions
{
    internal const double MetresToAMile = 1852;

    /// <summary>
    /// An error that puts the 95% limits about a tenth either way: 40 to 50 minutes, or 4.5 to 5.5 knots.
    /// </summary>
    internal const double UsualCv = 0.05;

    /// <summary>The width of all the gear that one vessel tows, in metres.</summary>
    public required double GearWidth { get; init; }

    /// <summary>The mean speed of a tow, in knots.</summary>
    public double TowSpeed { get; init; } = 5;

    /// <summary>The minutes on the bottom in an hour of fishing.</summary>
    public double BottomTime { get; init; } = 45;

    /// <summary>The speed in knots above which a vessel is steaming.</summary>
    public double MaxSpeed { get; init; } = 5.5;

    /// <summary>The speed in knots below which a vessel is not fishing.</summary>
    public double MinSpeed { get; init; }

    /// <summary>The longest silence that a ping can stand for.</summary>
    public TimeSpan MaxGap { get; init; } = TimeSpan.FromHours(12);

    /// <summary>
    /// The longest that a fishing vessel lies still. A longer spell is lying to or time in port, and is left out unless
    /// <see cref="DeckLimit"/> allows for it.
    /// </summary>
    public TimeSpan MaxIdle { get; init; } = TimeSpan.FromHours(3);

    /// <summary>The standard error of <see cref="BottomTime"/>, as a share of it.</summary>
    public double BottomTimeCv { get; init; } = UsualCv;

    /// <summary>The standard error of <see cref="TowSpeed"/>, as a share of it.</summary>
    public double TowSpeedCv { get; init; } = UsualCv;

    /// <summary>The radius of a cell, in nautical miles.</summary>
    public double Radius { get; init; } = 1.9;

    /// <summary>
    /// The distance between the centres of cells, in nautical miles: from a fifth of the radius to twice the radius.
    /// </summary>
    public double Spacing { get; init; } = 1;

    /// <summary>A node of the grid; by default the middle of the sampled tows, to a tenth of a degree.</summary>
    public (double Latitude, double Longitude)? Origin { get; init; }

    /// <summary>
    /// Where the second half of the season starts; by default the midnight (UTC) nearest to halfway through the sampled
    /// tows.
    /// </summary>
    public DateTimeOffset? MidSeason { get; init; }

    /// <summary>Pings and tows before this are left out.</summary>
    public DateTimeOffset? Start { get; init; }

    /// <summary>Pings and tows from this time on are left out.</summary>
    public DateTimeOffset? End { get; init; }

    /// <summary>What a cell must have to be used.</summary>
    public CellRules Rules { get; init; } = new();

    /// <summary>The most animals that a crew can handle in a day, if that held fishing back.</summary>
    public double? DeckLimit { get; init; }

    /// <summary>The minutes on the bottom in an hour while catches are above the deck limit.</summary>
    public double LimitedBottomTime { get; init; } = 30;

    /// <summary>Makes <c>efficiency</c> the estimate that is corrected for partly fished cells.</summary>
    public bool CorrectArea { get; init; }

    /// <summary>
    /// The area that was open, in square nautical miles, for the whole-area fit; by default the grid squares that were
    /// fished.
    /// </summary>
    public double? Area { get; init; }

    /// <summary>The runs of the Monte Carlo simulation of error in effort; 0 for none.</summary>
    public int EffortRuns { get; init; } = 1500;

    /// <summary>The mean minutes from the start of one tow to the start of the next.</summary>
    public double EventMinutes { get; init; } = 76.6;

    /// <summary>The variance of a tow's time on the bottom, in square minutes.</summary>
    public double EventVariance { get; init; } = 232.9;

    /// <summary>The replicates, seed, level, threads, progress and cancellation.</summary>
    public UncertaintyOptions Uncertainty { get; init; } = new();

    /// <summary>The square nautical miles swept in a minute on the bottom.</summary>
    internal double Swept => TowSpeed / 60 * GearWidth / MetresToAMile;

    /// <summary>What turns a cell's q into an efficiency.</summary>
    internal double Factor => Math.PI * Radius * Radius / Swept;

    /// <summary>
    /// A finer grid would put each ping in hundreds of cells; a coarser one leaves most of the ground out.
    /// </summary>
    internal bool HasSoundGrid => Radius / Spacing is >= 0.4999 and <= 5.0001;

    internal bool IsInSeason(long time) => !(time < Start?.ToUnixTimeSeconds() || time >= End?.ToUnixTimeSeconds());

    internal bool IsValid =>
        Array.TrueForAll(
            [
                GearWidth,
                TowSpeed,
                BottomTime,
                LimitedBottomTime,
                MaxSpeed,
                MaxGap.TotalSeconds,
                MaxIdle.TotalSeconds,
                Radius,
                EventMinutes,
                DeckLimit ?? 1,
                Area ?? 1,
            ],
            size => size > 0 && double.IsFinite(size)
        )
        && BottomTime <= 60
        && Radius <= 100
        && HasSoundGrid
        && BottomTimeCv is >= 0 and <= 1
        && TowSpeedCv is >= 0 and <= 1
        && EventVariance >= 0
        && EffortRuns is >= 0 and <= UncertaintyOptions.MostReplicates
        && (Origin is not var (latitude, longitude) || PackedPing.IsOnEarth(latitude, longitude));
}
