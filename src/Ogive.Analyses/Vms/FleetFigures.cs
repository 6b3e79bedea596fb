using Ogive.Analyses.Results;
using Ogive.Depletion;
using Ogive.Fleet;
using Ogive.Numerics;

namespace Ogive.Analyses.Vms;

/// <summary>The map, declines and sensitivity plots of a spatial DeLury fit.</summary>
internal sealed class FleetFigures(FleetFit fit, CellTables cells)
{
    private const int MostDeclines = 20;
    private const int MostPoints = 2000;
    private const int MostTiles = 4000;
    private const int Shades = 5;

    private readonly SampledSeason season = fit.Tracks.Season;

    private static Axis EffortAxis => new(VmsText.EffortAxis);

    public IEnumerable<Figure> Draw()
    {
        if (cells.Shown.ToList() is { Count: > 0 } shown)
        {
            yield return Map(shown);
        }

        if (fit.Declines.Count > 0)
        {
            var (q, drawn) = (
                CellDecline.Pool(fit.Declines, corrected: false).Q,
                Thin(fit.Declines, MostDeclines).ToList()
            );
            yield return new(
                "declines",
                VmsText.DeclinesCaption(drawn.Count, fit.Declines.Count),
                [
                    .. drawn.Select(decline =>
                        Regression(decline.Efforts, decline.LogRates, q, MostPoints / 8) with
                        {
                            Title = VmsText.CellTitle(
                                cells.NumberOf(decline.Circle.Node) ?? 0,
                                decline.Q * season.Options.Factor
                            ),
                        }
                    ),
                ]
            );
        }

        if (fit is { Sensitivity: { } sweeps, Efficiency.Value: { } efficiency })
        {
            yield return Sweeps(sweeps, efficiency);
            foreach (var figure in new RegionsByRadius(sweeps.Radius).Figures())
            {
                yield return figure;
            }

            yield return new(
                "whole-area",
                VmsText.WholeAreaCaption(fit.Findings.ValueOf(FleetTerms.WholeAreaEfficiency)),
                Regression(fit.FleetEfforts, season.LogRates, null, MostPoints)
            );
        }
    }

    /// <summary>At most so many items, evenly spaced.</summary>
    private static IEnumerable<T> Thin<T>(IReadOnlyList<T> items, int most) =>
        items.Count <= most ? items : Enumerable.Range(0, most).Select(i => items[(int)((long)i * items.Count / most)]);

    private static Panel Regression(double[] efforts, double[] logRates, double? pooled, int mostPoints)
    {
        var line = LineSums.Of(efforts, logRates);
        Line Sloping(double slope) =>
            new(
                new[] { efforts[0], efforts[^1] }.Select(effort => new Mark(
                    effort / 1000,
                    line.Intercept(slope) + (slope * effort)
                ))
            );
        return new(
            EffortAxis,
            new(VmsText.RateAxis),
            [
                new Points(
                    Thin([.. efforts.Zip(logRates, (effort, rate) => new Mark(effort / 1000, rate))], mostPoints)
                ),
                Sloping(line.Slope) with
                {
                    Colour = 1,
                },
                .. pooled is { } q
                    ? [Sloping(-q) with { Colour = 6, IsDashed = true, IsThin = true }]
                    : Array.Empty<Layer>(),
            ]
        );
    }

    private static Figure Sweeps(FleetSensitivity sweeps, double efficiency)
    {
        var axis = new Axis(DepletionTerms.Efficiency.Label);
        IEnumerable<Mark> Marks(IEnumerable<SensitivityRun> variants, Func<SensitivityRun, double> x) =>
            variants.Select(variant => new Mark(
                x(variant),
                variant.Efficiency,
                Note: VmsText.VariantNote(FleetOutcome.Flags(variant), variant.Cells)
            ));
        Panel Sweep(Term across, IEnumerable<Mark> marks) =>
            new(new(across.Label), axis, [new Rule(efficiency), new Line(marks) { IsThin = true }, new Points(marks)]);
        return new(
            "sensitivity",
            VmsText.SensitivityCaption,
            Sweep(VmsLabels.Radius, Marks(sweeps.Radius, variant => variant.Options.Radius)),
            new Panel(
                new(VmsText.RulesAxis),
                axis,
                [new Rule(efficiency), new Points(Marks(sweeps.Rules, variant => variant.Cells))]
            ),
            Sweep(VmsLabels.BottomTime, Marks(sweeps.BottomTime, variant => variant.Options.BottomTime)),
            new Panel(
                new(VmsLabels.TowSpeed.Label),
                axis,
                [
                    new Rule(efficiency),
                    new Line(Marks(sweeps.TowSpeed, variant => variant.Options.TowSpeed)) { IsThin = true },
                    .. sweeps
                        .Both.GroupBy(variant => variant.Options.BottomTime)
                        .Select(
                            (same, i) =>
                                new Points(Marks(same, variant => variant.Options.TowSpeed))
                                {
                                    Colour = (i + 2) % 3,
                                    Name = VmsText.MinutesAnHour(same.Key),
                                }
                        ),
                ]
            )
        );
    }

