using Ogive.Counts;
using Ogive.Fitting;
using Ogive.Inference;
using Ogive.Numerics;

namespace Ogive.Selectivity;

/// <summary>The split within a design: no parameter, one, or one a haul, each a logit, from <c>first</c> on.</summary>
internal sealed class SplitFactor
{
    /// <summary>A logit of 9 is 8,000 fish in one gear to one in the other.</summary>
    private static readonly Bounds Range = new(-9, 9);

    private readonly Sample sample;
    private readonly int first;
    private readonly double? fixedLogit;

    public SplitFactor(Split split, Sample sample, int first)
    {
        (this.sample, this.first) = (sample, first);
        fixedLogit = split.Share is { } share ? Precise.Logit(share) : null;
        Size =
            fixedLogit is not null ? 0
            : split.IsPerHaul && !sample.IsUnpaired ? sample.Hauls.Count
            : 1;
    }

    public int Size { get; }

    public bool IsPerHaul => Size > 1;

    public int ByHaul => IsPerHaul ? Size : 0;

    public Bounds[] Bounds => [.. Enumerable.Repeat(Range, Size)];

    public IEnumerable<Quantity> Quantities =>
        Size == 0
            ? []
            :
            [
                new(
                    IsPerHaul ? TowedTerms.MeanSplit : TowedTerms.Split,
                    theta => Precise.Logistic(Logit(null, theta)),
                    Scale.Logit
                ),
            ];

    /// <summary>One haul's logit, or with no haul that of the mean split.</summary>
    public double Logit(int? haul, ReadOnlySpan<double> theta)
    {
        if (!IsPerHaul || haul is not null)
        {
            return fixedLogit ?? theta[first + (IsPerHaul ? haul ?? 0 : 0)];
        }

        var (sum, count) = (0.0, 0);
        foreach (var logit in theta.Slice(first, Size))
        {
            (sum, count) = double.IsNaN(logit) ? (sum, count) : (sum + Precise.Logistic(logit), count + 1);
        }

        return Precise.Logit(sum / count);
    }

    /// <summary>
    /// Multiplies one compartment's weight by the odds of the split, which is all that matters between two.
    /// </summary>
    public void ApplyOdds(int compartment, int haul, ReadOnlySpan<double> theta, Weights weights) =>
        weights.Add(
            compartment,
            Dual.Variable(Logit(haul, theta), 0),
            first + (IsPerHaul ? haul : 0),
            Math.Min(Size, 1)
        );

    /// <summary>Multiplies two compartments' weights by the split and its complement.</summary>
    public void Apply(int test, int control, int haul, ReadOnlySpan<double> theta, Weights weights)
    {
        var shares = Curves.Retention.Logistic(Dual.Variable(Logit(haul, theta), 0));
        weights.Add(test, shares.LogKept, first + (IsPerHaul ? haul : 0), Math.Min(Size, 1));
        weights.Add(control, shares.LogLost, first + (IsPerHaul ? haul : 0), Math.Min(Size, 1));
    }

    /// <summary>The logits at which a curve would explain the totals in the first two compartments.</summary>
    public double[] Start(Func<double, double> retention)
    {
        var (test, control) = (new double[Size], new double[Size]);
        for (var haul = 0; haul < sample.Hauls.Count && Size > 0; haul++)
        {
            for (var (row, end) = sample.RowsOf(haul); row < end; row++)
            {
                test[IsPerHaul ? haul : 0] += sample.Raised(row * sample.Compartments);
                control[IsPerHaul ? haul : 0] +=
                    sample.Raised((row * sample.Compartments) + 1) * retention(sample.Lengths[row]);
            }
        }

        for (var i = 0; i < Size; i++)
        {
            test[i] = Math.Clamp(Math.Log((test[i] + 0.5) / (control[i] + 0.5)), -4, 4);
        }

        return test;
    }

    /// <summary>
    /// Whether the split, or most hauls' splits, ran to the edge: the large fish then never level off.
    /// </summary>
    public bool RanAway(ReadOnlySpan<double> theta)
    {
        var count = 0;
        foreach (var logit in theta.Slice(first, Size))
        {
            count += Math.Abs(logit) > Range.Upper - 2 ? 1 : 0;
        }

        return 2 * count > Size;
    }

    public void Forget(ReadOnlySpan<int> timesDrawn, Span<double> theta)
    {
        for (var haul = 0; IsPerHaul && haul < Size; haul++)
        {
            theta[first + haul] = timesDrawn[haul] > 0 ? theta[first + haul] : double.NaN;
        }
    }

    public IEnumerable<FitWarning> Judge(Solution solution)
    {
        if (RanAway(solution.Theta))
        {
            return [TowedWarnings.SplitAtBoundary];
        }

        string[] hauls =
        [
            .. Enumerable
                .Range(0, Size)
                .Where(haul => solution.IsOnBound(first + haul))
                .Select(haul => sample.Hauls[haul].Name),
        ];
        return hauls.Length > 0 ? [TowedWarnings.HaulSplitsAtBoundary(hauls)] : [];
    }
}
