using Ogive.Analyses.Declarations;
using Ogive.Analyses.Input;
using Ogive.Analyses.Shared;
using Ogive.Fitting;
using Ogive.Selectivity;
using Ogive.Wording;

namespace Ogive.Analyses.Towed;

internal sealed class PairedAnalysis() : SelectionAnalysis("paired", 2)
{
    public override AnalysisText About => TowedText.Paired;

    public override IReadOnlyList<Setting> Settings => [CatchSettings.Test, CatchSettings.Control, Curve, SelectionSettings.Split, SelectionSettings.Unpaired, EqualAbove, .. Common];

    public override IReadOnlyList<Example> Examples =>
    [
        new("cod-trouser", TowedText.CodTrouser, "cod-trouser-3-hauls.csv", ("length-unit", "cm"), ("mesh", "131mm")),
        new("trouser-trawl", TowedText.TrouserTrawl, "trouser-trawl.csv", ("length-unit", "cm")),
        new("turbot-alternate", TowedText.TurbotAlternate, "turbot-alternate-haul.csv", ("length-unit", "cm"), ("mesh", "145mm")),
    ];

    protected override Setting<string> Curve => SelectionSettings.CurveOr(FitSettings.AllCurves);

    private static Setting<double?> EqualAbove => Setting.Number("equal-above", DesignHelp.EqualAbove, Allowed.NotNegative) with { IsAdvanced = true };

    protected override Catches Read(Dataset data) => SelectionSettings.ReadGears(data);

    protected override SelectionFit Fit(Job job, IEnumerable<Haul> hauls, SelectionOptions options) => TowedGear.Paired(hauls, job.Get(SelectionSettings.Split), options);

    protected override Text Describe(Job job) => Text.Join(TowedText.PairedMethod, SelectionSettings.Describe(job.Get(SelectionSettings.Split)));

    protected override List<Proportion> Proportions(Job job, Sample sample, Findings findings) =>
        HandMethods.Paired(sample, job.Get(FitSettings.Subsampling), job.Require(EqualAbove), findings);
}
