using System.Globalization;
using Ogive.Analyses.Depletion;
using Ogive.Analyses.Trials;
using Ogive.Patches;
using Ogive.Tables;

namespace Ogive.Analyses.Patch;

/// <summary>
/// Reads the tows of a patch experiment: a row for each tow or each class of its catch, or a row for each position of
/// its track. A tow whose catch is not to be fitted still swept its ground.
/// </summary>
internal sealed class TowReader
{
    /// <summary>Rounding is worth trying as a position error from this share of the gear's width.</summary>
    private const double CoarseRounding = 0.1;

    private readonly Dataset data;
    private readonly double width;
    private readonly Chart chart;
    private readonly Column catches;
    private readonly MeasuredShare share;
    private readonly Column? haul;

    private readonly TowOrder order;
    private readonly bool[] isOwn;

    /// <summary>The rows of a track that repeat its catch, which the ledger must not count again.</summary>
    private readonly bool[] isRepeat;
    private readonly List<int> unplaced = [];
    private readonly List<int> uncounted = [];

    public TowReader(Dataset data, double width)
    {
        (this.data, this.width, chart) = (data, width, new(data));
        haul = chart.HasTracks ? data.Require(TableSettings.Haul) : data.Find(TableSettings.Haul);
        catches = data.Require(PatchSettings.Catch);
        (isOwn, isRepeat) = (new bool[data.Table.RowCount], new bool[data.Table.RowCount]);
        Array.ForEach(data.Rows, row => isOwn[row] = true);
        Count();
        share = new(data, [new(DepletionLabels.Catch, catches)], measured: null, [catches]);

        var (fitted, setAside) = (TowsAmong(data.Scope.Rows), TowsAmong(RowsSetAside()));
        order = new(data, [.. fitted.Select(tow => tow.Rows[0])]);
        var unfitted = setAside.ToHashSet();
        var all = order.Sort([.. fitted.Concat(setAside).OrderBy(tow => tow.Rows[0])]);
        Tows = [.. all.Select(tow => unfitted.Contains(tow) ? SweepOf(tow) : Read(tow)).OfType<PatchTow>()];
        Tows = unfitted.Count == 0 ? Tows : PatchModel.WithoutUnfittedStrays(Tows, width);
        data.WarnSkipped(unplaced, PatchText.NoPosition);
        data.Skip(uncounted, PatchText.NoCatch);
        Assume(setAside);
        data.Checks.Add(review => SpareGroups.OfAnimals(review, isSum: true));
        data.Checks.Add(review => SpareMarks.Check(review));
        data.Checks.Add(_ => SpareExperiments(fitted));
    }

    /// <summary>In the order fished.</summary>
    public List<PatchTow> Tows { get; }

    /// <summary>
    /// The standard deviation in metres that comes of writing the positions to few digits, if it is large.
    /// </summary>
    public double? RoundingError { get; private set; }

    private void Count()
    {
        PeriodReader.Count(data, catches);
        if (chart.HasTracks)
        {
            foreach (var tow in data.Whole.By(haul!).Hauls)
            {
                var first = catches.FirstWithValue(tow.Rows);
                tow.Rows.ForEach(row => isRepeat[row] = row != first);
            }

            data.Ledger.CatchIn = row => isRepeat[row] ? 0 : catches.AmountOrZero(row);
            data.Ledger.AnimalsIn = data.Ledger.AnimalsIn is null ? null : data.Ledger.CatchIn;
        }
    }

    /// <summary>With no column of tows, each row is one, and is called by its line.</summary>
    private List<RegisteredHaul> TowsAmong(int[] rows)
    {
        if (haul is null)
        {
            return
            [
                .. rows.Select(row => new RegisteredHaul(
                    data.Table.LineOf(row).ToString(CultureInfo.InvariantCulture),
                    [row]
                )),
            ];
        }

        // A logger runs on between tows.
        var unnamed = Array.FindAll(rows, haul.IsMissing);
        if (unnamed.Length > 0 && !chart.HasTracks)
        {
            throw haul.Error(unnamed[0], InputText.NoName);
        }

        data.Skip(Array.FindAll(unnamed, row => isOwn[row]), InputText.NoValueIn(haul.Name));
        return [.. new HaulRegister(rows, haul).Hauls];
    }

    /// <summary>The rows of this experiment's tows that were excluded, or are not valid.</summary>
    private int[] RowsSetAside()
    {
        if (data.Scope.Rows.Length == data.Whole.Rows.Length || data.Scope.Rows.Length == 0)
        {
            return [];
        }

        var filters = (data.Job.Get(TableSettings.Where) ?? []).Select(condition =>
            data.Named(condition.Column, TableSettings.Where)
        );
        var chosen = filters
            .Concat(data.Peek(TableSettings.By) is { } by ? data.Roles.PartsOf(by) : [])
            .Where(column => !column.SaysAnimal())
            .Select(column => (Column: column, Values: data.Scope.Rows.Select(row => column[row]).ToHashSet()))
            .ToList();
        return
        [
            .. data
                .Whole.Rows.Except(data.Scope.Rows)
                .Where(row => chosen.TrueForAll(each => each.Values.Contains(each.Column[row]))),
        ];
    }

