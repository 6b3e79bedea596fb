using MathNet.Numerics.Statistics;

namespace Ogive.Patches;

/// <summary>A position that lies far outside the other tows: the tow, its place in the track, and the metres.</summary>
internal sealed record Stray(int Tow, int Place, double Distance);

/// <summary>A level band of a map, from one place along the tows to another, and its class of times swept.</summary>
internal sealed record Tile(Extents Extents, int Shade);

/// <summary>Where the tows lie, in axes that run along their usual direction from their middle.</summary>
internal sealed class Ground
{
    /// <summary>A stray is this many times as far out as three quarters of the tows ever go.</summary>
    private const double Far = 2.5;

    private const int FewestToCompare = 5;
    private const int MapColumns = 240;
    private const int MapRows = 90;

    public Ground(IReadOnlyList<PatchTow> tows, double width)
    {
        var angle = UsualAngle([.. tows.Select(tow => Heading(tow.Track))]);
        var middle = new Position(
            tows.Select(tow => (tow.Track[0].X + tow.Track[^1].X) / 2).Median(),
            tows.Select(tow => (tow.Track[0].Y + tow.Track[^1].Y) / 2).Median()
        );
        Frame = new(middle, Math.Cos(angle), Math.Sin(angle));
        Strays = tows.Count < FewestToCompare ? [] : FindStrays(tows, width);
    }

    public Frame Frame { get; }

    /// <summary>The direction of the first axis, in degrees clockwise from north.</summary>
    public double Bearing => double.RadiansToDegrees(Math.Atan2(Frame.Cos, Frame.Sin));

    public List<Stray> Strays { get; }

    /// <summary>The swept ground, within the box of the tows that do not stray.</summary>
    /// <param name="paths">The tows.</param>
    /// <param name="classOf">The number under which the map shows some number of times.</param>
    public IEnumerable<Tile> Map(TowPath[] paths, Func<int, int> classOf)
    {
        var strips = Array.ConvertAll(paths, path => Array.ConvertAll(path.Strips, strip => strip.In(Frame)));
        var box = strips
            .Where((_, tow) => !Strays.Exists(stray => stray.Tow == tow))
            .SelectMany(own => own)
            .Aggregate(Extents.None, (all, strip) => all.With(strip.Extents));
        var (wide, high) = ((box.Right - box.Left) / MapColumns, (box.Top - box.Bottom) / MapRows);
        int ColumnAt(double x) => (int)Math.Round(Math.Clamp((x - box.Left) / wide, 0, MapColumns));
        for (var row = 0; row < MapRows; row++)
        {
            var (bottom, steps) = (box.Bottom + (row * high), new int[MapColumns + 1]);
            foreach (var strip in strips.SelectMany(own => own))
            {
                if (strip.Cut(bottom + (high / 2)) is var (enters, leaves) && enters < leaves)
                {
                    steps[ColumnAt(enters)]++;
                    steps[ColumnAt(leaves)]--;
                }
            }

            var (from, shown, times) = (0, 0, 0);
            for (var column = 0; column <= MapColumns; column++)
            {
                times += steps[column];
                if (classOf(times) != shown)
                {
                    if (shown > 0)
                    {
                        yield return new(
                            new(box.Left + (from * wide), box.Left + (column * wide), bottom, bottom + high),
                            shown
                        );
                    }

                    (from, shown) = (column, classOf(times));
                }
            }
        }
    }

    private static double Heading(IReadOnlyList<Position> track) =>
        Math.Atan2(track[^1].Y - track[0].Y, track[^1].X - track[0].X);

    /// <summary>
    /// The median of some headings, of which a tow and its return have the same. It never points west.
    /// </summary>
    private static double UsualAngle(double[] headings)
    {
        var mean = Math.Atan2(headings.Sum(each => Math.Sin(2 * each)), headings.Sum(each => Math.Cos(2 * each))) / 2;
        return Math.IEEERemainder(
            mean + headings.Select(each => Math.IEEERemainder(each - mean, Math.PI)).Median(),
            Math.PI
        );
    }

    private List<Stray> FindStrays(IReadOnlyList<PatchTow> tows, double width)
    {
        double Usual(Func<Position, double> axis) =>
            tows.Select(tow => tow.Track.Max(place => Math.Abs(axis(place)))).Order().ElementAt(3 * tows.Count / 4);
        var (along, across) = (Usual(Frame.Along), Usual(Frame.Across));
        double Beyond(Position place, double times, double margin) =>
            double.Hypot(
                Math.Max(0, Math.Abs(Frame.Along(place)) - (times * along) - margin),
                Math.Max(0, Math.Abs(Frame.Across(place)) - (times * across) - margin)
            );

        // A tow that runs a little askew ends some way to the side, the more so the longer it is.
        var slack = (3 * width) + (along / 20);
        List<Stray> strays =
        [
            .. from tow in tows.Index()
            let worst = tow.Item.Track.Index().MaxBy(place => Beyond(place.Item, Far, slack))
            where Beyond(worst.Item, Far, slack) > 0
            select new Stray(tow.Index, worst.Index, Beyond(worst.Item, 1, 0)),
        ];

        // Many tows a little way out are a plan, such as a second lane, and not slips.
        var areMany = strays.Count > Math.Max(2, tows.Count / 10);
        return areMany ? strays.FindAll(stray => stray.Distance > 4 * along) : strays;
    }
}
