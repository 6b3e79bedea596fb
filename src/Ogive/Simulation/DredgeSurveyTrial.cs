using System.Globalization;
using MathNet.Numerics.Distributions;
using Ogive.Efficiency;
using Ogive.Numerics;
using Ogive.Resampling;
using Ogive.Selectivity;

namespace Ogive.Simulation;

/// <summary>
/// Makes up dives and a stratified survey of a known stock, fished with the curve of Fifas and Berthou (1999).
/// </summary>
internal sealed record DredgeSurveyTrial
{
    /// <summary>The areas of the strata in m², and their animals a m².</summary>
    private static readonly (double Area, double Density)[] Grounds =
    [
        (40e6, 0.3),
        (90e6, 0.1),
        (150e6, 0.04),
        (60e6, 0.15),
    ];

    private static readonly double[] Lengths = [.. Enumerable.Range(0, 18).Select(i => 32.5 + (5 * i))];

    /// <summary>The share of the stock in each class: young animals, and a broad group of older ones.</summary>
    private static readonly double[] Shares = Normalise(
        Array.ConvertAll(Lengths, length =>
            Math.Exp(Precise.LogNormalDensity((length - 50) / 10))
            + Math.Exp(Precise.LogNormalDensity((length - 88) / 15))
        )
    );

    public int Dives { get; init; } = 10;

    /// <summary>The animals in the track of each dive.</summary>
    public int Animals { get; init; } = 150;

    public int TowsInStratum { get; init; } = 15;

    /// <summary>The coefficient of variation of the density between tows.</summary>
    public double Patchiness { get; init; } = 0.7;

    /// <summary>The true stock at or above a size, each animal counting for its weight.</summary>
    public static double Stock(double from, Func<double, double> weight) =>
        Grounds.Sum(ground => ground.Area * ground.Density)
        * Lengths.Select((length, i) => length >= from ? Shares[i] * weight(length) : 0).Sum();

    public List<Haul> DrawDives(SeededRandom random) =>
        [
            .. Enumerable
                .Range(1, Dives)
                .Select(dive =>
                {
                    var curve = DrawCurve(random);
                    var counts = new double[2 * Lengths.Length];
                    double[] weights =
                    [
                        .. Lengths.SelectMany(
                            (length, i) => (double[])[Shares[i] * curve.At(length), Shares[i] * (1 - curve.At(length))]
                        ),
                    ];
                    new MultinomialSampler(weights).Add(Animals, random, counts);
                    return new Haul(
                        dive.ToString(CultureInfo.InvariantCulture),
                        Lengths.Select((length, i) => new CatchAtLength(length, counts[(2 * i)..((2 * i) + 2)]))
                    );
                }),
        ];

    public List<Stratum> DrawSurvey(SeededRandom random) =>
        [
            .. Grounds.Select(
                (ground, place) =>
                    new Stratum(
                        ((char)('A' + place)).ToString(),
                        ground.Area,
                        [.. Enumerable.Range(0, TowsInStratum).Select(_ => DrawTow(ground.Density, random))]
                    )
            ),
        ];

    private static double[] Normalise(double[] parts) => Array.ConvertAll(parts, part => part / parts.Sum());

    /// <summary>The bottom and the weather change emax from one drag to the next, about a mean of 0.646.</summary>
    private static DredgeCurve DrawCurve(SeededRandom random) =>
        new([Math.Clamp(0.646 + (0.07 * random.NextNormal()), 0.3, 0.992), 0.088, 58.62], null);

    private SurveyTow DrawTow(double density, SeededRandom random)
    {
        var (curve, area, shape) = (
            DrawCurve(random),
            Math.Round(350 + (100 * random.NextDouble())),
            1 / (Patchiness * Patchiness)
        );
        var present = area * density * Gamma.Sample(random, shape, shape);
        return new(
            area,
            [
                .. Lengths.Select(
                    (length, i) =>
                        new SizeCount(
                            length,
                            Poisson.Sample(random, Math.Max(present * Shares[i] * curve.At(length), 1e-12))
                        )
                ),
            ]
        );
    }
}
