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

    public static Setting<bool> Unpaired { get; } =
        Setting.Flag("unpaired", SelectionHelp.Unpaired) with
        {
            IsAdvanced = true,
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

    /// <summary>
    /// Reads a test gear and a control. Under <c>--unpaired</c>, each haul of the file becomes one for each gear.
    /// </summary>
    public static Catches ReadGears(Dataset data)
    {
        var catches = CatchReader.Read(data, CatchSettings.Test, CatchSettings.Control);
        if (!data.Job.Get(Unpaired))
        {
            return catches;
        }

        var parts = catches
            .Hauls.SelectMany(haul =>
                catches.Compartments.Select((gear, j) => (Whole: haul, Part: Part(haul, j, gear.Name)))
            )
            .Where(pair => pair.Part.HasFish)
            .ToList();
        return catches with
        {
            Hauls = parts.ConvertAll(pair => pair.Part),
            RowsOfHaul = parts.ToDictionary(pair => pair.Part.Name, pair => catches.RowsOfHaul[pair.Whole.Name]),
        };
    }

    private static Haul Part(Haul haul, int gear, string name) =>
        new(
            $"{haul.Name} {name}",
            haul.Classes.Select(c =>
                gear == 0
                    ? new CatchAtLength(c.Length, [c.Counts[0], 0], [c.Fractions[0], 0])
                    : new CatchAtLength(c.Length, [0, c.Counts[1]], [0, c.Fractions[1]])
            )
        )
        {
            Block = haul.Block,
        };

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
