using Ogive.Analyses.Results;
using Ogive.Wording;

namespace Ogive.Reports.Html;

/// <summary>A result as one HTML file that needs nothing else and runs no script.</summary>
internal static class HtmlReport
{
    public static string Render(Result result, Language language)
    {
        var html = new ResultHtml(language);
        return Page(
            result.Title.In(language),
            language,
            Markup.Of(
                $"""
                <header><h1>{result.Title.In(language)}</h1><p class="small">{string.Join(
                    " · ",
                    result.Inputs.Select(html.Source)
                )}</p></header>
                {html.Outcomes(result)}
                <section><h2>{ReportText.Record.In(language)}</h2>{html.Record(result)}</section>
                """
            )
        );
    }

    public static string Page(string title, Language language, Markup body, params string[] styles) =>
        Markup
            .Of(
                $"""
                <!DOCTYPE html>
                <html lang="{(language == Language.French ? "fr" : "en")}">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                <title>{title}</title>
                <style>{(styles is [] ? ["result.css", "report.css"] : styles).Select(StyleSheet).Select(
                    Markup.Trusted
                )}</style>
                </head>
                <body><main>
                {body}
                <footer class="small">{ReportText.MadeBy(Result.Version).In(language)}</footer>
                </main></body>
                </html>

                """
            )
            .ToString();

    /// <summary>One of the style sheets beside this file.</summary>
    public static string StyleSheet(string name)
    {
        using var reader = new StreamReader(
            typeof(HtmlReport).Assembly.GetManifestResourceStream(name)
                ?? throw new InvalidOperationException($"{name} was not built in.")
        );
        return reader.ReadToEnd();
    }
}
