using Ogive.Wording;

namespace Ogive;

/// <summary>
/// An estimated quantity and its uncertainty. What the data do not define is <see langword="null"/>, never NaN.
/// </summary>
public sealed record Estimate
{
    /// <summary>Creates an estimate. A part that is not a finite number becomes <see langword="null"/>.</summary>
    /// <param name="value">The best estimate.</param>
    /// <param name="standardError">Its standard error.</param>
    /// <param name="lower">The lower confidence limit.</param>
    /// <param name="upper">The upper confidence limit.</param>
    public Estimate(double? value, double? standardError = null, double? lower = null, double? upper = null)
    {
        Value = Defined(value);
        StandardError = Defined(standardError);
        Lower = Defined(lower);
        Upper = Defined(upper);
    }

    /// <summary>The best estimate.</summary>
    public double? Value { get; }

    /// <summary>The standard error: from the model, or the standard deviation of the bootstrap replicates.</summary>
    public double? StandardError { get; }

    /// <summary>The lower confidence limit.</summary>
    public double? Lower { get; }

    /// <summary>The upper confidence limit.</summary>
    public double? Upper { get; }

    /// <summary>
    /// The decimals that show it no more finely than it is known: to two digits of its standard error.
    /// </summary>
    internal int Decimals =>
        StandardError is { } error and > 0
            ? Math.Min(Numbers.DecimalsFor(error, 2), Numbers.DecimalsFor(Math.Max(Math.Abs(Value ?? 0), error), 6))
        : Value is { } value && value != Math.Round(value) ? Numbers.DecimalsFor(value, 4)
        : 0;

    internal static double? Defined(double? number) => number is { } x && double.IsFinite(x) ? x : null;

    /// <summary>The estimate in another unit. The factor is exact and above 0.</summary>
    internal Estimate Times(double factor) =>
        new(Value * factor, StandardError * factor, Lower * factor, Upper * factor);
}
