using Ogive.Numerics;

namespace Ogive.Depletion;

/// <summary>How the tows of one period were laid on the plot.</summary>
public enum TowPattern
{
    /// <summary>Each without regard to the others, so that some cross ground that was just swept.</summary>
    Random,

    /// <summary>Side by side, so that no ground is swept again until all of it has been.</summary>
    Systematic,
}

/// <summary>Turns what a period takes of the stock into what the gear takes of the animals in its path.</summary>
/// <param name="sweeps">How many times over a period sweeps the plot.</param>
/// <param name="left">The share of the stock that a period leaves, for a value of the fitted catchability.</param>
internal sealed class SweptPlot(double sweeps, Func<double, double> left)
{
    /// <summary>The two patterns are as good as one where their efficiencies are within this share.</summary>
    private const double Alike = 0.03;

    /// <summary>Beyond this share, an efficiency means little without its pattern.</summary>
    private const double FarApart = 0.1;

    /// <summary>Adds the efficiency, and judges it.</summary>
    /// <param name="findings">Where it goes.</param>
    /// <param name="catchability">What was fitted.</param>
    /// <param name="pattern">How the tows were laid, if known.</param>
    /// <param name="plainFactor">What turns the catchability into the efficiency where that is not known.</param>
    public void Report(Findings findings, Estimate catchability, TowPattern? pattern, double plainFactor)
    {
        var efficiency = pattern is { } known ? Convert(catchability, known) : catchability.Times(plainFactor);
        findings.Add(DepletionTerms.Efficiency, efficiency);
        if (efficiency.Value is not { } value)
        {
            findings.Warn(DepletionWarnings.NothingLeft);
            return;
        }

        findings.Warn(value > 1 ? [DepletionWarnings.AboveOne(value)] : []);
        var (random, systematic) = (
            Efficiency(catchability.Value, TowPattern.Random),
            Efficiency(catchability.Value, TowPattern.Systematic)
        );
        if (pattern is null && !(random <= (1 + Alike) * systematic))
        {
            var status = random <= (1 + FarApart) * systematic ? FitStatus.Ok : FitStatus.Weak;
            findings.Warn(DepletionWarnings.PatternUnknown(random, systematic, status));
        }
    }

    private Estimate Convert(Estimate fitted, TowPattern pattern)
    {
        const double Step = 1e-6;
        double At(double? catchability) => Efficiency(catchability, pattern);
        var slope = (At(fitted.Value) - At(fitted.Value * (1 - Step))) / (Step * fitted.Value);
        return new(At(fitted.Value), slope * fitted.StandardError, At(fitted.Lower), At(fitted.Upper));
    }

    /// <summary>Tows side by side that cover the plot more than once start on it again.</summary>
    private double Efficiency(double? catchability, TowPattern pattern)
    {
        var (share, whole) = (left(catchability ?? double.NaN), Math.Floor(sweeps));
        bool LeavesMore(double efficiency) =>
            Math.Pow(1 - efficiency, whole) * (1 - (efficiency * (sweeps - whole))) > share;
        return pattern == TowPattern.Random ? -Math.Log(share) / sweeps
            : sweeps <= 1 || double.IsNaN(share) ? (1 - share) / sweeps
            : Halving.Repeat(60, 0, 1, LeavesMore).Inside;
    }
}
