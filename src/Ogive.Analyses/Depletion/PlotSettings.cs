using Ogive.Analyses.Declarations;
using Ogive.Analyses.Jobs;
using Ogive.Depletion;
using Ogive.Tables;

namespace Ogive.Analyses.Depletion;

/// <summary>The settings that turn a catchability into an efficiency.</summary>
internal static class PlotSettings
{
    public static Setting<Measure?> Area { get; } = Units.Area.Measure("area", DepletionHelp.Area);

    public static Setting<Measure?> Swept { get; } = Units.Area.Measure("swept-area", DepletionHelp.Swept);

    public static Setting<TowPattern?> Tows { get; } =
        Setting.Choice<TowPattern?>(
            "tows",
            DepletionHelp.Tows,
            ("unknown", null),
            ("random", TowPattern.Random),
            ("systematic", TowPattern.Systematic)
        );

    /// <summary>In square metres, which a bare number is taken to be.</summary>
    public static double SizeOf(Measure area) => area.Value * (Units.Area.SizeOf(area.Unit) ?? 1);

    /// <summary>
    /// A site over what a unit of effort sweeps. Two bare numbers are in the same unit, whatever it is.
    /// </summary>
    public static double? AreaRatio(Job job)
    {
        if (!job.Has(Area) && !job.Has(Swept))
        {
            return null;
        }

        var (area, swept) = (job.Require(Area), job.Require(Swept));
        var ratio = SizeOf(area) / SizeOf(swept);
        return (area.Unit is null) == (swept.Unit is null) && ratio is > 1e-12 and < 1e18
            ? ratio
            : throw new InputException(DepletionErrors.AreaUnits);
    }
}
