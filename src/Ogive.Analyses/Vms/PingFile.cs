using Ogive.Analyses.Declarations;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Analyses.Trials;
using Ogive.Fleet;
using Ogive.Tables;
using Ogive.Tables.Streaming;

namespace Ogive.Analyses.Vms;

/// <summary>One file of pings: which column is which, and its rows as a stream that can be read again.</summary>
internal sealed class PingFile
{
    /// <summary>More than any fleet has: the column must hold something else.</summary>
    public const int MostVessels = 200_000;

    private const int RowsToSettleUnit = 20_000;

    private readonly InputFile file;
    private readonly InputRecord record;
    private readonly int date;
    private readonly int latitude;
    private readonly int longitude;
    private readonly int? vessel;
    private readonly int? clock;
    private readonly int? speed;
    private readonly int? elapsed;
    private readonly double knots = 1;
    private readonly double? statedUnit;

    public PingFile(Job job, InputFile file)
    {
        (this.file, record) = (file, job.Record(file));
        using var rows = RowStream.Open(file);
        var data = new Dataset(job, rows.Outline(), record);
        var elapsedColumn = TrackRoles.Find(data, Elapsed);
        vessel = (elapsedColumn is null ? TrackRoles.Require(data, Vessel) : TrackRoles.Find(data, Vessel))?.Number - 1;
        var columns = TrackRoles.OfPings.Find(data);
        var speedColumn = vessel is null ? TrackRoles.Require(data, Speed) : TrackRoles.Find(data, Speed);
        (date, clock, latitude, longitude) = (
            columns.Date.Number - 1,
            columns.Clock?.Number - 1,
            columns.Latitude.Number - 1,
            columns.Longitude.Number - 1
        );
        (speed, elapsed, Layout) = (
            speedColumn?.Number - 1,
            elapsedColumn?.Number - 1,
            string.Join('\n', rows.Headers)
        );
        knots = Units.Speed.SizeOf(speedColumn?.Unit) / Units.Speed.SizeOf("kn") ?? 1;
        statedUnit =
            elapsedColumn is null ? null
            : job.Get(ElapsedUnit) is var given and > 0 ? given
            : UnitOf(elapsedColumn);

        // TACSAT prescribes day-first dates. Elsewhere the reading goes on until a date proves the order.
        DateOrder? proof = null;
        while (proof is null && rows.Next())
        {
            job.Cancellation.ThrowIfCancellationRequested();
            proof = StampReader.Evidence(rows[date]);
        }

        (Proof, Convention) = (proof ?? default, columns.Date.Key == "sidate" ? DateOrder.DayFirst : default);
    }

    public static Role Vessel { get; } =
        new(
            VmsLabels.Vessel,
            VmsHelp.Vessel,
            "vesselid vesselno veref navire idnavire bateau boat ship",
            "mmsi cfr imo permit permitno vesselname vrn id veid"
        );

    public static Role Speed { get; } =
        new(VmsLabels.Speed, VmsHelp.Speed, "sisp sog vitesse speedknots speedkn vesselspeed", "knots spd avgspeed");

    public static Role Elapsed { get; } =
        new(
            VmsLabels.Elapsed,
            VmsHelp.Elapsed,
            "elapsedtime timeelapsed elapsedmin elapsedminutes elapsedh elapsedhr elapsedhours elapseds "
                + "elapsedsec elapsedseconds tempsecoule intv"
        );

    public static Setting<double> ElapsedUnit { get; } =
        Setting.Choice(
            "elapsed-unit",
            VmsHelp.ElapsedUnit,
            ("auto", 0.0),
            ("s", 1),
            ("min", 60),
            ("h", 3600),
            ("d", 86_400)
        );

    /// <summary>Its headers. Files with the same ones come from the same system.</summary>
    public string Layout { get; }

    /// <summary>The order that its own dates prove.</summary>
    public DateOrder Proof { get; }

    /// <summary>The order that its format prescribes.</summary>
    public DateOrder Convention { get; }

