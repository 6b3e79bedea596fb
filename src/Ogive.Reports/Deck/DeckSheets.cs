using Ogive.Analyses.Results;
using Ogive.Analyses.Studies;
using Ogive.Reports.Html;
using Ogive.Wording;

namespace Ogive.Reports.Deck;

/// <summary>
/// The paper for a trip, as one HTML file to print: the trial's records, a checklist, a form for meshes, and for each
/// haul a sheet and a length tally. What the study holds is filled in.
/// </summary>
internal sealed class DeckSheets(Study study, DeckPlan plan, Language language)
{
    private const int ClassesToAPage = 36;
    private const int CompartmentsToAPage = 3;
    private const int MeshesToARow = 10;
    private const int MeshRows = 10;
    private const int CatchRows = 8;

    public string Render()
    {
        var sheets = Markup.Of($"{Trial()}{Checklist()}{Meshes()}{plan.Hauls.Select(OfHaul)}");
        return HtmlReport.Page(Say(Text.Labelled(DeckText.Title, study.Title)), language, sheets, "deck.css");
    }

    private static IEnumerable<Markup> Times(int count, string markup) =>
        Enumerable.Repeat(Markup.Trusted(markup), count);

    private string Say(Text? text) => text?.In(language) ?? "";

    private string Label(Text text) => Display.Capitalise(Say(text));

    private List<Entry> EntriesOrBlank(Section section) =>
        study.EntriesOf(section) is { Count: > 0 } entries ? entries : [new(section, new Dictionary<string, Text>())];

    private Markup Sheet(string kind, Text heading, Markup body)
    {
        var title = Say(study.ValueOf(Section.Head, StudyTerms.Title));
        var header = Markup.Of($"<header><h1>{Label(heading)}</h1><p>{title}</p></header>");
        return Markup.Of($"<section class=\"sheet {kind}\">{header}\n{body}</section>\n");
    }

    private Markup Trial()
    {
        Section[] sections = [Section.Vessel, Section.Ground, Section.Gear, Section.Netting, Section.Sampling];
        var records =
            from section in sections
            from entry in EntriesOrBlank(section)
            select Markup.Of(
                $"<div class=\"keep\"><h2>{Label(section.Term.Label)}</h2>{Boxes(entry, entry.FormKeys)}</div>"
            );
        return Sheet("trial", DeckText.Trial, Markup.Join(records));
    }

    private Markup Checklist()
    {
        Markup Stage(Text heading, Text[] checks) =>
            Markup.Of($"<h2>{Say(heading)}</h2><ul>{checks.Select(check => Markup.Of($"<li>{Say(check)}</li>"))}</ul>");
        Markup[] stages = [Stage(DeckText.Ashore, DeckText.BeforeSailing), Stage(DeckText.AtSea, DeckText.AtEachHaul)];
        return Sheet(
            "checklist",
            DeckText.Checklist,
            Markup.Of($"{stages}<p class=\"small\">{Say(DeckText.Source)}</p>")
        );
    }

    private Markup Meshes()
    {
        var forms = EntriesOrBlank(Section.Mesh)
            .Select(entry =>
            {
                var rows = entry
                    .Openings.Select(opening => Numbers.Readable(opening, language))
                    .Concat(Enumerable.Repeat("", MeshesToARow * MeshRows))
                    .Chunk(MeshesToARow)
                    .Take(Math.Max(MeshRows, (entry.Openings.Length / MeshesToARow) + 1))
                    .Select(row => Markup.Of($"<tr>{row.Select(cell => Markup.Of($"<td>{cell}</td>"))}</tr>"));
                var openings = Markup.Of($"<h2>{Label(StudyTerms.Measurements.Label)}</h2><table>{rows}</table>");
                return Markup.Of($"<div class=\"keep\">{Boxes(entry, Section.Mesh.BodyKeys)}{openings}</div>");
            });
        return Sheet("meshes", Section.Mesh.Term.Label, Markup.Join(forms));
    }

