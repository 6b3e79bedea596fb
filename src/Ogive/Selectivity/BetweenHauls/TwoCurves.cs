using Ogive.Fitting;

namespace Ogive.Selectivity.BetweenHauls;

/// <summary>
/// The pooled curve is that of the whole catch. It is flatter than a typical haul's when hauls differ, and less precise
/// when a few hauls hold most of the fish. This sets the two side by side where that matters.
/// </summary>
internal static class TwoCurves
{
    /// <summary>The ratio of the two selection ranges from which both are given.</summary>
    private const double MuchFlatter = 1.15;

    /// <summary>The ratio of the errors of L50 from which pooling wastes more than half of the hauls.</summary>
    private const double MuchLessPrecise = 1.5;

    /// <summary>The forecast of flattening is rough, so the mixed model is tried from a little less.</summary>
    private const double MayBeMuchFlatter = 1.13;

    /// <summary>
    /// Adds a typical haul's SR to a pooled fit, and a note that the mixed model is more precise, where they apply. The
    /// mixed model is fitted only when a forecast says so.
    /// </summary>
    public static void AddTypical(SelectionFit pooled, Split? split, SelectionOptions options, Findings findings)
    {
        var isComparable = pooled is { Status: FitStatus.Ok, Sample: { IsUnpaired: false, Hauls.Count: > 1 } };
        if (!isComparable || PoolingForecast.Of(pooled) is not { } forecast)
        {
            return;
        }

        var isWasteful = forecast.ErrorRatio >= MuchLessPrecise;
        if (!isWasteful && forecast.RangeRatio < MayBeMuchFlatter)
        {
            return;
        }

        var mixed = new MixedSelection(split, options).Fit(pooled.Sample);
        if (mixed is not { Status: FitStatus.Ok, SelectionRange: { } range, L50.Value: { } typical })
        {
            return;
        }

        if (DifferMuch(pooled.SelectionRange?.Value, range.Value))
        {
            findings.Add(MixedTerms.TypicalRange, range);
        }

        // The pooled interval is no guide: a bootstrap that a few hauls carry comes out too narrow.
        var l50Sd = mixed.Findings.ValueOf(DesignTerms.BetweenSd(FitTerms.L50));
        if (isWasteful && PoolingForecast.Of(pooled, l50Sd) is { ErrorRatio: >= MuchLessPrecise and var ratio })
        {
            findings.Warn(MixedWarnings.UnequalHauls(ratio, typical));
        }
    }

    /// <summary>Adds the pooled SR to the findings on a typical haul, if the two differ much.</summary>
    public static void AddPooled(double? pooledRange, Findings findings)
    {
        if (DifferMuch(pooledRange, findings.ValueOf(FitTerms.SR)))
        {
            findings.Add(MixedTerms.PooledRange, new Estimate(pooledRange));
        }
    }

    /// <summary>The selection range of a pooled optimum, if the fish show it.</summary>
    public static double? RangeOf(Solution? pooled) =>
        pooled?.Likelihood.Design is SelectionDesign design
        && design.IsUsable(pooled.Theta)
        && design.IsResolved(pooled.Theta)
            ? design.Curve.Range(pooled.Theta)
            : null;

    private static bool DifferMuch(double? pooled, double? typical) =>
        pooled / typical is >= MuchFlatter or <= 1 / MuchFlatter;
}
