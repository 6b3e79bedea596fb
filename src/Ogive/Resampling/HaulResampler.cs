using Ogive.Counts;

namespace Ogive.Resampling;

/// <summary>
/// The double bootstrap's draw: blocks if there are any, then hauls (within each gear when unpaired), then the measured
/// fish within each drawn haul. Threads may share one.
/// </summary>
internal sealed class HaulResampler
{
    private readonly Sample sample;
    private readonly MultinomialSampler[] fish;

    /// <summary>By block, then by gear: the hauls that can stand in for one another.</summary>
    private readonly int[][][] blocks;

    public HaulResampler(Sample sample)
    {
        this.sample = sample;
        var hauls = Enumerable.Range(0, sample.Hauls.Count).ToArray();
        fish = Array.ConvertAll(hauls, haul => new MultinomialSampler(sample.Counts.AsSpan(sample.CellsOf(haul))));
        blocks =
        [
            .. hauls
                .GroupBy(haul => sample.Hauls[haul].Block)
                .Select(block => block.GroupBy(sample.GearOf).Select(gear => gear.ToArray()).ToArray()),
        ];
    }

    /// <summary>Draws one replicate.</summary>
    /// <param name="random">The replicate's stream.</param>
    /// <param name="times">Overwritten with how often each haul was drawn.</param>
    /// <param name="counts">Overwritten with the fish, laid out as <see cref="Sample.Counts"/>.</param>
    public void Draw(SeededRandom random, Span<int> times, Span<double> counts)
    {
        times.Clear();
        counts.Clear();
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

        // Several draws from one haul add up to one larger multinomial draw.
        for (var haul = 0; haul < fish.Length; haul++)
        {
            fish[haul]
                .Add(times[haul] * Math.Max(1, Math.Round(fish[haul].Total)), random, counts[sample.CellsOf(haul)]);
        }
    }
}