    /// <summary>The ground around the cells, in tiles of one or more grid squares.</summary>
    private Figure Map(List<CellCheck> shown)
    {
        var (grid, margin) = (season.Grid, (int)Math.Ceiling(season.Options.Radius / season.Grid.Spacing));
        var nodes = shown.ConvertAll(check => check.Circle.Node);
        var (west, east, south, north) = (
            nodes.Min(cell => cell.X) - margin,
            nodes.Max(cell => cell.X) + margin,
            nodes.Min(cell => cell.Y) - margin,
            nodes.Max(cell => cell.Y) + margin
        );
        var side = (int)Math.Ceiling(Math.Sqrt((double)(east - west) * (north - south) / MostTiles));
        var tiles = fit
            .Tracks.Map.Squares.Where(each => each.X >= west && each.X < east && each.Y >= south && each.Y < north)
            .GroupBy(
                each => (X: west + ((each.X - west) / side * side), Y: south + ((each.Y - south) / side * side)),
                each => each.Square
            )
            .Where(tile => VesselQuorum.Of(tile).IsEnough)
            .OrderBy(tile => tile.Key)
            .Select(tile =>
                (tile.Key.X, tile.Key.Y, Effort: tile.Sum(square => square.Seconds) / 3600 * season.Options.BottomTime)
            )
            .ToList();
        var most = tiles.Select(tile => tile.Effort).DefaultIfEmpty().Max();
        var shading = tiles
            .GroupBy(tile => Math.Ceiling(Shades * tile.Effort / most))
            .Select(shade => new Boxes(
                shade.Select(tile => new Box(
                    grid.LongitudeOf(tile.X),
                    grid.LongitudeOf(tile.X + side),
                    grid.LatitudeOf(tile.Y),
                    grid.LatitudeOf(tile.Y + side),
                    VmsText.TileNote(Math.Round(tile.Effort))
                ))
            )
            {
                Colour = Layer.Grey,
                Opacity = 0.11 * shade.Key,
            });
        var marks = shown
            .GroupBy(check => check.Broken)
            .OrderBy(same => same.Key)
            .Select(same => new Points(
                Thin([.. same], MostTiles)
                    .Select(check => new Mark(
                        grid.LongitudeOf(check.Circle.Node.X),
                        grid.LatitudeOf(check.Circle.Node.Y),
                        Note: VmsText.CellNote(
                            cells.NumberOf(check.Circle.Node),
                            FleetNames.Fate(same.Key),
                            check.Circle.Tows.Length
                        )
                    ))
            )
            {
                Name = FleetNames.Fate(same.Key),
                Colour = (int?)same.Key + 1 ?? 0,
                IsHollow = same.Key is not null,
            });

        // The frame keeps a printable shape, and the shorter side of the ground is padded so that miles look alike both
        // ways.
        var (width, height) = ((east - west) * grid.Stretch((south + north) / 2.0), (double)north - south);
        var shape = Math.Clamp(height / width, 0.45, 1);
        var (padX, padY) = (
            (east - west) * ((Math.Max(width, height / shape) / width) - 1) / 2,
            (Math.Max(height, width * shape) - height) / 2
        );
        return new(
            "map",
            VmsText.MapCaption(Math.Round(most)),
            new Panel(
                new(VmsText.LongitudeAxis, grid.LongitudeOf(west - padX), grid.LongitudeOf(east + padX)),
                new(VmsText.LatitudeAxis, grid.LatitudeOf(south - padY), grid.LatitudeOf(north + padY)),
                [.. shading, .. marks]
            )
            {
                Aspect = (0.88 * shape) + 0.14,
            }
        );
    }
}
