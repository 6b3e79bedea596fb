using Ogive.Counts;

namespace Ogive.Fitting;

/// <summary>How far a sum over hauls or blocks would vary, judged by leaving out each of its parts in turn.</summary>
/// <param name="Variance">The variance of the sum.</param>
/// <param name="Df">The degrees of freedom with which that is known.</param>
internal readonly record struct UnitScatter(double Variance, double Df)
{
    /// <summary>Each unit is expected to bring a part in proportion to its fish, within its stratum.</summary>
    /// <param name="units">The units.</param>
    /// <param name="parts">Each unit's part in several sums.</param>
    /// <param name="first">The first of the sums whose variances are added up.</param>
    /// <param name="end">Where those end.</param>
    public static UnitScatter Of(IReadOnlyList<SamplingUnit> units, double[][] parts, int first, int end)
    {
        var (variance, df) = (0.0, 0.0);
        for (var stratum = 0; stratum <= units.Max(unit => unit.Stratum); stratum++)
        {
            int[] members = [.. Enumerable.Range(0, units.Count).Where(unit => units[unit].Stratum == stratum)];
            var sizes = Array.ConvertAll(members, unit => units[unit].Fish);
            var fish = sizes.Sum();
            df += members.Length > 1 ? SamplingUnit.DfOf(sizes) : 0;
            for (var sum = first; sum < end; sum++)
            {
                var total = 0.0;
                foreach (var unit in members)
                {
                    total += parts[unit][sum];
                }

                foreach (var unit in members)
                {
                    var share = units[unit].Fish / fish;
                    variance += share < 1 ? Math.Pow(parts[unit][sum] - (share * total), 2) / (1 - share) : 0;
                }
            }
        }

        return new(variance, df);
    }
}
