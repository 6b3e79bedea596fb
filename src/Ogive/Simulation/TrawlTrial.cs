using System.Globalization;
using Ogive.Numerics;
using Ogive.Resampling;
using Ogive.Selectivity;

namespace Ogive.Simulation;

/// <summary>Makes up trawl trials with a known logistic curve, which varies from haul to haul.</summary>
internal sealed record TrawlTrial
{
    public int Hauls { get; init; } = 10;

    /// <summary>The fish measured in each haul, over all its compartments.</summary>
    public int Fish { get; init; } = 400;

    public double L50 { get; init; } = 30;

    public double SR { get; init; } = 6;

    /// <summary>The standard deviation of L50 between hauls.</summary>
    public double L50Sd { get; init; } = 1.5;

    public double MeanLength { get; init; } = 30;

    public double LengthSd { get; init; } = 7;

    public double ClassWidth { get; init; } = 1;

    /// <summary>The share entering the test gear of a paired trial; null for a covered one.</summary>
    public double? Split { get; init; }

    public List<Haul> Draw(SeededRandom random)
    {
        var first = Math.Max(1, Math.Floor((MeanLength - (4 * LengthSd)) / ClassWidth));
        var classes = (int)Math.Ceiling(8 * LengthSd / ClassWidth) + 1;
        var hauls = new List<Haul>();
        for (var haul = 1; haul <= Hauls; haul++)
        {
            var l50 = L50 + (L50Sd * random.NextNormal());
            var (weights, counts) = (new double[2 * classes], new double[2 * classes]);
            for (var i = 0; i < classes; i++)
            {
                var length = (first + i) * ClassWidth;
                var present = Math.Exp(Precise.LogNormalDensity((length - MeanLength) / LengthSd));
                var kept = Precise.Logistic(Math.Log(9) * (length - l50) / SR);
                (weights[2 * i], weights[(2 * i) + 1]) = Split is { } p ? (present * p * kept, present * (1 - p)) : (present * kept, present * (1 - kept));
            }

            new MultinomialSampler(weights).Add(Fish, random, counts);
            hauls.Add(new(
                haul.ToString(CultureInfo.InvariantCulture),
                Enumerable.Range(0, classes).Select(i => new CatchAtLength((first + i) * ClassWidth, counts[(2 * i)..((2 * i) + 2)]))));
        }

        return hauls;
    }
}
