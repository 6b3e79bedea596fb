using Ogive.Counts;
using Ogive.Fitting;
using Ogive.Inference;
using Ogive.Selectivity;

namespace Ogive.Simulation;

/// <summary>
/// The variance that one haul brings to a pooled L50: from real differences between hauls, and from measuring only so
/// many fish.
/// </summary>
internal readonly record struct HaulVariance(double Between, double Within)
{
    /// <summary>
    /// Each haul's score says how far it pulls L50, with no need to fit it alone, which a small haul would not bear.
    /// The spread of those pulls is the whole variance, and the model's own variance is the part within hauls. Null
    /// when the fit gives none.
    /// </summary>
    public static HaulVariance? Of(Solution? solution)
    {
        if (solution is not { Covariance: { } covariance, Likelihood.Design: SelectionDesign design })
        {
            return null;
        }

        var (sample, size) = (solution.Likelihood.Layout.Sample, solution.Theta.Length);
        var gradient = new double[size];
        Quantity.Differentiate(design.Curve.L50, solution.Theta, gradient);
        double[] leverage = [.. covariance.Chunk(size).Select(row => Dot(row, gradient))];
        var pulls = Pulls(solution, leverage);

        // Blocks are the independent units where there are some. Unpaired hauls pull opposite ways by their gear alone.
        var hauls = Enumerable.Range(0, sample.Hauls.Count);
        var strata =
            sample.Blocks > 1
                ?
                [
                    [
                        .. hauls
                            .GroupBy(haul => sample.Hauls[haul].Block)
                            .Select(block => block.Sum(haul => pulls[haul])),
                    ],
                ]
                : hauls.GroupBy(sample.GearOf).Select(gear => gear.Select(haul => pulls[haul]).ToArray()).ToList();
        var whole = strata
            .Where(stratum => stratum.Length > 1)
            .Sum(stratum => stratum.Length * MathNet.Numerics.Statistics.ArrayStatistics.Variance(stratum));
        var within = Dot(leverage, gradient);
        return within > 0 && double.IsFinite(whole + within)
            ? new(CountOf(sample) * (whole - within), CountOf(sample) * within)
            : null;
    }

    /// <summary>The hauls that a plan counts: of each gear, when they are unpaired.</summary>
    public static int CountOf(Sample sample) =>
        sample.IsUnpaired ? Math.Min(sample.HaulsOf(0), sample.HaulsOf(1)) : sample.Hauls.Count;

    private static double[] Pulls(Solution solution, double[] leverage)
    {
        var (sample, size) = (solution.Likelihood.Layout.Sample, leverage.Length);
        var likelihood = new Likelihood(solution.Likelihood.Design, solution.Likelihood.Layout);
        var (counts, score, information, pulls) = (
            new double[sample.Counts.Length],
            new double[size],
            new double[size * size],
            new double[sample.Hauls.Count]
        );
        for (var haul = 0; haul < pulls.Length; haul++)
        {
            var cells = sample.CellsOf(haul);
            sample.Counts.AsSpan(cells).CopyTo(counts.AsSpan(cells));
            likelihood.Load(counts);
            likelihood.Evaluate(solution.Theta, score, information);
            pulls[haul] = Dot(leverage, score);
            counts.AsSpan(cells).Clear();
        }

        return pulls;
    }

    private static double Dot(double[] first, double[] second) => first.Zip(second, (a, b) => a * b).Sum();
}
