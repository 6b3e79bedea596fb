using Ogive.Comparison;
using Ogive.Depletion;
using Ogive.Efficiency;
using Ogive.Impact;
using Ogive.Selectivity;
using Ogive.Simulation;
using Ogive.StaticGear;
using static System.Double;

namespace Ogive.Tests.Library;

/// <summary>
/// What a C# caller may pass: the values at each end of a range are taken, and those just beyond it throw.
/// </summary>
public class ArgumentTests
{
    private static readonly Limits Positive = new([1e-3, 7], [0, -1, PositiveInfinity, NaN]);
    private static readonly Limits Amount = new([0, 7], [-1e-3, PositiveInfinity, NaN]);
    private static readonly Limits Share = new([0.001, 0.999], [0, 1, NaN]);
    private static readonly Limits UpToOne = new([0.001, 1], [0, 1.001, NaN]);
    private static readonly Limits Level = new([0.5, 0.9999], [0.499, 1, NaN]);
    private static readonly Limits Count = new([1, 7], [0, -1]);

    private static readonly Dictionary<string, (Limits Limits, Func<double, object> Use)> Arguments = new()
    {
        ["Bootstrap"] = (new([0, 20, 1e6], [-1, 1, 19, 1e6 + 1]), x => new UncertaintyOptions { Bootstrap = (int)x }),
        ["Threads"] = (Count, x => new UncertaintyOptions { Threads = (int)x }),
        ["Level"] = (Level, x => new UncertaintyOptions { Level = x }),
        ["Mesh"] = (Positive, x => new SelectionOptions { Mesh = x }),
        ["Split"] = (Share, Split.Fixed),
        ["a class's length"] = (Amount, x => new CatchAtLength(x, [1, 2])),
        ["a class's count"] = (Amount, x => new CatchAtLength(1, [1, x])),
        ["a fraction with fish"] = (UpToOne, x => new CatchAtLength(1, [1, 0.5], [1, x])),
        ["a fraction without"] = (new([0, 1], [-0.1, 1.1]), x => new CatchAtLength(1, [1, 0], [1, x])),
        ["the number of fractions"] = (new([2], [1, 3]), x => new CatchAtLength(1, [1, 0], Ones(x))),
        ["the counts of a trawl"] = (new([2], [1, 3]), x =>
            TowedGear.Covered([new("1", [new(1, [1, 1]), new(2, Ones(x))])])
        ),
        ["the number of gears"] = (new([2, 3], [1]), x =>
            TowedGear.WithoutControl([], [.. Ones(x).Select((_, i) => $"{i}")])
        ),
        ["Degree"] = (new([0, 8], [-1, 9]), x => new ComparisonOptions { Degree = (int)x }),
        ["EffortRatio"] = (Positive, x => new ComparisonOptions { EffortRatio = x }),
        ["Permutations"] = (new([100, 1e6], [99, 1e6 + 1]), x => new ComparisonOptions { Permutations = (int)x }),
        ["a gang's mesh"] = (Positive with { Refused = [.. Positive.Refused, 5] }, x => new Gang([5, x])),
        ["a gang's effort"] = (Positive, x => new Gang([5, 6], [1, x])),
        ["the number of efforts"] = (new([2], [1, 3]), x => new Gang([5, 6], Ones(x))),
        ["the number of meshes"] = (new([1], [0, 2]), x => new Gang(Ones(x), Ones(Math.Min(x, 1)))),
        ["the counts of a gang"] = (new([2], [1, 3]), x => Gillnets.Fit([new("1", [new(1, Ones(x))])], new([5, 6]))),
        ["ModeOf"] = (new([0.1], [0, -1]), x => Gillnets.Fit([], new([5, 6])).ModeOf(x)),
        ["RetentionAt"] = (new([0.1], [0, -1]), x => Gillnets.Fit([], new([5, 6])).RetentionAt(30, x)),
        ["an exposed size"] = (Amount, x => new ExposedClass(x, 1, 9)),
        ["an exposed catch"] = (Amount, x => new ExposedClass(1, x, 9)),
        ["a population"] = (Positive, x => new ExposedClass(1, 0, x)),
        ["a census"] = (new([9], [9.5]), x =>
            KnownPopulation.Fit([new(1, 1, 9), new(2, x, 9)], new() { IsCensus = true })
        ),
        ["Effort"] = (Positive, x => new DirectOptions { Effort = x }),
        ["the bells of a direct curve"] = (new([1], [2]), x => new DirectOptions
        {
            Curve = x == 1 ? BellCurve.Gamma : BellCurve.BiNormal,
        }),
        ["a girth's mesh"] = (Positive, x => Girths.Fit([], x)),
        ["a girth's target"] = (Positive, x => Girths.Fit([], 5, x)),
        ["a target alone"] = (Positive, x => Girths.Fit([], null, IsNaN(x) ? null : x)),
        ["a measured girth"] = (Positive, x => Girths.Fit([new(30, x, 12)], 5)),
        ["a girth's slope"] = (Positive, x => Girths.FromLines(new(0.3, 0, 1), new(x, 0, 1), 5)),
        ["an efficiency"] = (UpToOne, x => GearEfficiency.Constant(x)),
        ["its error"] = (new([0, 1], [-0.001, 1.001]), x => GearEfficiency.Constant(0.5, x)),
        ["Exploitation"] = (UpToOne, x => new AbundanceOptions { Exploitation = x }),
        ["MinEfficiency"] = (new([0.001, 1], [0.0009, 1.001]), x => new AbundanceOptions { MinEfficiency = x }),
        ["a survey's level"] = (Level, x => new AbundanceOptions { Level = x }),
        ["a stratum's area"] = (Positive, x => Survey(area: x)),
        ["a swept area"] = (Positive, x => Survey(swept: x)),
        ["a survey's length"] = (Amount, x => Survey(length: x)),
        ["a survey's count"] = (Amount, x => Survey(count: x)),
        ["a stratum's tows"] = (new([1], [0]), x =>
            SweptArea.Abundance(
                [new("A", 9, [.. Ones(x).Select(one => new SurveyTow(one, []))])],
                GearEfficiency.Constant(1)
            )
        ),
        ["H"] = (new([0, 1], [-0.001, 1.001]), x => new WarpOffset().Revise([new(100, 1)], x)),
        ["theta"] = (Positive, x => new WarpOffset { Model = WarpModel.Power }.Revise([new(100, 1)], x)),
        ["a multiplier"] = (new([1.001, 99], [1, PositiveInfinity]), x => new WarpOffset().Solve([new(100, 1)], x)),
        ["a tow's depth"] = (new([0, 399], [-1, 400]), x =>
            new WarpOffset { MaxOffset = 4, Slope = new(0.01) }.Revise([new(9, 1), new(x, 1)], 1)
        ),
        ["a tow's catch"] = (Amount, x => new WarpOffset().Revise([new(9, 1), new(9, x)], 1)),
        ["MaxOffset"] = (new([0.1], [0, -1]), x => new WarpOffset { MaxOffset = x }.Revise([], 1)),
        ["Slope"] = (new([0.1], [0, -1]), x => new WarpOffset { Slope = new(x) }.Revise([], 1)),
        ["AreaRatio"] = (Positive, x => new DepletionOptions { AreaRatio = x }),
        ["a period's catch"] = (Amount, x => StockDepletion.Fit([new(9), new(x)])),
        ["a period's effort"] = (Positive, x => StockDepletion.Fit([new(9), new(4, x)])),
        ["GearWidth"] = (Positive, x => Fleet(Usual with { GearWidth = x })),
        ["DeckLimit"] = (Positive, x => Fleet(Usual with { DeckLimit = x })),
        ["BottomTime"] = (new([0.5, 60], [0, 60.5]), x => Fleet(Usual with { BottomTime = x })),
        ["Radius"] = (new([100], [100.5]), x => Fleet(Usual with { Radius = x, Spacing = 100 })),
        ["Spacing"] = (new([0.4, 4], [0.399, 4.01]), x => Fleet(Usual with { Radius = 2, Spacing = x })),
        ["EventVariance"] = (new([0], [-0.1]), x => Fleet(Usual with { EventVariance = x })),
        ["EffortRuns"] = (new([0, 1e6], [-1, 1e6 + 1]), x => Fleet(Usual with { EffortRuns = (int)x })),
        ["a latitude"] = (new([-90, 90], [-90.5, 90.5]), x => Fleet(Usual with { Origin = (x, 0) })),
        ["a longitude"] = (new([-180, 360], [-180.5, 360.5]), x => Fleet(Usual, Tow with { Longitude = x })),
        ["a sampled catch"] = (Amount, x => Fleet(Usual, Tow with { Catch = x })),
        ["its minutes"] = (Positive, x => Fleet(Usual, Tow with { Minutes = x })),
        ["a price"] = (Amount, x => new GradedCatch("1", "a", x, 1, 1)),
        ["GearCost"] = (Amount, x => new ValueOptions { GearCost = x }),
        ["GearLife"] = (Count, x => new ValueOptions { GearLife = (int)x }),
        ["HaulCost"] = (new([-5, 5], [NaN, PositiveInfinity]), x => new ValueOptions { HaulCost = x }),
        ["a share's level"] = (Level, x => SpeciesSeparation.Share([], 0, x)),
        ["a precision"] = (Positive, PlanGoal.Precision),
        ["a power"] = (Level, x => PlanGoal.Difference(1, x)),
        ["the fish to come"] = (Count, x =>
            TrialPlanner.During(TowedGear.Covered([]), PlanGoal.Precision(1), fish: (int)x)
        ),
        ["Hauls"] = (Count, x => new TrawlTrial { Hauls = (int)x }),
        ["L50"] = (Positive, x => new TrawlTrial { L50 = x }),
        ["L50Sd"] = (Amount, x => new TrawlTrial { L50Sd = x }),
        ["SRSd"] = (Amount, x => new TrawlTrial { SRSd = x }),
        ["a trial's split"] = (Share, x => new TrawlTrial { Split = x }),
    };

