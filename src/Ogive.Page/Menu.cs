using System.Reflection;
using System.Text.Json;
using Ogive.Analyses;
using Ogive.Analyses.Declarations;
using Ogive.Analyses.Gillnet;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Analyses.Studies;
using Ogive.Analyses.Trials;
using Ogive.Reports.Deck;
using Ogive.Wording;

namespace Ogive.Page;

/// <summary>All that the page needs to draw itself: its words, and every analysis's declaration.</summary>
internal sealed record Menu(
    string Version,
    UploadLimit Limit,
    Dictionary<string, string?> Words,
    IEnumerable<MenuEntry> Analyses,
    IEnumerable<MenuSection> Sections,
    IEnumerable<MenuChecks> Checklist,
    IEnumerable<MenuSetting> Presentation
) : PageReply
{
    private const BindingFlags Statics = BindingFlags.Public | BindingFlags.Static;

    /// <summary>Each class is named here, so that trimming keeps its words.</summary>
    private static PropertyInfo[] AllWords =>
        [
            .. typeof(PageText).GetProperties(Statics),
            .. typeof(LogbookText).GetProperties(Statics),
            .. typeof(DataText).GetProperties(Statics),
            .. typeof(TrialText).GetProperties(Statics),
            .. typeof(GuideText).GetProperties(Statics),
        ];

    public static Menu In(Language language) =>
        new(
            Result.Version,
            UploadLimit.Of(Upload.MostBytes, language),
            AllWords.ToDictionary(
                property => JsonNamingPolicy.CamelCase.ConvertName(property.Name),
                property => (property.GetValue(null) as Text)?.In(language)
            ),
            Catalog.All.Select(analysis => new MenuEntry(analysis, language)),
            Section.All.Prepend(Section.Head).Select(section => MenuSection.Of(section, language)),
            [
                new(DeckText.Ashore.In(language), DeckText.BeforeSailing.Select(check => check.In(language))),
                new(DeckText.AtSea.In(language), DeckText.AtEachHaul.Select(check => check.In(language))),
            ],
            PresentationSettings
                .Figures.Append(PresentationSettings.Authors)
                .Select(setting => new MenuSetting(setting, language))
        );
}

internal sealed record UploadLimit(int Bytes, int Files, string Message)
{
    public static UploadLimit Of(int bytes, Language language) =>
        new(bytes, Upload.MostFiles, ReplyText.TooLarge(bytes >> 20, Upload.MostFiles).In(language));
}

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

    /// <summary>
    /// What the columns of its logbook are, if its data can be counts by haul and length and nothing more.
    /// </summary>
    public string? Logbook =>
        analysis is GillnetAnalysis ? "meshes"
        : analysis.Topic is Analyses.Jobs.Topic.TowedGear or Analyses.Jobs.Topic.StaticGear && Subsampled().Count() > 1
            ? "parts"
        : analysis is Analyses.Dredging.DredgeAnalysis ? "parts"
        : null;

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
        analysis.Settings.Where(setting => setting.IsRecorded).Select(setting => new MenuSetting(setting, language));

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
