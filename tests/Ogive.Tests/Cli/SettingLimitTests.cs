using Ogive.Analyses;
using Ogive.Tables;

namespace Ogive.Tests.Cli;

/// <summary>Each setting takes the values at the ends of its range, and refuses by name those just beyond.</summary>
public class SettingLimitTests
{
    private const string Sizes = "0.001 1e6 | 0.0009 1000000.5";
    private const string Share = "0.001 0.999 | 0 1";
    private const string Positive = "1e-9 1e9 | 0 -1 x";
    private const string FromZero = "0 1e9 | -0.001";

    [Theory]
    [InlineData("covered", "bootstrap", "0 20 1000000 | -1 1 19 1000001 2.5")]
    [InlineData("covered", "seed", "0 2147483647 | -1 2147483648")]
    [InlineData("covered", "level", "0.5 0.9999 0,95 | 0.499 0.99991 95")]
    [InlineData("covered", "threads", "1 1024 | 0 1025")]
    [InlineData("covered", "at", "0 1,2 1,5;2 | -0.1 , 1,x")]
    [InlineData("covered", "bin", Positive + " 1,234")]
    [InlineData("covered", "range", "5:5 :5 5: -1:0.5 | 6:5 5 1:2:3 x:")]
    [InlineData("covered", "mesh", "0.1 5mm 5IN | 0 5kg mm")]
    [InlineData("covered", "curve", "logistic PROBIT all | logit")]
    [InlineData("covered", "where", "a=1 a=1,2 a=b=c | a 1,a=2")]
    [InlineData("covered", "overdispersion", "true false | 1")]
    [InlineData("paired", "split", "estimate Per-Haul " + Share)]
    [InlineData("paired", "equal-above", FromZero)]
    [InlineData("compare", "degree", "0 8 | -1 9")]
    [InlineData("compare", "permutations", "100 1000000 | 99 1000001")]
    [InlineData("three-part", "limit", Share)]
    [InlineData("gillnet", "mesh meshes efforts", "1e-6 1e9 | 9e-7 1000000000.5")]
    [InlineData("direct", "bootstrap", "0 | 20")]
    [InlineData("girth", "head-line max-line", "0.1,-1,0.1 | 0,0,1 1,0,0 1,2 1,2,3,4")]
    [InlineData("dredge", "smooth min-count", FromZero)]
    [InlineData(
        "dredge",
        "parameters",
        "1e-6,1e-6,0.1 1,1e3,1e6 | 0,1,1 1.1,1,1 1,0,1 1,1000.5,1 1,1,0 1,1,1000000.5 1,1"
    )]
    [InlineData("dredge", "errors", "0,0,0 1,1e6,1e6 | 1.1,0,0 0,-0.1,0 0,0,1000000.5 1,1,1,1")]
    [InlineData("dredge", "correlations", "1,1,1 -1,1,-1 0.5,0.5,-0.5 | 1.1,1.1,1.21 0.6,0.6,-0.6 1,1,-1")]
    [InlineData("warp", "effect", FromZero)]
    [InlineData("warp", "theta", "1e-6 1000 | 9e-7 1000.5")]
    [InlineData("warp", "target", "1.001 1e6 | 1 1000000.5")]
    [InlineData("warp", "slope", "1e-6 1 | 9e-7 1.001")]
    [InlineData("warp", "deepest", "1 1000000 | 0 1000001")]
    [InlineData("abundance", "efficiency", "1e-9 1 saved.json | 0 1.001 40%")]
    [InlineData("abundance", "efficiency-se", "0 0.5 | -0.001 0.501")]
    [InlineData("abundance", "min-efficiency", "0.001 1 | 0.0009 1.001")]
    [InlineData("abundance", "length-weight", "1e6,5 1e-9,0.1 | 1000000.5,3 1,5.1 0,3 1")]
    [InlineData("abundance", "exploitation", Share)]
    [InlineData("abundance", "survey-area", "5km2 5ha | 5 5km")]
    [InlineData("abundance", "area-unit stratum-area-unit", "m2 km² | km")]
    [InlineData("vms", "gear-width", "1mm 1km | 0.9mm 1000.5m 9")]
    [InlineData("vms", "tow-speed", "0.1 30 | 0.099 30.1")]
    [InlineData("vms", "bottom-time deck-bottom-time", "60s 3600s 45 | 59.5s 3600.5s")]
    [InlineData("vms", "max-gap", "1s 7d 2 | 0.9s 604800.5s")]
    [InlineData("vms", "radius", "10m 30 | 9.9m 30.01")]
    [InlineData("vms", "area", "1m2 100000000km2 | 0.9m2 100000001km2")]
    [InlineData("vms", "event-time", "60s 1d | 59.5s 86400.5s")]
    [InlineData("vms", "origin", "-85,-180 85,360 | -85.5,0 85.5,0 0,-180.5 0,360.5 40")]
    [InlineData("vms", "min-effort min-span", FromZero)]
    [InlineData("vms", "deck-limit", Positive)]
    [InlineData("vms", "min-quadrant", "0 0.25 | -0.01 0.26")]
    [InlineData("vms", "max-quadrant", "0.25 1 | 0.24 1.01")]
    [InlineData("vms", "min-tows", "3 1000000 | 2 1000001")]
    [InlineData("vms", "min-coverage", "0 1 | -0.01 1.01")]
    [InlineData("vms", "effort-runs", "0 100000 | -1 100001")]
    [InlineData("vms", "event-variance", "0 1e6 | -0.1 1000000.5")]
    [InlineData("vms", "start end mid-season", "2024-06-01 2024-06-01T12:00 | June 01/02/2024")]
    [InlineData("vms", "time-zone tow-time-zone", "UTC +14:00 -14 | +14:30 Nowhere")]
    [InlineData("value", "prices", "a=0 a=1e12,b=2 a=b=2 | =1 a a=-1 a=1,A=2 a=1000000000000.5")]
    [InlineData("value", "price-bands", "0=1,20=2 | -1=1 x=1 1=1,1.0=2")]
    [InlineData("value", "length-weight", "999999,1 1e-9,5 | 1000000.5,3 1,5.1 0,3")]
    [InlineData("value", "gear-cost hourly-cost", "0 1e12 | -0.1 1000000000000.5")]
    [InlineData("value", "gear-life", "1 1000000 | 0 1000001")]
    [InlineData("value", "haul-cost", "-1e12 1e12 | -1000000000000.5 1000000000000.5")]
    [InlineData("value", "extra-minutes", "-1440 1440 | -1440.5 1440.5")]
    [InlineData("plan", "precision difference", Positive)]
    [InlineData("plan", "power", "0.5 0.999 | 0.49 0.9991")]
    [InlineData("plan", "fish", "1 1000000 | 0 1000001")]
    [InlineData("plan", "l50 sr mean-length length-sd", Sizes)]
    [InlineData("plan", "l50-sd sr-sd", "0 1e6 | -0.1 1000000.5")]
    [InlineData("simulate covered", "hauls", "1 1000 | 0 1001")]
    [InlineData("simulate covered", "fractions", "0.001,1 | 0,1 1,1.1")]
    [InlineData("simulate three-part", "split forepart-peak", Share)]
    [InlineData("simulate gillnet", "mode-sd", "0 1e6 | -0.1 1000000.5")]
    [InlineData("simulate direct", "peak", "0.001 1 | 0.0009 1.001")]
    [InlineData("simulate dredge", "emax", "0.01 1 | 0.009 1.001")]
    [InlineData("simulate fleet", "efficiency", "0.001 1 | 0.0009 1.001")]
    [InlineData("simulate fleet", "vessels", "1 1000 | 0 1001")]
    [InlineData("simulate fleet", "days", "1 730 | 0 731")]
    [InlineData("simulate fleet", "trips", "1 300 | 0 301")]
    [InlineData("simulate fleet", "sampled", "0.01 1 | 0.009 1.001")]
    [InlineData("simulate fleet", "trip-sd", "0 2 | -0.1 2.1")]
    public void A_setting_is_taken_up_to_its_limits_and_no_further(
        string analysis,
        string names,
        string takenAndRefused
    )
    {
        var values = Array.ConvertAll(takenAndRefused.Split(" | "), part => part.Split(' '));
        foreach (var name in names.Split(' '))
        {
            var setting = Catalog.Find(analysis)!.Settings.Single(each => each.Name == name);

            Assert.All(values[0], value => setting.Read(value));
            Assert.All(values[1], value =>
                Assert.Contains(name, Assert.Throws<InputException>(() => setting.Read(value)).Message)
            );
        }
    }

