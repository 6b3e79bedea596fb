using Ogive.Counts;
using Ogive.Curves.Bells;
using Ogive.Fitting;
using Ogive.Numerics;

namespace Ogive.Selectivity.Trouser;

/// <summary>The two ways to fit a three-part trial.</summary>
internal static class ThreePartFit
{
    public static SelectionFit Joint(Sample sample, OneBell bell, Split split, SelectionOptions options) =>
        SelectionFit.Of(sample, options, curve => new ThreePartDesign(
            Codends(sample, split, curve),
            bell,
            sample,
            options.Mesh
        ));

    /// <summary>
    /// The thesis's way: the codends alone, then the forepart with those held. The joint likelihood is the codends'
    /// times that of the forepart against the total, so maximising it over the forepart alone is the second stage.
    /// </summary>
    public static SelectionFit TwoStage(Sample sample, OneBell bell, Split split, SelectionOptions options)
    {
        var findings = new Findings();
        var first = FittedModel.Solve(
            sample,
            () => Codends(sample, split, options.Curve),
            options.Subsampling,
            options.Uncertainty,
            findings
        );
        if (
            first?.Likelihood.Design is not PairedDesign codends
            || FittedModel.Solve(
                sample,
                new ThreePartDesign(codends, bell, sample, options.Mesh, first.Theta),
                options.Subsampling,
                options.Uncertainty,
                findings
            )
                is not { } second
        )
        {
            return new(options.Curve.Name, findings, sample, null, options);
        }

        var both = new Solution(
            second.Likelihood,
            second.Theta,
            Combine(first, second),
            second.Theta.Length,
            how => new TwoStageRefitter(first, second, how)
        );
        if (
            FittedModel.ReplicatesFor(sample, options.Uncertainty) == 0
            && !Jackknife.Applies(sample, options.Uncertainty)
        )
        {
            findings.Warn(DesignWarnings.TwoStageErrors);
        }

        var fitted = FittedModel.Complete(both, options.Uncertainty, findings);
        Rival.Challenge(
            fitted,
            SelectionFit.RivalsOf(options.Curve, curve => Codends(sample, split, curve)),
            findings,
            first
        );
        return new(options.Curve.Name, findings, sample, fitted, options);
    }

    private static PairedDesign Codends(Sample sample, Split split, Curves.Curve curve) =>
        new(new(curve, sample.Axis), split, sample);

    /// <summary>Each stage's own covariance, side by side.</summary>
    private static double[]? Combine(Solution first, Solution second)
    {
        if (first.Covariance is null || second.Covariance?.ToArray() is not { } covariance)
        {
            return null;
        }

        var (inner, outer) = (first.Theta.Length, second.Theta.Length);
        for (var row = 0; row < inner; row++)
        {
            Array.Copy(first.Covariance, row * inner, covariance, row * outer, inner);
        }

        return covariance;
    }

    private sealed class TwoStageRefitter : IRefitter
    {
        private readonly Refitter codends;
        private readonly Refitter forepart;
        private readonly Bounds[] bounds;

        public TwoStageRefitter(Solution first, Solution second, Refitting how)
        {
            bounds = [.. second.Likelihood.Design.Bounds];
            (codends, forepart) = (new(first, how), new(second, how, bounds));
        }

        public bool Fit(ReadOnlySpan<double> measured, Span<double> theta)
        {
            if (!codends.Fit(measured, theta[..^Forepart.Size]))
            {
                return false;
            }

            for (var i = 0; i < theta.Length - Forepart.Size; i++)
            {
                bounds[i] = new(theta[i], theta[i]);
            }

            return forepart.Fit(measured, theta);
        }
    }
}
