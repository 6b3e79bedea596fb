using Ogive.Analyses.Trials;
using Ogive.Efficiency;
using Ogive.Tables;

namespace Ogive.Analyses.Abundance;

/// <summary>Reads the catch of each tow of a survey, by size where there are sizes.</summary>
internal sealed class SurveyCatches
{
    private const int MostClasses = 2000;

    private readonly Dataset data;
    private readonly Lengths? lengths;
    private readonly MeasuredShare share;

    private readonly HashSet<double> classes = [];
    private readonly Dictionary<ReadTow, List<int>> unmeasured = [];
    private readonly Dictionary<ReadTow, (double Measured, double Raised)> sums = [];
    private readonly HashSet<int> markers = [];
    private readonly HashSet<int> subtotals = [];

    public SurveyCatches(Dataset data)
    {
        this.data = data;
        var role = SurveyColumns.Catch;
        Length = data.Find(CatchSettings.Length);
        var mayBeAnimals = data.IsNone(role) || (Length is not null && data.HaulColumn is not null);
        Column = !mayBeAnimals
            ? data.Require(role)
            : data.Find(role) ?? (Length is null ? null : SpareCounts.Infer(data, role, Length));
        lengths = Length is null ? null : new(data, Length);
        LengthUnit = lengths?.Unit();
        var mayHaveTotals = Length is not null && Column is not { Field.IsDerived: true };
        share = new(
            data,
            [new(role.Term, Column ?? Length ?? data.Table.Columns[0], Aliases: role.Aliases)],
            mayHaveTotals ? (_, row) => CatchIn(row) : null,
            [Column]
        );
        if (Column is null)
        {
            data.Assume(AbundanceText.RowAnAnimal);
        }
    }

    /// <summary>The column of catches; null where each row is one animal.</summary>
    public Column? Column { get; }

    public Column? Length { get; }

    public string? LengthUnit { get; }

    public void Read(IEnumerable<int> rows, Func<int, ReadTow> towOf, Column? haul)
    {
        var job = data.Job;
        var (bin, range) = Length is null ? (null, null) : (job.Get(CatchSettings.Bin), job.Get(CatchSettings.Range));

        // An exchange file has a row for each sex and category of a length.
        var refusesRepeats =
            haul is not null && !job.Get(CatchSettings.SumRepeats) && Column is { Field.IsDerived: false };
        var outside = new List<int>();
        var seen = new Dictionary<(int Tow, float Length, float Fraction), int>();
        foreach (var row in rows)
        {
            var (tow, hasNoLength) = (towOf(row), lengths?.IsAbsent(row) == true);
            var isMarker =
                row >= data.Unlisted || (Column?.IsMissing(row) == true && (hasNoLength || Column.Field.IsDerived));
            var count = isMarker ? 0 : Column?.ReadAmount(row) ?? 1;
            if (count == 0 || hasNoLength)
            {
                (
                    count == 0 ? []
                    : unmeasured.TryGetValue(tow, out var known) ? known
                    : unmeasured[tow] = []
                ).Add(row);
                continue;
            }

            var (exact, fraction) = (lengths?.Read(row) ?? 0, share.Of(0, row, count));
            if (refusesRepeats && (count != 1 || Length is null))
            {
                var key = (tow.Row, (float)exact, (float)fraction);
                if (!seen.TryAdd(key, row))
                {
                    RefuseRepeat(row, seen[key], haul!);
                }
            }

            var (before, middle) = (sums.GetValueOrDefault(tow), CatchSettings.ClassOf(exact, bin));
            sums[tow] = (before.Measured + count, before.Raised + (count / fraction));
            if (range?.Holds(middle) == false)
            {
                outside.Add(row);
            }
            else
            {
                tow.Catch.Add(
                    classes.Add(middle) && classes.Count > MostClasses
                        ? throw Length!.Error(row, AbundanceErrors.TooManyClasses(MostClasses))
                        : new(middle, count / fraction)
                );
            }
        }

        data.Ledger.LeaveOut(outside, AccountText.OutOfRange);
        RaiseByUnmeasured();
        RaiseToTotals(rows, towOf);
        data.Ledger.CatchIn = CatchIn;
        data.Ledger.AnimalsIn = Column?.SaysWeight() == true ? null : data.Ledger.CatchIn;
    }

    private double CatchIn(int row) =>
        Column?.AmountOrZero(row) ?? (markers.Contains(row) || row >= data.Unlisted ? 0 : 1);

