using Ogive.Selectivity;
using Ogive.Wording;

namespace Ogive.Counts;

/// <summary>
/// A trial's measured fish in one flat, canonical order: a row for each haul, length and set of fractions that holds
/// fish. Nothing downstream, the bootstrap included, can then depend on the order of the input or on empty classes.
/// </summary>
internal sealed class Sample
{
    private readonly int[] firstRows;
    private readonly int[] gears;

    /// <summary>Arranges some hauls.</summary>
    /// <param name="hauls">The hauls.</param>
    /// <param name="compartments">How many counts each class must have.</param>
    /// <param name="mayBeUnpaired">Whether the compartments are gears that can be fished apart.</param>
    public Sample(IEnumerable<Haul> hauls, int compartments, bool mayBeUnpaired = false)
    {
        ArgumentNullException.ThrowIfNull(hauls);
        List<Haul> all = [.. hauls.OrderBy(haul => haul.Name, NaturalOrder.Instance)];
        if (all.Exists(haul => haul.Classes.Any(c => c.Counts.Count != compartments)))
        {
            throw new ArgumentException($"Every length class needs {compartments} counts.", nameof(hauls));
        }

        Compartments = compartments;
        var fishing = all.FindAll(haul => haul.HasFish);
        IsUnpaired =
            mayBeUnpaired
            && fishing.Count > 0
            && fishing.TrueForAll(haul => OnlyGear(haul) >= 0)
            && all.Select(OnlyGear).Any(gear => gear >= 0 && gear != OnlyGear(fishing[0]));

        // An unpaired haul that caught nothing still spent its gear's effort.
        var used = IsUnpaired ? all.FindAll(haul => OnlyGear(haul) >= 0) : fishing;
        Hauls = used;
        EmptyHauls = [.. all.Except(used)];
        gears = new int[used.Count];
        firstRows = new int[used.Count + 1];
        var rows = new List<CatchAtLength>();
        for (var haul = 0; haul < used.Count; haul++)
        {
            gears[haul] = IsUnpaired ? OnlyGear(used[haul]) : 0;
            AddRows(used[haul], rows, needsBoth: compartments == 2 && !IsUnpaired);
            firstRows[haul + 1] = rows.Count;
        }

        (Lengths, Counts, Fractions) = (
            new double[rows.Count],
            new double[rows.Count * compartments],
            new double[rows.Count * compartments]
        );
        Measured = new double[compartments];
        for (var cell = 0; cell < Counts.Length; cell++)
        {
            var (row, j) = Math.DivRem(cell, compartments);
            (Lengths[row], Counts[cell], Fractions[cell]) = (
                rows[row].Length,
                rows[row].Counts[j],
                rows[row].Fractions[j]
            );
            Measured[j] += Counts[cell];
            Fish += Counts[cell];
        }

        Axis = AxisOf(rows);
    }

    public int Compartments { get; }

    public IReadOnlyList<Haul> Hauls { get; }

    /// <summary>The hauls left out for holding no fish.</summary>
    public IReadOnlyList<Haul> EmptyHauls { get; }

    /// <summary>Whether each haul fished one gear only.</summary>
    public bool IsUnpaired { get; }

    /// <summary>The length of each row.</summary>
    public double[] Lengths { get; }

    /// <summary>The fish measured, at row × compartments + compartment.</summary>
    public double[] Counts { get; }

    /// <summary>The fractions measured, laid out as <see cref="Counts"/>.</summary>
    public double[] Fractions { get; }

    /// <summary>The fish measured in each compartment.</summary>
    public double[] Measured { get; }

    public double Fish { get; }

    public LengthAxis Axis { get; }

    public int Blocks => Hauls.Select(haul => haul.Block).Distinct().Count();

    /// <summary>
    /// How many independent draws the bootstrap has: blocks, or hauls, or the hauls of the gear that has fewer.
    /// </summary>
    public int Units =>
        Blocks > 1 ? Blocks
        : IsUnpaired ? Enumerable.Range(0, Compartments).Min(HaulsOf)
        : Hauls.Count;

    /// <summary>
    /// Whether there are more hauls than it takes to fit at all, so that their variation can be seen.
    /// </summary>
    public bool IsReplicated => Hauls.Count > (IsUnpaired ? Compartments : 1);

    /// <summary>The blocks if there are several, and otherwise the hauls.</summary>
    public IReadOnlyList<SamplingUnit> SamplingUnits => field ??= Divide();

