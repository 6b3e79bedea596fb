using Ogive.Numerics;
using Ogive.Selectivity;

namespace Ogive.Screening;

/// <summary>One number that sums up a haul, and its variance from the counts alone.</summary>
internal sealed record HaulScore(string Haul, double Value, double Variance);

/// <summary>
/// Sums up each haul in a number, with no model of the gear, so that hauls can be held against each other.
/// </summary>
internal static class HaulContrasts
{
    private const int Bands = 25;
    private const int Steps = 25;

    /// <summary>
    /// A light penalty, which gives a haul whose fish all fall on one side a large score and not an endless one.
    /// </summary>
    private const double Ridge = 0.05;

    /// <summary>
    /// How far each haul's fish lean towards the first compartment, on the log-odds scale, against all hauls' at the
    /// same lengths.
    /// </summary>
    public static List<HaulScore> Levels(IReadOnlyList<Haul> hauls)
    {
        var classes = hauls.SelectMany(haul => haul.Classes).Where(c => c.Total > 0).ToList();
        if (classes.Count == 0)
        {
            return [];
        }

        var (smallest, largest, count) = (
            classes.Min(c => c.Length),
            classes.Max(c => c.Length),
            classes[0].Counts.Count
        );
        int BandOf(CatchAtLength c) =>
            largest > smallest ? (int)((c.Length - smallest) / (largest - smallest) * (Bands - 1) + 0.5) : 0;
        var pooled = new double[Bands * count];
        foreach (var haul in hauls)
        {
            foreach (var c in haul.Classes.Where(c => c.Total > 0))
            {
                for (var j = 0; j < count; j++)
                {
                    pooled[(BandOf(c) * count) + j] += c.Raised(j) / haul.EffortOf(j);
                }
            }
        }

        return
        [
            .. hauls
                .Select(haul =>
                    Lean(haul, count, (c, j) => pooled[(BandOf(c) * count) + j] * c.Fractions[j] * haul.EffortOf(j))
                )
                .OfType<HaulScore>(),
        ];
    }

    /// <summary>
    /// The log of each haul's catch for its effort, less the mean of its kind. Hauls of a gear, or tows of a stratum,
    /// are a kind.
    /// </summary>
    public static List<HaulScore> CatchRates(IEnumerable<(string Haul, string Kind, double Rate)> hauls) =>
        [
            .. hauls
                .GroupBy(haul => haul.Kind)
                .Where(kind => kind.Any(haul => haul.Rate > 0))
                .SelectMany(kind =>
                {
                    // A tenth of the mean catch keeps an empty haul on the scale.
                    var floor = kind.Average(haul => haul.Rate) / 10;
                    var mean = kind.Average(haul => Math.Log(haul.Rate + floor));
                    return kind.Select(haul => new HaulScore(haul.Haul, Math.Log(haul.Rate + floor) - mean, Ridge));
                }),
        ];

    /// <summary>
    /// The log of each haul's catch in the first of two compartments over that in the second, for equal effort.
    /// </summary>
    public static List<HaulScore> Ratios(IReadOnlyList<Haul> hauls) =>
        [
            .. from haul in hauls
            let first = haul.Classes.Sum(c => c.Counts[0])
            let second = haul.Classes.Sum(c => c.Counts[1])
            where first > 0 && second > 0
            select new HaulScore(haul.Name, Math.Log(RateOf(haul, 0) / RateOf(haul, 1)), (1 / first) + (1 / second)),
        ];

    /// <summary>A compartment's whole catch for its effort.</summary>
    public static double RateOf(Haul haul, int compartment) =>
        haul.Classes.Sum(c => c.Raised(compartment)) / haul.EffortOf(compartment);

    /// <summary>The slope on length of each haul's log-odds of the first of two compartments.</summary>
    public static List<HaulScore> Slopes(IReadOnlyList<Haul> hauls) => [.. hauls.Select(Slope).OfType<HaulScore>()];

    private static HaulScore? Lean(Haul haul, int count, Func<CatchAtLength, int, double> weightOf)
    {
        var (lean, information) = (0.0, 0.0);
        for (var (step, move) = (0, 1.0); step < Steps && Math.Abs(move) > 1e-4; step++)
        {
            (var score, information) = (-Ridge * lean, Ridge);
            foreach (var c in haul.Classes.Where(c => c.Total > 0))
            {
                double sum = 0,
                    mean = 0,
                    square = 0;
                for (var j = 0; j < count; j++)
                {
                    var place = 1 - (j / (count - 1.0));
                    var weight = weightOf(c, j) * Math.Exp(lean * place);
                    (sum, mean, square) = (sum + weight, mean + (weight * place), square + (weight * place * place));
                    score += c.Counts[j] * place;
                }

                score -= c.Total * mean / sum;
                information += c.Total * ((square / sum) - (mean * mean / sum / sum));
            }

            lean += move = Math.Clamp(score / information, -2, 2);
        }

        return information > 2 * Ridge ? new(haul.Name, lean, 1 / information) : null;
    }

    private static HaulScore? Slope(Haul haul)
    {
        var classes = haul.Classes.Where(c => c.Total > 0 && c.Fractions[0] * c.Fractions[1] > 0).ToList();
        var fish = classes.Sum(c => c.Total);
        var centre = classes.Sum(c => c.Total * c.Length) / fish;
        var spread = Math.Sqrt(classes.Sum(c => c.Total * (c.Length - centre) * (c.Length - centre)) / fish);
        if (!(spread > 0))
        {
            return null;
        }

        double level = 0,
            slope = 0,
            variance = 0;
        for (var (step, move) = (0, 1.0); step < Steps && Math.Abs(move) > 1e-4; step++)
        {
            double byLevel = -Ridge * level,
                bySlope = -Ridge * slope,
                levels = Ridge,
                both = 0,
                slopes = Ridge;
            foreach (var c in classes)
            {
                var x = (c.Length - centre) / spread;
                var share = Precise.Logistic(level + (slope * x) + Math.Log(c.Fractions[0] / c.Fractions[1]));
                var (residual, weight) = (c.Counts[0] - (c.Total * share), c.Total * share * (1 - share));
                (byLevel, bySlope) = (byLevel + residual, bySlope + (residual * x));
                (levels, both, slopes) = (levels + weight, both + (weight * x), slopes + (weight * x * x));
            }

            var determinant = (levels * slopes) - (both * both);
            level += Math.Clamp(((slopes * byLevel) - (both * bySlope)) / determinant, -2, 2);
            slope += move = Math.Clamp(((levels * bySlope) - (both * byLevel)) / determinant, -2, 2);
            variance = levels / determinant;
        }

        return new(haul.Name, slope / spread, variance / spread / spread);
    }
}
