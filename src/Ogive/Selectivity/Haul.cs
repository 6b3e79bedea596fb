namespace Ogive.Selectivity;

/// <summary>One tow, set or dive: the unit that the bootstrap draws.</summary>
public sealed class Haul
{
    /// <summary>Records one haul.</summary>
    /// <param name="name">What warnings call it.</param>
    /// <param name="classes">Its length classes, in any order. A length may come twice, as when grades were subsampled apart.</param>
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

    /// <summary>The day, trip or ground that it shares with other hauls, if any. The bootstrap then draws blocks first.</summary>
    public string? Block { get; init; }

    internal bool HasFish => Classes.Any(c => c.Total > 0);

    /// <summary>The same haul with each compartment's effort, at most 1, folded into its fractions: the likelihood sees only their product.</summary>
    internal Haul WithEfforts(IReadOnlyList<double> efforts, bool dropFractions) =>
        new(Name, Classes.Select(c => new CatchAtLength(c.Length, c.Counts, [.. c.Fractions.Select((q, j) => (dropFractions ? Math.Sign(q) : q) * efforts[j])]))) { Block = Block };
}
