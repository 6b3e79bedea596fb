using Ogive.Comparison;
using Ogive.Counts;
using Ogive.Depletion;
using Ogive.Efficiency;
using Ogive.Impact;
using Ogive.Resampling;
using Ogive.Selectivity;
using Ogive.Simulation;
using Ogive.StaticGear;
using Ogive.Tests.Records;

namespace Ogive.Tests.Library;

/// <summary>Cases that can be worked by hand, on each side of a rule or with a part of the data missing.</summary>
public class ThresholdTests
{
    [Theory]
    [InlineData(1, 0)]
    [InlineData(2, 4)]
    public void Only_classes_with_both_counts_enter_a_hand_method_and_are_raised(double fraction, double shift)
    {
        // The odds are 1/4, 1 and 4 at 20, 24 and 28, and a quarter of that if a quarter of the cover was measured.
        double[] measured = [1, 1 / (fraction * fraction)];
        Haul[] hauls =
        [
            new(
                "1",
                [
                    new(20, [10, 40], measured),
                    new(24, [25, 25], measured),
                    new(28, [40, 10], measured),
                    new(24, [99, 0], [1, 0]),
                ]
            ),
        ];

        Assert.Equal(24 + shift, TowedGear.Covered(hauls).L50!.Value!.Value, 1e-6);
    }

    [Theory]
    [InlineData(4, false)]
    [InlineData(5, true)]
    public void Five_hauls_are_enough_for_a_mean_a_value_or_a_plan(int count, bool areEnough)
    {
        var hauls = Trials.Simulated(3, count);
        Fit[] fits =
        [
            TowedGear.Covered(hauls, Trials.ModelBased),
            TowedGear.MeanSelection(hauls, haul => TowedGear.Covered([haul])),
            TrialPlanner.During(TowedGear.Covered(hauls, Trials.ModelBased), PlanGoal.Precision(1)),
            GearValue.Compare(
                Enumerable.Range(1, count).Select(haul => new GradedCatch($"{haul}", "a", 1, haul * haul, 3))
            ),
        ];

        Assert.All(fits, fit => Assert.Equal(areEnough, !fit.Codes().Contains("few-hauls")));
    }

    [Theory]
    [InlineData(5, 1, 5)]
    [InlineData(1, 5, 5)]
    public void A_haul_whose_curve_runs_against_the_others_is_left_out_of_their_mean(int rising, int falling, int used)
    {
        var hauls = Trials.Simulated(3, rising + falling);
        var mixed = hauls
            .Take(rising)
            .Concat(
                hauls
                    .Skip(rising)
                    .Change(classes => classes.Select(c => new CatchAtLength(c.Length, [c.Counts[1], c.Counts[0]])))
            );

        var mean = TowedGear.MeanSelection(mixed, haul => TowedGear.Covered([haul]));

        Assert.Equal(used, mean.Statistics["hauls_used"]);
        Assert.Equal(rising < falling, mean.Codes().Contains("falling-curve"));
        Assert.Equal(rising < falling, mean.Estimates["L75"].Value < mean.Estimates["L25"].Value);
    }

    [Fact]
    public void Hauls_that_are_all_alike_have_no_variation_between_them_and_so_no_correlation()
    {
        var one = Trials.Simulated(3, 1)[0];

        var mean = TowedGear.MeanSelection(
            Enumerable.Range(1, 5).Select(name => new Haul($"{name}", one.Classes)),
            haul => TowedGear.Covered([haul])
        );

        Assert.Equal(
            [0, 0, null],
            ((string[])["L50_between_sd", "SR_between_sd", "between_correlation"]).Select(name =>
                mean.Estimates[name].Value
            )
        );
        Near.Relative(
            TowedGear.Covered([one]).L50!.StandardError!.Value / Math.Sqrt(5),
            mean.Estimates["L50"].StandardError,
            1e-4
        );
    }

