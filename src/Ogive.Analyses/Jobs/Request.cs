using Ogive.Tables;

namespace Ogive.Analyses.Jobs;

/// <summary>What to analyse and how, whether it came from the command line, a study file or the page.</summary>
/// <param name="Files">The data files.</param>
/// <param name="Values">The settings that were given, by name, as text.</param>
internal sealed record Request(IReadOnlyList<InputFile> Files, IReadOnlyDictionary<string, string> Values)
{
    /// <summary>Finds a file that a setting names. Only the caller decides whether that can reach the disk.</summary>
    public Func<string, InputFile> Open { get; init; } = name => throw new InputException(TableText.NoSuchFile(name));

    /// <summary>Settings of figures that hold where <see cref="Values"/> has none, as a study's do.</summary>
    public IReadOnlyDictionary<string, string> Inherited { get; init; } = new Dictionary<string, string>();

    /// <summary>Told the share that is done of the long step under way, from any thread.</summary>
    public IProgress<double>? Progress { get; init; }

    public CancellationToken Cancellation { get; init; }
}
