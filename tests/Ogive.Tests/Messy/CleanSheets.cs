namespace Ogive.Tests.Messy;

/// <summary>Small, tidy, made-up tables in each layout. They share nothing with the product's simulators.</summary>
internal static class CleanSheets
{
    private const string Covered = "covered --bootstrap 0";
    private const string Compare = "compare --bootstrap 0 --permutations 100 --degree 1";
    private const string Survey = "abundance --efficiency 0.5 --efficiency-se 0.05 --survey-area 4km2";
    private const string Codends = "haul,length_cm,codend,cover";
    private const string Pairs = "haul,length,test,control";
    private const string Removal = "depletion --method removal";

    public static MessySheet Of(string kind, Random random) => (Usual.GetValueOrDefault(kind) ?? Further[kind])(random);

    public static Dictionary<string, Func<Random, MessySheet>> Usual { get; } =
        new()
        {
            ["covered"] = random => Wide(Covered, Codends, 6, Kept, random),
            ["covered once"] = random => OneHaul("covered", "length,codend,cover", Kept, random),
            ["covered long"] = random => Long(Covered, "codend,cover", 6, Kept, random),
            ["covered fish"] = random =>
                new(Covered, "haul,gear,length", EachFish(), random)
                {
                    Haul = 0,
                    Gear = 1,
                    Length = 2,
                    Counts = [],
                },
            ["paired"] = random => Wide("paired --bootstrap 0", Pairs, 5, Beside, random),
            ["compare"] = random => Wide(Compare, Pairs, 7, Alike, random),
            ["compare long"] = random => Long(Compare, "test,control", 6, Alike, random),
            ["compare unpaired"] = random => Unpaired(random),
            ["compare totals"] = random => Totals("compare --permutations 100", "pair,test,control", random),
            ["gillnet"] = random => Wide("gillnet --bootstrap 0", "set,length,M50,M60,M70", 4, Meshed, random),
            ["gillnet long"] = random => Long("gillnet --bootstrap 0", "50,60,70", 4, Meshed, random, "mesh"),
            ["direct"] = random =>
                OneHaul("direct", "length,catch,population", length => [Meshed(length)[1], 4], random),
            ["dredge"] = random => Wide("dredge --bootstrap 0", "dive,length_mm,caught,missed", 4, Dredged, random),
            ["abundance"] = random => Sizes(random),
            ["abundance totals"] = random => Tows(random),
            ["depletion"] = random => Days(random),
            ["removal"] = random => Passes(random),
            ["removal across"] = random => PassesAcross(random),
            ["removal fish"] = random => PassesByFish(random),
            ["patch"] = random => Patch(random),
            ["value"] = random =>
                Classes("value --prices large=5,small=2", "haul,grade,test,control", "large small", random),
            ["species"] = random => Classes("species", "haul,species,upper,lower", "cod dab ling", random),
            ["warp"] = random => Depths(random),
        };

    /// <summary>The same layouts for further methods, which get fewer files each.</summary>
    public static Dictionary<string, Func<Random, MessySheet>> Further { get; } =
        new()
        {
            ["sized"] = random => Wide($"{Covered} --min-size 26 --length-weight 0.01,3", Codends, 5, Kept, random),
            ["jackknife"] = random => Wide("covered --mesh 8", Codends, 3, Kept, random),
            ["bootstrap"] = random => Wide("paired --bootstrap 30 --min-size 25", Pairs, 8, Beside, random),
            ["groups"] = random => Wide($"{Covered} --by haul --compare-groups", Codends, 3, Kept, random),
            ["mixed"] = random => Varied("covered --method mixed --random L50", random),
            ["fryer"] = random => Varied("covered --method fryer", random),
            ["calibration"] = random =>
                Wide("compare --method mixed --degree 1 --min-size 26", Pairs, 6, Alike, random),
            ["grid"] = random =>
                Wide("grid --kind escape --bootstrap 0", "haul,length,device,cover,codend", 5, Sorted, random),
            ["plan"] = random => Wide("plan --precision 0.5", Codends, 4, Kept, random),
            ["holt"] = random => Wide("gillnet --method holt", "set,length,M50,M60,M70", 3, Meshed, random),
            ["direct sets"] = random =>
                Wide("direct", "set,length,catch,population", 4, length => [Meshed(length)[1], 4], random),
            ["direct meshes"] = random =>
                Wide("direct", "set,length,M50,M60,M70,population", 2, length => [.. Meshed(length), 4], random),
            ["dredge ratios"] = random =>
                Wide("dredge --groups 25,29", "dive,length_mm,caught,missed", 22, Dredged, random),
            ["value by length"] = random =>
                Wide("value --price-bands 20=1,27=3 --length-weight 0.01,3 --gear-cost 90", Pairs, 6, Alike, random),
            ["strata"] = random => Strata(random),
            ["sites"] = random => Sites(random),
            ["stocks"] = random =>
                new($"{Removal} --by site --area 300m2", "site,pass,catch", Removals(3), random)
                {
                    Haul = 0,
                    Counts = [2],
                },
            ["tracks"] = random => Tracks(random),
        };