    private PatchTow Read(RegisteredHaul tow)
    {
        var (track, caught) = (TrackOf(tow), CatchOf(tow));
        if (caught is not null && haul is not null)
        {
            data.Ledger.Hauls[tow.Name] = new(null, null);
        }

        return new(tow.Name, caught, track);
    }

    /// <summary>A tow may have been set aside for its positions, and then nothing is known of it.</summary>
    private PatchTow? SweepOf(RegisteredHaul tow)
    {
        try
        {
            return new(tow.Name, null, TrackOf(tow));
        }
        catch (InputException)
        {
            return null;
        }
    }

    private Position[] TrackOf(RegisteredHaul tow)
    {
        int[] placed = [.. tow.Rows.Where(chart.HasPlace)];
        if (placed.Length == 0)
        {
            throw Array
                .Find(chart.Columns, column => column.IsMissing(tow.Rows[0]))!
                .Error(tow.Rows[0], PatchErrors.NoPosition(tow.Name));
        }

        Position[] EndsIn(int row) => [chart.PlaceIn(row), chart.PlaceIn(row, 1)];
        var track = chart.HasTracks
            ? Array.ConvertAll(order.Along(placed), row => chart.PlaceIn(row))
            : EndsIn(placed[0]);
        if (chart.HasTracks)
        {
            unplaced.AddRange(tow.Rows.Where(row => isOwn[row] && !chart.HasPlace(row) && isRepeat[row]));
        }
        else if (Array.FindIndex(placed, row => !EndsIn(row).SequenceEqual(track)) is var other and >= 0)
        {
            throw haul!.Error(placed[other], PatchErrors.TowTwice(tow.Name));
        }

        return Array.Exists(track, place => place != track[0])
            ? track
            : throw chart.Columns[^1].Error(placed[^1], PatchErrors.NoLength(tow.Name));
    }

    /// <summary>A tow with no rows of these animals caught none, and one whose catch is blank is not fitted.</summary>
    private double? CatchOf(RegisteredHaul tow)
    {
        var own = tow.Rows.FindAll(row => isOwn[row] && (row < data.Unlisted || !catches.IsMissing(row)));
        var known = own.FindAll(row => !catches.IsMissing(row));
        if (known.Count == 0)
        {
            uncounted.AddRange(own);
            return own.Count == 0 ? 0 : null;
        }

        var first = catches.ReadAmount(known[0]);
        if (chart.HasTracks || catches.Field.Origin == ColumnOrigin.Haul)
        {
            return known.FindIndex(row => catches.ReadAmount(row) != first) is var other and >= 0
                ? throw catches.Error(known[other], PatchErrors.CatchesDiffer(tow.Name))
                : WholeCatch(known[0]);
        }

        return known.Count == 1 || data.FreeColumns.Any(column => !column.IsConstant(known))
            ? known.Sum(WholeCatch)
            : throw haul!.Error(known[1], PatchErrors.TowTwice(tow.Name));
    }

    private double WholeCatch(int row) =>
        catches.ReadAmount(row) is var counted and > 0 ? counted / share.Of(0, row, counted) : 0;

    private void Assume(List<RegisteredHaul> setAside)
    {
        double[] lengths = [.. Tows.Select(tow => TowPath.Of(tow.Track, width).Length).Order()];
        if (lengths.Length == 0)
        {
            throw new InputException(InputText.NothingLeft(data.Table.Source));
        }

        if (lengths[lengths.Length / 2] < width)
        {
            throw new InputException(PatchErrors.TowsTooShort(data.Table.Source, lengths[lengths.Length / 2], width));
        }

        data.Assume(PatchText.Strips(width, lengths[0], lengths[^1]));
        if (chart.HasTracks)
        {
            data.Assume(PatchText.TracksSmoothed(TowPath.WidthsAveraged * width));
        }

        foreach (var alike in setAside.GroupBy(tow => Tows.Exists(kept => kept.Name == tow.Name), tow => tow.Name))
        {
            data.Assume(PatchText.SetAside([.. alike], hasSwept: alike.Key));
        }

        var step = chart.Rounding([.. data.Scope.Rows.Where(chart.HasPlace)]);
        if (step / Math.Sqrt(12) is var error && error > CoarseRounding * width)
        {
            RoundingError = error;
            data.Assume(PatchText.Rounded(step));
        }
    }

    /// <summary>A column that shows several experiments.</summary>
    private IEnumerable<FitWarning> SpareExperiments(List<RegisteredHaul> tows)
    {
        const int FewestInEach = 4;
        int[] rows = [.. tows.Select(tow => tow.Rows[0])];
        if (
            data.FreeColumns.FirstOrDefault(column =>
                (
                    column.SaysPlace()
                    || column.SaysYear()
                    || column.SaysAny("experiment patch bed trial experience essai")
                )
                && column.Levels(rows, rows.Length / FewestInEach)?.Count > 1
            ) is
            { } experiments
        )
        {
            yield return SpareStocks.Pooled(data, experiments);
        }
    }
}
