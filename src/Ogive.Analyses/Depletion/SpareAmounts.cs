using Ogive.Analyses.Trials;
using Ogive.Numerics;
using Ogive.Tables;

namespace Ogive.Analyses.Depletion;

/// <summary>Tries the unused columns of numbers as the efforts or the catches that a table seemed to lack.</summary>
internal static class SpareAmounts
{
    /// <summary>
    /// A column counts as a likely effort if it leaves under this share of the scatter about the decline.
    /// </summary>
    private const double ScatterLeft = 0.2;

    /// <summary>A column is put forward if its header or the catches suggest it, and it moves the answer.</summary>
    public static IEnumerable<FitWarning> AsEfforts(Review review, List<Removal> removals)
    {
        var data = review.Data;
        var fished = removals.FindAll(removal => removal.Rows.Length > 0);
        foreach (
            var column in PeriodEfforts
                .Candidates(data)
                .Where(column => !column.IsSerial(data.Rows) && !column.IsConstant(data.Rows))
                .ToList()
        )
        {
            double EffortOf(Removal removal) => ColumnUnits.Effort(column, removal.Rows[0]);
            var isNamed = column.SaysEffort() || column.SaysTime();
            var isClockTime =
                column[data.Rows[0]].Contains(':', StringComparison.Ordinal)
                && fished
                    .Zip(fished.Skip(1))
                    .All(pair => pair.First.Site != pair.Second.Site || EffortOf(pair.First) < EffortOf(pair.Second));
            var explains =
                fished.Count >= 3 + fished.DistinctBy(removal => removal.Site).Count()
                && Scatter(fished, EffortOf) < ScatterLeft * Scatter(fished, _ => 1);
            var remedy = new Remedy(PeriodRoles.Effort.Name, column.Name);
            if (((isNamed && !isClockTime) || explains) && review.Try(remedy) is { Matters: true } shift)
            {
                return [AccountWarnings.OtherReading([column.Name], DepletionText.AsEfforts, shift, remedy)];
            }
        }

        return [];
    }

    /// <summary>
    /// Where each row was taken for an animal, the rows may be classes with their counts under an unusual header.
    /// </summary>
    public static IEnumerable<FitWarning> AsCatches(Review review)
    {
        var data = review.Data;
        bool MayBeCounts(Column column) =>
            !column.SaysOther()
            && !column.SaysEffort()
            && column.HasCounts(data.Rows)
            && !column.IsConstant(data.Rows)
            && !column.IsSerial(data.Rows);

        // Animals share their lengths now and then, and are seldom as many in every period; classes are.
        var labels = data.Table.Columns.Except(data.FreeColumns.Where(MayBeCounts)).ToList();
        var period = data.Table.Columns.Where(column => data.Roles.UseOf(column) is not null).ToList();
        var areEven =
            data.Rows.CountBy(row => JoinedColumn.Label(period, row)).DistinctBy(count => count.Value).Count() == 1;
        var counts = data
            .FreeColumns.Where(MayBeCounts)
            .OrderBy(column => !column.SaysCount())
            .FirstOrDefault(column =>
                column.SaysCount()
                || areEven
                || (labels.TellApart(data.Rows) && column.Levels(data.Rows, data.Rows.Length - 1) is not null)
            );
        if (counts is null || data.IsNone(PeriodRoles.Catch))
        {
            return [];
        }

        var remedy = new Remedy(PeriodRoles.Catch.Name, counts.Name);
        return review.Try(remedy) is var shift && shift?.Matters != false
            ? [AccountWarnings.CountsUnused(counts.Name, shift, remedy)]
            : [];
    }

    /// <summary>The squares about each site's line of log catch rate on effort, with one slope for all.</summary>
    private static double Scatter(List<Removal> removals, Func<Removal, double> effortOf)
    {
        var lines = removals
            .GroupBy(removal => removal.Site)
            .Select(site =>
            {
                var (line, spent) = (default(LineSums), 0.0);
                foreach (var removal in site)
                {
                    line.Add(spent + (effortOf(removal) / 2), Math.Log((removal.Catch + 0.5) / effortOf(removal)));
                    spent += effortOf(removal);
                }

                return line;
            })
            .ToList();
        return lines.Sum(line => line.Syy) - (LineSums.CommonSlope(lines) * lines.Sum(line => line.Sxy));
    }
}
