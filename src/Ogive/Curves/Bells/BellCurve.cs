using Ogive.Counts;
using Ogive.Curves;
using Ogive.Curves.Bells;
using Ogive.Inference;
using Ogive.Numerics;

namespace Ogive.StaticGear;

/// <summary>A family of bell-shaped selection curves, for gillnets and hooks. Each bell has a peak of 1.</summary>
/// <remarks>
/// Sizes reach a curve divided by a typical size, so that their unit cannot matter. Each bell starts with two working
/// parameters: the log of its mode, and the log of its width as a share of the mode.
/// </remarks>
public abstract class BellCurve
{
    private protected BellCurve(string name) => Name = name;

    /// <summary>A normal curve whose mode grows with the mesh while its spread stays the same.</summary>
    public static BellCurve NormalLocation { get; } = new NormalLocationBell();

    /// <summary>A normal curve whose mode and spread both grow with the mesh.</summary>
    public static BellCurve Normal { get; } = new NormalBell();

    /// <summary>A curve with a somewhat longer tail towards large fish.</summary>
    public static BellCurve Gamma { get; } = new GammaBell();

    /// <summary>A curve that is normal in the log of the length, and more skewed than the gamma.</summary>
    public static BellCurve Lognormal { get; } = new LognormalBell();

    /// <summary>Two normal curves mixed, as when some fish are gilled and others tangled.</summary>
    public static BellCurve BiNormal { get; } = new TwoBells("bi-normal", new NormalBell());

    /// <summary>Two lognormal curves mixed.</summary>
    public static BellCurve BiLognormal { get; } = new TwoBells("bi-lognormal", new LognormalBell());

    /// <summary>Pearson's type IV, whose tails can each be long or short (Bromaghin 2005).</summary>
    public static BellCurve Pearson { get; } = new PearsonBell();

    /// <summary>Every curve.</summary>
    public static IReadOnlyList<BellCurve> All { get; } =
    [NormalLocation, Normal, Gamma, Lognormal, BiNormal, BiLognormal, Pearson];

    /// <summary>The name that the command uses.</summary>
    public string Name { get; }

    /// <summary>Its row in the manual's table of curves.</summary>
    internal abstract CurveEntry Entry { get; }

    /// <summary>How many bells it mixes.</summary>
    internal abstract int Bells { get; }

    /// <summary>The range of each working parameter.</summary>
    internal abstract Bounds[] Limits { get; }

    internal int Size => Limits.Length;

    /// <summary>The places of the parameters in which the likelihood can level off before a bound.</summary>
    internal virtual IEnumerable<int> Shapes => [];

    /// <summary>Whether the curve depends on length ÷ mesh alone.</summary>
    internal virtual bool ScalesWithMesh => true;

    /// <inheritdoc/>
    public override string ToString() => Name;

    /// <summary>Works out, once for all meshes, the terms that <see cref="LogHeight"/> needs.</summary>
    internal abstract void Prepare(ReadOnlySpan<double> theta, Span<Dual> terms);

    /// <summary>
    /// The log of the curve at a scaled size, for a mesh <paramref name="ratio"/> times the smallest.
    /// </summary>
    internal abstract Dual LogHeight(double size, double ratio, ReadOnlySpan<Dual> terms);

    /// <summary>
    /// Where to search from, given where the fish lie once each length is divided by its mesh's ratio.
    /// </summary>
    internal abstract IEnumerable<double[]> Starts(LengthAxis fish);

    /// <summary>Where to search again, if better optima may lie beside the best so far.</summary>
    internal virtual IEnumerable<double[]> StartsNear(double[] best) => [];

    /// <summary>
    /// The estimates for the smallest mesh, given those same fish and the best parameters: the mode, then its spread.
    /// </summary>
    internal abstract IEnumerable<Quantity> Quantities(LengthAxis fish, double[] best);
}
