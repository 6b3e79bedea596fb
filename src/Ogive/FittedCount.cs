namespace Ogive;

/// <summary>One compartment's catch in one length class, over all hauls, beside what a fit expects of it.</summary>
/// <param name="Length">The class.</param>
/// <param name="Compartment">The place of the count in its haul, from 0. Gillnets go from the smallest mesh up.</param>
/// <param name="Observed">The fish that were fitted.</param>
/// <param name="Expected">What the model expects, given the class's total.</param>
/// <param name="Residual">The deviance residual. Their squares add up to the fit's deviance.</param>
public sealed record FittedCount(double Length, int Compartment, double Observed, double Expected, double Residual);
