using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Counts;
using Ogive.Fitting;
using Ogive.StaticGear;
using Ogive.Wording;

namespace Ogive.Analyses.Gillnet;

/// <summary>The plots of a gang of nets.</summary>
internal static class GillnetFigures
{
    private const int MostTypeBCurves = 6;
    private const int Fine = 161;

    /// <summary>An axis that holds a curve of peak 1 and its band, unless the band is far too wide to show.</summary>
    public static Axis Selectivity(IEnumerable<BandPoint> band, double highest = 1) =>
        new(
            GillnetText.SelectivityAxis,
            -0.03,
            1.05 * Math.Clamp(band.Select(p => p.Upper ?? 0).Append(highest).Max(), 1, 2)
        );

    public static Figure Family(
        string model,
        Gang gang,
        Sample sample,
        string? unit,
        Func<double, double, double> height,
        double? asked,
        IReadOnlyList<BandPoint>? band
    )
    {
        Line Curve(double mesh, int colour) =>
            Line.Of(sample.Axis.Grid(Fine), length => height(length, mesh)) with
            {
                Name = GillnetText.MeshName(mesh),
                Colour = colour,
            };
        List<Layer> layers = [.. gang.Meshes.Select(Curve)];
        layers.AddRange(band is null ? [] : [FitFigures.Pointwise(band) with { Colour = Layer.Grey }]);
        layers.AddRange(asked is { } other ? [Curve(other, Layer.Grey) with { IsDashed = true }] : []);
        return new(
            "curve",
            Text.Join(GillnetText.FamilyCaption(model), asked is null ? null : GillnetText.AskedMeshCaption),
            new Panel(FitFigures.Lengths(sample.Axis, unit), Axis.Share(GillnetText.SelectivityAxis), layers)
        );
    }

    public static Figure Overlay(IReadOnlyList<GillnetFit> ranked, string? unit)
    {
        var (mesh, fish) = (ranked[0].Gang.Meshes[0], ranked[0].Gang.Scaled(ranked[0].Sample));
        return new(
            "curves",
            FitText.AllCurvesCaption,
            new Panel(
                new(FitText.LengthAxis(unit)),
                Axis.Share(GillnetText.SelectivityAxis),
                [
                    .. ranked
                        .Where(fit => fit.Fitted is not null)
                        .Select(
                            (fit, place) =>
                                Line.Of(fish.Grid(Fine), length =>
                                    fit.Design.Family.Height(length, mesh, fit.Fitted!.Theta)
                                ) with
                                {
                                    Name = ChoiceNames.Of(fit.Model),
                                    Colour = place,
                                    IsDashed = place % 2 == 1,
                                }
                        ),
                ]
            )
            {
                Title = GillnetText.MeshName(mesh),
            }
        );
    }

    /// <summary>A small plot for each mesh; none when there are no fish.</summary>
    public static IEnumerable<Figure> Catches(Gang gang, Sample sample, FittedModel? model, string? unit)
    {
        var rows = Enumerable.Range(0, sample.Lengths.Length).ToLookup(row => sample.Lengths[row]);
        var classes = (model?.Goodness.Classes ?? []).GroupBy(c => c.Length).ToList();
        Panel Of(double mesh, int j) =>
            new(
                FitFigures.Lengths(sample.Axis, unit),
                new(FitText.NumberAxis, 0),
                [
                    Bars(
                        sample.Axis,
                        rows.Select(same => (same.Key, same.Sum(row => sample.Counts[(row * gang.Count) + j])))
                    ),
                    new Line(classes.Select(same => new Mark(same.Key, same.Sum(c => c.Expected[j])))) { Colour = 1 },
                ]
            )
            {
                Title = GillnetText.MeshName(mesh),
            };
        return sample.Fish > 0 ? [new("catches", GillnetText.CatchCaption, [.. gang.Meshes.Select(Of)])] : [];
    }