    private Markup OfHaul(Entry haul)
    {
        var lengths = plan.Lengths.Select(length => Numbers.Readable(length, language)).ToList();
        lengths = lengths.Count > 0 ? lengths : [.. Enumerable.Repeat("", ClassesToAPage)];
        var evenly = (int)Math.Ceiling(lengths.Count / Math.Ceiling((double)lengths.Count / ClassesToAPage));
        var pages = (
            from compartments in plan.Compartments.Chunk(CompartmentsToAPage)
            from classes in lengths.Chunk(evenly)
            select Tally(haul, compartments, classes)
        ).ToList();
        var tallies = pages.Select(
            (page, i) =>
                Sheet(
                    "tally",
                    pages.Count > 1
                        ? Text.Neutral($"{DeckText.Tally}, {DeckText.Part(i + 1, pages.Count)}")
                        : DeckText.Tally,
                    page
                )
        );
        return Markup.Of(
            $"{Sheet("haul", DeckText.HaulSheet, Markup.Of($"{Boxes(haul, haul.FormKeys)}{Catch()}"))}{tallies}"
        );
    }

    private Markup Catch()
    {
        Text[] headings =
        [
            DeckText.Compartment,
            DeckText.Species,
            DeckText.Whole,
            DeckText.Sample,
            DeckText.Measure,
            DeckText.Fraction,
        ];
        var rows = plan
            .Compartments.Select(Label)
            .Concat(Enumerable.Repeat("", Math.Max(0, CatchRows - plan.Compartments.Count)))
            .Select(name => Markup.Of($"<tr><td>{name}</td>{Times(headings.Length - 1, "<td></td>")}</tr>"));
        var header = headings.Select(heading => Markup.Of($"<th scope=\"col\">{Say(heading)}</th>"));
        return Markup.Of($"<h2>{Say(DeckText.Catch)}</h2><table><tr>{header}</tr>{rows}</table>");
    }

    private Markup Tally(Entry haul, Text[] compartments, string[] classes)
    {
        var sampling = EntriesOrBlank(Section.Sampling)[0];
        Markup[] boxes =
        [
            Box(haul, StudyTerms.Id),
            Box(haul, StudyTerms.Date),
            Box(DeckText.Recorder, ""),
            Box(DeckText.Species, Say(sampling[StudyTerms.Species])),
            Box(sampling, StudyTerms.Measurement),
            Box(sampling, StudyTerms.ClassWidth),
        ];
        Markup Row(string heading, string cells) =>
            Markup.Of($"<tr><th scope=\"row\">{heading}</th>{Times(compartments.Length, cells)}</tr>\n");
        var names = compartments
            .Select(name => Say(name).Length > 0 ? Label(name) : Say(Text.Labelled(DeckText.Compartment, "")))
            .Select(name =>
                Markup.Of($"<th scope=\"col\">{name}</th><th scope=\"col\" class=\"count\">{Say(DeckText.Count)}</th>")
            );
        var length = Say(ResultText.WithUnit(DeckText.Length, plan.Unit));
        Markup[] rows =
        [
            Markup.Of($"<tr><th scope=\"col\" class=\"length\">{length}</th>{names}</tr>\n"),
            .. classes.Select(each => Row(each, "<td></td><td></td>")),
            Row(Say(DeckText.Total), "<td></td><td></td>"),
            Row(Say(DeckText.Fraction), "<td colspan=\"2\"></td>"),
        ];
        return Markup.Of($"<div class=\"boxes\">{boxes}</div><table>{rows}</table>");
    }

    private Markup Boxes(Entry entry, IEnumerable<RecordKey> keys) =>
        Markup.Of($"<div class=\"boxes\">{keys.Select(key => Box(entry, key))}</div>");

    /// <summary>An empty box names the usual unit. A filled one has its own.</summary>
    private Markup Box(Entry entry, RecordKey key) =>
        entry[key] is { } value
            ? Box(key.Label, Say(value), key.Kind)
            : Box(
                ResultText.WithUnit(key.Label, key.Units is [var usual, ..] ? usual : null),
                key.Kind == KeyKind.Truth ? Say(DeckText.YesNo) : "",
                key.Kind
            );

    private Markup Box(Text label, string value, KeyKind kind = KeyKind.Words) =>
        Markup.Of($"<p class=\"{(kind == KeyKind.Prose ? "wide" : "box")}\"><small>{Label(label)}</small> {value}</p>");
}
