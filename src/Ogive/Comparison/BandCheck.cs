using Ogive.Counts;
using Ogive.Inference;
using Ogive.Numerics;
using Ogive.Selectivity.Smooth;

namespace Ogive.Comparison;

/// <summary>
/// Holds a mixed model's curve against narrow bands of length. A band and the curve rest on the same pairs and err
/// together, so each unit is left out of both at once, which tests their difference far more sharply than their
/// intervals would.
/// </summary>
internal sealed class BandCheck(
    IReadOnlyList<PairOfGears> pairs,
    LevelModel curve,
    Basis basis,
    UncertaintyOptions options
)
{
    private const int UsualBands = 12;
    private const int FewestUnits = 5;
    private const double FewestFish = 30;

    /// <summary>A band whose limits are further apart than this factor says nothing, and joins the next.</summary>
    private const double WidestUseful = 30;

    /// <summary>The chance of a false alarm in each test of all the bands.</summary>
    private const double Risk = 0.01;

    /// <summary>Once the bands together are off, one that is off by this test is named.</summary>
    private const double RiskOfOne = 0.05;

    /// <summary>Ratios closer than this factor calibrate a survey alike.</summary>
    private const double LeastFactor = 1.1;

    private readonly double[] theta = curve.Solution.Coefficients;

    /// <summary>The bands; none when the fish make only one.</summary>
    public List<LengthBand> Bands()
    {
        var (found, ends) = (new List<Tested>(), Ends());
        var from = 0;
        foreach (var end in ends.Count > 1 ? ends : [])
        {
            if (Fit(basis.Axis.Lengths[from], basis.Axis.Lengths[end]) is { } band)
            {
                found.Add(band);
                from = end + 1;
            }
        }

        var (forRatio, forSums) = (
            Threshold(found.ConvertAll(each => each.OfRatio)),
            Threshold(found.ConvertAll(each => each.OfSums))
        );
        return found.Count < 2 ? [] : found.ConvertAll(each => Judge(each, forRatio, forSums));
    }

    /// <summary>
    /// A band must be far off to count alone. Several that are each a little off add up, by Fisher's method.
    /// </summary>
    private static double Threshold(List<double> pValues) =>
        Tails.ChiSquared(-2 * pValues.Where(double.IsFinite).Sum(p => Math.Log(Math.Max(p, 1e-12))), 2 * pValues.Count)
        < Risk
            ? RiskOfOne
            : Risk / pValues.Count;

    private static LengthBand Judge(Tested tested, double forRatio, double forSums)
    {
        var band = tested.Band;
        double? Against(double? ratio, bool isBeyondChance) =>
            isBeyondChance && band.GapTo(ratio) > LeastFactor && (ratio < band.Curve.Lower || ratio > band.Curve.Upper)
                ? ratio
                : null;
        return band with
        {
            Contradiction = Against(band.Ratio.Value, tested.OfRatio < forRatio)
                ?? Against(band.Sums, tested.OfSums < forSums),
        };
    }

    /// <summary>The last class of each of some even bands, widened until it has enough to fit.</summary>
    private List<int> Ends()
    {
        var axis = basis.Axis;
        var width = (axis.Quantile(0.99) - axis.Quantile(0.01)) / UsualBands;
        var byLength = pairs
            .SelectMany(pair => pair.Classes.Select(c => (pair.Unit, Class: c)))
            .ToLookup(each => each.Class.Length);
        var (ends, units) = (new List<int>(), new HashSet<int>());
        var (first, test, control) = (0, 0.0, 0.0);
        foreach (var (i, length) in axis.Lengths.Index())
        {
            foreach (var (unit, c) in byLength[length])
            {
                units.Add(unit);
                (test, control) = (test + c.Test, control + c.Control);
            }

            var isWide = length - axis.Lengths[first] + axis.ClassWidth >= width * (1 - 1e-9);
            var hasFish = test + control >= FewestFish && test * control > 0;
            if (isWide && hasFish && units.Count >= Math.Min(FewestUnits, curve.Moves.Count))
            {
                ends.Add(i);
                (first, test, control) = (i + 1, 0, 0);
                units.Clear();
            }
        }

        // What is left over joins the last.
        return [.. ends.SkipLast(1), axis.Lengths.Length - 1];
    }

    /// <summary>The curve lends the band its slope, so that a steep one does not pass for clumping.</summary>
    private Tested? Fit(double from, double to)
    {
        var own = pairs
            .Select(pair =>
                pair with
                {
                    Classes = Array.FindAll(pair.Classes, c => c.Length >= from && c.Length <= to),
                }
            )
            .Where(pair => pair.Classes.Length > 0)
            .ToList();
        var middle = own.Average(pair => pair.MeanLength);
        var height = basis.Sum(middle, theta);
        PairClass Flattened(PairClass c) => c with { Offset = c.Logit(theta) - height, Terms = [1] };
        var flat = own.ConvertAll(pair => pair with { Classes = Array.ConvertAll(pair.Classes, Flattened) });
        var alone = LevelModel.Fit(flat, [height], null, options.Cancellation);
        var ratio = alone?.Errors(options.Level).Of(new(CompareTerms.Ratio, band => Math.Exp(band[0]), Scale.Log));
        if (alone is null || ratio is null || !(ratio.Upper / ratio.Lower < WidestUseful))
        {
            return null;
        }

        var (excess, moves, df) = SumsOverCurve(own);
        var onCurve = curve.Errors(options.Level).Of(new Trace(CompareTerms.Ratio, basis.Sum, Scale.Log).At(middle));
        var fish = own.Sum(pair => pair.Classes.Sum(c => c.Fish));
        return new(
            new(from, to, middle, own.Count, fish, ratio, Math.Exp(height + excess), onCurve),
            PValue(
                alone.Solution.Coefficients[0] - height,
                alone.Moves.ToDictionary(move => move.Key, move => move.Value[0]),
                middle,
                alone.Df
            ),
            PValue(excess, moves, middle, df)
        );
    }

    /// <summary>
    /// The log of the test gear's catch over what the curve makes of the control's, and each unit's part in it.
    /// </summary>
    private (double Excess, Dictionary<int, double> Moves, double Df) SumsOverCurve(List<PairOfGears> own)
    {
        var units = own.SelectMany(pair => pair.Classes.Select(c => (pair.Unit, Class: c)))
            .GroupBy(each => each.Unit, each => each.Class)
            .Select(unit =>
                (
                    unit.Key,
                    Test: unit.Sum(c => c.Whole.Test),
                    Expected: unit.Sum(c => c.Whole.Control * Math.Exp(c.Logit(theta) - c.Offset))
                )
            )
            .ToList();
        var (test, expected) = (units.Sum(unit => unit.Test), units.Sum(unit => unit.Expected));
        var excess = Math.Log(test / expected);
        return (
            excess,
            units.ToDictionary(
                unit => unit.Key,
                unit => excess - Math.Log((test - unit.Test) / (expected - unit.Expected))
            ),
            SamplingUnit.DfOf(units.Select(unit => unit.Test + unit.Expected))
        );
    }

    private double PValue(double difference, Dictionary<int, double> moves, double length, double df)
    {
        var squares = curve.Moves.Sum(move =>
            Math.Pow(moves.GetValueOrDefault(move.Key) - basis.Sum(length, move.Value.Cells), 2)
        );
        return Tails.F(difference * difference / (squares * curve.Df / (curve.Df + 1)), 1, df);
    }

    /// <summary>A band, and the p-values of its two ratios against the curve.</summary>
    private sealed record Tested(LengthBand Band, double OfRatio, double OfSums);
}
