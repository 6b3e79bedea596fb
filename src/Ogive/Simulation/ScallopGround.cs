using Ogive.Resampling;

namespace Ogive.Simulation;

/// <summary>
/// A made-up ground with two dense beds, fished down as dredges pass. Places are nautical miles from its south-west
/// corner.
/// </summary>
internal sealed class ScallopGround
{
    public const double Width = 20;

    public const double Height = 12;

    private const double Side = 0.5;
    private const int Columns = (int)(Width / Side);
    private const int Rows = (int)(Height / Side);

    /// <summary>A tow is a line, so it takes a little from each of several patches.</summary>
    private const int Steps = 5;

    private const double BedRadius = 3.6;

    /// <summary>Animals a square nautical mile away from the beds.</summary>
    private const double Background = 120_000;

    private static readonly (double X, double Y, double Richness)[] Beds = [(4.7, 4.4, 3), (15.2, 7.5, 4)];

    private readonly double[] density = new double[Columns * Rows];

    /// <summary>The patches of the open ground, then of each bed.</summary>
    private readonly int[][] zones;

    private readonly double[] appeal = new double[Beds.Length + 1];

    public ScallopGround(SeededRandom random)
    {
        int ZoneOf(int patch) =>
            1
            + Array.FindIndex(Beds, bed =>
                double.Hypot((((patch % Columns) + 0.5) * Side) - bed.X, (((patch / Columns) + 0.5) * Side) - bed.Y)
                < BedRadius
            );
        zones =
        [
            .. Enumerable
                .Range(0, density.Length)
                .GroupBy(ZoneOf)
                .OrderBy(zone => zone.Key)
                .Select(zone => zone.ToArray()),
        ];
        for (var patch = 0; patch < density.Length; patch++)
        {
            density[patch] =
                Background
                * (ZoneOf(patch) is var zone and > 0 ? Beds[zone - 1].Richness : 1)
                * Math.Exp(0.25 * random.NextNormal());
        }
    }

    /// <summary>
    /// The fleet learns how rich each zone now is, and is drawn to it by a power of its density: 0 spreads it evenly.
    /// </summary>
    public void Scout(double keenness)
    {
        var richness = Array.ConvertAll(zones, zone => zone.Average(patch => density[patch]) + double.Epsilon);
        for (var zone = 0; zone < zones.Length; zone++)
        {
            appeal[zone] =
                (zone > 0 ? appeal[zone - 1] : 0)
                + (zones[zone].Length * Math.Pow(richness[zone] / richness.Max(), keenness));
        }
    }

    public (double X, double Y) Choose(SeededRandom random)
    {
        var (draw, zone) = (random.NextDouble() * appeal[^1], 0);
        while (appeal[zone] < draw)
        {
            zone++;
        }

        var patch = zones[zone][random.Next(zones[zone].Length)];
        return (((patch % Columns) + random.NextDouble()) * Side, ((patch / Columns) + random.NextDouble()) * Side);
    }

    /// <summary>Tows through a place on any heading, turning back at the edge.</summary>
    /// <param name="middle">The middle of the tow.</param>
    /// <param name="cleared">The area swept times the efficiency.</param>
    /// <param name="random">Gives the heading, and the moment of the ping.</param>
    /// <returns>The catch, and where the ping finds the vessel, which is anywhere along the tow.</returns>
    public (double Catch, (double X, double Y) Ping) Dredge(
        (double X, double Y) middle,
        double cleared,
        SeededRandom random
    )
    {
        var (north, east) = double.SinCosPi(random.NextDouble());
        (double X, double Y) At(int step) =>
            (
                Fold(middle.X + ((step - (Steps / 2)) * Side * east), Width),
                Fold(middle.Y + ((step - (Steps / 2)) * Side * north), Height)
            );
        var (share, caught) = (Math.Min(1, cleared / Steps / (Side * Side)), 0.0);
        for (var step = 0; step < Steps; step++)
        {
            var (x, y) = At(step);
            ref var here = ref density[
                (Math.Min((int)(y / Side), Rows - 1) * Columns) + Math.Min((int)(x / Side), Columns - 1)
            ];
            caught += share * here * Side * Side;
            here *= 1 - share;
        }

        return (caught, At(random.Next(Steps)));
    }

    private static double Fold(double miles, double edge) => edge - Math.Abs(edge - Math.Abs(miles));
}
