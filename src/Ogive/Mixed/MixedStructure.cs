using Ogive.Numerics;

namespace Ogive.Mixed;

/// <summary>One of the numbers that set a haul's likelihood, on a scale where a change of 1 is large.</summary>
/// <param name="Bounds">The range of its mean.</param>
internal sealed record HaulParameter(Bounds Bounds)
{
    /// <summary>Whether the hauls' predictors enter its mean.</summary>
    public bool FollowsPredictors { get; init; }

    /// <summary>Its mean, if that is known and not estimated.</summary>
    public double? Known { get; init; }

    /// <summary>How it varies about its mean; null if it does not.</summary>
    public Variation? Variation { get; init; }
}

/// <summary>The normal variation of a parameter between hauls.</summary>
/// <param name="Family">Parameters of one family are correlated, and independent of the others.</param>
/// <param name="Usual">An ordinary standard deviation, to search from.</param>
/// <param name="Most">One so large that the hauls would have nothing in common.</param>
internal sealed record Variation(int Family, double Usual, double Most);

/// <summary>
/// A mixed model as data: each haul's parameters are X·α + Λ·u, with u standard normal. The working parameters are the
/// coefficients α, then the loadings, which are the cells of the lower triangle Λ. Loadings may take either sign, so a
/// variance of 0 or a correlation of ±1 is an ordinary point of the search and not an edge of it.
/// </summary>
internal sealed class MixedStructure
{
    /// <summary>Describes a model.</summary>
    /// <param name="parameters">What sets a haul's likelihood.</param>
    /// <param name="rows">For each haul, a 1 and then its predictors, centred and scaled.</param>
    public MixedStructure(IReadOnlyList<HaulParameter> parameters, IReadOnlyList<double[]> rows)
    {
        (Parameters, Rows) = (parameters, rows);
        var (coefficients, loadings, varying) = (new List<Cell>(), new List<Cell>(), new List<int>());
        for (var k = 0; k < parameters.Count; k++)
        {
            var columns = parameters[k].FollowsPredictors ? rows[0].Length : 1;
            for (var column = parameters[k].Known is null ? 0 : 1; column < columns; column++)
            {
                coefficients.Add(new(k, column, column == 0 ? parameters[k].Bounds : Numerics.Bounds.None));
            }

            if (parameters[k].Variation is { } variation)
            {
                varying.Add(k);
                foreach (var other in varying.FindAll(i => parameters[i].Variation?.Family == variation.Family))
                {
                    loadings.Add(new(k, other, new(-variation.Most, variation.Most)));
                }
            }
        }

        (Coefficients, Loadings, Varying) = ([.. coefficients], [.. loadings], [.. varying]);
        Cells = [.. coefficients, .. loadings];
    }

    public IReadOnlyList<HaulParameter> Parameters { get; }

    public IReadOnlyList<double[]> Rows { get; }

    /// <summary>Each is in the column of its predictor.</summary>
    public Cell[] Coefficients { get; }

    /// <summary>Each is in the column of the part of u that it multiplies.</summary>
    public Cell[] Loadings { get; }

    /// <summary>All the working parameters, in order.</summary>
    public Cell[] Cells { get; }

    /// <summary>The places of the parameters that vary.</summary>
    public int[] Varying { get; }

    /// <summary>The place of a coefficient among the working parameters; −1 if there is none.</summary>
    public int PlaceOf(int parameter, int column = 0) =>
        Array.FindIndex(Coefficients, cell => cell.Parameter == parameter && cell.Column == column);

    /// <summary>The mean parameters of a haul with these predictors.</summary>
    public SmallMatrix Mean(ReadOnlySpan<double> working, double[] row)
    {
        var mean = new SmallMatrix(Parameters.Count, 1);
        for (var k = 0; k < Parameters.Count; k++)
        {
            mean[k] = Parameters[k].Known ?? 0;
        }

        for (var i = 0; i < Coefficients.Length; i++)
        {
            mean[Coefficients[i].Parameter] += working[i] * row[Coefficients[i].Column];
        }

        return mean;
    }

    /// <summary>X, the slope of <see cref="Mean"/> by the coefficients.</summary>
    public SmallMatrix MeanSlopes(double[] row)
    {
        var slopes = new SmallMatrix(Parameters.Count, Coefficients.Length);
        for (var i = 0; i < Coefficients.Length; i++)
        {
            slopes[Coefficients[i].Parameter, i] = row[Coefficients[i].Column];
        }

        return slopes;
    }

    /// <summary>Λ.</summary>
    public SmallMatrix LoadingsOf(ReadOnlySpan<double> working)
    {
        var matrix = new SmallMatrix(Parameters.Count, Parameters.Count);
        for (var i = 0; i < Loadings.Length; i++)
        {
            matrix[Loadings[i].Parameter, Loadings[i].Column] = working[Coefficients.Length + i];
        }

        return matrix;
    }

    /// <summary>Hauls about one mean, whatever their predictors, with some multiple of the usual variation.</summary>
    public double[] Start(double[] mean, double spread)
    {
        var working = new double[Cells.Length];
        for (var i = 0; i < working.Length; i++)
        {
            var (parameter, column, bounds) = Cells[i];
            working[i] = bounds.Clamp(
                i < Coefficients.Length ? (column == 0 ? mean[parameter] : 0)
                : column == parameter ? spread * Parameters[parameter].Variation!.Usual
                : 0
            );
        }

        return working;
    }

    /// <summary>One working parameter: the haul parameter that it acts on, its column and its range.</summary>
    internal sealed record Cell(int Parameter, int Column, Bounds Bounds);
}
