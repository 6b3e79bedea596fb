namespace Ogive.Patches;

/// <summary>A fitted patch model.</summary>
public sealed class PatchFit : Fit
{
    internal PatchFit(Findings findings, Experiment? experiment, PatchSolution? solution)
        : base("patch", findings) => (Experiment, Solution) = (experiment, solution);

    /// <summary>
    /// The share of the animals in its path that the gear takes; <see langword="null"/> when the fit failed.
    /// </summary>
    public Estimate? Efficiency => Estimates.GetValueOrDefault("efficiency");

    /// <summary>
    /// The animals on each square metre before the first tow; <see langword="null"/> when the fit failed.
    /// </summary>
    public Estimate? Density => Estimates.GetValueOrDefault("density");

    /// <summary>Null if there were no tows.</summary>
    internal Experiment? Experiment { get; }

    internal PatchSolution? Solution { get; }
}