    /// <summary>With none of n fish seen in a compartment, the upper limit p has (1 − p)^n = 0.025.</summary>
    [Theory]
    [InlineData(1, 0.25, false, 10)]
    [InlineData(0.5, 1, false, 40)]
    [InlineData(0.5, 0.25, true, 2)]
    public void A_share_of_none_is_bounded_by_the_fish_that_could_have_been_seen(
        double full,
        double empty,
        bool areWeights,
        int seen
    )
    {
        Haul[] hauls = [new("1", [new(20, [15, 0], [full, empty])]), new("2", [new(20, [25, 0], [full, empty])])];

        var (none, all) = (
            SpeciesSeparation.Share(hauls, 1, areWeights: areWeights),
            SpeciesSeparation.Share(hauls, 0, areWeights: areWeights)
        );

        Assert.Equal((0, 1), (none.Lower, all.Upper));
        Assert.Equal(1 - Math.Pow(0.025, 1.0 / seen), none.Upper!.Value, 1e-9);
        Assert.Equal(Math.Pow(0.025, 1.0 / seen), all.Lower!.Value, 1e-9);
    }

    [Theory]
    [InlineData(0.2, 1)]
    [InlineData(1.4, 1)]
    [InlineData(1.6, 2)]
    public void A_resampled_haul_has_its_own_number_of_fish_and_at_least_one(double fish, int drawn)
    {
        var counts = new double[2];

        new HaulResampler(new([new("1", [new(20, [fish, 0])])], 2)).Draw(new SeededRandom(1), new int[1], counts);

        Assert.Equal([drawn, 0], counts);
    }

    [Fact]
    public void Rows_of_one_length_count_together_in_any_order()
    {
        Haul whole = new("1", [new(20, [10, 40]), new(24, [25, 25]), new(28, [40, 10])]);
        Haul parted = new("1", [new(24, [20, 3]), new(20, [10, 40]), new(28, [40, 10]), new(24, [5, 22])]);

        var (expected, actual) = (new Sample([whole], 2), new Sample([parted], 2));

        Assert.Equal(expected.Lengths, actual.Lengths);
        Assert.Equal(expected.Counts, actual.Counts);
    }

    [Theory]
    [InlineData(1, true)]
    [InlineData(45, false)]
    [InlineData(500, true)]
    public void A_legal_size_outside_a_three_part_trials_lengths_is_pointed_out(int size, bool isOutside)
    {
        using var space = new Workspace();
        const string Command = "three-part turbot-three-part.csv --json";

        var added = space
            .RunOnExamples($"{Command} --min-size {size}")
            .First.Codes.Except(space.Run(Command).First.Codes);

        Assert.Equal(isOutside, added.Any());
    }

    [Theory]
    [InlineData(20, true)]
    [InlineData(20.5, false)]
    [InlineData(22, false)]
    [InlineData(22.5, true)]
    public void A_legal_size_must_have_fish_below_it_and_from_it(double size, bool isOutside)
    {
        var fit = CatchComparison.Fit(
            Trials.OneHaul([5, 10, 30], [20, 20, 20]),
            new()
            {
                MinimumSize = size,
                Curve = ComparisonCurve.Polynomial,
                Degree = 1,
            }
        );

        Assert.Equal(isOutside, fit.Estimates["kept_below"].Value is null || fit.Estimates["kept_above"].Value is null);
        Assert.Equal(isOutside, fit.Warnings.Count > 0);
    }

    [Fact]
    public void An_effort_ratio_divides_the_catch_ratio()
    {
        var options = new ComparisonOptions
        {
            Curve = ComparisonCurve.Polynomial,
            Degree = 0,
            EffortRatio = 2,
        };

        var fit = CatchComparison.Fit(Trials.OneHaul([30, 60, 30], [10, 20, 10]), options);

        Assert.All([fit.RatioAt(21), fit.Estimates["catch_ratio"]], ratio =>
        {
            Near.Relative(1.5, ratio.Value, 1e-8);
            Near.Relative(1.5 * Math.Exp(1.959964 * Math.Sqrt((1 / 120.0) + (1 / 40.0))), ratio.Upper, 1e-6);
        });
    }