    private static IEnumerable<int> Lengths => Enumerable.Range(10, 7).Select(step => 2 * step);

    private static double Rise(int length) => 1 / (1 + Math.Exp((25.5 - length) / 1.8));

    private static double[] Kept(int length) => [Rise(length), 1 - Rise(length)];

    private static double[] Beside(int length) => [Rise(length + 1), 1];

    private static double[] Alike(int length) => [0.7 + (0.4 * Rise(length)), 1];

    private static double[] Dredged(int length) => [0.7 * Rise(length + 1), 1 - (0.7 * Rise(length + 1))];

    private static double[] Sorted(int length) =>
        [
            2 * (1 - Rise(length + 2)),
            3 * (1 - Rise(length)) * (0.3 + Rise(length + 2)),
            3 * Rise(length) * (0.3 + Rise(length + 2)),
        ];

    private static double[] Meshed(int length) =>
        [.. ((int[])[50, 60, 70]).Select(mesh => Math.Exp(-Math.Pow((length - (0.43 * mesh)) / 4, 2) / 2))];

    /// <summary>An expected count, disturbed by a wave.</summary>
    private static double Count(double mean, int step) => Math.Round(mean + (Math.Sqrt(mean) * Math.Sin(step * step)));

    private static object[] Catch(int haul, int length, Func<int, double[]> shares) =>
        [
            .. shares(length)
                .Select((share, part) => Count((24 + (3 * haul)) * share, (31 * haul) + length + (7 * part))),
        ];

    private static IEnumerable<object[]> Classes(int hauls, Func<int, double[]> shares) =>
        from haul in Enumerable.Range(1, hauls)
        from length in Lengths
        select (object[])[haul, length, .. Catch(haul, length, shares)];

    private static MessySheet Wide(
        string command,
        string header,
        int hauls,
        Func<int, double[]> shares,
        Random random
    ) =>
        new(command, header, Classes(hauls, shares), random)
        {
            Haul = 0,
            Length = 1,
            Counts = [.. Enumerable.Range(2, shares(20).Length)],
        };

    private static MessySheet OneHaul(string command, string header, Func<int, double[]> shares, Random random) =>
        new(command, header, Classes(1, shares).Select(row => row[1..]), random) { Length = 0, Counts = [1, 2] };

    private static MessySheet Long(
        string command,
        string parts,
        int hauls,
        Func<int, double[]> shares,
        Random random,
        string gear = "gear"
    )
    {
        var rows =
            from row in Classes(hauls, shares)
            from part in parts.Split(',').Index()
            orderby row[0], part.Index
            select (object[])[row[0], part.Item, row[1], row[2 + part.Index]];
        return new(command, $"haul,{gear},length,count", rows, random)
        {
            Haul = 0,
            Gear = 1,
            Length = 2,
            Counts = [3],
        };
    }

    private static MessySheet Unpaired(Random random)
    {
        var sheet = Long($"{Compare} --unpaired", "test,control", 12, Alike, random);
        sheet.Rows.RemoveAll(row => row[1] == (MessySheet.Number(row[0]) % 2 == 0 ? "test" : "control"));
        return sheet;
    }

    private static IEnumerable<object[]> EachFish() =>
        from row in Classes(3, length => [.. Kept(length).Select(share => share / 4)])
        from part in ((string[])["codend", "cover"]).Index()
        from fish in Enumerable.Range(0, (int)(double)row[2 + part.Index])
        select (object[])[row[0], part.Item, row[1]];

    private static MessySheet Totals(string command, string header, Random random)
    {
        var rows = Enumerable
            .Range(1, 10)
            .Select(pair => (object[])[pair, Count(50 + (9 * pair), pair), Count(60 + (11 * pair), 20 + pair)]);
        return new(command, header, rows, random) { Haul = 0, Counts = [1, 2] };
    }

    private static MessySheet Classes(string command, string header, string names, Random random)
    {
        var rows =
            from haul in Enumerable.Range(1, 6)
            from name in names.Split(' ').Index()
            select (object[])[haul, name.Item, .. Catch(haul, 23 + (3 * name.Index), Kept)];
        return new(command, header, rows, random) { Haul = 0, Counts = [2, 3] };
    }

    private static MessySheet Sizes(Random random)
    {
        var rows = Classes(8, Kept).Select(row => (object[])[row[0], 380 + (7 * (int)row[0]), 4 * (int)row[1], row[2]]);
        return new(Survey, "tow,area_m2,length_mm,catch", rows, random)
        {
            Haul = 0,
            Length = 2,
            Counts = [3],
        };
    }

    private static MessySheet Tows(Random random)
    {
        var rows = Enumerable
            .Range(1, 14)
            .Select(tow => (object[])[tow, 900 + (13 * tow), Count(40 + (tow % 4 * 9), tow)]);
        return new($"{Survey} --gear-width 4m", "tow,distance_m,catch", rows, random) { Haul = 0, Counts = [2] };
    }

