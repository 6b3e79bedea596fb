using Ogive.Counts;
using Ogive.Fitting;
using Ogive.Selectivity;
using Ogive.Selectivity.Smooth;

namespace Ogive.Comparison;

/// <summary>
/// The polynomials up to degree 4, averaged by AIC weight. Each basis is the start of the next, so the average is a
/// polynomial with averaged coefficients. Every bootstrap replicate is weighted afresh, so the choice of degree is in
/// the intervals.
/// </summary>
internal sealed class AveragedPolynomials : IRefitter
{
    private const int HighestDegree = 4;

    private readonly Refitter[] refitters;
    private readonly double[][] thetas;
    private readonly double[] weights;

    private AveragedPolynomials(List<Solution> solutions, Refitting how)
    {
        refitters = [.. solutions.Select(solution => new Refitter(solution, how))];
        thetas = [.. solutions.Select(solution => solution.Theta.ToArray())];
        weights = [.. solutions.Select(solution => solution.Best.Value)];
    }

    public static Solution? Solve(Sample sample, Subsampling subsampling, UncertaintyOptions options, Findings findings)
    {
        if (
            FittedModel.Solve(
                sample,
                () => new SmoothDesign(new PolynomialBasis(sample.Axis, 1)),
                subsampling,
                options,
                findings
            )
            is not { } line
        )
        {
            return null;
        }

        List<Solution> solutions =
        [
            .. Enumerable
                .Range(0, Math.Min(HighestDegree + 1, sample.Axis.Lengths.Length))
                .Select(degree =>
                    Solution.Find(
                        new(new SmoothDesign(new PolynomialBasis(sample.Axis, degree)), line.Likelihood.Layout),
                        options.ObservedInformation
                    )
                )
                .OfType<Solution>()
                .Where(solution =>
                    solution.Covariance is not null && solution.Likelihood.Design.IsUsable(solution.Theta)
                )
                .DefaultIfEmpty(line),
        ];
        var (average, size) = (new AveragedPolynomials(solutions, Refitting.Quick), solutions[^1].Theta.Length);
        var (theta, covariance) = (new double[size], new double[size * size]);
        average.Average(theta);

        // The variance within each polynomial, and that between them.
        foreach (var (solution, weight) in solutions.Zip(average.weights))
        {
            var own = solution.Theta.Length;
            for (var pair = 0; pair < covariance.Length; pair++)
            {
                var (i, k) = Math.DivRem(pair, size);
                var within = i < own && k < own ? solution.Covariance?[(i * own) + k] ?? double.NaN : 0;
                covariance[pair] +=
                    weight
                    * (
                        within
                        + (
                            (solution.Theta.ElementAtOrDefault(i) - theta[i])
                            * (solution.Theta.ElementAtOrDefault(k) - theta[k])
                        )
                    );
            }
        }

        return new(
            solutions[^1].Likelihood,
            theta,
            covariance,
            solutions.Zip(average.weights, (solution, weight) => weight * solution.Parameters).Sum(),
            how => new AveragedPolynomials(solutions, how)
        );
    }

    public bool Fit(ReadOnlySpan<double> measured, Span<double> theta)
    {
        for (var i = 0; i < refitters.Length; i++)
        {
            weights[i] = refitters[i].Fit(measured, thetas[i]) ? refitters[i].Value : double.NegativeInfinity;
        }

        return Average(theta);
    }

    /// <summary>Turns the log-likelihoods in <see cref="weights"/> into weights, and applies them.</summary>
    private bool Average(Span<double> theta)
    {
        var (best, total) = (double.NegativeInfinity, 0.0);
        for (var i = 0; i < weights.Length; i++)
        {
            best = Math.Max(best, weights[i] -= thetas[i].Length);
        }

        for (var i = 0; i < weights.Length; i++)
        {
            total += weights[i] = Math.Exp(weights[i] - best);
        }

        theta.Clear();
        for (var i = 0; i < weights.Length; i++)
        {
            weights[i] /= total;
            for (var k = 0; k < thetas[i].Length; k++)
            {
                theta[k] += weights[i] * thetas[i][k];
            }
        }

        return double.IsFinite(best);
    }
}
