namespace Ogive.Depletion;

/// <summary>One pass, day or week of fishing on a closed stock.</summary>
/// <param name="Catch">What was removed: 0 or more.</param>
/// <param name="Effort">The effort spent, above 0.</param>
/// <param name="Site">The place, when several stocks were fished with the same catchability.</param>
public sealed record FishingPeriod(double Catch, double Effort = 1, string Site = "");
