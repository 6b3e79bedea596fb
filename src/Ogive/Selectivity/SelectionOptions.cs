using Ogive.Curves;

namespace Ogive.Selectivity;

/// <summary>The choices in fitting a selection curve. None needs a starting value.</summary>
public sealed record SelectionOptions
{
    /// <summary>The family of the curve.</summary>
    public Curve Curve { get; init; } = Curve.Logistic;

    /// <summary>What to do about catches of which only a part was measured.</summary>
    public Subsampling Subsampling { get; init; }

    /// <summary>The mesh size, in the unit of the lengths. It adds the selection factor <c>SF</c>.</summary>
    public double? Mesh
    {
        get;
        init =>
            field = value is null or (> 0 and < double.PositiveInfinity)
                ? value
                : throw new ArgumentOutOfRangeException(nameof(Mesh), value, "A mesh size is above 0.");
    }

    /// <summary>
    /// Whether the mesh is known to be in the unit of the lengths, so that an odd selection factor is no slip.
    /// </summary>
    internal bool IsMeshUnitKnown { get; init; }

    /// <summary>How standard errors and intervals are worked out.</summary>
    public UncertaintyOptions Uncertainty { get; init; } = new();
}
