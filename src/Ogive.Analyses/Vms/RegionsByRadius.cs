using Ogive.Analyses.Results;
using Ogive.Depletion;
using Ogive.Fleet;
using Ogive.Wording;

namespace Ogive.Analyses.Vms;

/// <summary>Where the cells lie at each radius, as in figure 7 of Gedamke, DuPaul and Hoenig.</summary>
internal sealed class RegionsByRadius(IReadOnlyList<SensitivityRun> runs)
{
    private const int MostDrawn = 8;

    private readonly List<Text> regions =
    [
        .. runs.SelectMany(run => run.Regions)
            .Select(region => region.Name)
            .DistinctBy(name => name.ToString())
            .OrderBy(name => name.ToString(), NaturalOrder.Instance),
    ];

    public ResultTable Table() =>
        ResultTable
            .Of(
                VmsLabels.RegionRadiusTable,
                from run in runs
                from name in regions
                select (run, Part: PartOf(run, name))
            )
            .Numbers(VmsLabels.Radius, each => Math.Round(each.run.Options.Radius, 9))
            .Words(VmsLabels.Region, each => each.Part.Name)
            .Numbers(FleetTerms.Cells, each => each.Part.Cells)
            .Numbers(DepletionTerms.Efficiency, each => each.Part.Efficiency);

    public IEnumerable<Figure> Figures()
    {
        var drawn = regions
            .OrderByDescending(name => runs.Sum(run => PartOf(run, name).Cells))
            .Take(MostDrawn)
            .ToList();
        IEnumerable<Layer> Lines(Func<RegionRun, double> height) =>
            regions
                .Intersect(drawn)
                .SelectMany(
                    (name, colour) =>
                    {
                        List<Mark> marks =
                        [
                            .. runs.Select(run => new Mark(run.Options.Radius, height(PartOf(run, name)))),
                        ];
                        return (Layer[])
                            [
                                new Line(marks) { Colour = colour, IsThin = true },
                                new Points(marks) { Name = name, Colour = colour },
                            ];
                    }
                );
        var radius = new Axis(VmsLabels.Radius.Label);
        return regions.Count < 2
            ? []
            :
            [
                new(
                    "regions",
                    VmsText.RegionsCaption,
                    new Panel(radius, new(FleetTerms.Cells.Label, 0), [.. Lines(region => region.Cells)])
                    {
                        Aspect = 0.9,
                    },
                    new Panel(radius, new(DepletionTerms.Efficiency.Label), [.. Lines(region => region.Efficiency)])
                    {
                        Aspect = 0.9,
                    }
                ),
            ];
    }

    private static RegionRun PartOf(SensitivityRun run, Text name) =>
        run.Regions.FirstOrDefault(region => region.Name.ToString() == name.ToString()) ?? new(name, 0, double.NaN);
}
