using Ogive.Analyses.Simulate;
using Ogive.Analyses.Species;
using Ogive.Analyses.Value;
using Ogive.Impact;
using Ogive.Simulation;
using static Ogive.FitStatus;
using static Ogive.Tests.Warnings.Inputs;

namespace Ogive.Tests.Warnings;

/// <summary>Warnings of plan, simulate, value and species.</summary>
internal static class PlanAndValuePairs
{
    private const string Plan = "plan --l50 30 --sr 6 --sr-sd 0 --mean-length 30 --length-sd 7 --bin 3 --fish 200";
    private const string SoFar = "plan simulated-codend.csv";
    private const string Priced = "value --price-bands 0=1 --length-unit cm";

    public static Pair[] All =>
        [
            Pair.Of("assumed-values", Ok, "", " --l50-sd 1.5", option => new($"{Plan} --precision 3{option}"))
                .Offering("l50-sd"),
            Pair.Of("out-of-reach", Failed, 0.03, 0.2, precision => new($"{SoFar} --precision {precision}")),
            Pair.Of("not-identified", Failed, 90, 30, length =>
                    new Attempt($"{Plan} --precision 3").Applying(Remedy.Of("mean-length", length))
                )
                .From(nameof(PlanWarnings.NoCurve))
                .Offering("l50", "sr", "mean-length", "length-sd", "bin"),
            Pair.Of("not-identified", Failed, 0, 1, stray =>
                    On(Classes("codend,cover", $"0 {3 * stray} 9 9", $"9 9 {3 * stray} 0"), "plan")
                )
                .From(nameof(PlanWarnings.NoFitYet)),
            Pair.Of("few-hauls", Ok, 4, 5, hauls => On(Simulated($"covered --hauls {hauls}"), "plan"))
                .From(nameof(PlanWarnings.FewHauls))
                .Offering("l50-sd"),
            Pair.Of("no-fish", Failed, 900, 25, mode =>
                    new($"simulate gillnet --mode {mode} --sd 2 --mean-length 25 --length-sd 3 --out made")
                )
                .From(nameof(SimulateText.NoFish))
                .Offering("mean-length", "bin"),
            Pair.Of("unpaired", Failed, 0, 1, caught => Value("5 0", $"{caught} 6"))
                .From(nameof(ImpactWarnings.NoPairs)),
            Pair.Of("one-sided-hauls", Ok, 0, 1, caught => Value("5 7 9", $"4 {caught} 6"))
                .From(nameof(ImpactWarnings.OneSided))
                .Naming("H2")
                .Offering("exclude-hauls=H2"),
            Pair.Of("few-hauls", Weak, ("5", "4"), ("5 7", "4 9"), hauls => Value(hauls.Item1, hauls.Item2))
                .From(nameof(ImpactWarnings.OneHaul))
                .Offering("haul"),
            Pair.Of("few-hauls", Ok, "", " 8", fifth => Value("5 7 9 6" + fifth, "4 9 6 6" + fifth))
                .From(nameof(ImpactWarnings.FewHauls)),
            Pair.Of("not-identified", Weak, 8, 7, last => Value("5 7 9", $"4 6 {last}"))
                .From(nameof(ImpactWarnings.NoSpread)),
            Pair.Of("one-sided-hauls", Ok, "NA", "3", caught =>
                    On(
                        Columns("haul,length,test,control", "H1 H2 H3", "40 40 40", "5 7 9", $"4 8 {caught}"),
                        $"{Priced} --length-weight 0.008,3"
                    )
                )
                .From(nameof(ValueNotices.NotPaired))
                .Naming("H3"),
            Pair.Of("check-units", Ok, 8, 0.008, factor =>
                    new($"{Priced} cod-trouser-3-hauls.csv --length-weight {factor},3")
                )
                .From(nameof(ValueNotices.OddWeight))
                .Offering("length-weight"),
            Pair.Of("no-fish", Ok, 0, 1, caught => Species(5, $"H1,dab,{caught},0\n"))
                .From(nameof(ImpactWarnings.NotCaught))
                .Naming("dab"),
            Pair.Of("few-hauls", Ok, 1, 2, hauls => Species(hauls))
                .From(nameof(ImpactWarnings.InOneHaul))
                .Naming("cod"),
            Pair.Of("few-hauls", Ok, 4, 5, hauls => Species(hauls))
                .From(nameof(ImpactWarnings.InFewHauls))
                .Naming("cod"),
            Pair.Of("columns-unused", Ok, "", " --compartments upper,lower", option =>
                    On("species,upper,lower,third\ncod,30,70,5\n", "species" + option)
                )
                .From(nameof(SpeciesNotices.ColumnsUnused))
                .Naming("third")
                .Offering("compartments"),
        ];

    /// <summary>A haul for each pair of catches, all of one grade.</summary>
    private static Attempt Value(string test, string control)
    {
        var hauls = test.Split(' ')
            .Zip(control.Split(' '), (first, second) => $"grade,test,control\na,{first},{second}\n");
        return On(Hauls(hauls), "value --prices a=2");
    }

    private static Attempt Species(int hauls, string more = "") =>
        On(Hauls(Enumerable.Range(0, hauls).Select(i => $"species,upper,lower\ncod,{30 + i},70\n")) + more, "species");
}
