using Ogive.Analyses.Declarations;
using Ogive.Analyses.Input;
using Ogive.Analyses.Shared;
using Ogive.Selectivity;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Analyses.Towed;

/// <summary>How hard each gear fished in each haul.</summary>
internal static class GearEfforts
{
    public static Setting<string[]?> Efforts { get; } = Setting.Words("efforts", DesignHelp.Efforts, "A,B") with { IsAdvanced = true };

    /// <summary>The hauls with their efforts folded in, and the treatment of subsampling under which those count.</summary>
    public static (IReadOnlyList<Haul> Hauls, Subsampling Subsampling) Apply(Dataset data, Catches catches, IReadOnlyList<Compartment> sources)
    {
        var subsampling = data.Job.Get(FitSettings.Subsampling);
        if (data.Job.Get(Efforts) is not { } items || catches.Hauls.Count == 0)
        {
            return (catches.Hauls, subsampling);
        }

        // One column can serve all gears when each row, or each haul, has only one.
        var gears = catches.Compartments;
        if (items.Length != gears.Count && !(items is [var only] && !NumberText.LooksNumeric(only)))
        {
            throw new InputException(InputText.OneForEach(Efforts.Name, [.. gears.Select(gear => gear.Name)]));
        }

        var efforts = catches.Hauls.Select(haul => sources.Select((source, j) => Read(data, catches, haul, j, source, items[j % items.Length])).ToArray()).ToList();
        var most = efforts.Max(each => each.Max());
        var ignores = subsampling == Subsampling.Ignore;
        return (
            [.. catches.Hauls.Zip(efforts, (haul, each) => haul.WithEfforts([.. each.Select(effort => effort > 0 ? effort / most : 1)], ignores))],
            ignores ? Subsampling.Offset : subsampling);
    }

    /// <summary>One gear's effort in one haul; 0 where it did not fish.</summary>
    private static double Read(Dataset data, Catches catches, Haul haul, int gear, Compartment source, string item)
    {
        if (NumberText.TryParse(item, decimalComma: true, out var number))
        {
            return number > 0 ? number : throw new InputException(SettingText.BadValue(Efforts.Name, item, SettingText.PositiveNumber));
        }

        var column = data.Assign(DesignTerms.Effort.Of(catches.Compartments[gear]), data.Named(item, Efforts));
        var rows = catches.RowsOfHaul[haul.Name].Where(row => source.Code?.Equals(source.Column[row], StringComparison.OrdinalIgnoreCase) != false).ToList();
        if (haul.Classes.All(c => c.Counts[gear] == 0) && rows.All(column.IsMissing))
        {
            return 0;
        }

        var row = Catches.RowOfValue(haul.Name, rows, column);
        return column.Read(row) is var effort and > 0 ? effort : throw column.Error(row, DesignHelp.AnEffort);
    }
}
