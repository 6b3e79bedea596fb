namespace Ogive.Depletion;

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

    private readonly Opening opening;
    private readonly Grid grid;
    private readonly Dictionary<long, Square> squares = [];
    private readonly double[] bySlot;
    private readonly int pixels;
    private readonly double reach;
    private int farSquares;

    public EffortMap(Opening opening)
    {
        (this.opening, grid) = (opening, opening.Grid);
        var radius = opening.Options.Radius / grid.Spacing;

        // Eight pixels to a radius trace the edge of a bed, and still hold several pings each.
        (pixels, reach) = ((int)Math.Round(8 / radius), radius * Cell.Reach(Cell.Rings - 1));
        bySlot = new double[opening.Times.Length + 1];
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
    public IReadOnlyList<Cell> Cells { get; }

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
    public IEnumerable<(int X, int Y, Square Square)> Squares =>
        squares
            .Where(pair => farSquares <= MostFarSquares || pair.Value.Cells.Length > 0)
            .Select(pair => ((int)(pair.Key >> 32), (int)pair.Key ^ Scramble((int)(pair.Key >> 32)), pair.Value));

    public void Add(in Fix ping, double seconds)
    {
        bySlot[Cell.CountBefore(opening.Times, ping.Time)] += seconds;
        var (x, y) = (grid.X(ping.Longitude), grid.Y(ping.Latitude));
        var (left, bottom) = (Math.Floor(x), Math.Floor(y));
        var key = Key((int)left, (int)bottom);
        if (!squares.TryGetValue(key, out var square))
        {
            if (farSquares > MostFarSquares)
            {
                return;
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
            var (time, half) = (ping.Time, ping.Time >= opening.MidSeason ? 1 : 0);
            foreach (var cell in square.Cells)
            {
                cell.Add(x, y, time, half, seconds);
            }
        }
    }

    /// <summary>The minutes of fishing by the whole fleet up to each sampled tow.</summary>
    public double[] Before() => Array.ConvertAll(Site.Before(bySlot, midpoint: false)[1..], seconds => seconds / 60);

    /// <summary>
    /// The share of a circle that its effort would cover if it were spread as thickly as the average tow found it:
    /// (∫e)² ÷ ∫e² over the area. Pairing a ping only with other pings keeps their chance clumping from counting as
    /// unfished ground.
    /// </summary>
    public double FishedShare(Circle circle)
    {
        var (count, total, own, together) = (0, 0.0, 0.0, 0.0);
        foreach (var (x, y) in SquaresOf(circle.Cell))
        {
            var square = squares[Key(x, y)];
            for (var i = 0; i < square.Pixels.Length; i++)
            {
                if (
                    circle.Cell.RingOf(x + (((i % pixels) + 0.5) / pixels), y + (((i / pixels) + 0.5) / pixels))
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
    public bool MayShow(Circle circle) =>
        Crowd
            .Of(
                SquaresOf(circle.Cell)
                    .Where(square =>
                        circle.Cell.RingOf(square.X + 0.5, square.Y + 0.5) <= circle.Ring
                        || (square.X - circle.Cell.X, square.Y - circle.Cell.Y) is (0 or -1, 0 or -1)
                    )
                    .Select(square => squares[Key(square.X, square.Y)])
            )
            .IsEnough;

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

    private IEnumerable<(int X, int Y)> SquaresOf(Cell cell) =>
        Around(cell.X, cell.Y)
            .Where(square =>
                cell.RingOf(Math.Clamp(cell.X, square.X, square.X + 1), Math.Clamp(cell.Y, square.Y, square.Y + 1))
                < Cell.Rings
            );

    private List<Cell>? LayCells()
    {
        var (cells, pairs) = (new Dictionary<(int X, int Y), Cell>(), 0);
        for (var tow = 0; tow < opening.Tows.Count; tow++)
        {
            var (x, y) = (grid.X(opening.Tows[tow].Longitude), grid.Y(opening.Tows[tow].Latitude));
            foreach (var node in Around(x, y))
            {
                var cell = cells.GetValueOrDefault(node) ?? new(node.X, node.Y, grid, opening.Options.Radius);
                if (cell.RingOf(x, y) is var ring and < Cell.Rings)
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

        List<Cell> laid = [.. cells.Values.OrderBy(cell => cell.Y).ThenBy(cell => cell.X)];
        laid.ForEach(cell => cell.Open(opening.Times));
        return laid;
    }
}
