using System.Diagnostics;
using System.Runtime.InteropServices.JavaScript;
using System.Runtime.Versioning;
using Ogive.Page;
using Ogive.Tables;

[assembly: SupportedOSPlatform("browser")]

namespace Ogive.Browser;

/// <summary>Answers the page's requests inside a web worker, one at a time, for <c>Scripts/worker.js</c>.</summary>
internal static partial class Worker
{
    /// <summary>A draft reads the data again, which takes no time worth saving up to this many bytes.</summary>
    private const int SmallFile = 100_000;

    /// <summary>The first result is slow to draw, as the runtime meets its code for the first time.</summary>
    private static bool hasAnalysed;

    /// <summary>The reply, as a line of JSON.</summary>
    /// <param name="route">The route.</param>
    /// <param name="language">The language's code.</param>
    /// <param name="work">The posted work, or null if nothing is posted.</param>
    /// <param name="names">The name of each posted file.</param>
    /// <param name="sizes">The size of each.</param>
    /// <param name="bytes">The files, end to end.</param>
    /// <param name="tell">Sends the page a line of progress, and says whether it still wants the reply.</param>
    [JSExport]
    public static string Answer(
        string route,
        string language,
        string? work,
        string[] names,
        int[] sizes,
        byte[] bytes,
        [JSMarshalAs<JSType.Function<JSType.String, JSType.Boolean>>] Func<string, bool> tell
    )
    {
        using var pulse = new Pulse(tell);
        var request = new PageRequest(route, PageRequest.LanguageOf(language))
        {
            Progress = pulse,
            ShowDraft = pulse.ShowDraft,
            DraftsAtOnce = !hasAnalysed && bytes.Length <= SmallFile,
            Cancellation = pulse.Cancellation,
        };
        hasAnalysed |= route == "analyse";
        try
        {
            var upload = work is null ? null : new Upload(work, Split(names, sizes, bytes));
            var task = Dispatcher.Find(request with { Upload = upload })
                ?? throw new InputException(ReplyText.NotFound);
            return task.Answer().ToJsonLine();
        }
        catch (Exception error)
        {
            return ErrorReply.Of(error, request.Language).ToJsonLine();
        }
    }

    /// <summary>The runtime is started for <see cref="Answer"/> alone.</summary>
    private static void Main() { }

    private static List<PageFile> Split(string[] names, int[] sizes, byte[] bytes)
    {
        if (names.Length > Upload.MostFiles || bytes.Length > Upload.MostBytes)
        {
            throw new InputException(Upload.TooLarge);
        }

        var (files, start) = (new List<PageFile>(), 0);
        foreach (var (name, size) in names.Zip(sizes))
        {
            files.Add(new(PageFile.PlainName(name), bytes[start..(start += size)]));
        }

        return files;
    }

    /// <summary>
    /// With one thread, a report of progress is the only chance to speak to the page or hear from it.
    /// </summary>
    private sealed class Pulse(Func<string, bool> tell) : IProgress<double>, IDisposable
    {
        private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(100);

        private readonly CancellationTokenSource stop = new();
        private readonly LatestProgress news = new();
        private readonly Stopwatch silence = Stopwatch.StartNew();

        public CancellationToken Cancellation => stop.Token;

        public void Report(double value)
        {
            news.Report(value);
            if (silence.Elapsed >= Interval)
            {
                Send();
            }
        }

        public void ShowDraft(string markup)
        {
            news.Keep(markup);
            Send();
        }

        public void Dispose() => stop.Dispose();

        private void Send()
        {
            if (!tell(news.Take().ToJsonLine()))
            {
                stop.Cancel();
            }

            silence.Restart();
        }
    }
}
