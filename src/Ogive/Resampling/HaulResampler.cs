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
    private readonly HaulLottery lottery;

    public HaulResampler(Sample sample)
    {
        this.sample = sample;
        var hauls = Enumerable.Range(0, sample.Hauls.Count).ToArray();
        fish = Array.ConvertAll(hauls, haul => new MultinomialSampler(sample.Counts.AsSpan(sample.CellsOf(haul))));
        lottery = new(hauls.Length, haul => sample.Hauls[haul].Block, sample.GearOf);
    }

    /// <summary>Draws one replicate.</summary>
    /// <param name="random">The replicate's stream.</param>
    /// <param name="times">Overwritten with how often each haul was drawn.</param>
    /// <param name="counts">Overwritten with the fish, laid out as <see cref="Sample.Counts"/>.</param>
    public void Draw(SeededRandom random, Span<int> times, Span<double> counts)
    {
        lottery.Draw(random, times);
        DrawFish(random, times, counts);
    }

    /// <summary>Draws the fish of hauls that were drawn so many times.</summary>
    public void DrawFish(SeededRandom random, ReadOnlySpan<int> times, Span<double> counts)
    {
        counts.Clear();

        // Several draws from one haul add up to one larger multinomial draw.
        for (var haul = 0; haul < fish.Length; haul++)
        {
            fish[haul]
                .Add(times[haul] * Math.Max(1, Math.Round(fish[haul].Total)), random, counts[sample.CellsOf(haul)]);
        }
    }
}
