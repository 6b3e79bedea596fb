using Ogive.Fitting;
using Ogive.Numerics;
using Ogive.Wording;

namespace Ogive.Impact;

/// <summary>What a change of gear is worth, from paired hauls (chapter 5 of the 1995 manual).</summary>
public static class GearValue
{
    /// <summary>Values both gears' catches, and gives their difference a paired t interval.</summary>
    /// <param name="catches">The catches by haul and grade. A grade that a haul lacks counts as none caught.</param>
    /// <param name="options">Costs, durations and the confidence level.</param>
    /// <returns>Estimates such as <c>test_value</c>, <c>control_value</c> and <c>difference_per_haul</c>, which is test
    /// less control.</returns>
    public static Fit Compare(IEnumerable<GradedCatch> catches, ValueOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(catches);
        var (hauls, chosen, findings) = (ByHaul(catches), options ?? new(), new Findings());
        findings.Add(FitTerms.Hauls, hauls.Count);
        if (findings.Warn(Inspect(hauls)).Failed)
        {
            return new("paired t", findings);
        }

        var (test, control) = (
            Sums(hauls, each => each.Price * each.Test),
            Sums(hauls, each => each.Price * each.Control)
        );
        var gains = Sums(hauls, each => each.Price * (each.Test - each.Control));
        var gain = Mean(gains, chosen.Level);
        findings.Add(ImpactTerms.Value.Of(FitTerms.Test), new Estimate(test.Sum()));
        findings.Add(ImpactTerms.Value.Of(FitTerms.Control), new Estimate(control.Sum()));
        findings.Add(ImpactTerms.DifferencePerHaul, gain);

        // No gear can lose more than the whole of the control's value.
        var relative = Ratio(gains, control, chosen.Level);
        findings.Add(
            ImpactTerms.RelativeDifference,
            new Estimate(
                relative.Value,
                relative.StandardError,
                relative.Lower < -1 ? -1 : relative.Lower,
                relative.Upper
            )
        );
        if (chosen.Minutes is { } minutes)
        {
            findings.Add(
                ImpactTerms.DifferencePerHour,
                Ratio(gains, [.. hauls.Select(haul => minutes[haul.Key] / 60)], chosen.Level)
            );
        }

        AddCosts(gains, chosen, findings);
        AddDiscards(hauls, chosen.Level, findings);
        findings.Add(FitTerms.Df, hauls.Count - 1);
        findings.Add(
            FitTerms.PValue,
            gain is { Value: { } mean, StandardError: { } error and > 0 }
                ? 2 * MathNet.Numerics.Distributions.StudentT.CDF(0, 1, hauls.Count - 1, -Math.Abs(mean / error))
                : double.NaN
        );
        return new("paired t", findings.Warn(hauls.Count > 1 && gain.Lower is null ? [ImpactWarnings.NoSpread] : []));
    }

    internal static List<IGrouping<string, GradedCatch>> ByHaul(IEnumerable<GradedCatch> catches) =>
        [.. catches.GroupBy(each => each.Haul).OrderBy(haul => haul.Key, NaturalOrder.Instance)];

    internal static double[] Sums(List<IGrouping<string, GradedCatch>> hauls, Func<GradedCatch, double> amount) =>
        [.. hauls.Select(haul => haul.Sum(amount))];

    internal static Estimate Mean(double[] values, double level) =>
        Ratio(values, Array.ConvertAll(values, _ => 1.0), level);

    /// <summary>
    /// One total over another, with a t interval from the hauls' residuals. Hauls that do not differ at all give none.
    /// </summary>
    private static Estimate Ratio(double[] tops, double[] bottoms, double level)
    {
        var (count, ratio) = (tops.Length, tops.Sum() / bottoms.Sum());
        var squares = tops.Zip(bottoms, (top, bottom) => Math.Pow(top - (ratio * bottom), 2)).Sum();
        var error =
            count > 1 && squares > 1e-24 * tops.Sum(top => top * top)
                ? Math.Sqrt(squares * count / (count - 1)) / bottoms.Sum()
                : double.NaN;
        var reach = Tails.T(level, count - 1) * error;
        return new(ratio, error, ratio - reach, ratio + reach);
    }

    private static List<FitWarning> Inspect(List<IGrouping<string, GradedCatch>> hauls)
    {
        var fishing = hauls.FindAll(haul => haul.Any(each => each.Test + each.Control > 0));
        string[] oneSided =
        [
            .. fishing
                .Where(haul => haul.All(each => each.Test == 0) || haul.All(each => each.Control == 0))
                .Select(haul => haul.Key),
        ];
        return oneSided.Length == fishing.Count
            ? [fishing.Count == 0 ? FitWarnings.NoFish : ImpactWarnings.NoPairs]
            :
            [
                .. oneSided.Length > 0 ? [ImpactWarnings.OneSided(oneSided)] : Array.Empty<FitWarning>(),
                .. hauls.Count < FittedModel.FewestToBootstrap
                    ? [hauls.Count == 1 ? ImpactWarnings.OneHaul : ImpactWarnings.FewHauls(hauls.Count)]
                    : Array.Empty<FitWarning>(),
            ];
    }

    private static void AddCosts(double[] gains, ValueOptions options, Findings findings)
    {
        if (!options.HasCosts)
        {
            return;
        }

        var wear = options.GearCost / options.GearLife ?? 0;
        findings.Add(
            wear == 0 && options.GearCost > 0 ? ImpactTerms.NetBeforePurchase : ImpactTerms.Net,
            Mean(Array.ConvertAll(gains, gain => gain - options.HaulCost - wear), options.Level)
        );
        if (options.GearCost > 0)
        {
            // A limit at which the gear gains nothing is never reached, and so is left undefined.
            var running = Mean(Array.ConvertAll(gains, gain => gain - options.HaulCost), options.Level);
            findings.Add(
                ImpactTerms.Payback,
                new Estimate(Payback(running.Value), null, Payback(running.Upper), Payback(running.Lower))
            );
        }

        double? Payback(double? gain) => gain > 0 ? Math.Ceiling(options.GearCost / gain.Value) : null;
    }

    private static void AddDiscards(List<IGrouping<string, GradedCatch>> hauls, double level, Findings findings)
    {
        if (hauls.Exists(haul => haul.Any(each => each.Price == 0)))
        {
            findings.Add(
                ImpactTerms.Discards.Of(FitTerms.Test),
                new Estimate(Sums(hauls, each => each.Price == 0 ? each.Test : 0).Sum())
            );
            findings.Add(
                ImpactTerms.Discards.Of(FitTerms.Control),
                new Estimate(Sums(hauls, each => each.Price == 0 ? each.Control : 0).Sum())
            );
            findings.Add(
                ImpactTerms.DiscardDifference,
                Mean(Sums(hauls, each => each.Price == 0 ? each.Test - each.Control : 0), level)
            );
        }
    }
}
