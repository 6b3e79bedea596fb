using Ogive.Numerics;

namespace Ogive.Fitting;

/// <summary>
/// The one likelihood: in each row the counts are multinomial, given their total, with probabilities proportional to
/// fraction × weight. Terms without a parameter are left out. It allocates only when constructed, and serves one
/// thread.
/// </summary>
internal sealed class Likelihood : IObjective
{
    private readonly int compartments;
    private readonly int size;
    private readonly double[]? penalty;
    private readonly Weights weights;
    private readonly double[] totals;
    private readonly double[] groupCounts;
    private readonly double[] scaled;
    private readonly double[] shares;
    private readonly double[] expected;
    private readonly double[] pairs;
    private readonly double[] contrast;
    private readonly int[] involved;

    public Likelihood(Design design, Layout layout)
    {
        (Design, Layout) = (design, layout);
        (compartments, size, penalty) = (layout.Sample.Compartments, design.Bounds.Length, design.Penalty);
        weights = new(compartments, size);
        Counts = new double[layout.Fractions.Length];
        totals = new double[Counts.Length / compartments];
        groupCounts = new double[layout.Groups.Length * compartments];
        (scaled, shares, expected) = (new double[compartments], new double[compartments], new double[compartments]);
        (pairs, contrast, involved) = (new double[compartments * compartments], new double[size], new int[size]);
        Load(layout.Sample.Counts);
    }

    public Design Design { get; }

    public Layout Layout { get; }

    /// <summary>The counts being fitted, laid out as <see cref="Layout.Fractions"/>.</summary>
    public double[] Counts { get; }

    /// <summary>Takes other measured counts in the same rows, such as a bootstrap replicate.</summary>
    public void Load(ReadOnlySpan<double> measured)
    {
        Layout.Pool(measured, Counts);
        Array.Clear(groupCounts);
        for (var g = 0; g < Layout.Groups.Length; g++)
        {
            var sums = groupCounts.AsSpan(g * compartments, compartments);
            for (var row = Layout.Groups[g].First; row < Layout.Groups[g].End; row++)
            {
                var total = 0.0;
                for (var j = 0; j < sums.Length; j++)
                {
                    total += Counts[(row * compartments) + j];
                    sums[j] += Counts[(row * compartments) + j];
                }

                totals[row] = total;
            }
        }
    }

    /// <summary>
    /// Whether the counts fall in two compartments or more, and two groups or more, as any curve needs.
    /// </summary>
    public bool HasContrast()
    {
        var first = groupCounts.AsSpan().IndexOfAnyExcept(0);
        var (otherCompartment, otherGroup) = (false, false);
        for (var cell = first + 1; first >= 0 && cell < groupCounts.Length && !(otherCompartment && otherGroup); cell++)
        {
            otherCompartment |= groupCounts[cell] > 0 && cell % compartments != first % compartments;
            otherGroup |= groupCounts[cell] > 0 && cell / compartments != first / compartments;
        }

        return otherCompartment && otherGroup;
    }

    public void Score(ReadOnlySpan<double> theta, Span<double> score, Span<double> scratch) =>
        Evaluate(theta, score, scratch, isScoreOnly: true);

    public double Evaluate(ReadOnlySpan<double> theta, Span<double> score, Span<double> information) =>
        Evaluate(theta, score, information, isScoreOnly: false);

    /// <summary>Each row's probabilities, laid out as <see cref="Counts"/>.</summary>
    public double[] Probabilities(ReadOnlySpan<double> theta)
    {
        var probabilities = new double[Counts.Length];
        foreach (var group in Layout.Groups)
        {
            Weigh(group, theta);
            for (var row = group.First; row < group.End; row++)
            {
                Share(row);
                shares.CopyTo(probabilities, row * compartments);
            }
        }

        return probabilities;
    }

    private double Evaluate(ReadOnlySpan<double> theta, Span<double> score, Span<double> information, bool isScoreOnly)
    {
        score.Clear();
        information.Clear();
        var value = 0.0;
        for (var g = 0; g < Layout.Groups.Length; g++)
        {
            var group = Layout.Groups[g];
            var observed = groupCounts.AsSpan(g * compartments, compartments);
            var top = Weigh(group, theta);
            value -= compartments == 2 ? ExpectTwo(group, needsValue: !isScoreOnly) : Expect(group);
            for (var j = 0; j < observed.Length; j++)
            {
                value += observed[j] > 0 ? observed[j] * (weights.Logs[j] - weights.Logs[top]) : 0;
                for (var k = 0; k < j; k++)
                {
                    // Only the differences between slopes matter, and taking them first avoids cancellation in the
                    // tails.
                    var residual =
                        k == top ? observed[j] - expected[j]
                        : j == top ? expected[k] - observed[k]
                        : 0;
                    AddContrast(j, k, residual, isScoreOnly ? 0 : pairs[(j * compartments) + k], score, information);
                }
            }
        }

        for (var i = 0; penalty is not null && i < penalty.Length; i++)
        {
            value -= theta[i / size] * penalty[i] * theta[i % size] / 2;
            score[i / size] -= penalty[i] * theta[i % size];
            information[i] += penalty[i];
        }

        return value;
    }

