namespace Ogive.Fitting;

/// <summary>
/// Each haul's or block's excess of observed over expected fish, in the compartments' totals and in pooled cells. What
/// the fitted parameters could absorb is taken out, and the rest is turned into independent sums of variance 1.
/// </summary>
internal sealed class PooledScores
{
    /// <summary>A sum with less variance than this, given those before it, is a near-empty cell in disguise.</summary>
    private const double LeastFreedom = 1;

    /// <summary>
    /// A fish with less chance than this of being where it is counts in its pool, but not in the parameters' scores,
    /// where it could outweigh all the others.
    /// </summary>
    private const double Stray = 1e-3;

    /// <summary>A variance this far below zero shows that rounding errors have taken over.</summary>
    private const double Impossible = -0.01;

    /// <summary>The share then added to the variance of each parameter's score, which keeps them in bounds.</summary>
    private const double Ridge = 1e-9;

    private readonly Likelihood likelihood;
    private readonly Layout layout;
    private readonly int compartments;
    private readonly int parameters;
    private readonly int size;
    private readonly double[] probabilities;
    private readonly PooledCells cells;

    /// <summary>
    /// Of the sums: the parameters' scores, then the totals, then the pools. Only the lower half is kept.
    /// </summary>
    private readonly double[] covariance;

    public PooledScores(Likelihood likelihood, double[] theta)
    {
        (this.likelihood, layout) = (likelihood, likelihood.Layout);
        (compartments, parameters) = (layout.Sample.Compartments, likelihood.Design.Bounds.Length);
        probabilities = likelihood.Probabilities(theta);
        cells = new(Array.ConvertAll(layout.Groups, group => group.Length), Variances(), compartments);
        size = parameters + compartments + cells.Count;
        covariance = new double[size * size];
        Parts = [.. layout.Sample.SamplingUnits.Select(_ => new double[size])];
        Gather(theta);
        if (!Standardise(ridge: 0))
        {
            // A parameter that acts only on small fish is all but settled by the first pools.
            Array.Clear(covariance);
            Array.ForEach(Parts, part => Array.Clear(part));
            (Count, Totals) = (0, 0);
            Gather(theta);
            Standardise(Ridge);
        }
    }

    /// <summary>
    /// Each unit's part in the sums, of which the first <see cref="Count"/> are the independent ones.
    /// </summary>
    public double[][] Parts { get; }

    public int Count { get; private set; }

    /// <summary>How many of the sums, from the first, are of whole compartments.</summary>
    public int Totals { get; private set; }

    private double FishIn(int row)
    {
        var fish = 0.0;
        foreach (var count in likelihood.Counts.AsSpan(row * compartments, compartments))
        {
            fish += count;
        }

        return fish;
    }

    private double[] Variances()
    {
        var variances = new double[layout.Groups.Length * compartments];
        for (var g = 0; g < layout.Groups.Length; g++)
        {
            for (var row = layout.Groups[g].First; row < layout.Groups[g].End; row++)
            {
                for (var j = 0; j < compartments; j++)
                {
                    var share = probabilities[(row * compartments) + j];
                    variances[(g * compartments) + j] += FishIn(row) * share * (1 - share);
                }
            }
        }

        return variances;
    }

    /// <summary>For each row of the layout, the sample's rows in it and their units.</summary>
    private List<int[]>[] Sources()
    {
        var (sample, sources) = (layout.Sample, new List<int[]>[probabilities.Length / compartments]);
        for (var unit = 0; unit < Parts.Length; unit++)
        {
            foreach (var haul in sample.SamplingUnits[unit].Hauls)
            {
                for (var (row, end) = sample.RowsOf(haul); row < end; row++)
                {
                    (sources[layout.RowOf(row)] ??= []).Add([row, unit]);
                }
            }
        }

        return sources;
    }

