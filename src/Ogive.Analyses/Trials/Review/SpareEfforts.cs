using Ogive.Screening;
using Ogive.Selectivity;
using Ogive.Tables;
using Ogive.Tables.Times;

namespace Ogive.Analyses.Trials;

/// <summary>
/// Checks the efforts that were used against each other, and tries as efforts the columns that were not.
/// </summary>
internal static class SpareEfforts
{
    public static IEnumerable<FitWarning> Check(Review review, Catches catches)
    {
        var data = review.Data;
        if (!data.Job.Declared.Contains(CatchSettings.Efforts) || GearEfforts.AreRates(data, catches.Sources))
        {
            return [];
        }

        if (catches.Hauls.Any(haul => haul.Efforts is not null))
        {
            return Odd(review, catches);
        }

        var candidates =
            data.Job.Has(CatchSettings.Efforts) || catches.Sources.Count != 2
                ? []
                : Candidates(data, catches.Sources, catches.IsUnpaired);
        foreach (var columns in candidates)
        {
            string[] names = [.. columns.Distinct().Select(column => column.Name)];
            var remedy = Remedy.Of(CatchSettings.Efforts.Name, names);
            var isLikely =
                columns[0].SaysEffort()
                || (
                    !columns[0].SaysPercent()
                    && !SpareFractions.HoldShares(columns, data.Rows)
                    && Explains(catches, columns)
                );
            if (isLikely && review.Try(remedy) is { Matters: true } shift)
            {
                return [AccountWarnings.OtherReading(names, AccountText.AsEfforts, shift, remedy)];
            }

            var raising = Remedy.Of(CatchSettings.Raising.Name, names);
            var mayRaise =
                !catches.IsSubsampled
                && Array.TrueForAll(columns, column => column.HasOnly(data.Rows, number => number >= 1));
            if (
                mayRaise
                && GroupTest.Follow([.. Logs(catches, columns).Select(haul => (-haul.Score, haul.Log))])
                && review.Try(raising) is { Matters: true } raised
            )
            {
                return [AccountWarnings.SubsamplingUnused(names, raised, raising)];
            }
        }

        return data.Job.Has(CatchSettings.Efforts)
            ? []
            : [.. SpareUnits.OfGears(review, catches), .. ClockTimes(data, catches)];
    }

    /// <summary>Times of shooting and hauling that show one gear's hauls to be the longer.</summary>
    private static IEnumerable<FitWarning> ClockTimes(Dataset data, Catches catches)
    {
        bool IsClock(Column column) =>
            Array.TrueForAll(data.Rows, row =>
                column[row].Contains(':', StringComparison.Ordinal) && Durations.TryParse(column[row], out _)
            );
        if (
            !catches.IsUnpaired
            || catches.Sources.Count != 2
            || data.FreeColumns.Where(IsClock).ToList() is not [var start, var end]
        )
        {
            return [];
        }

        double Seconds(Column column, int row) => Durations.TryParse(column[row], out var seconds) ? seconds : 0;
        double Minutes(int gear) =>
            catches
                .Hauls.Where(haul => haul.Classes.Any(c => c.Counts[gear] > 0))
                .Select(haul => catches.RowsOfHaul[haul.Name].First(catches.Sources[gear].Holds))
                .Select(row =>
                    (Seconds(end, row) - Seconds(start, row) + Durations.Day) % Durations.Day / Durations.Minute
                )
                .DefaultIfEmpty(double.NaN)
                .Average();
        var (first, second) = (Minutes(0), Minutes(1));
        return Math.Abs(Math.Log(first / second)) > 0.1
            ? [ColumnWarnings.UnequalTimes(start.Name, end.Name, Math.Round(first), Math.Round(second))]
            : [];
    }

    /// <summary>Sets of unused columns that have one number for each gear in each haul.</summary>
    public static IEnumerable<Column[]> Candidates(Dataset data, IReadOnlyList<Compartment> gears, bool isUnpaired) =>
        GearEfforts.Candidates(data, gears, isUnpaired).Concat(Numbered(data, gears));

