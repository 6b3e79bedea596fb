namespace Ogive.Depletion;

/// <summary>A fitted depletion. With several sites, each one's stock is the estimate <c>N0:SITE</c>.</summary>
public sealed class DepletionFit : Fit
{
    internal DepletionFit(Findings findings, DepletionModel model, DepletionSolution? solution)
        : base(model.Name, findings) => (Form, Solution) = (model, solution);

    /// <summary>
    /// The share of the stock that a unit of effort takes, for Leslie's plain line; otherwise the rate at which effort
    /// removes it, which may exceed 1. <see langword="null"/> when the fit failed.
    /// </summary>
    public Estimate? Catchability => Estimates.GetValueOrDefault("q");

    /// <summary>
    /// The stock before fishing; <see langword="null"/> when the fit failed or there are several sites.
    /// </summary>
    public Estimate? InitialStock => Estimates.GetValueOrDefault("N0");

    internal DepletionModel Form { get; }

    internal DepletionSolution? Solution { get; }
}
