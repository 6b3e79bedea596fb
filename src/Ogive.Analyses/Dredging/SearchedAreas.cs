using Ogive.Analyses.Trials;

namespace Ogive.Analyses.Dredging;

/// <summary>Looks for a sign that the divers searched only a part of each track.</summary>
internal static class SearchedAreas
{
    public static IEnumerable<FitWarning> Check(Review review)
    {
        var data = review.Data;
        var areas = data
            .FreeColumns.Where(column =>
                column.SaysAny("area surface aire m2") && column.HasOnly(data.Rows, area => area > 0)
            )
            .OrderBy(column => data.Rows.Sum(column.AmountOrZero));
        if (areas.ToList() is not [var searched, var swept])
        {
            return [];
        }

        var remedy = Remedy.Of(CatchSettings.Fractions.Name, ["1", $"{searched.Name}/{swept.Name}"]);
        return review.Try(remedy) is { Matters: true } shift
            ? [AccountWarnings.SubsamplingUnused([searched.Name, swept.Name], shift, remedy)]
            : [];
    }
}