    private static MessySheet Days(Random random)
    {
        var rows = Enumerable
            .Range(1, 9)
            .Select(day => (object[])[day, Count((5 + (day % 3)) * 90 * Math.Pow(0.84, day), day), 5 + (day % 3)]);
        return new("depletion", "day,catch,effort", rows, random) { Haul = 0, Counts = [1] };
    }

    private static double Removed(int site, int pass) => Count(30 * site * Math.Pow(0.42, pass), (5 * site) + pass);

    private static IEnumerable<object[]> Removals(int sites) =>
        from site in Enumerable.Range(1, sites)
        from pass in Enumerable.Range(1, 3)
        select (object[])[$"S{site}", pass, Removed(site, pass)];

    private static MessySheet Passes(Random random) =>
        new($"{Removal} --site site", "site,pass,catch", Removals(4), random) { Haul = 0, Counts = [2] };

    private static MessySheet PassesAcross(Random random)
    {
        var rows = Enumerable
            .Range(1, 4)
            .Select(site => (object[])[$"S{site}", Removed(site, 1), Removed(site, 2), Removed(site, 3)]);
        return new(Removal, "site,pass1,pass2,pass3", rows, random) { Haul = 0, Counts = [1, 2, 3] };
    }

    private static MessySheet PassesByFish(Random random)
    {
        var rows = Removals(2)
            .SelectMany(row =>
                Enumerable
                    .Range(0, (int)(double)row[2])
                    .Select(fish => (object[])[row[0], row[1], 70 + (fish * 7 % 40)])
            );
        return new(Removal, "site,pass,length_mm", rows, random)
        {
            Haul = 0,
            Length = 2,
            Counts = [],
        };
    }

    private static MessySheet Patch(Random random)
    {
        static double Across(int step) => Math.Round(4 * Math.Sin(step * 2.4), 1);
        var rows = Enumerable
            .Range(1, 12)
            .Select(tow =>
                (object[])[tow, 0, Across(tow), 60, Across(tow + 17), Count(150 * Math.Pow(0.86, tow), tow)]
            );
        return new("patch --gear-width 3m --bootstrap 0", "tow,x1,y1,x2,y2,catch", rows, random)
        {
            Haul = 0,
            Counts = [5],
        };
    }

    private static MessySheet Depths(Random random)
    {
        var rows = Enumerable.Range(1, 14).Select(tow => (object[])[tow, 30 + (15 * tow), Count(70 - (3 * tow), tow)]);
        return new("warp", "tow,depth,catch", rows, random) { Haul = 0, Counts = [2] };
    }

    private static MessySheet Varied(string command, Random random)
    {
        var rows =
            from haul in Enumerable.Range(1, 7)
            from length in Lengths
            select (object[])
                [
                    haul,
                    length,
                    .. Catch(haul, length, each => [.. Kept(each + (haul % 3) - 1).Select(share => 8 * share)]),
                ];
        return new(command, Codends, rows, random)
        {
            Haul = 0,
            Length = 1,
            Counts = [2, 3],
        };
    }

    private static MessySheet Strata(Random random)
    {
        const string Command =
            "abundance --efficiency 0.5 --efficiency-se 0.05 --min-size 100 --length-weight 0.00015,3";
        var rows =
            from row in Classes(9, Kept)
            let stratum = (int)row[0] % 3
            select (object[])[row[0], "ABC"[stratum], 2 + stratum, 400, 4 * (int)row[1], row[2]];
        return new(Command, "tow,stratum,stratum_area_km2,area_m2,length_mm,catch", rows, random)
        {
            Haul = 0,
            Length = 4,
            Counts = [5],
        };
    }

    private static MessySheet Sites(Random random)
    {
        var rows =
            from site in Enumerable.Range(1, 2)
            from day in Enumerable.Range(1, 6)
            select (object[])
                [
                    $"{27 + day - (day > 4 ? 31 : 0)}/{(day > 4 ? 6 : 5)}/2024",
                    $"S{site}",
                    Count(300 * site * Math.Pow(0.75, day), day + site),
                    "1:30",
                ];
        return new("depletion --site site --method poisson", "date,site,catch,effort", rows, random)
        {
            Haul = 0,
            Counts = [2],
        };
    }

    private static MessySheet Tracks(Random random)
    {
        var rows =
            from tow in Enumerable.Range(1, 10)
            from step in Enumerable.Range(0, 4)
            let north = 41 + (3.6e-5 * Math.Sin((tow * 2.4) + (0.3 * step)))
            select (object[])
                [
                    tow,
                    $"{9 + tow}:{10 + step}",
                    $"{north:0.000000}",
                    $"{-67 + (3e-4 * step):0.000000}",
                    Count(150 * Math.Pow(0.86, tow), tow),
                ];
        return new("patch --gear-width 3m", "tow,time,lat,lon,catch", rows, random) { Haul = 0, Counts = [4] };
    }
}
