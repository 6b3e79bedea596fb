using Ogive.Analyses.Abundance;
using Ogive.Analyses.Trials;

namespace Ogive.Analyses.Warp;

/// <summary>Weights each tow by its stratum's area over the tows made there, as a stratified mean does.</summary>
internal static class StratumWeights
{
    /// <summary>
    /// Each row's weight; they add up to 1 over all tows, with those that list only other species. Null unless the
    /// strata's areas were asked for.
    /// </summary>
    public static double[]? Of(Dataset data, int[] rows, Tables.Column? haul)
    {
        var job = data.Job;
        if (
            !job.Has(AbundanceSettings.Strata)
            && !job.Has(AbundanceSettings.StratumArea)
            && !job.Has(AbundanceSettings.Stratum)
        )
        {
            data.Checks.Add(Unused);
            return null;
        }

        var stratum = data.Require(AbundanceSettings.Stratum);
        var areas = new StratumList(data, stratum).Areas;
        var fished = haul is null ? rows : data.Scope.Rows.Where(row => !data.Ledger.Reasons.ContainsKey(row));
        var tows = fished
            .GroupBy(stratum.NameIn)
            .ToDictionary(
                own => own.Key,
                own =>
                    areas.ContainsKey(own.Key)
                        ? own.DistinctBy(row => haul?[row] ?? $"{row}").Count()
                        : throw stratum.Error(own.First(), AbundanceErrors.NoStratumArea(own.Key))
            );
        var sampled = tows.Keys.Sum(name => areas[name]);
        if (areas.Keys.Except(tows.Keys).ToArray() is { Length: > 0 } unsampled)
        {
            data.Warn(AbundanceNotices.Unsampled(unsampled, 1 - (sampled / areas.Values.Sum())));
        }

        data.Assume(WarpText.Weighted(tows.Count));
        return [.. rows.Select(stratum.NameIn).Select(name => areas[name] / sampled / tows[name])];
    }

    /// <summary>A column of areas that nobody asked for leaves the tows equal, and is tried.</summary>
    private static IEnumerable<FitWarning> Unused(Review review) =>
        AbundanceSettings.StratumArea.Recognise(review.Data.FreeColumns, column => column.Key) is [var column]
        && new Remedy(AbundanceSettings.StratumArea.Name, column.Name) is var remedy
        && review.Try(remedy) is { Matters: true } shift
            ? [AccountWarnings.OtherReading([column.Name], WarpText.AsAreas, shift, remedy)]
            : [];
}
