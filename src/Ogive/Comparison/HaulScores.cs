using MathNet.Numerics.LinearAlgebra;
using Ogive.Numerics;
using Ogive.Selectivity;
using Ogive.Selectivity.Smooth;

namespace Ogive.Comparison;

/// <summary>
/// What each haul says about an effect of length, apart from its overall level, as a few numbers that relabelling the
/// gears only rearranges. A test then needs no refitting. For a pair they are the binomial regression's score, whose
/// sign changes when the gears swap; for an unpaired haul, its catch summed against each polynomial.
/// </summary>
/// <param name="Scores">Each haul's numbers.</param>
/// <param name="Chance">The covariance of their sum from the counting of fish alone.</param>
internal sealed record HaulScores(Vector<double>[] Scores, Matrix<double> Chance)
{
    /// <summary>Works out the scores.</summary>
    /// <param name="trial">The fish, and the treatment of subsampling.</param>
    /// <param name="basis">Polynomials, the constant first.</param>
    public static HaulScores Of(ComparedHauls trial, PolynomialBasis basis)
    {
        var (sample, size) = (trial.Sample, basis.Size - 1);
        var scores = new Vector<double>[sample.Hauls.Count];
        var chance = CreateMatrix.Dense<double>(basis.Size, basis.Size);
        for (var haul = 0; haul < scores.Length; haul++)
        {
            var (start, end) = sample.RowsOf(haul);
            var rows = Enumerable.Range(start, end - start).ToArray();
            var parts = sample.IsUnpaired ? Unpaired(trial, haul, rows) : Paired(trial, haul, rows);
            var terms = Array.ConvertAll(rows, row => Terms(basis, sample.Lengths[row]));
            var centre = CreateVector.Dense<double>(basis.Size);
            var total = parts.Sum(part => part.Variance);
            for (var i = 0; i < rows.Length && total > 0; i++)
            {
                centre += terms[i] * (parts[i].Variance / total);
            }

            var score = CreateVector.Dense<double>(basis.Size);
            for (var i = 0; i < rows.Length; i++)
            {
                score += terms[i] * parts[i].Value;
                chance += (terms[i] - centre).OuterProduct(terms[i] - centre) * parts[i].Variance;
            }

            scores[haul] = (rows.Length == 0 ? score + double.NaN : score).SubVector(1, size);
        }

        return new(scores, chance.SubMatrix(1, size, 1, size));
    }

    private static Vector<double> Terms(Basis basis, double length)
    {
        var terms = new double[basis.Size];
        basis.At(length, terms);
        return CreateVector.Dense(terms);
    }

    /// <summary>Raised numbers as shares of the haul.</summary>
    private static Part[] Unpaired(ComparedHauls trial, int haul, int[] rows)
    {
        var (sample, gear) = (trial.Sample, trial.Sample.GearOf(haul));
        double Factor(int row) => trial.Subsampling == Subsampling.Ignore ? 1 : 1 / sample.Fractions[(2 * row) + gear];
        var scale = 1 / rows.Sum(row => sample.Counts[(2 * row) + gear] * Factor(row));
        return Array.ConvertAll(rows, row => new Part(
            sample.Counts[(2 * row) + gear] * Factor(row) * scale,
            sample.Counts[(2 * row) + gear] * Math.Pow(Factor(row) * scale, 2)
        ));
    }

    /// <summary>The test gear's excess over what the haul's own level would give.</summary>
    private static Part[] Paired(ComparedHauls trial, int haul, int[] rows)
    {
        var sample = trial.Sample;
        var effort = Math.Log(sample.Hauls[haul].EffortOf(0) / sample.Hauls[haul].EffortOf(1));
        Part[] At(double level) => Array.ConvertAll(rows, row =>
            {
                var (test, control, odds) = (
                    sample.Counts[2 * row],
                    sample.Counts[(2 * row) + 1],
                    sample.Fractions[2 * row] / sample.Fractions[(2 * row) + 1]
                );
                if (odds is 0 or double.PositiveInfinity)
                {
                    return new Part(0, 0);
                }

                // Raised counts stand for more fish than were measured, so their excess and its sd grow by about the
                // raising factor.
                var raises = trial.Subsampling == Subsampling.Raise;
                var (byTest, byControl) = raises
                    ? (1 / sample.Fractions[2 * row], 1 / sample.Fractions[(2 * row) + 1])
                    : (1, 1);
                var share = Precise.Logistic(
                    level + effort + (trial.Subsampling == Subsampling.Offset ? Math.Log(odds) : 0)
                );
                var total = (test * byTest) + (control * byControl);
                return new Part(
                    (test * byTest) - (total * share),
                    total * share * (1 - share) * (((1 - share) * byTest) + (share * byControl))
                );
            });

        return At(Halving.Repeat(40, -15, 15, level => At(level).Sum(part => part.Value) > 0).Middle());
    }

    private sealed record Part(double Value, double Variance);
}
