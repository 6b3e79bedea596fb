using Ogive.Counts;
using Ogive.Inference;
using Ogive.Numerics;
using Ogive.StaticGear;

namespace Ogive.Curves.Bells;

/// <summary>
/// Two bells of one kind, mixed by a weight. The lower mode is reported first, unless its bell catches few of the fish.
/// </summary>
internal sealed class TwoBells(string name, OneBell bell) : BellCurve(name)
{
    public const int Weight = 4;

    /// <summary>A bell that catches less than this share of the fish is no main bell.</summary>
    private const double LeastCatch = 0.25;

    internal override CurveEntry Entry =>
        new($"`weight` × one {bell.Name} bell + (1 − `weight`) × another", "Some fish are gilled and others tangled");

    internal override int Bells => 2;

    internal override Bounds[] Limits => [.. OneBell.Bounds, .. OneBell.Bounds, new(-9, 9)];

    internal override void Prepare(ReadOnlySpan<double> theta, Span<Dual> terms)
    {
        bell.Prepare(theta, 0, terms);
        bell.Prepare(theta, 2, terms[2..]);
        var logit = Dual.Variable(theta[Weight], Weight);
        terms[4] = -Dual.LogSum(0, -logit);
        terms[5] = terms[4] - logit;
    }

    internal override Dual LogHeight(double size, double ratio, ReadOnlySpan<Dual> terms) =>
        Dual.LogSum(terms[4] + bell.LogHeight(size, ratio, terms), terms[5] + bell.LogHeight(size, ratio, terms[2..]));

    /// <summary>
    /// The second bell may be a broad base, a shoulder, or a small bump far out in a tail. Each is an optimum of its
    /// own.
    /// </summary>
    internal override IEnumerable<double[]> Starts(LengthAxis fish)
    {
        var width = Math.Log(fish.Spread / fish.Centre);
        double At(double share) => Math.Log(fish.Quantile(share) / fish.Centre);
        yield return [At(0.4), width - 0.3, At(0.8), width + 0.7, 1.5];
        yield return [At(0.25), width - 0.5, At(0.85), width - 0.5, 0];
        yield return [At(0.5), width, At(0.5), width + 2, 3];
        foreach (var share in (double[])[0.98, 0.02, 0.999, 0.001, 0.9, 0.1, 0.7, 0.3, 0.5])
        {
            yield return [At(0.5), width, At(share), width + 0.5, 2];
            yield return [At(0.5), width, At(share), width - 0.5, 2];
            yield return [At(0.5), width + 0.3, At(share), width - 1.3, 1];
        }
    }

    internal override IEnumerable<Quantity> Quantities(LengthAxis fish, double[] best)
    {
        var share = ShareOfFirst(fish, best);
        double[] ordered =
            (best[0] <= best[2] ? share >= LeastCatch : share > 1 - LeastCatch)
                ? best
                : [best[2], best[3], best[0], best[1]];

        // A bootstrap replicate may hold the same two bells the other way round, so each is matched to the estimate's.
        double Gap(ReadOnlySpan<double> theta, int at, int to) =>
            Math.Pow((theta[at] - ordered[to]) / Math.Exp(Math.Min(ordered[1], ordered[3])), 2)
            + Math.Pow(theta[at + 1] - ordered[to + 1], 2);
        int Main(ReadOnlySpan<double> theta) =>
            Gap(theta, 0, 0) + Gap(theta, 2, 2) <= Gap(theta, 2, 0) + Gap(theta, 0, 2) ? 0 : 2;
        return
        [
            .. bell.Describe(BellTerms.Mode, BellTerms.Sd, fish.Centre, Main),
            .. bell.Describe(BellTerms.Mode2, BellTerms.Sd2, fish.Centre, theta => 2 - Main(theta)),
            new(
                BellTerms.Weight,
                theta => Precise.Logistic(Main(theta) == 0 ? theta[Weight] : -theta[Weight]),
                Scale.Logit
            ),
        ];
    }

    /// <summary>
    /// The share of the catch that the first bell accounts for. Its weight will not do: a spike or a distant bell can
    /// be heavy.
    /// </summary>
    private double ShareOfFirst(LengthAxis fish, double[] theta)
    {
        const int Places = 40;
        Span<Dual> terms = stackalloc Dual[BellFamily.Terms];
        Prepare(theta, terms);
        var share = 0.0;
        for (var i = 0; i < Places; i++)
        {
            var size = fish.Quantile((i + 0.5) / Places) / fish.Centre;
            share += Math.Exp((terms[4] + bell.LogHeight(size, 1, terms) - LogHeight(size, 1, terms)).Value) / Places;
        }

        return share;
    }
}