    /// <summary>A tow with a total and no animal measured takes the sizes of the others.</summary>
    private void RaiseToTotals(IEnumerable<int> rows, Func<int, ReadTow> towOf)
    {
        if (share.Totals is not { } totals)
        {
            return;
        }

        data.Warn(totals.Unsampled(), AccountWarnings.ClassesNotMeasured);
        var lost = new Dictionary<ReadTow, double>();
        foreach (var own in rows.GroupBy(towOf))
        {
            var (tow, counted) = (own.Key, own.Except(subtotals).Sum(CatchIn));
            var beyond = totals.Beyond(own, 0, counted);
            data.Ledger.AnimalsBeyondRows += beyond;
            if (beyond > 0 && counted == 0)
            {
                lost[tow] = beyond;
            }
            else if (beyond > 0 && !totals.AreByClass)
            {
                tow.Catch.AddRange(Scaled(tow.Catch, beyond / counted));
            }
        }

        if (lost.Count > 0)
        {
            var sizes = EveryTow();
            foreach (var (tow, animals) in lost)
            {
                tow.Catch.AddRange(Scaled(sizes, animals / sizes.Sum(size => size.Count)));
            }

            data.Warn(AbundanceNotices.TowsNotMeasured([.. lost.Keys.Select(tow => tow.Name)]));
        }
    }

    private static List<SizeCount> Scaled(List<SizeCount> sizes, double factor) =>
        sizes.ConvertAll(size => size with { Count = size.Count * factor });

    private List<SizeCount> EveryTow() =>
        [
            .. sums
                .Keys.SelectMany(tow => tow.Catch)
                .GroupBy(size => size.Length, (length, alike) => new SizeCount(length, alike.Sum(size => size.Count))),
        ];

    /// <summary>Rows of one animal each repeat their lengths as a matter of course, and are not brought here.</summary>
    private void RefuseRepeat(int row, int earlier, Column haul)
    {
        var differs = data.FreeColumns.FirstOrDefault(column => column[row] != column[earlier]);

        // Species are added up, and the review says so. So are the unknown sizes of a tow that the user has named.
        var hasParts = Length is null && data.Job.Has(TableSettings.Haul);
        bool IsPart(Column column) => column.SaysSpecies() || (hasParts && !column.SaysHaul());
        if (!data.FreeColumns.Any(column => IsPart(column) && column[row] != column[earlier]))
        {
            throw Length?.Error(
                row,
                InputText.Repeated(Length[row], haul[row], data.Table.LineOf(earlier), differs?.Name)
            )
                ?? haul.Error(row, AbundanceErrors.TowTwice(haul[row], data.Table.LineOf(earlier)));
        }
    }

    private void RaiseByUnmeasured()
    {
        double Count(int row) => Column?.Read(row) ?? 1;
        double Raised(int row) => Count(row) / (share.Of(0, row, 0) is var fraction and > 0 ? fraction : 1);
        var kinds = unmeasured.ToDictionary(
            pair => pair.Key,
            pair =>
                Unmeasured.KindOf(
                    pair.Value.Sum(Count),
                    sums.GetValueOrDefault(pair.Key).Measured,
                    sums.GetValueOrDefault(pair.Key).Raised,
                    pair.Value.Count,
                    Column is null
                )
        );
        var areSubtotals = kinds.Values.All(kind => kind is Unmeasured.Kind.Subtotal or Unmeasured.Kind.Empty);
        var everyTow = new Lazy<List<SizeCount>>(EveryTow);
        var all = sums.Values.Sum(sum => sum.Raised);
        foreach (var (tow, kind) in kinds.OrderBy(pair => pair.Value != Unmeasured.Kind.Lost))
        {
            var rows = unmeasured[tow];
            if (kind == Unmeasured.Kind.Empty)
            {
                markers.UnionWith(rows);
            }
            else if (areSubtotals)
            {
                subtotals.UnionWith(rows);
                data.Skip(rows, AccountText.Subtotals);
            }
            else
            {
                data.Ledger.Raising.UnionWith(rows);
                var isLost = kind == Unmeasured.Kind.Lost;
                var part = kind == Unmeasured.Kind.Allowed ? 0 : rows.Sum(Raised) / (isLost ? all : sums[tow].Raised);
                tow.Catch.AddRange(
                    all > 0
                        ? Scaled(isLost ? everyTow.Value : tow.Catch, part)
                        : throw Length!.Error(rows[0], TableText.MissingNumber)
                );
            }
        }

        if (
            kinds.Where(pair => pair.Value == Unmeasured.Kind.Lost).Select(pair => pair.Key.Name).ToArray() is
            { Length: > 0 } lost
        )
        {
            data.Warn(AbundanceNotices.TowsNotMeasured(lost));
        }
    }
}
