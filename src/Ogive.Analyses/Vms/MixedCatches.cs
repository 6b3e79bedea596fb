using Ogive.Analyses.Trials;
using Ogive.Depletion;
using Ogive.Tables;

namespace Ogive.Analyses.Vms;

/// <summary>Looks for sampled tows that hold more than one species, or one catch in several rows.</summary>
internal static class MixedCatches
{
    /// <summary>A few tows may be entered twice by a slip, which one line through hundreds will bear.</summary>
    private const double NotableShare = 0.05;

    /// <param name="data">The table of tows.</param>
    /// <param name="tows">The tows by their rows.</param>
    public static FitWarning? Check(Dataset data, Dictionary<int, SampledTow> tows)
    {
        int[] rows = [.. tows.Keys.Where(row => tows[row].Catch > 0)];
        var repeated = rows.GroupBy(row => (tows[row].Trip, tows[row].Time, tows[row].Latitude, tows[row].Longitude))
            .Where(alike => alike.DistinctBy(row => tows[row].Catch).Count() > 1)
            .ToList();
        var areRepeated = repeated.Sum(alike => alike.Count()) > NotableShare * rows.Length;
        string[] ValuesOf(Column column) =>
            [
                .. rows.Where(row => !column.IsMissing(row))
                    .GroupBy(row => Header.Likeness(column[row]))
                    .OrderByDescending(alike => alike.Count())
                    .Select(alike => column[alike.First()]),
            ];
        bool PartsRepeats(Column column) =>
            2 * repeated.Count(alike => alike.DistinctBy(row => column[row]).Count() > 1) > repeated.Count;

        // A column that parts the repeats and has many values is a number of the row or a measure of its catch.
        var spare = data.FreeColumns.ToList();
        var kind = spare.Find(column =>
            column.SaysSpecies() && !column.SaysWeight() && !column.SaysCount() && ValuesOf(column).Length > 1
        )
            ?? spare
                .Where(column => areRepeated && PartsRepeats(column) && ValuesOf(column).Length < repeated.Count / 4)
                .MinBy(column => ValuesOf(column).Length);
        if (kind is null)
        {
            return areRepeated ? VmsNotices.TowsRepeated(repeated.Sum(alike => alike.Count() - 1)) : null;
        }

        var values = ValuesOf(kind);
        return VmsNotices.MixedCatches(kind.Name, values, Remedy.Of("tow-where", [$"{kind.Name}={values[0]}"]));
    }
}
