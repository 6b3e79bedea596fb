namespace Ogive.Fleet;

/// <summary>
/// A cell at one radius. Its times are minutes of fishing, before any allowance for time off the bottom.
/// </summary>
/// <param name="Node">Its node.</param>
/// <param name="Ring">Its radius.</param>
/// <param name="Tows">Its sampled tows, in time order.</param>
/// <param name="Before">The fishing in it up to each of them.</param>
/// <param name="Sectors">The fishing in each quadrant in the first half of the season, then in the second.</param>
internal sealed record FishedCircle(GridNode Node, int Ring, int[] Tows, double[] Before, double[] Sectors)
{
    public const int Quadrants = 4;

    public double Total { get; } = Sectors.Sum();

    /// <summary>The fishing in each quadrant, for each half of the season.</summary>
    public double[][] Halves => [.. Sectors.Chunk(Quadrants)];
}
