using System.Globalization;
using MathNet.Numerics.Statistics;
using Ogive.Analyses.Declarations;
using Ogive.Analyses.Results;
using Ogive.Wording;

namespace Ogive.Analyses.Studies;

/// <summary>Reads the records of a study file: all but its analyses.</summary>
internal static class EntryReader
{
    /// <summary>The tables under a header, whether it was written once or repeated.</summary>
    public static List<TomlNode> Tables(TomlNode root, string header, bool isRepeated) =>
        root[header] switch
        {
            null => [],
            { IsTable: true } only => [only],
            { IsList: true } list when isRepeated && list.Children.TrueForAll(item => item.IsTable) => list.Children,
            var other => throw other.Expected(StudyText.Section(isRepeated ? $"[[{header}]]" : $"[{header}]")),
        };

    public static Entry Read(Section section, TomlNode table)
    {
        var values = new Dictionary<string, Text>();
        foreach (var key in section.Keys)
        {
            if (table[key.Name] is { } node && TextOf(node) is { } text)
            {
                values[key.Name] = text;
            }
        }

        var entry = new Entry(section, values)
        {
            Openings = section == Section.Mesh ? SummariseMeshes(table, values) : [],
        };
        return section.IsRepeated && entry.Name is null
            ? throw table.Error(StudyText.Needs(section.Expected[0].Name))
            : entry;
    }

    /// <summary>The hauls that are marked as not valid, each of which must say why.</summary>
    public static List<InvalidHaul> InvalidHauls(TomlNode root)
    {
        var (invalid, lines) = (new List<InvalidHaul>(), new Dictionary<string, int>());
        foreach (var table in Tables(root, Section.Haul.Term.Name, isRepeated: true))
        {
            var id = table[StudyTerms.Id.Name]?.Plain.Trim() ?? throw table.Error(StudyText.Needs(StudyTerms.Id.Name));
            var (isValid, reason) = (Truth(table[StudyTerms.Valid.Name]), TextOf(table[StudyTerms.Reason.Name]));
            if (!lines.TryAdd(id, table.Line))
            {
                throw table.Error(StudyText.HaulTwice(id, lines[id]));
            }

            if (isValid == false)
            {
                invalid.Add(new(id, reason ?? throw table.Error(StudyText.NeedsReason(id))));
            }
            else if (reason is not null)
            {
                throw table.Error(StudyText.ReasonButValid(id));
            }
        }

        return invalid;
    }

    public static bool? Truth(TomlNode? node) =>
        node is null ? null : node.Value as bool? ?? throw node.Expected(StudyText.Truth);

    /// <summary>A value as a reader sees it; null when it is empty. A table holds it in two languages.</summary>
    public static Text? TextOf(TomlNode? node)
    {
        if (node is { IsTable: true })
        {
            node.AllowOnly(["en", "fr"]);
            var (english, french) = (TextOf(node["en"]), TextOf(node["fr"]));
            return english is null || french is null ? english ?? french : new($"{english}", $"{french}");
        }

        if (node is { IsList: true })
        {
            var items = node.Children.Select(TextOf).OfType<Text>().ToList();
            return items.Count == 0
                ? null
                : Both(language =>
                    string.Join(
                        language == Language.French && node.Children[0].Value is double ? "\u00a0; " : ", ",
                        items.Select(item => item.In(language))
                    )
                );
        }

        return node?.Value switch
        {
            bool truth => ResultText.YesOrNo(truth),
            double number => Both(language =>
                Numbers.Localise(number.ToString(CultureInfo.InvariantCulture), language)
            ),
            string words when !string.IsNullOrWhiteSpace(words) => Text.Of(words.Trim()),
            _ => null,
        };
    }

    private static Text Both(Func<Language, string> say) => new($"{say(Language.English)}", $"{say(Language.French)}");

    private static double[] SummariseMeshes(TomlNode table, Dictionary<string, Text> values)
    {
        RecordKey[] summaries = [StudyTerms.Count, StudyTerms.Mean, StudyTerms.Sd];
        var given = summaries
            .Where(key => values.ContainsKey(key.Name))
            .Select(key => table[key.Name])
            .OfType<TomlNode>()
            .ToList();
        if (given.Find(node => node.Value is not (double and >= 0.0)) is { } wrong)
        {
            throw wrong.Expected(SettingText.NumberFromZero);
        }

        if (table[StudyTerms.Measurements.Name] is not { } list || !values.ContainsKey(list.Key))
        {
            return [];
        }

        if (!list.IsList || list.Children.Exists(item => item.Value is not (double and > 0.0 and < 1e6)))
        {
            throw list.Expected(StudyText.Openings);
        }

        double[] openings =
            given.Count == 0
                ? [.. list.Children.Select(item => item.Value).OfType<double>()]
                : throw given[0].Error(StudyText.MeshTwice);
        values[StudyTerms.Count.Name] = Text.Of(openings.Length);
        values[StudyTerms.Mean.Name] = Text.Neutral($"{openings.Mean():0.0}");
        if (openings.Length > 1)
        {
            values[StudyTerms.Sd.Name] = Text.Neutral($"{openings.StandardDeviation():0.00}");
        }

        return openings;
    }
}
