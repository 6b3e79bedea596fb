using Ogive.Analyses.Declarations;
using Ogive.Screening;
using Ogive.Tables;

namespace Ogive.Analyses.Trials;

/// <summary>
/// Turns a table, with a column a compartment or in the long layout, into hauls. Its analysis declares
/// <see cref="CatchSettings.Common"/>.
/// </summary>
internal sealed class CatchReader
{
    public const int MostClasses = 1_000_000;
    public const string OnlyHaul = "1";
    private const int MostHauls = 100_000;

    private readonly Dataset data;
    private readonly IReadOnlyList<Compartment> compartments;
    private readonly Column length;
    private readonly Column? haul;
    private readonly CatchCells cells;
    private readonly Lengths lengths;
    private readonly Repeats repeats;
    private readonly Unmeasured<HaulTally> unmeasured;
    private readonly Dictionary<string, HaulTally> tallies = [];
    private readonly List<int> blanks = [];
    private readonly List<int> unfished = [];
    private int classes;

    private CatchReader(Dataset data, IReadOnlyList<Compartment> compartments, Column length, bool addsRows = false)
    {
        (this.data, this.compartments, this.length) = (data, compartments, length);
        haul = data.Find(TableSettings.Haul);
        cells = new(data, compartments, length);
        lengths = new(data, length);
        repeats = new(data, length, haul, addsRows);
        unmeasured = new(data, cells.CountOrZero, cells.AreSingleFish);
    }

    /// <summary>Reads the compartments that some roles stand for.</summary>
    public static Catches Read(Dataset data, params IReadOnlyList<Role> roles) =>
        Read(data, data.Job.Get(CatchSettings.Range), roles);

    /// <summary>
    /// The same within a range other than that of <c>--range</c>, for a method that applies that option itself.
    /// </summary>
    public static Catches Read(Dataset data, LengthRange? range, params IReadOnlyList<Role> roles)
    {
        var compartments = Compartment.Find(data, roles, CatchSettings.Length);
        var length = data.IsInOrder([CatchSettings.Length, .. roles])
            ? data.Table.Columns[0]
            : data.Require(CatchSettings.Length);
        return new CatchReader(data, compartments, length).Read(range);
    }

    /// <summary>Reads compartments that the analysis has found for itself, such as meshes.</summary>
    public static Catches Read(Dataset data, IReadOnlyList<Compartment> compartments, Column length) =>
        new CatchReader(data, compartments, length).Read(data.Job.Get(CatchSettings.Range));

    /// <summary>Reads whole catches, as if all their animals were of one length.</summary>
    public static Catches ReadTotals(Dataset data, IReadOnlyList<Compartment> compartments)
    {
        var one = new Cell("1");
        var length = new Column(0, new(CatchSettings.Length.Name, _ => one, compartments[0].Column.Field.PlaceOf));
        return new CatchReader(data, compartments, length, addsRows: true).Read(range: null);
    }

    private Catches Read(LengthRange? range)
    {
        if (haul is not null)
        {
            Labels.Check(data, haul, MostHauls);
            Labels.CheckHaulsOfParts(data, haul, compartments[0].Column);
            lengths.RefuseMixedUnits(haul);
        }

        var bin = data.Job.Get(CatchSettings.Bin);
        AddRows(range, bin);
        RaiseByUnmeasured();
        lengths.Report(bin, areSingleFish: repeats.AreSingleFish);
        var roster = new HaulRoster(data, compartments, tallies);
        ReportGaps(roster.IsUnpaired);
        var catches = roster.Build(lengths.Unit());
        data.Checks.Add(review => Check(review, catches, bin));
        return catches;
    }

    private void AddRows(LengthRange? range, double? bin)
    {
        List<int> noHaul = [],
            noCode = [],
            otherCodes = [],
            outside = [];
        foreach (var row in data.Rows)
        {
            data.Job.Cancellation.ThrowIfCancellationRequested();
            var only = cells.CompartmentOf(row);
            if (haul?.IsMissing(row) == true || (cells.IsLong && only is null))
            {
                (
                    haul?.IsMissing(row) == true ? noHaul
                    : compartments[0].Column.IsMissing(row) ? noCode
                    : otherCodes
                ).Add(row);
                continue;
            }

            var name = haul?[row] ?? OnlyHaul;
            var tally = tallies.TryGetValue(name, out var known)
                ? known
                : tallies[name] = new(name, compartments.Count);
            tally.Rows.Add(row);
            if (lengths.IsAbsent(row))
            {
                foreach (var j in cells.CountedIn(row, only))
                {
                    tally.MarkFished(j);
                    unmeasured.Note(tally, j, row);
                }

                continue;
            }

            var exact = lengths.Read(row);
            var middle = CatchSettings.ClassOf(exact, bin);
            if (range?.Holds(middle) == false)
            {
                outside.Add(row);
                PassOver(tally, row, only);
                continue;
            }

            lengths.Use(row, middle);
            Add(tally, row, only, exact, middle);
        }

        // A row with neither a gear nor a catch is how an empty haul is written.
        var isCatch = noCode.ToLookup(row =>
            !lengths.IsAbsent(row) || (!cells.AreSingleFish && cells.AnimalsIn(row) > 0)
        );
        data.Skip(noHaul, InputText.NoValueIn(haul?.Name ?? ""));
        data.Skip([.. isCatch[true]], InputText.NoValueIn(compartments[0].Column.Name));
        data.Skip(
            otherCodes,
            InputText.OtherCodes([.. otherCodes.Select(row => compartments[0].Column[row]).Distinct()])
        );
        data.Ledger.LeaveOut(isCatch[false], AccountText.CaughtNothing);
        data.Ledger.LeaveOut(outside, AccountText.OutOfRange);
        data.Ledger.AnimalsIn = row =>
            cells.AreSingleFish
            && lengths.IsAbsent(row)
            && (unmeasured.IsMarker(row) || cells.CompartmentOf(row) is null)
                ? 0
                : cells.AnimalsIn(row);
    }

