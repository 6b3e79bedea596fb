using Ogive.Depletion;
using Ogive.Inference;
using Ogive.Numerics;
using Ogive.Wording;

namespace Ogive.Efficiency;

/// <summary>
/// The uncertainty of a positive figure on the log scale: its error, and how far its interval reaches down and up.
/// </summary>
internal readonly record struct LogSpread(double Error, double Below, double Above)
{
    /// <summary>Together with that from an independent source.</summary>
    public LogSpread With(LogSpread other) =>
        new(double.Hypot(Error, other.Error), double.Hypot(Below, other.Below), double.Hypot(Above, other.Above));
}

/// <summary>The share of the animals in its path that a survey gear catches, and how well that is known.</summary>
public abstract class GearEfficiency
{
    private protected GearEfficiency() { }

    /// <summary>What the reader of any figure that rests on this efficiency must know.</summary>
    internal IReadOnlyList<FitWarning> Doubts { get; init; } = [];

    internal abstract bool DependsOnSize { get; }

    /// <summary>The efficiency for the sizes that are caught best.</summary>
    internal abstract double Highest { get; }

    /// <summary>The sizes on which it was measured, if they are known.</summary>
    internal (double Smallest, double Largest)? Measured { get; init; }

    /// <summary>One efficiency for all sizes.</summary>
    /// <param name="value">Above 0 and at most 1.</param>
    /// <param name="standardError">Its standard error; 0 takes it as exact.</param>
    /// <returns>The efficiency.</returns>
    public static GearEfficiency Constant(double value, double standardError = 0) =>
        value is not (> 0 and <= 1)
            ? throw new ArgumentOutOfRangeException(nameof(value), value, "An efficiency is above 0 and at most 1.")
        : standardError is not (>= 0 and <= 1)
            ? throw new ArgumentOutOfRangeException(
                nameof(standardError),
                standardError,
                "The standard error is from 0 to 1."
            )
        : new ConstantEfficiency(new(value, standardError));

    /// <summary>The curve of a dredge, with its bootstrap replicates or jackknife, or else its covariance.</summary>
    /// <param name="fit">A fit that did not fail, with sizes in the survey's unit.</param>
    /// <returns>The efficiency.</returns>
    public static GearEfficiency Of(DredgeFit fit)
    {
        ArgumentNullException.ThrowIfNull(fit);
        return fit is { Curve: { } curve, Sample: { } sample }
            ? new CurveEfficiency(curve, fit.Draws, sample.Units)
            {
                Measured = (sample.Axis.Smallest, sample.Axis.Largest),
                Jackknife = fit.Jackknife,
                Doubts = fit.Jackknife?.Doubts(fit.Status == FitStatus.Weak, CodesOf(fit)) ?? DoubtsOf(fit),
            }
            : throw new ArgumentException("The fit failed, so it has no curve.", nameof(fit));
    }

    /// <summary>The efficiency of a fleet's gear, with the errors of its bottom time and tow speed.</summary>
    /// <param name="fit">A fit that did not fail, with an efficiency of at most 1.</param>
    /// <returns>The efficiency.</returns>
    public static GearEfficiency OfFleet(FleetFit fit)
    {
        ArgumentNullException.ThrowIfNull(fit);
        return fit.OverallEfficiency is { Value: > 0 and <= 1 } efficiency
            ? new ConstantEfficiency(efficiency, fit.Tracks.Season.Options.Uncertainty.Level) { Doubts = DoubtsOf(fit) }
            : throw new ArgumentException("The fit has no efficiency from 0 to 1.", nameof(fit));
    }

    internal abstract double At(double length);

    /// <summary>
    /// What the efficiency's uncertainty does to Σ amount ÷ efficiency. No spread at all when that uncertainty is
    /// unknown.
    /// </summary>
    internal abstract LogSpread SpreadOf(double[] lengths, double[] amounts, double level);

    private static FitWarning[] DoubtsOf(Fit fit) =>
        AbundanceWarnings.Inherited(fit.Status == FitStatus.Weak, CodesOf(fit));

    private static string[] CodesOf(Fit fit) => [.. fit.Warnings.Select(warning => warning.Code)];
}

/// <summary>
/// One efficiency for all sizes. Its own limits, at their own level, are used where it has them, as they may be
/// lopsided.
/// </summary>
internal sealed class ConstantEfficiency(Estimate estimate, double ownLevel = 0.95) : GearEfficiency
{
    internal override bool DependsOnSize => false;

    internal override double Highest { get; } = estimate.Value ?? double.NaN;

    internal override double At(double length) => Highest;

    internal override LogSpread SpreadOf(double[] lengths, double[] amounts, double level)
    {
        var (error, z) = ((estimate.StandardError ?? 0) / Highest, Tails.Z(ownLevel));
        var up = estimate.Upper > Highest ? Math.Log(estimate.Upper.Value / Highest) / z : error;
        var down =
            estimate.Lower > 0 && estimate.Lower < Highest ? Math.Log(Highest / estimate.Lower.Value) / z : error;

        // No gear catches more than is there, so the stock cannot be below the uncorrected figure.
        return new(
            error > 0 ? error : (up + down) / 2,
            Math.Min(up * Tails.Z(level), -Math.Log(Highest)),
            down * Tails.Z(level)
        );
    }
}

/// <summary>A dredge's curve. All sizes share its three parameters, so their errors do not average out.</summary>
/// <param name="curve">The curve.</param>
/// <param name="draws">Its parameters in bootstrap replicates, one set after another; without any, the delta method
/// serves.</param>
/// <param name="units">The number of dives that were resampled.</param>
/// <param name="toCurveUnit">The factor from the survey's unit of length to the curve's.</param>
internal sealed class CurveEfficiency(DredgeCurve curve, double[] draws, int units, double toCurveUnit = 1)
    : GearEfficiency
{
    /// <summary>A replicate that is nearly a step would otherwise divide by zero.</summary>
    private const double Floor = 1e-4;

    /// <summary>The curve without each dive, where that stands in for the replicates.</summary>
    public CurveJackknife? Jackknife { get; init; }

    internal override bool DependsOnSize => true;

    internal override double Highest => curve.Emax;

    internal override double At(double length) => curve.At(length * toCurveUnit);

    internal override LogSpread SpreadOf(double[] lengths, double[] amounts, double level)
    {
        double LogTotal(ReadOnlySpan<double> parameters)
        {
            var total = 0.0;
            for (var i = 0; i < lengths.Length; i++)
            {
                total += amounts[i] / Math.Max(DredgeCurve.Height(lengths[i] * toCurveUnit, parameters), Floor);
            }

            return Math.Log(total);
        }

        Uncertainty uncertainty =
            Jackknife is not null ? Jackknife.About(curve.Parameters, level)
            : draws.Length > 0 ? new BootstrapUncertainty(curve.Parameters, draws, level, units, Text.Of(""))
            : new DeltaUncertainty(curve.Parameters, curve.Covariance, level);

        // No gear catches more than is there, so the stock cannot be below the uncorrected figure.
        var least = Math.Log(amounts.Sum());
        return
            uncertainty.Of(new(AbundanceTerms.Abundance, LogTotal))
                is { Value: { } value, StandardError: { } error, Lower: { } lower, Upper: { } upper }
            ? new(error, Math.Max(0, value - Math.Max(lower, least)), Math.Max(0, upper - value))
            : default;
    }
}
