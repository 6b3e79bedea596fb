using Ogive.Analyses;
using Ogive.Analyses.Declarations;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Studies;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Page;

/// <summary>A haul that is switched off.</summary>
internal sealed record HaulOff(string Id, string Reason);

/// <summary>What the page keeps, apart from the files themselves.</summary>
/// <param name="Analysis">The command.</param>
/// <param name="Data">The names of the data files. Any other file is one that a setting names.</param>
/// <param name="Values">The settings that were given.</param>
/// <param name="Off">The hauls that are switched off.</param>
/// <param name="Precision">The precision of L50 to plan for.</param>
internal sealed record Choices(
    string Analysis,
    string[] Data,
    Dictionary<string, string> Values,
    HaulOff[] Off,
    string? Precision = null
);

/// <summary>The page's work. It is a study of one analysis, and runs as <c>ogive run</c> would run it.</summary>
internal sealed record PostedAnalysis(
    StudyAnalysis Step,
    IReadOnlyList<InvalidHaul> Off,
    IReadOnlyList<PageFile> Files,
    string? Precision
)
{
    public Analysis Analysis => Step.Analysis;

    public static PostedAnalysis Of(Upload upload)
    {
        if (
            upload.Read(PageJson.Default.Choices) is not { } choices
            || HasNulls(choices)
            || Catalog.Find(choices.Analysis) is not { } analysis
            || upload.Files.DistinctBy(file => file.Name).Count() < upload.Files.Count
        )
        {
            throw new InputException(ReplyText.BadRequest);
        }

        var files = analysis
            .Settings.Where(setting => setting.Kind == SettingKind.File)
            .Select(setting => setting.Name)
            .ToList();
        return new(
            new(
                analysis,
                [.. choices.Data.Select(PageFile.PlainName)],
                choices.Values.ToDictionary(
                    pair => pair.Key,
                    pair => files.Contains(pair.Key) ? PageFile.PlainName(pair.Value) : pair.Value
                )
            ),
            [
                .. choices
                    .Off.DistinctBy(haul => haul.Id)
                    .Select(haul => new InvalidHaul(
                        haul.Id,
                        haul.Reason.Trim().Length > 0 ? Text.Of(haul.Reason) : ReplyText.NoReason
                    )),
            ],
            upload.Files,
            choices.Precision
        );
    }

    public Request Request() => Step.Request(name => PageFile.Open(Files, name));

    /// <summary>The result, and the single command that gives it.</summary>
    public StudyPart Run(PageRequest request) =>
        Step.Run(Request() with { Progress = request.Progress, Cancellation = request.Cancellation }, Off);

    /// <summary>The reader of JSON does not look for nulls inside lists.</summary>
    private static bool HasNulls(Choices choices) =>
        ((object?[])[.. choices.Data, .. choices.Values.Values, .. choices.Off]).Contains(null);
}
