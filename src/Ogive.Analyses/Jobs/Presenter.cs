using Ogive.Analyses.Declarations;
using Ogive.Analyses.Results;
using Ogive.Tables;
using Ogive.Wording;
using static Ogive.Analyses.Jobs.PresentationSettings;

namespace Ogive.Analyses.Jobs;

/// <summary>
/// Applies <see cref="PresentationSettings"/> to a result, so that every renderer finds its figures ready.
/// </summary>
internal sealed class Presenter
{
    private const double UsualWidth = 180;
    private const double UsualFontSize = 9.75;

    /// <summary>
    /// The least width and height that leave room for a plot, in millimetres for each point of its text.
    /// </summary>
    private static readonly (double Width, double Height) LeastRoom = (5, 4);

    private readonly Request request;
    private readonly FigureLook look;
    private readonly Dictionary<string, string> names;

    /// <summary>Refuses a bad value before any long work starts.</summary>
    public Presenter(Request request)
    {
        this.request = request;
        foreach (var setting in All)
        {
            _ = TextOf(setting) is { } text ? setting.Read(text) : null;
        }

        (look, names) = (new(Get(Width), Get(Height), Get(FontSize), Get(IsGrey)), Get(Names) ?? []);
        var points = look.FontSize ?? UsualFontSize;
        var (width, height) = (Math.Ceiling(points * LeastRoom.Width), Math.Ceiling(points * LeastRoom.Height));
        if ((look.Width ?? UsualWidth) < width || look.Height < height)
        {
            throw new InputException(PresentationHelp.TooSmall(points, width, height));
        }
    }

    /// <summary>The request without the settings that are applied here.</summary>
    public Request Rest =>
        request with
        {
            Values = request.Values.Where(pair => All.All(setting => setting.Name != pair.Key)).ToDictionary(),
        };

    public Result Present(Result result)
    {
        var groups = new GroupNaming(result, names);
        var first = new Lazy<Panel?>(() => FiguresOf(result).SelectMany(figure => figure.Panels).FirstOrDefault());
        Outcome Styled(Outcome outcome) =>
            outcome with
            {
                Figures = () => outcome.Figures().Select(figure => Restyle(figure, first, groups)),
            };
        var warnings = result.Stands ? Unmatched(result, groups).ToList() : [];
        return result with
        {
            Outcomes = [.. result.Outcomes.Select((outcome, i) => Styled(i == 0 ? outcome.Noting(warnings) : outcome))],
            Overview = result.Overview is { } overview ? Styled(overview) : null,
            Presentation = new()
            {
                Title = Get(Title) is { Length: > 0 } title ? Text.Of(title) : null,
                Authors = Get(Authors) is { Length: > 0 } authors ? authors : null,
                Formats = Get(Formats) ?? [FigureFormat.Svg],
                NameOf = groups.NameOf,
            },
        };
    }

    private static IEnumerable<Figure> FiguresOf(Result result) =>
        result.Shown.SelectMany(outcome => outcome.Figures());

    private static IEnumerable<Text> NamesIn(Panel panel) =>
        panel
            .Layers.Select(layer => layer.Name)
            .Append(panel.Title)
            .OfType<Text>()
            .Concat(panel.X.Categories ?? [])
            .Concat(panel.Y.Categories ?? []);

    private string? TextOf(Setting setting) =>
        request.Values.GetValueOrDefault(setting.Name) ?? request.Inherited.GetValueOrDefault(setting.Name);

    private T? Get<T>(Setting<T> setting) => TextOf(setting) is { } text ? (T?)setting.Read(text) : default;

    private Figure Restyle(Figure figure, Lazy<Panel?> first, GroupNaming groups)
    {
        Axis Restyled(
            Axis axis,
            Func<Panel, Axis> side,
            Dictionary<string, AxisRange>? ranges,
            Dictionary<string, Text>? labels
        )
        {
            bool IsMain() => first.Value is { } main && $"{side(main).Title}" == $"{axis.Title}";
            T? For<T>(Dictionary<string, T>? given)
                where T : class =>
                given is null
                    ? null
                    : given.GetValueOrDefault(figure.Name) ?? (IsMain() ? given.GetValueOrDefault(MainAxis) : null);
            return Within(axis, For(ranges)) with
            {
                Title = For(labels) ?? axis.Title,
                Categories = axis.Categories?.Select(groups.NameOf).ToList(),
            };
        }

        var (xRange, yRange, xLabel, yLabel) = (Get(XRange), Get(YRange), Get(XLabel), Get(YLabel));
        var panels = figure.Panels.Select(panel =>
            panel with
            {
                X = Restyled(panel.X, main => main.X, xRange, xLabel),
                Y = Restyled(panel.Y, main => main.Y, yRange, yLabel),
                Title = panel.Title is { } title ? groups.NameOf(title) : null,
                Layers =
                [
                    .. panel.Layers.Select(layer =>
                        layer.Name is { } name ? layer with { Name = groups.NameOf(name) } : layer
                    ),
                ],
            }
        );
        return figure with { Panels = [.. panels], Look = look };
    }

    /// <summary>An end that the axis had gives way if the new one passes it. A log axis cannot reach 0.</summary>
    private static Axis Within(Axis axis, AxisRange? range)
    {
        double? Shown(double? end) => axis.IsLog && end <= 0 ? null : end;
        var (least, most) = (Shown(range?.Least), Shown(range?.Most));
        return axis with
        {
            Least = least ?? (axis.Least >= most ? null : axis.Least),
            Most = most ?? (axis.Most <= least ? null : axis.Most),
        };
    }

    /// <summary>
    /// What a study sets for all its analyses need not fit each, so only an analysis's own is checked.
    /// </summary>
    private IEnumerable<FitWarning> Unmatched(Result result, GroupNaming groups)
    {
        string[] Keys<T>(Setting<Dictionary<string, T>?> setting) =>
            request.Values.ContainsKey(setting.Name) ? [.. Get(setting)!.Keys.Where(key => key != MainAxis)] : [];
        string[] addressed = [.. Keys(XRange), .. Keys(YRange), .. Keys(XLabel), .. Keys(YLabel)];
        var renamed = Keys(Names);
        var figures = addressed.Length + renamed.Length > 0 ? FiguresOf(result).ToList() : [];
        string[] known = [.. figures.Select(figure => figure.Name).Distinct()];
        if (addressed.Except(known).ToArray() is { Length: > 0 } unknown)
        {
            yield return JobWarnings.NoSuchFigure(unknown, known);
        }

        Text[] shown =
        [
            .. groups
                .Labels.Select(Text.Of)
                .Concat(figures.SelectMany(figure => figure.Panels).SelectMany(NamesIn))
                .DistinctBy(name => $"{name}"),
        ];
        if (
            renamed.Except(shown.SelectMany(groups.Spellings), StringComparer.OrdinalIgnoreCase).ToArray() is
            { Length: > 0 } absent
        )
        {
            yield return JobWarnings.NoSuchName(absent, shown);
        }
    }
}
