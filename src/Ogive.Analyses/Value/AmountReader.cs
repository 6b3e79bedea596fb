using Ogive.Analyses.Trials;
using Ogive.Selectivity;
using Ogive.Tables;

namespace Ogive.Analyses.Value;

/// <summary>One row's catch of one kind, such as a grade or a species, in each compartment.</summary>
internal sealed record Amounts(int Row, string Haul, string Kind, CatchAtLength Catch);

/// <summary>
/// Reads catches that are by kind and not by length, with a column a compartment or in the long layout.
/// </summary>
internal static class AmountReader
{
    public static List<Amounts> Read(Dataset data, IReadOnlyList<Compartment> compartments, Column kind)
    {
        var (haul, codes) = (
            data.Find(TableSettings.Haul),
            compartments[0].Code is null ? null : compartments[0].Column
        );
        var count = codes is null ? null : data.Find(CatchSettings.Count) ?? Unnamed(data);
        var fractions = new SamplingFractions(data, compartments);
        double[] factors =
        [
            .. compartments.Select(each =>
                codes is null ? ColumnUnits.Ratio(data, each.Column, compartments[0].Column) : 1
            ),
        ];
        data.Ledger.CatchIn = row =>
            codes is null ? compartments.Sum(each => each.Column.AmountOrZero(row)) : count?.AmountOrZero(row) ?? 1;
        data.Checks.Add(review => SpareMarks.Check(review));
        var (amounts, blanks, others) = (new List<Amounts>(), new List<int>(), new List<int>());
        foreach (var row in RowsWith(data, [kind, haul, codes]))
        {
            var columns = compartments.Select(each => codes is null ? each.Column : count).ToArray();
            var isOwn = compartments.Select(each => each.Holds(row)).ToArray();
            if (!isOwn.Contains(true))
            {
                others.Add(row);
                continue;
            }

            blanks.AddRange(columns.Any(column => column?.IsBlank(row) == true) ? [row] : []);
            double[] caught = [.. columns.Select((column, j) => isOwn[j] ? factors[j] * Amount(column, row) : 0)];
            double[] shares =
            [
                .. caught.Select(
                    (amount, j) => isOwn[j] && fractions.Read(j, row, amount > 0) is var share and > 0 ? share : 1
                ),
            ];
            amounts.Add(new(row, haul?[row] ?? "1", kind[row], new(0, caught, shares)));
        }

        data.Skip(others, InputText.OtherCodes([.. others.Select(row => compartments[0].Column[row]).Distinct()]));
        if (blanks.Count > 0)
        {
            data.Warn(InputWarnings.BlanksAreZeros(data.Table.Source, blanks.ConvertAll(data.Table.LineOf)));
        }

        return amounts;
    }

    /// <summary>
    /// With no column of amounts a row is one fish, which would be badly wrong for a table of weights.
    /// </summary>
    private static Column? Unnamed(Dataset data) =>
        data.FreeColumns.FirstOrDefault(column =>
            column.Key is "weight" or "poids" or "kg" or "catch" or "capture" or "amount"
        )
            is { } column
            ? data.Assign(ValueLabels.Catch, column)
            : null;

    private static double Amount(Column? column, int row) =>
        column is null ? 1
        : column.IsBlank(row) ? 0
        : column.IsMissing(row) ? throw column.Error(row, ValueText.NotWeighed)
        : column.ReadAmount(row);

    private static int[] RowsWith(Dataset data, Column?[] keys)
    {
        var rows = data.Rows;
        foreach (var key in keys.OfType<Column>())
        {
            // A row with no kind and no catch is how an empty haul is written.
            var (gaps, reason) = (Array.FindAll(rows, key.IsMissing), InputText.NoValueIn(key.Name));
            data.Ledger.LeaveOut(gaps, reason);
            data.Ledger.MayHoldCatch(gaps, reason);
            rows = Array.FindAll(rows, row => !key.IsMissing(row));
        }

        return rows;
    }
}
