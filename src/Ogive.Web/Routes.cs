using Microsoft.AspNetCore.Http;
using Ogive.Page;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Web;

/// <summary>
/// Which request gets which answer. These routes serve the page alone; programs use the command's JSON.
/// </summary>
internal static class Routes
{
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
            await RefuseAsync(context, error);
        }
    }

    private static async Task ChooseAsync(HttpContext context, Language language)
    {
        var stop = context.RequestAborted;
        await (
            (context.Request.Method, context.Request.Path.Value?.Split('/')[1..]) switch
            {
                ("GET", [""]) => SendAssetAsync(context, PageAsset.Home),
                ("GET", [var name]) => SendAssetAsync(context, name),
                ("GET", ["api", "catalog"]) => Reply.JsonAsync(context, Menu.In(language)),
                ("GET", ["api", "example", var name]) => Reply.JsonAsync(
                    context,
                    StartingPoints.Example(name, language)
                ),
                ("POST", ["api", "open"]) => Reply.JsonAsync(
                    context,
                    StartingPoints.Study((await UploadReader.ReadAsync(context)).Files, language)
                ),
                ("POST", ["api", "analyse"]) => RunAsync(context, (work, progress) =>
                    AnalysisView.Analyse(work, language, progress, stop)
                ),
                ("POST", ["api", "plan"]) => RunAsync(context, (work, progress) =>
                    AnalysisView.Plan(work, language, progress, stop)
                ),
                ("POST", ["api", "download", var kind]) => RunAsync(context, (work, progress) =>
                    Downloads.Make(kind, work, language, progress, stop)
                ),
                _ => NotFoundAsync(context),
            }
        );
    }

    private static async Task RunAsync(HttpContext context, Func<PostedAnalysis, IProgress<double>, PageReply> answer)
    {
        var work = PostedAnalysis.Of(await UploadReader.ReadAsync(context));
        await Reply.WithProgressAsync(context, progress => answer(work, progress));
    }

    private static Task SendAssetAsync(HttpContext context, string name) =>
        PageAsset.Find(name) is { } asset
            ? Reply.TextAsync(context, asset.MediaType, asset.Content)
            : NotFoundAsync(context);

    private static Task NotFoundAsync(HttpContext context) =>
        Reply.RefuseAsync(context, StatusCodes.Status404NotFound, ReplyText.NotFound);

    private static Task RefuseAsync(HttpContext context, Exception error)
    {
        if (error is BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge } tooLarge)
        {
            return Reply.RefuseAsync(context, tooLarge.StatusCode, Upload.TooLarge);
        }

        var status =
            error is InputException ? StatusCodes.Status400BadRequest : StatusCodes.Status500InternalServerError;
        return Reply.RefuseAsync(context, status, ErrorReply.Of(error, Reply.LanguageOf(context)));
    }
}
