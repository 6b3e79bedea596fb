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
    private readonly Unmeasured<ReadTow> unmeasured;
    private readonly Dictionary<ReadTow, (double Measured, double Raised)> sums = [];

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
        unmeasured = new(data, (_, row) => Column?.Read(row) ?? 1, areSingleFish: Column is null);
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
            if (count == 0)
            {
                continue;
            }

            if (hasNoLength)
            {
                unmeasured.Note(tow, 0, row);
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
        RaiseByUnmeasured(rows, towOf);
        data.Ledger.CatchIn = CatchIn;
        data.Ledger.AnimalsIn = Column?.SaysWeight() == true ? null : data.Ledger.CatchIn;
    }

    private double CatchIn(int row) =>
        Column?.AmountOrZero(row) ?? (unmeasured.IsMarker(row) || row >= data.Unlisted ? 0 : 1);

    /// <summary>A tow with no animal measured takes the sizes of the others.</summary>
    private void RaiseByUnmeasured(IEnumerable<int> rows, Func<int, ReadTow> towOf)
    {
        var shortfalls = unmeasured.Settle(
            from own in rows.GroupBy(towOf)
            let sum = sums.GetValueOrDefault(own.Key)
            select new PartCatch<ReadTow>(own.Key, 0, own, sum.Measured, sum.Raised),
            share
        );
        data.Ledger.AnimalsBeyondRows += shortfalls.Sum(each => each.BeyondRows);
        var all = sums.Values.Sum(sum => sum.Raised);
        foreach (var (part, animals, _) in shortfalls.Where(each => !each.IsLost && each.Animals > 0))
        {
            part.Haul.Catch.AddRange(Scaled(part.Haul.Catch, animals / part.Raised));
            all += animals;
        }

        if (shortfalls.FindAll(each => each.IsLost) is [var first, ..] lost)
        {
            var sizes = all > 0 ? EveryTow() : throw Length!.Error(first.Catch.Rows.First(), TableText.MissingNumber);
            lost.ForEach(each => each.Catch.Haul.Catch.AddRange(Scaled(sizes, each.Animals / all)));
            data.Warn(AbundanceNotices.TowsNotMeasured([.. lost.Select(each => each.Catch.Haul.Name)]));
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
}
