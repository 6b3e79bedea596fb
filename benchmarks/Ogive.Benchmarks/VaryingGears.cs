using Ogive.Numerics;
using Ogive.StaticGear;

namespace Ogive.Benchmarks;

/// <summary>Gears whose curves vary from haul to haul.</summary>
internal static class VaryingGears
{
    public const double L50 = 30;
    public const double Range = 6;

    public static Gang Gang { get; } = new([50, 58, 67, 78, 90]);

    public static HaulMaker Covered =>
        new(random =>
        {
            var (l50, range) = (L50 + (1.5 * random.NextNormal()), Range * Math.Exp(0.15 * random.NextNormal()));
            return length => HaulMaker.Logistic(length, l50, range) is var kept ? [kept, 1 - kept] : [];
        });

    public static HaulMaker Paired =>
        new(random =>
        {
            var (codend, odds) = (Covered.Gear(random), Math.Exp(0.2 * random.NextNormal()));
            return length => [odds * codend(length)[0], 1];
        });

    public static HaulMaker Dredge =>
        new(random =>
        {
            var (emax, l50) = (Precise.Logistic(0.6 + (0.3 * random.NextNormal())), 25 + random.NextNormal());
            return length => emax * HaulMaker.Logistic(length, l50, Range) is var caught ? [caught, 1 - caught] : [];
        });

    /// <summary>Normal bells whose mode varies by 3% between sets.</summary>
    /// <param name="powers">Each net's fishing power, in every set; equal by default.</param>
    public static HaulMaker Gillnet(double[]? powers = null) =>
        new(random =>
        {
            var mode = 22 * Math.Exp(0.03 * random.NextNormal());
            return length =>
                [
                    .. Gang.Meshes.Select(
                        (mesh, net) =>
                            (powers?[net] ?? 1)
                            * Math.Exp(-Math.Pow(((length * Gang.Meshes[0] / mesh) - mode) / 3, 2) / 2)
                    ),
                ];
        });

    /// <summary>Two gears whose log ratio varies between pairs about a given curve.</summary>
    public static HaulMaker Twin(Func<double, double> ratio, double sd) =>
        new(random =>
        {
            var luck = Math.Exp(sd * random.NextNormal());
            return length =>
                HaulMaker.Logistic(length, 21, Range) is var kept ? [luck * ratio(length) * kept, kept] : [];
        });
}
