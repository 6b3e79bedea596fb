using Ogive.Tables;

namespace Ogive.Analyses.Trials;

/// <summary>Looks for a column that parts a haul into the pots, nets or sides that fished in it.</summary>
internal static class SpareUnits
{
    private const string Units = "pot trap casier nasse creel net filet panel dredge drague beam perche side bord rig";

    /// <summary>A gear with more pots in each set catches more, however alike the pots are.</summary>
    public static IEnumerable<FitWarning> OfGears(Review review, Catches catches)
    {
        var (data, haul) = (review.Data, review.Data.HaulColumn);
        if (catches.Sources is not [{ Code: not null } first, var second] || !data.Job.Takes(CatchSettings.Unpaired))
        {
            return [];
        }

        bool AreUneven(Column column)
        {
            double InHaul(Compartment gear) =>
                data
                    .Scope.Rows.Where(row => gear.Holds(row) && !column.IsMissing(row))
                    .GroupBy(row => haul?[row], row => column[row])
                    .Select(units => units.Distinct().Count())
                    .DefaultIfEmpty(1)
                    .Average();
            return Math.Abs(Math.Log(InHaul(first) / InHaul(second))) > Math.Log(1.25);
        }

        return Try(review, AreUneven);
    }

    /// <summary>Two dredges in a tow may each have swept the area that is given.</summary>
    public static IEnumerable<FitWarning> OfTows(Review review) =>
        Try(review, column => review.Data.Register?.Fixes(column) == false);

    private static IEnumerable<FitWarning> Try(Review review, Func<Column, bool> matters)
    {
        var data = review.Data;
        var parts = data.HaulColumn is { } haul ? data.Roles.PartsOf(haul) : [];
        var columns = data.FreeColumns.Where(column =>
            column.SaysAny(Units) && !column.SaysEffort() && !column.SaysWeight() && !column.SaysAnimal()
        );
        return (
            from column in columns.Where(matters).ToList()
            let remedy = Remedy.Of(TableSettings.Haul.Name, [.. parts.Append(column).Select(part => part.Name)])
            let shift = review.Try(remedy)
            where shift is { Matters: true }
            select AccountWarnings.OtherReading([column.Name], AccountText.AsUnits, shift, remedy)
        ).Take(1);
    }
}
