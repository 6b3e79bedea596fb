using Ogive.Analyses.Jobs;
using Ogive.Fleet;
using Ogive.Tables.Streaming;

namespace Ogive.Analyses.Vms;

/// <summary>Streams the pings of all of a job's files.</summary>
internal sealed class PingReader(Job job)
{
    private readonly List<PingFile> files = [.. PartFiles.Of(job.Files).Select(file => new PingFile(job, file))];
    private readonly List<ValueFilter> filters = [];
    private readonly TimeZoneInfo zone = job.Require(FleetSettings.TimeZone);
    private readonly DateOrder given = job.Get(FleetSettings.DateOrder);

    /// <summary>What the last whole reading turned up.</summary>
    public IReadOnlyList<FitWarning> Warnings { get; private set; } = [];

    public bool Has(string column) => files.Exists(file => file.Has(column));

    /// <summary>Passes over the pings that a filter does not keep. Every file must have its column.</summary>
    public void Apply(ValueFilter filter)
    {
        files.ForEach(file => file.Apply(filter));
        filters.Add(filter);
    }

    public FleetTracks Read(SampledSeason season)
    {
        var readAhead = Math.Min(season.Options.Uncertainty.Threads ?? int.MaxValue, Environment.ProcessorCount) > 1;
        return FleetTracks.Read(season, Pipeline.Batches(Pings(), readAhead), batches =>
            Pipeline.Batches(new DiskSort<PackedPing>(progress: job.Progress).Sort(batches), readAhead)
        );
    }

    /// <summary>The pings in the order of the files. Each reading starts afresh.</summary>
    public IEnumerable<PackedPing> Pings()
    {
        var (vessels, faults) = (new VesselNumbers(), new PingFaults());
        foreach (var (place, file) in files.Index())
        {
            void Report(double share)
            {
                job.Cancellation.ThrowIfCancellationRequested();
                job.Progress?.Report((place + share) / files.Count);
            }

            var stamps = new StampReader(zone, OrderOf(file))
            {
                ClockWidth = Alike(file).Max(other => other.ClockWidth),
            };
            foreach (var ping in file.Read(new(stamps, vessels, faults, Report)))
            {
                yield return ping;
            }
        }

        faults.Check();
        filters.ForEach(filter =>
            filter.CheckFound(job.Files[0].Name, mayList: !files[0].NamesVesselsIn(filter.Column))
        );
        FitWarning?[] found =
        [
            faults.Count > 0 ? VmsNotices.UnreadablePings(faults.Count, faults.Rows, faults.Commonest.Text) : null,
            vessels.Respellings > 0 ? VmsNotices.Respelt(vessels.Respellings) : null,
        ];
        Warnings = [.. found.OfType<FitWarning>()];
    }

    private IEnumerable<PingFile> Alike(PingFile file) => files.Where(other => other.Layout == file.Layout);

    /// <summary>
    /// What the file proves, else what the user or the format says, else what all the other files of its kind prove.
    /// </summary>
    private DateOrder OrderOf(PingFile file)
    {
        var others = Alike(file)
            .Where(other => other.Proof != DateOrder.Unknown)
            .Select(other => other.Proof)
            .Distinct()
            .ToList();
        return Array.Find([file.Proof, given, file.Convention, others is [var agreed] ? agreed : default], order =>
            order != DateOrder.Unknown
        );
    }
}
