using System.Text.RegularExpressions;
using Ogive.Tests.Outputs.Readers;

namespace Ogive.Tests.Outputs;

/// <summary>
/// Holds the numbers in a summary against the JSON's, in their order, whatever the words between them.
/// </summary>
internal static partial class SummaryAssertions
{
    public static void QuotesItsNumbers(this Answer answer, string analysis)
    {
        var rest = Number().Matches(answer.Summary).Select(number => number.Value).ToList();
        foreach (
            var quote in answer.Summary.Length > 0 ? Quotes(answer, analysis).Where(quote => quote.Length > 0) : []
        )
        {
            var start = Enumerable
                .Range(0, Math.Max(0, rest.Count - quote.Length + 1))
                .FirstOrDefault(from => quote.Index().All(number => rest[from + number.Index].Shows(number.Item)), -1);
            Assert.True(start >= 0, $"{string.Join(", ", quote)} are not next in: {answer.Summary}");
            rest.RemoveRange(0, start + quote.Length);
        }
    }

    private static IEnumerable<double[]> Quotes(Answer answer, string analysis)
    {
        double[] Value(string name, double times = 1) => answer.Holds(name) ? [times * answer[name]] : [];
        double[] Interval(string name, double times = 1) =>
            answer.Holds(name)
            && answer[$"{name}/lower"] is var lower
            && answer[$"{name}/upper"] is var upper
            && lower <= upper
                ?
                [
                    times * answer[name],
                    100 * answer.Json.GetProperty("level").GetDouble(),
                    times * lower,
                    times * upper,
                ]
                : Value(name, times);
        double[][] Bell() => [Interval("mode"), [.. Value("range_low"), .. Value("range_high")]];

        return analysis switch
        {
            _ when answer.Model == "calibrated-series" => [Interval("change"), Interval("uncalibrated_change")],
            _ when answer.Model == "totals" => [Interval("catch_ratio")],
            _ when answer.Model == "difference" => [Interval("L50_difference")],
            "covered" or "paired" or "grid" =>
            [
                Interval("kept_below"),
                Interval("kept_above"),
                Interval("undersized", 100),
                Interval("L50"),
                Interval("SR"),
                Interval("peak_length"),
                Value("peak", 100),
                .. analysis == "grid"
                    ? (double[][])[Value("contact", 100), Value("L50_device"), Value("L50_codend")]
                    : [],
            ],
            "three-part" =>
            [
                Interval("L50"),
                Interval("SR"),
                Value("forepart_peak", 100),
                Value("forepart_mode"),
                Value("whole_undersized", 100),
            ],
            "two-gear" => [Interval("test_L50"), Interval("control_L50")],
            "gillnet" => [Interval(answer.Holds("mesh_mode") ? "mesh_mode" : "mode")],
            "direct" => Bell(),
            "girth" => [Interval("target_mesh"), .. Bell()],
            "dredge" => answer.Holds("emax") ? [Interval("emax"), Interval("L50")] : [Interval("efficiency")],
            "warp" => [Interval("theta"), Value("deepest_share", 100)],
            "abundance" =>
            [
                Interval("abundance", answer["abundance"] >= 1e6 && answer.HasTable("sizes") ? 1e-6 : 1),
                Interval("biomass"),
                Interval("quota"),
                Value("efficiency_variance_share", 100),
                Value("calibration_variance_share", 100),
            ],
            "depletion" =>
            [
                Value("stocks"),
                Value("weak_stocks"),
                Interval("N0"),
                Interval("q"),
                Interval("capture_probability"),
                Interval("density"),
                Interval("efficiency"),
            ],
            "patch" => [Interval("efficiency"), Interval("density")],
            "vms" => [Interval("efficiency"), Value("cells"), Interval("efficiency_overall")],
            "value" => [Interval("difference_per_haul"), Interval("discard_difference_per_haul")],
            "species" => answer
                .Table("shares")
                .GroupBy(row => row.GetProperty("species").ToString())
                .Select(shares => shares.MaxBy(row => row.GetProperty("share").GetDouble()))
                .Select(most =>
                    Interval($"{most.GetProperty("species")}_{most.GetProperty("compartment")}_share", 100)
                ),
            _ => [],
        };
    }

    [GeneratedRegex(@"(?<![\w.])-?\d+([.,]\d+)?(e-?\d+)?")]
    private static partial Regex Number();
}
