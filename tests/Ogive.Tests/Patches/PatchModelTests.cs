using Ogive.Patches;
using Ogive.Resampling;
using Ogive.Simulation;

namespace Ogive.Tests.Patches;

/// <summary>The figures from R are those of tests/reference/removals.R.</summary>
public class PatchModelTests
{
    private static readonly PatchOptions ThreeMetres = new() { GearWidth = 3 };

    [Fact]
    public void The_example_matches_R()
    {
        var answer = Workspace.Published("patch simulated-patch.csv --gear-width 3m").First;

        answer.Has(
            2e-4,
            ("efficiency", 0.609809),
            ("efficiency/lower", 0.581251),
            ("efficiency/upper", 0.636876),
            ("density", 0.821245),
            ("density/lower", 0.787814),
            ("density/upper", 0.856315),
            ("ground_m2", 6902.32),
            ("reswept_share", 0.742728)
        );
        answer.Has(3e-3, ("efficiency/se", 0.0136962), ("density/se", 0.0165716), ("extra_cv", 0.0672783));
        Near.Relative(52.7814, answer.Column("tows", "fitted")[^1], 2e-3);
        Near.Relative(-0.861257, answer.Column("tows", "residual")[^1], 1e-2);
        Assert.Empty(answer.Codes);

        // The tows' own mean has an error of 0.6098 × 0.06728 ÷ √30 = 0.007490.
        answer.Has(
            1e-3,
            ("efficiency_overall/se", double.Hypot(0.0136962, 0.00749)),
            ("efficiency_overall/lower", 0.609809 - double.Hypot(0.028558, 1.96 * 0.00749)),
            ("efficiency_overall/upper", 0.609809 + double.Hypot(0.027067, 1.96 * 0.00749))
        );
    }

    [Fact]
    public void Catches_that_halve_over_one_strip_give_an_efficiency_of_a_half()
    {
        var fit = PatchModel.Fit(PatchFiles.Lanes("480 240 120 60"), ThreeMetres);

        Near.Relative(0.5, fit.Efficiency?.Value, 1e-6);
        Near.Relative(960 / 300.0, fit.Density?.Value, 1e-6);
        Near.Relative(900 / 960.0, fit.Statistics["exploitation"], 1e-6);
        Assert.Equal(0, fit.Statistics["extra_cv"]);
    }

    [Fact]
    public void A_tow_with_no_known_catch_still_sweeps_its_ground()
    {
        var tows = PatchFiles.Lanes("480 0 120 60 30");
        tows[1] = tows[1] with { Catch = null };

        var fit = PatchModel.Fit(tows, ThreeMetres);

        Near.Relative(0.5, fit.Efficiency?.Value, 1e-6);
        Assert.Equal(4, fit.Statistics["tows"]);
    }

    [Theory]
    [InlineData(0, 1.03, 100, 1.03, 103, 197)] // Alongside.
    [InlineData(130, 0, 40, 0, 90, 180)] // Back over its end.
    [InlineData(50, -20, 50, 20, 111, 9)] // Square across.
    [InlineData(20, -40, 80, 40, 288.75, 11.25)] // Aslant: 9 m² ÷ sin, which is 0.8.
    [InlineData(0, -3, 100, -3, 300, 0)] // Edge to edge.
    public void A_second_tow_overlaps_the_first_as_geometry_says(
        double x1,
        double y1,
        double x2,
        double y2,
        double fresh,
        double reswept
    )
    {
        var areas = AreasOf([new(0, 0), new(100, 0)], [new(x1, y1), new(x2, y2)]);

        Assert.Equal(300, Assert.Single(areas[0]), 1e-9);
        Assert.Equal(fresh, areas[1][0], 1e-9);
        Assert.Equal(reswept, areas[1].Skip(1).Sum(), 1e-9);
    }

    [Fact]
    public void A_track_that_loops_sweeps_its_crossing_twice()
    {
        Position[] track = [new(0, 0), new(100, 0), new(100, 50), new(50, 50), new(50, -50)];

        var areas = AreasOf(track)[0];

        // One crossing of 3 m by 3 m, and the inside of three corners of 1.5 m by 1.5 m.
        Assert.Equal(900, areas.Sum(), 1e-9);
        Assert.Equal(9 + (3 * 2.25), areas[1], 0.4);
    }

    [Fact]
    public void The_jitter_of_a_logger_does_not_lengthen_a_tow()
    {
        var random = new SeededRandom(1);
        Position[] track =
        [
            .. Enumerable
                .Range(0, 601)
                .Select(fix => new Position((fix / 2.0) + (0.5 * random.NextNormal()), 0.5 * random.NextNormal())),
        ];

        Assert.True(track.Zip(track.Skip(1), (from, to) => from.DistanceTo(to)).Sum() > 500);
        Assert.Equal(300, TowPath.Of(track, 3).Length, 3.0);
    }

