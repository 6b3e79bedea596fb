using Ogive.Numerics;
using Ogive.Resampling;
using Ogive.Selectivity;
using Ogive.Simulation;

namespace Ogive.Benchmarks;

/// <summary>A gear of two steps whose truth is known, and one way to fish and fit it.</summary>
/// <param name="Name">What to call it.</param>
/// <param name="Curve">How its steps combine.</param>
/// <param name="Compartments">3 for a grid with two covers, else 2.</param>
/// <param name="Split">The split of a paired trial.</param>
internal sealed record SequenceTruth(string Name, TwoStepCurve Curve, int Compartments, double? Split = null)
{
    public const double MinSize = 35;
    private const double Share = 0.7;

    public static SequenceTruth[] All =>
        [
            new("grid, escape", TwoStepCurve.Escape, 3),
            new("grid, pass", TwoStepCurve.Pass, 3),
            new("covered, sequential", TwoStepCurve.Escape, 2),
            new("covered, dual", TwoStepCurve.Dual, 2),
            new("paired, sequential", TwoStepCurve.Escape, 2, 0.5),
            new("paired, dual", TwoStepCurve.Dual, 2, 0.5),
            new("paired, pass", TwoStepCurve.Pass, 2, 0.5),
        ];

    public static TrawlTrial Trial(int hauls, int fish, double sd) =>
        new()
        {
            Hauls = hauls,
            Fish = fish,
            L50Sd = sd,
            MeanLength = 38,
            LengthSd = 10,
        };

    public SelectionFit Fit(TrawlTrial trial, SeededRandom random, UncertaintyOptions uncertainty)
    {
        var hauls = trial.Draw(random, (length, haul) => Weigh(length - haul.Shift));
        var options = new SelectionOptions { Uncertainty = uncertainty };
        var split = Curve == TwoStepCurve.Pass && Split is { } known ? Selectivity.Split.Fixed(known) : null;
        return Compartments == 3 ? TowedGear.Grid(hauls, null, options)
            : Split is null ? TowedGear.CoveredTwoStep(hauls, Curve, options)
            : TowedGear.PairedTwoStep(hauls, Curve, split, options);
    }

    /// <summary>The figures of the curve of the whole catch, which is the mean of the hauls' curves.</summary>
    public Dictionary<string, double> Figures(TrawlTrial trial)
    {
        static double Density(double z) => Math.Exp(-z * z / 2);
        double[] places = [.. Enumerable.Range(-16, 33).Select(i => i / 4.0)];
        double Mean(double length) =>
            places.Sum(z => Density(z) * Kept(length - (z * trial.L50Sd))) / places.Sum(Density);
        double At(double share) => Roots.Between(length => Mean(length) - share, 0, 100);
        double KeptOf(IEnumerable<int> lengths) =>
            100
            * lengths.Sum(length => Density((length - trial.MeanLength) / trial.LengthSd) * Mean(length))
            / lengths.Sum(length => Density((length - trial.MeanLength) / trial.LengthSd));
        var top = Roots.Between(length => Mean(length + 1e-3) - Mean(length - 1e-3), 25, 50);
        Dictionary<string, double> figures =
            Curve == TwoStepCurve.Pass
                ? new() { ["peak_length"] = top, ["peak"] = Mean(top) }
                : new() { ["L50"] = At(0.5), ["SR"] = At(0.75) - At(0.25) };
        figures["kept_below"] = KeptOf(Enumerable.Range(1, (int)MinSize - 1));
        figures["kept_above"] = KeptOf(Enumerable.Range((int)MinSize, 45));
        return figures;
    }

    private static double Step(double length, double l50, double range) =>
        1 / (1 + Math.Exp(-Math.Log(9) * (length - l50) / range));

    private static double Upper(double length) => Step(length, 45, 5);

    private static double Lower(double length) => Step(length, 28, 6);

    private double Onward(double length) =>
        Curve == TwoStepCurve.Pass ? Share * (1 - Upper(length)) : 1 - (Share * (1 - Upper(length)));

    private double Kept(double length) =>
        Curve == TwoStepCurve.Dual
            ? (Share * Upper(length)) + ((1 - Share) * Lower(length))
            : Onward(length) * Lower(length);

    private double[] Weigh(double length) =>
        Compartments == 3
            ? [1 - Onward(length), Onward(length) - Kept(length), Kept(length)]
            : SimulatedGear.InTwo(Kept(length), Split);
}
