using Ogive.Counts;
using Ogive.Numerics;

namespace Ogive.Fitting;

/// <summary>
/// The test of a fit that near-empty cells cannot mislead: Pearson's statistic on pooled cells, in the form of a score
/// test, so that its degrees of freedom allow exactly for the fitted parameters and for each class's total.
/// </summary>
internal sealed class PooledTest
{
    private const double Risk = 0.05;

    /// <summary>Hauls differ in about this many ways: in where their curves lie, and in how steep they are.</summary>
    private const int WaysToDiffer = 2;

    private readonly Sample sample;
    private readonly PooledScores scores;

    public PooledTest(Likelihood likelihood, double[] theta)
    {
        (sample, scores) = (likelihood.Layout.Sample, new(likelihood, theta));
        (Statistic, Df, PValue) = (StatisticOf(scores.Count), scores.Count, PValueOf(scores.Count));

        // Unequal power moves whole compartments, and would be lost among many cells. The two tests share the risk.
        if (likelihood.Design.AssumesPower && scores.Totals > 0 && scores.Totals < scores.Count)
        {
            var totals = 2 * PValueOf(scores.Totals);
            var standsOut = StatisticOf(scores.Totals) / scores.Totals > 2 * Statistic / Df;
            (PValue, TotalsStray) = (Math.Min(1, Math.Min(2 * PValue, totals)), totals < Risk && standsOut);
        }
    }

    public double Statistic { get; }

    public int Df { get; }

    /// <summary>
    /// With several hauls, a misfit counts only as far as they agree on it. NaN with too few fish to test.
    /// </summary>
    public double PValue { get; }

    public bool IsPoor => PValue < Risk;

    /// <summary>Whether whole gears or nets hold more or fewer fish than the model expects.</summary>
    public bool TotalsStray { get; }

    /// <summary>The factor by which the counts vary more than the model allows; at least 1.</summary>
    public double Scatter => Df > 0 ? Math.Max(1, Statistic / Df) : 1;

    public void Report(Findings findings)
    {
        findings.Add(FitTerms.PooledPearson, Df > 0 ? Statistic : double.NaN);
        findings.Add(FitTerms.PooledDf, Df > 0 ? Df : double.NaN);
        findings.Add(FitTerms.PooledPValue, PValue);
    }

    private double StatisticOf(int sums)
    {
        var statistic = 0.0;
        for (var i = 0; i < sums; i++)
        {
            var sum = 0.0;
            foreach (var part in scores.Parts)
            {
                sum += part[i];
            }

            statistic += sum * sum;
        }

        return statistic;
    }

    /// <summary>The statistic is set against the hauls' own scatter, with Satterthwaite's degrees of freedom.</summary>
    private double PValueOf(int sums)
    {
        var statistic = StatisticOf(sums);
        var plain = Tails.ChiSquared(statistic, sums);
        if (!sample.IsReplicated || sums == 0)
        {
            return plain;
        }

        var (variance, df) = UnitScatter.Of(sample.SamplingUnits, scores.Parts, 0, sums);
        var ways = Math.Min(sums, WaysToDiffer);
        var effective = variance * variance / (sums - ways + (ways * Math.Pow(1 + ((variance - sums) / ways), 2)));
        return variance > sums ? Math.Max(plain, Tails.F(statistic / variance, effective, effective * df)) : plain;
    }
}
