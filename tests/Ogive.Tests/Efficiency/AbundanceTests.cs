using Ogive.Efficiency;
using Ogive.Resampling;
using Ogive.Simulation;

namespace Ogive.Tests.Efficiency;

public class AbundanceTests
{
    private const string Header = "stratum,tow,catch,area,stratum_area\n";
    private const string TwoStrata = Header + "A,1,10,1,100\nA,2,30,1,100\nB,1,4,2,500\nB,2,8,2,500\n";

    [Fact]
    public void A_stratified_total_and_its_interval_match_R() =>
        Workspace
            .Published("abundance simulated-survey.csv --strata simulated-survey-strata.csv --efficiency 0.5")
            .First.Has(
                1e-7,
                ("abundance", 34936901.5),
                ("abundance/se", 3638468.59),
                ("abundance/lower", 28788945.2),
                ("abundance/upper", 45129585.9)
            );

    [Fact]
    public void The_variance_parts_into_tows_and_efficiency_and_the_quota_follows_the_efficiency()
    {
        // Strata of 2000 ± 1000 and 1500 ± 500, doubled; the efficiency adds 10% of 7000.
        var result = Workspace
            .On(TwoStrata, "abundance --efficiency 0.5 --efficiency-se 0.05 --exploitation 0.2")
            .First;
        result.Has(
            1e-12,
            ("abundance", 7000),
            ("abundance/se", Math.Sqrt(5e6 + 49e4)),
            ("efficiency_variance_share", 49e4 / (5e6 + 49e4)),
            ("quota", 1400)
        );
        Near.Relative(2800, result.Column("scenarios", "quota")[0], 1e-12);
        Near.Relative(0.3, result.Column("scenarios", "realised_exploitation")[^1], 1e-12);
        Assert.DoesNotContain("efficiency-exact", result.Codes);
    }

    [Fact]
    public void A_tow_in_two_strata_is_a_slip_unless_the_numbering_starts_again()
    {
        const string Slip = Header + "A,1,10,1,100\nA,2,30,1,100\nB,3,4,2,500\nB,4,8,2,500\nB,1,3,1,500\n";

        Assert.Contains(": 1.", Workspace.On(Slip, "abundance --efficiency 0.5").First.Message("tow-in-two-strata"));
        Assert.DoesNotContain("tow-in-two-strata", Workspace.On(TwoStrata, "abundance --efficiency 0.5").First.Codes);
    }

    [Fact]
    public void Intervals_hold_a_known_stock()
    {
        const int Runs = 200;
        var (trial, holds, truth) = (new DredgeSurveyTrial(), new bool[Runs], DredgeSurveyTrial.Stock(60, _ => 1));
        Replicates.Run(Runs, new(), () => (run, random) =>
            {
                var dives = Dredge.Likelihood(
                    trial.DrawDives(random),
                    new()
                    {
                        Bootstrap = 200,
                        Seed = run,
                        Threads = 1,
                    }
                );
                var stock = SweptArea
                    .Abundance(trial.DrawSurvey(random), GearEfficiency.Of(dives), new() { MinSize = 60 })
                    .Estimates["exploitable"];
                holds[run] = stock.Lower <= truth && truth <= stock.Upper;
            });

        // 95% give or take three standard errors of this many runs; the benchmark measures it closely.
        Assert.InRange(holds.Count(held => held), 181, 199);
    }

    [Fact]
    public void Neither_the_order_of_tows_nor_the_splitting_of_a_class_matters()
    {
        var strata = new DredgeSurveyTrial().DrawSurvey(new(4));
        var shuffled = strata.Select(s =>
            s with
            {
                Tows =
                [
                    .. s
                        .Tows.Reverse()
                        .Select(tow =>
                            tow with
                            {
                                Catch = [.. tow.Catch.Concat(tow.Catch).Select(c => c with { Count = c.Count / 2 })],
                            }
                        ),
                ],
            }
        );
        var (first, second) = (
            SweptArea.Abundance(strata, GearEfficiency.Constant(0.4, 0.03)),
            SweptArea.Abundance(shuffled.Reverse(), GearEfficiency.Constant(0.4, 0.03))
        );
        Near.Relative(first.Abundance!.Upper!.Value, second.Abundance!.Upper, 1e-9);
        Assert.All(first.Sizes.Zip(second.Sizes), pair =>
            Near.Relative(pair.First.Number.StandardError!.Value, pair.Second.Number.StandardError, 1e-9)
        );
        Near.Relative(first.Abundance.Value!.Value, first.Sizes.Sum(size => size.Number.Value), 1e-12);
    }

