namespace Ogive.Fleet;

/// <summary>Counts vessels as far as three: a place fished by fewer would give away where one of them went.</summary>
internal struct VesselQuorum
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

    public static VesselQuorum Of(IEnumerable<GridSquare> squares)
    {
        var quorum = default(VesselQuorum);
        foreach (var square in squares)
        {
            quorum.Add(square.Quorum);
        }

        return quorum;
    }

    public void Add(int vessel)
    {
        if (IsEnough || vessel == PackedPing.Anonymous)
        {
            anonymous += IsEnough ? 0 : 1;
        }
        else if (vessel + 1 != first && vessel + 1 != second)
        {
            (first, second, hasThird) = (vessel + 1, first, second != 0);
        }
    }

    private void Add(in VesselQuorum other)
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