    /// <summary>Columns such as t1 and t2 beside two columns of counts, taken in the same order.</summary>
    private static IEnumerable<Column[]> Numbered(Dataset data, IReadOnlyList<Compartment> gears)
    {
        if (gears is not [{ Code: null } first, var second])
        {
            return [];
        }

        bool Fits(Column column) =>
            !column.SaysOther()
            && column.HasOnly(data.Rows, number => number > 0)
            && (data.Register?.Fixes(column) ?? column.IsConstant(data.Rows));
        return data
            .FreeColumns.Where(column => column.Key.Length > 1 && Fits(column))
            .GroupBy(column => column.Key[..^1])
            .Where(pair => pair.Count() == 2)
            .Select(pair => first.Column.Number < second.Column.Number ? pair.ToArray() : [.. pair.Reverse()]);
    }

    /// <summary>The log of each catch, or of each pair's ratio, beside the same of some columns.</summary>
    private static List<(double Score, double Log)> Logs(Catches catches, Column[] columns)
    {
        double Log(Haul haul, int gear) =>
            columns[gear].FirstWithValue(catches.RowsOfHaul[haul.Name].Where(catches.Sources[gear].Holds)) is { } row
                ? Math.Log(ColumnUnits.Effort(columns[gear], row))
                : double.NaN;
        double Catch(Haul haul, int gear) => Math.Log(HaulContrasts.RateOf(haul, gear));
        List<(double Score, double Log)> hauls = catches.IsUnpaired
            ?
            [
                .. from haul in catches.Hauls
                from gear in Enumerable.Range(0, 2)
                select (Catch(haul, gear), Log(haul, gear)),
            ]
            : [.. catches.Hauls.Select(haul => (Catch(haul, 0) - Catch(haul, 1), Log(haul, 0) - Log(haul, 1)))];
        return hauls.FindAll(haul => double.IsFinite(haul.Score + haul.Log));
    }

    /// <summary>
    /// Whether the catches follow some columns from haul to haul, or one gear's is always the larger, as a longer tow's
    /// would be.
    /// </summary>
    private static bool Explains(Catches catches, Column[] columns)
    {
        var hauls = Logs(catches, columns);
        var isOneSided =
            !catches.IsUnpaired
            && hauls.Count > 0
            && hauls.TrueForAll(haul => Math.Abs(haul.Log - hauls[0].Log) < 0.2 * Math.Abs(hauls[0].Log));
        if (!isOneSided)
        {
            return GroupTest.Follow(hauls);
        }

        // A column that is not named for its gear may be anything, so the catches must be in its proportion.
        var isNamed = catches.Sources[0].IsNamedIn(columns[0], catches.Sources);
        return isNamed || hauls.Average(haul => haul.Score / haul.Log) is > 0.7 and < 1.3;
    }

    private static IEnumerable<FitWarning> Odd(Review review, Catches catches)
    {
        if (review.Data.HaulColumn is not { } column)
        {
            return [];
        }

        // In a pair it is the ratio of the efforts that scales the answer.
        double EffortOf(Haul haul) =>
            catches.IsUnpaired
                ? haul.EffortOf(
                    haul.Classes[0].Fractions.ToList().FindIndex(fraction => fraction > 0) is var gear and >= 0
                        ? gear
                        : 0
                )
                : haul.EffortOf(0) / haul.EffortOf(1);
        var hauls = catches.Hauls.Select(haul => (Name: catches.NameInFile(haul.Name), Effort: EffortOf(haul)));
        return OddCatches.Efforts(
            review,
            catches.IsUnpaired ? InputLabels.Effort.Label : AccountText.EffortRatio,
            [.. hauls.Select(haul => new HaulEffort(haul.Name, haul.Effort, row => column[row] == haul.Name))]
        );
    }
}
