using Ogive.Analyses.Trials;
using Ogive.Tables;

namespace Ogive.Analyses.Depletion;

/// <summary>
/// Reads a removal survey whose passes go down the rows: a row for each pass, for each class in it, or for each animal.
/// </summary>
internal sealed class RemovalsDown : RemovalReader
{
    private const string PassCountHeaders =
        "passes npasses nopasses numpasses numberofpasses totalpasses passesmade nruns passages nbpassages";

    private readonly Column? period;

    /// <summary>Null where each row is one animal.</summary>
    private readonly Column? catches;
    private readonly AnimalRows animals;
    private readonly Column? efforts;
    private readonly Func<Column, int, double> effortOf;
    private readonly int? stated;
    private readonly Column? passCounts;

    /// <summary>The passes of each place, by its number.</summary>
    private readonly Dictionary<int, List<Pass>> passesAt = [];
    private readonly double[] times;

    /// <summary>Whether the passes are numbered, so that a number that is absent is a pass with no rows.</summary>
    private readonly bool areCounted;
    private readonly bool countFromOne;

    /// <summary>The highest number of a pass, if an empty pass would have no rows; else 0.</summary>
    private readonly int mostPasses;

    /// <summary>
    /// With nothing to tell them apart, the rows of a pass are more likely a slip than parts of its catch.
    /// </summary>
    private bool isRepeatAFault;

    public RemovalsDown(Dataset data, Places places)
        : base(data, places)
    {
        var periods = PeriodColumns.Find(data, areYearsApart: true);
        period = periods.LastOrDefault()?.Column;
        places.Complete(periods.ConvertAll(each => each.Column), isRowAPass: period is null);
        (catches, animals) = PeriodReader.FindCatches(data, places.Rows, period, places.Of);
        RefuseWeights(catches is null ? [] : [catches]);
        efforts = PeriodEfforts.Find(data);
        effortOf = efforts is null ? (_, _) => 1 : PeriodEfforts.Reader(data, efforts);

        var sites = places.Grouped();
        times = new double[data.Table.RowCount];
        foreach (var (row, time) in new PeriodOrder(data, periods, sites).Times())
        {
            times[row] = time;
        }

        sites.ForEach(rows => passesAt[places.Of(rows[0])] = PassesOf(rows));
        var all = passesAt.Values;
        stated = PeriodRoles.PassesStated(data);
        areCounted =
            periods is [{ Kind: PeriodKind.Serial }]
            && !PeriodRoles.IsFiltered(data, period)
            && !(stated > EmptyPasses.MostPasses)
            && Array.TrueForAll(places.Rows, row =>
                double.IsInteger(times[row]) && times[row] is >= 1 and <= EmptyPasses.MostPasses
            );
        if (stated is not null && !areCounted)
        {
            throw new InputException(DepletionErrors.PassesNotNumbered(data.Table.Source, EmptyPasses.MostPasses));
        }

        // Numbers that start higher at most sites run on from one site to the next.
        countFromOne = stated is not null || 3 * all.Count(passes => passes[0].Time <= 2) > 2 * all.Count;
        passCounts = areCounted && stated is null ? FindPassCounts() : null;
        var hasParts = all.Any(passes => passes.Exists(pass => pass.Rows.Length > 1));
        var omitsZeros = catches is null || (hasParts && !data.Whole.Rows.Any(row => catches[row] == "0"));
        if (omitsZeros && areCounted && stated is null && passCounts is null && all.Count > 0)
        {
            data.Assume(DepletionText.LastPassHasARow);
            mostPasses = (int)
                data
                    .Whole.Rows.Select(row => period!.TryRead(row, out var pass) ? pass : times[row])
                    .Where(pass => pass <= EmptyPasses.MostPasses)
                    .Max();
        }
    }

    protected override void Check(List<SitePasses> stocks)
    {
        List<int[]> repeats =
        [
            .. from stock in stocks
            from pass in PassesAt(stock)
            where pass.Rows.Length > 1
            select OwnRows(stock, pass) into rows
            where rows.Length > 1
            select rows,
        ];
        if (repeats.Count == 0)
        {
            return;
        }

        SpareStocks.Look(Data, hasSites: true, repeats, mustBeOne: true);
        isRepeatAFault =
            !Data.IsNone(PeriodRoles.Site)
            && !Data.FreeColumns.Any(column => repeats.Exists(rows => !column.IsConstant(rows)));
        if (catches is not null && !isRepeatAFault)
        {
            Data.Assume(DepletionText.RowsAdded(period!.Name));
        }
    }

