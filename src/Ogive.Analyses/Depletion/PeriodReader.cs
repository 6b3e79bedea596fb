using Ogive.Analyses.Trials;
using Ogive.Depletion;
using Ogive.Tables;

namespace Ogive.Analyses.Depletion;

/// <summary>One period at one site, and the rows that it came from. A pass that caught nothing may have none.</summary>
internal sealed record Removal(string Site, int[] Rows, double Catch, double Effort);

/// <summary>
/// Reads the catch and effort of each period, in the order in which they were fished, from any layout.
/// </summary>
internal static class PeriodReader
{
    public static List<FishingPeriod> Read(Dataset data)
    {
        var site = data.Find(PeriodRoles.Site);
        var removals = PassesAcross.Find(data) is { } passes
            ? PassesAcross.Read(data, passes, site)
            : new PeriodsDown(data, site).Read();
        data.Checks.Add(review => SpareGroups.OfAnimals(review, isSum: true));
        return removals.ConvertAll(removal => new FishingPeriod(removal.Catch, removal.Effort, removal.Site));
    }

    public static string SiteOf(Column? site, int row) =>
        site?.IsBlank(row) == true ? throw site.Error(row, DepletionErrors.NoSite) : site?[row] ?? "";

    /// <summary>Tells the ledger the catch in each row, which is of animals unless it is weighed.</summary>
    public static void Count(Dataset data, params Column[] catches)
    {
        double CatchIn(int row) => catches.Sum(column => column.AmountOrZero(row));
        var areCounts = catches.All(column =>
            !column.SaysWeight()
            && column.Key != "landings"
            && data.Rows.All(row => double.IsInteger(column.AmountOrZero(row)))
        );
        data.Ledger.AnimalsIn = areCounts ? CatchIn : null;
        data.Ledger.CatchIn = CatchIn;
    }

    /// <summary>
    /// The effort of a period that has several rows. It stands in each of them, or in some with the rest blank.
    /// </summary>
    public static double SharedEffort(Column efforts, int[] rows, Func<Column, int, double> read)
    {
        var first = efforts.FirstWithValue(rows) ?? rows[0];
        var effort = read(efforts, first);
        var other = Array.FindIndex(rows, row => !efforts.IsMissing(row) && read(efforts, row) != effort);
        return other < 0
            ? effort
            : throw efforts.Error(rows[other], DepletionErrors.EffortsDiffer(efforts[rows[other]], efforts[first]));
    }
}