    /// <summary>A gear that caught fish and measured none is as good as not fished.</summary>
    private void RaiseByUnmeasured()
    {
        var catches =
            from tally in tallies.Values
            from j in Enumerable.Range(0, compartments.Count)
            select new PartCatch<HaulTally>(tally, j, tally.Rows, tally.Measured[j], tally.Raised[j]);
        foreach (var shortfall in unmeasured.Settle(catches, cells.Share))
        {
            var (tally, j) = (shortfall.Catch.Haul, shortfall.Catch.Compartment);
            tally.IsLost[j] = shortfall.IsLost;
            if (!shortfall.IsLost)
            {
                tally.RaiseBy(j, shortfall.Animals);
                data.Ledger.AnimalsBeyondRows += shortfall.BeyondRows;
            }
        }
    }

    /// <summary>Fish outside the range still show that their gear fished, and are part of what was measured.</summary>
    private void PassOver(HaulTally tally, int row, int? only)
    {
        foreach (var j in cells.CountedIn(row, only))
        {
            tally.MarkFished(j);
            tally.Measure(j, cells.Peek(j, row), cells.Totals is null ? cells.Fraction(j, row, 0) : 1);
        }
    }

    private void Add(HaulTally tally, int row, int? only, double exact, double middle)
    {
        var before = tally.ClassCount;
        if (only is { } j)
        {
            var fish = cells.Count(j, row);
            var fraction = cells.Fraction(j, row, fish);
            repeats.Note(row, tally.Name, exact, fish, compartments[j].Column[row], [fraction]);
            tally.Measure(j, fish, fraction);
            tally.Add(middle, j, fish, fraction);
        }
        else
        {
            AddWide(tally, row, exact, middle);
        }

        if ((classes += tally.ClassCount - before) > MostClasses)
        {
            throw new InputException(InputText.Classes(data.Table.Source, MostClasses));
        }
    }

    private void AddWide(HaulTally tally, int row, double exact, double middle)
    {
        var (counts, shares, total) = (new double[compartments.Count], new double[compartments.Count], 0.0);
        var (stated, hasBlank) = (new double[counts.Length], false);
        for (var j = 0; j < counts.Length; j++)
        {
            var column = compartments[j].Column;
            counts[j] = column.IsMissing(row) ? double.NaN : cells.Count(j, row);
            shares[j] = column.IsMissing(row) && !column.IsBlank(row) ? 0 : cells.Fraction(j, row, counts[j]);
            stated[j] = double.IsNaN(counts[j]) ? 0 : shares[j];
            hasBlank |= column.IsBlank(row);
            if (counts[j] > 0)
            {
                total += counts[j];
                tally.Measure(j, counts[j], shares[j]);
            }
        }

        repeats.Note(row, tally.Name, exact, total, "", stated);
        if (total > 0 && hasBlank)
        {
            blanks.Add(row);
        }

        if (total > 0 && shares.Length == 2 && shares.Contains(0))
        {
            unfished.Add(row);
        }

        tally.Add(middle, counts, shares);
    }

    /// <summary>
    /// A compartment that is empty throughout its haul was not fished, which is no gap in these rows.
    /// </summary>
    private void ReportGaps(bool isUnpaired)
    {
        bool IsGap(int row, bool blank) =>
            compartments
                .Where(
                    (c, j) =>
                        c.Column.IsMissing(row)
                        && c.Column.IsBlank(row) == blank
                        && tallies[haul?[row] ?? OnlyHaul].IsCounted(j)
                )
                .Any();
        data.Skip(isUnpaired ? [] : unfished.FindAll(row => IsGap(row, blank: false)), InputText.MissingCount);
        data.Warn(blanks.FindAll(row => IsGap(row, blank: true)), InputWarnings.BlanksAreZeros);
    }

    private IEnumerable<FitWarning> Check(Review review, Catches catches, double? bin)
    {
        IEnumerable<int> RowsOf(LoneFish fish) =>
            data.Rows.Where(row =>
                !lengths.IsAbsent(row)
                && !data.Ledger.Reasons.ContainsKey(row)
                && CatchSettings.ClassOf(lengths.Read(row), bin) == fish.Length
                && compartments[fish.Compartment].Holds(row)
                && cells.Peek(fish.Compartment, row) > 0
            );
        var scores = new Lazy<List<HaulScore>>(() =>
            catches.IsUnpaired ? CatchRates(catches) : HaulContrasts.Levels(catches.Hauls)
        );
        var odd = new OddCatches(review, catches);
        return
        [
            .. cells.AreSingleFish ? SpareCounts.Check(review, CatchSettings.Count, length) : [],
            .. SpareEfforts.Check(review, catches),
            .. SpareCompartments.Check(data, compartments),
            .. SpareMarks.Check(review),
            .. SpareGroups.OfAnimals(review, isSum: false, cells.AreSingleFish),
            .. catches.IsUnpaired ? [] : SpareGroups.OfHauls(review, scores, _ => true),
            .. odd.Hauls(scores),
            .. odd.Fish(RowsOf),
        ];
    }

    private static List<HaulScore> CatchRates(Catches catches) =>
        HaulContrasts.CatchRates(
            from haul in catches.Hauls
            from gear in Enumerable.Range(0, catches.Sources.Count)
            where haul.Classes.Any(c => c.Counts[gear] > 0)
            select (haul.Name, catches.Sources[gear].Name, HaulContrasts.RateOf(haul, gear))
        );
}
