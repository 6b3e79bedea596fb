using Ogive.Analyses.Declarations;
using Ogive.Analyses.Trials;
using Ogive.Efficiency;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Analyses.Abundance;

/// <summary>
/// Gives tows their strata's areas: from a column beside them, from a file of strata, or from <c>--survey-area</c>.
/// </summary>
internal sealed class StratumAreas
{
    private const double SquareKilometre = 1e6;

    private readonly Dataset data;
    private readonly SurveyReader tows;
    private readonly Dictionary<string, double> areas = [];

    /// <summary>From the unit of the swept areas to that of the strata.</summary>
    private readonly double toStratumUnit;

    public StratumAreas(Dataset data, SurveyReader tows)
    {
        (this.data, this.tows) = (data, tows);
        var job = data.Job;
        job.Exclude(AbundanceSettings.SurveyArea, AbundanceSettings.Strata);
        job.Exclude(AbundanceSettings.SurveyArea, AbundanceSettings.StratumArea);
        if (job.Get(AbundanceSettings.SurveyArea) is { } whole)
        {
            Unit = ReadWhole(whole);
        }
        else
        {
            var list = new StratumList(data, tows.Stratum);
            (areas, Unit) = (list.Areas, list.Unit);
        }

        var swept = tows.Areas.Unit;
        if (swept is null && Unit is null)
        {
            data.Warn(AbundanceNotices.SameUnit);
        }
        else if (swept is null || Unit is null)
        {
            throw new InputException(
                AbundanceErrors.OneUnit(
                    data.Table.Source,
                    (swept is null ? AbundanceSettings.AreaUnit : AbundanceSettings.StratumAreaUnit).Name,
                    Units.Area.Names
                )
            );
        }

        toStratumUnit = Units.Area.SizeOf(swept) / Units.Area.SizeOf(Unit) ?? 1;
    }

    /// <summary>The unit of the strata's areas, if it is known.</summary>
    public string? Unit { get; }

    public List<Stratum> Strata()
    {
        var borrows = data.Job.Get(AbundanceSettings.BorrowVariance);
        var groups = tows.Tows.GroupBy(tow => tow.Stratum).OrderBy(group => group.Key, NaturalOrder.Instance).ToList();
        if (areas.Keys.Except(groups.Select(group => group.Key)).ToArray() is { Length: > 0 } unsampled)
        {
            data.Warn(AbundanceNotices.Unsampled(unsampled, unsampled.Sum(name => areas[name]) / areas.Values.Sum()));
        }

        return groups.ConvertAll(group =>
        {
            var (name, row, column) = (
                tows.Stratum is null ? "all" : group.Key,
                group.First().Row,
                tows.Stratum ?? tows.Areas.Column
            );
            var area = areas.TryGetValue(group.Key, out var known)
                ? known
                : throw column.Error(row, AbundanceErrors.NoStratumArea(name));
            return group.Count() == 1 && !borrows ? throw column.Error(row, AbundanceErrors.LoneTow(name))
                : group.FirstOrDefault(tow => tow.Area * toStratumUnit > area) is { } vast
                    ? throw tows.Areas.Column.Error(vast.Row, AbundanceErrors.TowExceedsStratum(name))
                : new Stratum(
                    name,
                    area,
                    [
                        .. group.Select(tow => new SurveyTow(tow.Area * toStratumUnit, tow.Catch)
                        {
                            IsOldGear = tow.IsOldGear,
                        }),
                    ]
                );
        });
    }

    private string ReadWhole(double squareMetres)
    {
        var names = tows.Tows.Select(tow => tow.Stratum).Distinct().ToList();
        areas[names[0]] =
            names.Count == 1
                ? squareMetres / SquareKilometre
                : throw new InputException(AbundanceErrors.WholeAreaWithStrata(data.Table.Source));
        return "km2";
    }
}
