using Ogive.Analyses.Declarations;
using Ogive.Analyses.Jobs;
using Ogive.Tables;

namespace Ogive.Analyses.Trials;

/// <summary>Lengths from one to another, ends included.</summary>
internal sealed record LengthRange(double Low, double High)
{
    public bool Holds(double length) => length >= Low && length <= High;
}

/// <summary>The roles and settings that say how a table holds catches by length.</summary>
internal static class CatchSettings
{
    public static Role Length { get; } =
        new(
            InputLabels.Length,
            InputHelp.Length,
            "lengths lgth lngth len lenclass lengthclass lengthgroup longueur longueurs classedelongueur "
                + "totallength forklength carapacelength shellheight",
            "l cl tl fl cw lt size sizeclass taille classe class midpoint midlength height hauteur width cm mm"
        );

    public static Role Codend { get; } =
        new(
            InputLabels.Codend,
            InputHelp.Codend,
            "ncodend codendn codendcount cul culdechalut culduchalut poche retained nretained retenu retenus",
            "kept trap trappe test ntest"
        );

    public static Role Cover { get; } =
        new(
            InputLabels.Cover,
            InputHelp.Cover,
            "ncover covern covercount housse couverture escaped escapees nescaped echappe echappes "
                + "codendcover houssecul houssedecul housseducul"
        );

    public static Role Device { get; } =
        new(
            InputLabels.Device,
            InputHelp.Device,
            "ndevice devicen devicecount grid ngrid gridcover gridoutlet panel npanel panelcover window windowcover "
                + "grille panneau dispositif houssegrille houssepanneau",
            "outlet topcover brd smp excluded exclus sortie"
        );

    public static Role Test { get; } =
        new(
            FitTerms.Test,
            InputHelp.Test,
            "ntest testn testcount testgear testcodend essai experimental experimentale nwide",
            "exp wide treatment"
        );

    public static Role Control { get; } =
        new(
            FitTerms.Control,
            InputHelp.Control,
            "ncontrol controln controlcount controlgear controlcodend temoin controle nfine",
            "ctrl fine standard reference"
        );

    public static Role Block { get; } =
        Role.Unrecognised(InputHelp.BlockTerm, InputHelp.Block) with
        {
            IsAdvanced = true,
        };

    public static Role Gear { get; } = Role.Unrecognised(InputHelp.GearTerm, InputHelp.Gear) with { IsAdvanced = true };

    public static Role Count { get; } =
        new(
            InputHelp.CountTerm,
            InputHelp.Count,
            "counts number numbers nombre effectif effectifs frequency freq frequence nfish numberoffish",
            "n nb no num"
        )
        {
            IsAdvanced = true,
        };

    public static Setting<string[]?> Fractions { get; } =
        Setting.Words("fractions", InputHelp.Fractions, "A,B") with
        {
            IsAdvanced = true,
        };

    public static Setting<string[]?> Raising { get; } =
        Setting.Words("raising", InputHelp.Raising, "A,B") with
        {
            IsAdvanced = true,
        };

    public static Setting<string[]?> Totals { get; } =
        Setting.Words("totals", InputHelp.Totals, "A,B") with
        {
            IsAdvanced = true,
        };

    public static Setting<string[]?> Efforts { get; } =
        Setting.Words("efforts", InputHelp.Efforts, "A,B") with
        {
            IsAdvanced = true,
        };

    public static Setting<bool> Unpaired { get; } =
        Setting.Flag("unpaired", InputHelp.Unpaired) with
        {
            IsAdvanced = true,
        };

    public static Setting<bool> FillZeros { get; } =
        Setting.Flag("fill-zeros", InputHelp.FillZeros) with
        {
            IsAdvanced = true,
        };

    public static Setting<double?> Bin { get; } =
        Setting.Number("bin", InputHelp.Bin, Allowed.Positive) with
        {
            IsAdvanced = true,
        };

    public static Setting<LengthRange?> Range { get; } =
        new("range", InputHelp.Range, SettingKind.Text, "LOW:HIGH", ParseRange) { IsAdvanced = true };

    public static Setting<string?> LengthUnit { get; } =
        new("length-unit", InputHelp.LengthUnit, SettingKind.Text, "UNIT", text => text);

    public static Setting<bool> SumRepeats { get; } =
        Setting.Flag("sum-repeats", InputHelp.SumRepeats) with
        {
            IsAdvanced = true,
        };

    public static Setting<LengthWeight?> LengthWeight { get; } =
        new("length-weight", InputHelp.LengthWeight, SettingKind.Text, "A,B", Trials.LengthWeight.Parse)
        {
            IsList = true,
        };

    /// <summary>What an analysis declares, beside its compartments' roles, to use <see cref="CatchReader"/>.</summary>
    public static IReadOnlyList<Setting> Common =>
        [
            Length,
            TableSettings.Haul,
            LengthUnit,
            Fractions,
            Raising,
            Totals,
            Gear,
            Count,
            Bin,
            Block,
            .. TableSettings.Common,
            TableSettings.ExcludeHauls,
            TableSettings.Valid,
            FillZeros,
            Range,
            SumRepeats,
        ];

    /// <summary>
    /// The middle of a length's class. The nudge keeps 0.3 in the class that starts there, though 0.3 ÷ 0.1 falls just
    /// short of 3.
    /// </summary>
    public static double ClassOf(double length, double? bin) =>
        bin is { } width ? Math.Round((Math.Floor((length / width) + 1e-9) + 0.5) * width, 10) : length;

    /// <summary>
    /// Whether a role varies from row to row, so that a haul's covariate of the same name, such as the tow's length, is
    /// not it.
    /// </summary>
    public static bool IsByLength(Role role) =>
        role.Name is "length" or "count" or "codend" or "cover" or "device" or "test" or "control";

    /// <summary>A size such as a mesh, in the unit of the lengths.</summary>
    public static double? InLengthUnit(Job job, Setting<Measure?> setting, string? lengthUnit) =>
        job.Get(setting) switch
        {
            null => null,
            { Unit: null } bare => bare.Value,
            var size => size.Value
                * Units.Length.SizeOf(size.Unit)
                / (Units.Length.SizeOf(lengthUnit) ?? throw new InputException(InputText.UnitUnknown(setting.Name))),
        };

    private static LengthRange ParseRange(string text) =>
        text.Split(':', StringSplitOptions.TrimEntries) is [var low, var high]
        && new LengthRange(End(low, double.NegativeInfinity), End(high, double.PositiveInfinity)) is var range
        && range.Low <= range.High
            ? range
            : throw Setting.Expected(InputHelp.ARange);

    private static double End(string text, double open) =>
        text.Length == 0 ? open : Setting.ParseNumber(text, Allowed.Any with { Description = InputHelp.ARange });
}
