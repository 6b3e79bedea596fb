using Ogive.Inference;
using Ogive.Numerics;

namespace Ogive.Selectivity.BetweenHauls;

/// <summary>One haul's own fit.</summary>
internal sealed record HaulCurve(Haul Haul, SelectionFit Fit)
{
    /// <summary>The chance of a haul as far from the others as this one.</summary>
    public double PValue { get; set; } = double.NaN;

    public bool IsOutlying => PValue < 0.01;

    /// <summary>
    /// A loose estimate is of use, as it gets little weight. One whose errors are meaningless is not.
    /// </summary>
    public bool IsUsable =>
        Fit is { Fitted.Solution.Covariance: not null, L50.StandardError: > 0, SelectionRange.StandardError: > 0 }
        && !Fit.Warnings.Any(warning => warning.Code == "at-boundary");

    public SelectionCurve Curve =>
        Fit.Fitted?.Solution.Likelihood.Design is SelectionDesign { Curve.Size: 2 } design
            ? design.Curve
            : throw new InvalidOperationException("The haul has no two-parameter curve.");

    public bool Falls => Curve.Falls(Uncertainty.Theta);

    public OwnCurve Own =>
        new(Haul, Fit.Estimates, length => Curve.Retention.At(length).Value(Uncertainty.Theta), IsOutlying);

    private Uncertainty Uncertainty =>
        Fit.Fitted?.Uncertainty ?? throw new InvalidOperationException("The haul has no fit.");

    /// <summary>Its L50 and SR, in multiples of <paramref name="unit"/>.</summary>
    public Observation Observe(double unit, HaulRegression regression)
    {
        double Covariance(Formula first, Formula second) => Uncertainty.Covariance(first, second) / unit / unit;
        var shared = Covariance(Curve.L50, Curve.Range);
        return new(
            SmallMatrix.Column([Curve.L50(Uncertainty.Theta) / unit, Curve.Range(Uncertainty.Theta) / unit]),
            new(2, 2, [Covariance(Curve.L50, Curve.L50), shared, shared, Covariance(Curve.Range, Curve.Range)]),
            regression.Row(Haul)
        );
    }
}
