using System.Reflection;
using System.Text.Json;
using Ogive.Analyses;
using Ogive.Analyses.Declarations;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Analyses.Trials;
using Ogive.Reports;
using Ogive.Wording;

namespace Ogive.Page;

/// <summary>All that the page needs to draw itself: its words, and every analysis's declaration.</summary>
internal sealed record Menu(
    string Version,
    UploadLimit Limit,
    Dictionary<string, string?> Words,
    IEnumerable<MenuEntry> Analyses
) : PageReply
{
    public static Menu In(Language language) =>
        new(
            Result.Version,
            new(Upload.MostBytes, Upload.MostFiles, Upload.TooLarge.In(language)),
            typeof(PageText)
                .GetProperties(BindingFlags.Public | BindingFlags.Static)
                .ToDictionary(
                    property => JsonNamingPolicy.CamelCase.ConvertName(property.Name),
                    property => (property.GetValue(null) as Text)?.In(language)
                ),
            Catalog.All.Select(analysis => new MenuEntry(analysis, language))
        );
}

internal sealed record UploadLimit(int Bytes, int Files, string Message);

/// <summary>An analysis as the page offers it.</summary>
internal sealed class MenuEntry(Analysis analysis, Language language)
{
    public string Name => analysis.Name;

    public string Topic => JsonNamingPolicy.CamelCase.ConvertName(analysis.Topic.ToString());

    public string Title => analysis.About.Title.In(language);

    public string Summary => analysis.About.Summary.In(language);

    public string Question => analysis.About.Question.In(language);

    public string Files => analysis.Files.ToString().ToLowerInvariant();

    public bool MakesData => analysis.MakesData;

    public bool CanPlan => AnalysisView.CanPlan(analysis);

    public IEnumerable<MenuExample> Examples =>
        analysis.Examples.Select(example => new MenuExample(example.Name, example.About.Title.In(language)));

    public IEnumerable<MenuPart> Parts =>
        Subsampled()
            .Select(role => new MenuPart(
                role.Name,
                Fraction: Text.Labelled(role.Term.Label, InputHelp.FractionTerm.Label).In(language),
                Raising: Text.Labelled(role.Term.Label, InputHelp.RaisingTerm.Label).In(language)
            ));

    public IEnumerable<MenuSetting> Settings =>
        analysis
            .Settings.Where(setting => setting.IsRecorded)
            .Select(setting => new MenuSetting(
                setting.Name,
                Label: Display.Capitalise(setting.Help.Label.In(language)),
                Help: setting.Help.Detail.In(language),
                Kind: setting.Kind.ToString().ToLowerInvariant(),
                setting.Default,
                setting.Choices,
                setting.IsAdvanced
            ));

    /// <summary>
    /// The compartments that can be subsampled: the roles with which an analysis's declaration begins.
    /// </summary>
    private IEnumerable<Role> Subsampled() =>
        analysis.Settings.Contains(CatchSettings.Fractions)
            ? analysis
                .Settings.TakeWhile(setting => setting is Role && setting != CatchSettings.Length)
                .OfType<Role>()
                .Where(role => !role.IsAdvanced)
            : [];
}

internal sealed record MenuExample(string Name, string Title);

/// <summary>A compartment, and the words for a column that holds its subsampling.</summary>
internal sealed record MenuPart(string Name, string Fraction, string Raising);

internal sealed record MenuSetting(
    string Name,
    string Label,
    string Help,
    string Kind,
    string? Default,
    IReadOnlyList<string> Choices,
    bool IsAdvanced
);