    public static Figure Master(GillnetFit fit, FittedModel model)
    {
        var (family, meshes, k) = (fit.Design.Family, fit.Gang.Meshes, fit.Findings.ValueOf(StaticTerms.K));
        var scales = family.Curve.ScalesWithMesh;
        var points = meshes
            .Select(
                (mesh, j) =>
                    new Points([
                        .. model
                            .Goodness.Classes.Where(c => c.Fished[j] && c.Expected[j] > 0)
                            .Select(c =>
                                FitFigures.Share(
                                    scales ? c.Length / mesh : c.Length - (k * mesh),
                                    family.Height(c.Length, mesh, model.Theta) * c.Observed[j] / c.Expected[j],
                                    c.Observed[j]
                                )
                            ),
                    ])
                    {
                        Name = GillnetText.MeshName(mesh),
                        Colour = j,
                    }
            )
            .ToList();
        var marks = points.SelectMany(layer => layer.Marks).ToList();
        var (least, most) = (marks.Min(mark => mark.X), marks.Max(mark => mark.X));
        var curve = Line.Of(Enumerable.Range(0, Fine).Select(i => least + ((most - least) * i / (Fine - 1))), x =>
            family.Height(scales ? x * meshes[0] : x + (k * meshes[0]), meshes[0], model.Theta)
        );
        return new(
            "master",
            GillnetText.MasterCaption,
            new Panel(
                new(scales ? GillnetText.RelativeAxis : GillnetText.OffsetAxis),
                Selectivity([], marks.Max(mark => mark.Y)),
                [curve with { Colour = Layer.Grey }, .. points]
            )
        );
    }

    public static Figure Bubbles(Gang gang, FittedModel model, string? unit)
    {
        var cells = model
            .Goodness.Classes.SelectMany(c =>
                Enumerable
                    .Range(0, gang.Count)
                    .Where(j => c.Fished[j])
                    .Select(j => (c.Length, Net: j, Residual: c.CellResidual(j)))
            )
            .ToList();
        Points Of(int sign) =>
            new(
                cells
                    .Where(cell => Math.Sign(cell.Residual) == sign)
                    .Select(cell => new Mark(cell.Length, cell.Net, Math.Abs(cell.Residual), Text.Of(cell.Residual)))
            )
            {
                AreBubbles = true,
            };
        return new(
            "residuals",
            GillnetText.BubbleCaption(cells.Max(cell => Math.Abs(cell.Residual))),
            new Panel(
                FitFigures.Lengths(model.Sample.Axis, unit),
                new(GillnetText.MeshAxis, -0.6, gang.Count - 0.4)
                {
                    Categories = [.. gang.Meshes.Select(mesh => Text.Of(mesh))],
                },
                [
                    Of(1) with
                    {
                        Name = GillnetText.MoreThanFitted,
                    },
                    Of(-1) with
                    {
                        Name = GillnetText.FewerThanFitted,
                        IsHollow = true,
                        Colour = 1,
                    },
                ]
            )
        );
    }

    public static Figure Corrected(IReadOnlyList<CorrectedClass> classes, LengthAxis axis, string? unit) =>
        new(
            "corrected",
            GillnetText.CorrectedCaption,
            new Panel(
                FitFigures.Lengths(axis, unit),
                new(FitText.NumberAxis, 0),
                [
                    Bars(axis, classes.Select(c => (c.Length, c.Caught))) with
                    {
                        Name = GillnetText.Caught,
                    },
                    new Line(classes.Select(c => new Mark(c.Length, c.Corrected)))
                    {
                        Name = GillnetText.Corrected,
                        Colour = 1,
                    },
                ]
            )
            {
                Aspect = 0.48,
            }
        );

    public static Figure TypeB(IEnumerable<TypeBCurve> all, string? unit)
    {
        // Neighbouring classes would draw nearly the same curve, so the choice is spread over those that are well
        // filled.
        var curves = all.ToList();
        var filled = curves.FindAll(curve => curve.Fish >= 0.15 * curves.Max(other => other.Fish));
        var shown = filled
            .Chunk((int)Math.Ceiling((double)filled.Count / MostTypeBCurves))
            .Select(run => run[run.Length / 2]);
        return new(
            "type-b",
            GillnetText.TypeBCaption,
            new Panel(
                new(GillnetText.MeshAxis),
                new(GillnetText.RateAxis),
                [
                    .. shown.SelectMany(
                        IEnumerable<Layer> (curve, colour) =>
                            [
                                new Line(curve.Meshes.Zip(curve.Fitted, (mesh, rate) => new Mark(mesh, rate)))
                                {
                                    Name = Text.Neutral($"{curve.Length} {unit ?? ""}"),
                                    Colour = colour,
                                },
                                new Points(curve.Meshes.Zip(curve.Observed, (mesh, rate) => new Mark(mesh, rate)))
                                {
                                    Colour = colour,
                                },
                            ]
                    ),
                ]
            )
        );
    }

    public static Boxes Bars(LengthAxis axis, IEnumerable<(double Length, double Height)> bars) =>
        new(
            bars.Select(bar => new Box(
                bar.Length - (0.45 * axis.ClassWidth),
                bar.Length + (0.45 * axis.ClassWidth),
                0,
                bar.Height
            ))
        )
        {
            Opacity = 0.6,
        };
}