    /// <summary>A fish adds its compartment's marks to the sums, less those of the average fish in its row.</summary>
    private void Gather(double[] theta)
    {
        var (weights, sources) = (new Weights(compartments, parameters), Sources());
        var (marks, mean, involved) = (new double[compartments * size], new double[size], new int[size]);
        for (var g = 0; g < layout.Groups.Length; g++)
        {
            var group = layout.Groups[g];
            weights.Clear();
            likelihood.Design.Weigh(group.Length, group.Haul, theta, weights);
            var places = involved.AsSpan(0, Mark(g, weights, marks, involved));
            for (var row = group.First; row < group.End; row++)
            {
                var shares = probabilities.AsSpan(row * compartments, compartments);
                foreach (var i in places)
                {
                    var (sum, weight) = (0.0, 0.0);
                    for (var j = 0; j < compartments; j++)
                    {
                        var share = i < parameters && shares[j] < Stray ? 0 : shares[j];
                        (sum, weight) = (sum + (share * marks[(j * size) + i]), weight + share);
                    }

                    mean[i] = sum / weight;
                }

                for (var j = 0; j < compartments; j++)
                {
                    var own = shares[j] < Stray ? places[places.IndexOfAnyInRange(parameters, size)..] : places;
                    Add(j, FishIn(row) * shares[j], sources[row], marks.AsSpan(j * size, size), mean, own);
                }
            }
        }
    }

    /// <summary>Sets what a fish in each compartment adds to each sum, and lists the sums involved, in order.</summary>
    private int Mark(int group, Weights weights, double[] marks, int[] involved)
    {
        Array.Clear(marks);
        for (var j = 0; j < compartments; j++)
        {
            if (layout.Groups[group].Fished[j])
            {
                Array.Copy(weights.Slopes, j * parameters, marks, j * size, parameters);
                marks[(j * size) + parameters + j] = 1;
                marks[(j * size) + parameters + compartments + cells.Of(group, j)] = 1;
            }
        }

        var count = 0;
        for (var i = 0; i < size; i++)
        {
            var isInvolved = false;
            for (var j = 0; j < compartments; j++)
            {
                isInvolved |= marks[(j * size) + i] != 0;
            }

            (involved[count], count) = (i, isInvolved ? count + 1 : count);
        }

        return count;
    }

    private void Add(
        int compartment,
        double expected,
        List<int[]> sources,
        ReadOnlySpan<double> mark,
        double[] mean,
        ReadOnlySpan<int> places
    )
    {
        for (var a = 0; a < places.Length; a++)
        {
            var (i, excess) = (places[a], mark[places[a]] - mean[places[a]]);
            foreach (var k in places[..(a + 1)])
            {
                covariance[(i * size) + k] += expected * excess * (mark[k] - mean[k]);
            }

            foreach (var source in sources)
            {
                Parts[source[1]][i] += layout.Fitted((source[0] * compartments) + compartment) * excess;
            }
        }
    }

    /// <summary>
    /// Takes each sum out of all that follow it, passing over those that the earlier ones already settle. False if
    /// rounding errors spoilt it.
    /// </summary>
    private bool Standardise(double ridge)
    {
        var (own, column) = (new double[parameters], new double[size]);
        for (var i = 0; i < parameters; i++)
        {
            own[i] = covariance[i * (size + 1)] *= 1 + ridge;
        }

        var isSound = true;
        for (var i = 0; i < size; i++)
        {
            var variance = covariance[i * (size + 1)];
            isSound &= !(i >= parameters && variance < Impossible);
            if (!(variance > (i < parameters ? 1e-10 * own[i] : LeastFreedom)))
            {
                continue;
            }

            for (var k = i + 1; k < size; k++)
            {
                column[k] = covariance[(k * size) + i] / variance;
                for (var m = i + 1; m <= k && column[k] != 0; m++)
                {
                    covariance[(k * size) + m] -= column[k] * column[m] * variance;
                }
            }

            foreach (var part in Parts)
            {
                for (var k = i + 1; k < size; k++)
                {
                    part[k] -= column[k] * part[i];
                }

                part[Count] = part[i] / Math.Sqrt(variance);
            }

            Count += i < parameters ? 0 : 1;
            Totals = i < parameters + compartments ? Count : Totals;
        }

        return isSound;
    }
}
