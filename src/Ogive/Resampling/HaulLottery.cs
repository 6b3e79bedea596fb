namespace Ogive.Resampling;

/// <summary>Draws blocks, then hauls within each stratum of a block, with replacement.</summary>
/// <param name="count">The number of hauls.</param>
/// <param name="blockOf">A haul's block.</param>
/// <param name="stratumOf">What a haul shares with those that can stand in for it.</param>
internal sealed class HaulLottery(int count, Func<int, string?> blockOf, Func<int, int> stratumOf)
{
    private readonly int[][][] blocks =
    [
        .. Enumerable
            .Range(0, count)
            .GroupBy(blockOf)
            .Select(block => block.GroupBy(stratumOf).Select(stratum => stratum.ToArray()).ToArray()),
    ];

    /// <summary>Overwrites <paramref name="times"/> with how often each haul was drawn.</summary>
    public void Draw(SeededRandom random, Span<int> times)
    {
        times.Clear();
        for (var drawn = 0; drawn < blocks.Length; drawn++)
        {
            foreach (var hauls in blocks[random.Next(blocks.Length)])
            {
                for (var i = 0; i < hauls.Length; i++)
                {
                    times[hauls[random.Next(hauls.Length)]]++;
                }
            }
        }
    }
}
