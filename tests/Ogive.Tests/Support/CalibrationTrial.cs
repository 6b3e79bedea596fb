using System.Globalization;
using MathNet.Numerics.Distributions;
using Ogive.Efficiency;
using Ogive.Numerics;
using Ogive.Resampling;
using Ogive.Selectivity;

namespace Ogive.Tests.Support;

/// <summary>
/// Makes up pairs of a new and an old gear, and surveys by either. The fish are a small and a large kind. Each gear
/// meets its own density, and each length class clumps.
/// </summary>
internal sealed record CalibrationTrial
{
    /// <summary>The animals on a survey's ground, which is 100 times what a tow sweeps.</summary>
    public const double Stock = 100 * (SmallFish + LargeFish);

    private const double SmallFish = 40;
    private const double LargeFish = 80;

    private static readonly double[] Lengths = [.. Enumerable.Range(0, 25).Select(i => 11.0 + (2 * i))];

    public int Pairs { get; init; } = 30;

    /// <summary>
    /// The share of the pairs that are on a nursery, with ten times the small fish and a fifth of the large.
    /// </summary>
    public double Nurseries { get; init; }

    /// <summary>The log sd with which each gear meets the small fish, apart from the large.</summary>
    public double Shoaling { get; init; }

    /// <summary>What multiplies the new gear's catch of all sizes on a nursery.</summary>
    public double OnNursery { get; init; } = 1;

    /// <summary>The new gear's expected catch at a length over the old gear's, on all grounds.</summary>
    public double TrueRatio(double length)
    {
        var nursery = Nurseries * ((10 * Small(length)) + (Large(length) / 5));
        var elsewhere = (1 - Nurseries) * (Small(length) + Large(length));
        return Ratio(length) * ((OnNursery * nursery) + elsewhere) / (nursery + elsewhere);
    }

    public List<Haul> DrawPairs(SeededRandom random) =>
        [
            .. Enumerable
                .Range(1, Pairs)
                .Select(pair =>
                {
                    var (isNursery, density) = (random.NextDouble() < Nurseries, Factor(0.6, random));
                    var (small, large) = isNursery ? (10 * density, density / 5) : (density, density);
                    var test = Catch(small, large, _ => isNursery ? OnNursery : 1, random);
                    var control = Catch(small, large, length => 1 / Ratio(length), random);
                    return new Haul(
                        pair.ToString(CultureInfo.InvariantCulture),
                        Lengths.Select((length, i) => new CatchAtLength(length, [test[i], control[i]]))
                    );
                }),
        ];

    /// <summary>The pairs of a seed, as a file has them.</summary>
    public string Table(int seed) =>
        "haul,length,test,control\n"
        + string.Concat(
            from pair in DrawPairs(new(seed))
            from c in pair.Classes
            select FormattableString.Invariant($"{pair.Name},{c.Length},{c.Counts[0]},{c.Counts[1]}\n")
        );

    /// <summary>A survey in which the new gear would take all that is in its path.</summary>
    public Stratum DrawSurvey(int tows, bool isOld, SeededRandom random) =>
        new(
            "all",
            100,
            [
                .. Enumerable
                    .Range(0, tows)
                    .Select(_ =>
                    {
                        var density = Factor(0.6, random);
                        var counts = Catch(density, density, length => isOld ? 1 / Ratio(length) : 1, random);
                        return new SurveyTow(
                            1,
                            [.. Lengths.Zip(counts, (length, count) => new SizeCount(length, count))]
                        )
                        {
                            IsOldGear = isOld,
                        };
                    }),
            ]
        );

    private static double Ratio(double length) => 1.2 * (1 + Precise.Logistic((22 - length) / 3));

    private static double Small(double length) => SmallFish * Share(length, 19, 4);

    private static double Large(double length) => LargeFish * Share(length, 37, 8);

    private static double Share(double length, double mean, double sd) =>
        Normal.PDF(mean, sd, length) / Lengths.Sum(each => Normal.PDF(mean, sd, each));

    /// <summary>Log-normal, with a mean of 1.</summary>
    private static double Factor(double sd, SeededRandom random) =>
        Math.Exp((sd * random.NextNormal()) - (sd * sd / 2));

    private double[] Catch(double small, double large, Func<double, double> power, SeededRandom random)
    {
        var (own, shoal) = (Factor(0.25, random), Factor(Shoaling, random));
        return Array.ConvertAll(Lengths, length =>
            (double)
                Poisson.Sample(
                    random,
                    own
                        * power(length)
                        * Gamma.Sample(random, 15, 15)
                        * ((small * shoal * Small(length)) + (large * Large(length)))
                )
        );
    }
}
