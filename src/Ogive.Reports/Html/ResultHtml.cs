using Ogive.Analyses.Declarations;
using Ogive.Analyses.Results;
using Ogive.Reports.Plots;
using Ogive.Wording;

namespace Ogive.Reports.Html;

/// <summary>
/// The parts of a result as HTML, for any page to arrange. One instance numbers the figures of one page.
/// </summary>
internal sealed class ResultHtml(Language language)
{
    private const int MostRows = 500;

    private readonly Display display = new(language);
    private int figures;

    /// <summary>The settings that a page can change. Remedies among them become buttons; a report has none.</summary>
    public IReadOnlyList<Setting> Controls { get; init; } = [];

    public static Markup Table(DisplayTable table)
    {
        var header = table.Header.Select(
            (cell, c) => Markup.Of($"<th scope=\"col\" class=\"{Align(table, c)}\">{cell}</th>")
        );
        var rows = table.Rows.Select(row =>
        {
            var cells = row.Select((cell, c) => Markup.Of($"<td class=\"{Align(table, c)}\">{cell}</td>"));
            return Markup.Of($"<tr>{cells}</tr>\n");
        });
        return Markup.Of(
            $"""
            <div class="scroll" tabindex="0"><table><thead><tr>{header}</tr></thead>
            <tbody>{rows}</tbody></table></div>
            """
        );
    }

    /// <summary>Every outcome in full, with runners-up folded away.</summary>
    public Markup Outcomes(Result result) =>
        Markup.Join(result.Shown.Select(outcome => outcome.IsRunnerUp ? Folded(outcome) : InFull(outcome)));

    /// <summary>The summary, warnings, estimates and main tables.</summary>
    public Markup Answer(Outcome outcome)
    {
        var findings = outcome.Findings;
        var tables = outcome.Tables.Where(table => table.Prominence == Prominence.Main && table.RowCount > 0);
        var estimates =
            findings.Estimates.Count > 0
                ? Markup.Of($"<div class=\"estimates\">{Table(display.Estimates(outcome))}</div>")
                : null;
        return Markup.Of(
            $"""
            {Summary(outcome)}{Warnings(outcome)}
            {estimates}
            <p class="small">{display.Statistics(outcome)}</p>
            <p class="small account">{display.Account(outcome)}</p>
            {tables.Select(table => Markup.Of($"<h3>{Title(table)}</h3>{Table(table, outcome)}"))}
            """
        );
    }

    /// <summary>The answer in words, after a caution if it is not sound.</summary>
    public Markup Summary(Outcome outcome)
    {
        var status = outcome.Findings.Status;
        var caution = ReportText.Caution(status) is { } words
            ? Markup.Of($"<p class=\"caution {Severity(status)}\">{display.Say(words)}</p>")
            : null;
        var answer = outcome is { Summary: { } summary, Findings.Failed: false }
            ? Markup.Of($"<p class=\"summary\">{display.Say(summary)}</p>")
            : null;
        return Markup.Of($"{caution}{answer}");
    }

    public Markup Warnings(Outcome outcome)
    {
        var items = outcome.Findings.Warnings.Select(warning =>
        {
            var diagnosis = Markup.Of($"{display.Say(warning.Text)} <code>{warning.Code}</code>");
            var buttons = warning.Remedies.Select(Button);
            return Markup.Of($"<li class=\"{Severity(warning.Status)}\">{diagnosis}{buttons}</li>");
        });
        return outcome.Findings.Warnings.Count == 0 ? Markup.Empty : Markup.Of($"<ul class=\"warnings\">{items}</ul>");
    }

    public Markup Figures(Outcome outcome) => Markup.Join(outcome.Figures().Select(Numbered));

    public Markup Method(Outcome outcome) =>
        outcome.Method is { } method
            ? Markup.Of($"<h3>{display.Say(ReportText.Method)}</h3><p>{display.Say(method)}</p>")
            : Markup.Empty;

