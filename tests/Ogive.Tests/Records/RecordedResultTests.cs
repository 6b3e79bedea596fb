using System.Text.Json;
using Ogive.Tests.Outputs;

namespace Ogive.Tests.Records;

/// <summary>The same files, options and seed go on giving the same numbers, by every method.</summary>
public class RecordedResultTests
{
    private const string Survey = "abundance simulated-survey.csv --strata simulated-survey-strata.csv";

    [Theory]
    [InlineData("covered simulated-codend.csv --mesh 100mm --at 28 --bootstrap 100")]
    [InlineData("covered simulated-codend.csv --curve all --bootstrap 0 --subsampling raise")]
    [InlineData("covered simulated-codend.csv --curve spline --bootstrap 30 --at 28 --mesh 10")]
    [InlineData("covered simulated-codend.csv --curve richards --bootstrap 30 --subsampling ignore")]
    [InlineData("covered simulated-codend.csv --method logit-regression --at 28 --mesh 10")]
    [InlineData("covered simulated-codend.csv --method straight-line --subsampling ignore --at 31 --bin 2")]
    [InlineData("covered simulated-codend.csv --method fryer --curve gompertz --at 28 --mesh 10")]
    [InlineData("covered cod-trap-covered.csv --curve ceiling --intervals profile --overdispersion --at 40")]
    [InlineData("covered cod-trap-covered.csv --curve spline --information observed")]
    [InlineData(
        "covered shrimp-grid-bycatch.csv --codend excluded --cover passed --by species --compare-groups --at 15"
    )]
    [InlineData(
        "covered simulated-meshes.csv --method fryer --covariates mesh,light --predict mesh=110,light=night,mesh=90"
    )]
    [InlineData("covered simulated-meshes.csv --by light --compare-groups --bootstrap 40")]
    [InlineData("covered simulated-meshes.csv --by light --compare-groups --method fryer")]
    [InlineData("paired cod-trouser-3-hauls.csv --mesh 13")]
    [InlineData("paired cod-trouser-3-hauls.csv --split per-haul --bootstrap 30")]
    [InlineData("paired cod-trouser-3-hauls.csv --method logit-regression --equal-above 58")]
    [InlineData("paired trouser-trawl.csv --curve all --split 0.5")]
    [InlineData("paired turbot-alternate-haul.csv --intervals profile --level 0.8")]
    [InlineData("paired gears.csv --block day --bootstrap 40")]
    [InlineData("paired gears.csv --unpaired --bootstrap 40")]
    [InlineData("compare simulated-twin.csv --min-size 30 --at 25 --bootstrap 40 --permutations 200")]
    [InlineData("compare simulated-twin.csv --curve all --min-size 30 --bootstrap 0 --permutations 100")]
    [InlineData(
        "compare gears.csv --test middle --control small --fractions 0.5,0.4 --degree 1 --bootstrap 0 "
            + "--efforts 1,1.5 --min-size 28"
    )]
    [InlineData("compare gears.csv --curve averaged --block day --subsampling raise --bootstrap 20 --min-size 28")]
    [InlineData(
        "compare gears.csv --degree 2 --unpaired --efforts minutes --bootstrap 20 --permutations 150 --min-size 28"
    )]
    [InlineData("compare gears.csv --range 34: --degree 1 --bootstrap 0 --subsampling raise")]
    [InlineData("compare gears.csv --range 34: --degree 1 --bootstrap 0 --subsampling ignore")]
    [InlineData("compare gears.csv --range 34: --bootstrap 0")]
    [InlineData("compare gears.csv --range 34: --unpaired --block light --bootstrap 0 --permutations 300")]
    [InlineData("three-part turbot-three-part.csv --min-size 45 --limit 0.15 --at 40")]
    [InlineData("three-part turbot-three-part.csv --method two-stage --forepart-curve gamma --split 0.5 --min-size 45")]
    [InlineData(
        "three-part turbot-three-part.csv --method two-stage --forepart-curve lognormal --bootstrap 20 --min-size 45"
    )]
    [InlineData("two-gear gears.csv --control small --fractions test_fraction,1 --bootstrap 20 --at 28")]
    [InlineData("two-gear gears.csv --gears test,middle,small --bootstrap 0")]
    [InlineData("two-gear gears.csv --control small --fractions test_fraction,1 --split estimate --bootstrap 0")]
    [InlineData("gillnet sockeye-gillnets.csv --curve bi-lognormal")]
    [InlineData("gillnet sockeye-gillnets.csv --curve bi-normal --mesh 15 --at 60 --bootstrap 20")]
    [InlineData("gillnet sockeye-gillnets.csv --curve normal-location --power mesh --type-b areas --mesh 16")]
    [InlineData("gillnet sockeye-gillnets.csv --method holt --mesh 15 --at 60 --efforts 1,2,1,1,3,1,1,2")]
    [InlineData(
        "gillnet simulated-gillnet-sets.csv --curve gamma --bootstrap 20 --net-depths 30 --net-lengths 1,1,2,2,3"
    )]
    [InlineData("direct herring-gillnets.csv --net-depths 150,200,200,200,200 --range 30: --at 34")]
    [InlineData("direct trout-pool-gillnet.csv --census --overdispersion")]
    [InlineData("direct turbot-gillnet-vs-trawl.csv --method moments --at 60")]
    [InlineData("direct longline-vs-trawl.csv --curve all --intervals profile --efforts 2")]
    [InlineData("girth simulated-girths.csv --mesh 10cm --target 45 --at 44")]
    [InlineData("girth --head-line 0.37,-0.2,0.6 --max-line 0.45,-0.5,0.8 --target 45")]
    [InlineData("dredge simulated-dives.csv --at 80 --bootstrap 40")]
    [InlineData("dredge simulated-dives.csv --groups 50,80")]
    [InlineData("dredge simulated-dives.csv --method least-squares --smooth 10 --bootstrap 20")]
    [InlineData("dredge simulated-dredge.csv --method least-squares --smooth 10 --min-count 5 --range :90")]
    [InlineData("dredge --parameters 0.6,0.12,55 --errors 0.04,0.02,2 --at 70")]
    [InlineData("dredge --parameters 0.6,0.02,55 --range 70:")]
    [InlineData("dredge --parameters 0.6,0.5,55 --range :40 --errors 0.04,0.02,2 --correlations 0.5,0.4,0.3")]
    [InlineData("warp simulated-warp-tows.csv --model power --target 2 --offsets simulated-warp-offsets.csv")]
    [InlineData("warp simulated-warp-tows.csv --effect 0.5 --offsets simulated-warp-offsets.csv --deepest 5")]
    [InlineData("warp simulated-warp-offsets.csv")]
    [InlineData(
        Survey
            + " --efficiency-file simulated-survey-efficiency.json --length-weight 0.00015,3 --min-size 90 "
            + "--exploitation 0.2"
    )]
    [InlineData(
        Survey + " --efficiency-file simulated-survey-efficiency.json --min-efficiency 0.2 --bin 10 --level 0.8"
    )]
    [InlineData(Survey + " --efficiency 0.8 --efficiency-se 0.15 --exploitation 0.1 --range 50:100")]
    [InlineData("depletion simulated-depletion.csv --method poisson --area 4ha --swept-area 2000m2")]
    [InlineData("depletion simulated-depletion.csv --midpoint")]
    [InlineData("depletion sites.csv --site site --method delury")]
    [InlineData("depletion sites.csv --site site --method poisson")]
    [InlineData(Runs.Fleet + " --bootstrap 50 --effort-runs 20")]
    [InlineData(
        Runs.Fleet
            + " --bootstrap 0 --effort-runs 5 --deck-limit 3e5 --correct-area --bottom-time 55 --origin 41.12,-67.03"
    )]
    [InlineData("value shrimp-grades.csv --prices large=5.06,cooked=2.46,industrial=1.33,discard=0")]
    [InlineData(
        "value shrimp-grades.csv --prices large=9,cooked=1,industrial=0,discard=0 --gear-cost 900 --gear-life "
            + "90 --extra-minutes -30 --hourly-cost 400"
    )]
    [InlineData("value gears.csv --price-bands 20=1,30=2.5 --length-weight 0.01,3 --haul-cost -700 --gear-cost 2000")]
    [InlineData("species simulated-separator.csv")]
    [InlineData("species simulated-separator.csv --weights --fractions 0.5,1 --level 0.9")]
    [InlineData("plan simulated-codend.csv --precision 0.5")]
    [InlineData("plan cod-trouser-3-hauls.csv --difference 3 --fish 500")]
    [InlineData("plan gears.csv --block day --precision 0.3 --l50-sd 1")]
    [InlineData("plan gears.csv --unpaired")]
    [InlineData("plan --l50 20 --fish 60 --precision 2")]
    public void A_command_gives_the_numbers_that_it_gave(string command)
    {
        using var space = new Workspace();
        var recording = new Recording();

        foreach (var answer in space.RunOnExamples(command + " --json").Results)
        {
            Record(answer, recording);
        }

        recording.Matches($"Results/{command.Split(' ')[0]}", command);
    }