    public static TheoryData<string> Names => [.. Arguments.Keys];

    private static FleetOptions Usual => new() { GearWidth = 9 };

    private static SampledTow Tow => new("T", DateTimeOffset.UnixEpoch, 40, -60, 100, 30);

    [Theory]
    [MemberData(nameof(Names))]
    public void An_argument_is_taken_up_to_its_limits_and_no_further(string name)
    {
        var (limits, use) = Arguments[name];

        Assert.All(limits.Taken, value => Assert.NotNull(use(value)));
        Assert.All(limits.Refused, value => Assert.ThrowsAny<ArgumentException>(() => use(value)));
    }

    [Fact]
    public void A_null_is_refused_by_the_name_of_its_parameter()
    {
        var (fit, goal, line) = (TowedGear.Covered([]), PlanGoal.Precision(1), new GirthLine(1, 0, 1));
        (string Parameter, Func<object> Call)[] calls =
        [
            ("counts", () => new CatchAtLength(1, null!)),
            ("name", () => new Haul(null!, [])),
            ("classes", () => new Haul("1", null!)),
            ("hauls", () => TowedGear.Covered(null!)),
            ("gears", () => TowedGear.WithoutControl([], null!)),
            ("fitHaul", () => TowedGear.MeanSelection([], null!)),
            ("hauls", () => CatchComparison.Fit(null!, new() { EffortRatio = 2 })),
            ("meshes", () => new Gang(null!)),
            ("gang", () => Gillnets.Fit([], null!)),
            ("sets", () => Gillnets.Fit(null!, new([5]))),
            ("gang", () => Gillnets.Holt([], null!)),
            ("classes", () => KnownPopulation.Moments(null!)),
            ("fish", () => Girths.Fit(null!, 5)),
            ("head", () => Girths.FromLines(null!, line, 5)),
            ("max", () => Girths.FromLines(line, null!, 5)),
            ("fit", () => GearEfficiency.Of(null!)),
            ("strata", () => SweptArea.Abundance(null!, GearEfficiency.Constant(1))),
            ("efficiency", () => SweptArea.Abundance([], null!)),
            ("tows", () => new WarpOffset().Revise(null!, 1)),
            ("catches", () => GearValue.Compare(null!)),
            ("haul", () => new GradedCatch(null!, "a", 1, 1, 1)),
            ("grade", () => new GradedCatch("1", null!, 1, 1, 1)),
            ("hauls", () => SpeciesSeparation.Share(null!, 0)),
            ("trial", () => TrialPlanner.Before(null!, goal)),
            ("goal", () => TrialPlanner.Before(new(), null!)),
            ("soFar", () => TrialPlanner.During(null!, goal)),
            ("goal", () => TrialPlanner.During(fit, null!)),
        ];

        Assert.All(calls, call => Assert.Throws<ArgumentNullException>(call.Parameter, call.Call));
    }

