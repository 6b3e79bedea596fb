using Ogive.Analyses.Trials;
using Ogive.Tables;

namespace Ogive.Analyses.Depletion;

/// <summary>Reads a removal survey that has a column for each pass.</summary>
internal sealed class RemovalsAcross : RemovalReader
{
    private readonly Column[] passes;
    private readonly Column[]? efforts;
    private readonly Func<Column, int, double>? effortOf;

    public RemovalsAcross(Dataset data, Places places, Column[] passes)
        : base(data, places)
    {
        this.passes = passes;
        RefuseWeights(passes);
        PeriodRoles.Assign(data, DepletionLabels.Passes, passes);
        PeriodReader.Count(data, passes);
        efforts = PassesAcross.Efforts(data, passes.Length);
        effortOf = efforts is null ? null : PeriodEfforts.Reader(data, efforts);
        places.Complete([], isRowAPass: false);
    }

    protected override void Check(List<SitePasses> stocks)
    {
        if (stocks.Find(stock => stock.Rows.Length > 1) is { } several)
        {
            SpareStocks.RefuseUnlessOneStock(Data, several.Rows);
        }
    }

    /// <summary>A blank is none caught, as long as another class or species shows that the pass was made.</summary>
    protected override void ReadPasses(SitePasses stock)
    {
        var made = Array.FindLastIndex(passes, pass => pass.FirstWithValue(stock.PlaceRows) is not null) + 1;
        for (var pass = 0; pass < made; pass++)
        {
            var (column, caught) = (passes[pass], 0.0);
            if (column.FirstWithValue(stock.PlaceRows) is null && stock.PlaceRows.Length == 1)
            {
                throw column.Error(stock.PlaceRows[0], RemovalErrors.NoCatch);
            }

            foreach (var row in stock.Rows)
            {
                caught += column.IsMissing(row) ? 0 : CountIn(column, row);
            }

            var effort = efforts?[pass].FirstWithValue(stock.PlaceRows) is { } stated
                ? effortOf!(efforts[pass], stated)
                : (double?)null;
            if (effort != 0 || caught > 0)
            {
                stock.Catches.Add(caught);
                stock.Efforts.AddRange(effort is { } known ? [known] : []);
            }
        }
    }
}
