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

        data.Checks.Add(review => SpoiltColumns.Check(review, Shortfalls(data, compartments, measured)));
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

        if (found.AreByClass && found.Stated.All(j => found.columns[j]!.SaysTotal() && found.FollowsCounts(j)))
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

    /// <summary>The fish of a haul's compartment that its total has beyond so many.</summary>
    public double Beyond(IEnumerable<int> haulRows, int compartment, double fish)
    {
        var rows = haulRows.Where(row => compartments[compartment].Holds(row));
        if (columns[compartment] is not { } column || column.FirstWithValue(rows) is not { } first)
        {
            return 0;
        }

        if (AreByClass)
        {
            return rows.Where(row => !data.Ledger.Reasons.ContainsKey(row) && measured(compartment, row) > 0)
                .Sum(row => Math.Max(0, column.AmountOrZero(row) - measured(compartment, row)));
        }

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

    /// <summary>The rows in which each unused column of totals is below the count that it goes with.</summary>
    private static List<(Column, int[])> Shortfalls(
        Dataset data,
        IReadOnlyList<Compartment> all,
        Func<int, int, double> measured
    )
    {
        int[] ShortRows(Column column)
        {
            bool GoesWith(Compartment own) => own.Code is not null || all.Count == 1 || own.IsNamedIn(column, all);
            var owners = all.Index().Where(each => GoesWith(each.Item)).ToList();
            return Array.FindAll(data.Rows, row =>
                column.TryRead(row, out var total)
                && total >= 0
                && owners.Exists(each => each.Item.Holds(row) && total < measured(each.Index, row))
            );
        }

        return [.. data.FreeColumns.Where(column => column.SaysTotal()).Select(column => (column, ShortRows(column)))];
    }

    private static Column? Candidate(
        Dataset data,
        IReadOnlyList<Compartment> all,
        int j,
        Func<int, int, double> measured
    )
    {
        var own = all[j];
        var servesAll = own.Code is not null || all.Count == 1;
        bool IsNamed(Column column) => all.Count > 1 && own.IsNamedIn(column, all);
        bool IsShared(Column column) =>
            servesAll && (all.Count == 1 || !all.Any(other => other.IsNamedIn(column, all)));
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
                (IsNamed(column) || IsShared(column))
                && !IsSibling(column)
                && !column.SaysOther()
                && !column.SaysEffort()
                && CoversCounts(column)
                && (
                    IsNamed(column)
                    || column.SaysTotal()
                    || new CatchTotals(data, all, [.. all.Select(_ => column)], measured).LookLikeTotals()
                )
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

    /// <summary>
    /// Under a header that says no total, the sign is that it equals the number measured where all were, or that it
    /// says a number and varies as catches do.
    /// </summary>
    private bool LookLikeTotals()
    {
        const double TooManyForChance = 5;
        var column = columns[0]!;
        if (AreByClass)
        {
            var several = Array.FindAll(data.Rows, row => measured(0, row) > 1);
            return several.Length > TooManyForChance
                && 4 * several.Count(row => column.AmountOrZero(row) == measured(0, row)) > several.Length;
        }

        var hauls = Stated
            .SelectMany(HaulRows)
            .Select(rows => (Total: rows.Max(column.AmountOrZero), Fish: rows.Sum(row => measured(0, row))))
            .ToList();
        return hauls.Exists(haul => haul.Fish > TooManyForChance && haul.Total == haul.Fish)
            || (
                column.SaysCount()
                && hauls.Count > 0
                && hauls.Max(haul => haul.Total) > 1.5 * hauls.Min(haul => haul.Total)
            );
    }

    /// <summary>
    /// A total for each species or sex varies within a haul too, but stays the same from class to class.
    /// </summary>
    private bool FollowsCounts(int j)
    {
        var steps = HaulRows(j)
            .SelectMany(rows => rows.Zip(rows.Skip(1)))
            .Where(pair => measured(j, pair.First) != measured(j, pair.Second))
            .ToList();
        return 3 * steps.Count(pair => columns[j]![pair.First] == columns[j]![pair.Second]) <= steps.Count;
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
