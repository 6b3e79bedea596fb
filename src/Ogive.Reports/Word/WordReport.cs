using Ogive.Analyses.Results;
using Ogive.Analyses.Studies;
using Ogive.Reports.Documents;
using Ogive.Wording;

namespace Ogive.Reports.Word;

/// <summary>A report as a Word document, for its authors to go on writing in.</summary>
internal static class WordReport
{
    public static void Write(
        Result result,
        Language language,
        Stream stream,
        CancellationToken cancellation = default
    ) => Write(new ResultDocument(result, language, isForPaper: true).Compose(), stream, cancellation);

    public static void Write(
        StudyResult run,
        Language language,
        Stream stream,
        CancellationToken cancellation = default
    ) => Write(new StudyDocument(run, language).Compose(), stream, cancellation);

    private static void Write(Document document, Stream stream, CancellationToken cancellation)
    {
        var body = new WordBody(document.Language, cancellation);
        var text = body.Write(document);
        WordPackage.Write(document, text, body.Pictures, stream);
    }
}
