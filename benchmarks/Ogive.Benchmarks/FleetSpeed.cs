using System.Diagnostics;
using System.Text.Json;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Vms;
using Ogive.Simulation;
using Ogive.Tables;

namespace Ogive.Benchmarks;

internal sealed class QuickFleetSpeed() : FleetSpeed("vms", "time and memory of 1 and 10 million pings", [1, 10]);

internal sealed class LargeFleetSpeed()
    : FleetSpeed("vms-large", "the same up to 100 million pings, which takes 5 GB of disk", [1, 10, 100]);

/// <summary>Times the whole command, sweeps and all, on ever larger fleets.</summary>
internal abstract class FleetSpeed(string name, string purpose, int[] millions) : Benchmark(name, purpose)
{
    private const int VesselsToAMillion = 306;
    private const int UnorderedMillions = 10;
    private const string Pings = "pings.csv";

    public override void Run(Bench bench)
    {
        double? lastRate = null;
        foreach (var size in millions)
        {
            // Narrower gear keeps the depletion the same however large the fleet.
            var fleet = new SimulatedFleet { Vessels = VesselsToAMillion * size, GearWidth = 0.36 / size };
            var path = Write(bench, Pings, stream => FleetFiles.WritePings(fleet, stream));
            Write(bench, "tows.csv", stream => FleetFiles.WriteTows(fleet, stream));
            string[] options =
            [
                "--tows",
                "tows.csv",
                "--gear-width",
                FormattableString.Invariant($"{1000 * fleet.GearWidth}mm"),
                "--json",
            ];

            var (count, parsing) = Parse(path, repeats: size < 100 ? 3 : 1);
            var timing = Bench.Show(
                $"{count:N0} pings",
                bench.Time(["vms", Pings, .. options], repeats: size < 100 ? 3 : 1)
            );
            var rate = count / timing.Seconds / 1e6;
            bench.Target($"{timing.MiB:0} MiB (under 300)", timing.MiB < 300);

            // At the smallest size, starting up and the bootstrap outweigh the pings.
            if (lastRate is { } last)
            {
                bench.Target($"{rate:0.0} million pings a second (2 or more)", rate >= 2);
                bench.Target(
                    $"{parsing / timing.Seconds:0%} of the speed of parsing alone, {count / parsing / 1e6:0.0} "
                        + $"million a second (40% or more)",
                    parsing / timing.Seconds >= 0.4
                );
                bench.Target(
                    $"{last / rate:0.00} times the last size's time for each ping (at most 1.25)",
                    last / rate <= 1.25
                );
            }

            lastRate = rate;
            if (size == UnorderedMillions)
            {
                Unordered(bench, path, options);
            }

            File.Delete(path);
        }
    }

    private static string Write(Bench bench, string name, Action<Stream> write)
    {
        using var stream = File.Create(Path.Combine(bench.Folder, name));
        write(stream);
        return stream.Name;
    }

    /// <summary>The best time to turn every row into numbers, on one thread and with nothing done to them.</summary>
    private static (long Count, double Seconds) Parse(string path, int repeats) =>
        Enumerable
            .Range(0, repeats)
            .Select(_ =>
            {
                var clock = Stopwatch.StartNew();
                var job = new Job(
                    new VmsAnalysis(),
                    new([InputFile.FromPath(path, path)], new Dictionary<string, string>())
                );
                return (new PingReader(job).Pings().LongCount(), clock.Elapsed.TotalSeconds);
            })
            .Min();

    /// <summary>
    /// Deals the rows at random into piles, shuffles each pile, and gives the piles as so many files.
    /// </summary>
    private static void Unordered(Bench bench, string path, string[] options)
    {
        var (random, header) = (new Random(1), File.ReadLines(path).First());
        var piles = Enumerable.Range(0, 16).Select(pile => Path.Combine(bench.Folder, $"pile{pile}.csv")).ToArray();
        var writers = Array.ConvertAll(piles, File.CreateText);
        foreach (var line in File.ReadLines(path).Skip(1))
        {
            writers[random.Next(writers.Length)].WriteLine(line);
        }

        Array.ForEach(writers, writer => writer.Dispose());
        foreach (var pile in piles)
        {
            var lines = File.ReadAllLines(pile);
            random.Shuffle(lines);
            File.WriteAllLines(pile, lines.Prepend(header));
        }

        string Results(string[] files) =>
            JsonDocument
                .Parse(bench.Ogive(["vms", .. files, .. options]))
                .RootElement.GetProperty("results")
                .GetRawText();
        var timing = Bench.Show("the same pings, shuffled", bench.Time(["vms", .. piles, .. options], repeats: 1));
        bench.Target($"{timing.MiB:0} MiB (under 300)", timing.MiB < 300);
        bench.Target("the same results to the last digit", Results(piles) == Results([Pings]));
        Array.ForEach(piles, File.Delete);
    }
}
