using Ogive.Analyses.Declarations;
using Ogive.Analyses.Jobs;
using Ogive.Tables;

namespace Ogive.Analyses.Trials;

/// <summary>Columns that give the whole catch beside the number measured, for each class or once for a haul.</summary>
internal sealed class CatchTotals
{
    private readonly Dataset data;
    private readonly IReadOnlyList<Compartment> compartments;
    private readonly Column?[] columns;
    private readonly Func<int, int, double> measured;

    private CatchTotals(
        Dataset data,
        IReadOnlyList<Compartment> compartments,
        Column?[] columns,
        Func<int, int, double> measured
    )
    {
        (this.data, this.compartments, this.columns, this.measured) = (data, compartments, columns, measured);
        AreByClass = !Stated.All(j => HaulRows(j).All(rows => columns[j]!.IsConstant(rows)));
    }

    /// <summary>Whether each row has a total of its own.</summary>
    public bool AreByClass { get; }

    private IEnumerable<int> Stated => Enumerable.Range(0, columns.Length).Where(j => columns[j] is not null);

    /// <summary>Whether the user has said that there are none.</summary>
    public static bool AreRefused(Job job) => job.Get(CatchSettings.Totals)?.All(IsNone) == true;

    /// <summary>
    /// Those that the option names or, failing that, those that leave no doubt. Others are tried later.
    /// </summary>
    /// <param name="data">The rows.</param>
    /// <param name="compartments">The compartments.</param>
    /// <param name="measured">The number measured, by compartment and row.</param>
    public static CatchTotals? Find(
        Dataset data,
        IReadOnlyList<Compartment> compartments,
        Func<int, int, double> measured
    )
    {
        if (data.Job.Get(CatchSettings.Totals) is { } names)
        {
            var isOneForAll = names.Length == 1 && (compartments[0].Code is not null || IsNone(names[0]));
            if (names.Length != compartments.Count && !isOneForAll)
            {
                throw new InputException(
                    InputText.OneForEach(CatchSettings.Totals.Name, [.. compartments.Select(each => each.Term.Name)])
                );
            }

            Column?[] named =
            [
                .. compartments
                    .Select((_, j) => names[j % names.Length])
                    .Select(name => IsNone(name) ? null : data.Named(name, CatchSettings.Totals)),
            ];
            return names.All(IsNone) ? null : new CatchTotals(data, compartments, named, measured).Use();
        }

        var found = new CatchTotals(
            data,
            compartments,
            [.. compartments.Select((_, j) => Candidate(data, compartments, j, measured))],
            measured
        );
        if (!found.Stated.Any() || !found.Stated.All(found.HoldsAllMeasured))
        {
            return null;
        }

        if (found.AreByClass && found.Stated.All(j => found.columns[j]!.SaysTotal()))
        {
            return found.Use();
        }

        data.Checks.Add(found.Doubt);
        return null;
    }

    /// <summary>The share of a class that was measured; NaN when none of it was.</summary>
    public double Fraction(int compartment, int row, double fish) =>
        columns[compartment] is not { } column || column.IsMissing(row) ? 1
        : column.ReadAmount(row) < fish ? throw column.Error(row, AccountText.TotalBelowMeasured(column[row], fish))
        : fish > 0 ? fish / column.Read(row)
        : double.NaN;

    /// <summary>The fish of a haul's compartment that its total has beyond those measured.</summary>
    public double Beyond(HaulTally tally, int compartment)
    {
        var rows = tally.Rows.Where(row => compartments[compartment].Holds(row));
        if (columns[compartment] is not { } column || column.FirstWithValue(rows) is not { } first)
        {
            return 0;
        }

        if (AreByClass)
        {
            return rows.Where(row => !data.Ledger.Reasons.ContainsKey(row) && measured(compartment, row) > 0)
                .Sum(row => Math.Max(0, column.AmountOrZero(row) - measured(compartment, row)));
        }

        var fish = tally.Measured[compartment];
        return column.ReadAmount(first) >= fish
            ? column.Read(first) - fish
            : throw column.Error(first, AccountText.TotalBelowMeasured(column[first], fish));
    }

    /// <summary>The rows whose class has a total and no fish measured, so that nothing can stand for it.</summary>
    public List<int> Unsampled() =>
        !AreByClass
            ? []
            :
            [
                .. data.Rows.Where(row =>
                    Stated.Any(j =>
                        compartments[j].Holds(row) && measured(j, row) == 0 && columns[j]!.AmountOrZero(row) > 0
                    )
                ),
            ];

    private static bool IsNone(string name) => name.Equals(Role.None, StringComparison.OrdinalIgnoreCase);

    private static Column? Candidate(
        Dataset data,
        IReadOnlyList<Compartment> all,
        int j,
        Func<int, int, double> measured
    )
    {
        var own = all[j];
        bool IsOwn(Column column) =>
            own.IsNamedIn(column, all)
            || (own.Code is not null && column.SaysTotal() && !all.Any(other => other.IsNamedIn(column, all)));
        // Beside codend_1, codend_2 is another haul's counts.
        bool IsSibling(Column column) =>
            column.Key.Where(char.IsLetter).SequenceEqual(own.Column.Key.Where(char.IsLetter));
        bool CoversCounts(Column column) =>
            column.HasOnly(data.Rows, number => number >= 0)
            && Array.TrueForAll(data.Rows, row =>
                !own.Holds(row) || column.IsMissing(row) || column.AmountOrZero(row) >= measured(j, row)
            );
        return data
            .FreeColumns.Where(column =>
                IsOwn(column)
                && !IsSibling(column)
                && !column.SaysOther()
                && !column.SaysEffort()
                && CoversCounts(column)
            )
            .OrderBy(column => !column.SaysTotal())
            .FirstOrDefault();
    }

    private IEnumerable<int[]> HaulRows(int compartment)
    {
        var haul = data.HaulColumn;
        return data
            .Rows.Where(row => compartments[compartment].Holds(row))
            .GroupBy(row => haul?[row], (_, rows) => rows.ToArray());
    }

    private bool HoldsAllMeasured(int j) =>
        AreByClass
        || HaulRows(j)
            .All(rows =>
                columns[j]!.FirstWithValue(rows) is not { } first
                || columns[j]!.Read(first) >= rows.Sum(row => measured(j, row))
            );

    private CatchTotals Use()
    {
        foreach (var j in Stated)
        {
            data.Assign(InputHelp.TotalTerm.Of(compartments[j].Term), columns[j]!);
        }

        return this;
    }

    private IEnumerable<FitWarning> Doubt(Review review)
    {
        var remedy = Remedy.Of(CatchSettings.Totals.Name, [.. columns.Select(column => column?.Name ?? Role.None)]);
        string[] names = [.. columns.OfType<Column>().Intersect(data.FreeColumns).Select(column => column.Name)];
        return names.Length > 0 && review.Try(remedy) is { Matters: true } shift
            ? [AccountWarnings.OtherReading(names, AccountText.AsTotals, shift, remedy)]
            : [];
    }
}
