using Ogive.Depletion;

namespace Ogive.Tests.Fleet;

/// <summary>
/// A simulated fleet that shares nothing with the product's simulator. Its vessels follow unbroken tracks: they steam
/// from port, wander over the ground in steps of five minutes, taking their share of each patch, and steam home.
/// </summary>
internal sealed record TrackedFleet
{
    public const double Efficiency = 0.4;

    private const double Side = 13;
    private const int Patches = 39;
    private const int StepsAnHour = 12;
    private const double Steaming = 9;

    private static readonly (double X, double Y) Port = (-25, 4);

    public static TrackedFleet Plain { get; } = new();

    public DateTimeOffset Opens { get; init; } = new(2021, 3, 1, 0, 0, 0, TimeSpan.Zero);

    public int Vessels { get; init; } = 8;

    public int Days { get; init; } = 60;

    public double Knots { get; init; } = 5;

    /// <summary>The hours in each day that a vessel drifts on the ground.</summary>
    public int IdleHours { get; init; }

    public int Seed { get; init; } = 1;

    /// <summary>The metres of gear that take about 70% of the stock.</summary>
    public double GearWidth => Math.Round(65_000 / (Knots * Vessels * Days));

    public (List<Ping> Pings, List<SampledTow> Tows) Sail()
    {
        var random = new Random(Seed);
        var density = Enumerable
            .Range(0, Patches * Patches)
            .Select(_ => 2e5 * (0.7 + (0.6 * random.NextDouble())))
            .ToArray();
        var boats = Enumerable
            .Range(0, Vessels)
            .Select(i => new Boat(i, random.Next(StepsAnHour)) { Rest = random.Next(48 * StepsAnHour) })
            .ToList();
        var (pings, tows) = (new List<Ping>(), new List<SampledTow>());
        for (var step = 0; step < Days * 24 * StepsAnHour; step++)
        {
            foreach (var boat in boats)
            {
                var speed = Move(boat, step, density, random);
                if (step % StepsAnHour == boat.Phase)
                {
                    var (time, north, east) = (
                        Opens.AddMinutes(5 * step),
                        Math.Round(56 + (boat.Y / 60), 5),
                        Math.Round(3 + (boat.X / 33.46), 5)
                    );
                    pings.Add(new($"AB-{boat.Number + 1:000}", time, north, east, Math.Round(speed, 1)));
                    if (boat.StepsFished == StepsAnHour && random.NextDouble() < 0.15)
                    {
                        tows.Add(
                            new(
                                $"{boat.Number}/{boat.Trip}",
                                time.AddMinutes(-5),
                                north,
                                east,
                                Math.Round(boat.Caught * (0.7 + (0.6 * random.NextDouble()))),
                                45
                            )
                        );
                    }

                    (boat.Caught, boat.StepsFished) = (0, 0);
                }
            }
        }

        return (pings, tows);
    }

    private static bool Reaches(Boat boat, (double X, double Y) goal)
    {
        var share = Math.Min(1, Steaming / StepsAnHour / double.Hypot(goal.X - boat.X, goal.Y - boat.Y));
        (boat.X, boat.Y) = (boat.X + (share * (goal.X - boat.X)), boat.Y + (share * (goal.Y - boat.Y)));
        return share == 1;
    }

    /// <summary>Five minutes of a vessel's life, and its speed in them.</summary>
    private double Move(Boat boat, int step, double[] density, Random random)
    {
        if (boat.Rest > 0)
        {
            boat.Rest--;
            boat.Goal = (Side * random.NextDouble(), Side * random.NextDouble());
            return 0;
        }

        if (boat.Goal is { } goal)
        {
            if (Reaches(boat, goal))
            {
                (boat.Goal, boat.Trip, boat.Left) = (null, boat.Trip + 1, random.Next(120, 240) * StepsAnHour);
                boat.Rest = goal == Port ? random.Next(12, 40) * StepsAnHour : 0;
            }

            return Steaming;
        }

        boat.Goal = --boat.Left == 0 ? Port : null;
        var isIdle = ((step / StepsAnHour) + (5 * boat.Number)) % 24 < IdleHours;
        var miles = (isIdle ? 0.3 : Knots) / StepsAnHour;
        boat.Heading += 1.6 * (random.NextDouble() - 0.5);
        var (x, y) = (boat.X + (miles * Math.Cos(boat.Heading)), boat.Y + (miles * Math.Sin(boat.Heading)));
        var isInside = x is > 0 and < Side && y is > 0 and < Side;
        (boat.X, boat.Y, boat.Heading) = isInside ? (x, y, boat.Heading) : (boat.X, boat.Y, boat.Heading + Math.PI);
        if (isIdle)
        {
            return 0.6 * random.NextDouble();
        }

        var cleared = Efficiency * 0.75 * miles * GearWidth / 1852;
        ref var here = ref density[((int)(boat.Y / Side * Patches) * Patches) + (int)(boat.X / Side * Patches)];
        (boat.Caught, boat.StepsFished) = (boat.Caught + (cleared * here), boat.StepsFished + 1);
        here *= 1 - (cleared * Patches * Patches / (Side * Side));
        return Knots * (0.92 + (0.16 * random.NextDouble()));
    }

    private sealed record Boat(int Number, int Phase)
    {
        public double X { get; set; } = Port.X;

        public double Y { get; set; } = Port.Y;

        public (double X, double Y)? Goal { get; set; } = (Side / 2, Side / 2);

        public double Heading { get; set; }

        public int Rest { get; set; }

        public int Left { get; set; }

        public int Trip { get; set; }

        public double Caught { get; set; }

        public int StepsFished { get; set; }
    }
}
