using Ogive.Analyses.Declarations;
using Ogive.Tables;

namespace Ogive.Analyses.Trials;

/// <summary>
/// Turns a table, with a column a compartment or in the long layout, into hauls. Its analysis declares
/// <see cref="CatchSettings.Common"/>.
/// </summary>
internal sealed class CatchReader
{
    private const string OnlyHaul = "1";
    private const int MostHauls = 100_000;
    public const int MostClasses = 1_000_000;

    private readonly Dataset data;
    private readonly IReadOnlyList<Compartment> compartments;
    private readonly Column length;
    private readonly Column? haul;
    private readonly Column? count;
    private readonly SamplingFractions fractions;
    private readonly Dictionary<string, HaulTally> tallies = [];
    private readonly Repeats repeats;
    private readonly List<int> blanks = [];
    private readonly List<int> unfished = [];
    private readonly List<int> noCode = [];
    private readonly List<int> otherCodes = [];
    private readonly List<int> noLength = [];
    private readonly List<int> noHaul = [];
    private int classes;

    private CatchReader(Dataset data, IReadOnlyList<Compartment> compartments, Column length)
    {
        (this.data, this.compartments, this.length) = (data, compartments, length);
        haul = data.Find(TableSettings.Haul);
        count = IsLong ? data.Find(CatchSettings.Count) : null;
        fractions = new(data, compartments);
        repeats = new(data, length, haul);
    }

    private bool IsLong => compartments[0].Code is not null;

    /// <summary>Reads the compartments that some roles stand for.</summary>
    public static Catches Read(Dataset data, params IReadOnlyList<Role> roles) =>
        Read(data, data.Job.Get(CatchSettings.Range), roles);

    /// <summary>
    /// The same within a range other than that of <c>--range</c>, for a method that applies that option itself.
    /// </summary>
    public static Catches Read(Dataset data, LengthRange? range, params IReadOnlyList<Role> roles)
    {
        var compartments = Compartment.Find(data, roles, CatchSettings.Length);
        return new CatchReader(
            data,
            compartments,
            data.IsInOrder([CatchSettings.Length, .. roles])
                ? data.Table.Columns[0]
                : data.Require(CatchSettings.Length)
        ).Read(range);
    }

    /// <summary>Reads compartments that the analysis has found for itself, such as meshes.</summary>
    public static Catches Read(Dataset data, IReadOnlyList<Compartment> compartments, Column length) =>
        new CatchReader(data, compartments, length).Read(data.Job.Get(CatchSettings.Range));

    private Catches Read(LengthRange? range)
    {
        var bin = data.Job.Get(CatchSettings.Bin);
        var lengths = new Lengths(data, length);
        if (haul is not null)
        {
            Labels.Check(data, haul, MostHauls);
            Labels.CheckHaulsOfParts(data, haul, compartments[0].Column);
            lengths.RefuseMixedUnits(haul);
        }

        foreach (var row in data.Rows)
        {
            data.Job.Cancellation.ThrowIfCancellationRequested();
            if (length.IsMissing(row) || haul?.IsMissing(row) == true)
            {
                (length.IsMissing(row) ? noLength : noHaul).Add(row);
                continue;
            }

            var exact = lengths.Read(row);
            var middle = CatchSettings.ClassOf(exact, bin);
            if (range?.Holds(middle) != false)
            {
                lengths.Use(row, middle);
                Add(row, exact, middle);
            }
        }

        ReportSkipped();
        ReportOneSided();
        lengths.Report();
        if (IsLong && count is null)
        {
            repeats.WarnOfUnusedCounts();
        }

        var block = data.Find(CatchSettings.Block);
        return new(
            [
                .. tallies.Select(pair =>
                    pair.Value.Build(
                        block?[Catches.RowOfValue(pair.Key, pair.Value.Rows, block)],
                        uncountedIsEmpty: IsLong
                    )
                ),
            ],
            [.. compartments.Select(compartment => compartment.Term)],
            data.Job.Get(CatchSettings.LengthUnit) ?? length.Unit ?? (length.Key is "cm" or "mm" ? length.Key : null),
            tallies.ToDictionary(pair => pair.Key, IReadOnlyList<int> (pair) => pair.Value.Rows)
        );
    }

