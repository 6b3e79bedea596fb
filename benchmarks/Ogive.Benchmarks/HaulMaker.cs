using Ogive.Numerics;
using Ogive.Resampling;
using Ogive.Selectivity;

namespace Ogive.Benchmarks;

/// <summary>How a gear shares the fish of a length among its compartments, in one haul.</summary>
internal delegate double[] Sharing(double length);

/// <summary>
/// Makes up hauls of any design, from fish whose lengths have an sd of 7 about a mean of 30, with an sd of 2.
/// </summary>
/// <param name="Gear">Draws the gear's behaviour in one haul.</param>
internal sealed record HaulMaker(Func<SeededRandom, Sharing> Gear)
{
    private const int ManyHauls = 20_000;

    private static readonly double[] Lengths = [.. Enumerable.Range(5, 21).Select(step => 2.0 * step)];

    public int Hauls { get; init; } = 10;

    /// <summary>The fish measured in an average haul.</summary>
    public int Fish { get; init; } = 400;

    /// <summary>The sd of the log of that number between hauls.</summary>
    public double Inequality { get; init; }

    /// <summary>Whether only 2% to 50% of each compartment is measured, differently in each haul.</summary>
    public bool IsSubsampled { get; init; }

    public static double Logistic(double length, double l50, double range) =>
        Precise.Logistic(Math.Log(9) * (length - l50) / range);

    /// <summary>
    /// The share of some seeded trials in which each of several things holds. NaN marks a trial that does not count.
    /// </summary>
    public static double[] Shares(int runs, int seed, Func<SeededRandom, double[]> trial)
    {
        var outcomes = new double[runs][];
        Replicates.Run(runs, new() { Seed = seed }, () => (run, random) => outcomes[run] = trial(random));
        return
        [
            .. outcomes[0]
                .Select(
                    (_, i) =>
                        outcomes.Select(each => each[i]).Where(double.IsFinite).DefaultIfEmpty(double.NaN).Average()
                ),
        ];
    }

    public List<Haul> Draw(SeededRandom random) =>
        [.. Enumerable.Range(1, Hauls).Select(haul => Draw($"{haul}", random))];

    /// <summary>
    /// The whole catch of very many hauls, with no counting error. A pooled curve claims to be the curve of this.
    /// </summary>
    public Haul WholeCatch()
    {
        var random = new SeededRandom(0);
        var sum = Enumerable
            .Range(0, ManyHauls)
            .Select(_ => Expect(random))
            .Aggregate((a, b) => [.. a.Zip(b, (x, y) => x + y)]);
        return new(
            "all",
            Lengths.Zip(sum.Chunk(sum.Length / Lengths.Length), (length, fish) => new CatchAtLength(length, fish))
        );
    }

    private double[] Expect(SeededRandom random)
    {
        var (mean, gear) = (30 + (2 * random.NextNormal()), Gear(random));
        double[] cells =
        [
            .. Lengths.SelectMany(length =>
                gear(length).Select(weight => weight * Math.Exp(-Math.Pow((length - mean) / 7, 2) / 2))
            ),
        ];
        var total = cells.Sum();
        return Array.ConvertAll(cells, cell => cell / total);
    }

    private Haul Draw(string name, SeededRandom random)
    {
        var expected = Expect(random);
        var (counts, compartments) = (new double[expected.Length], expected.Length / Lengths.Length);
        double[] fractions =
        [
            .. Enumerable
                .Range(0, compartments)
                .Select(_ => IsSubsampled ? 0.02 * Math.Pow(25, random.NextDouble()) : 1),
        ];
        var fish = Math.Ceiling(Fish * Math.Exp(Inequality * (random.NextNormal() - (Inequality / 2))));
        new MultinomialSampler([.. expected.Select((share, cell) => share * fractions[cell % compartments])]).Add(
            fish,
            random,
            counts
        );
        return new(
            name,
            Lengths.Zip(counts.Chunk(compartments), (length, own) => new CatchAtLength(length, own, fractions))
        );
    }
}