    /// <summary>Those of the fleet are Gedamke, DuPaul and Hoenig's.</summary>
    [Fact]
    public void The_defaults_are_those_that_the_manual_states()
    {
        var (fleet, rules, warp) = (Usual, new CellRules(), new WarpOffset());

        Assert.Equal((1, 0.95), (new UncertaintyOptions().Seed, new UncertaintyOptions().Level));
        Assert.Equal(
            (3, 1000, 1),
            (new ComparisonOptions().Degree, new ComparisonOptions().Permutations, new DirectOptions().Effort)
        );
        Assert.Equal(
            (0.05, 0.95, 0.95),
            (new AbundanceOptions().MinEfficiency, new AbundanceOptions().Level, new ValueOptions().Level)
        );
        Assert.Equal((0.0134, 5.55), (warp.Slope.Value, warp.MaxOffset));
        Assert.Equal(
            (5, 45, 5.5, 12, 1.9, 1),
            (fleet.TowSpeed, fleet.BottomTime, fleet.MaxSpeed, fleet.MaxGap.TotalHours, fleet.Radius, fleet.Spacing)
        );
        Assert.Equal(
            (30, 1500, 76.6, 232.9),
            (fleet.LimitedBottomTime, fleet.EffortRuns, fleet.EventMinutes, fleet.EventVariance)
        );
        Assert.Equal(
            (1e4, 0.15, 0.35, 40, 3e4, 0.7),
            (rules.MinEffort, rules.MinQuadrant, rules.MaxQuadrant, rules.MinTows, rules.MinSpan, rules.MinCoverage)
        );
    }

