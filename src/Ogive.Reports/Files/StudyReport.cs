using System.Text.Json;
using Ogive.Analyses.Results;
using Ogive.Analyses.Studies;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Reports.Files;

/// <summary>
/// A study's results as console text, as JSON, and as a folder with one of its own for each analysis.
/// </summary>
internal static class StudyReport
{
    public const string JsonName = "study.json";

    public static string Console(StudyResult run, ConsoleReport console, Language language)
    {
        var missing = run.Study.Gaps().Sum(gap => Math.Max(1, gap.Keys.Count));
        Text?[] notes =
        [
            .. run.Study.Doubts().Select(doubt => Text.Neutral($"! {doubt.Text}")),
            run.Parts.Count == 0 ? StudyReportText.NoAnalyses : null,
            missing > 0 ? StudyReportText.MissingRecords(missing) : null,
        ];
        return string.Join(
            '\n',
            [
                Line(run.Study.Title),
                .. run.Parts.Select(
                    (part, i) => console.Render(part.Result with { Title = Text.Neutral($"{i + 1}. {part.Title}") })
                ),
                .. notes.OfType<Text>().Select(Line),
            ]
        );

        string Line(Text text) => ConsoleReport.Harmless(text.In(language)) + "\n";
    }

    /// <summary>
    /// Each item of <c>analyses</c> holds, as its <c>result</c>, just what the single command prints.
    /// </summary>
    public static void WriteJson(StudyResult run, Language language, Stream stream)
    {
        using (var json = new Utf8JsonWriter(stream, JsonReport.Options))
        {
            json.WriteStartObject();
            json.WriteNumber("schema", Result.Schema);
            json.WriteString("version", Result.Version);
            json.WriteString("analysis", "run");
            WriteStudy(run.Study, language, json);
            json.WriteStartArray("analyses");
            foreach (var part in run.Parts)
            {
                json.WriteStartObject();
                json.WriteString("title", part.Title.In(language));
                json.WriteString("command", part.Command);
                json.WritePropertyName("result");
                JsonReport.Write(part.Result, language, json);
                json.WriteEndObject();
            }

            json.WriteEndArray();
            json.WriteEndObject();
        }

        stream.Write("\n"u8);
    }

    public static IEnumerable<OutputFile> Files(StudyResult run, Language language) =>
        [
            new(JsonName, stream => WriteJson(run, language, stream)),
            .. run.Parts.SelectMany(
                (part, i) =>
                    Exports.Files(part.Result, language).Select(file => file.In(FolderOf(i, part.Result.Analysis)))
            ),
        ];

    public static string FolderOf(int index, string analysis) => $"{index + 1}-{Exports.Slug(analysis)}";

    private static void WriteStudy(Study study, Language language, Utf8JsonWriter json)
    {
        json.WriteStartObject("study");
        json.WriteString("file", study.File.Name);
        json.WriteString("sha256", study.File.Sha256());
        json.WriteString("title", study.Title.In(language));
        json.WriteStartArray("missing");
        foreach (
            var name in study
                .Gaps()
                .SelectMany(gap =>
                    gap.Keys.Select(key => $"{gap.Section.Term.Name}.{key.Name}").DefaultIfEmpty(gap.Section.Term.Name)
                )
                .Distinct()
        )
        {
            json.WriteStringValue(name);
        }

        json.WriteEndArray();
        json.WriteStartArray("doubts");
        study.Doubts().ForEach(doubt => json.WriteStringValue(doubt.Text.In(language)));
        json.WriteEndArray();
        json.WriteEndObject();
    }
}
