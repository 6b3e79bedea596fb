namespace Ogive;

/// <summary>How standard errors and intervals are worked out. The defaults suit the number of hauls.</summary>
public sealed record UncertaintyOptions
{
    internal const int DefaultReplicates = 1000;

    /// <summary>With fewer hauls there are too few ways to draw them for a bootstrap.</summary>
    internal const int FewestToBootstrap = 5;

    /// <summary>With fewer replicates the tails of the bootstrap distribution are guesswork.</summary>
    internal const int FewestReplicates = 20;

    internal const int MostReplicates = 1_000_000;

    /// <summary>
    /// The number of bootstrap replicates, from 20 to a million, or zero for plain model-based errors. By default there
    /// are 1,000 from five hauls; two to four hauls get the <see cref="Jackknife"/>.
    /// </summary>
    public int? Bootstrap
    {
        get;
        init =>
            field = value is null or 0 or (>= FewestReplicates and <= MostReplicates)
                ? value
                : throw new ArgumentOutOfRangeException(
                    nameof(Bootstrap),
                    value,
                    "Give 0, or from 20 to 1,000,000 replicates."
                );
    }

    /// <summary>The seed of all random draws. It gives the same result on any number of threads.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>The confidence level, at least 0.5 and below 1.</summary>
    public double Level
    {
        get;
        init =>
            field = value is >= 0.5 and < 1
                ? value
                : throw new ArgumentOutOfRangeException(nameof(Level), value, "The level is at least 0.5 and below 1.");
    } = 0.95;

    /// <summary>Gives profile-likelihood intervals in place of the default ones.</summary>
    public bool Profile { get; init; }

    /// <summary>
    /// Leaves out each haul or block in turn, however many there are, in place of <see cref="Bootstrap"/> and
    /// <see cref="Profile"/>. That is the default for two to four.
    /// </summary>
    public bool Jackknife { get; init; }

    /// <summary>
    /// Takes model-based errors from the observed information, as the R packages do, in place of the expected.
    /// </summary>
    public bool ObservedInformation { get; init; }

    /// <summary>
    /// Widens model-based errors by Pearson's statistic over its degrees of freedom, with thin classes pooled, when
    /// that exceeds 1.
    /// </summary>
    public bool Overdispersion { get; init; }

    /// <summary>The most threads to use; all cores by default.</summary>
    public int? Threads
    {
        get;
        init =>
            field = value is null or > 0
                ? value
                : throw new ArgumentOutOfRangeException(nameof(Threads), value, "At least one thread is needed.");
    }

    /// <summary>Told the share of the replicates that is done, from any thread.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>Stops the work with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }
}