    [Theory]
    [InlineData("covered simulated-codend.csv --intervals profile --bootstrap 20", "intervals")]
    [InlineData("covered simulated-codend.csv --fractions 1,1 --raising 1,1", "raising")]
    [InlineData("covered simulated-codend.csv --covariates haul", "covariates")]
    [InlineData("covered simulated-codend.csv --method fryer --curve richards", "logistic")]
    [InlineData("covered simulated-meshes.csv --method straight-line --by light --compare-groups", "compare-groups")]
    [InlineData("covered simulated-meshes.csv --method fryer --covariates light --predict light=dusk", "night")]
    [InlineData("covered simulated-meshes.csv --method fryer --covariates mesh --predict depth=9", "mesh")]
    [InlineData("covered simulated-meshes.csv --method fryer --covariates mesh --predict mesh=wide", "predict")]
    [InlineData("covered cod-trap-covered.csv --mesh 10cm", "length-unit")]
    [InlineData("compare gears.csv --efforts 1,0", "efforts")]
    [InlineData("compare gears.csv --efforts 2", "efforts")]
    [InlineData("three-part turbot-three-part.csv --method two-stage --intervals profile", "two-stage")]
    [InlineData("two-gear gears.csv --gears test,middle --unpaired", "unpaired")]
    [InlineData("two-gear gears.csv --gears test", "gears")]
    [InlineData("two-gear gears.csv --gears test,middle,small --split 0.4", "split")]
    [InlineData("gillnet simulated-gillnet-sets.csv --efforts 1,1,1,1,1 --net-depths 9", "net-depths")]
    [InlineData("gillnet simulated-gillnet-sets.csv --efforts 1,1,1,1,1 --net-lengths 9", "net-lengths")]
    [InlineData("gillnet simulated-gillnet-sets.csv --efforts 2", "efforts")]
    [InlineData("direct longline-vs-trawl.csv --net-depths 9", "meshes")]
    [InlineData("girth simulated-girths.csv --mesh 9 --max-line 1,0,1", "line")]
    [InlineData("girth --mesh 9 --max-line 1,0,1", "line")]
    [InlineData("dredge simulated-dives.csv --parameters 0.5,0.1,50", "parameters")]
    [InlineData("dredge simulated-dives.csv --age dive --groups 50", "groups")]
    [InlineData("dredge --parameters 0.5,0.1,50 --correlations 0,0,0", "errors")]
    [InlineData("dredge --parameters 0.5,0.1,50 --range :0", "range")]
    [InlineData("dredge --parameters 0.5,0.1,50 --range 5:5", "range")]
    [InlineData("warp simulated-warp-tows.csv --effect 1 --theta 1", "theta")]
    [InlineData("warp simulated-warp-tows.csv --effect 1 --target 2", "target")]
    [InlineData("warp simulated-warp-tows.csv --theta 1 --target 2", "target")]
    [InlineData("warp simulated-warp-tows.csv --model power --effect 0", "effect")]
    [InlineData("warp simulated-warp-tows.csv --slope 0.01 --offsets simulated-warp-offsets.csv", "offsets")]
    [InlineData("warp simulated-warp-tows.csv --slope 0.5 --max-offset 175.5", "351")]
    [InlineData(
        "abundance simulated-survey.csv --efficiency 1 --efficiency-file simulated-survey-efficiency.json",
        "efficiency-file"
    )]
    [InlineData(
        "abundance simulated-survey.csv --efficiency 1 --survey-area 9km2 --strata simulated-survey-strata.csv",
        "--strata"
    )]
    [InlineData(
        "abundance simulated-survey.csv --efficiency 1 --survey-area 9km2 --stratum-area stratum",
        "stratum-area"
    )]
    [InlineData("depletion simulated-depletion.csv --area 4ha", "swept-area")]
    [InlineData("depletion simulated-depletion.csv --area 4ha --swept-area 9", "unit")]
    [InlineData("value shrimp-grades.csv --prices large=1 --price-bands 0=1", "price-bands")]
    [InlineData("value shrimp-grades.csv --prices large=1 --price minutes", "--price,")]
    [InlineData("plan --precision 1 --difference 1", "difference")]
    [InlineData("simulate covered --fractions 1", "fractions")]
    [InlineData("simulate covered --length-sd 62.5 --bin 1", "500")]
    [InlineData("simulate covered simulated-codend.csv", "file")]
    [InlineData("simulate gillnet --meshes 50,50", "meshes")]
    [InlineData("simulate fleet --days 1", "--out")]
    [InlineData("serve --no-browser --port -1", "65535")]
    [InlineData("serve --no-browser --port 65536", "65535")]
    public void Settings_that_cannot_hold_together_are_refused(string command, string word)
    {
        using var space = new Workspace();

        Records.Runs.RunOnExamples(space, command).IsRefused(word);
    }
}