    [Theory]
    [InlineData("A,1,10,1,100\nA,2,30,0,100\n", "row 3", "--area")]
    [InlineData("A,1,10,1,100\nA,2,30,1,100\nB,3,4,2,500\n", "row 4", "--borrow-variance")]
    [InlineData("A,1,10,1,100\nA,2,30,1,100\nB,3,4,2,\nB,4,4,2,\n", "row 4", "--stratum-area")]
    [InlineData("A,1,10,1,0\nA,2,30,1,0\n", "row 2", "--stratum-area")]
    [InlineData("A,1,10,1,100\nA,2,30,1,200\n", "row 3", "two areas")]
    [InlineData("A,1,10,1,100\nA,1,30,1,100\n", "row 3", "--sum-repeats")]
    [InlineData("A,1,10,400,100\nA,2,30,400,100\n", "row 2", "--area-unit")]
    public void A_bad_survey_is_refused_with_its_row_and_option(string rows, string row, string option) =>
        Workspace.On(Header + rows, "abundance --efficiency 0.5").IsRefused(row, option);

    [Theory]
    [InlineData("0")]
    [InlineData("1.01")]
    [InlineData("42%")]
    public void An_efficiency_outside_its_range_is_refused(string value) =>
        Workspace.On(TwoStrata, $"abundance --efficiency {value}").IsRefused("--efficiency", "at most 1");

    [Fact]
    public void A_lone_tow_borrows_the_coefficient_of_variation_of_the_others()
    {
        var result = Workspace
            .On(Header + "A,1,10,1,100\nA,2,30,1,100\nB,3,4,2,500\n", "abundance --efficiency 1 --borrow-variance")
            .First;
        result.Has(1e-12, ("abundance", 3000), ("abundance/se", Math.Sqrt(1e6 + (0.5 * 1e6))));
        Assert.Contains("borrowed-variance", result.Codes);
    }

    [Fact]
    public void Tows_without_a_species_count_as_zeros()
    {
        const string Mixed = "tow,species,catch,area (ha)\n1,cod,6,1\n1,hake,2,1\n2,cod,3,1\n3,hake,5,1\n";
        const string Command = "abundance --efficiency 1 --survey-area 1km2 --where species=cod";
        Workspace.On(Mixed, Command).First.Has(1e-12, ("abundance", 300), ("tows", 3));
        Workspace.On(Mixed, Command + " --fill-zeros").First.Has(1e-12, ("abundance", 300), ("tows", 3));
    }

    [Theory]
    [InlineData("T1")]
    [InlineData("t1")]
    [InlineData("T1.")]
    public void An_excluded_tow_does_not_come_back_as_a_zero(string name) =>
        Workspace
            .On(
                "tow,catch,area (ha)\nT1,1,1\nT2,3,1\nT3,2,1\nT4,4,1\n",
                "abundance --efficiency 1 --survey-area 1km2 --fill-zeros --exclude-hauls " + name
            )
            .First.Has(1e-12, ("abundance", 300), ("tows", 3));

    [Fact]
    public void Empty_tows_count_and_subsamples_are_raised() =>
        Workspace
            .On(
                "tow,length,catch,area_ha,rf\n1,50,3,1,2\n1,70,4,1,1\n2,,0,1,\n3,90,8,1,1\n",
                "abundance --efficiency 1 --survey-area 300ha --raising rf --range :80"
            )
            .First.Has(1e-12, ("abundance", 1000), ("tows", 3));

    [Fact]
    public void One_known_unit_of_area_is_not_enough() =>
        Workspace
            .On("catch,area,stratum_area_km2\n1,2,30\n4,2,30\n", "abundance --efficiency 1")
            .IsRefused("--area-unit");

    [Theory]
    [InlineData("catch/100 hooks")]
    [InlineData("catch per 30 minutes")]
    public void A_catch_rate_is_not_passed_over_as_an_effort_leaving_each_row_one_animal(string header)
    {
        var rows = "1,400,80,9 1,400,90,30 1,400,100,8 2,400,80,7 2,400,90,25 2,400,100,9".Replace(' ', '\n');

        var answer = Workspace
            .On(
                $"tow,area_m2,length_mm,{header}\n{rows}",
                "abundance --efficiency 0.5 --efficiency-se 0.01 --survey-area 1km2"
            )
            .First;

        Assert.Equal("weak", answer.Status);
        Assert.Contains(header, answer.Message("counts-unused"));
    }
}
