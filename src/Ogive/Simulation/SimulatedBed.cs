using MathNet.Numerics.Distributions;
using Ogive.Patches;
using Ogive.Resampling;

namespace Ogive.Simulation;

/// <summary>The tows as they were recorded, and how many animals lay at first on the ground that they swept.</summary>
internal sealed record DredgedBed(List<PatchTow> Tows, int AnimalsMet);

/// <summary>
/// A bed of animals that are placed and caught one by one, under tows that run from end to end of a plot. It shares no
/// geometry with the model that it is to test. Lengths are in metres.
/// </summary>
internal sealed record SimulatedBed
{
    /// <summary>The standard deviation of an animal's distance from the middle of its clump.</summary>
    public const double ClumpRadius = 1;

    /// <summary>How far a tow may start or end from the end of the plot, as a share of its length.</summary>
    private const double Overrun = 0.03;

    public double Efficiency { get; init; } = 0.6;

    /// <summary>Animals on a square metre.</summary>
    public double Density { get; init; } = 0.8;

    public int Tows { get; init; } = 30;

    public double GearWidth { get; init; } = 3;

    public double PlotLength { get; init; } = 300;

    public double PlotWidth { get; init; } = 24;

    /// <summary>The mean number in a clump; 1 scatters the animals singly.</summary>
    public double Clump { get; init; } = 1;

    /// <summary>The standard deviation between tows of the logit of the efficiency.</summary>
    public double TowSd { get; init; }

    /// <summary>The standard deviation of the recorded ends about the true ones.</summary>
    public double PositionError { get; init; }

    public double ExpectedAnimals => Density * (PlotLength + (2 * Margin)) * (PlotWidth + (2 * Margin));

    /// <summary>The bed runs on this far beyond the plot, so that no tow reaches its edge.</summary>
    private double Margin => (Overrun * PlotLength) + GearWidth + (4 * ClumpRadius);

    public DredgedBed Dredge(SeededRandom random)
    {
        var animals = Place(random);
        var (isMet, isCaught, tows) = (new bool[animals.Count], new bool[animals.Count], new List<PatchTow>());
        double Within(double reach) => reach * ((2 * random.NextDouble()) - 1);
        Position End(double x) => new(x + Within(Overrun * PlotLength), Within(PlotWidth / 2));
        Position Recorded(Position end) =>
            new(end.X + (PositionError * random.NextNormal()), end.Y + (PositionError * random.NextNormal()));
        for (var tow = 1; tow <= Tows; tow++)
        {
            var (from, to, caught) = (End(0), End(PlotLength), 0);
            var (east, north, length) = (to.X - from.X, to.Y - from.Y, from.DistanceTo(to));
            var odds = (1 - Efficiency) / Efficiency * Math.Exp(TowSd * random.NextNormal());
            for (var i = 0; i < animals.Count; i++)
            {
                var (x, y) = (animals[i].X - from.X, animals[i].Y - from.Y);
                var isInPath =
                    Math.Abs((x * north) - (y * east)) < length * GearWidth / 2
                    && ((x * east) + (y * north)) / (length * length) is >= 0 and <= 1;

                isMet[i] |= isInPath;
                if (isInPath && !isCaught[i] && random.NextDouble() * (1 + odds) < 1)
                {
                    (isCaught[i], caught) = (true, caught + 1);
                }
            }

            tows.Add(new($"{tow}", caught, [Recorded(from), Recorded(to)]));
        }

        return new(tows, isMet.Count(met => met));
    }

    private List<Position> Place(SeededRandom random)
    {
        var animals = new List<Position>();
        for (var clump = Poisson.Sample(random, ExpectedAnimals / Clump); clump > 0; clump--)
        {
            var x = (random.NextDouble() * (PlotLength + (2 * Margin))) - Margin;
            var y = (random.NextDouble() - 0.5) * (PlotWidth + (2 * Margin));
            for (var member = Clump > 1 ? 1 + Poisson.Sample(random, Clump - 1) : 1; member > 0; member--)
            {
                animals.Add(
                    Clump > 1
                        ? new(x + (ClumpRadius * random.NextNormal()), y + (ClumpRadius * random.NextNormal()))
                        : new(x, y)
                );
            }
        }

        return animals;
    }
}
