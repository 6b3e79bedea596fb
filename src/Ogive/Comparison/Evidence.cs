using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;
using Ogive.Numerics;

namespace Ogive.Comparison;

/// <summary>
/// What the hauls say of one kind of difference between the gears: the size of their summed scores against their own
/// scatter, which no relabelling changes. With one score a haul this is Student's t test, and with several nearly
/// Hotelling's.
/// </summary>
/// <param name="Units">The scores of what is relabelled, in the order of the labels.</param>
/// <param name="Largest">The squared size that their sum would have if all agreed.</param>
/// <param name="Dimensions">The number of independent scores that each is worth.</param>
/// <param name="Contrasts">The independent differences among them.</param>
internal sealed record Evidence(double[][] Units, double Largest, double Dimensions, int Contrasts)
{
    /// <summary>
    /// Turns the scores so that their scatter is the same in every direction. Null when they have none.
    /// </summary>
    public static Evidence? Of(HaulScores hauls, Relabelling relabelling)
    {
        // With few hauls their scatter alone is singular or erratic; the scatter of counting steadies it.
        var (units, size) = (relabelling.Gather(hauls.Scores), hauls.Chance.RowCount);
        var scatter = units.Aggregate(hauls.Chance, (sum, unit) => sum + unit.OuterProduct(unit));
        scatter += CreateMatrix.DenseIdentity<double>(size) * (1e-9 * scatter.Trace());
        if (!Cholesky.Factor(scatter.ToRowMajorArray(), size))
        {
            return null;
        }

        var whitener = scatter.Cholesky().Factor.Inverse();
        units = units.ConvertAll(unit => whitener * unit);
        var spread = units
            .Zip(relabelling.Variances(), (unit, variance) => unit.OuterProduct(unit) * variance)
            .Aggregate((a, b) => a + b);
        var dimensions = spread.Trace() > 1e-12 ? Math.Pow(spread.Trace(), 2) / (spread * spread).Trace() : 1;
        return new(
            [.. units.Select(unit => unit.ToArray())],
            spread.Trace() * relabelling.Contrasts / dimensions,
            dimensions,
            relabelling.Contrasts
        );
    }

    /// <summary>
    /// The p-value from the counting of fish alone, for the first score. Hauls that happen to agree better than that
    /// prove no more.
    /// </summary>
    public static double ByCounting(HaulScores hauls, Relabelling relabelling)
    {
        var sum = relabelling.Gather(hauls.Scores).Zip(relabelling.Labels(), (unit, label) => unit[0] * label).Sum();
        return Tails.ChiSquared(sum * sum / (hauls.Chance[0, 0] * relabelling.Variances().Average()), 1);
    }

    /// <summary>The p-value that normal scores would give these labels.</summary>
    public double PValue(double[] labels)
    {
        var size = 0.0;
        for (var i = 0; i < Units[0].Length; i++)
        {
            var sum = 0.0;
            for (var unit = 0; unit < Units.Length; unit++)
            {
                sum += labels[unit] * Units[unit][i];
            }

            size += sum * sum;
        }

        return Largest > 1e-12
            ? SpecialFunctions.BetaRegularized(
                (Contrasts - Dimensions) / 2,
                Dimensions / 2,
                Math.Max(0, 1 - (size / Largest))
            )
            : 1;
    }
}
