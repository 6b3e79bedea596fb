using Ogive.Counts;

namespace Ogive.Selectivity;

/// <summary>The numbers at length that meet a gear: given, or those of a trial, which are then uncertain too.</summary>
internal sealed class Population
{
    private readonly double[] parts = [];
    private readonly bool raises;

    /// <summary>A population that is taken as known. Lengths may repeat, and come in any order.</summary>
    public Population(IEnumerable<KeyValuePair<double, double>> numbers)
    {
        var classes = numbers
            .Where(each => each.Value > 0)
            .GroupBy(each => each.Key)
            .OrderBy(same => same.Key)
            .ToList();
        Lengths = [.. classes.Select(same => same.Key)];
        Numbers = [.. classes.Select(same => same.Sum(each => each.Value))];
    }

    /// <summary>The fish of a trial, given how often each compartment's count.</summary>
    public Population(Sample sample, double[] parts, Subsampling subsampling)
    {
        (Source, this.parts, raises) = (sample, parts, subsampling != Subsampling.Ignore);
        Lengths = sample.Axis.Lengths;
        Numbers = In(sample, sample.Counts);
    }

    /// <summary>Covers catch all that the gear lets go.</summary>
    public static double[] AllCompartments => [1, 1, 1];

    public static double[] Control => [0, 1];

    /// <summary>Twice the control, as it met half the fish, and what the forepart meshed first (Sun 2001).</summary>
    public static double[] Trouser => [0, 2, 1, 1];

    /// <summary>The classes, in rising order.</summary>
    public double[] Lengths { get; }

    public double[] Numbers { get; }

    /// <summary>The trial that it comes from, if any.</summary>
    public Sample? Source { get; }

    public IEnumerable<KeyValuePair<double, double>> Classes => Lengths.Zip(Numbers, KeyValuePair.Create);

    /// <summary>The numbers, in these classes, that some counts of the trial or of a part of it stand for.</summary>
    public double[] In(Sample rows, ReadOnlySpan<double> counts)
    {
        var numbers = new double[Lengths.Length];
        for (var cell = 0; cell < counts.Length; cell++)
        {
            if (counts[cell] > 0)
            {
                numbers[ClassOf(rows, cell)] += counts[cell] * FactorOf(rows, cell);
            }
        }

        return numbers;
    }

    /// <summary>The variance that counting alone gives each class of a trial's population.</summary>
    public double[] Variances(Sample rows) =>
        In(rows, [.. rows.Counts.Select((count, cell) => count > 0 ? count * FactorOf(rows, cell) : 0)]);

    private int ClassOf(Sample rows, int cell) => Array.BinarySearch(Lengths, rows.Lengths[cell / rows.Compartments]);

    private double FactorOf(Sample rows, int cell) =>
        parts[cell % rows.Compartments] / (raises ? rows.Fractions[cell] : 1);
}
