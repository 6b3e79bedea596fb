using Ogive.Numerics;

namespace Ogive.Depletion;

/// <summary>The size of a closed stock from a few equal passes, as stream and trap surveys estimate it.</summary>
public static class Removals
{
    private const double Risk = 0.05;

    /// <summary>Estimates the stock of one site.</summary>
    /// <param name="catches">The number of animals that each pass removed, in the order fished.</param>
    /// <param name="options">The choices; Moran's method by default.</param>
    /// <returns>The fit. Look at its <see cref="Ogive.Fit.Status"/> before its numbers.</returns>
    public static RemovalFit Fit(IEnumerable<int> catches, RemovalOptions? options = null)
    {
        double[] all = [.. catches.Select(caught => (double)caught)];
        return Array.Exists(all, caught => caught < 0)
            ? throw new ArgumentException("A catch is 0 or more.", nameof(catches))
            : Of(all, options ?? new());
    }

    internal static RemovalFit Of(double[] catches, RemovalOptions options)
    {
        var (findings, method) = (new Findings(), options.Method);
        findings.Add(RemovalTerms.Passes, catches.Length);
        findings.Add(DepletionTerms.Taken, catches.Sum());
        if (Obstacle(catches, method) is { } obstacle)
        {
            return new(findings.Warn(obstacle), method, []);
        }

        var likelihood = new PassLikelihood(catches, isFirstApart: method == RemovalMethod.Schnute);
        var left = method == RemovalMethod.CarleStrub ? likelihood.WeightedLeft() : likelihood.Left;
        var judged = method == RemovalMethod.Schnute ? catches[1..] : catches;
        if (!double.IsFinite(left))
        {
            return new(findings.Warn(RemovalWarnings.NoFall(judged, FitStatus.Failed)), method, []);
        }

        var drop = Math.Pow(Tails.Z(options.Uncertainty.Level), 2) / 2;
        var (stock, probability) = (likelihood.Stock(left, drop), likelihood.Probability(left, drop));
        AddEstimates(findings, stock, probability, catches[0], options);
        if (!likelihood.Declines || stock.Upper is null)
        {
            findings.Warn(
                likelihood.Declines ? DepletionWarnings.UnclearDecline : RemovalWarnings.NoFall(judged, FitStatus.Weak)
            );
        }

        findings.Add(DepletionTerms.Exploitation, likelihood.Taken / (likelihood.Taken + left));
        JudgeDecline(findings, catches, likelihood, method);
        return new(findings, method, likelihood.Expected(left));
    }

    private static FitWarning? Obstacle(double[] catches, RemovalMethod method) =>
        catches.Sum() == 0 ? DepletionWarnings.NothingCaught
        : catches.Length < 2 ? RemovalWarnings.OnePass
        : method == RemovalMethod.Schnute && (catches.Length < 3 || catches.Sum() == catches[0])
            ? RemovalWarnings.NoLaterDecline
        : null;

    private static void AddEstimates(
        Findings findings,
        Estimate stock,
        Estimate probability,
        double firstCatch,
        RemovalOptions options
    )
    {
        findings.Add(DepletionTerms.Stock, stock);
        findings.Add(RemovalTerms.CaptureProbability, probability);
        if (options.Method == RemovalMethod.Schnute)
        {
            findings.Add(RemovalTerms.FirstProbability, new Estimate(firstCatch / stock.Value));
        }

        if (options.Area is { } area)
        {
            findings.Add(RemovalTerms.Density, stock.Times(1 / area));
        }

        if (options.Sweeps is { } sweeps)
        {
            new SweptPlot(sweeps, p => 1 - p).Report(findings, probability, options.Tows, 1 / sweeps);
        }
    }

    /// <summary>Tests the first pass against the others, and all of them against a steady decline.</summary>
    private static void JudgeDecline(Findings findings, double[] catches, PassLikelihood own, RemovalMethod method)
    {
        var isSchnute = method == RemovalMethod.Schnute;
        var firstDiffers = false;
        if (catches.Length >= 3)
        {
            var other = new PassLikelihood(catches, isFirstApart: !isSchnute);
            var gain = 2 * Math.Max(0, isSchnute ? own.Maximum - other.Maximum : other.Maximum - own.Maximum);
            var p = Tails.ChiSquared(gain, 1);
            findings.Add(RemovalTerms.FirstPassTest, gain);
            findings.Add(RemovalTerms.FirstPassPValue, p);
            firstDiffers = p < Risk && !isSchnute && own.Declines;
            findings.Warn(firstDiffers ? [RemovalWarnings.FirstPassDiffers(p)] : []);
        }

        // With three passes, the first one's test is all that can be asked.
        if (catches.Length >= 4 && double.IsFinite(own.Left))
        {
            var (deviance, df) = (Deviance(catches, own.Expected(own.Left)), catches.Length - (isSchnute ? 3 : 2));
            var p = Tails.ChiSquared(deviance, df);
            findings.Add(FitTerms.Deviance, deviance);
            findings.Add(FitTerms.Df, df);
            findings.Add(FitTerms.PValue, p);
            findings.Warn(p < Risk && !firstDiffers ? [RemovalWarnings.Unsteady(deviance, df)] : []);
        }
    }

    /// <summary>Of how the catch was shared among the passes, given its total.</summary>
    private static double Deviance(double[] catches, double[] expected)
    {
        var scale = catches.Sum() / expected.Sum();
        return 2 * catches.Zip(expected, (seen, mean) => seen > 0 ? seen * Math.Log(seen / (scale * mean)) : 0).Sum();
    }
}
