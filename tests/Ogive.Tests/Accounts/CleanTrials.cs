using System.Globalization;
using System.Text;
using Ogive.Analyses;
using Ogive.Resampling;
using Ogive.Tables;

namespace Ogive.Tests.Accounts;

/// <summary>
/// Simulated trials with nothing wrong in them: hauls that vary in curve, catch and sizes, and spare columns that mean
/// nothing.
/// </summary>
internal static class CleanTrials
{
    private const string Spare = "vessel,depth,sea_state,day,wind,crew,temp";

    /// <summary>The warnings that the account of a trial can give.</summary>
    public static string[] Codes { get; } =
    [
        "odd-haul",
        "odd-fish",
        "groups-pooled",
        "columns-unused",
        "counts-unused",
        "subsampling-unused",
        "absent-tows",
        "invalid-hauls",
        "not-measured",
    ];

    /// <summary>The command and the table of one trial. The seeds take the five kinds of trial in turn.</summary>
    public static (string Command, string Table) Draw(int seed)
    {
        var random = new SeededRandom(seed);
        var (kind, hauls, fish) = (seed % 5, (int[])[4, 6, 10, 20], (int[])[60, 150, 400]);
        var (count, usual) = (hauls[random.Next(4)], fish[random.Next(3)]);
        var header = kind switch
        {
            0 => "length,codend,cover",
            1 => "gear,length,sex,weight,fish_no",
            4 => "area_m2,length,catch",
            _ => "length,test,control",
        };
        var table = new StringBuilder($"haul,{Spare},{header}\n");
        for (var haul = 1; haul <= count; haul++)
        {
            var spare = Line(
                haul,
                "AB"[random.Next(2)],
                40 + random.Next(80),
                1 + random.Next(4),
                1 + (haul / 3),
                random.Next(30),
                "XYZ"[random.Next(3)],
                5 + random.Next(50) / 10.0
            );
            foreach (var row in Rows(kind, usual, random))
            {
                table.Append(spare).Append(',').Append(row).Append('\n');
            }
        }

        string[] commands = ["covered", "covered", "paired", "compare", "abundance"];
        return (commands[kind], table.ToString());
    }

    private static IEnumerable<string> Rows(int kind, int usual, SeededRandom random)
    {
        var (l50, range) = (30 + (1.5 * random.NextNormal()), 6 * Math.Exp(0.15 * random.NextNormal()));
        var (mean, split) = (30 + (2 * random.NextNormal()), 1 / (1 + Math.Exp(0.25 * random.NextNormal())));
        var caught = new List<(int Length, bool IsFirst)>();
        for (var left = (int)(usual * Math.Exp(0.6 * random.NextNormal())) + 5; left > 0; left--)
        {
            var length = Math.Max(8, (int)Math.Round(mean + (7 * random.NextNormal())));
            bool Keeps(double middle) => random.NextDouble() < 1 / (1 + Math.Pow(9, (middle - length) / range));
            var isFirst = kind is 2 or 3 ? random.NextDouble() < split : Keeps(l50);
            var escapes = kind switch
            {
                2 => isFirst && !Keeps(l50),
                3 => !Keeps(isFirst ? l50 : l50 - 3),
                _ => false,
            };
            caught.AddRange(escapes ? [] : [(length, isFirst)]);
        }

        var (classes, area) = (caught.GroupBy(each => each.Length).OrderBy(each => each.Key), 800 + random.Next(400));
        return kind switch
        {
            1 => caught.Select(
                (each, i) =>
                    Line(
                        each.IsFirst ? "codend" : "cover",
                        each.Length,
                        "FM"[random.Next(2)],
                        Math.Round(0.01 * Math.Pow(each.Length, 3) * Math.Exp(0.1 * random.NextNormal())),
                        i + 1
                    )
            ),
            4 => classes.Select(each => Line(area, each.Key, each.Count())),
            _ => classes.Select(each =>
                Line(each.Key, each.Count(one => one.IsFirst), each.Count(one => !one.IsFirst))
            ),
        };
    }

    private static string Line(params object[] cells) =>
        string.Join(',', cells.Select(cell => Convert.ToString(cell, CultureInfo.InvariantCulture)));

    /// <summary>The codes of the account's warnings on one trial.</summary>
    public static string[] Alarms(int seed)
    {
        var (command, table) = Draw(seed);
        Dictionary<string, string> values =
            command == "abundance"
                ? new() { ["efficiency"] = "1", ["survey-area"] = "10km2" }
                : new() { ["bootstrap"] = "0" };
        var result = Catalog
            .Find(command)!
            .Run(new([InputFile.FromBytes("trial.csv", Encoding.UTF8.GetBytes(table))], values));
        return [.. result.Outcomes[0].Findings.Warnings.Select(warning => warning.Code).Intersect(Codes)];
    }
}
