using Ogive.Analyses.Declarations;
using Ogive.Analyses.Input;
using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Selectivity;
using Ogive.Wording;

namespace Ogive.Analyses.Towed;

internal sealed class CoveredAnalysis() : TableAnalysis("covered", Topic.TowedGear, 1)
{
    private static Setting<string> Curve => SelectionSettings.CurveOr(FitSettings.AllCurves);

    public override AnalysisText About => TowedText.Covered;

    public override IReadOnlyList<Setting> Settings =>
        [CatchSettings.Codend, CatchSettings.Cover, Curve, SelectionSettings.Mesh, FitSettings.At, .. CatchSettings.Common, .. FitSettings.Likelihood];

    public override IReadOnlyList<Example> Examples =>
    [
        new("simulated-codend", TowedText.SimulatedCodend, "simulated-codend.csv", ("mesh", "100mm")),
        new("cod-trap", TowedText.CodTrap, "cod-trap-covered.csv", ("curve", "ceiling"), ("length-unit", "cm"), ("mesh", "103mm")),
        new("shrimp-grid", TowedText.ShrimpGrid, "shrimp-grid-bycatch.csv", ("codend", "excluded"), ("cover", "passed"), ("by", "species"), ("length-unit", "cm")),
    ];

    protected override IEnumerable<Outcome> Analyse(Job job, Dataset data)
    {
        var catches = CatchReader.Read(data, CatchSettings.Codend, CatchSettings.Cover);
        return new SelectionOutcome(job, catches, TowedText.CoveredMethod).Fit(job.Get(Curve), options => TowedGear.Covered(catches.Hauls, options));
    }
}
