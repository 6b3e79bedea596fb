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
        Unit =
            job.Get(AbundanceSettings.SurveyArea) is { } whole ? ReadWhole(whole)
            : job.Open(AbundanceSettings.Strata) is { } file ? ReadFile(file)
            : ReadBeside();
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
                : new Stratum(name, area, [.. group.Select(tow => new SurveyTow(tow.Area * toStratumUnit, tow.Catch))]);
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

    private string? ReadBeside() =>
        Read(
            data.Find(AbundanceSettings.StratumArea)
                ?? throw new InputException(AbundanceErrors.NoAreas(data.Table.Source)),
            tows.Stratum,
            data.Scope.Rows
        );

    private string? ReadFile(InputFile file)
    {
        var own = data.Require(AbundanceSettings.Stratum);
        var list = data.Job.Once(AbundanceSettings.Strata, () => DatasetReader.Read(data.Job, file));
        list.Warnings.ToList().ForEach(data.Warn);

        // In a file of strata, a plain "area" is the stratum's.
        Column? Only(Role role) => role.Recognise(list.Table.Columns, column => column.Key) is [var only] ? only : null;
        var name = list.Table.Columns.FirstOrDefault(column => column.Name == own.Name)
            ?? Only(AbundanceSettings.Stratum)
            ?? list.Require(AbundanceSettings.Stratum);
        var area = list.Find(AbundanceSettings.StratumArea)
            ?? Only(AbundanceSettings.Area)
            ?? list.Require(AbundanceSettings.StratumArea);
        return Read(
            list.Assign(AbundanceLabels.StratumArea, area),
            list.Assign(AbundanceLabels.Stratum, name),
            list.Rows
        );
    }

    /// <summary>An area may stand once for its stratum, but must not vary. Returns the unit.</summary>
    private string? Read(Column area, Column? stratum, IEnumerable<int> rows)
    {
        foreach (var row in rows.Where(row => !area.IsMissing(row)))
        {
            var name = stratum?.NameIn(row) ?? "";
            if (area.Read(row) <= 0 || (!areas.TryAdd(name, area.ReadAmount(row)) && areas[name] != area.Read(row)))
            {
                throw area.Error(
                    row,
                    area.Read(row) <= 0
                        ? AbundanceErrors.NoStratumArea(name)
                        : AbundanceErrors.TwoAreas(name, areas[name], area.Read(row))
                );
            }
        }

        return data.Job.Get(AbundanceSettings.StratumAreaUnit) ?? area.UnitAmong(Units.Area);
    }
}
