namespace Ogive.Numerics;

/// <summary>
/// Small symmetric systems, solved in place with no allocation. Matrices are square, row by row, and only the lower
/// triangle is read. Unlike a general library routine, this reports a matrix that is singular to working precision.
/// </summary>
internal static class Cholesky
{
    /// <summary>
    /// A pivot below this share of its diagonal element means that the other parameters can stand in for that one.
    /// </summary>
    private const double Singular = 1e-11;

    /// <summary>Replaces the lower triangle by its factor. False when the matrix is not positive definite.</summary>
    public static bool Factor(Span<double> matrix, int size)
    {
        for (var i = 0; i < size; i++)
        {
            var row = matrix.Slice(i * size, i + 1);
            for (var j = 0; j <= i; j++)
            {
                var above = matrix.Slice(j * size, j + 1);
                var sum = row[j];
                for (var k = 0; k < j; k++)
                {
                    sum -= row[k] * above[k];
                }

                if (j < i)
                {
                    row[j] = sum / above[j];
                }
                else if (sum > Singular * row[i] && sum > 0 && double.IsFinite(sum))
                {
                    row[i] = Math.Sqrt(sum);
                }
                else
                {
                    return false;
                }
            }
        }

        return true;
    }

    /// <summary>Replaces <paramref name="vector"/> by the solution of the factored system.</summary>
    public static void Solve(ReadOnlySpan<double> factor, Span<double> vector)
    {
        var size = vector.Length;
        for (var i = 0; i < size; i++)
        {
            for (var k = 0; k < i; k++)
            {
                vector[i] -= factor[(i * size) + k] * vector[k];
            }

            vector[i] /= factor[(i * size) + i];
        }

        for (var i = size - 1; i >= 0; i--)
        {
            for (var k = i + 1; k < size; k++)
            {
                vector[i] -= factor[(k * size) + i] * vector[k];
            }

            vector[i] /= factor[(i * size) + i];
        }
    }

    /// <summary>
    /// The inverse, with zeros in the rows and columns of the <paramref name="held"/> parameters; null if singular.
    /// </summary>
    public static double[]? Invert(ReadOnlySpan<double> matrix, int size, ReadOnlySpan<bool> held = default)
    {
        var factor = matrix.ToArray();
        Hold(factor, size, held);
        if (!Factor(factor, size))
        {
            return null;
        }

        var inverse = new double[size * size];
        for (var i = 0; i < size; i++)
        {
            var column = inverse.AsSpan(i * size, size);
            column[i] = !held.IsEmpty && held[i] ? 0 : 1;
            Solve(factor, column);
        }

        return inverse;
    }

    /// <summary>
    /// Cuts the held parameters loose from the others, by giving them the rows and columns of the identity.
    /// </summary>
    public static void Hold(Span<double> matrix, int size, ReadOnlySpan<bool> held)
    {
        for (var i = 0; i < held.Length; i++)
        {
            for (var k = 0; held[i] && k < size; k++)
            {
                matrix[(i * size) + k] = matrix[(k * size) + i] = k == i ? 1 : 0;
            }
        }
    }
}
