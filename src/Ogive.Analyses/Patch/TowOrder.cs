using Ogive.Analyses.Depletion;
using Ogive.Analyses.Trials;
using Ogive.Tables;
using Ogive.Tables.Streaming;
using Ogive.Tables.Times;

namespace Ogive.Analyses.Patch;

/// <summary>Puts tows, and the positions of each, in the order fished.</summary>
internal sealed class TowOrder
{
    private const string ClockHeaders =
        "time datetime timestamp starttime timestart start utc timeutc heure heuredebut dateheure horodatage";

    private static readonly DateOrder[] DateOrders = [DateOrder.DayFirst, DateOrder.MonthFirst, DateOrder.YearFirst];

    private readonly Dataset data;

    /// <summary>A column that is there to give the order.</summary>
    private readonly Column? stated;
    private readonly Column? date;
    private readonly Column? clock;
    private readonly DateOrder dateOrder;

    /// <param name="data">The group.</param>
    /// <param name="firstRows">A row of each tow.</param>
    public TowOrder(Dataset data, int[] firstRows)
    {
        this.data = data;
        stated = data.Find(PatchSettings.Order);
        var free = data.IsNone(PatchSettings.Order) || stated is not null ? [] : data.FreeColumns.ToList();
        var clocks = ClockHeaders.Split(' ');
        clock = stated ?? free.Find(column => clocks.Contains(column.Key));

        // An experiment lasts a day or two, so the right reading of its dates is the one that keeps them closest.
        var readings =
            from column in new[]
            {
                clock,
                free.Find(column => column.Key is "date" or "startdate" or "towdate"),
            }.OfType<Column>()
            from order in DateOrders
            let days = Array.ConvertAll(firstRows, row => DayIn(column, row, order))
            where days.Length > 0 && Array.TrueForAll(days, double.IsFinite)
            orderby column != clock, days.Max() - days.Min()
            select (column, order);
        (date, dateOrder) = readings.FirstOrDefault();
    }

    /// <summary>By the stated column, else by date and time, else by number, else as the file has them.</summary>
    public List<RegisteredHaul> Sort(List<RegisteredHaul> tows)
    {
        if (data.IsNone(PatchSettings.Order))
        {
            return tows;
        }

        var haul = data.HaulColumn is { } column ? data.Roles.PartsOf(column)[0] : null;
        double NumberOf(RegisteredHaul tow) =>
            haul!.TryRead(tow.Rows[0], out var number) ? number : Ordinal.Of(haul[tow.Rows[0]])?.Number ?? double.NaN;
        var areNumbered =
            haul is not null
            && tows.TrueForAll(tow => NumberOf(tow) >= 0)
            && tows.DistinctBy(NumberOf).Count() == tows.Count;
        var byClock = clock is not null && tows.TrueForAll(tow => double.IsFinite(Moment(tow.Rows[0])));
        double StartOf(RegisteredHaul tow) =>
            stated is not null && !double.IsFinite(Moment(tow.Rows[0]))
                ? throw stated.Error(tow.Rows[0], DepletionErrors.NotAPeriod(stated[tow.Rows[0]]))
            : stated is not null || (date is not null && byClock) ? tow.Rows.Select(Moment).Where(double.IsFinite).Min()
            : date is not null ? DayIn(date, tow.Rows[0], dateOrder)
            : 0;
        List<RegisteredHaul> sorted = [.. tows.OrderBy(StartOf).ThenBy(tow => areNumbered ? NumberOf(tow) : 0)];
        if (date is not null)
        {
            data.Assign(
                PatchLabels.Order,
                data.Roles.Join([.. new[] { date, byClock ? clock : null }.OfType<Column>().Distinct()])
            );
        }

        if (stated is null && !sorted.SequenceEqual(tows))
        {
            data.Warn(PatchNotices.Reordered((date ?? haul)!.Name));
        }

        return sorted;
    }

    /// <summary>Times with no date that seem half a day apart ran over midnight, and stay as they are.</summary>
    public int[] Along(int[] rows)
    {
        var moments = clock is null ? [] : Array.ConvertAll(rows, Moment);
        var isOverMidnight =
            date is null
            && moments.Length > 0
            && !clock!.TryRead(rows[0], out _)
            && moments.Max() - moments.Min() > 0.5;
        if (moments.Length == 0 || isOverMidnight || !Array.TrueForAll(moments, double.IsFinite))
        {
            return rows;
        }

        data.Roles.Use(clock!, PatchLabels.Order.Label);
        return [.. rows.Index().OrderBy(row => moments[row.Index]).Select(row => row.Item)];
    }

    private static double DayIn(Column column, int row, DateOrder order) =>
        column[row].AsSpan().ContainsAny('-', '/', '.') && !column.TryRead(row, out _)
            ? WrittenDate.Read(column[row], order)?.Days ?? double.NaN
            : double.NaN;

    /// <summary>In days, or as the number that it is; NaN if it cannot be read.</summary>
    private double Moment(int row)
    {
        var day = date is null ? 0 : DayIn(date, row, dateOrder);
        return clock == date ? day
            : clock!.TryRead(row, out var number) ? (date is null ? number : double.NaN)
            : CellText.TryDuration(clock[row], out var seconds) ? Math.Floor(day) + (seconds / Durations.Day)
            : double.NaN;
    }
}
