using Ogive.Inference;
using Ogive.Numerics;

namespace Ogive.Selectivity.Keeping;

/// <summary>A minimum landing size, and the totals on either side of it from which all indicators come.</summary>
/// <param name="Size">Classes whose middle is under this are undersized.</param>
/// <param name="WeightPower">The b of weight = a × length^b, for indicators by weight. The a cancels.</param>
internal sealed record SizeLimit(double Size, double? WeightPower = null)
{
    /// <summary>For numbers, and then for weights: the fish present below and above, and those kept.</summary>
    public const int Totals = 2 * Measure;

    private const int Measure = 4;

    private static Scale Percent { get; } = new(x => Precise.Logit(x / 100), y => 100 * Precise.Logistic(y));

    /// <summary>The indicators, as formulas of the totals.</summary>
    public IEnumerable<Quantity> Indicators =>
        WeightPower is null
            ? From(0)
            : [.. From(0), .. From(Measure).Select(each => each with { Term = KeepingTerms.ByWeight(each.Term) })];

    /// <summary>The totals of some fish that meet a curve.</summary>
    public double[] Sum(Trace retention, ReadOnlySpan<double> theta, double[] lengths, double[] numbers)
    {
        var totals = new double[Totals];
        for (var i = 0; i < lengths.Length; i++)
        {
            if (numbers[i] > 0)
            {
                var (side, kept) = (
                    lengths[i] < Size ? 0 : 1,
                    retention.Scale.From(retention.Height(lengths[i], theta))
                );
                var weight = numbers[i] * Math.Pow(lengths[i] / Size, WeightPower ?? 0);
                totals[side] += numbers[i];
                totals[2 + side] += numbers[i] * kept;
                totals[Measure + side] += weight;
                totals[Measure + 2 + side] += weight * kept;
            }
        }

        return totals;
    }

    private static Quantity[] From(int first) =>
        [
            new(KeepingTerms.KeptBelow, totals => 100 * totals[first + 2] / totals[first], Percent),
            new(KeepingTerms.KeptAbove, totals => 100 * totals[first + 3] / totals[first + 1], Percent),
            new(
                DesignTerms.Undersized,
                totals => totals[first + 2] / (totals[first + 2] + totals[first + 3]),
                Scale.Logit
            ),
        ];
}
