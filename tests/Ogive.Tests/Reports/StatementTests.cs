using Ogive.Tests.Outputs;
using Ogive.Tests.Outputs.Readers;
using Ogive.Tests.Records;

namespace Ogive.Tests.Reports;

/// <summary>The summary, the method and the captions say what was done and found, and not its opposite.</summary>
public class StatementTests
{
    private const string Covered = "covered gears.csv --codend test --cover control";
    private const string Value = "value shrimp-grades.csv --prices";
    private const string Survey = "abundance simulated-survey.csv --strata simulated-survey-strata.csv";

    /// <summary>Words are parted by bars, and those after a "!" must not be said.</summary>
    [Theory]
    [InlineData(
        Covered + " --bootstrap 0",
        "fraction measured|delta method|raised to the whole catch|!widened|!profile"
    )]
    [InlineData(
        Covered + " --bootstrap 20 --subsampling raise --seed 7",
        "counts were raised|the 8 hauls|20 double|seed 7"
    )]
    [InlineData(
        Covered + " --bootstrap 20 --subsampling ignore --block day",
        "was ignored|the 4 blocks|of the fish measured."
    )]
    [InlineData(Covered + " --bootstrap 20 --where haul=1", "in the one haul")]
    [InlineData(Covered + " --bootstrap 20 --where haul=1,2", "the 2 hauls")]
    [InlineData(
        Covered + " --method fryer",
        "fraction measured|7 degrees|raised to the whole catch|!average covariates"
    )]
    [InlineData(Covered + " --method fryer --covariates light", "average covariates|day")]
    [InlineData(Covered + " --method logit-regression", "The logit of|raised to the whole catch")]
    [InlineData("covered cod-trap-covered.csv --method straight-line", "Length was regressed|of the fish measured.")]
    [InlineData(
        "covered cod-trap-covered.csv --intervals profile --overdispersion --curve ceiling",
        "profile|widened 1.95|!Subsampl"
    )]
    [InlineData(
        "covered simulated-meshes.csv --where mesh=80,120 --by mesh --compare-groups --bootstrap 0",
        "curves differ at"
    )]
    [InlineData(
        "covered simulated-meshes.csv --by light --compare-groups --bootstrap 20",
        "no length at which|differences between the groups"
    )]
    [InlineData("paired trouser-trawl.csv --split 0.4", "fixed at 0.4")]
    [InlineData("paired trouser-trawl.csv", "The split was estimated")]
    [InlineData("paired gears.csv --split per-haul --bootstrap 0", "estimated for each haul")]
    [InlineData("paired gears.csv --unpaired --bootstrap 20", "the hauls of each gear")]
    [InlineData(
        "compare gears.csv --degree 2 --bootstrap 40 --permutations 100",
        "of degree 2|fewer fish at lengths from 16 |p < 0.001|fraction measured|!more fish at lengths"
    )]
    [InlineData(
        "compare gears.csv --test control --control test --degree 1 --bootstrap 40",
        "more fish at lengths from 16 |!fewer fish at lengths from 16 "
    )]
    [InlineData(
        "compare gears.csv --degree 1 --bootstrap 40 --efforts 1,3",
        "fewer fish at lengths|more fish at lengths"
    )]
    [InlineData(
        "compare simulated-twin.csv --bootstrap 0 --curve averaged",
        "AIC-weighted|The gears differ|changes with length|!Subsampl"
    )]
    [InlineData("compare gears.csv --bootstrap 0 --where haul=1,2,3", "spline|The gears differ|!permute")]
    [InlineData("three-part turbot-three-part.csv --min-size 45 --limit 0.15", "clearly over|fitted together")]
    [InlineData(
        "three-part turbot-three-part.csv --min-size 45 --limit 0.39 --method two-stage",
        "cannot tell|with those held"
    )]
    [InlineData("three-part turbot-three-part.csv --min-size 45 --limit 0.6", "clearly within")]
    [InlineData(
        "two-gear gears.csv --control small --fractions 1,1 --bootstrap 0 --where haul=1,2",
        "fixed at 0.5|!Subsampl"
    )]
    [InlineData("two-gear gears.csv --gears test,middle,small --bootstrap 0", "fraction measured|!fixed at")]
    [InlineData("gillnet sockeye-gillnets.csv", "equal for all|Mesh 13.5 best|!Subsampl")]
    [InlineData("gillnet sockeye-gillnets.csv --power mesh --mesh 15", "proportional to mesh|Mesh 15 best")]
    [InlineData("direct trout-pool-gillnet.csv --census --length-unit g", "binomial|Weight (g)")]
    [InlineData("direct longline-vs-trawl.csv --length-unit cm", "Poisson|Length (cm)|selection range")]
    [InlineData("girth simulated-girths.csv --mesh 10", "Mesh 10 best|95% interval|Girth (cm)")]
    [InlineData("girth --head-line 0.37,0,0.6 --max-line 0.45,0,0.8 --target 45 --level 0.9", "length 45|!% interval")]
    [InlineData("dredge --parameters 0.6,0.1,55", "The parameters were given|!delta")]
    [InlineData("dredge --parameters 0.6,0.1,55 --errors 0.1,0.01,1", "their errors were given|!model-based")]
    [InlineData("dredge simulated-dives.csv --bootstrap 0", "model-based")]
    [InlineData("warp simulated-warp-tows.csv --effect 0.5 --deepest 99", "H = 0.5|H·x|The 40 deepest|!must have had")]
    [InlineData("warp simulated-warp-tows.csv --model power --target 2", "must have had θ|x^θ|The 3 deepest")]
    [InlineData(
        Survey + " --efficiency 0.5 --exploitation 0.2",
        "In millions|by the efficiency,|!comes from the efficiency|!Quota (t)"
    )]
    [InlineData(
        Survey + " --efficiency-file simulated-survey-efficiency.json --length-weight 0.00015,3 --exploitation 0.2",
        "at its size|Quota (t)"
    )]
    [InlineData(Survey + " --efficiency 1 --range 115: --stratum-area-unit ha", "The number in the stock")]
    [InlineData("depletion simulated-depletion.csv", "Leslie|reaches zero|!at least")]
    [InlineData(
        "depletion sites.csv --site site --method delury --midpoint",
        "DeLury|mounts up|Half of each|one catchability"
    )]
    [InlineData(Runs.Fleet + " --bootstrap 20 --effort-runs 0", "12 trips|Corrected for|west|east|!It is corrected")]
    [InlineData(
        Value + " large=0,cooked=0,industrial=0,discard=5 --gear-cost 9",
        "a loss beyond|running costs only|!pays for itself"
    )]
    [InlineData(
        Value + " large=0,cooked=0,industrial=0,discard=5 --test control --control test --gear-cost 9 --gear-life 9",
        "a gain beyond|pays for itself in 1 |after costs|!never"
    )]
    [InlineData(
        Value + " large=5.06,cooked=2.46,industrial=1.33,discard=1 --haul-cost -99 --gear-cost 999",
        "do not tell|never pay|!discards of"
    )]
    [InlineData("direct longline-vs-trawl.csv", "!ΔAIC")]
    [InlineData("direct longline-vs-trawl.csv --curve all", "ΔAIC")]
    [InlineData(Survey + " --efficiency-file simulated-survey-efficiency.json", "efficiency.json|.csv, |!json, 0 rows")]
    [InlineData("species simulated-separator.csv --weights", "are weights")]
    [InlineData("species simulated-separator.csv", "!are weights")]
    [InlineData("plan simulated-codend.csv --precision 1", "12 hauls so far are enough|±1 cm|!other gear")]
    [InlineData("plan simulated-codend.csv --precision 0.9", "one more haul (13 in all)|bad luck")]
    [InlineData("plan simulated-codend.csv --difference 1.5", "more hauls|other gear|!bad luck")]
    public void A_report_says_what_was_done(string command, string words)
    {
        using var space = new Workspace();

        var run = space.RunOnExamples($"{command} --report report.html");

        Assert.True(run.Exit == 0, run.Error + run.Output);
        var page = Html.Parse(space.Read("report.html"));
        page.Descendants()
            .Where(part => part.Is("warnings") || part.Name == "style")
            .ToList()
            .ForEach(part => part.Remove());
        var said = ShownOutcome.Squeeze(page.Value);
        Assert.All(words.Split('|'), word =>
            Assert.True(said.Contains(word.TrimStart('!'), StringComparison.Ordinal) != word.StartsWith('!'), said)
        );
    }

    /// <summary>
    /// The lengths named are the tabled ones at which the simultaneous band leaves out 1, rounded inwards.
    /// </summary>
    [Fact]
    public void A_comparison_names_just_the_lengths_that_its_band_supports()
    {
        using var space = new Workspace();

        var answer = space.RunOnExamples("compare gears.csv --degree 1 --bootstrap 40 --efforts 1,3 --json").First;

        var fewer = answer.Table("ratio").Where(row => row.Number("simultaneous_upper") < 1).Numbers("length");
        var more = answer.Table("ratio").Where(row => row.Number("simultaneous_lower") > 1).Numbers("length");
        Assert.All([("fewer", fewer), ("more", more)], ((string Word, double[] Lengths) each) =>
            Assert.Contains(
                $"{each.Word} fish at lengths from {Math.Ceiling(each.Lengths[0])} to "
                    + $"{Math.Floor(each.Lengths[^1])} cm",
                answer.Summary
            )
        );
    }
}
