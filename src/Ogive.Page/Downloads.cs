using System.IO.Compression;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Analyses.Studies;
using Ogive.Reports.Files;
using Ogive.Reports.Html;
using Ogive.Reports.Word;
using Ogive.Tables;

namespace Ogive.Page;

/// <summary>The files that the page offers. Each is just what the command would write.</summary>
internal static class Downloads
{
    public static FileReply Make(string kind, PostedAnalysis work, PageRequest request)
    {
        var language = request.Language;
        var stem = Exports.Slug(
            work.Step.Files is [var first, ..] ? Path.GetFileNameWithoutExtension(first) : work.Analysis.Name
        );
        Result Result() => work.Run(request).Result;
        var file = kind switch
        {
            "report" => OutputFile.FromText($"{stem}-report.html", () => HtmlReport.Render(Result(), language)),
            "word" => new($"{stem}-report.docx", stream =>
                WordReport.Write(Result(), language, stream, request.Cancellation)
            ),
            "tables" => new($"{stem}-tables.xlsx", stream =>
                TableWriter.WriteWorkbook(Exports.Sheets(Result(), language), stream)
            ),
            "figures" => Zip($"{stem}-results.zip", Exports.Files(Result(), language)),
            "data" => Result().Outcomes.SelectMany(outcome => outcome.Attachments).ToList() is var made
            && made is [var only]
                ? only
                : Zip($"{stem}.zip", made),
            "study" => Zip($"{stem}-study.zip", StudyFiles(work)),
            _ => throw new InputException(ReplyText.NotFound),
        };
        return ReplyOf(file);
    }

    /// <summary>One figure of a result, by its place among those that the page shows.</summary>
    public static FileReply Figure(string place, string format, PostedAnalysis work, PageRequest request)
    {
        var kinds = PresentationSettings.Formats.Takes(format) ? PresentationSettings.Formats.Parse(format) : null;
        var figures = work.Run(request)
            .Result.Shown.Where(outcome => !outcome.IsRunnerUp)
            .SelectMany(outcome => outcome.Figures());
        return
            kinds is [var kind] && int.TryParse(place, out var index) && figures.ElementAtOrDefault(index) is { } figure
            ? ReplyOf(FigureFiles.Of(figure, kind, request.Language))
            : throw new InputException(ReplyText.NotFound);
    }

    public static FileReply ReplyOf(OutputFile file)
    {
        using var memory = new MemoryStream();
        file.Write(memory);
        return new(file.Name, memory.ToArray());
    }

    public static OutputFile Zip(string name, IEnumerable<OutputFile> files) => new(name, stream =>
        {
            using var archive = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
            foreach (var file in files)
            {
                using var entry = archive.CreateEntry(file.Name, CompressionLevel.Fastest).Open();
                file.Write(entry);
            }
        });

    private static IEnumerable<OutputFile> StudyFiles(PostedAnalysis work) =>
        [
            OutputFile.FromText(Study.UsualName, () => StudyWriter.Write([work.Step], work.Off)),
            .. work.Files.Select(file => new OutputFile(file.Name, stream => stream.Write(file.Bytes))),
        ];
}
