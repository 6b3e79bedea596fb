namespace Ogive.Counts;

/// <summary>What an animal can weigh.</summary>
internal static class BodyWeight
{
    /// <summary>
    /// From eels to scallops, an animal weighs from 0.3 to 2,000 kg for each cubed metre of its length. With no unit,
    /// only its weight can be judged.
    /// </summary>
    public static bool IsOdd(double kilograms, double? metres) =>
        metres is { } length ? kilograms / Math.Pow(length, 3) is < 0.3 or > 2000 : kilograms is < 1e-3 or > 200;
}
