using MathNet.Numerics;
using Ogive.Tables;

namespace Ogive.Analyses.Trials;

/// <summary>Looks among the unused columns for remarks or codes that mark a few hauls as spoilt.</summary>
internal static class SpareMarks
{
    private const int MostRemarks = 200;

    /// <param name="review">The review.</param>
    /// <param name="isSurvey">Whether this is a survey, in which each row is a tow unless a column names them.</param>
    public static IEnumerable<FitWarning> Check(Review review, bool isSurvey = false)
    {
        var data = review.Data;
        var hauls = data.Register?.Hauls.ToList()
            ?? (isSurvey ? [.. data.Rows.Select(row => new RegisteredHaul($"{data.Table.LineOf(row)}", [row]))] : []);
        foreach (var column in data.IsNone(TableSettings.Valid) || hauls.Count <= 2 ? [] : data.FreeColumns)
        {
            var marks = MarksIn(column, data.Scope.Rows, hauls);
            marks = marks.Count == 0 && isSurvey ? CodesOfEmpty(data, column, hauls) : marks;
            var marked =
                marks.Count == 0 ? [] : hauls.FindAll(haul => haul.Rows.Exists(row => marks.Contains(column[row])));
            var rows = marked.SelectMany(haul => haul.Rows).ToHashSet();
            var areFew = marked.Count > 0 && 2 * marked.Count < hauls.Count;
            if (areFew && review.Without(rows.Contains) is { Matters: true } shift)
            {
                string[] names = [.. marked.Select(haul => haul.Name)];
                return
                [
                    AccountWarnings.MarkedHauls(column.Name, [.. marks], names, shift, areLines: data.Register is null),
                ];
            }
        }

        return [];
    }

    /// <summary>
    /// Remarks that speak of damage; or, under a header that speaks of quality, all codes but the usual one.
    /// </summary>
    private static List<string> MarksIn(Column column, int[] rows, List<RegisteredHaul> hauls)
    {
        if (!column.SaysQuality())
        {
            return column.HasOnly(rows, _ => true)
                ? []
                : column.Levels(rows, MostRemarks)?.FindAll(Validity.SaysSpoilt) ?? [];
        }

        if (!hauls.TrueForAll(haul => column.IsConstant(haul.Rows)))
        {
            return [];
        }

        var codes = hauls.CountBy(haul => column.FirstWithValue(haul.Rows) is { } row ? column[row] : "");
        return
        [
            .. codes
                .OrderByDescending(code => code.Value)
                .Skip(1)
                .Select(code => code.Key)
                .Where(code => code.Length > 0),
        ];
    }

    /// <summary>Codes whose hauls all caught nothing, too many of them for chance.</summary>
    private static List<string> CodesOfEmpty(Dataset data, Column column, List<RegisteredHaul> hauls)
    {
        const double Risk = 0.01;
        var explainsZeros =
            column.SaysOther()
            || column.SaysCount()
            || column.SaysAny("present presence positive zero empty vide catch capture");
        if (
            explainsZeros
            || data.Ledger.CatchIn is not { } catchIn
            || column.Levels(data.Scope.Rows, most: 4) is not { Count: > 1 }
        )
        {
            return [];
        }

        bool IsEmpty(RegisteredHaul haul) => haul.Rows.TrueForAll(row => catchIn(row) == 0);
        var empty = hauls.Count(IsEmpty);
        double Chance(int count) =>
            Math.Exp(SpecialFunctions.BinomialLn(empty, count) - SpecialFunctions.BinomialLn(hauls.Count, count));
        return
        [
            .. from code in hauls.GroupBy(haul => column[haul.Rows[0]])
            where code.Key.Length > 0 && code.Count() > 1 && code.All(IsEmpty) && Chance(code.Count()) < Risk
            select code.Key,
        ];
    }
}
