namespace Ogive.Fleet;

/// <summary>
/// Where and when a fleet fished, summed as its pings go by. Its size depends on the sampled tows, and not on the
/// pings.
/// </summary>
internal sealed class EffortMap
{
    public const int MostCells = 30_000;

    /// <summary>The most times that tows may fall in cells, at the sweep's largest radius.</summary>
    public const int MostTowsInCells = 600_000;

    /// <summary>Beyond so many squares away from the tows, they are no longer told apart.</summary>
    private const int MostFarSquares = 250_000;

    private readonly SampledSeason season;
    private readonly GeoGrid grid;
    private readonly Dictionary<long, GridSquare> squares = [];
    private readonly double[] bySlot;
    private readonly int pixels;
    private readonly double reach;
    private int farSquares;

    public EffortMap(SampledSeason season)
    {
        (this.season, grid) = (season, season.Grid);
        var radius = season.Options.Radius / grid.Spacing;

        // Eight pixels to a radius trace the edge of a bed, and still hold several pings each.
        (pixels, reach) = ((int)Math.Round(8 / radius), radius * GridNode.Reach(GridNode.Rings - 1));
        bySlot = new double[season.Times.Length + 1];
        Cells = LayCells() ?? [];
        foreach (
            var reached in Cells
                .SelectMany(cell => SquaresOf(cell).Select(place => (Place: place, Cell: cell)))
                .GroupBy(pair => pair.Place, pair => pair.Cell)
        )
        {
            squares[Key(reached.Key.X, reached.Key.Y)] = new()
            {
                Cells = [.. reached],
                Pixels = new (double, double)[pixels * pixels],
            };
        }
    }

    /// <summary>The nodes with a sampled tow in reach, from south-west to north-east.</summary>
    public IReadOnlyList<GridNode> Cells { get; }

    public bool IsTooLarge { get; private set; }

    /// <summary>
    /// The square nautical miles of the squares that were fished; NaN when they were too many to keep.
    /// </summary>
    public double FishedArea =>
        farSquares > MostFarSquares
            ? double.NaN
            : Squares
                .Where(each => each.Square.Seconds > 0)
                .CountBy(each => each.Y)
                .OrderBy(row => row.Key)
                .Sum(row => row.Value * grid.Stretch(row.Key + 0.5))
                * grid.Spacing
                * grid.Spacing;

    /// <summary>The minutes of fishing by the whole fleet.</summary>
    public double Total => bySlot.Sum() / 60;

    /// <summary>Each square with the node at its south-west corner.</summary>
    public IEnumerable<(int X, int Y, GridSquare Square)> Squares =>
        squares
            .Where(pair => farSquares <= MostFarSquares || pair.Value.Cells.Length > 0)
            .Select(pair => ((int)(pair.Key >> 32), (int)pair.Key ^ Scramble((int)(pair.Key >> 32)), pair.Value));

    /// <summary>Whether a cell could reach a ping's place.</summary>
    public bool IsNearTows(in PackedPing ping) =>
        squares.GetValueOrDefault(Key((int)Math.Floor(grid.X(ping.Longitude)), (int)Math.Floor(grid.Y(ping.Latitude))))
            is { Cells.Length: > 0 };

    /// <summary>Adds some fishing, and says whether it was near the tows.</summary>
    public bool Add(in PackedPing ping, double seconds)
    {
        bySlot[GridNode.CountBefore(season.Times, ping.Time)] += seconds;
        var (x, y) = (grid.X(ping.Longitude), grid.Y(ping.Latitude));
        var (left, bottom) = (Math.Floor(x), Math.Floor(y));
        var key = Key((int)left, (int)bottom);
        if (!squares.TryGetValue(key, out var square))
        {
            if (farSquares > MostFarSquares)
            {
                return false;
            }

            (squares[key], farSquares) = (square = new(), farSquares + 1);
        }

        square.Add(ping.Vessel, seconds);
        if (square.Cells.Length > 0)
        {
            ref var pixel = ref square.Pixels[
                (Math.Min((int)((y - bottom) * pixels), pixels - 1) * pixels)
                    + Math.Min((int)((x - left) * pixels), pixels - 1)
            ];
            pixel = (pixel.Seconds + seconds, pixel.Squares + (seconds * seconds));
            var (time, half) = (ping.Time, ping.Time >= season.MidSeason ? 1 : 0);
            foreach (var cell in square.Cells)
            {
                cell.Add(x, y, time, half, seconds);
            }
        }

        return square.Cells.Length > 0;
    }

