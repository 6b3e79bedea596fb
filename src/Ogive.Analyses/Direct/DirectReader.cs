using Ogive.Analyses.Declarations;
using Ogive.Analyses.Gillnet;
using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Analyses.Trials;
using Ogive.Selectivity;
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
)
{
    /// <summary>The sets that were added up.</summary>
    public int SetCount { get; init; }

    /// <summary>The same set by set, if each has a population of its own.</summary>
    public IReadOnlyList<ExposedSet> Sets { get; init; } = [];
}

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

    public List<Exposure> Read(bool isCensus, bool isSample)
    {
        var efforts = isCensus ? [.. nets.Select(_ => 1.0)] : NetSettings.EffortsOf(data.Job, nets);
        return
        [
            .. nets.Select((net, j) => Read(j, efforts[j], isCensus, isSample)).OrderBy(exposure => exposure.Net.Mesh),
        ];
    }

    /// <summary>Only the fish measured are counts, so the population is thinned to match them.</summary>
    private List<ExposedClass> Exposed(IEnumerable<CatchAtLength> classes, int net) =>
        ExposedClass.Pool(
            from c in classes
            where c.Fractions[net] > 0 && c.Fractions[nets.Count] > 0
            let raising = c.Fractions[net] / c.Fractions[nets.Count]
            select ExposedClass.Measured(c.Length, c.Counts[net], c.Counts[nets.Count] * raising, raising)
        );

    private Exposure Read(int net, double effort, bool isCensus, bool isSample)
    {
        var rows = catches.Hauls.SelectMany(haul => haul.Classes).ToList();
        var classes = Exposed(rows, net).FindAll(c => c.Population > 0 || c.Caught > 0);
        if (classes.Find(c => c.Caught > c.Population && (isCensus || (c.Population == 0 && !isSample))) is { } excess)
        {
            throw population.Column.Error(
                RowNear(excess.Size),
                excess.Population == 0 ? DirectHelp.NoPopulation(excess.Size) : DirectHelp.AbovePopulation(excess.Size)
            );
        }

        var sizesKept = classes.Select(c => c.Size).ToHashSet();
        double[] leftOut =
        [
            .. rows.Where(c => c.Fractions[net] * c.Fractions[nets.Count] == 0 || !sizesKept.Contains(c.Length))
                .Select(c => c.Length)
                .Distinct()
                .Order(),
        ];
        var sets = catches
            .Hauls.Select(haul => new ExposedSet(haul.Name, Exposed(haul.Classes, net)))
            .Where(set => set.Classes.Count > 0)
            .ToList();
        bool StandsAlone(ExposedSet set) =>
            set.Classes.Any(c => c.Population > 0) && !(isCensus && set.Classes.Any(c => c.Caught > c.Population));
        return new(nets[net], effort, classes, leftOut.Length > 0 ? [DirectNotices.ClassesLeftOut(leftOut)] : [])
        {
            SetCount = catches.Hauls.Count,
            Sets = sets.TrueForAll(StandsAlone) ? sets : [],
        };
    }

    private int RowNear(double size) =>
        data.Rows.MinBy(row => sizes.TryRead(row, out var own) ? Math.Abs(own - size) : double.PositiveInfinity);
}
