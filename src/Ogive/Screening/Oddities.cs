using MathNet.Numerics.Statistics;
using Ogive.Numerics;
using Ogive.Selectivity;

namespace Ogive.Screening;

/// <summary>One or two fish far in length from all others of their compartment.</summary>
internal sealed record LoneFish(int Compartment, double Length, double Gap);

/// <summary>
/// Finds what does not belong in a trial. The rules are strict, as a false alarm teaches people to ignore the true
/// ones.
/// </summary>
internal static class Oddities
{
    /// <summary>The chance that any haul of a clean trial is called far from the rest.</summary>
    private const double Risk = 0.005;

    /// <summary>Hauls with the same counts in every class, and too many for chance.</summary>
    public static IEnumerable<(string First, string Second)> Twins(IEnumerable<Haul> hauls)
    {
        const int FewestClasses = 5;
        const double FewestFish = 20;
        var seen = new Dictionary<int, Haul>();
        foreach (var haul in hauls)
        {
            var filled = Filled(haul);
            var hash = filled.Aggregate(0, (sum, c) => HashCode.Combine(sum, c.Length, c.Counts[0], c.Total));
            var isLarge = filled.Count >= FewestClasses && filled.Sum(c => c.Total) >= FewestFish;
            if (isLarge && !seen.TryAdd(hash, haul) && AreSame(Filled(seen[hash]), filled))
            {
                yield return (seen[hash].Name, haul.Name);
            }
        }
    }

    /// <summary>
    /// The hauls whose score is clearly the others' with its sign changed, as when two columns were swapped.
    /// </summary>
    public static IEnumerable<string> Reversed(IReadOnlyList<HaulScore> scores)
    {
        var sign = Math.Sign(scores.Select(score => score.Value).DefaultIfEmpty(0).Median());
        var isAgainst = scores.ToLookup(score => sign * score.Value < -3 * Math.Sqrt(score.Variance));
        var rest = isAgainst[false].ToList();
        if (rest.Count < 2 || 2 * isAgainst[true].Count() > rest.Count || !isAgainst[true].Any())
        {
            return [];
        }

        var middle = rest.Select(score => score.Value).Median();
        var spread = Math.Max(
            1.4826 * rest.Select(score => Math.Abs(score.Value - middle)).Median(),
            rest.Select(score => Math.Sqrt(score.Variance)).Median()
        );

        // The spread of a few hauls may be small by chance.
        var least = Math.Max(4.5, Tails.T(1 - (2 * Risk), rest.Count - 1) / 5);
        bool IsMirror(HaulScore score) =>
            -score.Value / middle is > 0.4 and < 2.5 && Math.Abs(score.Value - middle) > least * spread;
        return isAgainst[true].Where(IsMirror).Select(score => score.Haul);
    }

    /// <summary>
    /// The haul that is further from the rest than their own spread explains, by Student's t with Bonferroni's
    /// allowance.
    /// </summary>
    public static string? FarFromRest(IReadOnlyList<HaulScore> scores)
    {
        if (scores.Count < 4)
        {
            return null;
        }

        var (middle, usualVariance) = (
            scores.Select(score => score.Value).Median(),
            scores.Select(score => score.Variance).Median()
        );
        var farthest = scores.MaxBy(score =>
            Math.Abs(score.Value - middle) / Math.Sqrt(Math.Max(score.Variance, usualVariance))
        )!;
        var rest = scores.Where(score => score != farthest).ToList();
        var (mean, variance) = rest.Select(score => score.Value).MeanVariance();
        var within = rest.Average(score => score.Variance);
        var error = Math.Sqrt(
            (Math.Max(variance, within) * (1 + (1.0 / rest.Count))) + Math.Max(0, farthest.Variance - within)
        );
        return Math.Abs(farthest.Value - mean) > Tails.T(1 - (Risk / scores.Count), rest.Count - 1) * error
            ? farthest.Haul
            : null;
    }

    /// <summary>
    /// The smallest and largest fish of each compartment, where they stand apart; the most remote first.
    /// </summary>
    public static IEnumerable<LoneFish> LoneFish(IReadOnlyList<Haul> hauls)
    {
        const double MostFish = 2;
        const double LeastGap = 1.5;
        var classes = hauls.SelectMany(haul => haul.Classes).Where(c => c.Total > 0).ToList();
        classes.Sort((first, second) => first.Length.CompareTo(second.Length));
        var found = new List<LoneFish>();
        for (var j = 0; j < classes.FirstOrDefault()?.Counts.Count; j++)
        {
            var counts = Pooled(classes, j);
            if (counts.Count > 3)
            {
                Try(counts[0], counts[1]);
                Try(counts[^1], counts[^2]);
            }

            void Try(Count end, Count next)
            {
                var gap = Math.Abs(end.Length - next.Length) / Spread(counts.FindAll(count => count != end));
                found.AddRange(end.Fish <= MostFish && gap > LeastGap ? [new(j, end.Length, gap)] : []);
            }
        }

        found.Sort((first, second) => second.Gap.CompareTo(first.Gap));
        return found;
    }

    /// <summary>One compartment's fish at each length that has any, from classes in order of length.</summary>
    private static List<Count> Pooled(List<CatchAtLength> classes, int compartment)
    {
        var counts = new List<Count>();
        foreach (var c in classes.Where(c => c.Counts[compartment] > 0))
        {
            if (counts is [.., var last] && last.Length == c.Length)
            {
                counts[^1] = last with { Fish = last.Fish + c.Counts[compartment] };
            }
            else
            {
                counts.Add(new(c.Length, c.Counts[compartment]));
            }
        }

        return counts;
    }

    private static double Spread(List<Count> counts)
    {
        var fish = counts.Sum(count => count.Fish);
        var mean = counts.Sum(count => count.Fish * count.Length) / fish;
        return Math.Sqrt(counts.Sum(count => count.Fish * Math.Pow(count.Length - mean, 2)) / fish);
    }

    private static List<CatchAtLength> Filled(Haul haul) => [.. haul.Classes.Where(c => c.Total > 0)];

    private static bool AreSame(List<CatchAtLength> first, List<CatchAtLength> second) =>
        first.Count == second.Count
        && first
            .Zip(second)
            .All(pair =>
                pair.First.Length == pair.Second.Length && pair.First.Counts.SequenceEqual(pair.Second.Counts)
            );

    private sealed record Count(double Length, double Fish);
}
