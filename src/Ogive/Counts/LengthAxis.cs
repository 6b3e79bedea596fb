namespace Ogive.Counts;

/// <summary>
/// Where the fish lie. Fits work on lengths centred and scaled by this, so that the unit of length cannot matter.
/// </summary>
internal sealed class LengthAxis
{
    private readonly double[] fish;
    private readonly double total;

    /// <summary>Describes some length classes.</summary>
    /// <param name="lengths">The classes that hold fish, in rising order.</param>
    /// <param name="fish">The number in each.</param>
    public LengthAxis(double[] lengths, double[] fish)
    {
        Lengths = lengths;
        this.fish = fish;
        var (sum, squares) = (0.0, 0.0);
        for (var i = 0; i < lengths.Length; i++)
        {
            total += fish[i];
            sum += fish[i] * lengths[i];
        }

        Centre = sum / total;
        var gaps = new double[Math.Max(0, lengths.Length - 1)];
        for (var i = 0; i < lengths.Length; i++)
        {
            squares += fish[i] * (lengths[i] - Centre) * (lengths[i] - Centre);
            if (i > 0)
            {
                gaps[i - 1] = lengths[i] - lengths[i - 1];
            }
        }

        // Empty classes leave wider gaps, so a low quantile of the gaps is the class width.
        Array.Sort(gaps);
        ClassWidth = gaps.Length > 0 ? gaps[gaps.Length / 4] : 1;
        Spread = Math.Max(Math.Sqrt(squares / total), ClassWidth);
    }

    /// <summary>The classes that hold fish, in rising order.</summary>
    public double[] Lengths { get; }

    public double Smallest => Lengths[0];

    public double Largest => Lengths[^1];

    public double Centre { get; }

    public double Spread { get; }

    public double ClassWidth { get; }

    public double Scale(double length) => (length - Centre) / Spread;

    public double Unscale(double x) => Centre + (Spread * x);

    public bool Covers(double length) => length >= Smallest && length <= Largest;

    /// <summary>The class below which this share of the fish lies.</summary>
    public double Quantile(double share)
    {
        var left = share * total;
        var i = 0;
        while (i < fish.Length - 1 && (left -= fish[i]) > 0)
        {
            i++;
        }

        return Lengths[i];
    }

    /// <summary>Evenly spaced lengths from the smallest fish to the largest, for drawing a curve.</summary>
    public double[] Grid(int points = 81)
    {
        var grid = new double[points];
        for (var i = 0; i < points; i++)
        {
            grid[i] = Smallest + ((Largest - Smallest) * i / (points - 1));
        }

        return grid;
    }
}
