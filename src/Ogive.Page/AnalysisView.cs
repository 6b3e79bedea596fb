using Ogive.Analyses;
using Ogive.Analyses.Declarations;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Reports;
using Ogive.Reports.Html;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Page;

/// <summary>
/// What the page shows for some work: the table as it was understood, and the result or what stands in its way.
/// </summary>
internal static class AnalysisView
{
    private const string Planner = "plan";

    public static PageReply Analyse(PostedAnalysis work, PageRequest request)
    {
        var language = request.Language;
        try
        {
            var (_, command, result) = work.Run(Draft.Watching(work, request));
            var html = new ResultHtml(language) { Controls = work.Analysis.Settings };
            var record = Markup.Of($"<summary>{ReportText.Record.In(language)}</summary>{html.Record(result)}");
            var shown = Markup.Of($"{html.Outcomes(result)}<details>{record}</details>").ToString();
            return new ResultReply(
                shown,
                Spoken(result).In(language),
                command,
                Preview.Of(work, result, null, language)
            );
        }
        catch (InputException error)
        {
            return new BadInputReply(
                error.Text.In(language),
                error.Line,
                Preview.Of(work, null, error, language),
                error.Column
            );
        }
    }

    /// <summary>Whether <c>plan</c> can go on from this analysis's hauls.</summary>
    public static bool CanPlan(Analysis analysis) =>
        Catalog
            .Find(Planner)
            ?.Settings.Any(setting => setting.Name == "design" && setting.Choices.Contains(analysis.Name)) == true;

    /// <summary>The precision so far and the hauls still needed, from the same data read in the same way.</summary>
    public static PlanReply Plan(PostedAnalysis work, PageRequest request)
    {
        var language = request.Language;
        var planner =
            CanPlan(work.Analysis) && Catalog.Find(Planner) is { } found
                ? found
                : throw new InputException(ReplyText.BadRequest);
        var values = work
            .Step.Values.Where(pair =>
                planner.Settings.Any(setting =>
                    setting.Name == pair.Key
                    && (setting.Kind != SettingKind.Choice || setting.Choices.Contains(pair.Value))
                )
            )
            .Append(new("design", work.Analysis.Name))
            .ToDictionary();
        if (!string.IsNullOrWhiteSpace(work.Precision))
        {
            values["precision"] = work.Precision;
        }

        var result = (work with { Step = new(planner, work.Step.Files, values) }).Run(request).Result;
        var html = new ResultHtml(language);
        var plans = result.Outcomes.Select(outcome =>
        {
            var heading = result.Outcomes.Count > 1 ? Markup.Of($"<h3>{outcome.Label}</h3>") : null;
            var how = Markup.Of($"<summary>{ReplyText.HowPlanned.In(language)}</summary>");
            var details = Markup.Of($"<details>{how}{html.Warnings(outcome)}{html.Method(outcome)}</details>");
            return Markup.Of($"{heading}{html.Summary(outcome)}\n{details}");
        });
        return new(Markup.Join(plans).ToString());
    }

    /// <summary>The answer in words, for a screen reader to announce.</summary>
    private static Text Spoken(Result result) =>
        Text.Join(
            result
                .Outcomes.Where(outcome => !outcome.IsRunnerUp)
                .Take(3)
                .Select(outcome =>
                    Text.Join(
                        ReportText.Caution(outcome.Findings.Status),
                        outcome.Findings.Failed ? null : outcome.Summary ?? result.Title
                    )
                )
        );
}
