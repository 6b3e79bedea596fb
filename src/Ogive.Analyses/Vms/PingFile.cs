using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Analyses.Trials;
using Ogive.Fleet;
using Ogive.Tables;
using Ogive.Tables.Streaming;

namespace Ogive.Analyses.Vms;

/// <summary>What one reading of a file of pings needs, and adds to.</summary>
internal sealed record PingReading(
    StampReader Stamps,
    VesselNumbers Vessels,
    PingFaults Faults,
    Action<double> Progress
);

/// <summary>
/// One file of pings: what its first rows show of it, and its rows as a stream that can be read again.
/// </summary>
internal sealed class PingFile
{
    private const int RowsToSettleUnit = 20_000;

    private readonly InputFile file;
    private readonly InputRecord record;
    private readonly Dataset outline;
    private readonly PingColumns columns;
    private readonly List<(int Column, ValueFilter Filter)> filters = [];

    public PingFile(Job job, InputFile file)
    {
        (this.file, record) = (file, job.Record(file));
        using var rows = RowStream.Open(file);
        outline = new(job, rows.Outline(), record);
        columns = new(outline);
        Layout = string.Join('\n', rows.Headers);

        // The reading goes on until a date proves the order, and a time of day shows how it is written.
        DateOrder? proof = null;
        var clocks = new ClockFigures();
        while ((proof is null || (columns.Clock is not null && !clocks.IsSettled)) && rows.Next())
        {
            job.Cancellation.ThrowIfCancellationRequested();
            proof ??= rows.IsBroken ? null : StampReader.Evidence(rows[columns.Date]);
            clocks.Add(columns.Clock is { } clock && !rows.IsBroken ? rows[clock] : []);
        }

        (Proof, ClockWidth) = (proof ?? default, clocks.Width);
    }

    /// <summary>Its headers. Files with the same ones come from the same system.</summary>
    public string Layout { get; }

    /// <summary>The order that its own dates prove.</summary>
    public DateOrder Proof { get; }

    /// <summary>The order that its format prescribes.</summary>
    public DateOrder Convention => columns.IsTacsat ? DateOrder.DayFirst : default;

    /// <inheritdoc cref="ClockFigures.Width"/>
    public int? ClockWidth { get; }

    public bool Has(string column) => outline.Lookup(column) is not null;

    public bool NamesVesselsIn(string column) => outline.Lookup(column)?.Number - 1 == columns.Vessel;

    /// <summary>From now on, the pings that a filter does not keep are passed over.</summary>
    public void Apply(ValueFilter filter) =>
        filters.Add((outline.Named(filter.Column, filter.Option).Number - 1, filter));

    /// <summary>A ping for each row, with no place where the row is of no use.</summary>
    public IEnumerable<PackedPing> Read(PingReading reading) =>
        Read(reading, columns.Elapsed is null ? 1 : columns.StatedSeconds ?? SettleUnit(reading));

    private IEnumerable<PackedPing> Read(PingReading reading, double unit)
    {
        using var rows = RowStream.Open(file);
        var (parser, count) = (new PingParser(rows, columns, reading, [.. filters], unit), 0L);
        while (rows.Next())
        {
            yield return parser.Parse();
            if (++count % (1 << 14) == 0)
            {
                reading.Progress(rows.Progress);
            }
        }

        parser.CheckClocks();
        record.Rows = count;
        if (rows.Sha256 is { } hash)
        {
            record.Sha256 = hash;
        }
    }

    /// <summary>
    /// The unit in which most elapsed times near the top agree with the time stamps; NaN if there is none.
    /// </summary>
    private double SettleUnit(PingReading reading)
    {
        var pings = Read(new(reading.Stamps, new(), new(), _ => { }), unit: 1)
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
