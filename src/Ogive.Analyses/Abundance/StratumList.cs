using Ogive.Analyses.Declarations;
using Ogive.Analyses.Trials;
using Ogive.Tables;

namespace Ogive.Analyses.Abundance;

/// <summary>The strata's areas, from a file of strata or from a column beside the tows.</summary>
internal sealed class StratumList
{
    private readonly Dataset data;
    private readonly Column? stratumOfTows;

    public StratumList(Dataset data, Column? stratumOfTows)
    {
        (this.data, this.stratumOfTows) = (data, stratumOfTows);
        Unit = data.Job.Open(AbundanceSettings.Strata) is { } file ? ReadFile(file) : ReadBeside();
    }

    public Dictionary<string, double> Areas { get; } = [];

    /// <summary>Their unit, if it is known.</summary>
    public string? Unit { get; }

    private string? ReadBeside() =>
        Read(
            data.Find(AbundanceSettings.StratumArea)
                ?? throw new InputException(AbundanceErrors.NoAreas(data.Table.Source)),
            stratumOfTows,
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
            if (area.Read(row) <= 0 || (!Areas.TryAdd(name, area.ReadAmount(row)) && Areas[name] != area.Read(row)))
            {
                throw area.Error(
                    row,
                    area.Read(row) <= 0
                        ? AbundanceErrors.NoStratumArea(name)
                        : AbundanceErrors.TwoAreas(name, Areas[name], area.Read(row))
                );
            }
        }

        return data.Job.Get(AbundanceSettings.StratumAreaUnit) ?? area.UnitAmong(Units.Area);
    }
}
