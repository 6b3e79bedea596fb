using Ogive.Inference;
using Ogive.Numerics;
using Ogive.Selectivity;
using Ogive.Selectivity.Smooth;

namespace Ogive.Comparison;

/// <summary>A log catch ratio as a function of length, and what is known of its coefficients.</summary>
internal sealed record RatioCurve(Basis Basis, Uncertainty Uncertainty)
{
    public Trace Share => new(TowedTerms.Share, Basis.Sum, Scale.Logit);

    public Trace Ratio => new(CompareTerms.Ratio, Basis.Sum, Scale.Log);

    /// <summary>
    /// At each length, the error of the log ratio in independent parts: the covariance of two lengths is the sum of the
    /// products of their parts. None when the errors are unknown.
    /// </summary>
    public IEnumerable<(double Length, double[] Parts)> ErrorParts(IEnumerable<double> lengths)
    {
        var (size, root) = (Basis.Size, new SmallMatrix(Basis.Size, Basis.Size));
        for (var i = 0; i < size; i++)
        {
            for (var k = 0; k <= i; k++)
            {
                // The ridge keeps a coefficient that the others fix from stopping the factoring.
                root[i, k] = Uncertainty.Covariance(Coefficient(i), Coefficient(k)) * (i == k ? 1 + 1e-9 : 1);
            }
        }

        return !Cholesky.Factor(root.Cells, size)
            ? []
            : lengths.Select(length =>
            {
                var terms = new SmallMatrix(1, size);
                Basis.At(length, terms.Cells);
                return (length, (terms * root).Cells);
            });
    }

    private static Formula Coefficient(int place) => theta => theta[place];
}
