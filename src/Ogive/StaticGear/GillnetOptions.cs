using Ogive.Selectivity;

namespace Ogive.StaticGear;

/// <summary>The choices in fitting a gang of nets. None needs a starting value.</summary>
public sealed record GillnetOptions
{
    /// <summary>The family of the curve.</summary>
    public BellCurve Curve { get; init; } = BellCurve.Normal;

    /// <summary>
    /// Whether a net's fishing power is proportional to its mesh, and not the same for all. The catches cannot tell.
    /// </summary>
    public bool PowerGrowsWithMesh { get; init; }

    /// <summary>
    /// Whether a curve with one bell has a floor to the right of its mode, for large fish that are tangled. It adds
    /// <c>tangling</c>. Where intervals would be those of the delta method, they are then profiles.
    /// </summary>
    public bool HasTangling { get; init; }

    /// <summary>
    /// A mesh to report on, fished or not, in the unit of the gang's. It adds <c>mesh_mode</c> and <c>mesh_sd</c>, and
    /// a warning if it is beyond those fished.
    /// </summary>
    public double? Mesh
    {
        get;
        init =>
            field = value is null or (> 0 and < double.PositiveInfinity)
                ? value
                : throw new ArgumentOutOfRangeException(nameof(Mesh), value, "A mesh size is above 0.");
    }

    /// <summary>What to do about catches of which only a part was measured.</summary>
    public Subsampling Subsampling { get; init; }

    /// <summary>How standard errors and intervals are worked out.</summary>
    public UncertaintyOptions Uncertainty { get; init; } = new();
}
