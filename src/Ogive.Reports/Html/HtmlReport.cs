using Ogive.Analyses.Results;
using Ogive.Reports.Documents;
using Ogive.Wording;

namespace Ogive.Reports.Html;

/// <summary>A result as one HTML file that needs nothing else and runs no script.</summary>
internal static class HtmlReport
{
    public static string Render(Result result, Language language) =>
        Render(new ResultDocument(result, language, isForPaper: false).Compose());

    public static string Render(Document document)
    {
        var byline = document.Byline.Select(line => Markup.Of($"<p>{line}</p>"));
        var body = new BlockHtml(document.Language, []).Write(document.Blocks);
        return Page(
            document.Title,
            document.Language,
            Markup.Of($"<header><h1>{document.Title}</h1>{byline}</header>\n{body}")
        );
    }

    public static string Page(string title, Language language, Markup body, params string[] styles)
    {
        var sheets = (styles is [] ? ["result.css", "report.css"] : styles).Select(StyleSheet).Select(Markup.Trusted);
        return Markup
            .Of(
                $"""
                <!DOCTYPE html>
                <html lang="{(language == Language.French ? "fr" : "en")}">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                <title>{title}</title>
                <style>{sheets}</style>
                </head>
                <body><main>
                {body}
                <footer class="small">{ReportText.MadeBy(Result.Version).In(language)}</footer>
                </main></body>
                </html>

                """
            )
            .ToString();
    }

    /// <summary>One of the style sheets beside this file.</summary>
    public static string StyleSheet(string name) => Resources.Text(name);
}
