using Ogive.Analyses.Declarations;
using Ogive.Analyses.Trials;
using Ogive.Tables;

namespace Ogive.Analyses.Value;

/// <summary>A column of prices, brought to the unit of the catches.</summary>
internal sealed class PriceColumn(Column column, double factor)
{
    public static Column Find(Dataset data) =>
        data.Find(ValueSettings.Price)
        ?? (
            !data.IsNone(ValueSettings.Price)
            && data.FreeColumns.Where(column => column.SaysAny("price prix")).ToList() is [var only]
                ? data.Assign(ValueSettings.Price.Term, only)
                : throw new InputException(ValueText.NeedsPrices)
        );

    /// <summary>Reads the weight that a header such as "EUR/t" or "price_per_lb" ends with.</summary>
    /// <param name="data">The rows, whose catches have been read.</param>
    /// <param name="column">The prices.</param>
    /// <param name="gear">The first gear, whose unit all catches are in.</param>
    public static PriceColumn For(Dataset data, Column column, Compartment gear)
    {
        if (
            HeaderSense.WordsOf(column.Field.Name) is not [_, .., var unit]
            || Units.Weight.SizeOf(unit) is not { } priced
        )
        {
            return new(column, 1);
        }

        var catches = gear.Code is null
            ? gear.Column
            : data
                .Table.Columns.Except([column, .. data.FreeColumns])
                .FirstOrDefault(each => Units.Weight.SizeOf(each.Unit) is not null);
        if (Units.Weight.SizeOf(catches?.Unit) is not { } caught)
        {
            data.Assume(ValueText.InUnitOfPrices(unit));
            return new(column, 1);
        }

        if (caught != priced)
        {
            data.Assume(ValueText.PricesConverted(column.Name, catches?.Unit ?? "", caught / priced));
        }

        return new(column, caught / priced);
    }

    public double Read(int row) => factor * column.ReadAmount(row);
}
