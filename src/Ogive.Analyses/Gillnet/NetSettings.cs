using Ogive.Analyses.Declarations;
using Ogive.Analyses.Jobs;
using Ogive.StaticGear;
using Ogive.Tables;

namespace Ogive.Analyses.Gillnet;

/// <summary>The settings that describe several nets.</summary>
internal static class NetSettings
{
    /// <summary>Wide enough for any unit, and narrow enough that no ratio overflows.</summary>
    public static Allowed Size => new(x => x is >= 1e-6 and <= 1e9, GillnetHelp.ASize);

    public static Setting<double[]?> Meshes { get; } = Setting.Numbers("meshes", GillnetHelp.Meshes, Size);

    public static Setting<double[]?> Efforts { get; } = Setting.Numbers("efforts", GillnetHelp.Efforts, Size);

    public static Setting<double[]?> Depths { get; } =
        Setting.Numbers("net-depths", GillnetHelp.NetDepths, Size) with
        {
            IsAdvanced = true,
        };

    public static Setting<double[]?> Lengths { get; } =
        Setting.Numbers("net-lengths", GillnetHelp.NetLengths, Size) with
        {
            IsAdvanced = true,
        };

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

        return nets.All(net => net.Mesh > 0)
            ? Gang.Areas([.. nets.Select(net => net.Mesh)], Each(Depths), Each(Lengths))
            : throw new InputException(GillnetHelp.NeedsMeshes);

        double[] Each(Setting<double[]?> setting) =>
            job.Get(setting) switch
            {
                null => [.. nets.Select(_ => 1.0)],
                [var all] when setting != Efforts => [.. nets.Select(_ => all)],
                var given when given.Length == nets.Count => given,
                var given => throw new InputException(
                    GillnetHelp.OneForEachNet(setting.Name, given.Length, [.. nets.Select(net => net.Name)])
                ),
            };
    }
}
