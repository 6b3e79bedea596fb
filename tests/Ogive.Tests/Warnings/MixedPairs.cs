using Ogive.Selectivity.BetweenHauls;
using static Ogive.FitStatus;
using static Ogive.Tests.Warnings.Inputs;

namespace Ogive.Tests.Warnings;

/// <summary>Warnings of the mixed model, and those that point to it.</summary>
internal static class MixedPairs
{
    private const string Mixed = "covered --method mixed";

    public static Pair[] All =>
        [
            Pair.Of("unequal-hauls", Ok, 3000, 150, fish =>
                    On(Hauls([Logistic(26, fish: fish), .. Varied(7, 100)]), "covered --bootstrap 50")
                )
                .Offering("method=mixed"),
            Pair.Of("small-hauls", Weak, 8, 30, fish => On(Hauls(Varied(12, fish)), "covered --method fryer"))
                .Offering("method=mixed"),
            Pair.Of("held-constant", Ok, 6, 3.5, range =>
                    On(Hauls([.. Varied(4, 100), Logistic(25, range)]), $"{Mixed} --random L50")
                )
                .Naming("SR")
                .Offering("random=L50,SR"),
            Pair.Of("at-boundary", Weak, -3, 5, range => On(Hauls([.. Varied(5, 100), Logistic(25, range)]), Mixed))
                .From(nameof(MixedWarnings.NothingInCommon))
                .Offering("exclude-hauls"),
            Pair.Of("few-hauls", Failed, 1, 2, count => On(Hauls(Varied(count, 100)), Mixed))
                .From(nameof(MixedWarnings.TooFewHauls))
                .Offering("haul", "method=likelihood"),
            Pair.Of("separation", Failed, 0.01, 2, range =>
                    On(Hauls(Logistic(23.5, range), Logistic(25.5, range), Logistic(27.5, range)), Mixed)
                )
                .From(nameof(MixedWarnings.EveryHaulSeparated))
                .Offering("method=likelihood"),
            Pair.Of("unpaired", Failed, " --unpaired", "", unpaired =>
                    new($"paired simulated-twin.csv --method mixed{unpaired}")
                )
                .From(nameof(MixedWarnings.NeedsPairs))
                .Offering("method=likelihood"),
            Pair.Of("not-identified", Weak, "categories", "covariates", kind =>
                    new($"{Mixed} simulated-meshes.csv --block mesh --{kind} mesh")
                )
                .From(nameof(MixedWarnings.EffectOfOneBlock))
                .Offering("covariates"),
        ];

    private static IEnumerable<string> Varied(int count, int fish) =>
        Enumerable.Range(0, count).Select(i => Logistic(24 + (0.6 * (i % 4)), fish: fish));
}
