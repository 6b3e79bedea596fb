using Ogive.Resampling;
using Ogive.Selectivity;
using Ogive.Simulation;

namespace Ogive.Tests.Support;

/// <summary>Small made-up trials, and ways to change them.</summary>
internal static class Trials
{
    public static SelectionOptions ModelBased => new() { Uncertainty = new() { Bootstrap = 0 } };

    /// <summary>One haul, with classes of width 1 from a length of 20.</summary>
    public static Haul[] OneHaul(double[] first, double[] second) =>
        [new("1", first.Select((count, i) => new CatchAtLength(20 + i, [count, second[i]])))];

    public static List<Haul> Simulated(int seed, int hauls = 6, double? split = null) =>
        new TrawlTrial
        {
            Hauls = hauls,
            Split = split,
            ClassWidth = 2,
        }.Draw(new SeededRandom(seed));

    public static List<Haul> Change(
        this IEnumerable<Haul> hauls,
        Func<IEnumerable<CatchAtLength>, IEnumerable<CatchAtLength>> change
    ) => [.. hauls.Select(haul => new Haul(haul.Name, change(haul.Classes)) { Block = haul.Block })];

    /// <summary>A few hauls of a few classes, with hardly any fish and every sort of pattern.</summary>
    public static List<Haul> Sparse(SeededRandom random, int compartments = 2)
    {
        var (classes, most, slope) = (
            1 + random.Next(9),
            Math.Pow(10, (3 * random.NextDouble()) - 0.3),
            3 * random.NextNormal()
        );
        return
        [
            .. Enumerable
                .Range(0, 1 + (random.Next(3) * random.Next(4)))
                .Select(haul =>
                {
                    var fractions = Enumerable
                        .Range(0, compartments)
                        .Select(_ => random.Next(3) == 0 ? Math.Pow(10, -2 * random.NextDouble()) : 1)
                        .ToArray();
                    return new Haul(
                        $"{haul}",
                        Enumerable
                            .Range(0, classes)
                            .Select(i => new CatchAtLength(
                                10 + (3 * i),
                                [
                                    .. fractions.Select(
                                        (_, j) =>
                                            Math.Floor(
                                                most
                                                    * random.NextDouble()
                                                    / (1 + Math.Exp((j == 0 ? -slope : slope) * (i - (classes / 2.0))))
                                            )
                                    ),
                                ],
                                fractions
                            ))
                    );
                }),
        ];
    }

    /// <summary>The hauls as a table with these headers for the counts.</summary>
    public static string Csv(this IEnumerable<Haul> hauls, string headers) =>
        $"haul,length,{headers}\n"
        + string.Concat(
            hauls.SelectMany(haul => haul.Classes.Select(c => $"{haul.Name},{c.Length},{string.Join(',', c.Counts)}\n"))
        );

    public static string[] Codes(this Fit fit) => [.. fit.Warnings.Select(warning => warning.Code)];
}
