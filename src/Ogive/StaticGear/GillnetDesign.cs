using Ogive.Counts;
using Ogive.Curves.Bells;
using Ogive.Fitting;
using Ogive.Inference;
using Ogive.Numerics;

namespace Ogive.StaticGear;

/// <summary>Nets that fish one population: each has effort × power × its curve.</summary>
internal sealed class GillnetDesign : Design
{
    private readonly LengthAxis scaled;
    private readonly double classWidth;
    private readonly double[] ratios;
    private readonly double[] logIntensities;

    /// <summary>Places a curve on the catches of a sorted gang.</summary>
    public GillnetDesign(Gang gang, Sample sample, GillnetOptions options)
    {
        (Gang, scaled, classWidth) = (gang, gang.Scaled(sample), sample.Axis.ClassWidth);
        Family = new(
            options is { HasTangling: true, Curve.Bells: 1 } ? new TangledBell(options.Curve) : options.Curve,
            scaled,
            gang.Meshes[0]
        );
        (ratios, logIntensities) = (new double[gang.Count], new double[gang.Count]);
        for (var j = 0; j < ratios.Length; j++)
        {
            ratios[j] = gang.Meshes[j] / gang.Meshes[0];
            logIntensities[j] = Math.Log(gang.Efforts[j] * (options.PowerGrowsWithMesh ? ratios[j] : 1));
        }

        Bounds = Family.Curve.Limits;
    }

    public Gang Gang { get; }

    public BellFamily Family { get; }

    public override Bounds[] Bounds { get; }

    public override bool AssumesPower => true;

    public override IEnumerable<int> Shapes => Family.Curve.Shapes;

    /// <summary>None here: which of two bells comes first is known only after the fit.</summary>
    public override IEnumerable<Quantity> Quantities => [];

    /// <summary>What is wrong with the catches of a gang, whatever is then fitted to them.</summary>
    public static IEnumerable<FitWarning> Inspect(Gang gang, Sample sample)
    {
        if (sample.Measured.Count(fish => fish > 0) < 2)
        {
            return [StaticWarnings.OneMesh];
        }

        bool WasFished(int j) => sample.Hauls.Any(set => set.Classes.Any(c => c.Fractions[j] > 0));
        return gang.Meshes.Where((_, j) => sample.Measured[j] == 0 && WasFished(j)).ToArray() is { Length: > 0 } empty
            ? [StaticWarnings.EmptyMeshes(empty)]
            : [];
    }

    /// <summary>A net's effort × power.</summary>
    public double Intensity(int net) => Math.Exp(logIntensities[net]);

    public override void Weigh(double length, int haul, ReadOnlySpan<double> theta, Weights weights)
    {
        Span<Dual> terms = stackalloc Dual[BellFamily.Terms];
        var curve = Family.Curve;
        curve.Prepare(theta, terms);
        for (var j = 0; j < ratios.Length; j++)
        {
            weights.Add(
                j,
                curve.LogHeight(length / Family.Unit, ratios[j], terms) + logIntensities[j],
                0,
                theta.Length
            );
        }
    }

    public override IEnumerable<double[]> Starts() => Family.Curve.Starts(scaled);

    public override IEnumerable<double[]> StartsNear(double[] best) => Family.Curve.StartsNear(best);

    public override bool IsResolved(ReadOnlySpan<double> theta) => Family.IsResolved(theta, classWidth);

    public override bool IsUsable(ReadOnlySpan<double> theta) =>
        Family.Curve.Bells > 1 || !(Bounds[0].Touches(theta[0]) || theta[1] >= Bounds[1].Upper);

    public override IEnumerable<FitWarning> Inspect(Sample sample) => Inspect(Gang, sample);

    public override IEnumerable<FitWarning> Judge(Solution solution)
    {
        var theta = solution.Theta;
        var quantities = Family.Curve.Quantities(scaled, theta).ToList();
        var (mode, sd) = (quantities[0].Value, quantities[1].Value);
        if (!IsUsable(theta) || !RisesWithMesh(solution.Likelihood.Layout.Sample))
        {
            yield return StaticWarnings.NoMeshEffect;
            yield break;
        }

        if (!IsResolved(theta))
        {
            yield return StaticWarnings.BellUnderOneClass(classWidth);
        }
        else if (solution.StandardError(sd) > sd(theta) / 2)
        {
            yield return StaticWarnings.BellUnsure;
        }

        if (!scaled.Covers(mode(theta)))
        {
            yield return StaticWarnings.ModeOutside(mode(theta), scaled.Smallest, scaled.Largest);
        }

        if (Family.Curve is TangledBell && quantities[^1].Value(theta) == 0)
        {
            yield return StaticWarnings.NoTangling;
        }

        if (Family.Curve.Bells > 1 && DoubtOfTwoBells(solution, quantities) is { } doubt)
        {
            yield return doubt;
        }
    }

    private FitWarning? DoubtOfTwoBells(Solution solution, List<Quantity> quantities)
    {
        var (theta, sd, mode2, sd2) = (solution.Theta, quantities[1].Value, quantities[2].Value, quantities[3].Value);
        if (
            Enumerable.Range(0, theta.Length).Any(solution.IsOnBound)
            || !scaled.Covers(mode2(theta))
            || Math.Min(sd(theta), sd2(theta)) < classWidth
            || !(solution.StandardError(sd2) < sd2(theta) && solution.StandardError(at => at[TwoBells.Weight]) < 2)
        )
        {
            return StaticWarnings.SecondBellUnsure;
        }

        // Often only the near flank of the second bell is seen, and a standard error cannot show that its top could be
        // anywhere beyond.
        return solution.Excludes(mode2, scaled.Largest) ? null : StaticWarnings.SecondModeUnbounded(scaled.Largest);
    }

    /// <summary>Whether the larger meshes hold the longer fish, as every curve here says that they do.</summary>
    private bool RisesWithMesh(Sample sample)
    {
        var (fish, lengths, meshes, products) = (0.0, 0.0, 0.0, 0.0);
        for (var cell = 0; cell < sample.Counts.Length; cell++)
        {
            var (count, length, ratio) = (
                sample.Counts[cell],
                sample.Lengths[cell / ratios.Length] - sample.Axis.Centre,
                ratios[cell % ratios.Length]
            );
            (fish, lengths, meshes, products) = (
                fish + count,
                lengths + (count * length),
                meshes + (count * ratio),
                products + (count * length * ratio)
            );
        }

        return products - (lengths * meshes / fish) > 1e-9 * fish * sample.Axis.Spread;
    }
}
