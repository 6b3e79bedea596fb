namespace Ogive.Simulation;

/// <summary>Advice on the size of a trial.</summary>
public sealed class TrialPlan : Fit
{
    internal TrialPlan(string model, Findings findings, Forecast? forecast)
        : base(model, findings) => Forecast = forecast;

    /// <summary>
    /// The hauls needed in all, of each gear when two are compared; <see langword="null"/> when there is no advice.
    /// </summary>
    public int? Hauls => (int?)Estimates.GetValueOrDefault(PlanTerms.Needed.Name)?.Value;

    /// <summary>The half-width of L50's interval that so many hauls typically give.</summary>
    public double? Precision => Estimates.GetValueOrDefault(PlanTerms.Precision.Name)?.Value;

    internal Forecast? Forecast { get; }
}