    [Fact]
    public void A_failed_fit_answers_every_question_with_nothing()
    {
        Estimate[] answers =
        [
            TowedGear.Covered([]).RetentionAt(30),
            CatchComparison.Fit([]).RatioAt(30),
            Dredge.Likelihood([]).EfficiencyAt(30),
            KnownPopulation.Fit([]).RetentionAt(30),
            Girths.Fit([], 5).RetentionAt(30),
        ];

        Assert.All(answers, answer => Assert.Equal(new(null), answer));
        Assert.Empty(
            TowedGear.Covered([]).Band().Concat(CatchComparison.Fit([]).Band()).Concat(Dredge.Likelihood([]).Band())
        );
        Assert.Throws<ArgumentException>(() => GearEfficiency.Of(Dredge.Likelihood([])));
    }

    private static double[] Ones(double count) => [.. Enumerable.Repeat(1.0, (int)count)];

    private static FleetFit Fleet(FleetOptions options, params SampledTow[] more) =>
        SpatialDeLury.Fit([], more.Length > 0 ? [Tow, .. more] : [], options);

    private static AbundanceFit Survey(double area = 9, double swept = 1, double length = 30, double count = 2) =>
        SweptArea.Abundance(
            [new("A", area, [new(1, [new(30, 3)]), new(swept, [new(20, 1), new(length, count)])])],
            GearEfficiency.Constant(1)
        );

    private sealed record Limits(double[] Taken, double[] Refused);
}
