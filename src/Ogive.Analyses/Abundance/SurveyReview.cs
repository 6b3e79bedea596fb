using Ogive.Analyses.Declarations;
using Ogive.Analyses.Trials;
using Ogive.Screening;
using Ogive.Tables;

namespace Ogive.Analyses.Abundance;

/// <summary>Looks at a survey's unused columns and odd tows.</summary>
internal sealed class SurveyReview(Review review, SurveyReader survey)
{
    private readonly Dataset data = review.Data;

    public IEnumerable<FitWarning> Check()
    {
        var rates = new Lazy<List<HaulScore>>(() =>
            HaulContrasts.CatchRates(
                survey.Tows.Select(tow => (tow.Name, tow.Stratum, tow.Catch.Sum(size => size.Count) / tow.Area))
            )
        );
        var areas = survey.Tows.Select(tow => new HaulEffort(tow.Name, tow.Area, row => survey.Holds(tow, row)));
        return
        [
            .. data.HaulColumn is null && !data.IsNone(TableSettings.Haul) ? TowsOfSeveralRows() : [],
            .. survey.Catches is { Column: null, Length: { } length }
                ? SpareCounts.Check(review, SurveyColumns.Catch, length)
                : [],
            .. Weights(),
            .. Rates(),
            .. SpareUnits.OfTows(review),
            .. SpareMarks.Check(review, isSurvey: true),
            .. SpareGroups.OfAnimals(review, isSum: true),
            // Density differs with depth or ground as a matter of course, but two years are two stocks.
            .. SpareGroups.OfHauls(review, rates, column => column.SaysOccasion() && !column.SaysDay()),
            .. OddCatches.Efforts(review, AbundanceLabels.SweptArea.Label, [.. areas]),
        ];
    }

    /// <summary>
    /// A catch for an hour or a square kilometre is not what its tow caught. One for a standard tow is, if all tows
    /// have the standard area.
    /// </summary>
    private IEnumerable<FitWarning> Rates()
    {
        if (survey.Catches.Column is not { } column || column.SaysAny("tow haul set station trait"))
        {
            return [];
        }

        var isByArea =
            column.Name.Contains("m2", StringComparison.OrdinalIgnoreCase) || column.SaysAny("ha density densite");
        var isRate = isByArea || column.Name.Contains('/', StringComparison.Ordinal) || column.SaysAny("cpue per par");
        var areas = survey.Tows.Select(tow => tow.Area).Distinct().ToList();
        return isRate && (areas.Count > 1 || (isByArea && areas is not [1]))
            ? [AbundanceNotices.RateAsCatch(column.Name)]
            : [];
    }

    /// <summary>A weight beside each length is more likely one animal's than a catch.</summary>
    private IEnumerable<FitWarning> Weights() =>
        survey.Catches is { Column: { } column, Length: not null }
        && column.SaysWeight()
        && !data.Job.Has(SurveyColumns.Catch)
            ?
            [
                AbundanceNotices.WeightsAsCatch(
                    column.Name,
                    review.Try(new Remedy(SurveyColumns.Catch.Name, Role.None))
                ),
            ]
            : [];

    /// <summary>
    /// A tow's rows share its name and area, and are told apart by a size or a species that other tows have too.
    /// </summary>
    private IEnumerable<FitWarning> TowsOfSeveralRows()
    {
        var (free, rows) = (data.FreeColumns.ToList(), data.Rows);
        bool MayName(Column column) =>
            !column.SaysAnimal()
            && !column.SaysYear()
            && !column.SaysStratum()
            && column.Levels(rows, rows.Length * 3 / 4)?.Count > 1
            && data.Scope.By(column).Fixes(survey.Areas.Column);
        bool PartsTows(Column column, Column name) =>
            column != name
            && !column.SaysHaul()
            && !RoleInference.SaysHaulName(column)
            && column.Levels(rows, rows.Length * 3 / 4) is not null
            && new[] { name, column }.TellApart(rows);
        bool RunsTogether(Column column) =>
            Enumerable.Range(1, rows.Length - 1).Count(i => column[rows[i]] != column[rows[i - 1]])
            < data.Scope.By(column).Hauls.Count;
        var found = free.Where(name => MayName(name) && free.Exists(column => PartsTows(column, name)))
            .OrderBy(name => !RoleInference.SaysHaulName(name))
            .ThenBy(name => !RunsTogether(name));
        return found
            .Take(1)
            .Select(name =>
                AbundanceNotices.RowsAreNoTows(name.Name, review.Try(new Remedy(TableSettings.Haul.Name, name.Name)))
            );
    }
}
