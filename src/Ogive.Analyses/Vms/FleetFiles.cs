using System.Globalization;
using System.Text.Unicode;
using Ogive.Simulation;
using Ogive.Tables;

namespace Ogive.Analyses.Vms;

/// <summary>Writes a simulated fleet as the two files that <c>vms</c> reads.</summary>
internal static class FleetFiles
{
    private const int LongestRow = 128;

    /// <summary>Pings run to millions, so they go straight to bytes.</summary>
    public static void WritePings(SimulatedFleet fleet, Stream stream, CancellationToken cancellation = default)
    {
        var (buffer, used) = (new byte[1 << 16], 0);
        stream.Write("vessel,time,lat,lon,speed\n"u8);
        foreach (var (vessel, time, latitude, longitude, speed, _) in fleet.Pings)
        {
            Utf8.TryWrite(
                buffer.AsSpan(used),
                CultureInfo.InvariantCulture,
                $"{vessel},{time.UtcDateTime:s},{latitude},{longitude},{speed.GetValueOrDefault()}\n",
                out var written
            );
            if ((used += written) > buffer.Length - LongestRow)
            {
                cancellation.ThrowIfCancellationRequested();
                stream.Write(buffer, 0, used);
                used = 0;
            }
        }

        stream.Write(buffer, 0, used);
    }

    public static void WriteTows(SimulatedFleet fleet, Stream stream) =>
        TableWriter.WriteCsv(
            new(
                "tows",
                ["trip", "time", "lat", "lon", "catch", "minutes"],
                fleet.Tows.Select(
                    object?[] (tow) =>
                        [
                            tow.Trip,
                            tow.Time.UtcDateTime.ToString("s", CultureInfo.InvariantCulture),
                            tow.Latitude,
                            tow.Longitude,
                            tow.Catch,
                            tow.Minutes,
                        ]
                )
            ),
            stream
        );
}
