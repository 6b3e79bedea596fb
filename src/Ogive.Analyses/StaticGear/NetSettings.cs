using Ogive.Analyses.Declarations;
using Ogive.StaticGear;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Analyses.StaticGear;

/// <summary>The settings that describe several nets.</summary>
internal static class NetSettings
{
    /// <summary>Wide enough for any unit, and narrow enough that no ratio overflows.</summary>
    public static Allowed Size => new(x => x is >= 1e-6 and <= 1e9, StaticHelp.ASize);

    public static Setting<double[]?> Meshes { get; } = Setting.Numbers("meshes", StaticHelp.Meshes, Size);

    public static Setting<double[]?> Efforts { get; } = Setting.Numbers("efforts", StaticHelp.Efforts, Size);

    public static Setting<double[]?> Depths { get; } = Setting.Numbers("net-depths", StaticHelp.NetDepths, Size) with { IsAdvanced = true };

    public static Setting<double[]?> Lengths { get; } = Setting.Numbers("net-lengths", StaticHelp.NetLengths, Size) with { IsAdvanced = true };

    public static IReadOnlyList<Setting> All => [Meshes, Efforts, Depths, Lengths];

    /// <summary>The effort of each net: as given, or from its dimensions, or 1.</summary>
    public static double[] EffortsOf(Job job, IReadOnlyList<Net> nets)
    {
        job.Exclude(Efforts, Depths);
        job.Exclude(Efforts, Lengths);
        if (!job.Has(Depths))
        {
            return Each(job.Has(Lengths) ? Lengths : Efforts);
        }

        return nets.All(net => net.Mesh > 0) ? Gang.Areas([.. nets.Select(net => net.Mesh)], Each(Depths), Each(Lengths)) : throw new InputException(StaticHelp.NeedsMeshes);

        double[] Each(Setting<double[]?> setting) => job.Get(setting) switch
        {
            null => [.. nets.Select(_ => 1.0)],
            [var all] when setting != Efforts => [.. nets.Select(_ => all)],
            var given when given.Length == nets.Count => given,
            var given => throw new InputException(StaticHelp.OneForEachNet(setting.Name, given.Length, [.. nets.Select(net => net.Name)])),
        };
    }
}
