using Microsoft.AspNetCore.Http;
using Ogive.Page;
using Ogive.Wording;

namespace Ogive.Web;

/// <summary>The forms that an answer takes.</summary>
internal static class Reply
{
    private static readonly TimeSpan Pulse = TimeSpan.FromMilliseconds(200);

    /// <summary>More analyses at once than this would only share the same cores and hold more memory.</summary>
    private static readonly SemaphoreSlim Turns = new(Math.Max(4, Environment.ProcessorCount));

    public static Language LanguageOf(HttpContext context) => PageRequest.LanguageOf(context.Request.Query["lang"]);

    public static Task TextAsync(HttpContext context, string mediaType, string text)
    {
        context.Response.ContentType = $"{mediaType}; charset=utf-8";
        return context.Response.WriteAsync(text, context.RequestAborted);
    }

    public static Task JsonAsync(HttpContext context, PageReply reply) =>
        TextAsync(context, "application/json", reply.ToJsonLine());

    public static Task RefuseAsync(HttpContext context, int status, Text reason) =>
        RefuseAsync(context, status, new ErrorReply(reason.In(LanguageOf(context))));

    public static Task RefuseAsync(HttpContext context, int status, ErrorReply reply)
    {
        context.Response.StatusCode = status;
        return JsonAsync(context, reply);
    }

    /// <summary>
    /// Sends a line of JSON with the progress every so often, and then one with the answer or the error.
    /// </summary>
    public static async Task WithProgressAsync(HttpContext context, Func<PageReply> work, LatestProgress news)
    {
        var stop = context.RequestAborted;
        context.Response.ContentType = "application/x-ndjson; charset=utf-8";
        var answer = InTurnAsync(work, LanguageOf(context), stop);
        while (await Task.WhenAny(answer, Task.Delay(Pulse, CancellationToken.None)) != answer)
        {
            await context.Response.WriteAsync(news.Take().ToJsonLine(), stop);
        }

        await context.Response.WriteAsync((await answer).ToJsonLine(), stop);
    }

    private static async Task<PageReply> InTurnAsync(Func<PageReply> work, Language language, CancellationToken stop)
    {
        await Turns.WaitAsync(stop);
        try
        {
            return await Task.Factory.StartNew(work, stop, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }
        catch (Exception error)
        {
            return ErrorReply.Of(error, language);
        }
        finally
        {
            Turns.Release();
        }
    }
}
