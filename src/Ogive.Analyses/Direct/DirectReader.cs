using Ogive.Analyses.Declarations;
using Ogive.Analyses.Gillnet;
using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Analyses.Trials;
using Ogive.StaticGear;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Analyses.Direct;

/// <summary>One net's catch beside the population.</summary>
/// <param name="Net">The net.</param>
/// <param name="Effort">Its effort.</param>
/// <param name="Classes">The classes that have both counts.</param>
/// <param name="Warnings">What was left out or added up to get them.</param>
internal sealed record Exposure(
    Net Net,
    double Effort,
    IReadOnlyList<ExposedClass> Classes,
    IReadOnlyList<FitWarning> Warnings
);

/// <summary>Reads one or several nets and the population that they fished.</summary>
internal sealed class DirectReader
{
    private readonly Dataset data;
    private readonly Column sizes;
    private readonly Compartment population;
    private readonly List<Net> nets;
    private readonly Catches catches;

    public DirectReader(Dataset data)
    {
        this.data = data;
        var size =
            data.Peek(CatchSettings.Length) is null && data.Peek(Weight) is not null ? Weight : CatchSettings.Length;
        var listed =
            data.Job.Given(Catch) is { } given
            && data.Lookup(given) is null
            && Setting.SplitList(given) is { Length: > 1 } names
                ? names
                : null;
        Compartment[] caught;
        if (
            listed is not null
            || (
                data.Peek(CatchSettings.Gear) is null
                && !data.Job.Has(Catch)
                && data.Peek(Catch) is null
                && (MeshColumns.Headed(data).Count > 0 || data.Job.Has(NetSettings.Meshes))
            )
        )
        {
            data.Job.Get(Catch);
            (sizes, population) = (
                data.Require(size),
                new(Population.Term, data.Require(Population), Aliases: Population.Aliases)
            );
            nets = listed is null
                ? MeshColumns.InColumns(data, sizes, population.Column)
                : MeshColumns.Named(data, listed.Select(name => data.Named(name, Catch)).Distinct());
            caught = [.. nets.Select(net => net.Assign(data))];
        }
        else
        {
            var found = Compartment.Find(data, [Catch, Population], size);
            sizes = data.Table.HasHeader || data.Job.Has(size) ? data.Require(size) : data.Table.Columns[0];
            (population, caught, nets) = (found[1], [found[0]], MeshColumns.Named(data, [found[0].Column]));
        }

        catches = CatchReader.Read(data, [.. caught, population], sizes);
    }

    public static Role Catch { get; } =
        new(
            GillnetLabels.Catch,
            DirectHelp.Catch,
            "catches caught capture captures prise prises ncatch",
            "test experimental gillnet longline filet palangre"
        );

    public static Role Population { get; } =
        new(
            DirectLabels.Population,
            DirectHelp.Population,
            "pop npop abundance abondance stock",
            "control temoin survey trawl chalut"
        );

    public string? Unit => catches.Unit;

    public Text SizeAxis =>
        Weight.Aliases.Skip(1).Contains(sizes.Key)
            ? ResultText.WithUnit(DirectText.WeightAxis, Unit)
            : FitText.LengthAxis(Unit);

    /// <summary>Stands in for the length in a table that has none.</summary>
    private static Role Weight { get; } = new(InputLabels.Length, InputHelp.Length, "weight weights poids mass masse");

    public List<Exposure> Read(bool isCensus)
    {
        var efforts = isCensus ? [.. nets.Select(_ => 1.0)] : NetSettings.EffortsOf(data.Job, nets);
        return [.. nets.Select((net, j) => Read(j, efforts[j], isCensus)).OrderBy(exposure => exposure.Net.Mesh)];
    }

    private Exposure Read(int net, double effort, bool isCensus)
    {
        var (classes, leftOut, whole) = (new List<ExposedClass>(), new List<double>(), nets.Count);
        foreach (
            var same in catches.Hauls.SelectMany(haul => haul.Classes).GroupBy(c => c.Length).OrderBy(same => same.Key)
        )
        {
            // Only the fish measured are counts, so the population is thinned to match them.
            var known = same.Where(c => c.Fractions[net] > 0 && c.Fractions[whole] > 0).ToList();
            var (caught, exposed) = (known.Sum(c => c.Counts[net]), known.Sum(c => c.Raised(whole) * c.Fractions[net]));
            if (caught > exposed && (exposed == 0 || isCensus))
            {
                throw population.Column.Error(
                    RowNear(same.Key),
                    exposed == 0 ? DirectHelp.NoPopulation(same.Key) : DirectHelp.AbovePopulation(same.Key)
                );
            }

            classes.AddRange(exposed > 0 ? [new ExposedClass(same.Key, caught, exposed)] : []);
            leftOut.AddRange(exposed > 0 && known.Count == same.Count() ? [] : [same.Key]);
        }

        List<FitWarning> warnings = leftOut.Count > 0 ? [DirectNotices.ClassesLeftOut([.. leftOut])] : [];
        warnings.AddRange(catches.Hauls.Count > 1 ? [DirectNotices.SetsPooled(catches.Hauls.Count)] : []);
        return new(nets[net], effort, classes, warnings);
    }

    private int RowNear(double size) =>
        data.Rows.MinBy(row => sizes.TryRead(row, out var own) ? Math.Abs(own - size) : double.PositiveInfinity);
}
