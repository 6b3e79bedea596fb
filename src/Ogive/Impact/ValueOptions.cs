namespace Ogive.Impact;

/// <summary>What to set against the catch when a gear change is valued. Money is in the unit of the prices.</summary>
public sealed record ValueOptions
{
    /// <summary>What it costs to buy and fit the test gear.</summary>
    public double GearCost
    {
        get;
        init => field = GradedCatch.Amount(value, nameof(GearCost));
    }

    /// <summary>
    /// The hauls that the gear lasts, over which its cost is spread. Without it the cost is only paid back.
    /// </summary>
    public int? GearLife
    {
        get;
        init =>
            field = value is null or > 0
                ? value
                : throw new ArgumentOutOfRangeException(nameof(GearLife), value, "A gear lasts one haul at least.");
    }

    /// <summary>What each haul costs more with the test gear, in running and in time; negative for a saving.</summary>
    public double HaulCost
    {
        get;
        init =>
            field = double.IsFinite(value)
                ? value
                : throw new ArgumentOutOfRangeException(nameof(HaulCost), value, "A cost is finite.");
    }

    /// <summary>The minutes that every haul lasted, by its name, for the difference in an hour's fishing.</summary>
    public IReadOnlyDictionary<string, double>? Minutes { get; init; }

    /// <summary>The confidence level, at least 0.5 and below 1.</summary>
    public double Level
    {
        get;
        init => field = new UncertaintyOptions { Level = value }.Level;
    } = 0.95;

    internal bool HasCosts => GearCost != 0 || HaulCost != 0;
}
