using Ogive.Analyses.Declarations;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Analyses.Trials;
using Ogive.Efficiency;
using Ogive.Tables;
using static Ogive.Analyses.Dredging.DredgeSettings;

namespace Ogive.Analyses.Dredging;

internal sealed class DredgeAnalysis() : TableAnalysis("dredge", Topic.Efficiency, 1)
{
    public override AnalysisText About => DredgeText.About;

    public override FileNeed Files => FileNeed.Optional;

    public override IReadOnlyList<Setting> Settings =>
        [
            Caught,
            Missed,
            Method,
            FitSettings.At,
            Mesh,
            Smooth,
            MinCount,
            Age,
            Groups,
            Parameters,
            Errors,
            Correlations,
            .. CatchSettings.Common,
            .. FitSettings.Likelihood,
        ];

    public override IReadOnlyList<Example> Examples =>
        [
            new("simulated-dives", DredgeText.DivesExample, "simulated-dives.csv", ("at", "80,100")),
            new(
                "simulated-dredge",
                DredgeText.PooledExample,
                "simulated-dredge.csv",
                ("method", DredgeLeastSquares.Model),
                ("smooth", "10"),
                ("min-count", "5"),
                ("range", ":90"),
                ("length-unit", "mm")
            ),
        ];

    protected override IEnumerable<Outcome> Analyse(Job job) =>
        (job.Files.Count > 0, job.Has(Parameters)) switch
        {
            (true, false) => base.Analyse(job),
            (false, true) => [FromParameters(job)],
            _ => throw new InputException(DredgeHelp.FileOrParameters),
        };

    protected override IEnumerable<Outcome> Analyse(Job job, Dataset data)
    {
        var method = MethodOf(job);
        if (
            method == Ratio
            || (!job.Has(Method) && data.Peek(CatchSettings.Length) is null && data.Peek(Age) is not null)
        )
        {
            return [DredgeRatios.Describe(data)];
        }

        // The paper smooths first and drops classes afterwards, so least squares must see the classes beyond the range.
        var (range, isLeastSquares) = (job.Get(CatchSettings.Range), method == DredgeLeastSquares.Model);
        var catches = CatchReader.Read(data, isLeastSquares ? null : range, Caught, Missed);
        data.Checks.Add(review => catches.IsSubsampled ? [] : SearchedAreas.Check(review));
        var (uncertainty, subsampling) = (FitSettings.Uncertainty(job), job.Get(FitSettings.Subsampling));
        if (!isLeastSquares)
        {
            return
            [
                new DredgeOutcome(job, Dredge.Likelihood(catches.Hauls, uncertainty, subsampling), catches).Describe(
                    DredgeText.LikelihoodMethod
                ),
            ];
        }

        var squares = new DredgeLeastSquares
        {
            Window = job.Get(Smooth) ?? 0,
            MinCount = job.Get(MinCount) ?? 0,
            InRange = length => range?.Holds(length) != false,
            Subsampling = subsampling,
            Uncertainty = uncertainty,
        };
        return
        [
            new DredgeOutcome(job, squares.Fit(catches.Hauls), catches).Describe(
                DredgeText.LeastSquaresMethod(squares.Window, squares.MinCount)
            ),
        ];
    }

    private static Outcome FromParameters(Job job)
    {
        var errors = job.Has(Correlations) ? job.Require(Errors) : job.Get(Errors);
        var curve = new DredgeCurve(
            job.Require(Parameters),
            errors is null ? null : DredgeCurve.CovarianceFrom(errors, job.Get(Correlations) ?? [0, 0, 0])
        );
        var range = job.Get(CatchSettings.Range);
        if (range is not null && !(range.High > Math.Max(range.Low, 0)))
        {
            throw new InputException(
                SettingText.BadValue(CatchSettings.Range.Name, job.Given(CatchSettings.Range)!, InputHelp.ARange)
            );
        }

        var fit = Dredge.Given(
            curve,
            job.Require(FitSettings.Level),
            job.Has(Correlations),
            Estimate.Defined(range?.Low),
            Estimate.Defined(range?.High)
        );
        return new DredgeOutcome(job, fit, null).Describe(DredgeText.GivenMethod(errors is not null));
    }
}
