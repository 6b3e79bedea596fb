using System.Xml.Linq;
using Ogive.Tests.Outputs.Readers;

namespace Ogive.Tests.Records;

/// <summary>
/// Each kind of figure keeps its look: its panels, the reach of its axes, and the colour and size of each series.
/// </summary>
public class RecordedFigureTests
{
    [Theory]
    [InlineData("covered simulated-codend.csv --curve all --bootstrap 0 --exclude-hauls 10,11,12")]
    [InlineData("covered cod-trap-covered.csv --method straight-line")]
    [InlineData("covered shrimp-grid-bycatch.csv --codend excluded --cover passed --by species --compare-groups")]
    [InlineData("covered simulated-meshes.csv --method fryer --covariates mesh,light")]
    [InlineData("paired cod-trouser-3-hauls.csv --split per-haul")]
    [InlineData("compare gears.csv --curve all --min-size 30 --bootstrap 0 --exclude-hauls 5,6,7,8")]
    [InlineData("three-part turbot-three-part.csv")]
    [InlineData(
        "two-gear gears.csv --control small --fractions test_fraction,1 --bootstrap 0 --exclude-hauls 3,4,5,6,7,8"
    )]
    [InlineData("two-gear gears.csv --gears test,middle,small --bootstrap 0")]
    [InlineData(
        "gillnet simulated-gillnet-sets.csv --curve all --mesh 65 --bootstrap 0 --bin 3 --exclude-hauls "
            + "3,4,5,6,7,8,9,10"
    )]
    [InlineData("gillnet sockeye-gillnets.csv --curve normal-location")]
    [InlineData("gillnet sockeye-gillnets.csv --method holt")]
    [InlineData("direct herring-gillnets.csv --range 30: --catch 50.8,57.2")]
    [InlineData("direct longline-vs-trawl.csv --curve all")]
    [InlineData("girth simulated-girths.csv --mesh 10cm")]
    [InlineData("dredge simulated-dives.csv --bootstrap 0")]
    [InlineData("dredge simulated-dives.csv --groups 50,80")]
    [InlineData("dredge simulated-dredge.csv --method least-squares --smooth 10")]
    [InlineData("warp simulated-warp-tows.csv --target 1.5 --offsets simulated-warp-offsets.csv")]
    [InlineData(
        "abundance simulated-survey.csv --strata simulated-survey-strata.csv --efficiency-file "
            + "simulated-survey-efficiency.json --length-weight 0.00015,3"
    )]
    [InlineData(
        "abundance simulated-survey.csv --strata simulated-survey-strata.csv --efficiency 0.4 --efficiency-se "
            + "0.15 --exploitation 0.1"
    )]
    [InlineData("depletion simulated-depletion.csv")]
    [InlineData("depletion sites.csv --site site --method delury")]
    [InlineData(Runs.Fleet + " --bootstrap 0 --effort-runs 0")]
    [InlineData("value shrimp-grades.csv --prices large=5.06,cooked=2.46,industrial=1.33,discard=0")]
    [InlineData("species simulated-separator.csv")]
    [InlineData("plan cod-trouser-3-hauls.csv --precision 2")]
    [InlineData("plan cod-trouser-3-hauls.csv --difference 3")]
    public void A_report_draws_its_figures_as_it_did(string command)
    {
        using var space = new Workspace();
        var recording = new Recording(tolerance: 2e-3);

        space.RunOnExamples($"{command} --report report.html");

        var figures = Html.Parse(space.Read("report.html"))
            .Descendants("figure")
            .GroupBy(figure => figure.Get("data-name"));
        foreach (var figure in figures)
        {
            Record(figure.Key, figure.First(), recording);
        }

        recording.Matches($"Figures/{command.Split(' ')[0]}", command);
    }

    private static void Record(string name, XElement figure, Recording recording)
    {
        var plots = Plot.AllIn(figure);
        recording.Add(name, "panels", plots.Count);
        recording.Add(
            name,
            "size",
            figure
                .Elements("svg")
                .SelectMany(svg => new[] { svg.Get("width"), svg.Get("height") })
                .Select(Rounding.NumberIn)
        );
        foreach (var (number, plot) in plots.Index().Where(panel => panel.Index < 3 || panel.Index == plots.Count - 1))
        {
            var line = $"{name} {number + 1}";
            recording.Add(line, "place", plot.Place.Left, plot.Place.Top, plot.Place.Right, plot.Place.Bottom);
            recording.Add(line, "across", Reach(plot.X, plot.Area.Left, plot.Area.Right));
            recording.Add(line, "up", Reach(plot.Y, plot.Area.Bottom, plot.Area.Top));
            recording.Add(line, "legend", string.Join(' ', plot.Legend.Select(entry => entry.Swatch.Colour)));
            recording.Add(line, "hovers", plot.Hovers.Count);
            foreach (var series in plot.Shapes.GroupBy(shape => shape.Look))
            {
                var extent = series.Average(shape => shape.Width / (plot.Area.Right - plot.Area.Left));
                recording.Add(
                    line,
                    series.Key,
                    $"{series.Count()} {series.Sum(shape => shape.Corners.Length)} {extent:G2}"
                );
            }
        }
    }

    private static string Reach(Scale scale, double start, double end) =>
        scale.IsNumeric ? $"{scale.ValueAt(start):G4} {scale.ValueAt(end):G4}" : $"{scale.Labels.Length} names";
}
