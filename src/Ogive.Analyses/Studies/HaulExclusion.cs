using Ogive.Analyses.Declarations;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Trials;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Analyses.Studies;

/// <summary>Turns the hauls that a study marks as not valid into an analysis's <c>--exclude-hauls</c>.</summary>
internal static class HaulExclusion
{
    public static (Request Request, List<FitWarning> Warnings) Apply(
        StudyAnalysis each,
        Request request,
        IReadOnlyList<InvalidHaul> invalid
    )
    {
        var option = TableSettings.ExcludeHauls.Name;
        if (invalid.Count == 0 || request.Files.Count == 0)
        {
            return (request, []);
        }

        if (each.UsesAllHauls || each.Analysis.Settings.All(setting => setting.Name != option))
        {
            return (request, [StudyText.HaulsKept([.. invalid.Select(haul => haul.Id)])]);
        }

        // A spoilt haul often goes unmeasured, and the option refuses a haul that is not in the data.
        var names = HaulsIn(each.Analysis, request);
        var found = invalid.ToLookup(haul => names.Exists(name => Header.Likeness(name) == Header.Likeness(haul.Id)));
        List<FitWarning> warnings = found[false].Any()
            ? [StudyText.HaulsNotFound([.. found[false].Select(haul => haul.Id)])]
            : [];
        if (!found[true].Any())
        {
            return (request, warnings);
        }

        var given = request.Values.TryGetValue(option, out var text) ? Setting.SplitList(text) : [];
        var values = new Dictionary<string, string>(request.Values)
        {
            [option] = Remedy.JoinList([.. given.Union(found[true].Select(haul => haul.Id))]),
        };
        return (
            request with
            {
                Values = values,
            },
            [
                StudyText.HaulsLeftOut([.. found[true].Select(haul => Text.Neutral($"{haul.Id} ({haul.Reason})"))]),
                .. warnings,
            ]
        );
    }

    private static List<string> HaulsIn(Analysis analysis, Request request)
    {
        var data = DatasetReader.Read(new(analysis, new Presenter(request).Rest));
        return data.Peek(TableSettings.Haul) is { } column ? [.. data.Rows.Select(row => column[row]).Distinct()] : [];
    }
}
