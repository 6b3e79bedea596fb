using MathNet.Numerics.Statistics;
using Ogive.Analyses.Declarations;
using Ogive.Tables;

namespace Ogive.Analyses.Trials;

/// <summary>Where each row was taken for one animal, looks for a column that holds counts.</summary>
internal static class SpareCounts
{
    /// <summary>
    /// Takes a column for the counts if its header says so, and the rows are classes and not animals.
    /// </summary>
    public static Column? Infer(Dataset data, Role count, Column length)
    {
        if (
            data.Job.Has(count)
            || Candidates(data, length).Where(column => column.SaysCount()).ToList() is not [var column]
            || !AreClasses(data, length)
        )
        {
            return null;
        }

        data.Assume(AccountText.CountsInferred(column.Name));
        return data.Assign(count.Term, column);
    }

    /// <summary>Tries as counts the columns that look like them.</summary>
    public static IEnumerable<FitWarning> Check(Review review, Role count, Column length)
    {
        var data = review.Data;
        var candidates = data.IsNone(count) ? [] : Candidates(data, length).ToList();
        var areClasses = candidates.Count > 0 && AreClasses(data, length);
        foreach (
            var column in candidates
                .Where(column => areClasses || column.SaysCount())
                .OrderBy(column => !column.SaysCount())
        )
        {
            var remedy = new Remedy(count.Name, column.Name);
            var shift = review.Try(remedy, new(CatchSettings.SumRepeats.Name, Remedy.On));

            // Single animals that are really classes often give no fit at all.
            if (shift?.Matters ?? areClasses)
            {
                return [AccountWarnings.CountsUnused(column.Name, shift, remedy)];
            }
        }

        return [];
    }

    private static IEnumerable<Column> Candidates(Dataset data, Column length) =>
        data.FreeColumns.Where(column =>
            column != length
            && column.Field.Origin == ColumnOrigin.Rows
            && !column.SaysOther()
            && !column.SaysEffort()
            && column.HasOnly(data.Rows, number => number >= 0)
            && !column.IsConstant(data.Rows)
            && !column.IsSerial(data.Rows)
            && data.Register?.Fixes(column) != true
            && !GrowsWith(column, length, data.Rows)
        );

    /// <summary>Animals share their lengths now and then; classes do not, within a haul, gear, sex and so on.</summary>
    private static bool AreClasses(Dataset data, Column length)
    {
        const int MostLevels = 1000;
        bool IsLabel(Column column) =>
            data.Roles.UseOf(column) is not null
            || column.SaysHaul()
            || column.SaysAnimal()
            || (
                !column.HasOnly(data.Rows, _ => true)
                && column.Levels(data.Rows, Math.Min(MostLevels, data.Rows.Length / 3)) is not null
            );
        return data
            .Table.Columns.Where(IsLabel)
            .Append(length)
            .Append(data.HaulColumn ?? length)
            .ToList()
            .TellApart(data.Rows.Where(row => !length.IsMissing(row)));
    }

    /// <summary>A weight, girth or age rises with length, where counts rise and fall.</summary>
    private static bool GrowsWith(Column column, Column length, int[] rows)
    {
        const int Enough = 2000;
        var both = rows.Where(row => length.TryRead(row, out _) && !column.IsMissing(row)).Take(Enough).ToList();
        return both.Count > 2 && Correlation.Spearman(both.Select(length.Read), both.Select(column.Read)) > 0.85;
    }
}
