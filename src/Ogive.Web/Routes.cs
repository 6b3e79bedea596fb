using Microsoft.AspNetCore.Http;
using Ogive.Reports.Html;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Web;

/// <summary>Which request gets which answer. These routes serve the page alone; programs use the command's JSON.</summary>
internal static class Routes
{
    private static readonly Dictionary<string, string> MediaTypes = new() { [".html"] = "text/html", [".css"] = "text/css", [".js"] = "text/javascript", [".svg"] = "image/svg+xml" };

    public static async Task AnswerAsync(HttpContext context)
    {
        try
        {
            await ChooseAsync(context, Reply.LanguageOf(context));
        }
        catch (Exception) when (context.RequestAborted.IsCancellationRequested)
        {
            // The page has moved on, and no one is waiting for an answer.
        }
        catch (Exception error) when (!context.Response.HasStarted)
        {
            var isTooLarge = error is BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge };
            await Reply.RefuseAsync(
                context,
                isTooLarge ? StatusCodes.Status413PayloadTooLarge : error is InputException ? StatusCodes.Status400BadRequest : StatusCodes.Status500InternalServerError,
                isTooLarge ? Upload.TooLarge : Reply.Explain(error));
        }
    }

    private static async Task ChooseAsync(HttpContext context, Language language)
    {
        var stop = context.RequestAborted;
        await ((context.Request.Method, context.Request.Path.Value?.Split('/')[1..]) switch
        {
            ("GET", [""]) => SendAssetAsync(context, "index.html"),
            ("GET", [var name]) => SendAssetAsync(context, name),
            ("GET", ["api", "catalog"]) => Reply.JsonAsync(context, Menu.Describe(language)),
            ("GET", ["api", "example", var name]) => Reply.JsonAsync(context, Openings.Example(name, language)),
            ("POST", ["api", "open"]) => Reply.JsonAsync(context, Openings.Study((await Upload.ReadAsync(context)).Files, language)),
            ("POST", ["api", "analyse"]) when await Work.ReadAsync(context) is var work => Reply.WithProgressAsync(context, progress => View.Analyse(work, language, progress, stop)),
            ("POST", ["api", "plan"]) when await Work.ReadAsync(context) is var work => Reply.WithProgressAsync(context, progress => View.Plan(work, language, progress, stop)),
            ("POST", ["api", "download", var kind]) when await Work.ReadAsync(context) is var work =>
                Reply.WithProgressAsync(context, progress => Downloads.Make(kind, work, language, progress, stop)),
            _ => Reply.RefuseAsync(context, StatusCodes.Status404NotFound, ServeText.NotFound),
        });
    }

    private static async Task SendAssetAsync(HttpContext context, string name)
    {
        if (name == "result.css")
        {
            await Reply.TextAsync(context, "text/css", HtmlReport.StyleSheet(name));
        }
        else if (MediaTypes.TryGetValue(Path.GetExtension(name), out var type) && typeof(Routes).Assembly.GetManifestResourceStream(name) is { } asset)
        {
            using var reader = new StreamReader(asset);
            await Reply.TextAsync(context, type, await reader.ReadToEndAsync(context.RequestAborted));
        }
        else
        {
            await Reply.RefuseAsync(context, StatusCodes.Status404NotFound, ServeText.NotFound);
        }
    }
}
