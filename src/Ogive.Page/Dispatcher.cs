namespace Ogive.Page;

/// <summary>The work that answers a request. If it is long, a host sends its progress while it runs.</summary>
internal sealed record PageTask(Func<PageReply> Answer, bool IsLong);

/// <summary>
/// Which request gets which reply, for every host. These routes serve the page alone; programs use the command's JSON.
/// </summary>
internal static class Dispatcher
{
    /// <summary>Null if there is no such route. Malformed work is refused here, before anything runs.</summary>
    public static PageTask? Find(PageRequest request) =>
        (request.Route.Split('/'), request.Upload) switch
        {
            (["catalog"], null) => Quick(() => Menu.In(request.Language)),
            (["example", var name], null) => Quick(() => StartingPoints.Example(name, request.Language)),
            (["open"], { } upload) => Quick(() => StartingPoints.Study(upload.Files, request.Language)),
            (["analyse"], { } upload) => Long(PostedAnalysis.Of(upload), work => AnalysisView.Analyse(work, request)),
            (["plan"], { } upload) => Long(PostedAnalysis.Of(upload), work => AnalysisView.Plan(work, request)),
            (["download", var kind], { } upload) => Long(PostedAnalysis.Of(upload), work =>
                Downloads.Make(kind, work, request)
            ),
            (["figure", var place, var format], { } upload) => Long(PostedAnalysis.Of(upload), work =>
                Downloads.Figure(place, format, work, request)
            ),
            (["sheets"], { } upload) => Quick(() => TableRoutes.Sheets(upload.Files)),
            (["table"], { } upload) => Long(PostedAnalysis.Of(upload), work => TableRoutes.Whole(work, request)),
            (["study", "open"], { } upload) => Quick(() => StudyRoutes.Open(upload.Files, request.Language)),
            (["study", "check"], { } upload) => Quick(() =>
                StudyRoutes.Check(PostedStudy.Of(upload).Draft, request.Language)
            ),
            (["study", "download", var kind], { } upload) => Long(PostedStudy.Of(upload), study =>
                StudyRoutes.Make(kind, study, request)
            ),
            _ => null,
        };

    private static PageTask Quick(Func<PageReply> answer) => new(answer, IsLong: false);

    private static PageTask Long<TWork>(TWork work, Func<TWork, PageReply> answer) =>
        new(() => answer(work), IsLong: true);
}
