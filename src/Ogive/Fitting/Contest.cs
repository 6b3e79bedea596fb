using Ogive.Numerics;

namespace Ogive.Fitting;

/// <summary>How much better one model fits the same counts than another, and whether the hauls agree on that.</summary>
/// <param name="Gain">Twice the difference in log-likelihood.</param>
/// <param name="ExtraParameters">How many more parameters it took.</param>
/// <param name="PValue">The chance of such a lead in AIC through the luck of the hauls, by a one-sided t test of its
/// jackknife error; NaN without replicate hauls.</param>
internal sealed record Contest(double Gain, double ExtraParameters, double PValue)
{
    /// <summary>The lead in AIC from which the other model has next to no support.</summary>
    public const double FarBetter = 10;

    private const double Risk = 0.05;

    /// <summary>Whether there are several hauls, and they do not bear the lead out.</summary>
    public bool IsInDoubt => PValue >= Risk;

    public static Contest Of(Solution leader, Solution other)
    {
        var (sample, extra) = (leader.Likelihood.Layout.Sample, leader.Parameters - other.Parameters);
        double[][] gains = [.. ByUnit(leader).Zip(ByUnit(other), (a, b) => new[] { 2 * (a - b) })];
        var gain = gains.Sum(unit => unit[0]);
        if (!sample.IsReplicated)
        {
            return new(gain, extra, double.NaN);
        }

        var (variance, df) = UnitScatter.Of(sample.SamplingUnits, gains, 0, 1);
        var lead = gain - (2 * Math.Max(0, extra));
        var beyond = Math.Abs(lead) > 1e-6 ? Tails.F(lead * lead / variance, 1, df) / 2 : 0.5;
        return new(gain, extra, lead > 0 ? beyond : 1 - beyond);
    }

    /// <summary>Each haul's or block's log-likelihood, but for a constant.</summary>
    private static IEnumerable<double> ByUnit(Solution solution)
    {
        var (layout, probabilities) = (solution.Likelihood.Layout, solution.Likelihood.Probabilities(solution.Theta));
        var (sample, compartments) = (layout.Sample, layout.Sample.Compartments);
        return sample.SamplingUnits.Select(unit => unit.Hauls.Sum(OfHaul));

        double OfHaul(int haul)
        {
            var sum = 0.0;
            for (var (row, end) = sample.RowsOf(haul); row < end; row++)
            {
                for (var j = 0; j < compartments; j++)
                {
                    var chance = Math.Max(probabilities[(layout.RowOf(row) * compartments) + j], 1e-300);
                    sum += layout.Fitted((row * compartments) + j) * Math.Log(chance);
                }
            }

            return sum;
        }
    }
}
