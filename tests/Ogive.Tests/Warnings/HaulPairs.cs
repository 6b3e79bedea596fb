using Ogive.Fitting;
using Ogive.Selectivity;
using static Ogive.FitStatus;
using static Ogive.Tests.Warnings.Inputs;

namespace Ogive.Tests.Warnings;

/// <summary>Warnings about hauls: their number, their pairing and their mean.</summary>
internal static class HaulPairs
{
    private const string Covered = Samples.Covered;
    private const string Fryer = "covered --method fryer";
    private const string Meshes = $"{Fryer} simulated-meshes.csv --covariates mesh";
    private const string Bare = "length,codend,cover\n29,4,0\n30,6,0\n";

    public static Pair[] All =>
        [
            Pair.Of("few-hauls", Ok, 4, 5, count => On(Hauls(Varied(count)), "covered"))
                .From(nameof(HaulWarnings.FewHauls))
                .Naming("4"),
            Pair.Of("few-hauls", Ok, 2, 1, count => On(Hauls(Varied(count)), Covered))
                .From(nameof(HaulWarnings.FewHaulsUnallowedFor))
                .Offering("intervals=jackknife"),
            Pair.Of("few-hauls", Ok, 1, 2, count => On(Hauls(Varied(count)), "covered --intervals jackknife"))
                .From(nameof(HaulWarnings.NoneToLeaveOut))
                .Offering("haul"),
            Pair.Of("failed-replicates", Weak, 1, 2, sound => On(Hauls([.. Varied(sound), Bare]), "covered"))
                .From(nameof(HaulWarnings.NoFitWithout))
                .Naming("H1"),
            Pair.Of("curves-alike", Ok, 1, 6, odd =>
                    On(
                        Hauls(Enumerable.Range(0, 6).Select(i => Logistic(23 + (0.1 * i), 2, 200, i < odd ? 0.85 : 1))),
                        $"{Covered} --curve all"
                    )
                )
                .Naming("logistic")
                .Offering("curve=logistic"),
            Pair.Of("model-based", Ok, 5, 4, count => On(Hauls(Varied(count)), Covered))
                .From(nameof(HaulWarnings.ModelBased))
                .Offering("bootstrap=1000"),
            Pair.Of("empty-hauls", Ok, 0, 1, count => On(Hauls(Logistic(25), $"header\n25,{count},0\n"), Covered))
                .Naming("H2"),
            Pair.Of("failed-replicates", Weak, 1, 4, sound =>
                On(Hauls([.. Varied(sound), .. Enumerable.Repeat(Bare, 5 - sound)]), "covered --bootstrap 200")
            ),
            Pair.Of("unpaired", Ok, 0, 1, count =>
                    On(Hauls(Pairing(Rising, $"0 0 {count} 0 0"), Pairing("0 0 0 0 0")), "paired --split 0.5")
                )
                .From(nameof(TowedWarnings.Unpaired)),
            Pair.Of("one-sided-hauls", Ok, 0, 1, count =>
                    On(
                        Hauls(Pairing(Rising), Pairing($"0 0 0 0 {count}", "1 1 1 1 1")),
                        "paired --split 0.5 --bootstrap 0"
                    )
                )
                .From(nameof(TowedWarnings.OneSidedHauls))
                .Naming("H2")
                .Offering("exclude-hauls=H2", "unpaired=true"),
            Pair.Of("at-boundary", Ok, 0, 3, count =>
                    On(
                        Hauls(
                            Pairing("10 50 150 190 200", "200 200 200 200 200"),
                            Pairing($"0 0 0 0 {count}", "5 5 5 5 5")
                        ),
                        "paired --split per-haul --bootstrap 0"
                    )
                )
                .From(nameof(TowedWarnings.HaulSplitsAtBoundary))
                .Naming("H2"),
            Pair.Of("few-hauls", Failed, 2, 3, count => On(Hauls(Varied(count)), Fryer))
                .From(nameof(DesignWarnings.TooFewHaulsForMean))
                .Naming("H1", "H2"),
            Pair.Of("few-hauls", Ok, 4, 5, count => On(Hauls(Varied(count)), Fryer))
                .From(nameof(DesignWarnings.FewHaulsForMean)),
            Pair.Of("hauls-not-fitted", Ok, Bare, Logistic(25), last => On(Hauls([.. Varied(3), last]), Fryer))
                .Naming("H4")
                .Offering("by", "method=likelihood"),
            Pair.Of("hauls-not-fitted", Weak, Bare, Logistic(25), last => On(Hauls([.. Varied(5), last, last]), Fryer))
                .Naming("H6", "H7")
                .Offering("by", "method=likelihood"),
            Pair.Of("outlying-hauls", Ok, 28, 26.5, l50 => On(Hauls([.. Varied(8), Logistic(l50, fish: 500)]), Fryer))
                .Naming("H9")
                .Offering("exclude-hauls=H9"),
            Pair.Of("at-boundary", Ok, Enumerable.Repeat(Logistic(25), 6), Varied(6), hauls => On(Hauls(hauls), Fryer))
                .From(nameof(DesignWarnings.BetweenOnBoundary)),
            Pair.Of("not-identified", Failed, Bare, Logistic(25), last =>
                    On(
                        WithCovariates(Hauls([.. Varied(5), last]), "depth", haul => haul == 6 ? "80" : "50"),
                        $"{Fryer} --covariates depth"
                    )
                )
                .From(nameof(DesignWarnings.CovariateConstant))
                .Naming("depth"),
            Pair.Of("not-identified", Failed, 1, 2, power =>
                    On(
                        WithCovariates(Hauls(Varied(6)), "depth,warp", haul => $"{haul},{3 * Math.Pow(haul, power)}"),
                        $"{Fryer} --covariates depth,warp"
                    )
                )
                .From(nameof(DesignWarnings.CovariatesConfounded))
                .Naming("depth", "warp"),
            Pair.Of("extrapolated", Ok, 121, 120, mesh => new($"{Meshes} --predict mesh={mesh}"))
                .From(nameof(DesignWarnings.PredictionOutside))
                .Naming("mesh", "121"),
            Pair.Of("not-identified", Failed, Bare, Logistic(26), second => TwoGroups(Logistic(25), second))
                .From(nameof(DesignWarnings.NoDifference)),
            Pair.Of("not-identified", Weak, 30.5, 28, l50 => TwoGroups(Logistic(25), Logistic(l50)))
                .From(nameof(DesignWarnings.WeakGroup))
                .Naming("H2"),
            Pair.Of("few-hauls", Ok, 0, 100, replicates =>
                    new($"covered simulated-meshes.csv --by light --compare-groups --bootstrap {replicates}")
                )
                .From(nameof(DesignWarnings.DifferenceWithoutHauls)),
        ];

    /// <summary>Hauls whose curves differ a little in place and in steepness.</summary>
    private static IEnumerable<string> Varied(int count) =>
        Enumerable.Range(0, count).Select(i => Logistic(24.5 + (0.4 * (i % 4)), 2.5 + (0.5 * (i % 3)), fish: 500));

    private static string Pairing(string test, string control = "20 20 20 20 20") =>
        Classes("test,control", test, control);

    /// <summary>Adds columns with one value in each haul.</summary>
    private static string WithCovariates(string hauls, string header, Func<int, string> cells) =>
        hauls.Each(row => $"{row},{(row[0] == 'H' ? cells(row[1] - '0') : header)}");

    private static Attempt TwoGroups(string first, string second) =>
        On(Hauls(first, second), "covered --by haul --compare-groups");
}
