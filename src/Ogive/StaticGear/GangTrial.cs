using MathNet.Numerics.Distributions;
using Ogive.Resampling;
using Ogive.Selectivity;

namespace Ogive.StaticGear;

/// <summary>A gillnet survey with a known truth.</summary>
/// <param name="Curve">The true curve, at a length and a mesh ÷ the smallest mesh.</param>
internal sealed record GangTrial(Func<double, double, double> Curve)
{
    public Gang Gang { get; init; } = new([50, 57, 65, 75, 86, 100]);

    public int Sets { get; init; } = 1;

    /// <summary>The mean catch of the commonest class in a net that suits it.</summary>
    public double Abundance { get; init; } = 100;

    /// <summary>The sd, between sets, of the log of the length that a mesh catches best.</summary>
    public double Variation { get; init; }

    public List<Haul> Draw(SeededRandom random) =>
        [
            .. Enumerable
                .Range(1, Sets)
                .Select(set =>
                {
                    var stretch = Math.Exp(Variation * random.NextNormal());
                    return new Haul(
                        $"{set}",
                        Enumerable
                            .Range(8, 26)
                            .Select(step => 2.0 * step)
                            .Select(length => new CatchAtLength(
                                length,
                                [
                                    .. Gang.Meshes.Select(
                                        double (mesh, j) =>
                                        {
                                            var mean =
                                                Abundance
                                                * Math.Exp(-Math.Pow((length - 36) / 11.0, 2) / 2)
                                                * Gang.Efforts[j]
                                                * Curve(length / stretch, mesh / Gang.Meshes[0]);
                                            return mean > 1e-12 ? Poisson.Sample(random, mean) : 0;
                                        }
                                    ),
                                ]
                            ))
                    );
                }),
        ];
}
