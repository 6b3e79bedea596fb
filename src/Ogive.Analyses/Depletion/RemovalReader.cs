using Ogive.Analyses.Declarations;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Trials;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Analyses.Depletion;

/// <summary>
/// Reads every stock of a removal survey in one sweep of its table. A fault in one stock's cells stops only that stock.
/// </summary>
internal abstract class RemovalReader(Dataset data, Places places)
{
    /// <summary>Efforts are equal if the greatest is within this share of the least.</summary>
    private const double EffortSlack = 0.05;

    /// <summary>A spare column of times is worth a word if one pass took this many times as long as another.</summary>
    private const double UnevenTimes = 1.5;

    private InputException? firstFault;

    public Places Places { get; } = places;

    protected Dataset Data { get; } = data;

    public static RemovalReader Of(Dataset data)
    {
        var places = new Places(data);
        return PassesAcross.Find(data) is { } passes
            ? new RemovalsAcross(data, places, passes)
            : new RemovalsDown(data, places);
    }

    /// <summary>The stocks in the order of their names. If none can be read, the file is refused.</summary>
    public List<SitePasses> Read()
    {
        var (stocks, areaOf) = (Stocks(), AreaReader());
        Check(stocks);
        foreach (var stock in stocks)
        {
            Data.Job.Cancellation.ThrowIfCancellationRequested();
            try
            {
                ReadPasses(stock);
                stock.Area = areaOf(stock);
                stock.Fault =
                    stock.Efforts.Count > 0 && stock.Efforts.Max() > (1 + EffortSlack) * stock.Efforts.Min()
                        ? RemovalNotices.UnequalEfforts([.. stock.Efforts])
                        : null;
            }
            catch (InputException fault)
            {
                firstFault ??= fault;
                stock.Fault = RemovalNotices.Unreadable(fault.Text);
            }

            if (stock.Fault is not null)
            {
                Data.Ledger.LeaveOut(stock.Rows, RemovalText.Unusable);
            }
        }

        if (!stocks.Exists(stock => stock.Fault is null))
        {
            throw firstFault ?? Refusal(stocks.FirstOrDefault()?.Fault);
        }

        Data.Assume(
            stocks.Exists(stock => stock.Efforts.Count > 0)
                ? RemovalText.EffortsAgree(EffortSlack)
                : RemovalText.EqualPasses
        );
        Data.Checks.Add(review => SpareGroups.OfAnimals(review, isSum: true));
        Data.Checks.Add(UnraisedCatches.Check);
        Data.Checks.Add(_ => stocks.Exists(stock => stock.Efforts.Count > 0) ? [] : SpareTimes(stocks));
        return stocks;
    }

    /// <summary>A cell as a number of animals.</summary>
    protected static double CountIn(Column column, int row) =>
        column.ReadAmount(row) is var count && double.IsInteger(count) && count <= int.MaxValue
            ? count
            : throw column.Error(row, RemovalErrors.NotACount(column[row]));

    protected void RefuseWeights(params Column[] catches)
    {
        if (Array.Find(catches, column => column.SaysWeight()) is { } weights)
        {
            throw new InputException(RemovalErrors.Weights(Data.Table.Source, weights.Name));
        }
    }

    /// <summary>Looks at the stocks that have several rows for a pass, which may be more than one stock.</summary>
    protected abstract void Check(List<SitePasses> stocks);

    /// <summary>Fills in a stock's catches and efforts.</summary>
    protected abstract void ReadPasses(SitePasses stock);

    private InputException Refusal(FitWarning? fault) =>
        new(
            fault is null
                ? InputText.NothingLeft(Data.Table.Source)
                : RemovalErrors.Refused(
                    Data.Table.Source,
                    fault.Text,
                    string.Join("; ", fault.Remedies.Select(CommandEcho.Flag))
                )
        );

    private List<SitePasses> Stocks()
    {
        var isOwn = new bool[Data.Table.RowCount];
        Array.ForEach(Data.Rows, row => isOwn[row] = !Places.Kinds.Exists(kind => kind.IsBlank(row)));
        var stocks = new List<SitePasses>();
        foreach (var place in Places.Grouped())
        {
            var own = Array.FindAll(place, row => isOwn[row]);
            IEnumerable<int[]> kinds =
                Places.Kinds.Count == 0
                    ? [own]
                    : own.GroupBy(row => JoinedColumn.Label(Places.Kinds, row), (_, rows) => rows.ToArray());
            foreach (var rows in kinds)
            {
                var named = rows.Length > 0 ? rows[0] : place[0];
                stocks.Add(new([.. Places.Columns.Select(column => column[named])], rows, place));
            }
        }

        stocks.Sort((first, second) => first.Names.AsSpan().SequenceCompareTo(second.Names, NaturalOrder.Instance));
        return stocks;
    }

    /// <summary>A site whose area is blank has no density.</summary>
    private Func<SitePasses, double?> AreaReader()
    {
        Data.Job.Exclude(PlotSettings.Area, PeriodRoles.SiteArea);
        if (Data.Job.Get(PlotSettings.Area) is { } given)
        {
            Data.Assume(RemovalText.AreaOfEach(PlotSettings.SizeOf(given)));
            return _ => PlotSettings.SizeOf(given);
        }

        var column = Data.Peek(PeriodRoles.SiteArea);
        var isSize =
            column is not null
            && Data.FreeColumns.Contains(column)
            && column.FirstWithValue(Data.Rows) is { } first
            && column.TryRead(first, out _);
        if (column is null || !(isSize || Data.Job.Has(PeriodRoles.SiteArea)))
        {
            Data.Job.Get(PeriodRoles.SiteArea);
            return _ => null;
        }

        Data.Find(PeriodRoles.SiteArea);
        var size = Units.Area.SizeOf(column.Unit ?? "m2")
            ?? throw new InputException(RemovalErrors.AreaUnit(Data.Table.Source, column.Name, Units.Area.Names));
        Data.Assume(RemovalText.AreasFrom(column.Name, column.Unit ?? "m2"));
        return stock =>
        {
            if (column.FirstWithValue(stock.PlaceRows) is not { } row)
            {
                return null;
            }

            var area = column.ReadAmount(row);
            var other = Array.FindIndex(stock.PlaceRows, each =>
                !column.IsMissing(each) && column.ReadAmount(each) != area
            );
            return other < 0 && area > 0
                ? area * size
                : throw column.Error(other < 0 ? row : stock.PlaceRows[other], RemovalErrors.NotOneArea);
        };
    }

    /// <summary>Passes get shorter as there are fewer fish to handle, so only a great difference counts.</summary>
    private IEnumerable<FitWarning> SpareTimes(List<SitePasses> stocks)
    {
        foreach (var column in Data.IsNone(PeriodRoles.Effort) ? [] : Data.FreeColumns)
        {
            double SpreadOf(SitePasses stock) =>
                stock.Rows.Select(column.AmountOrZero).Where(time => time > 0).ToList() is [_, ..] times
                    ? times.Max() / times.Min()
                    : 1;
            if (
                (column.SaysTime() || column.SaysEffort())
                && !column.SaysOther()
                && stocks.Max(SpreadOf) is var spread and >= UnevenTimes
            )
            {
                return [RemovalNotices.UnevenTimes(column.Name, spread)];
            }
        }

        return [];
    }
}