    /// <summary>Its pings. A row that lacks its vessel, time or position has no latitude.</summary>
    public IEnumerable<PackedPing> Read(StampReader stamps, VesselNumbers vessels, Action<double> progress) =>
        Read(stamps, vessels, progress, elapsed is null ? 1 : statedUnit ?? SettleUnit(stamps));

    private static double? UnitOf(Column column) =>
        Units.Time.SizeOf(column.Unit)
        ?? Header.Key(column.Unit ?? column.Key.Replace("elapsed", "", StringComparison.Ordinal)) switch
        {
            "s" or "sec" or "seconds" => 1,
            "min" or "minutes" or "intv" => 60,
            "h" or "hr" or "hours" or "heures" => 3600,
            _ => null,
        };

    private static double Angle(RowStream rows, int column) =>
        rows.TryRead(column, out var degrees) || CellText.TryAngle(rows[column], out degrees)
            ? degrees
            : throw rows.Error(column, VmsErrors.NotAnAngle);

    private IEnumerable<PackedPing> Read(
        StampReader stamps,
        VesselNumbers vessels,
        Action<double> progress,
        double unit
    )
    {
        using var rows = RowStream.Open(file);
        var count = 0L;
        while (rows.Next())
        {
            yield return Parse(rows, stamps, vessels, unit);
            if (++count % (1 << 14) == 0)
            {
                progress(rows.Progress);
            }
        }

        record.Rows = count;
        if (rows.Sha256 is { } hash)
        {
            record.Sha256 = hash;
        }
    }

    private PackedPing Parse(RowStream rows, StampReader stamps, VesselNumbers vessels, double unit)
    {
        var name = vessel is { } named ? rows[named] : [];
        var day = rows[date];
        var hour = clock is { } apart ? rows[apart] : [];
        if (
            CellText.IsMissing(day)
            || (vessel is not null && CellText.IsMissing(name))
            || (clock is not null && CellText.IsMissing(hour))
        )
        {
            return new(0, 0, double.NaN, double.NaN, 0, 0);
        }

        var number = vessel is null ? PackedPing.Anonymous : vessels.Of(name);
        return stamps.Read(day, hour, out var time) is var fault and not StampFault.None
                ? throw rows.Error(date, stamps.Explain(fault, day, hour))
            : number >= MostVessels ? throw rows.Error(vessel ?? 0, VmsErrors.TooManyVessels(MostVessels))
            : new(
                number,
                time,
                Angle(rows, latitude),
                Angle(rows, longitude),
                speed is { } moving ? (float)(knots * rows.Read(moving)) : float.NaN,
                (float)Seconds(rows, unit)
            );
    }

    /// <summary>The elapsed time of the current row. With a unit of NaN, only one such as 1:05 can be read.</summary>
    private double Seconds(RowStream rows, double unit) =>
        elapsed is not { } column ? double.NaN
        : rows.TryRead(column, out var amount)
            ? (
                double.IsNaN(unit) && amount > 0
                    ? throw rows.Error(column, VmsErrors.ElapsedUnitUnknown)
                    : amount * unit
            )
        : CellText.TryDuration(rows[column], out var seconds) ? seconds
        : rows.Read(column);

    /// <summary>
    /// The unit in which most elapsed times near the top agree with the time stamps; NaN if there is none.
    /// </summary>
    private double SettleUnit(StampReader stamps)
    {
        var pings = Read(stamps, new(), _ => { }, 1)
            .Take(RowsToSettleUnit)
            .Where(ping => ping is { Vessel: not PackedPing.Anonymous, Elapsed: > 0 })
            .OrderBy(ping => (ping.Vessel, ping.Time))
            .ToList();
        var ratios = pings
            .Zip(pings.Skip(1))
            .Where(pair => pair.First.Vessel == pair.Second.Vessel && pair.First.Time < pair.Second.Time)
            .Select(pair => (pair.Second.Time - pair.First.Time) / pair.Second.Elapsed)
            .ToList();
        return ((double[])[1, 60, 3600, 86_400]).FirstOrDefault(
            unit => 2 * ratios.Count(ratio => Math.Abs((ratio / unit) - 1) < 0.1) > ratios.Count,
            double.NaN
        );
    }
}
