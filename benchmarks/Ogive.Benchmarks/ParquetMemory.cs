using Ogive.Analyses.Vms;
using Ogive.Simulation;
using Parquet.Serialization;

namespace Ogive.Benchmarks;

internal sealed class ParquetMemory() : Benchmark("vms-parquet", "memory for Parquet in row groups of a million pings")
{
    public override void Run(Bench bench)
    {
        var fleet = new SimulatedFleet { Vessels = 612, GearWidth = 0.18 };
        var rows = fleet.Pings.Select(ping => new Row
        {
            Vessel = ping.Vessel,
            Time = ping.Time.UtcDateTime,
            Lat = ping.Latitude,
            Lon = ping.Longitude,
            Speed = ping.Speed,
        });
        ParquetSerializer
            .SerializeAsync(rows, Path.Combine(bench.Folder, "pings.parquet"), new() { RowGroupSize = 1 << 20 })
            .GetAwaiter()
            .GetResult();
        using (var tows = File.Create(Path.Combine(bench.Folder, "tows.csv")))
        {
            FleetFiles.WriteTows(fleet, tows);
        }

        var timing = Bench.Show(
            "2 million pings",
            bench.Time(["vms", "pings.parquet", "--tows", "tows.csv", "--gear-width", "180mm", "--json"], repeats: 1)
        );
        bench.Target($"{timing.MiB:0} MiB (under 300)", timing.MiB < 300);
    }

    private sealed class Row
    {
        public string? Vessel { get; set; }

        public DateTime Time { get; set; }

        public double Lat { get; set; }

        public double Lon { get; set; }

        public double? Speed { get; set; }
    }
}
