using System.Globalization;
using Ogive.Numerics;
using Ogive.Resampling;
using Ogive.Selectivity;

namespace Ogive.Simulation;

/// <summary>
/// Makes up trials of selective gears fished together. From haul to haul the population shifts, and so do each gear's
/// L50 and its share of the fish, each gear independently.
/// </summary>
internal sealed record TwinTrial
{
    public int Hauls { get; init; } = 10;

    /// <summary>The fish measured in an average haul, over all its gears.</summary>
    public int Fish { get; init; } = 500;

    /// <summary>Each gear's mean L50.</summary>
    public double[] L50 { get; init; } = [28, 28];

    public double SR { get; init; } = 6;

    /// <summary>
    /// Scales all the variation between hauls: at 1, L50 has sd 1.5, the log of a gear's power 0.15, and the mean
    /// length 2.
    /// </summary>
    public double Variation { get; init; } = 1;

    /// <summary>Whether each haul fishes one gear, in turn.</summary>
    public bool IsUnpaired { get; init; }

    public List<Haul> Draw(SeededRandom random)
    {
        const int Smallest = 10;
        const int Classes = 41;
        var gears = L50.Length;
        return
        [
            .. Enumerable
                .Range(0, Hauls)
                .Select(haul =>
                {
                    var (mean, abundance) = (
                        30 + (2 * Variation * random.NextNormal()),
                        Math.Exp(0.4 * Variation * random.NextNormal())
                    );
                    var (weights, counts) = (new double[Classes * gears], new double[Classes * gears]);
                    foreach (var gear in Enumerable.Range(0, gears).Where(gear => !IsUnpaired || gear == haul % gears))
                    {
                        var (l50, power) = (
                            L50[gear] + (1.5 * Variation * random.NextNormal()),
                            Math.Exp(0.15 * Variation * random.NextNormal())
                        );
                        for (var i = 0; i < Classes; i++)
                        {
                            weights[(i * gears) + gear] =
                                power
                                * Math.Exp(Precise.LogNormalDensity((Smallest + i - mean) / 7))
                                / 7
                                * Precise.Logistic(Math.Log(9) * (Smallest + i - l50) / SR);
                        }
                    }

                    var sampler = new MultinomialSampler(weights);
                    sampler.Add(Math.Round(Fish * abundance * sampler.Total * 2 / gears), random, counts);
                    return new Haul(
                        (haul + 1).ToString(CultureInfo.InvariantCulture),
                        Enumerable
                            .Range(0, Classes)
                            .Select(i => new CatchAtLength(Smallest + i, counts[(i * gears)..((i + 1) * gears)]))
                    );
                }),
        ];
    }
}
