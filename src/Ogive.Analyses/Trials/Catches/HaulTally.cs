using Ogive.Selectivity;

namespace Ogive.Analyses.Trials;

/// <summary>Adds up one haul's rows into length classes.</summary>
internal sealed class HaulTally(string name, int compartments)
{
    /// <summary>
    /// Rows that are not merged come to the same, so the search for one to merge with need not go far.
    /// </summary>
    private const int MostSearched = 16;

    private readonly Dictionary<double, List<Class>> classes = [];

    /// <summary>Whether any row gave a count, even zero, for each compartment.</summary>
    private readonly bool[] isCounted = new bool[compartments];

    /// <summary>What the animals that were not measured raise each compartment's by.</summary>
    private readonly double[] raising = [.. Enumerable.Repeat(1.0, compartments)];

    public string Name => name;

    public List<int> Rows { get; } = [];

    /// <summary>The fish measured in each compartment, within the range of lengths or not.</summary>
    public double[] Measured { get; } = new double[compartments];

    /// <summary>The same, raised by their fractions.</summary>
    public double[] Raised { get; } = new double[compartments];

    /// <summary>The compartments that caught fish and measured none, which is as good as not fished.</summary>
    public bool[] IsLost { get; } = new bool[compartments];

    public bool HasFish =>
        classes.Values.Any(list => list.Exists(item => Array.Exists(item.Counts, count => count > 0)));

    public int ClassCount { get; private set; }

    public bool IsCounted(int compartment) => isCounted[compartment];

    /// <summary>Notes that a compartment fished, whatever it caught.</summary>
    public void MarkFished(int compartment) => isCounted[compartment] = true;

    /// <summary>Notes fish that were measured, whether or not their class is fitted.</summary>
    public void Measure(int compartment, double count, double fraction)
    {
        Measured[compartment] += count;
        Raised[compartment] += fraction > 0 ? count / fraction : count;
    }

    /// <summary>Raises a compartment's fish by so many more that were not measured.</summary>
    public void RaiseBy(int compartment, double unmeasured) => raising[compartment] += unmeasured / Raised[compartment];

    /// <summary>
    /// Adds a row that has every compartment. A NaN count is blank; a fraction is 0 where not fished and NaN where
    /// unknown.
    /// </summary>
    public void Add(double length, double[] counts, double[] fractions)
    {
        var list = ClassesAt(length);
        var target = Matching(list, fractions) ?? New(list);
        for (var j = 0; j < compartments; j++)
        {
            isCounted[j] |= !double.IsNaN(counts[j]) && fractions[j] != 0;
            target.Counts[j] += double.IsNaN(counts[j]) ? 0 : counts[j];
            target.Fractions[j] = fractions[j];
        }
    }

    /// <summary>
    /// Adds a row of one compartment. Grades that were subsampled apart merge at the fraction that keeps their raised
    /// sum.
    /// </summary>
    public void Add(double length, int compartment, double count, double fraction)
    {
        var list = ClassesAt(length);
        var target = list.Count > 0 ? list[0] : New(list);
        var (had, before) = (target.Counts[compartment], target.Fractions[compartment]);
        isCounted[compartment] = true;
        target.Counts[compartment] += count;
        target.Fractions[compartment] =
            had == 0 ? (double.IsNaN(fraction) ? before : fraction)
            : count == 0 || fraction == before ? before
            : (had + count) / ((had / before) + (count / fraction));
    }

    /// <summary>
    /// The haul. A class with no fish in a compartment takes that compartment's fraction from the nearest class that
    /// states one.
    /// </summary>
    /// <param name="block">Its block.</param>
    /// <param name="fished">Which compartments fished.</param>
    public Haul Build(string? block, bool[] fished)
    {
        double[] lengths = [.. classes.Keys];
        Array.Sort(lengths);
        var all = new List<Placed>();
        foreach (var length in lengths)
        {
            all.AddRange(classes[length].ConvertAll(item => new Placed(length, item)));
        }

        for (var j = 0; j < compartments; j++)
        {
            var stated = all.FindAll(item => item.Class.Fractions[j] > 0);
            var next = 0;
            foreach (var (length, item) in all)
            {
                while (
                    next + 1 < stated.Count
                    && Math.Abs(stated[next + 1].Length - length) <= Math.Abs(stated[next].Length - length)
                )
                {
                    next++;
                }

                item.Fractions[j] =
                    !fished[j] ? 0
                    : !double.IsNaN(item.Fractions[j]) ? item.Fractions[j]
                    : stated.Count > 0 ? stated[next].Class.Fractions[j]
                    : 1;
            }
        }

        // A haul that caught nothing still needs a class, to show which gears fished.
        var built = all.ConvertAll(item => new CatchAtLength(
            item.Length,
            item.Class.Counts,
            [.. item.Class.Fractions.Select((fraction, j) => fraction / raising[j])]
        ));
        return new(
            name,
            built.Count > 0 ? built : [new(0, new double[compartments], [.. fished.Select(did => did ? 1.0 : 0)])]
        )
        {
            Block = block,
        };
    }

    private static Class? Matching(List<Class> list, double[] fractions)
    {
        for (var i = 0; i < Math.Min(list.Count, MostSearched); i++)
        {
            if (list[i].Fractions.AsSpan().SequenceEqual(fractions))
            {
                return list[i];
            }
        }

        return null;
    }

    private List<Class> ClassesAt(double length) =>
        classes.TryGetValue(length, out var list) ? list : classes[length] = [];

    private Class New(List<Class> list)
    {
        ClassCount++;
        list.Add(new(new double[compartments], new double[compartments]));
        Array.Fill(list[^1].Fractions, double.NaN);
        return list[^1];
    }

    private sealed record Class(double[] Counts, double[] Fractions);

    private sealed record Placed(double Length, Class Class);
}
