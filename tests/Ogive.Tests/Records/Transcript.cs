using System.Text.Json;
using System.Text.RegularExpressions;

namespace Ogive.Tests.Records;

/// <summary>
/// A run in brief: its statuses, warnings and remedies, how each of its sentences opens, and a digest of its numbers.
/// </summary>
internal sealed partial class Transcript
{
    private readonly List<string> verdicts = [];
    private readonly List<string> openings = [];
    private readonly List<double> figures = [];
    private readonly List<double> tables = [];
    private readonly List<string> passages = [];

    public Transcript(Run run)
    {
        if (!run.Output.StartsWith('{'))
        {
            verdicts.Add("refused");
            Hear(run.Error);
            return;
        }

        // A study has a result for each of its analyses.
        var whole = run.Json.TryGetProperty("analyses", out var parts) ? parts[0].GetProperty("result") : run.Json;
        foreach (var result in whole.GetProperty("results").EnumerateArray())
        {
            verdicts.AddRange([new Answer(result).Status, .. new Answer(result).Codes]);
            foreach (var field in result.EnumerateObject())
            {
                Read(field.Value, field.Name, field.Name == "tables" ? tables : figures);
            }
        }
    }

    /// <summary>The numbers of a fit on a ridge or at a limit hang on rounding, and differ between machines.</summary>
    public bool IsSteady => !verdicts.Intersect(["at-boundary", "not-identified", "parts-unclear"]).Any();

    /// <summary>The numbers in some words, in either language.</summary>
    public static IEnumerable<double> NumbersIn(string words) =>
        Number().Matches(words).Select(number => double.Parse(number.Value.Replace(',', '.').Replace('−', '-')));

    /// <summary>
    /// Records it on one line. Sentences that the usual run has too are left out, to keep that short.
    /// </summary>
    public void AddTo(Recording recording, string line, Transcript? usual = null)
    {
        recording.Add(line, "is", string.Join(' ', verdicts.Distinct()));
        recording.Add(line, "says", string.Join('|', openings.Except(usual?.openings ?? [])));

        if (!IsSteady)
        {
            return;
        }

        // On this scale no number hides the others.
        static double Flattened(double number) => Math.Abs(Math.Asinh(number) + 0.3);
        recording.AddDigest(line, "told", passages.SelectMany(NumbersIn).Select(Flattened));
        if (figures.Count > 0)
        {
            recording.AddDigest(line, "found", figures.Select(Flattened));
            recording.AddDigest(line, "tables", tables.Select(Flattened));
        }
    }

    /// <summary>Asserts that each passage of the same run in another language has the same numbers.</summary>
    public void HasTheNumbersOf(Transcript other)
    {
        // A lone 0 or 1 may be a word in one language.
        static IEnumerable<double> Told(string words) =>
            NumbersIn(words).Where(number => number is not (0 or 1)).Order();
        Assert.Equal(passages.Count, other.passages.Count);
        Assert.All(passages.Zip(other.passages), pair =>
            Assert.True(Told(pair.First).SequenceEqual(Told(pair.Second)), $"{pair.First}\n{pair.Second}")
        );
    }

    [GeneratedRegex(@"(?:(?<![\w)])[-−])?\d+(?:[.,]\d+)?(?:e-?\d+)?")]
    private static partial Regex Number();

    [GeneratedRegex(@"(?<=[.?]) (?=\p{Lu})|\n")]
    private static partial Regex SentenceEnd();

    [GeneratedRegex(@"(?<![\w.])\p{L}+(?!\w|\.\w)")]
    private static partial Regex Word();

    private void Hear(string words)
    {
        passages.Add(words);

        foreach (var sentence in SentenceEnd().Split(words.Trim()))
        {
            var own = Word().Matches(sentence).Select(word => word.Value).Except(["ogive", "line", "row", "column"]);
            openings.Add(string.Join(' ', own.Take(3)));
        }
    }

    private void Read(JsonElement part, string name, List<double> numbers)
    {
        switch (part.ValueKind)
        {
            case JsonValueKind.Object:
                part.EnumerateObject().ToList().ForEach(field => Read(field.Value, field.Name, numbers));
                break;
            case JsonValueKind.Array:
                part.EnumerateArray().ToList().ForEach(item => Read(item, name, numbers));
                break;
            case JsonValueKind.String
                when name is "summary" or "method" or "message" or "assumptions" or "use" or "reason":
                Hear(part.ToString());
                break;
            case JsonValueKind.String:
                numbers.Add(name == "code" ? 0 : part.ToString().Length);
                break;
            default:
                numbers.Add(
                    part.ValueKind == JsonValueKind.Number
                        ? part.GetDouble()
                        : part.GetRawText().Length + part.GetRawText()[0]
                );
                break;
        }
    }
}
