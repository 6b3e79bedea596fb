using System.Text.RegularExpressions;
using Ogive.Analyses.Declarations;
using Ogive.Analyses.Results;
using Ogive.Wording;

namespace Ogive.Analyses.Jobs;

/// <summary>The ends of an axis. One that is null stays as it was.</summary>
internal sealed record AxisRange(double? Least, double? Most);

/// <summary>
/// The settings of figures and reports, which every analysis takes beside its own. Ranges and labels go by the name of
/// their figure, or by <see cref="MainAxis"/>.
/// </summary>
internal static partial class PresentationSettings
{
    /// <summary>Stands for the axis of the first figure, in whichever figures have it.</summary>
    public const string MainAxis = "";

    private const string English = "en";
    private const string French = "fr";

    public static Setting<FigureFormat[]?> Formats { get; } =
        new("figures", PresentationHelp.Formats, SettingKind.Text, "svg,pdf,png", ParseFormats) { IsList = true };

    public static Setting<double?> Width { get; } = Millimetres("figure-width", PresentationHelp.Width, 50, 500);

    public static Setting<double?> Height { get; } = Millimetres("figure-height", PresentationHelp.Height, 30, 500);

    public static Setting<double?> FontSize { get; } =
        Setting.Number("font-size", PresentationHelp.FontSize, Allowed.Between(5, 36));

    public static Setting<bool> IsGrey { get; } =
        Setting.Choice("figure-style", PresentationHelp.Style, ("colour", false), ("grey", true));

    public static Setting<Dictionary<string, AxisRange>?> XRange { get; } = Ranges("x-range", PresentationHelp.XRange);

    public static Setting<Dictionary<string, AxisRange>?> YRange { get; } = Ranges("y-range", PresentationHelp.YRange);

    public static Setting<Dictionary<string, Text>?> XLabel { get; } = Labels("x-label", PresentationHelp.XLabel);

    public static Setting<Dictionary<string, Text>?> YLabel { get; } = Labels("y-label", PresentationHelp.YLabel);

    public static Setting<Dictionary<string, string>?> Names { get; } =
        new("names", PresentationHelp.Names, SettingKind.Text, "OLD=NEW", ParseNames) { IsList = true };

    public static Setting<string?> Title { get; } =
        new("title", PresentationHelp.Title, SettingKind.Text, "TEXT", text => text);

    public static Setting<string?> Authors { get; } =
        new("authors", PresentationHelp.Authors, SettingKind.Text, "TEXT", text => text);

    /// <summary>Those that a study can set for all its analyses.</summary>
    public static IReadOnlyList<Setting> Figures { get; } =
    [Formats, Width, Height, FontSize, IsGrey, XRange, YRange, XLabel, YLabel, Names];

    public static IReadOnlyList<Setting> All { get; } = [.. Figures, Title, Authors];

    private static Setting<double?> Millimetres(string name, Help help, double least, double most) =>
        new(name, help, SettingKind.Text, "SIZE", text =>
            Units.Length.Parse(text) is var (value, unit)
            && value * (1000 * Units.Length.SizeOf(unit) ?? 1) is var size
            && size >= least
            && size <= most
                ? size
                : throw Setting.Expected(PresentationHelp.ASize(least, most))
        );

    private static Setting<Dictionary<string, AxisRange>?> Ranges(string name, Help help) =>
        new(name, help, SettingKind.Text, "LOW:HIGH", text =>
            Addressed(text).ToDictionary(each => each.Key, each => ParseRange(each.Value))
        )
        {
            IsList = true,
        };

    private static Setting<Dictionary<string, Text>?> Labels(string name, Help help) =>
        new(name, help, SettingKind.Text, "TEXT", ParseLabels) { IsList = true };

    private static FigureFormat[] ParseFormats(string text) =>
        [
            .. Setting
                .SplitList(text.ToLowerInvariant())
                .Distinct()
                .Select(name =>
                    name switch
                    {
                        "svg" => FigureFormat.Svg,
                        "pdf" => FigureFormat.Pdf,
                        "png" => FigureFormat.Png,
                        _ => throw Setting.Expected(SettingText.OneOf(["svg", "pdf", "png"])),
                    }
                ),
        ];

    private static AxisRange ParseRange(string text)
    {
        static double? End(string end) =>
            end.Length == 0
                ? null
                : Setting.ParseNumber(end, Allowed.Between(-1e15, 1e15) with { Description = PresentationHelp.ARange });
        return
            text.Split(':', StringSplitOptions.TrimEntries) is [var low, var high]
            && new AxisRange(End(low), End(high)) is var range
            && !(range.Least >= range.Most)
            ? range
            : throw Setting.Expected(PresentationHelp.ARange);
    }

    /// <summary>A label under the name of a language is that of the main axis, in that language.</summary>
    private static Dictionary<string, Text> ParseLabels(string text)
    {
        var given = Addressed(text);
        var labels = given
            .Where(each => each.Key is not (English or French))
            .ToDictionary(each => each.Key, each => Text.Of(each.Value));
        var (english, french) = (given.GetValueOrDefault(English), given.GetValueOrDefault(French));
        if ((english ?? french) is { } either)
        {
            labels[MainAxis] = new($"{either}", $"{french ?? either}");
        }

        return labels;
    }

    /// <summary>The old name may hold an equals sign of its own, as a group's does.</summary>
    private static Dictionary<string, string> ParseNames(string text)
    {
        var names = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (var item in Setting.SplitList(text))
        {
            var at = item.LastIndexOf('=');
            if (at < 1 || at == item.Length - 1 || !names.TryAdd(item[..at].Trim(), item[(at + 1)..].Trim()))
            {
                throw Setting.Expected(PresentationHelp.ANameList);
            }
        }

        return names;
    }

    /// <summary>
    /// Parts a text where the name of a figure starts an item, so that labels and numbers can hold commas.
    /// </summary>
    private static Dictionary<string, string> Addressed(string text)
    {
        var pieces = Address().Split(text.TrimEnd(';'));
        var items = new Dictionary<string, string>();
        if (pieces.Length == 1 || pieces[0].Length > 0)
        {
            items[MainAxis] = pieces[0].Trim();
        }

        for (var i = 1; i < pieces.Length; i += 2)
        {
            items[pieces[i]] = pieces[i + 1].Trim();
        }

        return items;
    }

    [GeneratedRegex("(?:^|[,;] ?)(en|fr|[a-z][a-z0-9-]{2,})=")]
    private static partial Regex Address();
}
