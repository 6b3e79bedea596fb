using Ogive.Analyses;

namespace Ogive.Tests.Records;

public class RecordedOptionTests
{
    /// <summary>Scripts rest on a list's being given in parts, and the page's forms on what is folded away.</summary>
    [Fact]
    public void Every_setting_of_every_analysis_keeps_its_kind_and_its_place_on_the_form()
    {
        var recording = new Recording();

        foreach (var analysis in Catalog.All)
        {
            recording.Add(
                analysis.Name,
                "takes",
                $"{analysis.Files} files{(analysis.MakesData ? ", and makes data" : "")}"
            );
            foreach (var setting in analysis.Settings)
            {
                string?[] marks =
                [
                    $"{setting.Kind}",
                    setting.IsAdvanced ? "folded" : null,
                    setting.IsList ? "list" : null,
                    setting.IsRecorded ? null : "unrecorded",
                ];
                recording.Add(analysis.Name, setting.Name, string.Join(' ', marks.OfType<string>()));
            }
        }

        recording.Matches("settings", "Every analysis");
    }
}
