using Ogive.Counts;
using Ogive.Fitting;
using Ogive.Numerics;
using Ogive.Selectivity;
using Ogive.Selectivity.Smooth;

namespace Ogive.Comparison;

/// <summary>One length class over all pairs, against what the curve and the pairs' own levels expect.</summary>
internal sealed record MixedClass(double Length, double Test, double Control, double Expected, double Variance)
{
    public double Fish => Test + Control;

    /// <summary>Pearson's.</summary>
    public double Residual => (Test - Expected) / Math.Sqrt(Variance);
}

/// <summary>The catch ratio of a typical pair, after Miller (2013), with the bands that it was held against.</summary>
internal sealed record MixedRatio(
    IReadOnlyList<PairOfGears> Pairs,
    Basis Basis,
    LevelModel Model,
    IReadOnlyList<LengthBand> Bands
)
{
    public const string Name = "mixed";

    private const int FewestUnits = 3;
    private const int SplineFunctions = 12;

    /// <summary>
    /// It expects the slope to change by about 0.5 from knot to knot, so it steadies only the thin ends.
    /// </summary>
    private const double SplineSmoothing = 4;

    public LevelTrend Trend { get; } = LevelTrend.Of(Pairs, Model);

    /// <summary>Whether the fish show that the curve is not their ratio.</summary>
    public bool IsContradicted => Trend.Matters || Bands.Any(band => band.Disagrees);

    public IEnumerable<MixedClass> Classes =>
        from pair in Pairs.Index()
        from c in pair.Item.Classes
        let share = Precise.Logistic(c.Logit(Model.Solution.Coefficients) + Model.LevelOf(pair.Index))
        group (Class: c, Share: share) by c.Length into alike
        orderby alike.Key
        select new MixedClass(
            alike.Key,
            alike.Sum(each => each.Class.Test),
            alike.Sum(each => each.Class.Control),
            alike.Sum(each => each.Class.Fish * each.Share),
            alike.Sum(each => each.Class.Fish * each.Share * (1 - each.Share) * each.Class.Widening(Model.Clumping))
        );

    /// <summary>Fits and judges the curve; null when it failed.</summary>
    public static MixedRatio? Fit(Sample sample, ComparisonOptions options, Findings findings)
    {
        if (Start(sample, options, findings) is not { Likelihood.Design: SmoothDesign { Basis: var basis } } pooled)
        {
            return null;
        }

        var pairs = Arrange(sample, basis, options.Subsampling);
        if (LevelModel.Fit(pairs, pooled.Theta, basis.Penalty, options.Uncertainty.Cancellation) is not { } model)
        {
            findings.Warn(CompareWarnings.NoMixedFit);
            return null;
        }

        var fit = new MixedRatio(pairs, basis, model, new BandCheck(pairs, model, basis, options.Uncertainty).Bands());
        fit.Judge(findings);
        return fit;
    }

    /// <summary>The curve of the pooled fish, which also finds out data that support no curve at all.</summary>
    private static Solution? Start(Sample sample, ComparisonOptions options, Findings findings)
    {
        if (!FittedModel.Describe(sample, findings))
        {
            return null;
        }

        if (sample.IsUnpaired || sample.Units < FewestUnits)
        {
            findings.Warn(CompareWarnings.NeedsPairs(sample.IsUnpaired ? 0 : sample.Units, FewestUnits));
            return null;
        }

        Basis basis =
            options.Curve == ComparisonCurve.Polynomial
                ? new PolynomialBasis(sample.Axis, options.Degree)
                : new SplineBasis(sample.Axis, SplineFunctions, SplineSmoothing);
        return FittedModel.Solve(sample, new SmoothDesign(basis), options.Subsampling, options.Uncertainty, findings);
    }

    private static PairOfGears[] Arrange(Sample sample, Basis basis, Subsampling subsampling)
    {
        var pairs = new PairOfGears[sample.Hauls.Count];
        foreach (var (place, unit) in sample.SamplingUnits.Index())
        {
            foreach (var haul in unit.Hauls)
            {
                var (first, end) = sample.RowsOf(haul);
                var effort = sample.Hauls[haul].EffortOf(0) / sample.Hauls[haul].EffortOf(1);
                pairs[haul] = new(place, [.. Enumerable.Range(first, end - first).Select(row => ClassOf(row, effort))]);
            }
        }

        return pairs;

        PairClass ClassOf(int row, double effort)
        {
            var (test, control, terms) = (2 * row, (2 * row) + 1, new double[basis.Size]);
            var (ofTest, ofControl) =
                subsampling == Subsampling.Ignore ? (1, 1) : (sample.Fractions[test], sample.Fractions[control]);
            basis.At(sample.Lengths[row], terms);
            return new(
                sample.Lengths[row],
                sample.Counts[test],
                sample.Counts[control],
                Math.Log(effort * ofTest / ofControl),
                terms
            )
            {
                Whole = (
                    sample.Counts[test] / ofTest * 2 / (1 + effort),
                    sample.Counts[control] / ofControl * 2 * effort / (1 + effort)
                ),
            };
        }
    }

    private void Judge(Findings findings)
    {
        findings.Add(FitTerms.JackknifeDf, Model.Df);
        findings.Add(FitTerms.LogLikelihood, Basis.Penalty is null ? Model.Solution.LogLikelihood : double.NaN);
        findings.Add(CompareTerms.Bands, Bands.Count);
        findings.Add(CompareTerms.TrendPValue, Trend.PValue);
        if (Bands.Where(band => band.Disagrees).MaxBy(band => band.GapTo(band.Contradiction)) is { } worst)
        {
            findings.Warn(
                CompareWarnings.BandsDisagree(
                    Bands.Count(band => band.Disagrees),
                    Bands.Count,
                    worst.From,
                    worst.To,
                    worst.Contradiction ?? double.NaN,
                    worst.Curve.Value ?? double.NaN
                )
            );
        }
        else if (Bands.Count == 0)
        {
            findings.Warn(CompareWarnings.NoBands);
        }

        if (Trend.Matters)
        {
            findings.Warn(CompareWarnings.LevelsFollowSize(Trend.Factor));
        }
    }
}
