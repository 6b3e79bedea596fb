using Ogive.Analyses;
using Ogive.Analyses.Declarations;
using Ogive.Analyses.Studies;
using Ogive.Reports;
using Ogive.Reports.Deck;
using Ogive.Reports.Files;
using Ogive.Reports.Html;
using Ogive.Reports.Word;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Page;

/// <summary>A whole study as the page posts it, with any settings of the document that it asks for.</summary>
internal sealed record PostedStudy(StudyDraft Draft, Dictionary<string, string> Values)
{
    public static PostedStudy Of(Upload upload) =>
        upload.Read(PageJson.Default.PostedStudy) is { HasNulls: false } posted
            ? posted
            : throw new InputException(ReplyText.BadRequest);

    /// <summary>The reader of JSON does not look for nulls inside lists.</summary>
    private bool HasNulls =>
        Values.Values.Any(value => value is null)
        || Draft.Records.Exists(record => record?.Values.Values.All(value => value is not null) != true)
        || Draft.Analyses.Exists(each =>
            each?.Values.Values.All(value => value is not null) != true || each.Data.Any(name => name is null)
        );
}

/// <summary>Opening a whole study, checking its records, and the documents that are made from it.</summary>
internal static class StudyRoutes
{
    /// <summary>
    /// The files come even when the study file has a fault, as the page may have saved unfinished work beside it.
    /// </summary>
    public static StudyReply Open(IReadOnlyList<PageFile> uploaded, Language language)
    {
        var (files, toml) = StartingPoints.StudyFiles(uploaded);
        try
        {
            var draft = StudyDraft.Read(toml.AsInput());
            return new(files, toml.Name, draft with { Analyses = draft.Analyses.ConvertAll(WithPlainNames) }, null);
        }
        catch (InputException error)
        {
            return new(files, toml.Name, null, error.Text.In(language));
        }
    }

    /// <summary>Each record is read alone if the whole cannot be, so that every fault is shown at its place.</summary>
    public static StudyCheckReply Check(StudyDraft draft, Language language)
    {
        StudyNote Fault(InputException error, int? record) =>
            new(Display.Capitalise(WithoutLine(error).In(language)), record, Key: null, IsFault: true);
        try
        {
            return new(DoubtsIn(draft, language));
        }
        catch (InputException whole)
        {
            List<StudyNote> notes = [];
            foreach (var (place, record) in draft.Records.Index())
            {
                try
                {
                    notes.AddRange(DoubtsIn(new([record], []), language).Select(note => note with { Record = place }));
                }
                catch (InputException error)
                {
                    notes.Add(Fault(error, place));
                }
            }

            return new(notes.Exists(note => note.IsFault) ? notes : [Fault(whole, null), .. notes]);
        }
    }

    public static FileReply Make(string kind, PostedStudy posted, PageRequest request)
    {
        var (draft, language) = (posted.Draft, request.Language);
        return Downloads.ReplyOf(
            kind switch
            {
                "study" => OutputFile.FromText(Study.UsualName, () => StudyWriter.Write(draft)),
                "report" => OutputFile.FromText("report.html", () => StudyHtml.Render(Run(draft, request), language)),
                "word" => new("report.docx", stream =>
                    WordReport.Write(Run(draft, request), language, stream, request.Cancellation)
                ),
                "results" => Downloads.Zip("results.zip", StudyReport.Files(Run(draft, request), language)),
                "sheets" => OutputFile.FromText("sheets.html", () => Sheets(Read(draft), posted.Values, language)),
                _ => throw new InputException(ReplyText.NotFound),
            }
        );
    }

    private static string Sheets(Study study, Dictionary<string, string> values, Language language) =>
        new DeckSheets(study, DeckPlan.Of(study, values), language).Render();

    private static List<StudyNote> DoubtsIn(StudyDraft draft, Language language) =>
        draft
            .ToStudy()
            .Doubts()
            .ConvertAll(doubt => new StudyNote(
                doubt.Text.In(language),
                draft
                    .Records.Index()
                    .Where(each => each.Item.Section == doubt.Section.Term.Name)
                    .ElementAt(doubt.Index)
                    .Index,
                doubt.Key.Name,
                IsFault: false
            ));

    private static Study Read(StudyDraft draft)
    {
        try
        {
            return draft.ToStudy();
        }
        catch (InputException error)
        {
            throw new InputException(WithoutLine(error));
        }
    }

    /// <summary>A fault names its analysis, as the page shows no lines.</summary>
    private static StudyResult Run(StudyDraft draft, PageRequest request)
    {
        var study = Read(draft);
        try
        {
            var files = request.Upload?.Files ?? [];
            return study.Run(name => PageFile.Open(files, name), request.Progress, request.Cancellation);
        }
        catch (InputException error) when (error.Text.English.GetArguments() is [_, int line, Text problem])
        {
            var each = study.Analyses.FirstOrDefault(analysis => analysis.Line == line);
            throw new InputException(Text.Labelled(each?.Title ?? each?.Analysis.About.Title ?? study.Title, problem));
        }
    }

    private static Text WithoutLine(InputException error) =>
        error.Text.English.GetArguments() is [Study.UsualName, int, Text problem] ? problem : error.Text;

    /// <summary>The page has no folders.</summary>
    private static DraftAnalysis WithPlainNames(DraftAnalysis each)
    {
        bool IsFile(string key) =>
            Catalog.Find(each.Command)?.Settings.Any(s => s.Name == key && s.Kind == SettingKind.File) == true;
        return each with
        {
            Data = Array.ConvertAll(each.Data, PageFile.PlainName),
            Values = each.Values.ToDictionary(
                pair => pair.Key,
                pair => IsFile(pair.Key) ? pair.Value with { Text = PageFile.PlainName(pair.Value.Text) } : pair.Value
            ),
        };
    }
}