    internal static void Record(Answer answer, Recording recording)
    {
        var outcome = $"{answer.Label} {answer.Model}";
        recording.Add(outcome, "status", answer.Status);
        foreach (var estimate in answer.Json.GetProperty("estimates").EnumerateObject())
        {
            recording.Add(
                outcome,
                estimate.Name,
                ((string[])["value", "se", "lower", "upper"]).Select(field => estimate.Value.Number(field))
            );
        }

        foreach (var statistic in answer.Json.GetProperty("statistics").EnumerateObject())
        {
            recording.Add(
                $"{outcome} statistics",
                statistic.Name,
                answer.Json.GetProperty("statistics").Number(statistic.Name)
            );
        }

        foreach (var table in answer.Json.GetProperty("tables").EnumerateObject().Select(table => table.Name))
        {
            recording.Add($"{outcome} {table}", "rows", answer.Table(table).Length);
            foreach (var column in answer.HasTable(table) ? answer.Headers(table) : [])
            {
                var cells = answer.Table(table).Select(row => row.GetProperty(column)).ToList();
                if (!cells.Exists(cell => cell.ValueKind == JsonValueKind.String))
                {
                    recording.AddDigest($"{outcome} {table}", column, cells.Select(NumberOf));
                }
            }
        }
    }

    private static double NumberOf(JsonElement cell) =>
        cell.ValueKind switch
        {
            JsonValueKind.Number => cell.GetDouble(),
            JsonValueKind.True => 1,
            _ => 0,
        };
}
