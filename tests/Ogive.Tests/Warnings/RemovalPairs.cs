using Ogive.Analyses.Depletion;
using Ogive.Depletion;
using static Ogive.FitStatus;
using static Ogive.Tests.Warnings.Inputs;

namespace Ogive.Tests.Warnings;

/// <summary>Warnings of the removal methods.</summary>
internal static class RemovalPairs
{
    private const string Removal = "depletion --method removal";

    public static Pair[] All =>
        [
            Pair.Of("not-identified", Failed, "40", "40 9", catches => Passes(catches))
                .From(nameof(RemovalWarnings.OnePass)),
            Pair.Of("not-identified", Failed, "40 9", "40 9 2", catches => Passes(catches, "schnute"))
                .From(nameof(RemovalWarnings.NoLaterDecline))
                .Offering("method=removal"),
            Pair.Of("not-identified", Failed, "40 0 0", "40 1 0", catches => Passes(catches, "schnute"))
                .From(nameof(RemovalWarnings.NoLaterDecline))
                .Offering("method=removal"),
            Pair.Of("no-depletion", Failed, "5 7 8", "8 7 5", catches => Passes(catches))
                .From(nameof(RemovalWarnings.NoFall))
                .Naming("5, 7, 8", "cannot be estimated"),
            Pair.Of("no-depletion", Weak, "5 7 5", "6 7 5", catches => Passes(catches, "carle-strub"))
                .From(nameof(RemovalWarnings.NoFall))
                .Naming("5, 7, 5", "far larger"),
            Pair.Of("no-depletion", Weak, "72 56", "72 45", catches => Passes(catches))
                .From(nameof(DepletionWarnings.UnclearDecline)),
            Pair.Of("changing-catchability", Ok, "45 11 18 8", "45 14 18 8", catches => Passes(catches))
                .From(nameof(RemovalWarnings.FirstPassDiffers))
                .Naming("p = 0.030")
                .Offering("method=schnute"),
            Pair.Of("poor-fit", Ok, "100 36 42 6", "100 44 32 10", catches => Passes(catches))
                .From(nameof(RemovalWarnings.Unsteady))
                .Offering("method=poisson"),
            Pair.Of("empty-passes", Weak, 5, 4, last => On(Columns("pass,catch", "1 3", $"38 {last}"), Removal))
                .From(nameof(RemovalNotices.PassMissing))
                .Naming("Pass 2 has no row", "caught 5"),
            Pair.Of("unusable-passes", Ok, 106, 105, effort =>
                    On(
                        Columns("site,pass,catch,effort", "A A B B", "1 2 1 2", "40 9 30 7", $"100 100 100 {effort}"),
                        $"{Removal} --site site"
                    )
                )
                .From(nameof(RemovalNotices.UnequalEfforts))
                .Naming("B: ", "100, 106")
                .Offering("method=poisson", "effort=none"),
            Pair.Of("unusable-passes", Ok, "3O", "30", caught =>
                    On(Columns("site,pass,catch", "A A B B", "1 2 1 2", $"40 9 {caught} 7"), Removal)
                )
                .Naming("B: data.csv, row 4, column “catch”"),
            Pair.Of("columns-unused", Ok, 600, 599, first =>
                    On(Columns("pass,catch,seconds", "1 2", "40 9", $"{first} 400"), Removal)
                )
                .From(nameof(RemovalNotices.UnevenTimes))
                .Naming("seconds", "1.5 times")
                .Offering("effort=none", "method=poisson"),
            Pair.Of("columns-assumed", Ok, "site", "site,year", sites =>
                    On(
                        Columns("site,year,pass,catch", "A A A A", "2020 2020 2021 2021", "1 2 1 2", "40 9 30 7"),
                        $"{Removal} --site {sites}"
                    )
                )
                .From(nameof(RemovalNotices.SitesInferred))
                .Offering("site=site,year"),
        ];

    private static Attempt Passes(string catches, string method = "removal") =>
        On(
            Columns("pass,catch", string.Join(' ', catches.Split(' ').Select((_, pass) => pass + 1)), catches),
            $"depletion --method {method}"
        );
}
