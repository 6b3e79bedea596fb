using Ogive.Depletion;

namespace Ogive.Fleet;

/// <summary>The time that counted as fishing near the sampled tows, by speed to a tenth of a knot.</summary>
internal sealed class SpeedProfile(FleetOptions options)
{
    private const int StepsToAKnot = 10;
    private const int Steps = 30 * StepsToAKnot;

    private readonly double[] stated = new double[Steps];
    private readonly double[] derived = new double[Steps];

    /// <summary>The knots below which a vessel is not towing.</summary>
    public double Idle { get; } = Math.Min(1, options.TowSpeed / 2);

    public double Total => stated.Sum() + derived.Sum();

    /// <summary>The seconds near the tows that were dropped for a speed only a little over the limit.</summary>
    public double JustTooFast { get; set; }

    /// <summary>The median of the stated speeds under way; NaN where too few pings state one.</summary>
    public double Seen => stated.Sum() >= 0.2 * Total ? QuantileUnderWay(stated, 0.5) : double.NaN;

    /// <summary>
    /// The speed that the positions show on the straightest tenth of the tracks. Turns only lower such a speed.
    /// </summary>
    public double SeenFromPositions => QuantileUnderWay(derived, 0.9);

    /// <summary>The most that counts as a little over the limit.</summary>
    public double JustOver { get; } = 1.15 * options.MaxSpeed;

    public bool IsJustTooFast(double knots) => knots <= JustOver;

    public void Add(in PingTime time) =>
        (time.Ping.HasSpeed ? stated : derived)[(int)Math.Min(Steps - 1, (StepsToAKnot * time.Speed) + 0.5)] +=
            time.Seconds;

    /// <summary>The share of the fishing time with a stated speed that meets a condition.</summary>
    public double ShareWhere(Func<double, bool> holds) => stated.Where((_, step) => holds(Knots(step))).Sum() / Total;

    private static double Knots(int step) => (double)step / StepsToAKnot;

    private double QuantileUnderWay(double[] seconds, double share)
    {
        var first = (int)Math.Ceiling(Idle * StepsToAKnot);
        var left = share * seconds.Skip(first).Sum();
        for (var step = first; step < Steps && left > 0; step++)
        {
            if ((left -= seconds[step]) <= 0)
            {
                return Knots(step);
            }
        }

        return double.NaN;
    }
}
