using Ogive.Analyses.Trials;
using Ogive.Tables;

namespace Ogive.Analyses.Depletion;

/// <summary>
/// Reads a table whose periods go down the rows: a row for each period, for each class in it, or for each animal.
/// </summary>
internal sealed class PeriodsDown
{
    private readonly Dataset data;
    private readonly Column? site;
    private readonly List<PeriodColumn> periods;

    /// <summary>Null where each row is one animal.</summary>
    private readonly Column? catches;
    private readonly AnimalRows animals;
    private readonly Column? efforts;
    private readonly Func<Column, int, double> effortOf;

    public PeriodsDown(Dataset data, Column? site)
    {
        (this.data, this.site) = (data, site);
        var isBare = !data.Table.HasHeader && !data.IsNone(PeriodRoles.Catch) && !data.IsNone(PeriodRoles.Effort);
        var inOrder = isBare ? data.Require([PeriodRoles.Catch, PeriodRoles.Effort]) : null;
        periods = PeriodColumns.Find(data);
        (catches, animals) = inOrder is [var first, ..]
            ? (first, new(data, null))
            : PeriodReader.FindCatches(data, data.Rows, Period, row => site?[row]);
        efforts = inOrder?[1] ?? PeriodEfforts.Find(data);
        if (efforts is not null && efforts == catches)
        {
            throw new InputException(
                InputText.OneColumnTwice(data.Table.Source, efforts.Name, ["--catch", "--effort"])
            );
        }

        effortOf = efforts is null ? (_, _) => 1 : PeriodEfforts.Reader(data, efforts);
    }

    private Column? Period => periods.LastOrDefault()?.Column;

    private bool ArePasses =>
        periods is [{ Kind: PeriodKind.Serial } only] && (only.Column.SaysPass() || data.Job.Has(PeriodRoles.Passes));

    public List<Removal> Read()
    {
        var own = Fished();
        var ownSites = own.Select(row => PeriodReader.SiteOf(site, row)).ToHashSet();

        // The rows of other species show which periods were fished.
        var (isOwn, isInGroup) = (own.ToHashSet(), data.Rows.ToHashSet());
        bool IsWitness(int row) =>
            !isInGroup.Contains(row)
            && Period is not null
            && ownSites.Contains(site?[row] ?? "")
            && periods.TrueForAll(each => !each.Column.IsMissing(row));
        List<int[]> sites =
        [
            .. data
                .Scope.Rows.Where(row => isOwn.Contains(row) || IsWitness(row))
                .GroupBy(row => site?[row] ?? "", (_, rows) => rows.ToArray()),
        ];
        var times = new PeriodOrder(data, periods, sites).Times();
        var byPeriod = sites.ConvertAll(rows =>
            rows.GroupBy(row => times[row])
                .OrderBy(alike => alike.Key)
                .Select(alike => new PeriodRows(alike.Key, [.. alike], [.. alike.Where(isOwn.Contains)]))
                .ToList()
        );

        List<int[]> repeats =
        [
            .. byPeriod.SelectMany(each => each).Select(period => period.Own).Where(rows => rows.Length > 1),
        ];
        var isSorted = byPeriod
            .SelectMany(each => each)
            .SelectMany(period => period.Own)
            .SequenceEqual(sites.SelectMany(rows => rows).Where(isOwn.Contains));
        var areAdded = catches is null || AreParts(repeats);
        SpareStocks.Look(data, hasSites: site is not null, repeats, mustBeOne: areAdded || ArePasses || !isSorted);
        NoteOrder(repeats, isSorted, areAdded);

        var empty = new EmptyPasses(data, Period, efforts, effortOf, isRowAnAnimal: catches is null);
        List<Removal> removals = [.. byPeriod.SelectMany(each => Removals(each, areAdded, empty))];
        empty.Report();
        data.Checks.Add(review =>
            SpareStocks.Check(
                review,
                removals,
                [.. periods.Where(each => each.Kind == PeriodKind.Year).Select(each => each.Column)]
            )
        );
        NoteEfforts(removals);
        return removals;
    }

    /// <summary>The rows that had some effort.</summary>
    private int[] Fished()
    {
        bool IsIdle(int row) =>
            efforts is not null
            && catches is not null
            && !efforts.IsMissing(row)
            && effortOf(efforts, row) < 1e-12
            && (catches.ReadAmount(row) == 0 ? true : throw efforts.Error(row, DepletionErrors.CatchWithoutEffort));
        var byIdleness = data.Rows.ToLookup(IsIdle);
        data.Skip([.. byIdleness[true]], DepletionText.NotFished);
        return [.. byIdleness[false]];
    }

    /// <summary>
    /// Whether the rows of a period are parts of its one catch, and not spells of fishing with efforts of their own.
    /// </summary>
    private bool AreParts(List<int[]> repeats)
    {
        var shareEffort = efforts is null || repeats.TrueForAll(efforts.IsConstant);
        var areClasses = data.FreeColumns.Any(column =>
            column.SaysClass() && 2 * repeats.Count(rows => !column.IsConstant(rows)) > repeats.Count
        );
        return repeats.Count > 0 && shareEffort && (areClasses || (efforts is null && ArePasses));
    }

    private void NoteOrder(List<int[]> repeats, bool isSorted, bool areAdded)
    {
        if (Period is null)
        {
            return;
        }

        if (areAdded && catches is not null)
        {
            data.Assume(DepletionText.RowsAdded(Period.Name));
        }
        else if (!areAdded && !isSorted)
        {
            if (repeats is [[_, var second, ..], ..])
            {
                throw Period.Error(second, DepletionErrors.PeriodRepeated(Period[second]));
            }

            if (!data.Job.Has(PeriodRoles.Period))
            {
                data.Warn(DepletionNotices.Reordered(string.Join(", ", periods.Select(each => each.Column.Name))));
            }
        }
    }

    private void NoteEfforts(List<Removal> removals)
    {
        if (efforts is not null)
        {
            return;
        }

        data.Assume(DepletionText.EqualEfforts);
        if (!data.IsNone(PeriodRoles.Effort))
        {
            data.Checks.Add(review => SpareAmounts.AsEfforts(review, removals));
            data.Checks.Add(_ => catches is null && ArePasses ? [] : [DepletionNotices.EqualEfforts]);
        }
    }

    private IEnumerable<Removal> Removals(List<PeriodRows> ofSite, bool areAdded, EmptyPasses empty)
    {
        var name = site?[ofSite[0].All[0]] ?? "";
        var fished = (
            from period in ofSite
            from rows in areAdded ? period.Own.Chunk(int.MaxValue) : period.Own.Chunk(1)
            select new TimedRemoval(period.Time, new(name, rows, CatchOf(rows), EffortOf(rows)))
        ).ToList();
        return fished
            .Concat(empty.Of(name, ofSite, fished, ArePasses))
            .OrderBy(each => each.Time)
            .Select(each => each.Removal);
    }

    private double EffortOf(int[] rows) =>
        efforts is null ? 1
        : PeriodReader.SharedEffort(efforts, rows, effortOf) is var effort and >= 1e-12 ? effort
        : throw efforts.Error(rows[0], DepletionErrors.CatchWithoutEffort);

    private double CatchOf(int[] rows)
    {
        if (catches is not null)
        {
            return rows.Sum(catches.ReadAmount);
        }

        if (animals.AreEmpty(rows))
        {
            data.Skip(rows, DepletionText.NoAnimal);
            return 0;
        }

        return rows.Sum(animals.In);
    }
}
