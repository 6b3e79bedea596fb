using Ogive.Comparison;
using Ogive.Efficiency;
using Ogive.Resampling;
using Ogive.Selectivity;
using Ogive.Tests.Support;

namespace Ogive.Benchmarks;

internal sealed class CalibrationCoverage()
    : Benchmark("calibration-coverage", "how often 95% intervals hold the truth in a series that changed its gear")
{
    private const int Years = 5;

    public override void Run(Bench bench)
    {
        var runs = bench.Runs(400);
        foreach (
            var (method, pairs, tows) in ((string, int, int)[])
                [("likelihood", 30, 60), ("mixed", 30, 60), ("mixed", 10, 60), ("totals", 30, 60), ("totals", 10, 60)]
        )
        {
            var held = new bool[runs][];
            Replicates.Run(runs, new() { Seed = pairs }, () =>
                (run, random) => held[run] = Trial(new() { Pairs = pairs }, method, tows, random)
            );
            double Share(int place) => held.Count(each => each[place]) / (double)runs;
            bench.Target(
                $"{method}, {pairs} pairs: an old year {Share(0):0.0%}, the change {Share(1):0.0%} (92 to 98%); "
                    + $"the change with the ratio taken as exact {Share(2):0.0%}",
                Share(0) is >= 0.92 and <= 0.98 && Share(1) is >= 0.92 and <= 0.98
            );
        }
    }

    /// <summary>The stock never changes. A trial with no interval counts as a miss.</summary>
    private static bool[] Trial(CalibrationTrial trial, string method, int tows, SeededRandom random)
    {
        if (Calibrate(trial.DrawPairs(random), method) is not { } ratio)
        {
            return new bool[3];
        }

        var surveys = Enumerable
            .Range(0, 2 * Years)
            .Select(year => trial.DrawSurvey(tows, year < Years, random))
            .ToList();
        CalibratedSeries Series(GearCalibration calibration) =>
            new(
                [
                    .. surveys.Select(survey => new SurveyYear(
                        "",
                        SweptArea.Abundance([survey], GearEfficiency.Constant(1), new() { Calibration = calibration })
                    )),
                ],
                0.95
            );
        static bool Holds(Estimate? estimate, double truth) => estimate?.Lower <= truth && truth <= estimate.Upper;
        var (series, exact) = (
            Series(ratio),
            Series(new(Array.ConvertAll(ratio.Points, point => point with { Parts = [0] })))
        );
        return
        [
            Holds(series.Years[0].Fit.Abundance, CalibrationTrial.Stock),
            Holds(series.Estimates["change"], 1),
            Holds(exact.Estimates["change"], 1),
        ];
    }

    /// <summary>The points are those that a saved comparison holds.</summary>
    private static GearCalibration? Calibrate(List<Haul> pairs, string method)
    {
        if (method == TotalsComparison.Name)
        {
            var totals = new TotalsComparison(pairs, areCounts: true, Subsampling.Offset, 0.95);
            return new([CalibrationPoint.Of(0, totals.Estimates["catch_ratio"], 0.95)]);
        }

        var fit = CatchComparison.Fit(
            pairs,
            new()
            {
                IsMixed = method == MixedRatio.Name,
                Permutations = 100,
                Uncertainty = new() { Threads = 1 },
            }
        );
        var points = fit
            .Curve?.ErrorParts(fit.Sample.Axis.Grid())
            .Zip(fit.Band(), (row, point) =>
                CalibrationPoint.Of(point.Length, new(point.Value, null, point.Lower, point.Upper), 0.95, row.Parts)
            );
        return points?.ToArray() is { Length: > 0 } all ? new(all) : null;
    }
}
