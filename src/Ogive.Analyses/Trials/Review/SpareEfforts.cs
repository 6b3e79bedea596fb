using Ogive.Screening;
using Ogive.Selectivity;
using Ogive.Tables;

namespace Ogive.Analyses.Trials;

/// <summary>
/// Checks the efforts that were used against each other, and tries as efforts the columns that were not.
/// </summary>
internal static class SpareEfforts
{
    public static IEnumerable<FitWarning> Check(Review review, Catches catches)
    {
        var data = review.Data;
        if (!data.Job.Declared.Contains(CatchSettings.Efforts))
        {
            return [];
        }

        if (catches.Hauls.Any(haul => haul.Efforts is not null))
        {
            return Odd(review, catches);
        }

        foreach (
            var columns in data.Job.Has(CatchSettings.Efforts)
                ? []
                : GearEfforts.Candidates(data, catches.Sources, catches.IsUnpaired)
        )
        {
            string[] names = [.. columns.Distinct().Select(column => column.Name)];
            var remedy = Remedy.Of(CatchSettings.Efforts.Name, names);
            if (
                catches.Sources.Count == 2
                && Explains(catches, columns)
                && review.Try(remedy) is { Matters: true } shift
            )
            {
                return [AccountWarnings.OtherReading(names, AccountText.AsEfforts, shift, remedy)];
            }
        }

        return [];
    }

    /// <summary>
    /// Whether the catches follow some columns from haul to haul, or one gear's is always the larger, as a longer tow's
    /// would be.
    /// </summary>
    private static bool Explains(Catches catches, Column[] columns)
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
        hauls.RemoveAll(haul => !double.IsFinite(haul.Score + haul.Log));
        var isOneSided =
            !catches.IsUnpaired
            && columns[0] != columns[1]
            && hauls.Count > 0
            && hauls.TrueForAll(haul => Math.Abs(haul.Log - hauls[0].Log) < 0.2 * Math.Abs(hauls[0].Log));
        return isOneSided || GroupTest.Follow(hauls);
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
