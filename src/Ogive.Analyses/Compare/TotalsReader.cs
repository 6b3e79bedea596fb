using System.Globalization;
using Ogive.Analyses.Declarations;
using Ogive.Analyses.Trials;
using Ogive.Selectivity;
using Ogive.Tables;

namespace Ogive.Analyses.Compare;

/// <summary>
/// Reads two gears' whole catches. Lengths under a header that nobody knows must not pass for totals, so a haul has
/// one row for each gear, unless the user says that there are no lengths.
/// </summary>
internal static class TotalsReader
{
    private static readonly Role[] Gears = [CatchSettings.Test, CatchSettings.Control];

    public static bool Applies(Dataset data) =>
        data.IsNone(CatchSettings.Length) || (data.Table.HasHeader && data.Peek(CatchSettings.Length) is null);

    /// <summary>
    /// Where nothing names the hauls and nothing could be a length, each row is a pair, named by its line.
    /// </summary>
    public static void NameRows(Dataset whole)
    {
        if (!Applies(whole) || whole.HaulColumn is not null || whole.Job.Has(CatchSettings.Gear))
        {
            return;
        }

        var gears = Array.ConvertAll(Gears, role =>
            whole.Job.Given(role) is { } given ? whole.Lookup(given) : whole.Peek(role)
        );
        bool MayBeLength(Column column) =>
            !column.SaysEffort()
            && !column.SaysHaul()
            && !column.SaysSpecies()
            && Array.Exists(whole.Rows, row => column.Field.CellAt(row).Kind == CellKind.Quantity);
        var hasNoLengths =
            whole.IsNone(CatchSettings.Length) || !whole.FreeColumns.Except(gears).Any(column => MayBeLength(column!));
        if (hasNoLengths && gears is [{ } test, not null])
        {
            Cell LineOf(int row) => new(whole.Table.LineOf(row).ToString(CultureInfo.InvariantCulture));
            whole.Roles.Inferred[TableSettings.Haul.Name] = new(
                0,
                new("row", LineOf, test.Field.PlaceOf, ColumnOrigin.Haul)
            );
            whole.Assume(RatioText.RowAPair);
        }
    }

    /// <summary>The catches, and whether they are numbers of animals.</summary>
    public static (Catches Catches, bool AreCounts) Read(Dataset data)
    {
        var gears = Compartment.Find(data, Gears, length: null);
        var addsRows = data.Find(CatchSettings.Length) is null && data.IsNone(CatchSettings.Length);
        var several = SecondRow(data, gears);
        if (!addsRows && data.HaulColumn is null)
        {
            throw new InputException(CompareErrors.NoLengthsOrHauls(data.Table.Source, data.Roles.Names()));
        }

        if (!addsRows && several is { } row && !data.Job.Get(CatchSettings.SumRepeats))
        {
            throw data.HaulColumn!.Error(row, CompareErrors.SeveralRows(data.HaulColumn[row], data.Roles.Names()));
        }

        Column?[] amounts = gears[0].Code is null
            ? [gears[0].Column, gears[1].Column]
            : [Amounts(data, several is null)];
        var catches = InOneUnit(data, CatchReader.ReadTotals(data, gears).OfWholePairs());
        var isMeasure = amounts.Any(column => column is not null && (column.SaysWeight() || column.SaysRate()));
        var areCounts = !isMeasure && amounts.All(column => column?.HasOnly(data.Rows, double.IsInteger) != false);
        if (!areCounts)
        {
            (data.Ledger.CatchIn, data.Ledger.AnimalsIn) = (data.Ledger.AnimalsIn, null);
        }

        return (catches, areCounts);
    }

    /// <summary>
    /// Brings the control's weights to the test gear's unit. Rates for different efforts are refused.
    /// </summary>
    private static Catches InOneUnit(Dataset data, Catches catches)
    {
        var (test, control) = (catches.Sources[0].Column, catches.Sources[1].Column);
        static string? UnitOf(Column column) =>
            HeaderSense.WordsOf(column.Name).LastOrDefault(word => Units.Weight.SizeOf(word) is not null);
        if (test.PerWhat() != control.PerWhat())
        {
            throw new InputException(AccountText.UnitsClash(data.Table.Source, test.Name, control.Name));
        }

        if (Units.Weight.SizeOf(UnitOf(control)) / Units.Weight.SizeOf(UnitOf(test)) is not { } factor || factor == 1)
        {
            return catches;
        }

        data.Assume(AccountText.Converted(control.Name, UnitOf(test)!, factor));
        CatchAtLength Converted(CatchAtLength c) => new(c.Length, [c.Counts[0], factor * c.Counts[1]], c.Fractions);
        return catches with
        {
            Hauls =
            [
                .. catches.Hauls.Select(haul =>
                    new Haul(haul.Name, haul.Classes.Select(Converted)) { Block = haul.Block }.WithEfforts(haul.Efforts)
                ),
            ],
        };
    }

    /// <summary>The first row that repeats a haul and gear.</summary>
    private static int? SecondRow(Dataset data, Compartment[] gears)
    {
        var (seen, haul) = (new HashSet<(string, string)>(), data.HaulColumn);
        return data
            .Rows.Where(row =>
                haul?.IsMissing(row) != true
                && Array.Exists(gears, gear => gear.Holds(row) && !gear.Column.IsMissing(row))
            )
            .Where(row => !seen.Add((haul?[row] ?? "", gears[0].Code is null ? GearsIn(row) : gears[0].Column[row])))
            .Cast<int?>()
            .FirstOrDefault();

        // Two rows of one haul may each hold one gear's catch.
        string GearsIn(int row) => string.Concat(gears.Select(gear => gear.Column.IsMissing(row)));
    }

    /// <summary>The column of catches in the long layout. Rows that are whole catches must have one.</summary>
    private static Column? Amounts(Dataset data, bool areWholeCatches)
    {
        bool SaysCatch(Column column) =>
            (
                column.SaysWeight()
                || column.SaysCount()
                || column.SaysAny("catch caught capture captures prise prises cpue total")
            ) && column.HasOnly(data.Rows, number => number >= 0);
        if (
            areWholeCatches
            && data.Peek(CatchSettings.Count) is null
            && data.FreeColumns.Where(SaysCatch).ToList() is [var only]
        )
        {
            data.Roles.Inferred[CatchSettings.Count.Name] = only;
        }

        return areWholeCatches ? data.Require(CatchSettings.Count) : data.Peek(CatchSettings.Count);
    }
}
