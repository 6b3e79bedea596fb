using Ogive.Counts;

namespace Ogive.Fitting;

/// <summary>A result that can be set against another of the same counts, haul by haul.</summary>
internal interface IContestant
{
    /// <summary>Null when the fit failed.</summary>
    UnitLikelihoods? Likelihoods { get; }
}

/// <summary>A fitted model's log-likelihood in each haul or block, but for a constant.</summary>
/// <param name="Units">The hauls or blocks.</param>
/// <param name="Values">The log-likelihood of each.</param>
/// <param name="Parameters">The number of parameters that were fitted.</param>
internal sealed record UnitLikelihoods(IReadOnlyList<SamplingUnit> Units, double[] Values, double Parameters)
{
    public static UnitLikelihoods Of(Solution solution)
    {
        var (layout, probabilities) = (solution.Likelihood.Layout, solution.Likelihood.Probabilities(solution.Theta));
        var (sample, compartments) = (layout.Sample, layout.Sample.Compartments);
        return new(
            sample.SamplingUnits,
            [.. sample.SamplingUnits.Select(unit => unit.Hauls.Sum(OfHaul))],
            solution.Parameters
        );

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
