using System.Text.Json;
using System.Text.RegularExpressions;
using Ogive.Tests.Records;
using Ogive.Tests.Wording;

namespace Ogive.Tests.Warnings;

/// <summary>
/// Every warning code needs a pair: a small input that raises it, and a near miss that does not. Add yours to the list
/// of its area in this folder. Give the code, the result's status, a value that raises it, a value just on the other
/// side of its condition, and the command that the value goes into:
/// <code><![CDATA[ Pair.Of("odd-length", Ok, 73, 72, length => On(Clean + $"{length},1,0\n", "covered")) .Naming("73")
/// .Offering("range"), ]]></code> Where several warnings share a code, <see cref="Pair.From"/> says which is meant.
/// Each remedy that has a value is applied, and must settle the warning unless <see cref="Pair.Outlasting"/> names it.
/// <see cref="Inputs"/> has short ways to write tables.
/// </summary>
public partial class WarningTests
{
    private static readonly Dictionary<string, Pair> Pairs = new[]
    {
        InputPairs.All,
        AccountPairs.All,
        ReadingPairs.All,
        CurvePairs.All,
        HaulPairs.All,
        MixedPairs.All,
        DesignPairs.All,
        SequencePairs.All,
        StaticGearPairs.All,
        DredgePairs.All,
        SurveyPairs.All,
        CalibrationPairs.All,
        DepletionPairs.All,
        RemovalPairs.All,
        PatchPairs.All,
        FleetPairs.All,
        PlanAndValuePairs.All,
    }
        .SelectMany(area => area)
        .GroupBy(pair => $"{pair.Code} {pair.Maker}".Trim())
        .SelectMany(alike => alike.Select((pair, i) => (i == 0 ? alike.Key : $"{alike.Key} {i + 1}", pair)))
        .ToDictionary();

    private static readonly (string Maker, FitWarning Warning)[] Declared =
    [
        .. from phrase in Phrases.All()
        where phrase.Value is FitWarning
        select (phrase.Name.Split('.')[1].Replace("get_", ""), (FitWarning)phrase.Value),
    ];

    public static TheoryData<string> Names => [.. Pairs.Keys];

    [Fact]
    public void Every_code_has_a_pair()
    {
        var lacking = Declared
            .Select(each => each.Warning.Code)
            .Except(Pairs.Values.Select(pair => pair.Code))
            .ToList();
        Assert.True(lacking.Count == 0, $"Add a pair, as WarningTests.cs explains, for: {string.Join(", ", lacking)}");
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_warning_is_raised_and_its_remedies_settle_it(string name)
    {
        var (pair, attempt) = (Pairs[name], Pairs[name].Raising());
        var results = attempt.Results();
        var result = Array.Find(results, each => Find(pair, each) is not null);
        Assert.True(result is not null, $"Not raised: {Describe(results)}");
        var warning = Find(pair, result)!.Value;

        Assert.True(result.Status.Equals($"{pair.Status}", StringComparison.OrdinalIgnoreCase), Describe([result]));
        Assert.All(pair.Named, named => Assert.Contains(named, warning.GetProperty("message").GetString()));
        Assert.Equal(pair.Remedies, warning.GetProperty("remedies").Deserialize<Remedy[]>(JsonSerializerOptions.Web));
        foreach (var remedy in pair.Remedies.Where(remedy => remedy.Value is not null))
        {
            // Of several curves, the first is the best.
            var after = attempt.Applying(remedy).Results();
            var remedied = Array.Find(after, each => each.Label == result.Label) ?? after[0];
            var isSettled = Find(pair, remedied) is null && remedied.Status != "failed";
            Assert.True(
                isSettled != pair.Palliatives.Contains(remedy.Setting),
                $"After {remedy}: {Describe([remedied])}"
            );
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_warning_keeps_its_numbers_in_both_languages(string name)
    {
        var (attempt, recording) = (Pairs[name].Raising(), new Recording(tolerance: 2e-6));

        var english = new Transcript(attempt.Run());

        english.HasTheNumbersOf(new(attempt.Run("--lang fr")));
        english.AddTo(recording, "raised", usual: new(Pairs[name].Missing().Run()));
        recording.Matches("warnings", name);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_near_miss_does_not_raise_it(string name)
    {
        var (pair, results) = (Pairs[name], Pairs[name].Missing().Results());

        Assert.True(Array.TrueForAll(results, result => Find(pair, result) is null), $"Raised: {Describe(results)}");

        // A fit that failed may never have come to the check.
        var isJudged = pair.Status == FitStatus.Failed || Array.Exists(results, result => result.Status != "failed");
        Assert.True(isJudged, $"The near miss has no result: {Describe(results)}");
    }

    private static JsonElement? Find(Pair pair, Answer result) =>
        result
            .Json.GetProperty("warnings")
            .EnumerateArray()
            .Where(warning => warning.GetProperty("code").GetString() == pair.Code)
            .Where(warning => pair.Maker is null || IsFrom(pair, warning.GetProperty("message").ToString()))
            .Cast<JsonElement?>()
            .FirstOrDefault();

    /// <summary>A message is told by the longest run of its maker's own words, whatever those are today.</summary>
    private static bool IsFrom(Pair pair, string message) =>
        Declared
            .Where(each => each.Maker == pair.Maker && each.Warning.Code == pair.Code)
            .Select(each => Phrases.TextsOf(each.Warning).SelectMany(text => Hole().Split(text.English.Format)))
            .Any(runs => message.Contains(runs.MaxBy(run => run.Length)!.Replace('\n', ' '), StringComparison.Ordinal));

    private static string Describe(Answer[] results) =>
        string.Join('\n', results.Select(result => $"{result.Label} is {result.Status}. {Messages(result)}"));

    private static string Messages(Answer result) =>
        string.Join(' ', result.Codes.Distinct().Select(code => $"\n[{code}] {result.Message(code)}"));

    [GeneratedRegex(@"\{[^}]*\}")]
    private static partial Regex Hole();
}
