using Ogive.Analyses.Studies;
using Ogive.Reports.Documents;
using Ogive.Wording;

namespace Ogive.Reports.Html;

/// <summary>A study's report as one HTML file.</summary>
internal static class StudyHtml
{
    public static string Render(StudyResult run, Language language) =>
        HtmlReport.Render(new StudyDocument(run, language).Compose());
}
