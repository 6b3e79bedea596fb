namespace Ogive.Selectivity;

/// <summary>One tow, set or dive: the unit that the bootstrap draws.</summary>
public sealed class Haul
{
    /// <summary>Records one haul.</summary>
    /// <param name="name">What warnings call it.</param>
    /// <param name="classes">Its length classes, in any order. A length may come twice, as when grades were subsampled
    /// apart.</param>
    public Haul(string name, IEnumerable<CatchAtLength> classes)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(classes);
        Name = name;
        Classes = [.. classes];
    }

    /// <summary>What warnings call it.</summary>
    public string Name { get; }

    /// <summary>Its length classes.</summary>
    public IReadOnlyList<CatchAtLength> Classes { get; }

    /// <summary>
    /// The day, trip or ground that it shares with other hauls, if any. The bootstrap then draws blocks first.
    /// </summary>
    public string? Block { get; init; }

    internal bool HasFish => Classes.Any(c => c.Total > 0);

    /// <summary>
    /// How hard each compartment fished, if not equally. It multiplies their weights under every treatment of
    /// subsampling.
    /// </summary>
    internal IReadOnlyList<double>? Efforts { get; private init; }

    internal Haul WithEfforts(IReadOnlyList<double>? efforts) =>
        new(Name, Classes) { Block = Block, Efforts = efforts };

    internal double EffortOf(int compartment) => Efforts?[compartment] ?? 1;
}
