using Ogive.Tests.Fleet;

namespace Ogive.Tests.Records;

/// <summary>Runs commands on the examples' files, and on a few that are made up here.</summary>
internal static class Runs
{
    public const string Fleet =
        "vms fleet-pings.csv --tows fleet-tows.csv --gear-width 60m --min-effort 1500 --min-span 4000 --min-tows 25";

    private const string Sites =
        "site,catch,effort\nA,310,5\nA,262,6\nA,150,4\nA,171,7\nA,70,4\nB,122,3\nB,139,5\nB,74,3\nB,90,6\n";

    public static Run RunOnExamples(this Workspace space, string command)
    {
        foreach (var name in command.Split(' ').Where(word => Path.GetExtension(word) is ".csv" or ".json"))
        {
            space.Write(name, MadeUp(name) ?? Repository.Read($"examples/{name}"));
        }

        return space.Run(command);
    }

    private static string? MadeUp(string name) =>
        name switch
        {
            "sites.csv" => Sites,
            "fleet-pings.csv" => "vessel,time,lat,lon,speed\n"
                + string.Concat(
                    SmallFleet.Opening.Pings.Select(p =>
                        $"{p.Vessel},{p.Time:s},{p.Latitude},{p.Longitude},{p.Speed}\n"
                    )
                ),
            "fleet-tows.csv" => "trip,time,lat,lon,catch,minutes\n"
                + string.Concat(
                    SmallFleet.Opening.Tows.Select(t =>
                        $"{t.Trip},{t.Time:s},{t.Latitude},{t.Longitude},{t.Catch},{t.Minutes}\n"
                    )
                ),
            "gears.csv" => Gears(),
            _ => null,
        };

    /// <summary>
    /// Eight hauls on four days, of three gears and a control. Each gear's count is its expected one, disturbed by a
    /// wave, and only a part of the first gear's and of the control's catch was measured.
    /// </summary>
    private static string Gears()
    {
        static double Count(int haul, int length, double l50, double measured) =>
            Math.Round(
                measured
                    * (40 + (9 * haul))
                    * Math.Exp(
                        -Math.Pow((length - 30) / 9.0, 2) + (0.2 * Math.Sin((7 * haul * l50) + (length * length)))
                    )
                    / (1 + Math.Exp((l50 + Math.Sin(haul * l50) - length) / 2.2))
            );

        var rows =
            from haul in Enumerable.Range(1, 8)
            from length in Enumerable.Range(8, 15).Select(step => 2 * step)
            let part = haul % 3 == 0 ? 0.5 : 1
            select $"{haul},{(haul + 1) / 2},{(haul > 4 ? "night" : "day")},{40 + (5 * haul)},{length},"
                + $"{Count(haul, length, 31, part)},{Count(haul, length, 1, 0.6)},"
                + $"{Count(haul, length, 27, 1)},{Count(haul, length, 23, 1)},{part},0.6\n";
        return "haul,day,light,minutes,length_cm,test,control,middle,small,test_fraction,control_fraction\n"
            + string.Concat(rows);
    }
}
