using Ogive.Analyses.Declarations;
using Ogive.Analyses.Results;
using Ogive.Reports.Documents;
using Ogive.Reports.Plots;
using Ogive.Wording;

namespace Ogive.Reports.Html;

/// <summary>Writes blocks as HTML. One instance numbers the figures of one page.</summary>
/// <param name="language">The language.</param>
/// <param name="controls">The settings that the reader can change. A report has none, so it shows no buttons or
/// codes.</param>
internal sealed class BlockHtml(Language language, IReadOnlyList<Setting> controls)
{
    private int figures;

    public Markup Write(IEnumerable<Block> blocks) =>
        Markup.Join(blocks.Select(block => Markup.Of($"{Write(block)}\n")));

    private static Markup? Attribute(string name, string? value) =>
        string.IsNullOrEmpty(value) ? null : Markup.Of($" {name}=\"{value}\"");

    private static Markup Write(Paragraph paragraph)
    {
        var style = paragraph.Voice switch
        {
            Voice.Answer => "summary",
            Voice.Weak => "caution weak",
            Voice.Failed => "caution failed",
            Voice.Aside => "small",
            Voice.Account => "small account",
            Voice.Absent => "absent",
            Voice.Reference => "reference",
            _ => null,
        };
        var lead = paragraph.Lead is null ? null : Markup.Of($"<b>{paragraph.Lead}</b> ");
        return paragraph.Voice == Voice.Command
            ? Markup.Of($"<p><code>{paragraph.Words}</code></p>")
            : Markup.Of($"<p{Attribute("class", style)}>{lead}{paragraph.Words}</p>");
    }

    private static Markup Write(Tabulation block)
    {
        var (table, caption, kind) = block;
        string Align(int column) => table.IsNumeric[column] ? "number" : "text";
        Markup Cell(string words, int column) =>
            !block.HasHeader && (kind == TableKind.Record ? column == 0 : column % 2 == 0) && words.Length > 0
                ? Markup.Of($"<th scope=\"row\">{words}</th>")
                : Markup.Of($"<td class=\"{Align(column)}\">{words}</td>");
        var headings = table.Header.Select(
            (words, c) => Markup.Of($"<th scope=\"col\" class=\"{Align(c)}\">{words}</th>")
        );
        var rows = table.Rows.Select(
            (row, r) =>
                Markup.Of($"<tr{Attribute("data-name", block.Names.ElementAtOrDefault(r))}>{row.Select(Cell)}</tr>\n")
        );
        Markup[] parts =
        [
            caption is null ? Markup.Empty : Markup.Of($"<caption>{caption}</caption>"),
            block.HasHeader ? Markup.Of($"<thead><tr>{headings}</tr></thead>\n") : Markup.Empty,
            Markup.Of($"<tbody>{rows}</tbody>"),
        ];
        var whole = Markup.Of($"<div class=\"scroll\" tabindex=\"0\"><table>{parts}</table></div>");
        return kind == TableKind.Data
            ? whole
            : Markup.Of($"<div class=\"{kind.ToString().ToLowerInvariant()}\">{whole}</div>");
    }

    private Markup Write(Block block) =>
        block switch
        {
            Heading(var level, var words) heading => Markup.Of(
                $"<h{level + 1}{Attribute("class", heading.StartsPage ? "new-page" : null)}>{words}</h{level + 1}>"
            ),
            Paragraph paragraph => Write(paragraph),
            Bullets(var items) => Markup.Of($"<ul>{items.Select(item => Markup.Of($"<li>{item}</li>"))}</ul>"),
            Notices(var items) => Markup.Of($"<ul class=\"warnings\">{items.Select(Write)}</ul>"),
            Tabulation table => Write(table),
            Picture picture => Write(picture),
            Part part => Write(part, Attribute("class", part.Style), Write(part.Blocks)),
            _ => throw new ArgumentException($"No way to write a {block.GetType().Name}.", nameof(block)),
        };

    private static Markup Write(Part part, Markup? style, Markup body) =>
        part switch
        {
            Fold fold => Markup.Of(
                $"<details{style}{(fold.IsOpen ? " open" : "")}><summary>{fold.Title}</summary>{body}</details>"
            ),
            Chapter chapter => Markup.Of($"<section{style}{Attribute("id", chapter.Id)}>{body}</section>"),
            _ => Markup.Of($"<div{style}>{body}</div>"),
        };

    private Markup Write(Notice notice)
    {
        var (words, warning) = notice;
        var severity = ResultText.Status(warning?.Status ?? FitStatus.Ok).In(Language.English);
        var remedies =
            warning is null || controls.Count == 0
                ? null
                : Markup.Of($" <code>{warning.Code}</code>{warning.Remedies.Select(Button)}");
        return Markup.Of($"<li class=\"{severity}\"{Attribute("data-code", warning?.Code)}>{words}{remedies}</li>");
    }

    private Markup Write(Picture picture)
    {
        var number = ReportText.FigureNumber(++figures).In(language);
        var caption = Markup.Of($"<figcaption><b>{number}</b> {picture.Caption}</figcaption>");
        return Markup.Of(
            $"<figure "
                + $"data-name=\"{picture.Figure.Name}\">{FigureSvg.Inline(picture.Figure, language)}{caption}</figure>"
        );
    }

    /// <summary>One with a value applies it, and one without leads to its setting.</summary>
    private Markup Button(Remedy remedy)
    {
        if (controls.FirstOrDefault(each => each.Name == remedy.Setting) is not { Help.Label: var label } setting)
        {
            return Markup.Empty;
        }

        var words = remedy.Value switch
        {
            null => Text.Neutral($"{label}…"),
            Remedy.On => label,
            var value => Text.Labelled(label, setting.LabelOf(value)),
        };
        var data = Markup.Of($"data-setting=\"{remedy.Setting}\" data-value=\"{remedy.Value}\"");
        return Markup.Of($" <button type=\"button\" {data}>{Display.Capitalise(words.In(language))}</button>");
    }
}
