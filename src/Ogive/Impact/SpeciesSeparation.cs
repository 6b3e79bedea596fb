using MathNet.Numerics.Distributions;
using Ogive.Fitting;
using Ogive.Numerics;
using Ogive.Selectivity;

namespace Ogive.Impact;

/// <summary>How a separator panel or a grid shares a species among compartments.</summary>
public static class SpeciesSeparation
{
    /// <summary>
    /// The share of one species' raised catch that went to one compartment. Its interval is Korn and Graubard's: an
    /// exact binomial one, for the number of independent fish that would vary as much as the hauls do.
    /// </summary>
    /// <param name="hauls">The hauls of one species, with a count for each compartment. Lengths play no part.</param>
    /// <param name="compartment">The place of the compartment among the counts, from 0.</param>
    /// <param name="level">The confidence level.</param>
    /// <param name="areWeights">Whether the catches are weights. The interval then rests on the differences between
    /// hauls alone.</param>
    /// <returns>The share; all of its parts are <see langword="null"/> when nothing was caught.</returns>
    public static Estimate Share(IEnumerable<Haul> hauls, int compartment, double level = 0.95, bool areWeights = false)
    {
        ArgumentNullException.ThrowIfNull(hauls);
        _ = new UncertaintyOptions { Level = level };
        List<Haul> caught = [.. hauls.Where(haul => haul.HasFish)];
        var classes = caught.SelectMany(haul => haul.Classes).ToList();
        double[] parts = [.. caught.Select(haul => haul.Classes.Sum(c => c.Raised(compartment)))],
            wholes = [.. caught.Select(haul => haul.Classes.Sum(Raised))];
        var share = Math.Min(1, parts.Sum() / wholes.Sum());
        if (caught.Count < (areWeights ? 2 : 1))
        {
            return new(share);
        }

        // When every fish went one way, the hauls cannot differ, and the interval rests on how many could have been
        // seen to go another.
        if (share is 0 or 1)
        {
            return Interval(
                share,
                null,
                areWeights ? caught.Count : classes.Sum(c => Raised(c) * SmallestFraction(c)),
                level
            );
        }

        var variance = Math.Max(
            Jackknife(parts, wholes),
            areWeights ? 0 : Counting(classes, compartment, share) / Math.Pow(wholes.Sum(), 2)
        );
        var fewHauls = caught.Count > 1 ? Math.Pow(Tails.Z(level) / Tails.T(level, caught.Count - 1), 2) : 1;
        return variance > 1e-20
            ? Interval(share, Math.Sqrt(variance), share * (1 - share) / variance * fewHauls, level)
            : new(share);
    }

    /// <summary>What a reader must know of species that few hauls caught.</summary>
    internal static IEnumerable<FitWarning> Inspect(IReadOnlyList<(string Name, List<Haul> Hauls)> species)
    {
        var byHauls = species.ToLookup(
            each => Math.Min(each.Hauls.Count(haul => haul.HasFish), FittedModel.FewestToBootstrap),
            each => each.Name
        );
        string[] none = [.. byHauls[0]],
            one = [.. byHauls[1]],
            few =

            [
                .. byHauls
                    .Where(group => group.Key is > 1 and < FittedModel.FewestToBootstrap)
                    .SelectMany(group => group),
            ];
        FitWarning?[] warnings =
        [
            none.Length == species.Count ? FitWarnings.NoFish
            : none.Length > 0 ? ImpactWarnings.NotCaught(none)
            : null,
            one.Length > 0 ? ImpactWarnings.InOneHaul(one) : null,
            few.Length > 0 ? ImpactWarnings.InFewHauls(few) : null,
        ];
        return warnings.OfType<FitWarning>();
    }

    private static double Raised(CatchAtLength c) => Enumerable.Range(0, c.Counts.Count).Sum(c.Raised);

    private static double SmallestFraction(CatchAtLength c) =>
        c.Fractions.Where(fraction => fraction > 0).DefaultIfEmpty(1).Min();

    /// <summary>
    /// Leaving out each haul in turn shows how much a large one sways the share, which the usual ratio formula
    /// understates.
    /// </summary>
    private static double Jackknife(double[] parts, double[] wholes)
    {
        var (part, whole, count) = (parts.Sum(), wholes.Sum(), parts.Length);
        var squares = parts
            .Zip(wholes, (own, all) => Math.Pow(((part - own) / (whole - all)) - (part / whole), 2))
            .Sum();
        return count > 1 && double.IsFinite(squares) ? squares * (count - 1) / count : 0;
    }

    /// <summary>The variance from counting alone, times the squared total. Each fish measured stands for 1/q.</summary>
    private static double Counting(List<CatchAtLength> classes, int compartment, double share) =>
        classes.Sum(c =>
            Enumerable
                .Range(0, c.Counts.Count)
                .Where(j => c.Counts[j] > 0)
                .Sum(j => c.Counts[j] * Math.Pow((j == compartment ? 1 - share : share) / c.Fractions[j], 2))
        );

    private static Estimate Interval(double share, double? error, double fish, double level)
    {
        // Beyond this the beta quantile is slow, and the interval is narrower than anything shown.
        fish = Math.Clamp(fish, 1e-6, 1e7);
        var (inside, outside, tail) = (share * fish, (1 - share) * fish, (1 - level) / 2);
        return new(
            share,
            error,
            share > 0 ? Quantile(inside, outside + 1, tail) : 0,
            share < 1 ? Quantile(inside + 1, outside, 1 - tail) : 1
        );
    }

    /// <summary>By halving, as the library's root finder gives up on shapes near zero.</summary>
    private static double Quantile(double a, double b, double probability) =>
        Halving.Repeat(40, 0, 1, share => Beta.CDF(a, b, share) < probability).Middle();
}
