using System.Globalization;
using System.Text;
using Ogive.Analyses.Declarations;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Analyses.Studies;

/// <summary>Writes a study file that <see cref="Study.Read"/> gives back.</summary>
internal static class StudyWriter
{
    /// <summary>A study of analyses and the hauls that they leave out.</summary>
    public static string Write(
        IEnumerable<StudyAnalysis> analyses,
        IEnumerable<InvalidHaul> invalidHauls,
        Text? title = null
    )
    {
        var hauls = invalidHauls.Select(haul => new DraftRecord(
            Section.Haul.Term.Name,
            new()
            {
                [StudyTerms.Id.Name] = new(haul.Id),
                [StudyTerms.Valid.Name] = new("false"),
                [StudyTerms.Reason.Name] = ValueOf(haul.Reason),
            }
        ));
        return Write(new([new(Section.Head.Term.Name, Titled(title)), .. hauls], [.. analyses.Select(DraftOf)]));
    }

    /// <summary>
    /// Writes whatever was typed, so that unfinished work can be saved. Reading it is what finds the faults.
    /// </summary>
    public static string Write(StudyDraft draft)
    {
        var isHead = draft.Records.ToLookup(record => record.Section == Section.Head.Term.Name);
        string[] lines =
        [
            .. isHead[true].SelectMany(head => CommentLines(head.Comment)),
            $"{Study.FormatKey} = {Study.Format}",
            .. isHead[true].SelectMany(head => Lines(head.Values, Section.Head.KindOf)),
            .. isHead[false].SelectMany(Lines),
            .. draft.Analyses.SelectMany(Lines),
            .. draft.Comment is null ? [] : CommentLines(draft.Comment).Prepend(""),
        ];
        return string.Join('\n', lines) + "\n";
    }

    public static DraftAnalysis DraftOf(StudyAnalysis each)
    {
        var values = Titled(each.Title);
        if (each.UsesAllHauls)
        {
            values[StudyAnalysis.AllHaulsKey] = new("true");
        }

        foreach (var setting in each.Analysis.Offered.Where(setting => each.Values.ContainsKey(setting.Name)))
        {
            values[setting.Name] = new(each.Values[setting.Name]);
        }

        return new(each.Analysis.Name, [.. each.Files], values);
    }

    private static Dictionary<string, DraftValue> Titled(Text? title) =>
        title is null ? [] : new() { [StudyTerms.Title.Name] = ValueOf(title) };

    private static DraftValue ValueOf(Text text) =>
        (text.In(Language.English), text.In(Language.French)) is var (english, french) && english == french
            ? new(english)
            : new(english, french);

    private static IEnumerable<string> Lines(DraftRecord record)
    {
        var section = Section.All.FirstOrDefault(each => each.Term.Name == record.Section);
        var name = TomlWriter.Key(record.Section);
        return
        [
            "",
            .. CommentLines(record.Comment),
            section is { IsRepeated: true } ? $"[[{name}]]" : $"[{name}]",
            .. Lines(record.Values, key => section?.KindOf(key) ?? KeyKind.Words),
        ];
    }

    private static IEnumerable<string> Lines(DraftAnalysis each)
    {
        var settings = Catalog.Find(each.Command)?.Offered ?? [];
        KeyKind KindOf(string key) =>
            settings.FirstOrDefault(setting => setting.Name == key)?.Kind switch
            {
                SettingKind.Flag => KeyKind.Truth,
                SettingKind.Number => KeyKind.Quantity,
                _ => key == StudyAnalysis.AllHaulsKey ? KeyKind.Truth : KeyKind.Words,
            };
        var files = string.Join(", ", each.Data.Select(TomlWriter.Quote));
        return
        [
            "",
            .. CommentLines(each.Comment),
            $"[[{StudyAnalysis.Header}]]",
            $"{StudyAnalysis.CommandKey} = {TomlWriter.Quote(each.Command)}",
            .. each
                .Data.Take(1)
                .Select(_ => $"{StudyAnalysis.DataKey} = {(each.Data.Length > 1 ? $"[{files}]" : files)}"),
            .. Lines(each.Values, KindOf),
        ];
    }

    private static IEnumerable<string> Lines(Dictionary<string, DraftValue> values, Func<string, KeyKind> kindOf) =>
        values.SelectMany(pair =>
            CommentLines(pair.Value.Comment).Concat(Assignments(TomlWriter.Key(pair.Key), pair.Value, kindOf(pair.Key)))
        );

    private static IEnumerable<string> Assignments(string key, DraftValue value, KeyKind kind)
    {
        if (Unchanged(value) is { } node)
        {
            return node is { IsTable: true, Children.Count: > 0 }
                ? node.Children.Select(child => $"{key}.{TomlWriter.Key(child.Key)} = {child.ToToml()}")
                : [$"{key} = {node.ToToml()}"];
        }

        return !string.IsNullOrEmpty(value.French)
                ? [$"{key}.en = {TomlWriter.Quote(value.Text)}", $"{key}.fr = {TomlWriter.Quote(value.French)}"]
            : kind == KeyKind.Truth && value.Text.Length == 0 ? []
            : [$"{key} = {Spell(value.Text, kind)}"];
    }

    /// <summary>The value as the file had it, unless it has been edited since.</summary>
    private static TomlNode? Unchanged(DraftValue value)
    {
        try
        {
            return
                value.Toml is { } toml
                && TomlNode.Parse(InputFile.FromBytes("", Encoding.UTF8.GetBytes($"value = {toml}"))).Children
                    is [var node]
                && DraftValue.Of(node) is var was
                && (was.Text, was.French ?? "") == (value.Text, value.French ?? "")
                ? node
                : null;
        }
        catch (InputException)
        {
            return null;
        }
    }

    private static string Spell(string text, KeyKind kind) =>
        kind switch
        {
            KeyKind.Truth when text is "true" or "false" => text,
            KeyKind.Quantity when TomlWriter.IsNumber(text) => text,
            KeyKind.Number => Number(text),
            KeyKind.Numbers => $"[{string.Join(", ", Items(text).Select(Number))}]",
            _ => TomlWriter.Quote(text),
        };

    /// <summary>A comma parts items when a space follows it, or when it cannot be a decimal comma.</summary>
    private static IEnumerable<string> Items(string text) =>
        text.Split([' ', ';', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
            .Select(item => item.Trim(','))
            .SelectMany(item =>
                item.Split(',') is [_, { Length: 1 }] && !item.Contains('.', StringComparison.Ordinal)
                    ? [item]
                    : item.Split(',')
            )
            .Where(item => item.Length > 0);

    private static string Number(string text) =>
        NumberText.TryParse(text, decimalComma: true, out var number) && Math.Abs(number) < 1e15
            ? number.ToString(CultureInfo.InvariantCulture)
            : TomlWriter.Quote(text);

    private static IEnumerable<string> CommentLines(string? comment) =>
        (comment ?? "")
            .Split(['\n', '\r'], StringSplitOptions.RemoveEmptyEntries)
            .Select(line => string.Concat(line.Where(letter => !char.IsControl(letter) || letter == '\t')))
            .Select(line => line.StartsWith('#') ? line : $"# {line}");
}