    protected override void ReadPasses(SitePasses stock)
    {
        var passes = PassesAt(stock);
        var (made, absent) = (PassesMade(stock), new List<(int Number, int Place)>());
        var last = passes.FindLastIndex(pass => !IsUnrecorded(pass));
        if (made < passes.ElementAtOrDefault(last)?.Time)
        {
            throw period!.Error(
                passes[last].Rows[0],
                RemovalErrors.PassBeyond(period[passes[last].Rows[0]], made.Value)
            );
        }

        var next = countFromOne ? 1 : (int)passes[0].Time;
        void FillUpTo(double number)
        {
            for (; areCounted && next < number; next++)
            {
                absent.Add((next, stock.Catches.Count));
                stock.Catches.Add(0);
            }
        }

        foreach (var pass in passes.Take(last + 1))
        {
            FillUpTo(pass.Time);
            next++;
            var caught = CatchOf(stock, pass);
            var effort = efforts?.FirstWithValue(pass.Rows) is null
                ? (double?)null
                : PeriodReader.SharedEffort(efforts, pass.Rows, effortOf);
            if (effort != 0 || caught > 0)
            {
                stock.Catches.Add(caught);
                stock.Efforts.AddRange(effort is { } known ? [known] : []);
            }
        }

        FillUpTo(made + 1 ?? 0);
        stock.PassesElsewhere = countFromOne ? mostPasses : 0;
        NoteAbsent(stock, absent, isStated: made is not null);
    }

    private static void NoteAbsent(SitePasses stock, List<(int Number, int Place)> absent, bool isStated)
    {
        var later = absent.Count > 0 ? stock.Catches.Skip(absent[0].Place).Sum() : 0;
        if (later >= SitePasses.TooManyToMiss)
        {
            stock.Warnings.Add(RemovalNotices.PassMissing(absent[0].Number, later));
        }
        else if (absent.Count > 0 && !isStated)
        {
            stock.Warnings.Add(DepletionNotices.PassesFilled([.. absent.Select(pass => $"{pass.Number}")]));
        }
    }

    private List<Pass> PassesOf(int[] rows)
    {
        int[] sorted = [.. rows];
        Array.Sort(sorted, (first, second) =>
            times[first] == times[second] ? first - second : times[first].CompareTo(times[second])
        );
        var (passes, start) = (new List<Pass>(), 0);
        for (var end = 1; end <= sorted.Length; end++)
        {
            if (end == sorted.Length || times[sorted[end]] != times[sorted[start]])
            {
                passes.Add(new(times[sorted[start]], sorted[start..end]));
                start = end;
            }
        }

        return passes;
    }

    private Column? FindPassCounts()
    {
        var headers = PassCountHeaders.Split(' ');
        if (
            Data.FreeColumns.FirstOrDefault(column => headers.Contains(column.Key) && column.HasCounts(Places.Rows))
            is not { } counts
        )
        {
            return null;
        }

        Data.Assume(RemovalText.PassesFrom(counts.Name));
        return Data.Assign(DepletionLabels.Passes, counts);
    }

    /// <summary>With no column of passes, nothing ties another species' rows to a stock's own.</summary>
    private List<Pass> PassesAt(SitePasses stock) =>
        period is null && stock.Rows.Length > 0 ? PassesOf(stock.Rows) : passesAt[Places.Of(stock.PlaceRows[0])];

    private int[] OwnRows(SitePasses stock, Pass pass) =>
        stock.Rows.Length == stock.PlaceRows.Length
            ? pass.Rows
            : Array.FindAll(stock.Rows, row => times[row] == pass.Time);

    private int? PassesMade(SitePasses stock) =>
        passCounts?.FirstWithValue(stock.PlaceRows) is { } row
            ? (int)Math.Min(passCounts.ReadAmount(row), EmptyPasses.MostPasses)
            : stated;

    /// <summary>A form may have a line for a last pass that was not made.</summary>
    private bool IsUnrecorded(Pass pass) =>
        catches is not null && catches.FirstWithValue(pass.Rows) is null && efforts?.FirstWithValue(pass.Rows) is null;

    private double CatchOf(SitePasses stock, Pass pass)
    {
        var own = OwnRows(stock, pass);
        if (catches is null)
        {
            var isEmpty = animals.AreEmpty(own);
            Data.Ledger.LeaveOut(isEmpty ? own : [], DepletionText.NoAnimal);
            return isEmpty ? 0 : own.Sum(animals.In);
        }

        if (own.Length > 1 && isRepeatAFault)
        {
            throw period!.Error(own[1], DepletionErrors.PeriodRepeated(period[own[1]]));
        }

        var caught = 0.0;
        foreach (var row in own)
        {
            caught += catches.IsMissing(row) ? throw catches.Error(row, RemovalErrors.NoCatch) : CountIn(catches, row);
        }

        return caught;
    }

    /// <summary>The rows of one pass at one place, of all species.</summary>
    private sealed record Pass(double Time, int[] Rows);
}
