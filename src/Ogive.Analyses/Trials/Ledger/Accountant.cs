using Ogive.Analyses.Results;
using Ogive.Wording;

namespace Ogive.Analyses.Trials;

/// <summary>Draws up the account of a group that has been read.</summary>
/// <param name="data">The group.</param>
/// <param name="file">All the rows of its table.</param>
internal sealed class Accountant(Dataset data, RowSet file)
{
    private readonly Ledger ledger = data.Ledger;
    private readonly HaulRegister? register = data.Register;

    /// <summary>Warns of the rows that were left out in silence, and turn out to hold a catch.</summary>
    public static void WarnOfLostCatch(Dataset data)
    {
        foreach (var (rows, reason) in data.Ledger.Suspects)
        {
            data.WarnSkipped(Array.FindAll(rows, row => data.Ledger.CatchIn?.Invoke(row) != 0), reason);
        }
    }

    public Account DrawUp()
    {
        var hauls = Hauls();
        var fitted = Array.FindAll(data.Rows, row => !ledger.Reasons.ContainsKey(row) && !ledger.Raising.Contains(row));
        var passedOver = data
            .Table.Skipped.Where(kind => kind.MayBeData)
            .Select(kind => new LeftOut(kind.Reason, TallyOf(kind.Lines.Count, 0, 0)))
            .ToList();
        var inFile = TallyOf(
            file.Rows.Count + passedOver.Sum(each => each.Tally.Rows),
            data.HaulColumn is { } haul ? data.Whole.By(haul).Hauls.Count : 0,
            file.Animals(ledger.AnimalsIn) + ledger.AnimalsBeyondRows
        );
        var balance = new Balance(
            inFile,
            TallyOf(fitted.Length, hauls.Count(each => each.Reason is null), ledger.AnimalsFitted ?? Animals(fitted)),
            TallyOf(ledger.Raising.Count, 0, Animals(ledger.Raising) + ledger.AnimalsBeyondRows),
            Merged([.. passedOver, .. ledger.Early.Select(entry => entry(ledger.AnimalsIn)), .. LeftOutHere(hauls)])
        );
        return new(balance, data.Assumptions, register is null ? [Columns()] : [Register(hauls), Columns()])
        {
            FittedHauls = [.. hauls.Where(each => each.Reason is null).Select(each => each.Name)],
            Catches = [.. ledger.Catches()],
            CatchUnit = ledger.CatchUnit,
        };
    }

    private Tally TallyOf(int rows, int? hauls, double? animals) =>
        new(rows, register is null ? null : hauls, ledger.AnimalsIn is null ? null : animals);

    private double? Animals(IReadOnlyCollection<int> rows) => new RowSet(rows).Animals(ledger.AnimalsIn);

    private List<LeftOut> Merged(IEnumerable<LeftOut> entries) =>
        [
            .. entries
                .GroupBy(
                    entry => entry.Reason.ToString(),
                    (_, alike) =>
                        new LeftOut(
                            alike.First().Reason,
                            TallyOf(
                                alike.Sum(each => each.Tally.Rows),
                                alike.Sum(each => each.Tally.Hauls),
                                alike.Sum(each => each.Tally.Animals)
                            )
                        )
                )
                .Where(entry => !entry.Tally.IsEmpty),
        ];

    private IEnumerable<LeftOut> LeftOutHere(List<HaulLine> hauls) =>
        [
            .. ledger
                .Reasons.GroupBy(pair => pair.Value, pair => pair.Key)
                .Select(rows => new LeftOut(rows.Key, TallyOf(rows.Count(), 0, Animals([.. rows])))),
            .. hauls
                .Select(haul => haul.Reason)
                .OfType<Text>()
                .CountBy(reason => reason)
                .Select(count => new LeftOut(count.Key, TallyOf(0, count.Value, 0))),
        ];

    /// <summary>A haul was fitted if any of its rows was, or if the reader took it for a zero.</summary>
    private List<HaulLine> Hauls()
    {
        if (register is null || data.HaulColumn is not { } column)
        {
            return [];
        }

        var own = data.Rows.Length == data.Scope.Rows.Length ? register : new(data.Rows, column);
        var none = AccountText.CaughtNothing;
        return
        [
            .. register.Hauls.Select(haul =>
            {
                var rows = own[haul.Name]?.Rows ?? [];
                var use = ledger.Hauls.GetValueOrDefault(haul.Name);
                var isFitted = use is not null || rows.Exists(row => !ledger.Reasons.ContainsKey(row));
                var animals = ledger.AnimalsIn is { } count
                    ? rows.Where(row => !ledger.Reasons.ContainsKey(row)).Sum(count)
                    : (double?)null;
                return new HaulLine(
                    haul.Name,
                    use,
                    isFitted
                        ? null
                        : ledger.HaulsLeftOut.GetValueOrDefault(haul.Name)
                            ?? (rows.Count > 0 ? ledger.Reasons[rows[0]] : none),
                    animals
                );
            }),
        ];
    }

    private ResultTable Register(List<HaulLine> hauls) =>
        ResultTable
            .Of(AccountText.Register, hauls)
            .Words(InputLabels.Haul, haul => haul.Name)
            .If(hauls.Exists(haul => haul.Use?.Gears is not null), table =>
                table.Words(AccountText.Gears, haul => haul.Use?.Gears)
            )
            .If(hauls.Exists(haul => haul.Use?.Effort is not null), table =>
                table.Words(InputLabels.Effort, haul => haul.Use?.Effort)
            )
            .If(ledger.AnimalsIn is not null, table => table.Numbers(LedgerText.Animals, haul => haul.Animals))
            .Truths(AccountText.IsFitted, haul => haul.Reason is null)
            .If(hauls.Exists(haul => haul.Reason is not null), table =>
                table.Words(AccountText.Reason, haul => haul.Reason)
            );

    private ResultTable Columns() =>
        ResultTable
            .Of(AccountText.Columns, data.Table.Columns)
            .Words(AccountText.Column, column => column.Name)
            .Words(AccountText.Use, column => data.Roles.UseOf(column) ?? AccountText.NotUsed);

    private sealed record HaulLine(string Name, HaulUse? Use, Text? Reason, double? Animals);
}
