using System.Diagnostics;
using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Reports;
using Ogive.Reports.Plots;

namespace Ogive.Page;

/// <summary>
/// Watches the progress of an analysis and, if its bootstrap proves slow, sends the fitted curves ahead. They go
/// without bands or numbers, as intervals that leave out the differences between hauls would be too narrow.
/// </summary>
internal sealed class Draft(PostedAnalysis work, PageRequest request, Action<string> show) : IProgress<double>
{
    private const int MostFigures = 3;

    /// <summary>A draft repeats the fit, which is not worth doing for a bootstrap that is over sooner.</summary>
    private static readonly TimeSpan Slow = TimeSpan.FromMilliseconds(600);

    /// <summary>The time over which the pace is judged.</summary>
    private static readonly TimeSpan Glance = TimeSpan.FromMilliseconds(100);

    private long firstReport;
    private bool isSent;

    /// <summary>The same request, which sends a draft if one is wanted and the analysis has a bootstrap.</summary>
    public static PageRequest Watching(PostedAnalysis work, PageRequest request)
    {
        if (request.ShowDraft is not { } show || !work.Analysis.Settings.Contains(FitSettings.Bootstrap))
        {
            return request;
        }

        var draft = new Draft(work, request, show);
        if (request.DraftsAtOnce)
        {
            draft.Send();
        }

        return request with
        {
            Progress = draft,
        };
    }

    public void Report(double value)
    {
        request.Progress?.Report(value);
        Interlocked.CompareExchange(ref firstReport, Stopwatch.GetTimestamp(), 0);
        var elapsed = Stopwatch.GetElapsedTime(firstReport);
        var hasFarToGo = elapsed > Glance && elapsed * (1 - value) > Slow * value;
        if (hasFarToGo)
        {
            Send();
        }
    }

    private static Figure WithoutIntervals(Figure figure) =>
        figure with
        {
            Caption = ReplyText.Draft,
            Panels =
            [
                .. figure.Panels.Select(panel =>
                    panel with
                    {
                        Layers = [.. panel.Layers.Where(layer => layer is not (Band or Whiskers))],
                    }
                ),
            ],
        };

    private void Send()
    {
        if (!Interlocked.Exchange(ref isSent, true) && Curves() is [_, ..] curves)
        {
            var notice = Markup.Of($"<p class=\"small draft\">{ReplyText.Draft.In(request.Language)}</p>");
            show(Markup.Of($"{notice}{curves}").ToString());
        }
    }

    private List<Markup> Curves()
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(request.Cancellation);
        var values = new Dictionary<string, string>(work.Step.Values) { [FitSettings.Bootstrap.Name] = "0" };
        values.Remove(FitSettings.Intervals.Name);
        var plain = work with { Step = work.Step with { Values = values } };
        try
        {
            return
            [
                .. plain
                    .Run(request with { Progress = new GiveUp(stop), Cancellation = stop.Token })
                    .Result.Outcomes.Where(outcome => !outcome.IsRunnerUp && !outcome.Findings.Failed)
                    .SelectMany(outcome => outcome.Figures().Take(1))
                    .Take(MostFigures)
                    .Select(figure =>
                        Markup.Of($"<figure>{FigureSvg.Inline(WithoutIntervals(figure), request.Language)}</figure>")
                    ),
            ];
        }
        catch (Exception error) when (error is Tables.InputException or OperationCanceledException)
        {
            // The run itself will say what is wrong, or is about to stop.
            return [];
        }
    }

    /// <summary>A fit that reports progress even with no bootstrap is too long to do twice.</summary>
    private sealed class GiveUp(CancellationTokenSource stop) : IProgress<double>
    {
        public void Report(double value) => stop.Cancel();
    }
}
