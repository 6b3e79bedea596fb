using Ogive.Comparison;
using Ogive.Curves;
using Ogive.Depletion;
using Ogive.Efficiency;
using Ogive.Selectivity;
using Ogive.StaticGear;

namespace Ogive.Tests.Records;

/// <summary>
/// Many poor data sets, which fall on both sides of each rule of judgement, keep their statuses and warnings. A set is
/// recorded only if its verdict is the same in another unit of length, so that none hangs on rounding.
/// </summary>
public class RecordedVerdictTests
{
    private const int Batches = 4;

    private static readonly Dictionary<string, (int Sets, Func<PoorTrial, Fit> Fit)> Methods = new()
    {
        ["covered"] = (40, trial => TowedGear.Covered(trial.Covered())),
        ["curves"] = (15, trial =>
            TowedGear.Covered(
                trial.Covered(),
                new() { Curve = trial.Among(Curve.Richards, Curve.Contact, Curve.Ceiling, Curve.Gompertz) }
            )
        ),
        ["bootstrap"] = (8, trial => TowedGear.Covered(
                trial.Covered(),
                new()
                {
                    Uncertainty = new() { Bootstrap = 100, Threads = 1 },
                }
            )),
        ["spline"] = (10, trial => TowedGear.CoveredSpline(trial.Covered())),
        ["fryer"] = (6, trial =>
            TowedGear.MeanSelection(trial.Covered(mostHauls: 8), haul => TowedGear.Covered([haul]))
        ),
        ["paired"] = (25, trial =>
            TowedGear.Paired(trial.Paired(), trial.Among(Split.Estimated, Split.PerHaul, Split.Fixed(0.5)))
        ),
        ["three-part"] = (6, trial => TowedGear.ThreePart(trial.ThreePart())),
        ["two-gear"] = (4, trial => TowedGear.WithoutControl(trial.TwoGears(), ["a", "b"])),
        ["compare"] = (10, trial =>
            CatchComparison.Fit(
                trial.TwoGears(),
                new() { Curve = trial.Among(Enum.GetValues<ComparisonCurve>()), Permutations = 100 }
            )
        ),
        ["dredge"] = (25, trial => Dredge.Likelihood(trial.Covered(ceiling: 0.7))),
        ["gillnet"] = (25, trial =>
            Gillnets.Fit(
                trial.Nets(),
                PoorTrial.Gang,
                new() { Curve = trial.Among(BellCurve.Normal, BellCurve.Lognormal, BellCurve.NormalLocation) }
            )
        ),
        ["two bells"] = (3, trial =>
            Gillnets.Fit(trial.Nets(secondBell: 0.4), PoorTrial.Gang, new() { Curve = BellCurve.BiNormal })
        ),
        ["holt"] = (25, trial => Gillnets.Holt(trial.Nets(), PoorTrial.Gang)),
        ["direct"] = (40, trial => KnownPopulation.Fit(trial.Exposed(), new() { IsCensus = trial.Among(true, false) })),
        ["moments"] = (40, trial => KnownPopulation.Moments(trial.Exposed())),
        ["girth"] = (15, trial =>
            Girths.Fit(trial.Girths(), trial.Unit * trial.Among(5, 6.5, 9), trial.Among<double?>(null, trial.Unit * 32))
        ),
        ["depletion"] = (30, trial => StockDepletion.Fit(
                trial.Periods(),
                new()
                {
                    Method = trial.Among(Enum.GetValues<DepletionMethod>()),
                    AreaRatio = 6,
                    Tows = TowPattern.Random,
                }
            )),
    };

    public static MatrixTheoryData<string, int> Sets => new(Methods.Keys, Enumerable.Range(0, Batches));

    [Theory]
    [MemberData(nameof(Sets))]
    public void Poor_data_get_the_verdicts_that_they_got(string method, int batch)
    {
        var (sets, fit) = Methods[method];
        var (recording, file) = (new Recording(tolerance: 1e-3), $"Verdicts/{method.Replace(' ', '-')}");

        // A warning that the record has never seen comes from a new rule, and is not held against it.
        var known = string.Join(' ', Recording.Read(file).Values.SelectMany(lines => lines))
            .Split(' ', '\t')
            .ToHashSet();
        foreach (var seed in Enumerable.Range(batch * sets, sets))
        {
            var result = fit(new(seed, unit: 1));
            if (
                !Recording.IsUpdating
                || VerdictOf(result, _ => true) == VerdictOf(fit(new(seed, unit: 7.3)), _ => true)
            )
            {
                recording.Add(
                    $"{seed}",
                    "warnings",
                    VerdictOf(result, code => Recording.IsUpdating || known.Contains(code))
                );
                foreach (var (name, estimate) in result.Status == FitStatus.Ok ? result.Estimates.Take(1) : [])
                {
                    recording.Add(
                        $"{seed}",
                        name,
                        new[] { estimate.Value, estimate.Lower, estimate.Upper }.Select(part => part ?? double.NaN)
                    );
                }
            }
        }

        recording.Matches(file, $"Batch {batch}");
    }

    private static string VerdictOf(Fit fit, Func<string, bool> counts) =>
        string.Join(
            ' ',
            fit.Warnings.Where(warning => counts(warning.Code))
                .Select(warning => $"{warning.Code} {warning.Status}")
                .Order()
        );
}
