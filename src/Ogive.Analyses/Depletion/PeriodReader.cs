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
        data.Checks.Add(UnraisedCatches.Check);
        return removals.ConvertAll(removal => new FishingPeriod(removal.Catch, removal.Effort, removal.Site));
    }

    public static string SiteOf(Column? site, int row) =>
        site?.IsBlank(row) == true ? throw site.Error(row, DepletionErrors.NoSite) : site?[row] ?? "";

    /// <summary>
    /// A row is an animal if periods repeat with no column of catches, or with only each animal's own weight or number.
    /// </summary>
    public static (Column? Catches, AnimalRows Animals) FindCatches<T>(
        Dataset data,
        int[] rows,
        Column? period,
        Func<int, T> siteOf
    )
    {
        var lengths = data.FreeColumns.FirstOrDefault(other => CatchSettings.Length.Aliases.Contains(other.Key));
        var plusCounts = period is null || lengths is null ? null : AnimalRows.FindPlusCounts(data, lengths);
        var animals = new AnimalRows(data, plusCounts);
        if (plusCounts is not null)
        {
            data.Job.Get(PeriodRoles.Catch);
            data.Assign(DepletionLabels.Catch, plusCounts);
            data.Ledger.AnimalsIn = animals.In;
            data.Assume(DepletionText.RowAnAnimalOrMore(plusCounts.Name));
            return (null, animals);
        }

        var (column, hasLengths) = (data.Peek(PeriodRoles.Catch), lengths is not null);
        bool Repeats() =>
            period is not null
            && rows.DistinctBy(row => (siteOf(row), period[row])).Count() is var periods
            && (2 * periods <= rows.Length || (column is null && hasLengths && periods < rows.Length));
        var isOfOneAnimal =
            column is not null
            && !data.Job.Has(PeriodRoles.Catch)
            && (column.IsSerial(data.Rows) || (column.SaysWeight() && hasLengths));
        var isRowAnAnimal = data.IsNone(PeriodRoles.Catch) || ((column is null || isOfOneAnimal) && Repeats());
        if (!isRowAnAnimal)
        {
            column = data.Require(PeriodRoles.Catch);
            Count(data, column);
            return (column, animals);
        }

        data.Job.Get(PeriodRoles.Catch);
        data.Ledger.AnimalsIn = animals.In;
        data.Assume(
            period is null
                ? throw new InputException(InputText.NoColumnFor(data.Table.Source, ["--period"], data.Roles.Names()))
                : DepletionText.RowAnAnimal
        );
        data.Checks.Add(SpareAmounts.AsCatches);
        return (null, animals);
    }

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
