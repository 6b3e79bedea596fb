using Ogive.Analyses.Declarations;
using Ogive.Analyses.Depletion;
using Ogive.Analyses.Vms;

namespace Ogive.Analyses.Patch;

/// <summary>The values of <c>--positions</c>.</summary>
internal enum Coordinates
{
    ByHeader,
    Metres,
    Degrees,

    /// <summary>Degrees and minutes run together, as 4130.25 is 41° 30.25′.</summary>
    DegreesAndMinutes,
}

/// <summary>The settings of a patch experiment.</summary>
internal static class PatchSettings
{
    private const string Eastward = "x easting east lon long lng longitude londd longdd";
    private const string Northward = "y northing north lat latitude latdd";
    private const string Starts = "1 start s beg begin first from shoot shot set debut deb filage";
    private const string Finishes = "2 end e stop finish last to haul fin virage";

    public static Setting<double?> GearWidth { get; } = FleetSettings.GearWidth with { Help = PatchHelp.GearWidth };

    public static Setting<double?> PositionError { get; } =
        FleetSettings.Within(
            Units.Length.Quantity("position-error", PatchHelp.PositionError),
            0.001,
            1000,
            "1mm",
            "1km"
        );

    public static Role Catch { get; } =
        new(
            DepletionLabels.Catch,
            PatchHelp.Catch,
            "catches caught capture captures prise prises",
            "n number nombre count total totalcatch bushels baskets weight poids"
        );

    /// <summary>East and north of a tow's start, and then of its end.</summary>
    public static Role[] Ends { get; } =
    [
        Coordinate(PatchLabels.StartEast, Paired(Eastward, Starts)),
        Coordinate(PatchLabels.StartNorth, Paired(Northward, Starts)),
        Coordinate(PatchLabels.EndEast, Paired(Eastward, Finishes)),
        Coordinate(PatchLabels.EndNorth, Paired(Northward, Finishes)),
    ];

    /// <summary>East and north of one position in a track.</summary>
    public static Role[] Fix { get; } =
    [Coordinate(PatchLabels.East, Eastward), Coordinate(PatchLabels.North, Northward)];

    public static Setting<Coordinates> Positions { get; } =
        Setting.Choice(
            "positions",
            PatchHelp.Positions,
            ("auto", Coordinates.ByHeader),
            ("metres", Coordinates.Metres),
            ("degrees", Coordinates.Degrees),
            ("ddmm", Coordinates.DegreesAndMinutes)
        ) with
        {
            IsAdvanced = true,
        };

    public static Role Order { get; } =
        new(PatchLabels.Order, PatchHelp.Order, "ordre sequence seq toworder") { IsAdvanced = true };

    private static Role Coordinate(Term term, string aliases) =>
        new(term, PatchHelp.Coordinate(term.Label), aliases) { IsAdvanced = true };

    /// <summary>Every axis with every end, in either order.</summary>
    private static string Paired(string axes, string ends) =>
        string.Join(' ', axes.Split(' ').SelectMany(_ => ends.Split(' '), (axis, end) => $"{axis}{end} {end}{axis}"));
}
