using Ogive.Efficiency;
using Ogive.Resampling;
using Ogive.Simulation;

namespace Ogive.Benchmarks;

internal sealed class AbundanceCoverage()
    : Benchmark("abundance-coverage", "how often 95% intervals hold a known stock, from simulated dives and surveys")
{
    public override void Run(Bench bench)
    {
        var runs = bench.Runs(1000);
        foreach (
            var (dives, tows, patchiness) in ((int, int, double)[])
                [(10, 15, 0.7), (20, 15, 0.7), (10, 60, 0.7), (20, 15, 1.5)]
        )
        {
            var (number, biomass, asExact) = Coverage(
                new()
                {
                    Dives = dives,
                    TowsInStratum = tows,
                    Patchiness = patchiness,
                },
                runs
            );
            bench.Target(
                $"{dives} dives, {4 * tows} tows with a CV of {patchiness}: numbers {number:0.0%}, biomass "
                    + $"{biomass:0.0%} (92 to 98%); numbers with the curve taken as exact {asExact:0.0%}",
                number is >= 0.92 and <= 0.98 && biomass is >= 0.92 and <= 0.98
            );
        }
    }

    private static double Grams(double length) => 1.5e-4 * Math.Pow(length, 3);

    /// <summary>
    /// The truth is the stock of the sizes that the result says it counts. A trial with no interval counts as a miss.
    /// </summary>
    private static (double Number, double Biomass, double AsExact) Coverage(DredgeSurveyTrial trial, int runs)
    {
        var holds = new (bool Number, bool Biomass, bool AsExact)[runs];
        Replicates.Run(runs, new() { Seed = trial.Dives + trial.TowsInStratum }, () => (run, random) =>
            {
                var (dives, survey) = (
                    Dredge.Likelihood(trial.DrawDives(random), new() { Seed = run, Threads = 1 }),
                    trial.DrawSurvey(random)
                );
                if (dives.Curve is { } curve)
                {
                    var fit = SweptArea.Abundance(survey, GearEfficiency.Of(dives), new() { Weight = Grams });
                    var exact = SweptArea.Abundance(
                        survey,
                        new CurveEfficiency(curve with { Covariance = null }, [], 0)
                    );
                    bool Holds(Estimate? estimate, Func<double, double> weight) =>
                        DredgeSurveyTrial.Stock(fit.CountedFrom ?? 0, weight) is var truth
                        && estimate?.Lower <= truth
                        && truth <= estimate.Upper;
                    holds[run] = (
                        Holds(fit.Abundance, _ => 1),
                        Holds(fit.Biomass, length => Grams(length) / 1e6),
                        Holds(exact.Abundance, _ => 1)
                    );
                }
            });
        return (
            holds.Count(held => held.Number) / (double)runs,
            holds.Count(held => held.Biomass) / (double)runs,
            holds.Count(held => held.AsExact) / (double)runs
        );
    }
}
