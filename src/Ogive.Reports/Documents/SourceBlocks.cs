using Ogive.Analyses.Declarations;
using Ogive.Analyses.Results;
using Ogive.Wording;

namespace Ogive.Reports.Documents;

/// <summary>Where a result came from: its files, its settings and the works that its methods cite.</summary>
internal sealed class SourceBlocks(Result result, Language language)
{
    private readonly Display display = new(language);
    private readonly ShortPaths paths = new(result.Inputs.Select(input => input.File.Name));

    /// <summary>The works that some results cite, with any others, in order.</summary>
    public static IEnumerable<Block> References(IEnumerable<Result> results, Language language, params Text[] others)
    {
        var methods = string.Join(
            ' ',
            results.SelectMany(each => each.Shown).Select(outcome => outcome.Method?.ToString()).Distinct()
        );
        var citesManual = methods.Contains("Oceans Canada 1995", StringComparison.Ordinal);
        return Bibliography
            .CitedIn(methods)
            .Union(
                others
                    .Concat(citesManual ? [ReportText.Manual] : [])
                    .Append(ReportText.Software(Result.Version))
                    .Select(work => work.In(language))
            )
            .Order(StringComparer.Ordinal)
            .Select(work => new Paragraph(work, Voice.Reference));
    }

    public string Name(InputRecord input) =>
        input.Rows > 0
            ? display.Say(ReportText.Rows(paths.Of(input.File.Name), input.Rows))
            : paths.Of(input.File.Name);

    /// <summary>What anyone needs to repeat the run.</summary>
    public IEnumerable<Block> Record()
    {
        foreach (var input in result.Inputs)
        {
            yield return new Paragraph(display.Roles(input), Voice.Aside) { Lead = $"{Name(input)}." };
            yield return new Paragraph($"SHA-256 {input.Sha256}", Voice.Command);
        }

        string[][] rows =
        [
            .. result
                .Settings.Where(used => used is { InForce.Count: > 0, Value: not false })
                .Select(
                    string[] (used) =>
                        [
                            Display.Capitalise(display.Say(used.Setting.Help.Label)),
                            string.Join(", ", used.InForce.Select(value => Words(used.Setting, value))),
                        ]
                ),
        ];
        if (rows.Length > 0)
        {
            yield return new Tabulation(
                new(["", ""], rows, [false, false]),
                display.Say(ReportText.Settings),
                TableKind.Record
            );
        }
    }

    private string Words(Setting setting, object value) =>
        value switch
        {
            bool truth => display.Say(ResultText.YesOrNo(truth)),
            string path when setting.Kind == SettingKind.File => paths.Of(path),
            string words => display.Say(setting.LabelOf(words)),
            double number => Numbers.Localise(FormattableString.Invariant($"{number}"), language),
            var other => display.Say(Text.Of(other)),
        };
}
