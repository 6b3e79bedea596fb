using System.Globalization;
using Ogive.Patches;

namespace Ogive.Tests.Patches;

/// <summary>Made-up tows, and ways to write them down.</summary>
internal static class PatchFiles
{
    public static PatchTow[] Example { get; } =
    [
        .. from line in Repository
            .Read("examples/simulated-patch.csv")
            .Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Skip(1)
        let cells = Numbers(line.Split(','))
        select new PatchTow($"{cells[0]}", cells[5], [new(cells[1], cells[2]), new(cells[3], cells[4])]),
    ];

    /// <summary>Tows of 100 m to the east, each so far north of the last.</summary>
    public static PatchTow[] Lanes(string catches, double step = 0) =>
        [
            .. Numbers(catches.Split(' '))
                .Select((caught, i) => new PatchTow($"{i + 1}", caught, [new(0, i * step), new(100, i * step)])),
        ];

    public static string Ends(IEnumerable<PatchTow> tows, string spare = "depth", Func<int, object>? value = null) =>
        Table(
            $"tow,x1,y1,x2,y2,catch,{spare}",
            tows.Select(
                object?[] (tow, i) =>
                    [
                        tow.Name,
                        tow.Track[0].X,
                        tow.Track[0].Y,
                        tow.Track[1].X,
                        tow.Track[1].Y,
                        tow.Catch,
                        value?.Invoke(i) ?? 40,
                    ]
            )
        );

    public static string Table(string header, IEnumerable<object?[]> rows) =>
        string.Concat(
            rows.Select(row =>
                    string.Join(',', row.Select(cell => Convert.ToString(cell, CultureInfo.InvariantCulture)))
                )
                .Prepend(header)
                .Select(line => line + "\n")
        );

    private static double[] Numbers(string[] cells) =>
        Array.ConvertAll(cells, cell => double.Parse(cell, CultureInfo.InvariantCulture));
}
