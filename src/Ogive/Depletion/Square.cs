namespace Ogive.Depletion;

/// <summary>Counts vessels as far as three: a place fished by fewer would give away where one of them went.</summary>
internal struct Crowd
{
    public const int Enough = 3;

    /// <summary>Where pings name no vessel, this many of them stand in for three vessels.</summary>
    public const int EnoughAnonymous = 30;

    // Vessel numbers plus one, so that zero is nobody.
    private int first;
    private int second;
    private int anonymous;
    private bool hasThird;

    public readonly bool IsEnough => hasThird || anonymous >= EnoughAnonymous;

    public static Crowd Of(IEnumerable<Square> squares)
    {
        var crowd = default(Crowd);
        foreach (var square in squares)
        {
            crowd.Add(square.Crowd);
        }

        return crowd;
    }

    public void Add(int vessel)
    {
        if (IsEnough || vessel == Fix.Anonymous)
        {
            anonymous += IsEnough ? 0 : 1;
        }
        else if (vessel + 1 != first && vessel + 1 != second)
        {
            (first, second, hasThird) = (vessel + 1, first, second != 0);
        }
    }

    private void Add(in Crowd other)
    {
        (hasThird, anonymous) = (hasThird || other.hasThird, anonymous + other.anonymous);
        foreach (var known in (ReadOnlySpan<int>)[other.first, other.second])
        {
            if (known != 0)
            {
                Add(known - 1);
            }
        }
    }
}

/// <summary>
/// The ground between four nodes. Near the sampled tows it knows the cells that reach it, and its fishing in finer
/// pixels.
/// </summary>
internal sealed class Square
{
    private Crowd crowd;

    public Cell[] Cells { get; set; } = [];

    /// <summary>For each pixel, the seconds fished and the sum of the squares of the pings' seconds.</summary>
    public (double Seconds, double Squares)[] Pixels { get; init; } = [];

    public double Seconds { get; private set; }

    public Crowd Crowd => crowd;

    public void Add(int vessel, double seconds)
    {
        Seconds += seconds;
        crowd.Add(vessel);
    }
}
