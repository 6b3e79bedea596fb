using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Statistics;
using Ogive.Wording;

namespace Ogive.Fleet;

/// <summary>Some of the cells that were kept.</summary>
internal sealed record CellRegion(Text Name, IReadOnlyList<CellDecline> Cells)
{
    public Estimate Efficiency { get; init; } = new(null);
}

/// <summary>Parts the cells into regions, and tests whether they share one q.</summary>
internal static class CellRegions
{
    private const int Most = 12;

    /// <summary>
    /// The regions that the tows name; else the clusters of overlapping cells; else the two halves of the one cluster.
    /// </summary>
    public static List<CellRegion> Of(IReadOnlyList<CellDecline> declines, SampledSeason season)
    {
        var named = declines
            .GroupBy(decline => NameOf(decline, season))
            .Where(region => region.Key is not null)
            .ToList();
        var regions =
            named.Count > 0
                ? named
                    .OrderBy(region => region.Key ?? "", NaturalOrder.Instance)
                    .Select(region => new CellRegion(Text.Of(region.Key ?? ""), [.. region]))
            : Clusters(declines, 2 * season.Options.Radius / season.Grid.Spacing) is { Count: > 1 } clusters
                ? clusters.Select((cells, i) => new CellRegion(FleetNames.Cluster(i + 1), cells))
            : Halves(declines);
        return
        [
            .. regions
                .Index()
                .OrderByDescending(region => region.Item.Cells.Count)
                .Take(Most)
                .OrderBy(region => region.Index)
                .Select(region => region.Item),
        ];
    }

    /// <summary>
    /// The region of a cell at any radius: the one that its tows name; else that of the nearest cell that was kept, if
    /// the two overlap.
    /// </summary>
    public static Func<CellDecline, Text> Locator(IReadOnlyList<CellRegion> regions, SampledSeason season)
    {
        var (known, diameter) = (new Dictionary<GridNode, Text>(), 2 * season.Options.Radius / season.Grid.Spacing);
        var kept = regions.SelectMany(region => region.Cells.Select(cell => (cell.Circle.Node, region.Name))).ToList();
        var areNamed = regions.Any(region => NameOf(region.Cells[0], season) is not null);
        Text Nearest(GridNode node)
        {
            double Distance(GridNode other) => double.Hypot(other.X - node.X, other.Y - node.Y);
            var nearest = kept.MinBy(cell => Distance(cell.Node));
            return Distance(nearest.Node) < diameter ? nearest.Name : FleetNames.Elsewhere;
        }

        return cell =>
            areNamed ? (NameOf(cell, season) is { } name ? Text.Of(name) : FleetNames.Elsewhere)
            : known.TryGetValue(cell.Circle.Node, out var found) ? found
            : known[cell.Circle.Node] = Nearest(cell.Circle.Node);
    }

    /// <summary>
    /// Hotelling's test of the differences between regions, with their covariance from the bootstrap. NaN when it
    /// cannot be made.
    /// </summary>
    public static double PValue(double[] values, double[][] replicates, int units)
    {
        var df = values.Length - 1;
        var usable =
            df < 1
                ? []
                : Enumerable
                    .Range(0, replicates[0].Length)
                    .Where(i => Array.TrueForAll(replicates, region => double.IsFinite(region[i])))
                    .ToList();
        if (df < 1 || units <= df || usable.Count < replicates[0].Length / 2)
        {
            return double.NaN;
        }

        var contrasts = replicates[1..].Select(region => usable.ConvertAll(i => region[i] - replicates[0][i])).ToList();
        var covariance = Matrix<double>.Build.Dense(df, df, (i, j) => contrasts[i].Covariance(contrasts[j]));
        var differences = Vector<double>.Build.Dense(df, i => values[i + 1] - values[0]);
        var ratio = differences * covariance.Solve(differences) * (units - df) / (df * units);
        return ratio >= 0 && double.IsFinite(ratio) ? 1 - FisherSnedecor.CDF(df, units - df, ratio) : double.NaN;
    }

    /// <summary>The region that most of a cell's tows name.</summary>
    private static string? NameOf(CellDecline decline, SampledSeason season) =>
        decline
            .Circle.Tows.Select(tow => season.Tows[tow].Region)
            .OfType<string>()
            .CountBy(name => name)
            .OrderByDescending(count => count.Value)
            .Select(count => count.Key)
            .FirstOrDefault();

    private static List<List<CellDecline>> Clusters(IReadOnlyList<CellDecline> declines, double diameter)
    {
        var (left, clusters) = (
            declines.ToDictionary(decline => (decline.Circle.Node.X, decline.Circle.Node.Y)),
            new List<List<CellDecline>>()
        );
        var span = Enumerable.Range(-(int)diameter, (2 * (int)diameter) + 1).ToList();
        var steps = span.SelectMany(dx => span.Select(dy => (X: dx, Y: dy)))
            .Where(step => double.Hypot(step.X, step.Y) < diameter)
            .ToList();
        foreach (var seed in declines.Where(decline => left.Remove((decline.Circle.Node.X, decline.Circle.Node.Y))))
        {
            List<CellDecline> cluster = [seed];
            for (var i = 0; i < cluster.Count; i++)
            {
                var cell = cluster[i].Circle.Node;
                cluster.AddRange(
                    steps
                        .Select(step => left.Remove((cell.X + step.X, cell.Y + step.Y), out var near) ? near : null)
                        .OfType<CellDecline>()
                );
            }

            clusters.Add(cluster);
        }

        return clusters;
    }

    private static IEnumerable<CellRegion> Halves(IReadOnlyList<CellDecline> declines)
    {
        var cells = declines.Select(decline => decline.Circle.Node).ToList();
        var isWide =
            cells.Max(cell => cell.X) - cells.Min(cell => cell.X)
            >= cells.Max(cell => cell.Y) - cells.Min(cell => cell.Y);
        var middle = cells.Average(cell => isWide ? cell.X : cell.Y);
        return declines
            .GroupBy(decline => (isWide ? decline.Circle.Node.X : decline.Circle.Node.Y) > middle)
            .OrderBy(half => half.Key)
            .Select(half => new CellRegion(FleetNames.Half(isWide, half.Key), [.. half]));
    }
}
