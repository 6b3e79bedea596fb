using Ogive.Analyses.Trials;
using Ogive.Tables;

namespace Ogive.Analyses.Depletion;

/// <summary>
/// Tells apart the sites and visits of a removal survey: by the columns that the options name, and by any other column
/// of places or occasions under which the passes start again.
/// </summary>
internal sealed class Places
{
    /// <summary>A column names sites only if they are left with this many passes each, on average.</summary>
    private const double FewestPasses = 1.25;

    private readonly Dataset data;
    private int[] placeOf;

    public Places(Dataset data)
    {
        this.data = data;
        List<Column> named =
        [
            .. new[] { data.Find(TableSettings.By), data.Find(PeriodRoles.Site) }
                .OfType<Column>()
                .SelectMany(data.Roles.PartsOf)
                .Distinct(),
        ];
        Kinds = named.FindAll(column => column.SaysAnimal());
        Columns = named;
        placeOf = named.Except(Kinds).Aggregate(new int[data.Table.RowCount], Split);
        var unnamed = new HashSet<int>();
        foreach (var column in named)
        {
            Labels.Check(data, column, int.MaxValue);
            var (blanks, reason) = (Array.FindAll(data.Rows, column.IsBlank), InputText.NoValueIn(column.Name));
            if (Kinds.Contains(column))
            {
                data.Ledger.LeaveOut(blanks, reason);
                data.Ledger.MayHoldCatch(blanks, reason);
            }
            else
            {
                data.Skip(blanks, reason);
                unnamed.UnionWith(data.Scope.Rows.Where(column.IsBlank));
            }
        }

        Rows = unnamed.Count == 0 ? data.Scope.Rows : [.. data.Scope.Rows.Except(unnamed)];
    }

    /// <summary>All the columns that name a stock.</summary>
    public List<Column> Columns { get; }

    /// <summary>Those of them that describe animals. The stocks that they tell apart shared their passes.</summary>
    public List<Column> Kinds { get; }

    /// <summary>The rows that show what was fished where, whichever animals they hold.</summary>
    public int[] Rows { get; }

    public int Of(int row) => placeOf[row];

    /// <summary>The rows of each place, in the order of the file.</summary>
    public List<int[]> Grouped() => [.. Rows.GroupBy(Of, (_, rows) => rows.ToArray())];

    /// <summary>Adds the columns that no option names.</summary>
    /// <param name="periods">The columns that tell a place's passes apart.</param>
    /// <param name="isRowAPass">Whether each row is a pass of its own, as where there is no such column.</param>
    public void Complete(List<Column> periods, bool isRowAPass)
    {
        var candidates = data
            .FreeColumns.Where(column => NamesStocks(column) && !column.IsConstant(Rows))
            .OrderBy(column => column.SaysDay())
            .ToList();
        if (candidates.Count == 0 || data.IsNone(PeriodRoles.Site))
        {
            return;
        }

        int PassesIn(int[] places) => isRowAPass ? Rows.Length : CountOf(periods.Aggregate(places, Split));
        var added = new List<Column>();
        foreach (var column in candidates)
        {
            var finer = Split(placeOf, column);
            var (places, passes) = (CountOf(finer), PassesIn(finer));
            var startsAgain =
                isRowAPass || column.Key is "site" or "station"
                    ? places > CountOf(placeOf)
                    : passes > PassesIn(placeOf);
            var leavesSeries = (periods.Count == 0 && !isRowAPass) || passes >= FewestPasses * places;
            if (startsAgain && leavesSeries)
            {
                Labels.Check(data, column, int.MaxValue);
                placeOf = Array.FindIndex(Rows, column.IsBlank) is var blank and >= 0
                    ? throw column.Error(Rows[blank], DepletionErrors.NoSite)
                    : finer;
                added.Add(column);
            }
        }

        // Dates that change within a visit cannot name it, and yet show that there were several.
        if (
            !isRowAPass
            && candidates.Except(added).FirstOrDefault(column => PassesIn(Split(placeOf, column)) > PassesIn(placeOf))
                is { } doubtful
        )
        {
            throw new InputException(DepletionErrors.SeveralSites(data.Table.Source, doubtful.Name));
        }

        Adopt(added);
    }

    private void Adopt(List<Column> added)
    {
        string[] names = [.. added.Select(column => column.Name)];
        if (added.Count > 0 && Columns.Count > Kinds.Count)
        {
            data.Warn(
                RemovalNotices.SitesInferred(names, [.. Columns.Except(Kinds).Select(each => each.Name), .. names])
            );
        }
        else if (added.Count > 0)
        {
            data.Assume(RemovalText.EachIsAStock(names));
        }

        added.ForEach(column => data.Assign(DepletionLabels.Site, column));
        Columns.AddRange(added);
    }

    /// <summary>An area is a place where it has a name, and a size where it has a number.</summary>
    private bool NamesStocks(Column column) =>
        column.Key is "area"
            ? !column.HasOnly(Rows, _ => true)
            : !column.SaysAny("width largeur depth profondeur temp temperature")
                && (SpareStocks.NamesStocks(column) || column.SaysAny("sample visit visite survey"));

    private int CountOf(int[] numbers) => Rows.Length == 0 ? 0 : Rows.Select(row => numbers[row]).ToHashSet().Count;

    /// <summary>A number for each row, shared by those that shared one before and agree on a column too.</summary>
    private int[] Split(int[] numbers, Column column)
    {
        var (values, pairs, finer) = (
            new Dictionary<string, int>(),
            new Dictionary<long, int>(),
            new int[numbers.Length]
        );
        foreach (var row in data.Scope.Rows)
        {
            var value = values.TryGetValue(column[row], out var known) ? known : values[column[row]] = values.Count;
            var pair = (numbers[row] * (long)int.MaxValue) + value;
            finer[row] = pairs.TryGetValue(pair, out var number) ? number : pairs[pair] = pairs.Count;
        }

        return finer;
    }
}
