using Ogive.Analyses.Declarations;
using Ogive.Analyses.Depletion;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Shared;
using Ogive.Depletion;
using Ogive.Fleet;
using Ogive.Tables;
using Ogive.Tables.Streaming;

namespace Ogive.Analyses.Vms;

/// <summary>The settings of a spatial DeLury analysis, apart from the columns of its files.</summary>
internal static class FleetSettings
{
    private const double Mile = FleetOptions.MetresToAMile;
    private const double Knot = Mile / 3600;

    public static Setting<string?> Tows { get; } = Setting.File("tows", VmsHelp.Tows);

    public static Setting<double?> GearWidth { get; } =
        Within(Units.Length.Quantity("gear-width", VmsHelp.GearWidth), 0.001, 1000, "1mm", "1km");

    public static Setting<double?> TowSpeed { get; } =
        Within(Units.Speed.Quantity("tow-speed", VmsHelp.TowSpeed, "kn"), 0.1 * Knot, 30 * Knot, "0.1kn", "30kn") with
        {
            Default = "5kn",
        };

    public static Setting<double?> BottomTime { get; } =
        Minutes("bottom-time", VmsHelp.BottomTime) with
        {
            Default = "45min",
        };

    public static Setting<double?> DeckLimit { get; } =
        Setting.Number("deck-limit", VmsHelp.DeckLimit, Allowed.Positive);

    public static Setting<bool> CorrectArea { get; } = Setting.Flag("correct-area", VmsHelp.CorrectArea);

    public static Setting<double[]?> Origin { get; } =
        new("origin", VmsHelp.Origin, SettingKind.Text, "LAT,LON", text =>
            Setting.ParseNumbers(text, Allowed.Any) is [>= -85 and <= 85, >= -180 and <= 360] place
                ? place
                : throw Setting.Expected(VmsHelp.APlace)
        );

    public static Setting<string?> MidSeason { get; } = Date("mid-season", VmsHelp.MidSeason);

    public static Setting<TimeZoneInfo?> TimeZone { get; } =
        Zone("time-zone", VmsHelp.TimeZone) with
        {
            Default = "UTC",
        };

    public static Setting<TimeZoneInfo?> TowTimeZone { get; } = Zone("tow-time-zone", VmsHelp.TowTimeZone);

    public static Setting<DateOrder> DateOrder => PeriodRoles.DateOrder;

    public static IReadOnlyList<Setting> Main =>
        [Tows, GearWidth, TowSpeed, BottomTime, DeckLimit, CorrectArea, Origin, MidSeason];

    public static IReadOnlyList<Setting> Advanced =>
        [
            .. new Setting[]
            {
                Start,
                End,
                MaxSpeed,
                MinSpeed,
                MaxGap,
                MaxIdle,
                BottomTimeCv,
                TowSpeedCv,
                Radius,
                Spacing,
                MinEffort,
                MinQuadrant,
                MaxQuadrant,
                MinTows,
                MinSpan,
                MinCoverage,
                LimitedBottomTime,
                Area,
                EffortRuns,
                EventTime,
                EventVariance,
                TimeZone,
                TowTimeZone,
                DateOrder,
            }.Select(setting => setting with { IsAdvanced = true }),
        ];

    private static Setting<string?> Start { get; } = Date("start", VmsHelp.Start);

    private static Setting<string?> End { get; } = Date("end", VmsHelp.End);

    private static Setting<double?> MaxSpeed { get; } =
        Units.Speed.Quantity("max-speed", VmsHelp.MaxSpeed, "kn") with
        {
            Default = "5.5kn",
        };

    private static Setting<double?> MinSpeed { get; } = Units.Speed.Quantity("min-speed", VmsHelp.MinSpeed, "kn");

    private static Setting<double?> MaxGap { get; } =
        Within(Units.Time.Quantity("max-gap", VmsHelp.MaxGap, "h"), 1, 7 * 86_400, "1s", "7d") with
        {
            Default = "12h",
        };

    private static Setting<double?> MaxIdle { get; } =
        Within(Units.Time.Quantity("max-idle", VmsHelp.MaxIdle, "h"), 60, 30 * 86_400, "1min", "30d") with
        {
            Default = "3h",
        };

    private static Setting<double?> BottomTimeCv { get; } = Cv("bottom-time-cv", VmsHelp.BottomTimeCv);

    private static Setting<double?> TowSpeedCv { get; } = Cv("tow-speed-cv", VmsHelp.TowSpeedCv);

    private static Setting<double?> Radius { get; } =
        Within(Units.Length.Quantity("radius", VmsHelp.Radius, "nm"), 10, 30 * Mile, "10m", "30nm") with
        {
            Default = "1.9nm",
        };

    private static Setting<double?> Spacing { get; } =
        Units.Length.Quantity("grid", VmsHelp.Spacing, "nm") with
        {
            Default = "1nm",
        };

    private static Setting<double?> MinEffort { get; } =
        Setting.Number("min-effort", VmsHelp.MinEffort, Allowed.NotNegative) with
        {
            Default = "10000",
        };

    private static Setting<double?> MinQuadrant { get; } =
        Setting.Number("min-quadrant", VmsHelp.MinQuadrant, Allowed.Between(0, 0.25)) with
        {
            Default = "0.15",
        };

    private static Setting<double?> MaxQuadrant { get; } =
        Setting.Number("max-quadrant", VmsHelp.MaxQuadrant, Allowed.Between(0.25, 1)) with
        {
            Default = "0.35",
        };

