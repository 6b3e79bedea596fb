using System.IO.Compression;
using Ogive.Analyses.Results;
using Ogive.Analyses.Studies;
using Ogive.Reports.Files;
using Ogive.Reports.Html;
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
