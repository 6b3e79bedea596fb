using Ogive.Counts;
using Ogive.Selectivity;

namespace Ogive.Fitting;

/// <summary>
/// A sample arranged for the likelihood. Rows that the model cannot tell apart are pooled, and rows that share their
/// weights form a group, so the curve is worked out once a length however many hauls there are. Threads share it.
/// </summary>
internal sealed class Layout
{
    private readonly int compartments;
    private readonly int[] pooledCells;
    private readonly double[] multipliers;

    /// <summary>Arranges a sample.</summary>
    /// <param name="sample">The fish.</param>
    /// <param name="subsampling">The treatment of fractions.</param>
    /// <param name="byHaul">Whether hauls stay apart, because their weights differ or their residuals are
    /// wanted.</param>
    /// <param name="used">How many compartments to keep, from the first. The others count as not fished.</param>
    public Layout(Sample sample, Subsampling subsampling, bool byHaul, int used = int.MaxValue)
    {
        Sample = sample;
        Subsampling = subsampling;
        compartments = sample.Compartments;
        multipliers = new double[sample.Counts.Length];
        var entries = Treat(byHaul, used);
        entries.Sort((a, b) => CompareGroups(a, b) is var order and not 0 ? order : CompareRows(a, b));

        pooledCells = new int[multipliers.Length];
        var groups = new List<Group>();
        var rows = new List<Entry>();
        foreach (var entry in entries)
        {
            var startsGroup = rows.Count == 0 || CompareGroups(rows[^1], entry) != 0;
            if (startsGroup)
            {
                groups.Add(new(entry.Length, entry.Haul, Array.ConvertAll(entry.Fractions, q => q > 0), rows.Count));
            }

            if (startsGroup || CompareRows(rows[^1], entry) != 0)
            {
                rows.Add(entry);
            }

            for (var j = 0; j < compartments; j++)
            {
                pooledCells[(entry.Row * compartments) + j] = ((rows.Count - 1) * compartments) + j;
            }

            groups[^1].End = rows.Count;
        }

        Groups = [.. groups];
        Fractions = new double[rows.Count * compartments];
        for (var row = 0; row < rows.Count; row++)
        {
            rows[row].Fractions.CopyTo(Fractions, row * compartments);
        }
    }

    public Sample Sample { get; }

    public Subsampling Subsampling { get; }

    /// <summary>In order of length.</summary>
    public Group[] Groups { get; }

    /// <summary>What multiplies each weight, at row × compartments + compartment.</summary>
    public double[] Fractions { get; }

    /// <summary>The row in which one of the sample's rows is pooled.</summary>
    public int RowOf(int sampleRow) => pooledCells[sampleRow * compartments] / compartments;

    /// <summary>What one of the sample's cells adds to the counts that are fitted.</summary>
    public double Fitted(int sampleCell) => Sample.Counts[sampleCell] * multipliers[sampleCell];

    /// <summary>Turns measured counts, laid out as in the sample, into the counts that are fitted.</summary>
    public void Pool(ReadOnlySpan<double> measured, Span<double> pooled)
    {
        pooled.Clear();
        var (targets, factors) = (pooledCells, multipliers);
        for (var cell = 0; cell < targets.Length; cell++)
        {
            pooled[targets[cell]] += measured[cell] * factors[cell];
        }
    }

    private static int CompareGroups(Entry a, Entry b)
    {
        var order = a.Length.CompareTo(b.Length);
        for (var j = 0; order == 0 && j < a.Fractions.Length; j++)
        {
            order = Math.Sign(a.Fractions[j]) - Math.Sign(b.Fractions[j]);
        }

        return order != 0 ? order : a.Haul - b.Haul;
    }

    private static int CompareRows(Entry a, Entry b)
    {
        var order = 0;
        for (var j = 0; order == 0 && j < a.Fractions.Length; j++)
        {
            order = a.Fractions[j].CompareTo(b.Fractions[j]);
        }

        return order;
    }

    /// <summary>
    /// Applies the treatment of subsampling. Unpaired hauls have no partner to be set against, so each gear's hauls are
    /// raised and added up, then scaled back to the number measured, and set against the gear's whole effort in their
    /// block.
    /// </summary>
    private List<Entry> Treat(bool byHaul, int used)
    {
        var raises = Subsampling == Subsampling.Raise || (Sample.IsUnpaired && Subsampling == Subsampling.Offset);
        var shrink = raises ? MeasuredShares() : null;
        var entries = new List<Entry>();
        for (var haul = 0; haul < Sample.Hauls.Count; haul++)
        {
            var efforts = Sample.EffortsAround(haul);
            for (var (row, end) = Sample.RowsOf(haul); row < end; row++)
            {
                var fractions = new double[compartments];
                for (int j = 0, cell = row * compartments; j < compartments; j++, cell++)
                {
                    var q = j < used ? Sample.Fractions[cell] : 0;
                    multipliers[cell] =
                        q == 0 ? 0
                        : shrink is null ? 1
                        : shrink[j] / q;
                    fractions[j] =
                        efforts[j]
                        * (
                            Sample.IsUnpaired ? shrink?[j] ?? 1
                            : Subsampling == Subsampling.Offset ? q
                            : Math.Sign(q)
                        );
                }

                entries.Add(new(row, Sample.Lengths[row], byHaul && !Sample.IsUnpaired ? haul : 0, fractions));
            }
        }

        return entries;
    }

    /// <summary>
    /// Measured over raised numbers: for the whole catch under <see cref="Subsampling.Raise"/>, else for each
    /// compartment.
    /// </summary>
    private double[] MeasuredShares()
    {
        var raised = new double[compartments];
        var all = 0.0;
        for (var cell = 0; cell < Sample.Counts.Length; cell++)
        {
            var count = Sample.Counts[cell] > 0 ? Sample.Counts[cell] / Sample.Fractions[cell] : 0;
            raised[cell % compartments] += count;
            all += count;
        }

        for (var j = 0; j < compartments; j++)
        {
            raised[j] = Subsampling == Subsampling.Raise ? Sample.Fish / all : Sample.Measured[j] / raised[j];
        }

        return raised;
    }

    /// <summary>
    /// The rows from <see cref="First"/> up to <see cref="End"/>, which share a length and the compartments fished.
    /// </summary>
    internal sealed record Group(double Length, int Haul, bool[] Fished, int First)
    {
        public int End { get; set; }
    }

    private sealed record Entry(int Row, double Length, int Haul, double[] Fractions);
}
