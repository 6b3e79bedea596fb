using Ogive.Fleet;

namespace Ogive.Depletion;

/// <summary>A gear's efficiency, estimated from a fleet's tracks.</summary>
public sealed class FleetFit : Fit
{
    internal FleetFit(Findings findings, FleetTracks tracks)
        : base("spatial-delury", findings) => Tracks = tracks;

    /// <summary>
    /// The share of the animals in the gear's path that it catches; <see langword="null"/> when the fit failed.
    /// </summary>
    public Estimate? Efficiency => Estimates.GetValueOrDefault("efficiency");

    /// <summary>
    /// The same, corrected for cells that were only partly fished; <see langword="null"/> when the fit failed.
    /// </summary>
    public Estimate? CorrectedEfficiency => Estimates.GetValueOrDefault("efficiency_corrected");

    /// <summary>
    /// <see cref="Efficiency"/> with the errors of bottom time and tow speed in its own, as any stock size that rests
    /// on it needs; <see langword="null"/> when the fit failed.
    /// </summary>
    public Estimate? OverallEfficiency => Estimates.GetValueOrDefault("efficiency_overall");

    internal FleetTracks Tracks { get; }

    /// <summary>Every cell with a sampled tow.</summary>
    internal IReadOnlyList<CellCheck> Checks { get; init; } = [];

    /// <summary>The cells that were kept.</summary>
    internal IReadOnlyList<CellDecline> Declines { get; init; } = [];

    internal IReadOnlyList<CellRegion> Regions { get; init; } = [];

    /// <summary>What was resampled, unless nothing was.</summary>
    internal TripBootstrap? Bootstrap { get; init; }

    internal FleetSensitivity? Sensitivity { get; init; }

    /// <summary>The minutes on the bottom of the whole fleet up to each sampled tow.</summary>
    internal double[] FleetEfforts => EffortsOf(Tracks);

    internal static double[] EffortsOf(FleetTracks tracks) =>
        Array.ConvertAll(tracks.Map.Before(), minutes => minutes * tracks.Season.Options.BottomTime / 60);
}