    /// <summary>The minutes of fishing by the whole fleet up to each sampled tow.</summary>
    public double[] Before()
    {
        var (minutes, seconds) = (new double[bySlot.Length - 1], 0.0);
        for (var tow = 0; tow < minutes.Length; tow++)
        {
            seconds += bySlot[tow];
            minutes[tow] = seconds / 60;
        }

        return minutes;
    }

    /// <summary>
    /// The share of a circle that its effort would cover if it were spread as thickly as the average tow found it:
    /// (∫e)² ÷ ∫e² over the area. Pairing a ping only with other pings keeps their chance clumping from counting as
    /// unfished ground.
    /// </summary>
    public double FishedShare(FishedCircle circle)
    {
        var (count, total, own, together) = (0, 0.0, 0.0, 0.0);
        foreach (var (x, y) in SquaresOf(circle.Node))
        {
            var square = squares[Key(x, y)];
            for (var i = 0; i < square.Pixels.Length; i++)
            {
                if (
                    circle.Node.RingOf(x + (((i % pixels) + 0.5) / pixels), y + (((i / pixels) + 0.5) / pixels))
                    <= circle.Ring
                )
                {
                    var (seconds, squared) = square.Pixels[i];
                    (count, total, own, together) = (
                        count + 1,
                        total + seconds,
                        own + squared,
                        together + (seconds * seconds)
                    );
                }
            }
        }

        return together > own ? Math.Min(1, ((total * total) - own) / (count * (together - own))) : 1;
    }

    /// <summary>Whether enough vessels fished in a circle for its place to be shown.</summary>
    public bool MayShow(FishedCircle circle) =>
        VesselQuorum
            .Of(
                SquaresOf(circle.Node)
                    .Where(square => IsInside(square, circle) || Touches(square, circle.Node))
                    .Select(square => squares[Key(square.X, square.Y)])
            )
            .IsEnough;

    private static bool IsInside((int X, int Y) square, FishedCircle circle) =>
        circle.Node.RingOf(square.X + 0.5, square.Y + 0.5) <= circle.Ring;

    private static bool Touches((int X, int Y) square, GridNode node) =>
        (square.X - node.X, square.Y - node.Y) is (0 or -1, 0 or -1);

    /// <summary>
    /// A long's hash is its halves combined by exclusive or, under which plain pairs of coordinates would collide.
    /// </summary>
    private static int Scramble(int x) => unchecked(x * 40_503);

    private static long Key(int x, int y) => ((long)x << 32) | (uint)(y ^ Scramble(x));

    /// <summary>The nodes in a box that surely holds everything within reach of a place.</summary>
    private IEnumerable<(int X, int Y)> Around(double x, double y)
    {
        var across = reach / Math.Max(0.1, Math.Min(grid.Stretch(y - reach), grid.Stretch(y + reach)));
        for (var row = (int)Math.Floor(y - reach); row <= y + reach; row++)
        {
            for (var column = (int)Math.Floor(x - across); column <= x + across; column++)
            {
                yield return (column, row);
            }
        }
    }

    private IEnumerable<(int X, int Y)> SquaresOf(GridNode cell) =>
        Around(cell.X, cell.Y)
            .Where(square =>
                cell.RingOf(Math.Clamp(cell.X, square.X, square.X + 1), Math.Clamp(cell.Y, square.Y, square.Y + 1))
                < GridNode.Rings
            );

    private List<GridNode>? LayCells()
    {
        var (cells, pairs) = (new Dictionary<(int X, int Y), GridNode>(), 0);
        for (var tow = 0; tow < season.Tows.Count; tow++)
        {
            var (x, y) = (grid.X(season.Tows[tow].Longitude), grid.Y(season.Tows[tow].Latitude));
            foreach (var node in Around(x, y))
            {
                var cell = cells.GetValueOrDefault(node) ?? new(node.X, node.Y, grid, season.Options.Radius);
                if (cell.RingOf(x, y) is var ring and < GridNode.Rings)
                {
                    (cells[node], pairs) = (cell, pairs + 1);
                    cell.Sample(tow, ring);
                }
            }

            if (IsTooLarge = cells.Count > MostCells || pairs > MostTowsInCells)
            {
                return null;
            }
        }

        List<GridNode> laid = [.. cells.Values.OrderBy(cell => cell.Y).ThenBy(cell => cell.X)];
        laid.ForEach(cell => cell.Open(season.Times));
        return laid;
    }
}