    [Theory]
    [InlineData(3, 3, false)]
    [InlineData(2, 4, false)]
    [InlineData(6, 6, true)]
    public void Unpaired_gears_are_permuted_only_if_their_labellings_are_many_enough(
        int test,
        int control,
        bool isPermuted
    )
    {
        // Three and three hauls can be labelled in 10 ways that differ, two and four in 15, and six and six in 462.
        var hauls = Enumerable
            .Range(0, test + control)
            .Select(haul => new Haul(
                $"{haul}",
                Enumerable
                    .Range(20, 4)
                    .Select(length => new CatchAtLength(
                        length,
                        haul < test ? [200 + haul + length, 0] : [0, 20 + haul + length]
                    ))
            ));

        var fit = CatchComparison.Fit(
            hauls,
            new()
            {
                Curve = ComparisonCurve.Polynomial,
                Degree = 1,
                Permutations = 200,
            }
        );

        Assert.True(fit.GearsDiffer);
        Assert.Equal(isPermuted, fit.Statistics["permutations"] > 0);
    }

    [Fact]
    public void Holts_method_passes_over_a_class_that_one_net_did_not_fish_and_over_a_thin_one()
    {
        // Normal curves with modes of 30 and 36 and a spread of 4, among equal numbers of fish.
        static CatchAtLength Exact(double length) =>
            new(length, [.. ((double[])[30, 36]).Select(mode => 100 * Math.Exp(-Math.Pow(length - mode, 2) / 32))]);
        CatchAtLength[] spoilers =
        [
            new(33, [500, 0], [1, 0]),
            new(33, [0, 900], [0, 1]),
            new(50, [5, 1]),
            new(10, [0.2, 9]),
        ];

        var fit = Gillnets.Holt([new("1", [Exact(30), Exact(33), Exact(36), .. spoilers])], new([10, 12]));

        Assert.Equal(
            [30, 4, 3],
            ((string[])["mode", "sd", "k"]).Select(name => Math.Round(fit.Estimates[name].Value!.Value, 8))
        );
    }

    [Fact]
    public void A_loss_of_value_is_never_more_than_the_whole_and_payback_is_in_whole_hauls()
    {
        GradedCatch[] Catches(double[] test, double[] control) =>
            [.. test.Select((each, haul) => new GradedCatch($"{haul}", "a", 1, each, control[haul]))];

        var losing = GearValue.Compare(Catches([1, 30, 1], [50, 40, 60]));
        var gaining = GearValue.Compare(
            Catches([21, 22, 23], [10, 10, 10]),
            new()
            {
                GearCost = 100,
                HaulCost = 2,
                GearLife = 25,
            }
        );

        // The gain after running costs is 10 ± 2.484.
        Assert.Equal(-1, losing.Estimates["relative_difference"].Lower);
        Assert.Equal(new(10, null, 9, 14), gaining.Estimates["payback_hauls"]);
        Assert.Equal(6, gaining.Estimates["net_per_haul"].Value);
        Assert.Equal(1.2 - (4.302653 / Math.Sqrt(3) / 10), gaining.Estimates["relative_difference"].Lower!.Value, 1e-6);
    }

    [Theory]
    [InlineData(0.19, true)]
    [InlineData(0.21, false)]
    public void A_stock_is_a_long_extrapolation_when_under_a_fifth_was_taken(double taken, bool isLong)
    {
        var q = 1 - Math.Pow(1 - taken, 0.25);

        var fit = StockDepletion.Fit(
            Enumerable.Range(0, 4).Select(pass => new FishingPeriod(Math.Round(1e7 * q * Math.Pow(1 - q, pass)))),
            new() { Method = DepletionMethod.Poisson }
        );

        Assert.Equal(taken, fit.Statistics["exploitation"]!.Value, 1e-5);
        Assert.Equal(isLong, fit.Warnings.Count > 0);
    }