    /// <summary>
    /// What is left without one unit; null when that is a gear's last haul. Paired hauls keep their rows, with no fish
    /// in them. Unpaired ones are arranged afresh, as the unit's effort goes with it.
    /// </summary>
    public (Sample Sample, double[] Counts)? Without(SamplingUnit unit)
    {
        if (IsUnpaired)
        {
            var rest = new Sample(Hauls.Where((_, haul) => !unit.Hauls.Contains(haul)), Compartments, true);
            return rest.IsUnpaired && !rest.Measured.Contains(0) ? (rest, rest.Counts) : null;
        }

        double[] counts = [.. Counts];
        foreach (var haul in unit.Hauls)
        {
            counts.AsSpan(CellsOf(haul)).Clear();
        }

        return (this, counts);
    }

    /// <summary>The gear of an unpaired haul; 0 for all paired hauls.</summary>
    public int GearOf(int haul) => gears[haul];

    public int HaulsOf(int gear) => gears.AsSpan().Count(gear);

    /// <summary>The fish that a cell held, measured or not.</summary>
    public double Raised(int cell) => Counts[cell] > 0 ? Counts[cell] / Fractions[cell] : 0;

    /// <summary>
    /// The effort of each compartment in a haul or, for an unpaired haul, of each gear over all the hauls of its block.
    /// </summary>
    public double[] EffortsAround(int haul)
    {
        var efforts = new double[Compartments];
        for (var j = 0; j < efforts.Length && !IsUnpaired; j++)
        {
            efforts[j] = Hauls[haul].EffortOf(j);
        }

        for (var other = 0; other < gears.Length && IsUnpaired; other++)
        {
            efforts[gears[other]] += Hauls[other].Block == Hauls[haul].Block ? Hauls[other].EffortOf(gears[other]) : 0;
        }

        return efforts;
    }

    public (int First, int End) RowsOf(int haul) => (firstRows[haul], firstRows[haul + 1]);

    public Range CellsOf(int haul) => (firstRows[haul] * Compartments)..(firstRows[haul + 1] * Compartments);

    /// <summary>
    /// The one compartment that caught fish or, failing fish, that was fished; −1 when there is not just one.
    /// </summary>
    private static int OnlyGear(Haul haul)
    {
        var only = -1;
        var hasFish = haul.HasFish;
        foreach (var lengthClass in haul.Classes)
        {
            var signs = hasFish ? lengthClass.Counts : lengthClass.Fractions;
            for (var j = 0; j < signs.Count; j++)
            {
                if (signs[j] > 0 && only >= 0 && only != j)
                {
                    return -1;
                }

                only = signs[j] > 0 ? j : only;
            }
        }

        return only;
    }

    /// <summary>Of two compartments, a count says nothing when the other is missing.</summary>
    private static void AddRows(Haul haul, List<CatchAtLength> rows, bool needsBoth)
    {
        var first = rows.Count;
        var classes = haul
            .Classes.Where(c => c.Total > 0 && !(needsBoth && c.Fractions[0] * c.Fractions[1] == 0))
            .ToList();
        classes.Sort(Compare);
        foreach (var next in classes)
        {
            if (rows.Count > first && Compare(rows[^1], next) == 0)
            {
                rows[^1] = new(next.Length, [.. next.Counts.Zip(rows[^1].Counts, (a, b) => a + b)], next.Fractions);
            }
            else
            {
                rows.Add(next);
            }
        }
    }

    private static int Compare(CatchAtLength a, CatchAtLength b)
    {
        var order = a.Length.CompareTo(b.Length);
        for (var j = 0; order == 0 && j < a.Fractions.Count; j++)
        {
            order = a.Fractions[j].CompareTo(b.Fractions[j]);
        }

        return order;
    }

    private static LengthAxis AxisOf(List<CatchAtLength> rows)
    {
        rows.Sort(Compare);
        var (lengths, fish, classes) = (new double[rows.Count], new double[rows.Count], 0);
        foreach (var row in rows)
        {
            classes += classes > 0 && lengths[classes - 1] == row.Length ? 0 : 1;
            lengths[classes - 1] = row.Length;
            fish[classes - 1] += row.Total;
        }

        return new(lengths[..classes], fish[..classes]);
    }

    private SamplingUnit[] Divide()
    {
        var hauls = Enumerable.Range(0, Hauls.Count);
        return Blocks > 1
            ? [.. hauls.GroupBy(haul => Hauls[haul].Block).Select(block => Unit(block.Key ?? "", 0, [.. block]))]
            : [.. hauls.Select(haul => Unit(Hauls[haul].Name, gears[haul], [haul]))];

        SamplingUnit Unit(string name, int stratum, int[] own) =>
            new(name, stratum, own, own.Sum(haul => Counts[CellsOf(haul)].Sum()));
    }
}
