namespace Ogive.Depletion;

/// <summary>A gear's efficiency, estimated from a fleet's tracks.</summary>
public sealed class FleetFit : Fit
{
    internal FleetFit(Findings findings, Tracks tracks)
        : base("spatial-delury", findings) => Tracks = tracks;

    /// <summary>
    /// The share of the animals in the gear's path that it catches; <see langword="null"/> when the fit failed.
    /// </summary>
    public Estimate? Efficiency => Estimates.GetValueOrDefault("efficiency");

    /// <summary>
    /// The same, corrected for cells that were only partly fished; <see langword="null"/> when the fit failed.
    /// </summary>
    public Estimate? CorrectedEfficiency => Estimates.GetValueOrDefault("efficiency_corrected");

    internal Tracks Tracks { get; }

    /// <summary>Every cell with a sampled tow.</summary>
    internal IReadOnlyList<Verdict> Verdicts { get; init; } = [];

    /// <summary>The cells that were kept.</summary>
    internal IReadOnlyList<Decline> Declines { get; init; } = [];

    internal IReadOnlyList<Region> Regions { get; init; } = [];

    /// <summary>What was resampled, unless nothing was.</summary>
    internal TripBootstrap? Bootstrap { get; init; }

    internal Sensitivity? Sensitivity { get; init; }

    /// <summary>The minutes on the bottom of the whole fleet up to each sampled tow.</summary>
    internal double[] FleetEfforts => EffortsOf(Tracks);

    internal static double[] EffortsOf(Tracks tracks) =>
        Array.ConvertAll(tracks.Map.Before(), minutes => minutes * tracks.Opening.Options.BottomTime / 60);
}
