using Ogive.Analyses.Trials;
using static Ogive.FitStatus;
using static Ogive.Tests.Warnings.Inputs;

namespace Ogive.Tests.Warnings;

/// <summary>Warnings about files, columns and options.</summary>
internal static class InputPairs
{
    private const string Covered = Samples.Covered;

    private static readonly string Clean = Classes("codend,cover", Rising, Falling);

    public static Pair[] All =>
        [
            Pair.Of("rows-skipped", Ok, "NA", "1", count => On(Clean + $"25,20,{count}\n", Covered))
                .From(nameof(InputWarnings.RowsSkipped))
                .Naming("data.csv", "7"),
            Pair.Of("blank-counts", Ok, "", "0", count => On(Clean + $"25,20,{count}\n", Covered))
                .Naming("data.csv", "7"),
            Pair.Of("columns-assumed", Ok, "", Samples.Header, header => On(header + Samples.Rows, Covered))
                .From(nameof(InputWarnings.ColumnsAssumed))
                .Naming("codend", "cover"),
            Pair.Of("subsampling-unused", Ok, "fraction", "depth", header =>
                    On(Beside(header, "0.5 0.5 0.5 0.5 0.5"), Covered)
                )
                .Naming("fraction")
                .Offering("fractions", "raising", "totals"),
            Pair.Of("subsampling-partial", Ok, "", " --fractions 1,cover_fraction", option =>
                    On(Beside("cover_fraction", "0.5 0.5 0.5 0.5 0.5"), Covered + option)
                )
                .Naming("codend")
                .Offering("fractions", "raising"),
            Pair.Of("sheets-skipped", Ok, "", " --sheet Data", option =>
                    new Attempt($"{Covered} book.xlsx{option}").With(
                        "book.xlsx",
                        Books.Xlsx(("Notes", "Made up\nYear,1998"), ("Data", Clean))
                    )
                )
                .Naming("Notes")
                .Offering("sheet", "haul-sheet"),
            Pair.Of("similar-labels", Ok, "h1", "H3", name => On(Hauls(Clean, Clean).Replace("H2", name), Covered))
                .Naming("haul", "H1", "h1"),
            Pair.Of("hauls-merged", Ok, "H1", "H2", name =>
                    On(Hauls(Clean), $"{Covered} more.csv")
                        .With("more.csv", $"haul,length,codend,cover\n{name},25,20,1\n")
                )
                .Naming("H1")
                .Offering("haul=haul,file"),
            Pair.Of("one-sided-hauls", Ok, "", "H2,cover,22,0\n", row =>
                    On(
                        "haul,gear,length,count\n"
                            + Samples.Rows.Only(1).Each(each => $"H1,codend,{each}")
                            + Samples.Rows.Only(2).Each(each => $"H1,cover,{each}")
                            + "H2,codend,22,5\n"
                            + row,
                        Covered
                    )
                )
                .From(nameof(InputWarnings.OneSidedHauls))
                .Naming("H2", "cover")
                .Offering("exclude-hauls=H2"),
            Pair.Of("open-class", Ok, "25+", "25", length => On(Clean + $"{length},20,1\n", Covered))
                .Naming("25+")
                .Offering("range"),
            Pair.Of("odd-length", Ok, 73, 72, length => On(Clean + $"{length},1,0\n", Covered))
                .Naming("73")
                .Offering("range"),
            Pair.Of("counts-unused", Weak, "", " --count tally", option =>
                    On(
                        Columns(
                            "gear,length,tally",
                            "cover cover codend cover codend codend",
                            "20 21 22 23 24 25",
                            "9 7 4 3 8 9"
                        ),
                        Covered + option
                    )
                )
                .Naming("tally")
                .Offering("count=tally", "count=none"),
            Pair.Of("option-ignored", Ok, "straight-line", "likelihood", method =>
                    On(Clean, $"covered --method {method} --curve probit")
                )
                .Naming("curve")
                .Offering("curve"),
            Pair.Of("no-such-figure", Ok, "resids", "residuals", name => On(Clean, $"covered --y-range {name}=-4:4"))
                .Naming("resids", "frequencies"),
            Pair.Of("no-such-name", Ok, "bag", "cover", name => On(Clean, $"covered --names {name}=Hood"))
                .Naming("bag", "codend"),
            Pair.Of("invalid-hauls", Ok, "H2", "H3", haul => Study(haul)).Naming("H2", "torn"),
            Pair.Of("invalid-hauls-absent", Ok, "H3", "H2", haul => Study(haul)).Naming("H3"),
            Pair.Of("invalid-hauls-kept", Ok, "true", "false", all => Study("H2", $"all-hauls = {all}")).Naming("H2"),
        ];

    private static string Beside(string header, string cells) =>
        Classes($"codend,cover,{header}", Rising, Falling, cells);

    private static Attempt Study(string invalidHaul, string extraKey = "") =>
        new Attempt("run study.toml")
            .With("data.csv", Hauls(Clean, Clean))
            .With(
                "study.toml",
                $"""
                format = 1
                [[haul]]
                id = "{invalidHaul}"
                valid = false
                reason = "torn"
                [[analysis]]
                command = "covered"
                data = "data.csv"
                {extraKey}
                """
            );
}
