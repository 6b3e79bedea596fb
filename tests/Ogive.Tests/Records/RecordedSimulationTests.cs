using Ogive.Resampling;
using Ogive.Selectivity;
using Ogive.Simulation;
using Ogive.StaticGear;
using Ogive.Tests.Outputs.Readers;

namespace Ogive.Tests.Records;

/// <summary>A seed goes on giving the same made-up data, so that a lesson or a benchmark can be repeated.</summary>
public class RecordedSimulationTests
{
    [Theory]
    [InlineData("covered --hauls 3")]
    [InlineData("covered --hauls 3 --curve gompertz --l50 250 --sr-sd 9 --fractions 0.5,0.25 --fish 20000")]
    [InlineData("paired --hauls 3 --split 0.6 --mean-length 9 --length-sd 6 --l50 8 --bin 0.5")]
    [InlineData("compare --hauls 3")]
    [InlineData("two-gear --hauls 3 --control-l50 25 --control-sr 4 --split 0.4")]
    [InlineData("three-part --hauls 3")]
    [InlineData("dredge --hauls 3")]
    [InlineData("gillnet --hauls 3")]
    [InlineData("gillnet --hauls 3 --curve lognormal --sd 12 --mode-sd 2 --fish 5000")]
    [InlineData("gillnet --hauls 3 --curve gamma --meshes 40,60 --fish 5000")]
    [InlineData("gillnet --hauls 3 --curve normal-location")]
    [InlineData("direct --hauls 3")]
    [InlineData("fleet --vessels 5 --days 25 --trips 7 --gear-width 50m")]
    [InlineData("fleet --vessels 2 --days 12 --trips 5 --behaviour even --sampled 0.9")]
    public void A_simulated_trial_has_the_catches_that_it_had(string options)
    {
        using var space = new Workspace();
        var recording = new Recording();

        RecordedResultTests.Record(space.Run($"simulate {options} --out out --json").First, recording);

        foreach (var file in Directory.GetFiles(space.PathOf("out"), "*.csv"))
        {
            var rows = Spreadsheets.Csv(File.ReadAllText(file));
            foreach (var column in rows[0].Keys)
            {
                recording.AddDigest(Path.GetFileName(file), column, rows.Select(row => NumberOf(column, row[column])));
            }
        }

        recording.Matches("simulations", options);
    }

    [Fact]
    public void The_trials_behind_the_benchmarks_have_the_catches_that_they_had()
    {
        var recording = new Recording();
        void Add(string name, IEnumerable<Haul> hauls) =>
            recording.AddDigest(
                "catches",
                name,
                hauls.SelectMany(haul => haul.Classes).SelectMany(fish => fish.Counts.Append(fish.Length))
            );
        static double Bell(double length, double ratio) => Math.Exp(-Math.Pow(((length / ratio) - 25) / 3, 2) / 2);
        var survey = new DredgeSurveyTrial().DrawSurvey(new SeededRandom(1));

        Add("trawl", new TrawlTrial().Simulate());
        Add("twin", new TwinTrial().Draw(new SeededRandom(1)));
        Add(
            "unpaired",
            new TwinTrial
            {
                IsUnpaired = true,
                Variation = 2,
                L50 = [26, 28, 30],
            }.Draw(new SeededRandom(1))
        );
        Add("gang", new GangTrial(Bell).Draw(new SeededRandom(1)));
        Add(
            "varied gang",
            new GangTrial(Bell) { Variation = 0.1, Gang = new([50, 70], [1, 2]) }.Draw(new SeededRandom(1))
        );
        Add("dives", new DredgeSurveyTrial().DrawDives(new SeededRandom(1)));
        recording.AddDigest(
            "survey",
            "tows",
            survey
                .SelectMany(stratum => stratum.Tows)
                .SelectMany(tow => tow.Catch.Select(size => size.Count).Append(tow.SweptArea))
        );
        recording.Add("survey", "stock", DredgeSurveyTrial.Stock(62.5, length => length));
        var (ping, sampled) = new SimulatedFleet().Run().First(hour => hour.Tow is not null);
        recording.Add("fleet", "first tow", $"{ping.Vessel} {sampled!.Trip} {sampled.Time:s} {sampled.Catch}");

        recording.Matches("simulations", "The library's trials");
    }

    /// <summary>Times and places are counted from near the start, so that small changes show.</summary>
    private static double NumberOf(string column, string cell) =>
        column switch
        {
            "time" => DateTime.Parse(cell, System.Globalization.CultureInfo.InvariantCulture).Ticks
                / TimeSpan.TicksPerSecond
                % 1009,
            "lat" or "lon" => Rounding.NumberIn(cell) + (column == "lat" ? -41 : 67),
            _ => Rounding.NumberIn(cell.TrimStart('V', 'T')),
        };
}
