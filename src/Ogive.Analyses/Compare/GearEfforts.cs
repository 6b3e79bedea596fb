using Ogive.Analyses.Declarations;
using Ogive.Analyses.Trials;
using Ogive.Selectivity;
using Ogive.Tables;

namespace Ogive.Analyses.Compare;

/// <summary>How hard each gear fished in each haul.</summary>
internal static class GearEfforts
{
    public static Setting<string[]?> Efforts { get; } =
        Setting.Words("efforts", CompareHelp.Efforts, "A,B") with
        {
            IsAdvanced = true,
        };

    /// <summary>The hauls with their efforts.</summary>
    public static IReadOnlyList<Haul> Apply(Dataset data, Catches catches, IReadOnlyList<Compartment> sources)
    {
        if (data.Job.Get(Efforts) is not { } items)
        {
            return catches.Hauls;
        }

        // One column can serve all gears when each row, or each haul, has only one.
        var gears = catches.Compartments;
        if (items.Length != gears.Count && !(items is [var only] && !NumberText.LooksNumeric(only)))
        {
            throw new InputException(InputText.OneForEach(Efforts.Name, [.. gears.Select(gear => gear.Name)]));
        }

        return
        [
            .. catches.Hauls.Select(haul =>
                haul.WithEfforts([
                    .. sources.Select((source, j) => Read(data, catches, haul, j, source, items[j % items.Length])),
                ])
            ),
        ];
    }

    /// <summary>
    /// One gear's effort in one haul. A gear that has neither fish nor a stated effort there gets 1, as the haul is
    /// another gear's.
    /// </summary>
    private static double Read(Dataset data, Catches catches, Haul haul, int gear, Compartment source, string item)
    {
        if (NumberText.TryParse(item, decimalComma: true, out var number))
        {
            return number > 0
                ? number
                : throw new InputException(SettingText.BadValue(Efforts.Name, item, SettingText.PositiveNumber));
        }

        var column = data.Assign(CompareLabels.Effort.Of(catches.Compartments[gear]), data.Named(item, Efforts));
        var rows = catches
            .RowsOfHaul[haul.Name]
            .Where(row => source.Code?.Equals(source.Column[row], StringComparison.OrdinalIgnoreCase) != false)
            .ToList();
        if (haul.Classes.All(c => c.Counts[gear] == 0) && rows.All(column.IsMissing))
        {
            return 1;
        }

        var row = Catches.RowOfValue(haul.Name, rows, column);
        return column.Read(row) is var effort and > 0 ? effort : throw column.Error(row, CompareHelp.AnEffort);
    }
}
