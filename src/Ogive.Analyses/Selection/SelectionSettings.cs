using System.Globalization;
using Ogive.Analyses.Declarations;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Shared;
using Ogive.Analyses.Trials;
using Ogive.Curves;
using Ogive.Selectivity;
using Ogive.Wording;

namespace Ogive.Analyses.Selection;

/// <summary>The settings that the towed-gear analyses share.</summary>
internal static class SelectionSettings
{
    public static Setting<Measure?> Mesh { get; } = Units.Length.Measure("mesh", SelectionHelp.Mesh);

    public static Setting<Split> Split { get; } =
        new("split", SelectionHelp.Split, SettingKind.Text, "HOW", ParseSplit)
        {
            Default = "estimate",
            Choices = ["estimate", "per-haul", "0.5"],
        };

    public static Setting<Measure?> MinSize { get; } = Units.Length.Measure("min-size", SelectionHelp.MinSize);

    /// <summary><c>--curve</c>, with every S-shaped curve and some further choices.</summary>
    public static Setting<string> CurveOr(params string[] others) =>
        Setting.Choice("curve", FitHelp.Curve, [.. Curve.All.Select(curve => curve.Name), .. others]);

    public static Curve CurveNamed(string name) => Curve.All.Single(curve => curve.Name == name);

    public static Text Describe(Split split) => SelectionText.SplitUsed(split.Share, split.IsPerHaul);

    /// <summary>Where the test gear's and the control's counts are.</summary>
    public static Compartment[] Gears(Dataset data) =>
        Compartment.Find(data, [CatchSettings.Test, CatchSettings.Control], CatchSettings.Length);

    public static SelectionOptions Options(Job job, Catches catches) =>
        new()
        {
            Subsampling = job.Get(FitSettings.Subsampling),
            Mesh = CatchSettings.InLengthUnit(job, Mesh, catches.Unit),
            IsMeshUnitKnown = job.Get(Mesh)?.Unit is not null,
            Uncertainty = FitSettings.Uncertainty(job),
        };

    public static Catches ReadGears(Dataset data) => CatchReader.Read(data, CatchSettings.Test, CatchSettings.Control);

    private static Split ParseSplit(string text) =>
        text.ToLower(CultureInfo.InvariantCulture) switch
        {
            "estimate" => Selectivity.Split.Estimated,
            "per-haul" => Selectivity.Split.PerHaul,
            _ => Selectivity.Split.Fixed(
                Setting.ParseNumber(text, Allowed.Share with { Description = SelectionHelp.ASplit })
            ),
        };
}
