using System.Globalization;
using System.Runtime.CompilerServices;
using Ogive.Curves;
using Ogive.Numerics;
using Ogive.Resampling;
using Ogive.Selectivity;

namespace Ogive.Simulation;

/// <summary>
/// How one haul departs from the mean curve: what is added to its L50, and what its selection range is multiplied by.
/// </summary>
internal readonly record struct HaulEffect(double Shift, double Stretch);

/// <summary>
/// A trawl trial whose truth is known: a logistic curve that varies from haul to haul, and fish of normally distributed
/// lengths.
/// </summary>
public sealed record TrawlTrial
{
    internal const int MostClasses = 500;

    /// <summary>The number of hauls.</summary>
    public int Hauls
    {
        get;
        init => field = (int)Positive(value);
    } = 10;

    /// <summary>The fish measured in each haul, over all its compartments.</summary>
    public int Fish
    {
        get;
        init => field = (int)Positive(value);
    } = 400;

    /// <summary>The mean of the hauls' L50.</summary>
    public double L50
    {
        get;
        init => field = Positive(value);
    } = 30;

    /// <summary>The selection range.</summary>
    public double SR
    {
        get;
        init => field = Positive(value);
    } = 6;

    /// <summary>The standard deviation of L50 between hauls.</summary>
    public double L50Sd
    {
        get;
        init => field = value == 0 ? 0 : Positive(value);
    } = 1.5;

    /// <summary>The standard deviation of the selection range between hauls, which is lognormal.</summary>
    public double SRSd
    {
        get;
        init => field = value == 0 ? 0 : Positive(value);
    }

    /// <summary>The mean length of the fish that meet the gear.</summary>
    public double MeanLength
    {
        get;
        init => field = Positive(value);
    } = 30;

    /// <summary>The standard deviation of their lengths.</summary>
    public double LengthSd
    {
        get;
        init => field = Positive(value);
    } = 7;

    /// <summary>The width of a length class.</summary>
    public double ClassWidth
    {
        get;
        init => field = Positive(value);
    } = 1;

    /// <summary>The share entering the test gear of a paired trial; <see langword="null"/> for a covered one.</summary>
    public double? Split
    {
        get;
        init =>
            field = value is null or (> 0 and < 1)
                ? value
                : throw new ArgumentOutOfRangeException(nameof(Split), value, "A split is above 0 and below 1.");
    }

    internal Curve Curve { get; init; } = Curve.Logistic;

    /// <summary>The share of each compartment that is measured; all of each by default.</summary>
    internal double[]? Fractions { get; init; }

    /// <summary>The classes that cover four standard deviations each side of the mean length.</summary>
    internal double Classes => Math.Ceiling(8 * LengthSd / ClassWidth) + 1;

    /// <summary>Makes up the trial's catches.</summary>
    /// <param name="seed">Fixes the random draws.</param>
    /// <returns>Hauls for <see cref="TowedGear"/>.</returns>
    /// <exception cref="InvalidOperationException">The lengths span more than 500 classes.</exception>
    public IReadOnlyList<Haul> Simulate(int seed = 1) => Draw(new SeededRandom(seed));

    internal double Kept(double length, HaulEffect haul)
    {
        var (low, middle, high) = (Curve.ScoreAt(0.25, 0), Curve.ScoreAt(0.5, 0), Curve.ScoreAt(0.75, 0));
        var score = middle + ((high - low) * (length - (L50 + haul.Shift)) / (SR * haul.Stretch));
        return Curve == Curve.Logistic
            ? Precise.Logistic(score)
            : Math.Exp(Curve.At(Dual.Variable(score, 0), Dual.Variable(0, 2)).LogKept.Value);
    }

    internal double[] Weigh(double length, HaulEffect haul) => SimulatedGear.InTwo(Kept(length, haul), Split);

    internal List<Haul> Draw(SeededRandom random) => Draw(random, Weigh);

    /// <summary>Draws hauls of any design, given how it shares the fish of a length among its compartments.</summary>
    internal List<Haul> Draw(SeededRandom random, Func<double, HaulEffect, double[]> weigh)
    {
        var first = Math.Max(1, Math.Floor((MeanLength - (4 * LengthSd)) / ClassWidth));
        double[] lengths =
            Classes <= MostClasses
                ? [.. Enumerable.Range(0, (int)Classes).Select(i => Math.Round((first + i) * ClassWidth, 10))]
                : throw new InvalidOperationException(
                    "The length classes are too narrow for the spread of the lengths."
                );
        var present = Array.ConvertAll(lengths, length =>
            Math.Exp(Precise.LogNormalDensity((length - MeanLength) / LengthSd))
        );
        var hauls = new List<Haul>();
        for (var haul = 1; haul <= Hauls; haul++)
        {
            var effect = DrawEffect(random);
            var shares = Array.ConvertAll(lengths, length => weigh(length, effect));
            var fish = new double[shares[0].Length];
            var (weights, counts) = (
                new double[lengths.Length * fish.Length],
                new double[lengths.Length * fish.Length]
            );
            for (var cell = 0; cell < weights.Length; cell++)
            {
                var (i, j) = Math.DivRem(cell, fish.Length);
                weights[cell] = present[i] * shares[i][j] * (Fractions?[j] ?? 1);
            }

            new MultinomialSampler(weights).Add(Fish, random, counts);
            var classes = new CatchAtLength[lengths.Length];
            for (var i = 0; i < classes.Length; i++)
            {
                counts.AsSpan(i * fish.Length, fish.Length).CopyTo(fish);
                classes[i] = new(lengths[i], fish, Fractions);
            }

            hauls.Add(new(haul.ToString(CultureInfo.InvariantCulture), classes));
        }

        return hauls;
    }

    private static double Positive(double value, [CallerMemberName] string property = "") =>
        value is > 0 and < double.PositiveInfinity
            ? value
            : throw new ArgumentOutOfRangeException(property, value, "Give a finite number above 0.");

    private HaulEffect DrawEffect(SeededRandom random)
    {
        var (shift, variance) = (L50Sd * random.NextNormal(), Precise.Log1P(SRSd * SRSd / (SR * SR)));
        return new(shift, SRSd > 0 ? Math.Exp((Math.Sqrt(variance) * random.NextNormal()) - (variance / 2)) : 1);
    }
}
