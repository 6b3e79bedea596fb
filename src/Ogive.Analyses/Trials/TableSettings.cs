using Ogive.Analyses.Declarations;
using Ogive.Tables;

namespace Ogive.Analyses.Trials;

/// <summary>One condition of <c>--where</c>.</summary>
internal sealed record Condition(string Column, string Value);

/// <summary>The settings that say how to read any table, and choose its rows.</summary>
internal static class TableSettings
{
    public static Role Haul { get; } =
        new(
            InputLabels.Haul,
            InputHelp.Haul,
            "hauls haulno haulid haulnumber haulnr tow towno towid townumber trait traits notrait numerotrait "
                + "numerodetrait numerodutrait",
            "set setno setid pair pairid paire dive plongee replicate rep station levee"
        )
        {
            IsList = true,
        };

    /// <summary>Never recognised from a header: grouping is the user's choice.</summary>
    public static Role By { get; } = Role.Unrecognised(InputHelp.ByTerm, InputHelp.By) with { IsList = true };

    public static Role Valid { get; } =
        new(
            InputHelp.ValidTerm,
            InputHelp.Valid,
            "validity valide validite isvalid validhaul haulvalid validtow towvalid traitvalide haulvalidity "
                + "towvalidity",
            "haulval invalid invalide foul fouled foulhaul aborted void"
        )
        {
            IsAdvanced = true,
        };

    public static Setting<Condition[]?> Where { get; } =
        new("where", InputHelp.Where, SettingKind.Text, "COL=VALUE", ParseConditions)
        {
            IsList = true,
            Accumulates = true,
            IsAdvanced = true,
        };

    public static Setting<string[]?> ExcludeHauls { get; } =
        Setting.Words("exclude-hauls", InputHelp.ExcludeHauls, "A,B") with
        {
            Accumulates = true,
            IsAdvanced = true,
        };

    public static Setting<string[]?> Sheet { get; } =
        Setting.Words("sheet", InputHelp.Sheet, "NAME") with
        {
            IsAdvanced = true,
        };

    public static Setting<string?> HaulTable { get; } =
        Setting.File("haul-table", InputHelp.HaulTable) with
        {
            IsAdvanced = true,
        };

    public static Setting<string?> HaulSheet { get; } =
        new("haul-sheet", InputHelp.HaulSheet, SettingKind.Text, "NAME", text => text) { IsAdvanced = true };

    public static Setting<DecimalMark> Decimal { get; } =
        Setting.Choice(
            "decimal",
            InputHelp.Decimal,
            ("auto", DecimalMark.Detect),
            ("point", DecimalMark.Point),
            ("comma", DecimalMark.Comma)
        ) with
        {
            IsAdvanced = true,
        };

    /// <summary>What every <see cref="TableAnalysis"/> declares.</summary>
    public static IReadOnlyList<Setting> Common => [By, Where, Sheet, HaulTable, HaulSheet, Decimal];

    /// <summary>An item with no column of its own is a further value for the one before.</summary>
    private static Condition[] ParseConditions(string text)
    {
        var conditions = new List<Condition>();
        foreach (var item in Setting.SplitList(text))
        {
            conditions.Add(
                item.Split('=', 2, StringSplitOptions.TrimEntries) is [var column, var value] ? new(column, value)
                : conditions.Count > 0 ? conditions[^1] with { Value = item }
                : throw Setting.Expected(InputHelp.ACondition)
            );
        }

        return [.. conditions];
    }
}
