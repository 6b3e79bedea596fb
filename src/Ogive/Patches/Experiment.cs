namespace Ogive.Patches;

/// <summary>The tows of a patch, laid on their ground.</summary>
internal sealed class Experiment
{
    public Experiment(IReadOnlyList<PatchTow> tows, PatchOptions options)
    {
        (Tows, Options) = (tows, options);
        Paths = [.. tows.Select(tow => TowPath.Of(tow.Track, options.GearWidth))];
        Areas = Overlaps.Of(Paths, options.Uncertainty.Cancellation);
        Likelihood = new([.. tows.Select(tow => tow.Catch)], Areas);
        Ground = new(tows, options.GearWidth);
        Errors = new(Paths, Likelihood.Catches, options.Uncertainty);
    }

    public IReadOnlyList<PatchTow> Tows { get; }

    public PatchOptions Options { get; }

    public TowPath[] Paths { get; }

    /// <summary>For each tow, the square metres that had been swept never, once, twice and so on.</summary>
    public double[][] Areas { get; }

    public PatchLikelihood Likelihood { get; }

    public Ground Ground { get; }

    public PositionErrors Errors { get; }

    public double Taken => Tows.Sum(tow => tow.Catch ?? 0);

    /// <summary>The square metres under the tows whose catch is known, counted as often as they were swept.</summary>
    public double Towed => Likelihood.Fitted.Sum(tow => Areas[tow].Sum());

    /// <summary>The share of that which had been swept before.</summary>
    public double Reswept => Likelihood.Fitted.Sum(tow => Areas[tow].Skip(1).Sum()) / Towed;

    /// <summary>The square metres that were swept at least so many times.</summary>
    public double SweptAtLeast(int times) => Areas.Sum(own => own.ElementAtOrDefault(times - 1));
}
