using Ogive.Numerics;

namespace Ogive.Fitting;

/// <summary>Repeats a fit on other counts. Each thread has its own.</summary>
internal interface IRefitter
{
    /// <summary>
    /// Fits measured counts, laid out as the sample's, in the way that the first fit was made. False if it is unusable.
    /// </summary>
    bool Fit(ReadOnlySpan<double> measured, Span<double> theta);
}

/// <summary>How to repeat a fit.</summary>
/// <param name="Tolerance">As in <see cref="Optimiser.Maximise"/>.</param>
/// <param name="Layout">The rows that the counts will come in, if not those of the first fit.</param>
internal sealed record Refitting(double Tolerance, Layout? Layout = null)
{
    /// <summary>The last step then leaves an error near a thousandth of a standard error.</summary>
    public static Refitting Quick { get; } = new(1e-3);

    /// <summary>For a few fits whose small differences are multiplied.</summary>
    public static Refitting Exact { get; } = new(1e-10);
}

/// <summary>
/// Fits a design again to other counts in the same rows, quickly and with no allocation. It serves one thread.
/// </summary>
internal sealed class Refitter : IRefitter
{
    /// <summary>Another optimum within this much log-likelihood of the best may be the best in a replicate.</summary>
    private const double Rivalry = 10;

    private const int MostRivals = 3;
    private const int MostColdStarts = 6;

    private readonly double tolerance;
    private readonly Design design;
    private readonly Likelihood likelihood;
    private readonly Optimiser optimiser;
    private readonly double[][] warmStarts;
    private readonly double[][] coldStarts;
    private readonly double[] trial;

    /// <summary>Prepares to repeat a search.</summary>
    /// <param name="solution">The first fit.</param>
    /// <param name="how">How closely, and in which rows.</param>
    /// <param name="bounds">Bounds in place of the design's, which the caller may change between fits.</param>
    public Refitter(Solution solution, Refitting how, Bounds[]? bounds = null)
    {
        (design, tolerance) = (solution.Likelihood.Design, how.Tolerance);
        likelihood = new(design, how.Layout ?? solution.Likelihood.Layout);
        optimiser = new(likelihood, bounds ?? design.Bounds);
        var rivals = solution.Optima.Where(other =>
            other != solution.Best && other.IsResolved && other.Value > solution.Best.Value - Rivalry
        );
        warmStarts = [solution.Theta, .. rivals.Take(MostRivals).Select(rival => rival.Theta)];
        coldStarts = [.. design.Starts().Take(MostColdStarts)];
        trial = new double[solution.Theta.Length];
    }

    /// <summary>The log-likelihood of the last fit.</summary>
    public double Value { get; private set; }

    public bool Fit(ReadOnlySpan<double> measured, Span<double> theta)
    {
        likelihood.Load(measured);
        if (!likelihood.HasContrast())
        {
            return false;
        }

        var (found, resolved) = (false, false);
        for (var i = 0; i < warmStarts.Length || (!resolved && i < warmStarts.Length + coldStarts.Length); i++)
        {
            (i < warmStarts.Length ? warmStarts[i] : coldStarts[i - warmStarts.Length]).CopyTo(trial, 0);
            if (!optimiser.Maximise(trial, tolerance))
            {
                continue;
            }

            var isResolved = design.IsResolved(trial);
            if (!found || (isResolved == resolved ? optimiser.Value > Value : isResolved))
            {
                (found, resolved, Value) = (true, isResolved, optimiser.Value);
                trial.CopyTo(theta);
            }
        }

        return found && design.IsUsable(theta);
    }
}
