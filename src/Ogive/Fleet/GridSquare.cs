namespace Ogive.Fleet;

/// <summary>
/// The ground between four nodes. Near the sampled tows it knows the cells that reach it, and its fishing in finer
/// pixels.
/// </summary>
internal sealed class GridSquare
{
    private VesselQuorum quorum;

    public GridNode[] Cells { get; set; } = [];

    /// <summary>For each pixel, the seconds fished and the sum of the squares of the pings' seconds.</summary>
    public (double Seconds, double Squares)[] Pixels { get; init; } = [];

    public double Seconds { get; private set; }

    public VesselQuorum Quorum => quorum;

    public void Add(int vessel, double seconds)
    {
        Seconds += seconds;
        quorum.Add(vessel);
    }
}
