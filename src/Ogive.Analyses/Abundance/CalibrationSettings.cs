using Ogive.Analyses.Declarations;
using Ogive.Analyses.Trials;
using Ogive.Tables;

namespace Ogive.Analyses.Abundance;

/// <summary>The options by which <c>abundance</c> brings an old gear's tows to the new gear.</summary>
internal static class CalibrationSettings
{
    public const string EveryTow = "all";

    /// <summary>A number, or else the name of a saved result.</summary>
    public static Setting<double?> Ratio { get; } =
        new("calibration", CalibrationHelp.Ratio, SettingKind.Text, "X|FILE", text =>
            text.Length == 0 || NumberText.LooksNumeric(text)
                ? Setting.ParseNumber(text, Allowed.Between(0.001, 1000))
                : null
        )
        {
            IsAdvanced = true,
        };

    public static Setting<double?> Error { get; } =
        Setting.Number("calibration-se", CalibrationHelp.Error, Allowed.Between(0, 1000)) with
        {
            IsAdvanced = true,
        };

    public static Setting<string?> File { get; } = Setting.File("calibration-file", CalibrationHelp.File);

    /// <summary>No conditions at all choose every tow.</summary>
    public static Setting<Condition[]?> OldGear { get; } =
        new("old-gear", CalibrationHelp.OldGear, SettingKind.Text, "COL=VALUE", text =>
            text.Equals(EveryTow, StringComparison.OrdinalIgnoreCase) ? [] : TableSettings.Where.Parse(text)
        )
        {
            IsList = true,
        };

    public static Setting<bool?> OldIsTest { get; } =
        Setting.Choice<bool?>("old-is", CalibrationHelp.OldIs, ("auto", null), ("control", false), ("test", true)) with
        {
            IsAdvanced = true,
        };

    public static Setting<bool?> ByLength { get; } =
        Setting.Choice<bool?>(
            "calibrate",
            CalibrationHelp.ByLength,
            ("auto", null),
            ("by-length", true),
            ("in-all", false)
        ) with
        {
            IsAdvanced = true,
        };

    public static Setting<string?> Group { get; } =
        new("calibration-group", CalibrationHelp.Group, SettingKind.Text, "COL=VALUE", text => text)
        {
            IsAdvanced = true,
        };

    public static IReadOnlyList<Setting> All => [File, OldGear, Ratio, Error, OldIsTest, ByLength, Group];
}
