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

    /// <summary>Hauls that vary do so in the L50 and range of both steps, in the contact and in the split.</summary>
    public static TrawlTrial Trial(int hauls, int fish, bool vary) =>
        new()
        {
            Hauls = hauls,
            Fish = fish,
            L50Sd = vary ? 1.5 : 0,
            MeanLength = 38,
            LengthSd = 10,
            ClassWidth = 2,
        };

    public SelectionFit Fit(TrawlTrial trial, SeededRandom random, UncertaintyOptions uncertainty)
    {
        var hauls = Enumerable
            .Range(1, trial.Hauls)
            .Select(number =>
            {
                var luck = Luck.Draw(trial, random);
                return new Haul(
                    $"{number}",
                    (trial with { Hauls = 1 }).Draw(random, (length, _) => Weigh(length, luck))[0].Classes
                );
            })
            .ToList();
        var options = new SelectionOptions { Uncertainty = uncertainty };
        var split = Curve == TwoStepCurve.Pass && Split is { } known ? Selectivity.Split.Fixed(known) : null;
        return Compartments == 3 ? TowedGear.Grid(hauls, null, options)
            : Split is null ? TowedGear.CoveredTwoStep(hauls, Curve, options)
            : TowedGear.PairedTwoStep(hauls, Curve, split, options);
    }

    /// <summary>The figures of the curve of the whole catch, which is the mean of many hauls' curves.</summary>
    public Dictionary<string, double> Figures(TrawlTrial trial)
    {
        var random = new SeededRandom(7);
        var hauls = Enumerable.Range(0, trial.L50Sd > 0 ? 20_000 : 1).Select(_ => Luck.Draw(trial, random)).ToList();
        double Mean(double length) => hauls.Average(luck => Kept(length, luck));
        double At(double share) => Roots.Between(length => Mean(length) - share, 0, 100);
        double Present(double length) => Math.Exp(-Math.Pow((length - trial.MeanLength) / trial.LengthSd, 2) / 2);
        double KeptOf(IEnumerable<double> lengths) =>
            100 * lengths.Sum(length => Present(length) * Mean(length)) / lengths.Sum(Present);
        var top = Roots.Between(length => Mean(length + 1e-3) - Mean(length - 1e-3), 25, 50);
        Dictionary<string, double> figures =
            Curve == TwoStepCurve.Pass
                ? new() { ["peak_length"] = top, ["peak"] = Mean(top) }
                : new() { ["L50"] = At(0.5), ["SR"] = At(0.75) - At(0.25) };
        var classes = Enumerable.Range(1, 41).Select(i => i * trial.ClassWidth).ToLookup(length => length < MinSize);
        (figures["kept_below"], figures["kept_above"]) = (KeptOf(classes[true]), KeptOf(classes[false]));
        return figures;
    }

    private double Onward(double length, Luck luck) =>
        luck.Share * (1 - luck.Step(length, 45, 5)) is var through && Curve == TwoStepCurve.Pass
            ? through
            : 1 - through;

    private double Kept(double length, Luck luck) =>
        Curve == TwoStepCurve.Dual
            ? (luck.Share * luck.Step(length, 45, 5)) + ((1 - luck.Share) * luck.Step(length, 28, 6))
            : Onward(length, luck) * luck.Step(length, 28, 6);

    private double[] Weigh(double length, Luck luck)
    {
        var (onward, kept) = (Onward(length, luck), Kept(length, luck));
        return Compartments == 3
            ? [1 - onward, onward - kept, kept]
            : SimulatedGear.InTwo(kept, Split is { } split ? Precise.Logistic(Precise.Logit(split) + luck.Lean) : null);
    }

    /// <summary>How one haul differs from the rest.</summary>
    private sealed record Luck(double Shift, double Stretch, double Share, double Lean)
    {
        public static Luck Draw(TrawlTrial trial, SeededRandom random)
        {
            double Normal(double sd) => trial.L50Sd > 0 ? sd * random.NextNormal() : 0;
            return new(
                Normal(trial.L50Sd),
                Math.Exp(Normal(0.15)),
                Precise.Logistic(Precise.Logit(0.7) + Normal(0.3)),
                Normal(0.2)
            );
        }

        public double Step(double length, double l50, double range) =>
            1 / (1 + Math.Pow(9, (l50 + Shift - length) / (range * Stretch)));
    }
}
