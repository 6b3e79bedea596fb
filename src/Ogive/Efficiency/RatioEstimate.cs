using Ogive.Fitting;
using Ogive.Inference;
using Ogive.Numerics;

namespace Ogive.Efficiency;

/// <summary>The animals of one age or size group in one dive.</summary>
internal sealed record DiveCount(string Dive, string Group, double Caught, double Missed)
{
    /// <summary>The animals that were counted, which are fewer where the two numbers have been raised.</summary>
    public double Measured { get; init; } = Caught + Missed;
}

/// <summary>Efficiency as all that was caught over all that was there, with dives as the sampling units.</summary>
/// <param name="Group">The age or size group; null for all together.</param>
/// <param name="Dives">The dives that met such animals.</param>
/// <param name="Caught">The animals caught.</param>
/// <param name="Missed">Those left.</param>
/// <param name="Efficiency">The ratio, the root of its first-order variance, and an interval from the jackknife's
/// error.</param>
/// <param name="Bias">The first-order bias of the ratio.</param>
/// <param name="Jackknife">The ratio less the jackknife's estimate of its bias, with the jackknife's error.</param>
internal sealed record RatioEstimate(
    string? Group,
    int Dives,
    double Caught,
    double Missed,
    Estimate Efficiency,
    double Bias,
    Estimate Jackknife
)
{
    /// <summary>The estimate of each group, in the order in which they come, and then of all together.</summary>
    public static List<RatioEstimate> ByGroup(IReadOnlyList<DiveCount> counts, double level, Findings findings)
    {
        var present = counts.Where(count => count.Caught + count.Missed > 0).ToList();
        if (present.Count == 0)
        {
            findings.Warn(FitWarnings.NoFish);
            return [];
        }

        var whole = Of(null, present, level);
        List<RatioEstimate> groups =
        [
            .. present
                .Where(count => count.Group.Length > 0)
                .GroupBy(count => count.Group)
                .Select(group => Of(group.Key, group, level)),
        ];
        findings.Add(FitTerms.Hauls, whole.Dives);
        findings.Add(FitTerms.Fish, present.Sum(count => count.Measured));
        findings.Add(DredgeTerms.OverallEfficiency, whole.Efficiency);
        groups.ForEach(group => findings.Add(DredgeTerms.EfficiencyOf(group.Group!), group.Efficiency));
        FitWarning?[] doubts =
        [
            whole.Caught == 0 ? DredgeWarnings.NothingCaught
            : whole.Missed == 0 ? DredgeWarnings.NothingMissed
            : null,
            whole.Dives == 1 ? DredgeWarnings.OneDive
            : whole.Dives < FittedModel.FewestToBootstrap ? DredgeWarnings.FewDives(whole.Dives)
            : null,
            whole.Dives > 1 && groups.FindAll(group => group.Efficiency.Lower is null) is { Count: > 0 } bare
                ? DredgeWarnings.NoSpread([.. bare.Select(group => group.Group!)])
                : null,
        ];
        findings.Warn(doubts.OfType<FitWarning>());
        return [.. groups, whole];
    }

    private static RatioEstimate Of(string? group, IEnumerable<DiveCount> counts, double level)
    {
        var dives = counts
            .GroupBy(count => count.Dive)
            .Select(dive => (Caught: dive.Sum(c => c.Caught), Present: dive.Sum(c => c.Caught + c.Missed)))
            .ToList();
        var (n, caught, present) = (dives.Count, dives.Sum(dive => dive.Caught), dives.Sum(dive => dive.Present));
        var ratio = caught / present;
        if (n < 2)
        {
            return new(group, n, caught, present - caught, new(ratio), double.NaN, new(null));
        }

        var scale = n / (n - 1.0) / (present * present);
        var variance = scale * dives.Sum(dive => Math.Pow(dive.Caught - (ratio * dive.Present), 2));
        var bias = scale * dives.Sum(dive => dive.Present * ((ratio * dive.Present) - dive.Caught));

        var without = dives.ConvertAll(dive => (caught - dive.Caught) / (present - dive.Present));
        var mean = without.Average();
        var error = Math.Sqrt((n - 1.0) / n * without.Sum(each => (each - mean) * (each - mean)));
        var reach = error > 1e-12 ? Tails.T(level, n - 1) * error / (ratio * (1 - ratio)) : double.NaN;
        var limits =
            n < FittedModel.FewestToBootstrap && error > 1e-12
                ? OfFewDives(ratio, [.. dives.Select(dive => dive.Present)], without, level)
                : new(
                    ratio,
                    null,
                    Precise.Logistic(Precise.Logit(ratio) - reach),
                    Precise.Logistic(Precise.Logit(ratio) + reach)
                );
        var efficiency = new Estimate(ratio, error > 1e-12 ? Math.Sqrt(variance) : null, limits.Lower, limits.Upper);
        return new(group, n, caught, present - caught, efficiency, bias, new((n * ratio) - ((n - 1) * mean), error));
    }

    /// <summary>
    /// The jackknife that every fit has, which allows for unequal dives and for the counting of animals.
    /// </summary>
    private static Estimate OfFewDives(double ratio, double[] present, List<double> without, double level) =>
        new JackknifeUncertainty(
            new([ratio], [ratio * (1 - ratio) / present.Sum()], level),
            [.. present.Select((animals, dive) => new FitWithout(new("", 0, [dive], animals), [without[dive]]))],
            level,
            IntervalText.Jackknife(level, present.Length, areBlocks: false, unpaired: false)
        ).Of(new(DredgeTerms.OverallEfficiency, theta => theta[0], Scale.Logit));
}
