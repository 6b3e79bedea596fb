using Ogive.Analyses.Jobs;
using Ogive.Fleet;
using Ogive.Tables.Streaming;

namespace Ogive.Analyses.Vms;

/// <summary>Streams the pings of all of a job's files.</summary>
internal sealed class PingReader(Job job)
{
    private readonly List<PingFile> files = [.. job.Files.Select(file => new PingFile(job, file))];
    private readonly TimeZoneInfo zone = job.Require(FleetSettings.TimeZone);
    private readonly DateOrder given = job.Get(FleetSettings.DateOrder);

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
        var vessels = new VesselNumbers();
        return files.SelectMany((file, place) => file.Read(new(zone, OrderOf(file)), vessels, share =>
                {
                    job.Cancellation.ThrowIfCancellationRequested();
                    job.Progress?.Report((place + share) / files.Count);
                }));
    }

    /// <summary>
    /// What the file proves, else what the user or the format says, else what all the other files of its kind prove.
    /// </summary>
    private DateOrder OrderOf(PingFile file)
    {
        var others = files
            .Where(other => other.Layout == file.Layout && other.Proof != DateOrder.Unknown)
            .Select(other => other.Proof)
            .Distinct()
            .ToList();
        return Array.Find([file.Proof, given, file.Convention, others is [var agreed] ? agreed : default], order =>
            order != DateOrder.Unknown
        );
    }
}
