using Ogive.Analyses.Declarations;
using Ogive.Analyses.Results;
using Ogive.Reports.Documents;
using Ogive.Wording;

namespace Ogive.Reports.Html;

/// <summary>
/// The parts of a result as HTML, for the page to arrange. One instance numbers the figures of one page.
/// </summary>
internal sealed class ResultHtml(Language language)
{
    /// <summary>The settings that the page can change. Remedies among them become buttons.</summary>
    public IReadOnlyList<Setting> Controls { get; init; } = [];

    private BlockHtml Html => field ??= new(language, Controls);

    /// <summary>Every outcome in full, with runners-up folded away.</summary>
    public Markup Outcomes(Result result)
    {
        var parts = new OutcomeBlocks(language, result);
        return Html.Write(result.Shown.Select(outcome => parts.Whole(outcome)));
    }

    /// <inheritdoc cref="OutcomeBlocks.Summary"/>
    public Markup Summary(Outcome outcome) => Html.Write(new OutcomeBlocks(language).Summary(outcome));

    public Markup Warnings(Outcome outcome) => Html.Write(new OutcomeBlocks(language).Warnings(outcome));

    public Markup Method(Outcome outcome) => Html.Write(new OutcomeBlocks(language).Method(outcome));

    /// <inheritdoc cref="SourceBlocks.Record"/>
    public Markup Record(Result result) => Html.Write(new SourceBlocks(result, language).Record());
}
