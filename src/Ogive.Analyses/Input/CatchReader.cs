using Ogive.Analyses.Declarations;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Analyses.Input;

/// <summary>Turns a table, with a column a compartment or in the long layout, into hauls. Its analysis declares <see cref="CatchSettings.Common"/>.</summary>
internal sealed class CatchReader
{
    private const string OnlyHaul = "1";

    private readonly Dataset data;
    private readonly IReadOnlyList<Compartment> compartments;
    private readonly Column length;
    private readonly Column? haul;
    private readonly Column? count;
    private readonly SamplingFractions fractions;
    private readonly Dictionary<string, HaulTally> tallies = [];
    private readonly Dictionary<string, int> seen = [];
    private readonly List<int> blanks = [];
    private readonly List<int> unfished = [];
    private readonly List<int> noCode = [];
    private readonly List<int> otherCodes = [];
    private readonly List<int> noLength = [];
    private readonly List<int> noHaul = [];
    private readonly bool sumsRepeats;

    private CatchReader(Dataset data, IReadOnlyList<Compartment> compartments, Column length)
    {
        (this.data, this.compartments, this.length) = (data, compartments, length);
        haul = data.Find(TableSettings.Haul);
        count = IsLong ? data.Find(CatchSettings.Count) : null;
        fractions = new(data, compartments);
        sumsRepeats = data.Job.Get(CatchSettings.SumRepeats);
    }

    private bool IsLong => compartments[0].Code is not null;

    /// <summary>Reads the compartments that some roles stand for.</summary>
    public static Catches Read(Dataset data, params IReadOnlyList<Role> roles) => Read(data, data.Job.Get(CatchSettings.Range), roles);

    /// <summary>The same within a range other than that of <c>--range</c>, for a method that applies that option itself.</summary>
    public static Catches Read(Dataset data, LengthRange? range, params IReadOnlyList<Role> roles)
    {
        var compartments = Compartment.Find(data, roles, CatchSettings.Length);
        var assumed = !data.Table.HasHeader && !data.Job.Has(CatchSettings.Length) && data.Table.Columns.Count == roles.Count + 1;
        return new CatchReader(data, compartments, assumed ? data.Table.Columns[0] : data.Require(CatchSettings.Length)).Read(range);
    }

    /// <summary>Reads compartments that the analysis has found for itself, such as meshes.</summary>
    public static Catches Read(Dataset data, IReadOnlyList<Compartment> compartments, Column length) => new CatchReader(data, compartments, length).Read(data.Job.Get(CatchSettings.Range));

    private Catches Read(LengthRange? range)
    {
        var bin = data.Job.Get(CatchSettings.Bin);
        foreach (var row in data.Rows)
        {
            if (length.IsMissing(row) || haul?.IsMissing(row) == true)
            {
                (length.IsMissing(row) ? noLength : noHaul).Add(row);
                continue;
            }

            var exact = length.ReadAmount(row);
            var middle = CatchSettings.ClassOf(exact, bin);
            if (range?.Holds(middle) != false)
            {
                Add(row, exact, middle);
            }
        }

        ReportSkipped();
        var block = data.Find(CatchSettings.Block);
        return new(
            [.. tallies.Select(pair => pair.Value.Build(block?[Catches.RowOfValue(pair.Key, pair.Value.Rows, block)], uncountedIsEmpty: IsLong))],
            [.. compartments.Select(compartment => compartment.Term)],
            data.Job.Get(CatchSettings.LengthUnit) ?? length.Unit ?? (length.Key is "cm" or "mm" ? length.Key : null),
            tallies.ToDictionary(pair => pair.Key, IReadOnlyList<int> (pair) => pair.Value.Rows));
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
        if (fish > 1)
        {
            RefuseRepeat(row, name, exact, $"{j}|{fraction}");
        }

        Tally(name, row).Add(middle, j, fish, fraction);
    }

    private void AddWide(HaulTally tally, string name, int row, double exact, double middle)
    {
        var (counts, shares, total) = (new double[compartments.Count], new double[compartments.Count], 0.0);
        for (var j = 0; j < counts.Length; j++)
        {
            var column = compartments[j].Column;
            counts[j] = column.IsMissing(row) ? double.NaN : column.ReadAmount(row);
            shares[j] = column.IsMissing(row) && !column.IsBlank(row) ? 0 : fractions.Read(j, row, counts[j] > 0);
            total += counts[j] > 0 ? counts[j] : 0;
        }

        // Rows of one fish each repeat their lengths as a matter of course.
        if (total > 1)
        {
            RefuseRepeat(row, name, exact, string.Join('|', shares.Select((share, j) => double.IsNaN(counts[j]) ? 0 : share)));
        }

        if (total > 0 && compartments.Any(compartment => compartment.Column.IsBlank(row)))
        {
            blanks.Add(row);
        }

        if (total > 0 && shares.Length == 2 && shares.Contains(0))
        {
            unfished.Add(row);
        }

        tally.Add(middle, counts, shares);
    }

    private HaulTally Tally(string name, int row)
    {
        var tally = tallies.TryGetValue(name, out var known) ? known : tallies[name] = new(name, compartments.Count);
        tally.Rows.Add(row);
        return tally;
    }

    private void RefuseRepeat(int row, string name, double exact, string part)
    {
        var key = $"{name}|{exact}|{part}";
        if (!sumsRepeats && !seen.TryAdd(key, row))
        {
            var earlier = seen[key];
            var differs = data.FreeColumns.FirstOrDefault(column => column[row] != column[earlier]);
            throw length.Error(row, InputText.Repeated(length[row], haul is null ? null : name, data.Table.LineOf(earlier), differs?.Name));
        }
    }

    private void ReportSkipped()
    {
        data.Skip(noLength, InputText.NoValueIn(length.Name));
        data.Skip(noHaul, InputText.NoValueIn(haul?.Name ?? ""));
        data.Skip(noCode, InputText.NoValueIn(compartments[0].Column.Name));
        data.Skip(otherCodes, InputText.OtherCodes([.. otherCodes.Select(row => compartments[0].Column[row]).Distinct()]));

        // A compartment that is empty throughout its haul was not fished, which is no oversight.
        data.Skip(unfished.FindAll(row => IsGap(row, blank: false)), InputText.MissingCount);
        if (blanks.FindAll(row => IsGap(row, blank: true)) is { Count: > 0 } zeros)
        {
            data.Warn(InputWarnings.BlanksAreZeros(data.Table.Source, zeros.ConvertAll(data.Table.LineOf)));
        }
    }

    private bool IsGap(int row, bool blank) =>
        compartments.Where((c, j) => c.Column.IsMissing(row) && c.Column.IsBlank(row) == blank && tallies[haul?[row] ?? OnlyHaul].IsCounted(j)).Any();
}
