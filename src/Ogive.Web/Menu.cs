using System.Reflection;
using System.Text.Json;
using Ogive.Analyses;
using Ogive.Analyses.Declarations;
using Ogive.Analyses.Input;
using Ogive.Analyses.Results;
using Ogive.Reports;
using Ogive.Wording;

namespace Ogive.Web;

/// <summary>All that the page needs to draw itself: its words, and every analysis's declaration.</summary>
internal static class Menu
{
    public static object Describe(Language language) => new
    {
        Result.Version,
        Limit = new { Bytes = Upload.MostBytes, Files = Upload.MostFiles, Message = Upload.TooLarge.In(language) },
        Words = typeof(PageText).GetProperties(BindingFlags.Public | BindingFlags.Static)
            .ToDictionary(property => JsonNamingPolicy.CamelCase.ConvertName(property.Name), property => (property.GetValue(null) as Text)?.In(language)),
        Analyses = Catalog.All.Select(analysis => Describe(analysis, language)),
    };

    private static object Describe(Analysis analysis, Language language) => new
    {
        analysis.Name,
        Topic = JsonNamingPolicy.CamelCase.ConvertName(analysis.Topic.ToString()),
        Title = analysis.About.Title.In(language),
        Summary = analysis.About.Summary.In(language),
        Question = analysis.About.Question.In(language),
        Files = analysis.Files.ToString().ToLowerInvariant(),
        analysis.MakesData,
        CanPlan = View.CanPlan(analysis),
        Examples = analysis.Examples.Select(example => new { example.Name, Title = example.About.Title.In(language) }),
        Parts = Parts(analysis).Select(role => new
        {
            role.Name,
            Fraction = ReportText.Labelled(role.Term.Label, InputHelp.FractionTerm.Label).In(language),
            Raising = ReportText.Labelled(role.Term.Label, InputHelp.RaisingTerm.Label).In(language),
        }),
        Settings = analysis.Settings.Where(setting => setting.IsRecorded).Select(setting => new
        {
            setting.Name,
            Label = Display.Capitalise(setting.Help.Label.In(language)),
            Help = setting.Help.Detail.In(language),
            Kind = setting.Kind.ToString().ToLowerInvariant(),
            setting.Default,
            setting.Choices,
            setting.IsAdvanced,
        }),
    };

    /// <summary>The compartments that can be subsampled: the roles with which an analysis's declaration begins.</summary>
    private static IEnumerable<Role> Parts(Analysis analysis) => analysis.Settings.Contains(CatchSettings.Fractions)
        ? analysis.Settings.TakeWhile(setting => setting is Role && setting != CatchSettings.Length).OfType<Role>().Where(role => !role.IsAdvanced)
        : [];
}
