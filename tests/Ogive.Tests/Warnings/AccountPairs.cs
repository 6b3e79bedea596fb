using Ogive.Analyses.Abundance;
using Ogive.Analyses.Trials;
using Ogive.Efficiency;
using static Ogive.FitStatus;
using static Ogive.Tests.Warnings.Inputs;

namespace Ogive.Tests.Warnings;

/// <summary>Warnings of the account of a trial.</summary>
internal static class AccountPairs
{
    private const string Covered = "covered --bootstrap 0";
    private const string Compare = "compare --bootstrap 0";
    private const string Survey = "abundance --efficiency 0.5 --efficiency-se 0.01 --survey-area 1km2";
    private const string Sizes =
        "tow,area_m2,length_mm,catch\n1,400,80,9\n1,400,100,8\n2,400,80,7\n2,400,100,9\n3,400,90,15\n";

    public static Pair[] All =>
        [
            Pair.Of("odd-haul", Weak, -3, 3, range => On(Hauls([.. Usual(4), Logistic(25, range)]), Covered))
                .From(nameof(AccountWarnings.Reversed))
                .Naming("H5", "codend", "cover")
                .Offering("exclude-hauls=H5"),
            Pair.Of("odd-haul", Ok, 25, 25.1, l50 => On(Hauls(Logistic(25), Logistic(24.5), Logistic(l50)), Covered))
                .From(nameof(AccountWarnings.HaulTwice))
                .Naming("H1", "H3")
                .Offering("exclude-hauls=H3"),
            Pair.Of("odd-haul", Ok, 28, 25.8, l50 => On(Hauls([.. Usual(6), Logistic(l50)]), Covered))
                .From(nameof(AccountWarnings.FarHaul))
                .Naming("H7")
                .Offering("exclude-hauls=H7"),
            Pair.Of("odd-haul", Ok, 2001, 1999, area =>
                    On($"tow,area_m2,catch\nA,400,9\nB,400,10\nC,400,11\nD,{area},10\n", Survey)
                )
                .From(nameof(AccountWarnings.OddEffort))
                .Naming("D", "2001", "400")
                .Offering("exclude-hauls=D"),
            Pair.Of("odd-fish", Weak, "0,1", "1,0", counts => On(Logistic(25, fish: 10) + $"80,{counts}\n", Covered))
                .Naming("80", "cover", "13")
                .Offering("range"),
            Pair.Of("raised-twice", Weak, "cover_raised", "cover", header =>
                    On(
                        "length,codend," + header + "\n20,2,18\n22,5,15\n24,10,10\n26,15,5\n28,18,2\n",
                        $"{Covered} --cover 3 --raising 1,2"
                    )
                )
                .Naming("cover_raised")
                .Offering("raising=1,1"),
            Pair.Of("groups-pooled", Ok, 2, 0, gap =>
                    On(Marked("rig", "a a a a b b b b", [.. Usual(4), .. Usual(4, 25.05 + gap)]), Covered)
                )
                .From(nameof(AccountWarnings.GroupsPooled))
                .Naming("rig", "(a)", "(b)")
                .Offering("by=rig"),
            Pair.Of("groups-pooled", Ok, "dab", "cod", other =>
                    On($"tow,area_m2,species,catch\n1,400,cod,9\n2,400,cod,8\n3,400,{other},7\n", Survey)
                )
                .From(nameof(AccountWarnings.SpeciesPooled))
                .Naming("species", "cod", "dab")
                .Offering("by=species", "where"),
            Pair.Of("invalid-hauls", Ok, "no", "yes", mark => On(Marked("valid", $"yes {mark} yes", Usual(3)), Covered))
                .From(nameof(AccountWarnings.Invalid))
                .Naming("valid", "H2")
                .Offering("valid=none"),
            Pair.Of("columns-unused", Ok, "torn", "calm", remark =>
                    On(Marked("remark", $"fine fine {remark}", [.. Usual(2), Logistic(27)]), Covered)
                )
                .From(nameof(AccountWarnings.MarkedHauls))
                .Naming("remark", "H3")
                .Offering("exclude-hauls=H3", "valid=none"),
            Pair.Of("columns-unused", Ok, 90, 60, time =>
                    On(
                        Classes("test,control,test_soaked,control_soaked", Rising, Falling, Five(time), Five(60)),
                        $"{Compare} --totals none"
                    )
                )
                .From(nameof(AccountWarnings.OtherReading))
                .Naming("test_soaked")
                .Offering("efforts=test_soaked,control_soaked"),
            Pair.Of("columns-unused", Weak, "6O", "60", cell =>
                    On(
                        Classes(
                            "test,control,test_minutes,control_minutes",
                            Rising,
                            Falling,
                            $"60 60 {cell} 60 60",
                            Five(30)
                        ),
                        Compare
                    )
                )
                .From(nameof(ColumnWarnings.Spoilt))
                .Naming("test_minutes", "6O", "row 4 of data.csv"),
            Pair.Of("columns-unused", Ok, 100, 50, total =>
                    On(Classes("test,control,test_total", Rising, Falling, Five(total)), Compare)
                )
                .From(nameof(AccountWarnings.OtherReading))
                .Naming("test_total", "be 2 and not 1")
                .Offering("totals=test_total,none"),
            Pair.Of("columns-unused", Weak, "80 90 80 90 80 90", "80 81 82 83 84 85", sizes =>
                    On(
                        Columns("ref,area_m2,h,catch", "a a b b c c", "400 400 400 400 400 400", sizes, "5 5 6 6 4 4"),
                        Survey
                    )
                )
                .From(nameof(AbundanceNotices.RowsAreNoTows))
                .Naming("ref")
                .Offering("haul=ref", "haul=none"),
            Pair.Of("columns-unused", Ok, "weight", "count", header => On(Sizes.Replace("catch", header), Survey))
                .From(nameof(AbundanceNotices.WeightsAsCatch))
                .Naming("weight")
                .Offering("catch=none", "catch=weight"),
            Pair.Of("empty-hauls", Ok, "4,400\n", "", more =>
                    On("tow,catch\n1,9\n2,8\n3,9\n", $"{Survey} --haul-table tows.csv")
                        .With("tows.csv", $"tow,area_m2\n1,400\n2,400\n3,400\n{more}")
                )
                .From(nameof(AccountWarnings.OnlyInHaulTable))
                .Naming("4")
                .Offering("exclude-hauls=4"),
            Pair.Of("one-sided-hauls", Ok, "C", "B", second =>
                    On(Gears("1 A B", $"2 A {second}", "3 A B"), $"{Compare} --test A --control B")
                )
                .From(nameof(AccountWarnings.IncompletePairs))
                .Naming("2")
                .Offering("unpaired=true"),
            Pair.Of("codes-added", Ok, "1 A B C", "1 A C", first =>
                    On(Gears(first, "2 B C"), $"{Compare} --gear gear --test A,B --control C")
                )
                .Naming("1")
                .Offering("efforts"),
            Pair.Of("not-measured", Ok, "", "20", length =>
                    On(Gears("1 test control", "2 test") + $"2,control,{length},9\n", Compare)
                )
                .From(nameof(AccountWarnings.NoneMeasured))
                .Naming("2", "control"),
            Pair.Of("not-measured", Ok, 0, 1, count =>
                    On(
                        Classes("test,control,all", $"{count} 5 10 15 19", Falling, "2 10 20 30 38"),
                        $"{Compare} --totals all,none"
                    )
                )
                .From(nameof(AccountWarnings.ClassesNotMeasured))
                .Naming("data.csv", "2"),
            Pair.Of("not-measured", Ok, "", "90", length => On(Sizes + $"4,400,{length},16\n", Survey))
                .From(nameof(AbundanceNotices.TowsNotMeasured))
                .Naming("4"),
            Pair.Of("many-lengths", Ok, 200, 199, lengths =>
                    On(
                        "gear,length\n"
                            + string.Concat(
                                Enumerable
                                    .Range(200, lengths)
                                    .Select(length =>
                                        $"{(length % 200 > length * 37 % 200 ? "codend" : "cover")},{length}\n"
                                    )
                            ),
                        Covered
                    )
                )
                .Naming("200")
                .Offering("bin=5"),
            Pair.Of("check-units", Ok, "mm", "cm", unit =>
                    On(Logistic(25).Replace("length", "length_cm"), $"{Covered} --length-unit {unit}")
                )
                .From(nameof(AccountWarnings.UnitAgainstHeader))
                .Naming("mm", "length_cm")
                .Offering("length-unit"),
            Pair.Of("check-units", Weak, 9, 80, size => On(Sizes, $"{Survey} --min-size {size}"))
                .From(nameof(AbundanceWarnings.MinSizeOutside))
                .Naming("9", "80", "100")
                .Offering("min-size", "length-unit"),
            Pair.Of("check-units", Ok, 79, 80, size => On(Sizes, $"{Survey} --min-size {size}"))
                .From(nameof(AbundanceWarnings.MinSizeOutside))
                .Offering("min-size", "length-unit"),
            Pair.Of("check-units", Weak, 0.15, 0.00015, a => On(Sizes, $"{Survey} --length-weight {a:0.#####},3"))
                .From(nameof(AbundanceWarnings.OddWeight))
                .Offering("length-weight", "length-unit"),
        ];

    /// <summary>Hauls whose L50s differ a little.</summary>
    private static string[] Usual(int hauls, double l50 = 25) =>
        [.. Enumerable.Range(0, hauls).Select(haul => Logistic(l50 - 0.3 + (0.15 * haul)))];

    private static string Five(int value) => string.Join(' ', Enumerable.Repeat(value, 5));

    /// <summary>Hauls with a further column that has one value for each.</summary>
    private static string Marked(string header, string values, string[] tables) =>
        Hauls(
            tables.Select(
                (table, i) =>
                    $"{header},{table.Split('\n')[0]}\n"
                    + table.Split('\n', 2)[1].Each(row => $"{values.Split(' ')[i]},{row}")
            )
        );

    /// <summary>The long layout, from each haul's name and the gears that fished in it.</summary>
    private static string Gears(params string[] hauls) =>
        "haul,gear,length,count\n"
        + string.Concat(
            from haul in hauls.Select(each => each.Split(' '))
            from gear in haul[1..]
            from length in Enumerable.Range(20, 4)
            select $"{haul[0]},{gear},{length},{10 + ((length + gear[0] + haul[0][0]) % 4)}\n"
        );
}
