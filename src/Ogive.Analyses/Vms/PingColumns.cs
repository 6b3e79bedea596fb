using Ogive.Analyses.Declarations;
using Ogive.Analyses.Trials;
using Ogive.Tables;
using Ogive.Tables.Times;

namespace Ogive.Analyses.Vms;

/// <summary>
/// Which column of a file of pings is which, counted from 0, and the units of its speeds and elapsed times.
/// </summary>
internal sealed class PingColumns
{
    public PingColumns(Dataset data)
    {
        var elapsed = TrackRoles.Find(data, ElapsedRole);
        var vessel = elapsed is null ? TrackRoles.Require(data, VesselRole) : TrackRoles.Find(data, VesselRole);
        var track = TrackRoles.OfPings.Find(data);
        var speed = vessel is null ? TrackRoles.Require(data, SpeedRole) : TrackRoles.Find(data, SpeedRole);
        Vessel = vessel?.Number - 1;
        Country = vessel is null ? null : TrackRoles.Find(data, CountryRole)?.Number - 1;
        (Date, Clock) = (track.Date.Number - 1, track.Clock?.Number - 1);
        (Latitude, Longitude) = (track.Latitude.Number - 1, track.Longitude.Number - 1);
        (Speed, Elapsed) = (speed?.Number - 1, elapsed?.Number - 1);
        Knots = Units.Speed.SizeOf(speed?.Unit) / Units.Speed.SizeOf("kn") ?? 1;
        IsTacsat = track.Date.Key == "sidate";
        if (elapsed is not null)
        {
            StatedSeconds = data.Job.Get(ElapsedUnit) is var given and > 0 ? given : UnitOf(elapsed);
        }
    }

    public static IEnumerable<Setting> Settings =>
        [VesselRole, CountryRole, .. TrackRoles.OfPings.All, SpeedRole, ElapsedRole, ElapsedUnit];

    public int? Vessel { get; }

    public int? Country { get; }

    public int Date { get; }

    public int? Clock { get; }

    public int Latitude { get; }

    public int Longitude { get; }

    public int? Speed { get; }

    public int? Elapsed { get; }

    /// <summary>The knots in a unit of speed.</summary>
    public double Knots { get; }

    /// <summary>The seconds in a unit of elapsed time, where the user or the header says.</summary>
    public double? StatedSeconds { get; }

    public bool IsTacsat { get; }

    private static Role VesselRole { get; } =
        new(
            VmsLabels.Vessel,
            VmsHelp.Vessel,
            "vesselid vesselno veref navire idnavire bateau boat ship",
            "mmsi cfr imo permit permitno vesselname vrn id veid"
        );

    private static Role CountryRole { get; } =
        new(
            VmsLabels.Country,
            VmsHelp.Country,
            "vecou flag flagstate flagcountry vesselflag countrycode nationality nation pavillon pays"
        );

    private static Role SpeedRole { get; } =
        new(VmsLabels.Speed, VmsHelp.Speed, "sisp sog vitesse speedknots speedkn vesselspeed", "knots spd avgspeed");

    private static Role ElapsedRole { get; } =
        new(
            VmsLabels.Elapsed,
            VmsHelp.Elapsed,
            "elapsedtime timeelapsed elapsedmin elapsedminutes elapsedh elapsedhr elapsedhours elapseds "
                + "elapsedsec elapsedseconds tempsecoule intv"
        );

    private static Setting<double> ElapsedUnit { get; } =
        Setting.Choice(
            "elapsed-unit",
            VmsHelp.ElapsedUnit,
            ("auto", 0.0),
            ("s", 1),
            ("min", 60),
            ("h", 3600),
            ("d", 86_400)
        );

    /// <summary>TACSAT's INTV is in minutes, and the unit may be run into the header, as in elapsedmin.</summary>
    private static double? UnitOf(Column column) =>
        Durations.UnitOf(column)
        ?? column.Key.Replace("elapsed", "", StringComparison.Ordinal) switch
        {
            "s" or "sec" or "seconds" => 1,
            "min" or "minutes" or "intv" => Durations.Minute,
            "h" or "hr" or "hours" => Durations.Hour,
            _ => null,
        };
}
