using Ogive.Analyses.Declarations;
using Ogive.Analyses.Input;
using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Selectivity;
using Ogive.Wording;

namespace Ogive.Analyses.Towed;

internal sealed class PairedAnalysis() : TableAnalysis("paired", Topic.TowedGear, 2)
{
    private static Setting<string> Curve => SelectionSettings.CurveOr(FitSettings.AllCurves);

    public override AnalysisText About => TowedText.Paired;

    public override IReadOnlyList<Setting> Settings =>
    [
        CatchSettings.Test, CatchSettings.Control, Curve, SelectionSettings.Split, SelectionSettings.Mesh, FitSettings.At, SelectionSettings.Unpaired,
        .. CatchSettings.Common, .. FitSettings.Likelihood,
    ];

    public override IReadOnlyList<Example> Examples =>
    [
        new("cod-trouser", TowedText.CodTrouser, "cod-trouser-3-hauls.csv", ("length-unit", "cm"), ("mesh", "131mm")),
        new("trouser-trawl", TowedText.TrouserTrawl, "trouser-trawl.csv", ("length-unit", "cm")),
        new("turbot-alternate", TowedText.TurbotAlternate, "turbot-alternate-haul.csv", ("length-unit", "cm"), ("mesh", "145mm")),
    ];

    protected override IEnumerable<Outcome> Analyse(Job job, Dataset data)
    {
        var (catches, split) = (SelectionSettings.ReadGears(data), job.Get(SelectionSettings.Split));
        return new SelectionOutcome(job, catches, Text.Join(TowedText.PairedMethod, TowedText.SplitUsed(split.Share, split.IsPerHaul)))
            .Fit(job.Get(Curve), options => TowedGear.Paired(catches.Hauls, split, options));
    }
}
