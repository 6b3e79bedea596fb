using Microsoft.AspNetCore.Http;
using Ogive.Page;
using Ogive.Tables;

namespace Ogive.Web;

/// <summary>Serves the page's assets, and hands what is under <c>api/</c> to the <see cref="Dispatcher"/>.</summary>
internal static class Routes
{
    private const string Api = "/api/";

    public static async Task AnswerAsync(HttpContext context)
    {
        try
        {
            await ChooseAsync(context);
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

    private static Task ChooseAsync(HttpContext context) =>
        (context.Request.Method, context.Request.Path.Value ?? "") switch
        {
            ("GET" or "POST", var path) when path.StartsWith(Api, StringComparison.Ordinal) => DispatchAsync(
                context,
                path[Api.Length..]
            ),
            ("GET", "/") => SendAssetAsync(context, PageAsset.Home),
            ("GET", ['/', .. var name]) => SendAssetAsync(context, name),
            _ => NotFoundAsync(context),
        };

    private static async Task DispatchAsync(HttpContext context, string route)
    {
        var upload = HttpMethods.IsPost(context.Request.Method) ? await UploadReader.ReadAsync(context) : null;
        var news = new LatestProgress();
        var request = new PageRequest(route, Reply.LanguageOf(context), upload)
        {
            Progress = news,
            ShowDraft = news.Keep,
            Cancellation = context.RequestAborted,
        };
        await (
            Dispatcher.Find(request) switch
            {
                null => NotFoundAsync(context),
                { IsLong: true } task => Reply.WithProgressAsync(context, task.Answer, news),
                var task => Reply.JsonAsync(context, task.Answer()),
            }
        );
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
