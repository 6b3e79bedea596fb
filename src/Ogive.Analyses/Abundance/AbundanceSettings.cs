using Ogive.Analyses.Declarations;
using Ogive.Analyses.Selection;
using Ogive.Tables;

namespace Ogive.Analyses.Abundance;

/// <summary>The roles and options of <c>abundance</c>.</summary>
internal static class AbundanceSettings
{
    public static Role Area { get; } =
        new(
            AbundanceLabels.SweptArea,
            AbundanceHelp.Area,
            SurveyColumns.WithUnits("area swept sweptarea areaswept towarea surfacebalayee airebalayee", Units.Area),
            SurveyColumns.WithUnits("surface aire", Units.Area)
        );

    public static Role Stratum { get; } =
        new(AbundanceLabels.Stratum, AbundanceHelp.Stratum, "strata strate strates stratumid stratumno", "zone");

    public static Role StratumArea { get; } =
        new(
            AbundanceLabels.StratumArea,
            AbundanceHelp.StratumArea,
            SurveyColumns.WithUnits(
                "stratumarea strataarea areastratum surfacestrate surfacedelastrate superficie",
                Units.Area
            )
        );

    public static Setting<string?> Strata { get; } = Setting.File("strata", AbundanceHelp.Strata);

    public static Setting<double?> SurveyArea { get; } = Units.Area.Quantity("survey-area", AbundanceHelp.SurveyArea);

    public static Setting<string?> AreaUnit { get; } = UnitOfArea("area-unit", AbundanceHelp.AreaUnit);

    public static Setting<string?> StratumAreaUnit { get; } =
        UnitOfArea("stratum-area-unit", AbundanceHelp.StratumAreaUnit);

    /// <summary>A number, or else the name of a saved result.</summary>
    public static Setting<double?> Efficiency { get; } =
        new("efficiency", AbundanceHelp.Efficiency, SettingKind.Text, "X|FILE", text =>
            text.Length == 0 || NumberText.LooksNumeric(text.TrimEnd('%'))
                ? Setting.ParseNumber(text, new(x => x is >= 1e-9 and <= 1, AbundanceHelp.AnEfficiency))
                : null
        );

    public static Setting<double?> EfficiencyError { get; } =
        Setting.Number("efficiency-se", AbundanceHelp.EfficiencyError, Allowed.Between(0, 0.5));

    /// <summary>A form needs to know that a setting is a file, to offer a way of choosing one.</summary>
    public static Setting<string?> EfficiencyFile { get; } =
        Setting.File("efficiency-file", AbundanceHelp.EfficiencyFile);

    public static Setting<string?> EfficiencyGroup { get; } =
        new("efficiency-group", AbundanceHelp.EfficiencyGroup, SettingKind.Text, "COL=VALUE", text => text)
        {
            IsAdvanced = true,
        };

    public static Setting<double?> MinEfficiency { get; } =
        Setting.Number("min-efficiency", AbundanceHelp.MinEfficiency, Allowed.Between(0.001, 1)) with
        {
            Default = "0.05",
            IsAdvanced = true,
        };

    public static Setting<double?> Exploitation { get; } =
        Setting.Number("exploitation", AbundanceHelp.Exploitation, Allowed.Share);

    public static Setting<Measure?> MinSize { get; } = SelectionSettings.MinSize with { Help = AbundanceHelp.MinSize };

    public static Setting<bool> BorrowVariance { get; } =
        Setting.Flag("borrow-variance", AbundanceHelp.BorrowVariance) with
        {
            IsAdvanced = true,
        };

    public static Role Distance { get; } =
        new(
            AbundanceLabels.Distance,
            AbundanceHelp.Distance,
            SurveyColumns.WithUnits("distance dist towdistance distancetowed towlength distanceparcourue", Units.Length)
        )
        {
            IsAdvanced = true,
        };

    public static Role Spread { get; } =
        new(
            AbundanceLabels.Spread,
            AbundanceHelp.Spread,
            SurveyColumns.WithUnits(
                "wingspread netwidth gearwidth dredgewidth ouverture ouverturehorizontale",
                Units.Length
            )
        )
        {
            IsAdvanced = true,
        };

    public static Setting<double?> GearWidth { get; } = Units.Length.Quantity("gear-width", AbundanceHelp.GearWidth);

    private static Setting<string?> UnitOfArea(string name, Help help) =>
        new(name, help, SettingKind.Text, "UNIT", text =>
            Units.Area.SizeOf(text) is null ? throw Setting.Expected(SettingText.OneOf(Units.Area.Names)) : text
        )
        {
            Choices = Units.Area.Names,
            IsAdvanced = true,
        };
}