    [Fact]
    public void Turning_moving_and_stretching_the_plot_change_only_the_density()
    {
        static Position Elsewhere(Position place) =>
            new(4e5 + (0.6 * 1000 * place.X) - (0.8 * place.Y), 5e6 + (0.8 * 1000 * place.X) + (0.6 * place.Y));
        var (here, there) = (
            PatchModel.Fit(PatchFiles.Example, ThreeMetres),
            PatchModel.Fit(
                PatchFiles.Example.Select(tow => tow with { Track = [.. tow.Track.Select(Elsewhere)] }),
                ThreeMetres
            )
        );

        Near.Relative(here.Efficiency!.Value!.Value, there.Efficiency?.Value, 2e-3);
        Near.Relative(here.Density!.Value!.Value / 1000, there.Density?.Value, 2e-3);
        Assert.Equal(36.9, there.Experiment!.Ground.Bearing, 0.1);
    }

    [Theory]
    [InlineData(2, 50, 2)]
    [InlineData(3, 50, 0)]
    [InlineData(3, 500, 3)]
    public void A_few_tows_apart_are_strays_and_more_are_a_second_lane_unless_far_off(
        int apart,
        double metres,
        int strays
    )
    {
        var tows = Enumerable
            .Range(0, 16)
            .Select(i => i < apart ? metres : 0)
            .Select(y => new PatchTow("", 1, [new(0, y), new(100, y)]));

        Assert.Equal(strays, new Ground([.. tows], 3).Strays.Count);
    }

    [Fact]
    public void The_rough_overlaps_are_right_on_average()
    {
        var paths = Array.ConvertAll(PatchFiles.Example, tow =>
            TowPath.Of([tow.Track[0], new(100, tow.Track[0].Y), tow.Track[1]], 3)
        );
        var random = new SeededRandom(1);
        static double Fresh(double[][] areas) => areas.Sum(own => own[0]);

        var rough = Enumerable.Range(0, 20).Average(_ => Fresh(Overlaps.Roughly(paths, random)));

        Near.Relative(Fresh(Overlaps.Of(paths, TestContext.Current.CancellationToken)), rough, 0.03);
    }

    [Fact]
    public void Beds_of_single_animals_give_back_their_efficiency_and_density()
    {
        var bed = new SimulatedBed
        {
            Efficiency = 0.4,
            Density = 1.5,
            PlotLength = 100,
            PlotWidth = 12,
            Tows = 20,
        };

        var fits = Enumerable
            .Range(1, 20)
            .Select(seed => PatchModel.Fit(bed.Dredge(new(seed)).Tows, ThreeMetres))
            .ToList();

        Near.Relative(0.4, fits.Average(fit => fit.Efficiency!.Value), 0.03);
        Near.Relative(1.5, fits.Average(fit => fit.Density!.Value), 0.02);
    }

    [Fact]
    public void The_bias_that_is_forecast_for_position_errors_is_what_simulated_errors_give()
    {
        var bed = new SimulatedBed { PositionError = 1.5, Density = 0.4 };
        var actual = Enumerable
            .Range(1, 30)
            .Average(seed => PatchModel.Fit(bed.Dredge(new(seed)).Tows, ThreeMetres).Efficiency!.Value - 0.6);

        var forecast = PatchModel.Fit(PatchFiles.Example, ThreeMetres with { PositionError = 1.5 }).Statistics[
            "position_bias"
        ];

        Assert.InRange(actual!.Value, -0.1, -0.03);
        Assert.Equal(actual.Value, forecast!.Value, 0.035);
    }

    [Fact]
    public void The_sensitivity_starts_from_the_fit_and_includes_the_stated_error()
    {
        var answer = Workspace.Published("patch simulated-patch.csv --gear-width 3m --position-error 1m").First;
        var efficiencies = answer.Column("sensitivity", "efficiency");

        Assert.Equal([0, 0.75, 1, 1.5, 3, 6], answer.Column("sensitivity", "position_error_m"));
        Assert.Equal(answer["efficiency"], efficiencies[0]);
        Assert.Equal(efficiencies[..5].OrderDescending(), efficiencies[..5]);
        Assert.EndsWith($"one gear width (3 m) would move the efficiency to {efficiencies[4]:0.00}.", answer.Summary);
    }

    [Fact]
    public void The_simulator_made_the_example()
    {
        using var space = new Workspace();

        Assert.Equal(Repository.Read("examples/simulated-patch.csv"), space.Run("simulate patch --clump 5").Output);
        space.Run("simulate patch --density 900").IsRefused("2000000 animals");
    }

    [Fact]
    public void Impossible_arguments_are_the_callers_mistake()
    {
        Position[] ends = [new(0, 0), new(9, 0)];

        Assert.Throws<ArgumentException>(() => PatchModel.Fit([new("1", -1, ends)], ThreeMetres));
        Assert.Throws<ArgumentException>(() => PatchModel.Fit([new("1", 1, [ends[0], ends[0]])], ThreeMetres));
        Assert.Throws<ArgumentException>(() =>
            PatchModel.Fit([new("1", 1, [ends[0], new(double.NaN, 0)])], ThreeMetres)
        );
        Assert.Throws<ArgumentOutOfRangeException>(() => new PatchOptions { GearWidth = 0 });
        Assert.Throws<ArgumentOutOfRangeException>(() => ThreeMetres with { PositionError = 0 });
        Assert.Equal(FitStatus.Failed, PatchModel.Fit([], ThreeMetres).Status);
    }

    private static double[][] AreasOf(params Position[][] tracks) =>
        Overlaps.Of(Array.ConvertAll(tracks, track => TowPath.Of(track, 3)), TestContext.Current.CancellationToken);
}