    [Theory]
    [InlineData(0.5, 0.1)]
    [InlineData(0.9, 0.1)]
    public void With_tows_all_alike_the_efficiencys_error_is_the_stocks_but_it_cannot_pass_one(
        double efficiency,
        double error
    )
    {
        SurveyTow tow = new(1, [new(30, 5)]);
        var reach = Math.Exp(1.959964 * error / efficiency);

        var fit = SweptArea.Abundance([new("A", 100, [tow, tow, tow])], GearEfficiency.Constant(efficiency, error));

        static void Is(Estimate estimate, params double[] parts) =>
            Assert.Equal(
                parts,
                [estimate.Value!.Value, estimate.StandardError!.Value, estimate.Lower!.Value, estimate.Upper!.Value],
                (a, b) => Math.Abs((a / b) - 1) < 1e-6
            );
        Is(
            fit.Abundance!,
            500 / efficiency,
            500 * error / efficiency / efficiency,
            Math.Max(500, 500 / efficiency / reach),
            500 / efficiency * reach
        );
        Is(fit.Estimates["efficiency"], efficiency, error, efficiency / reach, Math.Min(1, efficiency * reach));
        Assert.Equal(1, fit.Estimates["efficiency_variance_share"].Value);
    }

    /// <summary>
    /// The interval spans a factor of exp(2 × 1.96 × error ÷ efficiency), which is 10 at an error of 0.0587.
    /// </summary>
    [Theory]
    [InlineData(0.058, FitStatus.Ok)]
    [InlineData(0.059, FitStatus.Weak)]
    public void A_stock_whose_limits_are_over_ten_times_apart_is_weak(double error, FitStatus status)
    {
        SurveyTow tow = new(1, [new(30, 5)]);

        Assert.Equal(
            status,
            SweptArea.Abundance([new("A", 100, [tow, tow])], GearEfficiency.Constant(0.1, error)).Status
        );
    }

    [Theory]
    [InlineData(30, 0, false)]
    [InlineData(29.9, 0.04, false)]
    [InlineData(29.9, 0.06, true)]
    [InlineData(80.1, 0.06, true)]
    [InlineData(80, 0.6, false)]
    public void A_stock_with_over_a_twentieth_beyond_the_dredges_curve_is_pointed_out(
        double length,
        double share,
        bool isBeyond
    )
    {
        static double Efficiency(double size) => 0.6 / (1 + Math.Exp((40 - size) / 8));
        var dredge = Dredge.Likelihood([
            new(
                "1",
                Enumerable
                    .Range(3, 6)
                    .Select(step => new CatchAtLength(
                        10 * step,
                        [1e4 * Efficiency(10 * step), 1e4 * (1 - Efficiency(10 * step))]
                    ))
            ),
        ]);
        SurveyTow tow = new(1, [new(50, (1 - share) * Efficiency(50)), new(length, share * Efficiency(length))]);

        var fit = SweptArea.Abundance([new("A", 100, [tow, tow])], GearEfficiency.Of(dredge));

        Near.Relative(100, fit.Abundance!.Value, 1e-6);
        Assert.Equal(isBeyond, fit.Codes().Contains("extrapolated"));
    }

    [Fact]
    public void A_plan_for_a_curve_that_few_fish_show_rehearses_larger_trials()
    {
        var trial = new TrawlTrial
        {
            Fish = 3,
            L50Sd = 0,
            ClassWidth = 4,
        };

        var plan = TrialPlanner.Before(trial, PlanGoal.Precision(50), options: new() { Threads = 1 });

        Assert.Contains(plan.Hauls, new int?[] { 6, 12, 24 });
    }
}
