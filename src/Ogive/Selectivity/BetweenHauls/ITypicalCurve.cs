using Ogive.Counts;

namespace Ogive.Selectivity.BetweenHauls;

/// <summary>The curve of a typical haul, as a function of the hauls' covariates, by whatever method.</summary>
internal interface ITypicalCurve
{
    LengthAxis Axis { get; }

    HaulRegression Regression { get; }

    /// <summary>The curve at some values of the covariates, with the others at their means over the hauls.</summary>
    EstimatedCurve At(IReadOnlyList<Setpoint> values);
}

/// <summary>The curve of one haul.</summary>
/// <param name="Haul">The haul.</param>
/// <param name="Estimates">Its L50 and SR, and whatever else the method gives it, by name.</param>
/// <param name="Retention">The share kept at a length.</param>
/// <param name="IsOutlying">Whether it is unlike the others.</param>
internal sealed record OwnCurve(
    Haul Haul,
    IReadOnlyDictionary<string, Estimate> Estimates,
    Func<double, double> Retention,
    bool IsOutlying = false
);