    private static Setting<int?> MinTows { get; } =
        Setting.Integer("min-tows", VmsHelp.MinTows, CellCheck.FewestTows, 1_000_000) with
        {
            Default = "40",
        };

    private static Setting<double?> MinSpan { get; } =
        Setting.Number("min-span", VmsHelp.MinSpan, Allowed.NotNegative) with
        {
            Default = "30000",
        };

    private static Setting<double?> MinCoverage { get; } =
        Setting.Number("min-coverage", VmsHelp.MinCoverage, Allowed.Between(0, 1)) with
        {
            Default = "0.7",
        };

    private static Setting<double?> LimitedBottomTime { get; } =
        Minutes("deck-bottom-time", VmsHelp.LimitedBottomTime) with
        {
            Default = "30min",
        };

    private static Setting<double?> Area { get; } =
        Within(Units.Area.Quantity("area", VmsHelp.Area), 1, 1e14, "1m2", "1e8km2");

    private static Setting<int?> EffortRuns { get; } =
        Setting.Integer("effort-runs", VmsHelp.EffortRuns, 0, 100_000) with
        {
            Default = "1500",
        };

    private static Setting<double?> EventTime { get; } =
        Within(Units.Time.Quantity("event-time", VmsHelp.EventTime, "min"), 60, 86_400, "1min", "1d") with
        {
            Default = "76.6min",
        };

    private static Setting<double?> EventVariance { get; } =
        Setting.Number("event-variance", VmsHelp.EventVariance, Allowed.Between(0, 1e6)) with
        {
            Default = "232.9",
        };

    public static FleetOptions Options(Job job)
    {
        var dates = new StampReader(job.Require(TimeZone), default);
        DateTimeOffset? Moment(Setting<string?> setting) =>
            job.Get(setting) is { } text
            && dates.Read(text, [], out var seconds) is StampFault.None or StampFault.NoClock
                ? DateTimeOffset.FromUnixTimeSeconds(seconds)
                : null;

        var options = new FleetOptions
        {
            GearWidth = job.Require(GearWidth),
            TowSpeed = Convert(job.Require(TowSpeed), Knot),
            BottomTime = Convert(job.Require(BottomTime), 60),
            MaxSpeed = job.Require(MaxSpeed) / Knot,
            MinSpeed = job.Get(MinSpeed) / Knot ?? 0,
            MaxGap = TimeSpan.FromSeconds(job.Require(MaxGap)),
            BottomTimeCv = job.Require(BottomTimeCv),
            TowSpeedCv = job.Require(TowSpeedCv),
            Radius = Convert(job.Require(Radius), Mile),
            Spacing = Convert(job.Require(Spacing), Mile),
            Origin = job.Get(Origin) is [var latitude, var longitude] ? (latitude, longitude) : null,
            MidSeason = Moment(MidSeason),
            Start = Moment(Start),
            End = Moment(End),
            Rules = Rules(job),
            DeckLimit = job.Get(DeckLimit),
            CorrectArea = job.Get(CorrectArea),
            Area = job.Get(Area) / (Mile * Mile),
            EffortRuns = job.Require(EffortRuns),
            EventMinutes = job.Require(EventTime) / 60,
            EventVariance = job.Require(EventVariance),
            Uncertainty = FitSettings.Uncertainty(job),
        };
        return !options.HasSoundGrid ? throw new InputException(VmsHelp.UnsoundGrid)
            : options.DeckLimit is null ? options with { MaxIdle = TimeSpan.FromSeconds(job.Require(MaxIdle)) }
            : options with { LimitedBottomTime = Convert(job.Require(LimitedBottomTime), 60) };
    }

    private static CellRules Rules(Job job) =>
        new()
        {
            MinEffort = job.Require(MinEffort),
            MinQuadrant = job.Require(MinQuadrant),
            MaxQuadrant = job.Require(MaxQuadrant),
            MinTows = job.Require(MinTows),
            MinSpan = job.Require(MinSpan),
            MinCoverage = job.Require(MinCoverage),
        };

    /// <summary>Rounded, so that 5 knots is still 5 after its trip through metres a second.</summary>
    private static double Convert(double size, double unit) => Math.Round(size / unit, 12);

    /// <summary>
    /// A quantity that is refused outside two sizes, which are also given as a user would write them.
    /// </summary>
    public static Setting<double?> Within(
        Setting<double?> quantity,
        double least,
        double most,
        string from,
        string to
    ) =>
        quantity with
        {
            Parse = text =>
                quantity.Parse(text) is var size && size >= least && size <= most
                    ? size
                    : throw Setting.Expected(VmsHelp.SizeBetween(from, to)),
        };

    private static Setting<double?> Minutes(string name, Help help) =>
        Within(Units.Time.Quantity(name, help, "min"), 60, 3600, "1min", "60min");

    private static Setting<double?> Cv(string name, Help help) =>
        Setting.Number(name, help, Allowed.Between(0, 1)) with
        {
            Default = "0.05",
        };

    private static Setting<string?> Date(string name, Help help) =>
        new(name, help, SettingKind.Text, "DATE", text =>
            new StampReader(TimeZoneInfo.Utc, default).Read(text, [], out _) is StampFault.None or StampFault.NoClock
                ? text
                : throw Setting.Expected(VmsHelp.ADate)
        );

    private static Setting<TimeZoneInfo?> Zone(string name, Help help) =>
        new(name, help, SettingKind.Text, "ZONE", text =>
            StampReader.Zone(text) ?? throw Setting.Expected(VmsHelp.AZone)
        );
}