    /// <summary>The longer tables, folded away unless <paramref name="open"/>.</summary>
    public Markup Details(Outcome outcome, bool open = false)
    {
        var tables = outcome.Tables.Where(table => table.Prominence == Prominence.Detail && table.RowCount > 0);
        var state = open ? " open" : "";
        var folded = tables.Select(table =>
            Markup.Of($"<details{state}><summary>{Title(table)}</summary>{Table(table, outcome)}</details>\n")
        );
        return Markup.Of($"{folded}{Account(outcome, state)}");
    }

    /// <summary>What anyone needs to repeat the run.</summary>
    public Markup Record(Result result)
    {
        var inputs = result.Inputs.Select(input =>
        {
            var digest = Markup.Of($"SHA-256 <code>{input.Sha256}</code>");
            return Markup.Of($"<p class=\"small\"><b>{Source(input)}</b><br>{display.Roles(input)}<br>{digest}</p>");
        });
        var title = Markup.Of($"<b>{display.Say(ReportText.Settings)}</b> (<code>ogive {result.Analysis}</code>)");
        return Markup.Of($"{inputs}\n<p class=\"small\">{title}<br>{display.Settings(result)}</p>");
    }

    public string Source(InputRecord input) =>
        input.Rows > 0 ? display.Say(ReportText.Rows(input.File.Name, input.Rows)) : input.File.Name;

    private static string Align(DisplayTable table, int column) => table.IsNumeric[column] ? "number" : "text";

    private static string Severity(FitStatus status) => ResultText.Status(status).In(Language.English);

    private Markup Folded(Outcome outcome)
    {
        var heading = $"{display.Heading(outcome)} ({display.Say(ResultText.Status(outcome.Findings.Status))})";
        return Markup.Of($"<details class=\"runner-up\"><summary>{heading}</summary>{Answer(outcome)}</details>\n");
    }

    private Markup InFull(Outcome outcome)
    {
        Markup[] parts = [Answer(outcome), Figures(outcome), Method(outcome), Details(outcome)];
        return Markup.Of($"<section class=\"outcome\"><h2>{display.Heading(outcome)}</h2>{parts}</section>\n");
    }

    /// <summary>The ledger, the register of hauls and the use of each column.</summary>
    private Markup Account(Outcome outcome, string state)
    {
        if (outcome.Account?.Value is not { } account)
        {
            return Markup.Empty;
        }

        var tables = account
            .Tables.Prepend(account.Ledger())
            .Select(table => Markup.Of($"<h4>{Title(table)}</h4>{Table(table, outcome)}"));
        var title = display.Say(ReportText.Account);
        return Markup.Of($"<details class=\"account\"{state}><summary>{title}</summary>{tables}</details>\n");
    }

    private Markup Numbered(Figure figure)
    {
        var drawing = FigureSvg.Inline(figure, language);
        var number = display.Say(ReportText.FigureNumber(++figures));
        var caption = Markup.Of($"<figcaption><b>{number}</b> {display.Say(figure.Caption)}</figcaption>");
        return Markup.Of($"<figure data-name=\"{figure.Name}\">{drawing}{caption}</figure>\n");
    }

    /// <summary>One with a value applies it, and one without leads to its setting.</summary>
    private Markup Button(Remedy remedy)
    {
        if (Controls.FirstOrDefault(setting => setting.Name == remedy.Setting) is not { Help.Label: var label })
        {
            return Markup.Empty;
        }

        var words = remedy.Value switch
        {
            null => Text.Neutral($"{label}…"),
            Remedy.On => label,
            var value => Text.Labelled(label, value),
        };
        var data = Markup.Of($"data-setting=\"{remedy.Setting}\" data-value=\"{remedy.Value}\"");
        return Markup.Of($" <button type=\"button\" {data}>{Display.Capitalise(display.Say(words))}</button>");
    }

    private string Title(ResultTable table) => Display.Capitalise(display.Say(table.Term.Label));

    private Markup Table(ResultTable table, Outcome outcome)
    {
        var shown = display.Table(table, outcome.Unit, MostRows);
        var more =
            shown.RowsLeftOut > 0
                ? Markup.Of($"<p class=\"small\">{display.Say(ReportText.MoreRows(shown.RowsLeftOut))}</p>")
                : null;
        return Markup.Of($"{Table(shown)}{more}");
    }
}
