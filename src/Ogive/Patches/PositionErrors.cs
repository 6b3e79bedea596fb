using Ogive.Resampling;

namespace Ogive.Patches;

/// <summary>
/// The fits with errors of some size added to the positions: their means, and the range of efficiency.
/// </summary>
internal sealed record Blurred(double Error, double Efficiency, double Least, double Most, double Density);

/// <summary>Moves the ends of every tow at random, and fits again.</summary>
internal sealed class PositionErrors(TowPath[] paths, double?[] catches, UncertaintyOptions options)
{
    /// <summary>The more tows there are, the less one try differs from the next.</summary>
    public int Tries { get; } = Math.Clamp(1000 / paths.Length, 4, 20);

    /// <summary>
    /// Every size of error has the same draws, so that the results run smoothly from one to the next.
    /// </summary>
    public Blurred Of(double error)
    {
        var fits = new PatchSolution[Tries];
        Replicates.Run(Tries, options with { Progress = null }, () =>
            (attempt, random) => fits[attempt] = Try(error, random)
        );

        // A try with no decline has a density without end, so the mean is that which goes with the mean efficiency.
        var efficiency = fits.Average(fit => fit.BestEfficiency);
        return new(
            error,
            efficiency,
            fits.Min(fit => fit.BestEfficiency),
            fits.Max(fit => fit.BestEfficiency),
            fits.Average(fit => fit.BestEfficiency * fit.BestDensity) / efficiency
        );
    }

    private PatchSolution Try(double error, SeededRandom random)
    {
        Position Slip() => new(error * random.NextNormal(), error * random.NextNormal());
        var moved = Array.ConvertAll(paths, path => path.Moved(Slip(), Slip()));
        return new(new(catches, Overlaps.Roughly(moved, random)));
    }
}
