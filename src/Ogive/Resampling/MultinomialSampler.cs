namespace Ogive.Resampling;

/// <summary>Shares fish out among cells in proportion to fixed weights, as a chain of binomial draws.</summary>
internal sealed class MultinomialSampler
{
    private readonly int[] cells;
    private readonly BinomialSampler[] shares;

    public MultinomialSampler(ReadOnlySpan<double> weights)
    {
        var used = new List<int>(weights.Length);
        for (var cell = 0; cell < weights.Length; cell++)
        {
            if (weights[cell] > 0)
            {
                used.Add(cell);
            }
        }

        cells = [.. used];
        shares = new BinomialSampler[cells.Length];
        for (var i = cells.Length - 1; i >= 0; i--)
        {
            Total += weights[cells[i]];
            shares[i] = new(weights[cells[i]] / Total);
        }
    }

    /// <summary>The sum of the weights.</summary>
    public double Total { get; }

    /// <summary>Adds a whole number of fish to <paramref name="counts"/>.</summary>
    public void Add(double fish, SeededRandom random, Span<double> counts)
    {
        for (var i = 0; i < cells.Length && fish > 0; i++)
        {
            var drawn = shares[i].Draw(fish, random);
            counts[cells[i]] += drawn;
            fish -= drawn;
        }
    }
}
