using Ogive.Analyses.Results;
using Ogive.Wording;

namespace Ogive.Analyses.Trials;

/// <summary>Some rows, whose animals are added up once however many groups ask.</summary>
internal sealed class RowSet(IReadOnlyCollection<int> rows)
{
    private double? animals;

    public IReadOnlyCollection<int> Rows { get; } = rows;

    public double? Animals(Func<int, double>? count) => count is null ? null : animals ??= Rows.Sum(count);
}

/// <summary>What a reader makes of a haul: the gears that fished in it, and how hard.</summary>
internal sealed record HaulUse(string? Gears, string? Effort);

/// <summary>Keeps what becomes of each row. Rows that it is told nothing of were fitted.</summary>
internal sealed class Ledger
{
    private readonly Dictionary<int, Text> reasons = [];

    /// <summary>Rows and hauls that were left out before this group was read.</summary>
    public List<Func<Func<int, double>?, LeftOut>> Early { get; private init; } = [];

    /// <summary>Rows that were left out in silence, and earn a warning if they hold a catch.</summary>
    public List<(int[] Rows, Text Reason)> Suspects { get; private init; } = [];

    /// <summary>The animals in any row of the table. Null where the catch is not a count.</summary>
    public Func<int, double>? AnimalsIn { get; set; }

    /// <summary>The catch in any row, in whatever unit. It is the animals, unless a reader says otherwise.</summary>
    public Func<int, double>? CatchIn
    {
        get => field ?? AnimalsIn;
        set;
    }

    /// <summary>The animals that the fit was given, where the reader has added them up for itself.</summary>
    public double? AnimalsFitted { get; set; }

    /// <summary>Animals that were not measured and have no row of their own, as a column of totals has them.</summary>
    public double AnimalsBeyondRows { get; set; }

    /// <summary>The rows of animals that were counted and not measured.</summary>
    public HashSet<int> Raising { get; } = [];

    /// <summary>The hauls that were fitted, even with no row: those count as zeros.</summary>
    public Dictionary<string, HaulUse> Hauls { get; } = [];

    /// <summary>What each gear caught in each valid haul. It is added up only when the account is drawn up.</summary>
    public Func<IEnumerable<GearCatch>> Catches { get; set; } = () => [];

    /// <summary>What those catches are amounts of.</summary>
    public Text CatchUnit { get; set; } = LedgerText.Animals.Label;

    /// <summary>Why a haul was left out, where its rows in this group may not show that.</summary>
    public Dictionary<string, Text> HaulsLeftOut { get; } = [];

    /// <summary>Why each of this group's rows that was not fitted was left out.</summary>
    public IReadOnlyDictionary<int, Text> Reasons => reasons;

    /// <summary>A ledger for some of the rows that are left.</summary>
    public Ledger Copy() => new() { Early = [.. Early], Suspects = [.. Suspects] };

    /// <summary>Leaves out rows of this group. The first reason given for a row stands.</summary>
    public void LeaveOut(IEnumerable<int> rows, Text reason)
    {
        foreach (var row in rows)
        {
            reasons.TryAdd(row, reason);
            Raising.Remove(row);
        }
    }

    /// <summary>Notes rows that a filter took away, and how many whole hauls went with them.</summary>
    public void LeaveOutEarly(int[] rows, Text reason, Func<int> hauls)
    {
        var set = new RowSet(rows);
        Early.Add(count => new(reason, new(rows.Length, hauls(), set.Animals(count))));
    }

    /// <summary>Notes the rows of the other groups.</summary>
    public void LeaveOutOthers(RowSet all, int[] own, Func<int> hauls) =>
        Early.Add(count =>
            new(
                AccountText.OtherGroups,
                new(all.Rows.Count - own.Length, hauls(), all.Animals(count) - new RowSet(own).Animals(count))
            )
        );

    public void MayHoldCatch(int[] rows, Text reason) => Suspects.Add((rows, reason));
}