    /// <summary>Sets the weights relative to the largest among the compartments fished, and returns that one.</summary>
    private int Weigh(Layout.Group group, ReadOnlySpan<double> theta)
    {
        weights.Clear();
        Design.Weigh(group.Length, group.Haul, theta, weights);
        var logs = weights.Logs;
        var top = -1;
        for (var j = 0; j < logs.Length; j++)
        {
            top = group.Fished[j] && (top < 0 || logs[j] > logs[top]) ? j : top;
        }

        for (var j = 0; j < logs.Length; j++)
        {
            scaled[j] =
                j == top ? 1
                : group.Fished[j] ? Math.Exp(logs[j] - logs[top])
                : 0;
        }

        return top;
    }

    /// <summary>Sets a row's probabilities, and returns what they were divided by.</summary>
    private double Share(int row)
    {
        var sum = 0.0;
        for (var j = 0; j < compartments; j++)
        {
            sum += shares[j] = Layout.Fractions[(row * compartments) + j] * scaled[j];
        }

        for (var j = 0; j < compartments; j++)
        {
            shares[j] /= sum;
        }

        return sum;
    }

    /// <summary>
    /// Sums a group's expected counts and their covariances, and returns the sum of total × ln(divisor).
    /// </summary>
    private double Expect(Layout.Group group)
    {
        Array.Clear(expected);
        Array.Clear(pairs);
        var logDivisors = 0.0;
        for (var row = group.First; row < group.End; row++)
        {
            logDivisors += totals[row] * Math.Log(Share(row));
            for (var j = 0; j < compartments; j++)
            {
                expected[j] += totals[row] * shares[j];
                for (var k = 0; k < j; k++)
                {
                    pairs[(j * compartments) + k] += totals[row] * shares[j] * shares[k];
                }
            }
        }

        return logDivisors;
    }

    /// <summary><see cref="Expect"/> for two compartments, where the bootstrap spends most of its time.</summary>
    private double ExpectTwo(Layout.Group group, bool needsValue)
    {
        var (fractions, fish, end) = (Layout.Fractions, totals, group.End);
        var (first, second) = (scaled[0], scaled[1]);
        double logDivisors = 0,
            inFirst = 0,
            inSecond = 0,
            variance = 0;
        for (var row = group.First; row < end; row++)
        {
            if (fish[row] is var total and > 0)
            {
                var (a, b) = (fractions[2 * row] * first, fractions[(2 * row) + 1] * second);
                var inverse = 1 / (a + b);
                logDivisors += needsValue ? total * Math.Log(a + b) : 0;
                inFirst += total * a * inverse;
                inSecond += total * b * inverse;
                variance += total * a * inverse * b * inverse;
            }
        }

        (expected[0], expected[1], pairs[2]) = (inFirst, inSecond, variance);
        return logDivisors;
    }

    private void AddContrast(
        int j,
        int k,
        double residual,
        double variance,
        Span<double> score,
        Span<double> information
    )
    {
        if (residual == 0 && variance == 0)
        {
            return;
        }

        // With a parameter for each haul, most take no part in any one group.
        var (slopes, places, count) = (contrast, involved, 0);
        ReadOnlySpan<double> own = weights.Slopes.AsSpan(j * size, size);
        ReadOnlySpan<double> other = weights.Slopes.AsSpan(k * size, size);
        for (var i = 0; i < own.Length; i++)
        {
            if (own[i] - other[i] is var slope and not 0)
            {
                (slopes[count], places[count]) = (slope, i);
                count++;
            }
        }

        for (var a = 0; a < count; a++)
        {
            score[places[a]] += residual * slopes[a];
        }

        for (var a = 0; a < count && variance != 0; a++)
        {
            var row = information.Slice(places[a] * own.Length, own.Length);
            var weight = variance * slopes[a];
            for (var b = 0; b < count; b++)
            {
                row[places[b]] += weight * slopes[b];
            }
        }
    }
}
