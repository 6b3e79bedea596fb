namespace Ogive.Numerics;

/// <summary>
/// A matrix of a few rows, or a vector as one column, for algebra that should read as it is written. At these sizes a
/// general library spends far longer on choosing a routine than on the sums.
/// </summary>
internal readonly struct SmallMatrix(int rows, int columns, double[] cells)
{
    public SmallMatrix(int rows, int columns)
        : this(rows, columns, new double[rows * columns]) { }

    public int Rows { get; } = rows;

    public int Columns { get; } = columns;

    /// <summary>Row by row.</summary>
    public double[] Cells { get; } = cells;

    public SmallMatrix Transposed
    {
        get
        {
            var turned = new SmallMatrix(Columns, Rows);
            for (var i = 0; i < Rows; i++)
            {
                for (var k = 0; k < Columns; k++)
                {
                    turned[k, i] = this[i, k];
                }
            }

            return turned;
        }
    }

    /// <summary>The largest size of any cell.</summary>
    public double Largest
    {
        get
        {
            var largest = 0.0;
            foreach (var cell in Cells)
            {
                largest = Math.Max(largest, Math.Abs(cell));
            }

            return largest;
        }
    }

    public ref double this[int row] => ref Cells[row];

    public ref double this[int row, int column] => ref Cells[(row * Columns) + column];

    public static SmallMatrix operator +(SmallMatrix a, SmallMatrix b) => a.Plus(1, b);

    public static SmallMatrix operator -(SmallMatrix a, SmallMatrix b) => a.Plus(-1, b);

    public static SmallMatrix operator *(double factor, SmallMatrix a) =>
        new SmallMatrix(a.Rows, a.Columns).Add(factor, a);

    public static SmallMatrix operator *(SmallMatrix a, SmallMatrix b)
    {
        var product = new SmallMatrix(a.Rows, b.Columns);
        for (var i = 0; i < a.Rows; i++)
        {
            for (var k = 0; k < b.Columns; k++)
            {
                var sum = 0.0;
                for (var j = 0; j < a.Columns; j++)
                {
                    sum += a[i, j] * b[j, k];
                }

                product[i, k] = sum;
            }
        }

        return product;
    }

    public static SmallMatrix Column(double[] cells) => new(cells.Length, 1, cells);

    public static SmallMatrix Identity(int size)
    {
        var identity = new SmallMatrix(size, size);
        for (var i = 0; i < size; i++)
        {
            identity[i, i] = 1;
        }

        return identity;
    }

    public SmallMatrix Copy()
    {
        var copy = new SmallMatrix(Rows, Columns);
        Array.Copy(Cells, copy.Cells, Cells.Length);
        return copy;
    }

    /// <summary>Adds a multiple of another matrix, in place.</summary>
    public SmallMatrix Add(double factor, SmallMatrix other)
    {
        for (var i = 0; i < Cells.Length; i++)
        {
            Cells[i] += factor * other.Cells[i];
        }

        return this;
    }

    public SmallMatrix Plus(double factor, SmallMatrix other) => Copy().Add(factor, other);

    /// <summary>The sum of the products of the cells.</summary>
    public double Dot(SmallMatrix other)
    {
        var sum = 0.0;
        for (var i = 0; i < Cells.Length; i++)
        {
            sum += Cells[i] * other.Cells[i];
        }

        return sum;
    }

    /// <inheritdoc cref="Cholesky.Invert"/>
    public SmallMatrix? Inverse(ReadOnlySpan<bool> held = default) =>
        Cholesky.Invert(Cells, Rows, held) is { } inverse ? new(Rows, Rows, inverse) : null;

    /// <summary>NaN unless the matrix is positive definite.</summary>
    public double LogDeterminant()
    {
        var (factor, product) = (Copy(), 1.0);
        if (!Cholesky.Factor(factor.Cells, Rows))
        {
            return double.NaN;
        }

        for (var i = 0; i < Rows; i++)
        {
            product *= factor[i, i];
        }

        return 2 * Math.Log(product);
    }
}
