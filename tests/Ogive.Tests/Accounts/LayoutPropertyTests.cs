namespace Ogive.Tests.Accounts;

/// <summary>One simulated trial gives one answer, that of plain arithmetic, however it is written down.</summary>
public class LayoutPropertyTests
{
    private static readonly string[] Gears = ["test", "control"];

    public static TheoryData<int> Seeds => [1, 2, 3];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Unpaired_hauls_give_the_ratio_of_their_catch_rates(int seed)
    {
        var (random, tows) = (new Random(seed), Simulate(seed));
        double Rate(string gear) =>
            tows.Where(tow => tow.Gear == gear).Sum(tow => (double)tow.Raised)
            / tows.Where(tow => tow.Gear == gear).Sum(tow => tow.Minutes);
        var rows = (from tow in tows from size in tow.Catch select (Tow: tow, size.Length, size.Count)).ToList();
        var empty = tows.FindAll(tow => tow.Raised == 0);
        string Own(Tow tow) => $"{tow.Name},{tow.Gear},{tow.Minutes}";
        string Wide(Tow tow, object count) => tow.Gear == "test" ? $"{count},NA" : $"NA,{count}";
        (string Header, IEnumerable<string> Rows, string Options)[] layouts =
        [
            (
                "haul,gear,minutes,length,count,raising",
                [
                    .. rows.Select(row => $"{Own(row.Tow)},{row.Length},{row.Count},{row.Tow.Factor}"),
                    .. empty.Select(tow => $"{Own(tow)},,,"),
                ],
                ""
            ),
            (
                "haul,gear,minutes,length,count,total",
                [
                    .. rows.Select(row => $"{Own(row.Tow)},{row.Length},{row.Count},{row.Count * row.Tow.Factor}"),
                    .. empty.Select(tow => $"{Own(tow)},0,0,0"),
                ],
                "--unpaired"
            ),
            (
                "haul,gear,minutes,length,count,whole",
                [
                    .. rows.Select(row => $"{Own(row.Tow)},{row.Length},{row.Count},{row.Tow.Raised}"),
                    .. empty.Select(tow => $"{Own(tow)},,0,0"),
                ],
                "--totals whole"
            ),
            (
                "haul,gear,minutes,length,No.fish",
                [
                    .. rows.Select(row => $"{Own(row.Tow)},{row.Length},{row.Count}"),
                    .. tows.Select(tow => $"{Own(tow)},,{tow.Raised - (tow.Raised / tow.Factor)}"),
                ],
                ""
            ),
            (
                "haul,gear,minutes,length,raising",
                [
                    .. rows.SelectMany(row =>
                        Enumerable.Repeat($"{Own(row.Tow)},{row.Length},{row.Tow.Factor}", row.Count)
                    ),
                    .. empty.Select(tow => $"{Own(tow)},,"),
                ],
                ""
            ),
            (
                "haul,gear,minutes,species,length,count,raising",
                [
                    .. rows.Select(row => $"{Own(row.Tow)},cod,{row.Length},{row.Count},{row.Tow.Factor}"),
                    .. tows.Select(tow => $"{Own(tow)},dab,20,3,1"),
                ],
                "--where species=cod"
            ),
            (
                "haul,minutes,length,test,control,test_raising,control_raising",
                [
                    .. rows.Select(row =>
                        $"{row.Tow.Name},{row.Tow.Minutes},{row.Length},"
                        + $"{Wide(row.Tow, row.Count)},{Wide(row.Tow, row.Tow.Factor)}"
                    ),
                    .. empty.Select(tow => $"{tow.Name},{tow.Minutes},,{Wide(tow, 0)},,"),
                ],
                ""
            ),
            (
                "tow,year,gear,duration,length,count,raising",
                [
                    .. rows.Select(row => $"{Restarting(row.Tow)},{row.Length},{row.Count},{row.Tow.Factor}"),
                    .. empty.Select(tow => $"{Restarting(tow)},,,"),
                ],
                ""
            ),
            (
                "haul,length,count",
                rows.Select(row => $"{row.Tow.Name},{row.Length},{row.Count}"),
                "--haul-table hauls.csv"
            ),
            (
                "haul,gear,minutes,ok,length,count,raising",
                [
                    .. rows.Select(row => $"{Own(row.Tow)},Y,{row.Length},{row.Count},{row.Tow.Factor}"),
                    .. empty.Select(tow => $"{Own(tow)},Y,,,"),
                    "99,test,30,N,30,500,1",
                ],
                "--valid ok"
            ),
        ];
        Assert.All(layouts, layout =>
        {
            using var space = new Workspace();
            space.Write(
                "hauls.csv",
                Table("haul,gear,minutes,raising", tows.Select(tow => $"{Own(tow)},{tow.Factor}"), random)
            );
            space.Write("data.csv", Table(layout.Header, layout.Rows, random));
            var result = space.Run($"compare data.csv --bootstrap 0 --permutations 200 --json {layout.Options}").First;

            result.Has(1e-9, ("catch_ratio", Rate("test") / Rate("control")), ("hauls", tows.Count));
            result.Balances();
            Assert.Empty(result.Codes.Intersect(["columns-unused", "counts-unused", "groups-pooled", "rows-skipped"]));
        });
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_survey_gives_the_mean_of_its_tows_densities(int seed)
    {
        var (random, tows) = (new Random(seed), Simulate(seed));
        var rows = (from tow in tows from size in tow.Catch select (Tow: tow, size.Length, size.Count)).ToList();
        var empty = tows.FindAll(tow => tow.Raised == 0);
        string Own(Tow tow) => $"{tow.Name},{100 * tow.Minutes}";
        (string Header, IEnumerable<string> Rows, string Options)[] layouts =
        [
            ("tow,area_m2,catch", tows.Select(tow => $"{Own(tow)},{tow.Raised}"), ""),
            (
                "tow,distance_m,catch",
                tows.Select(tow => $"{tow.Name},{10 * tow.Minutes},{tow.Raised}"),
                "--gear-width 10m"
            ),
            (
                "tow,distance (km),wing spread (m),catch",
                tows.Select(tow => $"{tow.Name},{tow.Minutes / 100.0},10,{tow.Raised}"),
                ""
            ),
            (
                "Station_No,area_m2,size_bin,catch,raising",
                [
                    .. rows.Select(row => $"{Own(row.Tow)},{row.Length},{row.Count},{row.Tow.Factor}"),
                    .. empty.Select(tow => $"{Own(tow)},,,"),
                ],
                ""
            ),
            (
                "tow,area_m2,length,count",
                [
                    .. rows.Select(row => $"{Own(row.Tow)},{row.Length},{row.Count}"),
                    .. tows.Select(tow => $"{Own(tow)},0,{tow.Raised - (tow.Raised / tow.Factor)}"),
                ],
                ""
            ),
            (
                "tow,area_m2,length,expansion",
                [
                    .. rows.SelectMany(row =>
                        Enumerable.Repeat($"{Own(row.Tow)},{row.Length},{row.Tow.Factor}", row.Count)
                    ),
                    .. empty.Select(tow => $"{Own(tow)},,"),
                ],
                ""
            ),
            (
                "tow,area_m2,what,catch",
                [
                    .. tows.Except(empty).Select(tow => $"{Own(tow)},cod,{tow.Raised}"),
                    .. tows.Select(tow => $"{Own(tow)},dab,4"),
                ],
                "--where what=cod"
            ),
            (
                "tow,taxon,catch",
                tows.Except(empty).Select(tow => $"{tow.Name},cod,{tow.Raised}"),
                "--haul-table hauls.csv --by taxon"
            ),
            ("tow,area_m2,catch,foul", [.. tows.Select(tow => $"{Own(tow)},{tow.Raised},"), "99,1000,0,x"], ""),
        ];
        Assert.All(layouts, layout =>
        {
            using var space = new Workspace();
            space.Write("hauls.csv", Table("tow,area_m2", tows.Select(Own), random));
            space.Write("data.csv", Table(layout.Header, layout.Rows, random));
            var result = space
                .Run($"abundance data.csv --efficiency 1 --survey-area 1km2 --json {layout.Options}")
                .First;

            result.Has(
                1e-9,
                ("abundance", 1e6 * tows.Average(tow => tow.Raised / (100.0 * tow.Minutes))),
                ("tows", tows.Count)
            );
            result.Balances();
            Assert.Empty(result.Codes.Intersect(["columns-unused", "counts-unused", "groups-pooled", "rows-skipped"]));
        });
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_covered_trial_gives_one_curve(int seed)
    {
        var (random, tows) = (new Random(seed), Simulate(seed));
        int Kept(int length, int count) => (int)Math.Round(count / (1 + Math.Exp((30 - length) / 3.0)));
        var rows = (
            from tow in tows
            from size in tow.Catch
            let kept = Kept(size.Length, size.Count)
            select (tow.Name, tow.Factor, size.Length, Kept: kept, Lost: size.Count - kept)
        ).ToList();
        var empty = tows.FindAll(tow => tow.Raised == 0).ConvertAll(tow => tow.Name);
        (string Header, IEnumerable<string> Rows, string Options)[] layouts =
        [
            (
                "haul,length,codend,cover,cover_raising",
                rows.Select(row => $"{row.Name},{row.Length},{row.Kept},{row.Lost},{row.Factor}"),
                ""
            ),
            (
                "haul,length,codend,cover,cover_total",
                [
                    .. rows.Select(row => $"{row.Name},{row.Length},{row.Kept},{row.Lost},{row.Lost * row.Factor}"),
                    .. empty.Select(name => $"{name},,,,"),
                ],
                ""
            ),
            (
                "haul,length,codend,cover",
                [
                    .. rows.Select(row => $"{row.Name},{row.Length},{row.Kept},{row.Lost}"),
                    .. rows.GroupBy(row => row.Name)
                        .Select(haul => $"{haul.Key},NA,0,{haul.Sum(row => row.Lost * (row.Factor - 1))}"),
                ],
                ""
            ),
            (
                "leg,shot,part,length,count,raising",
                rows.SelectMany(row =>
                    (string[])
                        [
                            $"{row.Name / 4},{row.Name % 4},upper,{row.Length},{row.Kept / 2},1",
                            $"{row.Name / 4},{row.Name % 4},lower,{row.Length},{row.Kept - (row.Kept / 2)},1",
                            $"{row.Name / 4},{row.Name % 4},cover,{row.Length},{row.Lost},{row.Factor}",
                        ]
                ),
                "--haul leg,shot --gear part --codend upper,lower"
            ),
        ];
        var results = Array.ConvertAll(layouts, layout =>
            Workspace.On(Table(layout.Header, layout.Rows, random), $"covered --bootstrap 0 {layout.Options}").First
        );

        Assert.All(results, result =>
            result.Has(1e-6, ("L50", results[0]["L50"]), ("SR", results[0]["SR"]), ("hauls", tows.Count - empty.Count))
        );
        Assert.All(results, result => result.Balances());
    }

    /// <summary>The benchmark false-alarms draws 500 more.</summary>
    [Fact]
    public void Clean_trials_are_seldom_warned_of() =>
        Assert.InRange(Enumerable.Range(1001, 60).Count(seed => CleanTrials.Alarms(seed).Length > 0), 0, 3);

    private static string Restarting(Tow tow) => $"{tow.Name % 6},{2020 + (tow.Name / 6)},{tow.Gear},0:{tow.Minutes}";

    /// <summary>
    /// Twelve tows, of which the third, fourth and fifth caught nothing. Some measured a half or a third.
    /// </summary>
    private static List<Tow> Simulate(int seed)
    {
        var random = new Random(-seed);
        return
        [
            .. Enumerable
                .Range(0, 12)
                .Select(name => new Tow(
                    name,
                    Gears[name % 2],
                    random.Next(20, 60),
                    1 + (name % 3),
                    name is >= 2 and <= 4
                        ? []
                        : [.. Enumerable.Range(0, 8).Select(step => (22 + (2 * step), random.Next(2, 12)))]
                )),
        ];
    }

    /// <summary>The rows in a random order, with two spare columns.</summary>
    private static string Table(string header, IEnumerable<string> rows, Random random) =>
        $"{header},recorder,board\n"
        + string.Concat(rows.OrderBy(_ => random.Next()).Select(row => $"{row},{"PQ"[random.Next(2)]},B\n"));

    private sealed record Tow(int Name, string Gear, int Minutes, int Factor, (int Length, int Count)[] Catch)
    {
        public int Raised => Factor * Catch.Sum(size => size.Count);
    }
}
