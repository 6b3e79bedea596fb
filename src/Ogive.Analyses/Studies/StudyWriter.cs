using System.Globalization;
using Ogive.Analyses.Declarations;
using Ogive.Wording;

namespace Ogive.Analyses.Studies;

/// <summary>Writes a study file that <see cref="Study.Read"/> gives back.</summary>
internal static class StudyWriter
{
    public static string Write(
        IEnumerable<StudyAnalysis> analyses,
        IEnumerable<InvalidHaul> invalidHauls,
        Text? title = null
    )
    {
        List<string> lines = [$"{Study.FormatKey} = {Study.Format}", .. Line(StudyTerms.Title.Name, title)];
        foreach (var haul in invalidHauls)
        {
            lines.AddRange([
                "",
                $"[[{Section.Haul.Term.Name}]]",
                $"{StudyTerms.Id.Name} = {Quote(haul.Id)}",
                $"{StudyTerms.Valid.Name} = false",
                .. Line(StudyTerms.Reason.Name, haul.Reason),
            ]);
        }

        lines.AddRange(analyses.SelectMany(Lines));
        return string.Join('\n', lines) + "\n";
    }

    private static IEnumerable<string> Lines(StudyAnalysis each) =>
        [
            "",
            $"[[{StudyAnalysis.Header}]]",
            $"{StudyAnalysis.CommandKey} = {Quote(each.Analysis.Name)}",
            .. Line(StudyTerms.Title.Name, each.Title),
            .. DataLine(each.Files),
            .. each.UsesAllHauls ? [$"{StudyAnalysis.AllHaulsKey} = true"] : Array.Empty<string>(),
            .. each
                .Analysis.Settings.Where(setting => each.Values.ContainsKey(setting.Name))
                .Select(setting => $"{setting.Name} = {Value(setting, each.Values[setting.Name])}"),
        ];

    private static string[] DataLine(IReadOnlyList<string> files) =>
        files switch
        {
            [] => [],
            [var only] => [$"{StudyAnalysis.DataKey} = {Quote(only)}"],
            _ => [$"{StudyAnalysis.DataKey} = [{string.Join(", ", files.Select(Quote))}]"],
        };

    private static string[] Line(string key, Text? text) =>
        text is null ? []
        : (text.In(Language.English), text.In(Language.French)) is var (english, french) && english == french
            ? [$"{key} = {Quote(english)}"]
        : [$"{key} = {{ en = {Quote(english)}, fr = {Quote(french)} }}"];

    /// <summary>Quotes are left off only where the value would read back letter for letter.</summary>
    private static string Value(Setting setting, string text) =>
        setting.Kind switch
        {
            SettingKind.Flag when text is "true" or "false" => text,
            SettingKind.Number
                when double.TryParse(text, CultureInfo.InvariantCulture, out var number)
                    && double.IsFinite(number)
                    && number.ToString(CultureInfo.InvariantCulture) == text => text,
            _ => Quote(text),
        };

    private static string Quote(string text) => $"\"{string.Concat(text.Select(Escape))}\"";

    private static string Escape(char letter) =>
        letter switch
        {
            '"' or '\\' => $"\\{letter}",
            _ when char.IsControl(letter) => $"\\u{(int)letter:X4}",
            _ => letter.ToString(),
        };
}
