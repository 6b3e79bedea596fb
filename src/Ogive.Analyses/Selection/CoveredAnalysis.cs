using Ogive.Analyses.Declarations;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Analyses.Trials;
using Ogive.Counts;
using Ogive.Selectivity;
using Ogive.Selectivity.Sequence;
using Ogive.Selectivity.Smooth;
using Ogive.Wording;

namespace Ogive.Analyses.Selection;

internal sealed class CoveredAnalysis() : SelectionAnalysis("covered", 1)
{
    public override AnalysisText About => SelectionText.Covered;

    public override IReadOnlyList<Setting> Settings =>
        [CatchSettings.Codend, CatchSettings.Cover, GridWording.Flag, Curve, .. Common];

    public override IReadOnlyList<Example> Examples =>
        [
            new("simulated-codend", SelectionText.SimulatedCodend, "simulated-codend.csv", ("mesh", "100mm")),
            new(
                "cod-trap",
                SelectionText.CodTrap,
                "cod-trap-covered.csv",
                ("curve", "ceiling"),
                ("length-unit", "cm"),
                ("mesh", "103mm")
            ),
            new(
                "shrimp-grid",
                SelectionText.ShrimpGrid,
                "shrimp-grid-bycatch.csv",
                ("codend", "excluded"),
                ("cover", "passed"),
                ("by", "species"),
                ("length-unit", "cm")
            ),
            new(
                "simulated-meshes",
                SelectionText.SimulatedMeshes,
                "simulated-meshes.csv",
                ("method", "fryer"),
                ("covariates", "mesh,light"),
                ("predict", "mesh=110,light=day")
            ),
            new("simulated-steps", StepText.SimulatedSteps, "simulated-steps.csv", ("curve", "dual")),
        ];

    protected override Setting<string> Curve =>
        SelectionSettings.CurveOr(SequenceFit.Sequential, SequenceFit.Dual, SplineBasis.Name, FitSettings.AllCurves);

    protected override Catches Read(Dataset data)
    {
        var catches = GridWording.Read(data);
        data.Checks.Add(_ => SpareCompartments.Device(data, catches.Sources));
        return catches;
    }

    protected override SelectionFit Fit(Job job, IEnumerable<Haul> hauls, SelectionOptions options) =>
        TowedGear.Covered(hauls, options);

    protected override Text Describe(Job job, Catches catches) =>
        catches.IsGrid ? GridWordsText.Method : SelectionText.CoveredMethod;

    protected override List<Proportion> Proportions(Job job, Sample sample, Findings findings) =>
        HandMethods.Covered(sample, job.Get(FitSettings.Subsampling));

    protected override IEnumerable<Outcome> FitCurve(Job job, Catches catches)
    {
        if (job.Get(Curve) != SplineBasis.Name)
        {
            return base.FitCurve(job, catches);
        }

        var fit = TowedGear.CoveredSpline(catches.Hauls, SelectionSettings.Options(job, catches));
        var outcome = new SelectionOutcome(job, catches, Describe(job, catches)).Describe(fit);
        return [PooledNote.AddTo(outcome, fit, job, catches, split: null)];
    }
}
