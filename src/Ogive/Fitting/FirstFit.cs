using Ogive.Counts;
using Ogive.Selectivity;

namespace Ogive.Fitting;

/// <summary>A fit to resample, and how to repeat it on other counts.</summary>
internal sealed record FirstFit(Design Design, Sample Sample, double[] Theta, Func<Refitting, IRefitter> CreateRefitter)
{
    /// <summary>Whether to warn of replicates whose curve jumps within one length class.</summary>
    public bool WatchesResolution { get; init; }

    public Subsampling Subsampling { get; init; }

    public static FirstFit Of(Solution solution) =>
        new(solution.Likelihood.Design, solution.Likelihood.Layout.Sample, solution.Theta, solution.CreateRefitter)
        {
            WatchesResolution = solution.Best.IsResolved,
            Subsampling = solution.Likelihood.Layout.Subsampling,
        };
}