    private void Add(int row, double exact, double middle)
    {
        var name = haul?[row] ?? OnlyHaul;
        if (!IsLong)
        {
            AddWide(Tally(name, row), name, row, exact, middle);
            return;
        }

        var codes = compartments[0].Column;
        var j = 0;
        while (j < compartments.Count && !codes[row].Equals(compartments[j].Code, StringComparison.OrdinalIgnoreCase))
        {
            j++;
        }

        if (j == compartments.Count)
        {
            (codes.IsMissing(row) ? noCode : otherCodes).Add(row);
            return;
        }

        var fish = count?.ReadAmount(row) ?? 1;
        var fraction = fractions.Read(j, row, fish > 0);
        repeats.Note(row, name, exact, fish, j, [fraction]);
        var tally = Tally(name, row);
        var before = tally.ClassCount;
        tally.Add(middle, j, fish, fraction);
        CountClasses(tally.ClassCount - before);
    }

    private void AddWide(HaulTally tally, string name, int row, double exact, double middle)
    {
        var (counts, shares, total) = (new double[compartments.Count], new double[compartments.Count], 0.0);
        var (stated, hasBlank) = (new double[counts.Length], false);
        for (var j = 0; j < counts.Length; j++)
        {
            var column = compartments[j].Column;
            counts[j] = column.IsMissing(row) ? double.NaN : column.ReadAmount(row);
            shares[j] = column.IsMissing(row) && !column.IsBlank(row) ? 0 : fractions.Read(j, row, counts[j] > 0);
            stated[j] = double.IsNaN(counts[j]) ? 0 : shares[j];
            hasBlank |= column.IsBlank(row);
            total += counts[j] > 0 ? counts[j] : 0;
        }

        repeats.Note(row, name, exact, total, 0, stated);
        if (total > 0 && hasBlank)
        {
            blanks.Add(row);
        }

        if (total > 0 && shares.Length == 2 && shares.Contains(0))
        {
            unfished.Add(row);
        }

        var before = tally.ClassCount;
        tally.Add(middle, counts, shares);
        CountClasses(tally.ClassCount - before);
    }

    private HaulTally Tally(string name, int row)
    {
        var tally = tallies.TryGetValue(name, out var known) ? known : tallies[name] = new(name, compartments.Count);
        tally.Rows.Add(row);
        return tally;
    }

    private void CountClasses(int more)
    {
        if ((classes += more) > MostClasses)
        {
            throw new InputException(InputText.Classes(data.Table.Source, MostClasses));
        }
    }

    private void ReportSkipped()
    {
        data.Skip(noLength, InputText.NoValueIn(length.Name));
        data.Skip(noHaul, InputText.NoValueIn(haul?.Name ?? ""));
        data.Skip(noCode, InputText.NoValueIn(compartments[0].Column.Name));
        data.Skip(
            otherCodes,
            InputText.OtherCodes([.. otherCodes.Select(row => compartments[0].Column[row]).Distinct()])
        );

        // A compartment that is empty throughout its haul was not fished, which is no gap in these rows.
        data.Skip(unfished.FindAll(row => IsGap(row, blank: false)), InputText.MissingCount);
        data.Warn(blanks.FindAll(row => IsGap(row, blank: true)), InputWarnings.BlanksAreZeros);
    }

    /// <summary>
    /// Among hauls that have both compartments, one that lacks either has more likely lost its rows than its fish.
    /// </summary>
    private void ReportOneSided()
    {
        for (
            var j = 0;
            j < 2 && compartments.Count == 2 && tallies.Values.Any(tally => tally.IsCounted(0) && tally.IsCounted(1));
            j++
        )
        {
            if (
                tallies
                    .Where(pair => !pair.Value.IsCounted(j) && pair.Value.IsCounted(1 - j))
                    .Select(pair => pair.Key)
                    .ToArray() is
                { Length: > 0 } hauls
            )
            {
                data.Warn(
                    InputWarnings.OneSidedHauls(
                        hauls,
                        compartments[j].Code ?? compartments[j].Column.Name,
                        takenAsEmpty: IsLong
                    )
                );
            }
        }
    }

    private bool IsGap(int row, bool blank) =>
        compartments
            .Where(
                (c, j) =>
                    c.Column.IsMissing(row)
                    && c.Column.IsBlank(row) == blank
                    && tallies[haul?[row] ?? OnlyHaul].IsCounted(j)
            )
            .Any();
}
