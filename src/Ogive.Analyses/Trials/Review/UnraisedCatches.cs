using Ogive.Tables;

namespace Ogive.Analyses.Trials;

/// <summary>Looks for subsampling in the table of an analysis that takes its catches as they stand.</summary>
internal static class UnraisedCatches
{
    public static IEnumerable<FitWarning> Check(Review review)
    {
        var data = review.Data;
        bool HoldsParts(Column column) =>
            column.SaysAny("raising expansion factor facteur rf sf")
                ? column.HasOnly(data.Rows, factor => factor >= 1)
                : column.HasOnly(data.Rows, share => share > 0 && share <= (column.SaysPercent() ? 100 : 1));

        bool SaysAllWasTaken(Column column) =>
            column.HasOnly(data.Rows, number => number == 1 || (number == 100 && column.SaysPercent()));

        // Here q is more likely a catchability.
        bool IsSuspect(Column column) =>
            column.Key != "q"
            && SamplingFractions.LooksLikeSubsampling(column)
            && HoldsParts(column)
            && !SaysAllWasTaken(column);
        string[] names = [.. data.FreeColumns.Where(IsSuspect).Select(column => column.Name)];
        return names.Length > 0 ? [AccountWarnings.CatchesNotRaised(names)] : [];
    }
}
