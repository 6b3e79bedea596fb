using Ogive.Tests.Warnings;

namespace Ogive.Tests.Records;

/// <summary>
/// Simulated trials of every quality, each analysed under some options. In these patterns {a|b} is a choice that a
/// seed makes, and the simulation stands before the arrow.
/// </summary>
internal static class RandomTrials
{
    private const string Bin = "--bin 3";
    private const string Size = "--hauls {1|2|3|6|9} --fish {15|60|400|2000}";
    private const string Hauls = "--hauls {3|5|8|12} --fish {20|80|500}";
    private const string Truth =
        "--l50-sd {0|1|3} {|||--mean-length 20|--mean-length 41|--length-sd 3} {||--sr 1|--sr 14}";
    private const string Parts = "{||--fractions 0.5,0.2}";
    private const string Intervals =
        "{--bootstrap 0|--bootstrap 0|--bootstrap 25|--intervals jackknife|--intervals profile}";
    private const string Extras = "{||--min-size 28|--min-size 33 --length-weight 0.01,3} {||--at 24,31} {||--mesh 9}";
    private const string Curves = "logistic|richards|probit|gompertz|cloglog|contact";
    private const string Steps = "--contact {0.3|0.7|0.95} --device-l50 {22|30|38}";

    public static Dictionary<string, (int Runs, string Pattern)> All { get; } =
        new()
        {
            ["covered"] = (
                60,
                $"covered {Size} {Truth} {Parts} {Bin} -> covered --curve {{{Curves}|ceiling|spline}} {Intervals} {Extras}"
            ),
            ["paired"] = (
                50,
                $"paired {Size} {Truth} {Parts} {Bin} --split {{0.5|0.65}} -> paired --curve {{{Curves}}} {Intervals} {Extras} {{||--split 0.5|--split per-haul|--subsampling raise}}"
            ),
            ["by hand"] = (
                30,
                $"paired {Size} {Truth} {Bin} -> paired --method {{logit-regression|straight-line}} --equal-above {{33|39}} {{|--at 28}}"
            ),
            ["two steps"] = (
                20,
                $"covered {Size} {Steps} --curve {{sequential|dual}} {Bin} -> covered --curve {{sequential|dual}} --bootstrap {{0|0|20}} {Extras}"
            ),
            ["paired steps"] = (
                10,
                $"paired {Size} {Steps} --curve {{sequential|dual}} {Bin} -> paired --curve {{sequential|dual}} --bootstrap 0 {{|--split 0.5|--split per-haul}}"
            ),
            ["grid"] = (
                40,
                $"grid {Size} {Steps} --kind {{escape|pass}} {Truth} {Bin} -> grid --kind {{escape|pass}} --bootstrap {{0|0|20}} {Extras}"
            ),
            ["mixed"] = (
                30,
                $"covered {Hauls} {Truth} {Parts} --sr-sd {{0|2}} {Bin} -> covered --method mixed {{|--random L50|--curve probit|--curve richards|--covariates haul}} {Extras}"
            ),
            ["paired mixed"] = (
                10,
                $"paired {Hauls} {Truth} {Parts} {Bin} -> paired --method mixed {{|--random L50|--split 0.5|--random split}}"
            ),
            ["fryer"] = (
                20,
                $"covered {Hauls} {Truth} {Parts} {Bin} -> covered --method fryer {{||--curve gompertz|--covariates haul}} {Extras}"
            ),
            ["groups"] = (
                20,
                $"covered --hauls {{2|3}} --fish {{40|600}} {Truth} {Bin} -> covered --by haul --compare-groups --bootstrap {{0|20}} {Extras}"
            ),
            ["compare"] = (
                40,
                $"compare {Hauls} {Parts} {Bin} -> compare --permutations 100 --curve {{spline|polynomial|averaged}} --bootstrap {{0|20}} {{|--unpaired|--efforts 1,2}} {{|--min-size 28}} {{|--at 30}}"
            ),
            ["calibration"] = (
                30,
                $"{{compare|paired}} {Hauls} {Parts} {Bin} -> compare --method mixed --permutations 100 {{||--degree 1|--degree 2}} {{||--efforts 2,1}} {{|--min-size 28}} {{|--at 30}}"
            ),
            ["three-part"] = (
                10,
                $"three-part {Size} {Bin} -> three-part --method {{joint|two-stage}} --bootstrap 0 {{|--min-size 28}} {{|--split 0.5}}"
            ),
            ["two-gear"] = (
                10,
                $"two-gear --hauls {{1|3}} --fish {{200|3000}} {Bin} -> two-gear --bootstrap 0 {{|--split estimate}} {{|--at 30}}"
            ),
            ["gillnet"] = (
                40,
                $"gillnet {Size} -> gillnet --bin 3 --curve {{normal|normal-location|gamma|lognormal|pearson|bi-normal|bi-lognormal|normal --tangling|lognormal --tangling}} --bootstrap {{0|0|20}} {{|--power mesh}} {{|--mesh 65}} {{|--min-size 28}}"
            ),
            ["direct"] = (
                20,
                $"direct {Size} {Bin} -> direct {{|--curve all|--method moments|--census}} {{|--at 30}} {{|--min-size 28}}"
            ),
            ["dredge"] = (
                20,
                $"dredge {Size} -> dredge {{--bootstrap 0|--bootstrap 20|--groups 50,80|--method least-squares --bootstrap 0}} {{|--at 70}}"
            ),
            ["patch"] = (
                40,
                "patch --tows {4|8|20} --efficiency {0.05|0.4|0.95} --density {0.02|0.6} --plot-length 60m "
                    + "--plot-width {6m|15m|60m} --clump {1|30} --tow-sd {0|0.5} {|--position-error 2m} -> patch "
                    + "--gear-width 3m {||--position-error 1m}"
            ),
            ["plan"] = (
                20,
                $"{{covered|paired}} {Size} {Truth} {Bin} -> plan {{|--precision 0.3|--precision 4|--difference 2|--precision 0.001}} {{|--fish 100}}"
            ),
        };

    public static (string Story, Attempt Attempt) Of(string kind, int seed)
    {
        var random = new Random(new Random((7919 * seed) + kind.Sum(letter => letter)).Next());
        var halves = random.Choose(All[kind].Pattern).Split(" -> ");
        var table = Inputs.Simulated($"{halves[0]} --seed {seed + 1}");
        Assert.True(table.Length > 0, $"ogive simulate {halves[0]} gave no table.");
        return ($"{seed} {halves[1].Replace("--", "")}", Inputs.On(table, halves[1]));
    }
}
