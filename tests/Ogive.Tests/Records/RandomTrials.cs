using Ogive.Tests.Warnings;

namespace Ogive.Tests.Records;

/// <summary>
/// Simulated trials of every quality, each analysed under some options. In these patterns {a|b} is a choice that a
/// seed makes, and a word in capitals stands for a phrase.
/// </summary>
internal static class RandomTrials
{
    private static readonly Dictionary<string, string> Phrases = new()
    {
        ["SIZE"] = "--hauls {1|2|3|6|9} --fish {15|60|400|2000}",
        ["HAULS"] = "--hauls {3|5|8|12} --fish {20|80|500}",
        ["TRUTH"] = "--l50-sd {0|1|3} {|||--mean-length 20|--mean-length 41|--length-sd 3} {||--sr 1|--sr 14}",
        ["PARTS"] = "{||--fractions 0.5,0.2}",
        ["STEPS"] = "--contact {0.3|0.7|0.95} --device-l50 {22|30|38}",
        ["INTERVALS"] = "{--bootstrap 0|--bootstrap 0|--bootstrap 25|--intervals jackknife|--intervals profile}",
        ["EXTRAS"] = "{||--min-size 28|--min-size 33 --length-weight 0.01,3} {||--at 24,31} {||--mesh 9}",
        ["CURVES"] = "logistic|richards|probit|gompertz|cloglog|contact",
        ["BELLS"] = "normal|normal-location|gamma|lognormal|pearson|bi-normal|bi-lognormal",
    };

    public static Dictionary<string, Kind> All { get; } =
        new()
        {
            ["covered"] = new(
                60,
                "covered SIZE TRUTH PARTS --bin 3",
                "covered --curve {CURVES|ceiling|spline} INTERVALS EXTRAS"
            ),
            ["paired"] = new(
                50,
                "paired SIZE TRUTH PARTS --bin 3 --split {0.5|0.65}",
                "paired --curve {CURVES} INTERVALS EXTRAS {||--split 0.5|--split per-haul|--subsampling raise}"
            ),
            ["by hand"] = new(
                30,
                "paired SIZE TRUTH --bin 3",
                "paired --method {logit-regression|straight-line} --equal-above {33|39} {|--at 28}"
            ),
            ["two steps"] = new(
                20,
                "covered SIZE STEPS --curve {sequential|dual} --bin 3",
                "covered --curve {sequential|dual} --bootstrap {0|0|20} EXTRAS"
            ),
            ["paired steps"] = new(
                10,
                "paired SIZE STEPS --curve {sequential|dual} --bin 3",
                "paired --curve {sequential|dual} --bootstrap 0 {|--split 0.5|--split per-haul}"
            ),
            ["grid"] = new(
                40,
                "grid SIZE STEPS --kind {escape|pass} TRUTH --bin 3",
                "grid --kind {escape|pass} --bootstrap {0|0|20} EXTRAS"
            ),
            ["mixed"] = new(
                30,
                "covered HAULS TRUTH PARTS --sr-sd {0|2} --bin 3",
                "covered --method mixed {|--random L50|--curve probit|--curve gompertz|--covariates haul} EXTRAS"
            ),
            ["paired mixed"] = new(
                10,
                "paired HAULS TRUTH PARTS --bin 3",
                "paired --method mixed {|--random L50|--split 0.5|--random split}"
            ),
            ["fryer"] = new(
                20,
                "covered HAULS TRUTH PARTS --bin 3",
                "covered --method fryer {||--curve gompertz|--covariates haul} EXTRAS"
            ),
            ["groups"] = new(
                20,
                "covered --hauls {2|3} --fish {40|600} TRUTH --bin 3",
                "covered --by haul --compare-groups --bootstrap {0|20} EXTRAS"
            ),
            ["compare"] = new(
                40,
                "compare HAULS PARTS --bin 3",
                "compare --permutations 100 --curve {spline|polynomial|averaged} --bootstrap {0|20} "
                    + "{|--unpaired|--efforts 1,2} {|--min-size 28} {|--at 30}"
            ),
            ["calibration"] = new(
                30,
                "{compare|paired} HAULS PARTS --bin 3",
                "compare --method mixed --permutations 100 {||--degree 1|--degree 2} {||--efforts 2,1} "
                    + "{|--min-size 28} {|--at 30}"
            ),
            ["three-part"] = new(
                10,
                "three-part SIZE --bin 3",
                "three-part --method {joint|two-stage} --bootstrap 0 {|--min-size 28} {|--split 0.5}"
            ),
            ["two-gear"] = new(
                10,
                "two-gear --hauls {1|3} --fish {200|3000} --bin 3",
                "two-gear --bootstrap 0 {|--split estimate} {|--at 30}"
            ),
            ["gillnet"] = new(
                40,
                "gillnet SIZE",
                "gillnet --bin 3 --curve {BELLS|normal --tangling|lognormal --tangling} --bootstrap {0|0|20} "
                    + "{|--power mesh} {|--mesh 65}"
            ),
            ["direct"] = new(
                20,
                "direct SIZE --bin 3",
                "direct {|--curve all|--method moments|--census} {|--at 30} {|--min-size 28}"
            ),
            ["dredge"] = new(
                20,
                "dredge SIZE",
                "dredge {--bootstrap 0|--bootstrap 20|--groups 50,80|--method least-squares --bootstrap 0} "
                    + "{|--at 70}"
            ),
            ["patch"] = new(
                40,
                "patch --tows {4|8|20} --efficiency {0.05|0.4|0.95} --density {0.02|0.6} --plot-length 60m "
                    + "--plot-width {6m|15m|60m} --clump {1|30} --tow-sd {0|0.5} {|--position-error 2m}",
                "patch --gear-width 3m {||--position-error 1m}"
            ),
            ["plan"] = new(
                20,
                "{covered|paired} SIZE TRUTH --bin 3",
                "plan {|--precision 0.3|--precision 4|--difference 2|--precision 0.001} {|--fish 100}"
            ),
        };

    public static (string Story, Attempt Attempt) Of(string kind, int seed)
    {
        var random = Choices.Seeded(kind, seed);
        string Choose(string pattern) =>
            random.Choose(Phrases.Aggregate(pattern, (text, phrase) => text.Replace(phrase.Key, phrase.Value)));
        var (simulation, analysis) = (Choose(All[kind].Simulation), Choose(All[kind].Analysis));
        var table = Inputs.Simulated($"{simulation} --seed {seed + 1}");
        Assert.True(table.Length > 0, $"ogive simulate {simulation} gave no table.");
        return ($"{seed} {analysis.Replace("--", "")}", Inputs.On(table, analysis));
    }

    public sealed record Kind(int Runs, string Simulation, string Analysis);
}
