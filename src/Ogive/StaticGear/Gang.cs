using Ogive.Counts;
using Ogive.Selectivity;

namespace Ogive.StaticGear;

/// <summary>Nets of different meshes, or lines of different hooks, that were fished together.</summary>
public sealed class Gang
{
    /// <summary>Describes the nets, in the order of the counts in each length class.</summary>
    /// <param name="meshes">Their mesh or hook sizes, in any unit and any order.</param>
    /// <param name="efforts">Their relative efforts, such as area × time; equal by default.</param>
    /// <exception cref="ArgumentException">A number is not above 0, a mesh comes twice, or the lists differ in
    /// length.</exception>
    public Gang(IReadOnlyList<double> meshes, IReadOnlyList<double>? efforts = null)
    {
        ArgumentNullException.ThrowIfNull(meshes);
        Meshes = [.. meshes];
        Efforts = [.. efforts ?? meshes.Select(_ => 1.0)];
        if (
            Meshes.Count == 0
            || Meshes.Distinct().Count() != Efforts.Count
            || Meshes.Count != Efforts.Count
            || !Meshes.Concat(Efforts).All(x => x > 0 && double.IsFinite(x))
        )
        {
            throw new ArgumentException("Give different meshes and one effort for each, all above 0.", nameof(meshes));
        }
    }

    /// <summary>The mesh or hook sizes.</summary>
    public IReadOnlyList<double> Meshes { get; }

    /// <summary>The effort of each.</summary>
    public IReadOnlyList<double> Efforts { get; }

    internal int Count => Meshes.Count;

    /// <summary>
    /// Efforts as areas of netting, relative to the net of the smallest mesh, as in the 1995 manual's table 7.13.
    /// </summary>
    internal static double[] Areas(
        IReadOnlyList<double> meshes,
        IReadOnlyList<double> meshesDeep,
        IReadOnlyList<double> lengths
    )
    {
        double[] areas = [.. meshes.Select((mesh, j) => mesh * meshesDeep[j] * lengths[j])];
        var first = areas[meshes.Index().MinBy(net => net.Item).Index];
        return Array.ConvertAll(areas, area => area / first);
    }

    /// <summary>
    /// This gang and its catches from the smallest mesh up, so that the order of the columns cannot matter.
    /// </summary>
    internal (Gang Gang, List<Haul> Sets) Sorted(IEnumerable<Haul> sets)
    {
        ArgumentNullException.ThrowIfNull(sets);
        int[] order = [.. Enumerable.Range(0, Count).OrderBy(j => Meshes[j])];
        double[] Sort(IReadOnlyList<double> values) =>
            values.Count == Count
                ? Array.ConvertAll(order, j => values[j])
                : throw new ArgumentException($"Every length class needs {Count} counts.", nameof(sets));
        return (
            new(Sort(Meshes), Sort(Efforts)),
            [
                .. sets.Select(set =>
                    new Haul(
                        set.Name,
                        set.Classes.Select(c => new CatchAtLength(c.Length, Sort(c.Counts), Sort(c.Fractions)))
                    )
                    {
                        Block = set.Block,
                    }.WithEfforts(set.Efforts is null ? null : Sort(set.Efforts))
                ),
            ]
        );
    }

    /// <summary>Where the fish lie once each length is scaled to the smallest mesh of a sorted gang.</summary>
    internal LengthAxis Scaled(Sample sample)
    {
        var fish = new List<(double Length, double Count)>();
        for (var cell = 0; cell < sample.Counts.Length; cell++)
        {
            if (sample.Counts[cell] > 0)
            {
                fish.Add((sample.Lengths[cell / Count] * Meshes[0] / Meshes[cell % Count], sample.Counts[cell]));
            }
        }

        var (lengths, counts) = (new double[fish.Count], new double[fish.Count]);
        for (var i = 0; i < lengths.Length; i++)
        {
            (lengths[i], counts[i]) = fish[i];
        }

        Array.Sort(lengths, counts);
        return new(lengths, counts);
    }

    /// <summary>Whether a gang in order of mesh spans another mesh.</summary>
    internal IEnumerable<FitWarning> Reach(double mesh) =>
        mesh < Meshes[0] || mesh > Meshes[^1] ? [StaticWarnings.MeshOutside(mesh, Meshes[0], Meshes[^1])] : [];
}
