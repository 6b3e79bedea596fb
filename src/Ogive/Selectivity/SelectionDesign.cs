using Ogive.Fitting;
using Ogive.Inference;

namespace Ogive.Selectivity;

/// <summary>A design that estimates a gear's retention.</summary>
internal interface ISelectionDesign
{
    Trace Retention { get; }

    /// <summary>
    /// The share of the first two compartments' fish that is in the first, had everything been measured, in one haul or
    /// on average.
    /// </summary>
    Trace Share(int? haul);

    /// <summary>What the whole gear keeps, where that is more than the curve in question.</summary>
    Trace WholeGear => Retention;

    /// <summary>How often each compartment's fish count in the population that met the gear.</summary>
    double[] PopulationParts => Population.AllCompartments;
}

/// <summary>A design whose subject is one S-shaped selection curve.</summary>
internal abstract class SelectionDesign(SelectionCurve curve, double? mesh) : Design, ISelectionDesign
{
    public SelectionCurve Curve { get; } = curve;

    public override IEnumerable<Quantity> Quantities =>
        [.. Curve.Quantities(mesh), .. OwnQuantities, .. Curve.Coefficients()];

    public override IEnumerable<int> Shapes => Curve.Shapes;

    public Trace Retention => Curve.Retention;

    public virtual Trace WholeGear => Retention;

    public virtual double[] PopulationParts => Population.AllCompartments;

    public abstract Trace Share(int? haul);

    public override bool IsResolved(ReadOnlySpan<double> theta) => Curve.IsResolved(theta);

    public override bool IsStep(ReadOnlySpan<double> theta) => Curve.ClassesOnSlope(theta) < 2;

    public override bool IsUsable(ReadOnlySpan<double> theta) => CurveJudge.IsUsable(Curve, theta);

    public override IEnumerable<FitWarning> Judge(Solution solution) => CurveJudge.Judge(Curve, solution);

    /// <summary>What the design estimates beside the curve.</summary>
    protected virtual IEnumerable<Quantity> OwnQuantities => [];
}
