using Ogive.Counts;

namespace Ogive.Resampling;

/// <summary>
/// The double bootstrap's draw for groups of fish from the same hauls or blocks, which are drawn for all at once.
/// Threads may share one.
/// </summary>
internal sealed class SharedResampler
{
    private readonly Sample[] samples;
    private readonly HaulResampler[] resamplers;
    private readonly HaulLottery lottery;
    private readonly int count;

    /// <summary>For each sample, the places of its hauls among those of all.</summary>
    private readonly int[][] places;

    public SharedResampler(Sample[] samples)
    {
        this.samples = samples;
        resamplers = Array.ConvertAll(samples, sample => new HaulResampler(sample));
        var keys = Array.ConvertAll(samples, sample =>
            sample.Hauls.Select((haul, place) => new Key(haul.Block, haul.Name, sample.GearOf(place))).ToList()
        );
        var all = keys.SelectMany(own => own).Distinct().ToList();
        var placeOf = all.Index().ToDictionary(each => each.Item, each => each.Index);
        places = Array.ConvertAll(keys, own => own.Select(key => placeOf[key]).ToArray());
        count = all.Count;

        // Groups that share only their blocks keep their own numbers of hauls in each.
        var sharesHauls = count < keys.Sum(own => own.Count);
        int GroupOf(int haul) => sharesHauls ? 0 : Array.FindIndex(places, own => own.Contains(haul));
        lottery = new(count, haul => all[haul].Block, haul => (all[haul].Gear * samples.Length) + GroupOf(haul));
    }

    /// <summary>For each sample, how often each of its hauls was drawn, and their fish.</summary>
    public IEnumerable<(int[] Times, double[] Counts)> Draw(SeededRandom random)
    {
        var drawn = new int[count];
        lottery.Draw(random, drawn);
        for (var i = 0; i < samples.Length; i++)
        {
            var (times, counts) = (
                Array.ConvertAll(places[i], haul => drawn[haul]),
                new double[samples[i].Counts.Length]
            );
            resamplers[i].DrawFish(random, times, counts);
            yield return (times, counts);
        }
    }

    private sealed record Key(string? Block, string Name, int Gear);
}
