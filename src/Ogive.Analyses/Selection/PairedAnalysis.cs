using Ogive.Analyses.Declarations;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Shared;
using Ogive.Analyses.Trials;
using Ogive.Counts;
using Ogive.Selectivity;
using Ogive.Selectivity.Sequence;
using Ogive.Wording;

namespace Ogive.Analyses.Selection;

internal sealed class PairedAnalysis() : SelectionAnalysis("paired", 2)
{
    public override AnalysisText About => SelectionText.Paired;

    public override IReadOnlyList<Setting> Settings =>
        [
            CatchSettings.Test,
            CatchSettings.Control,
            Curve,
            SelectionSettings.Split,
            CatchSettings.Efforts,
            CatchSettings.Unpaired,
            EqualAbove,
            .. Common,
        ];

    public override IReadOnlyList<Example> Examples =>
        [
            new(
                "cod-trouser",
                SelectionText.CodTrouser,
                "cod-trouser-3-hauls.csv",
                ("length-unit", "cm"),
                ("mesh", "131mm")
            ),
            new("trouser-trawl", SelectionText.TrouserTrawl, "trouser-trawl.csv", ("length-unit", "cm")),
            new(
                "turbot-alternate",
                SelectionText.TurbotAlternate,
                "turbot-alternate-haul.csv",
                ("length-unit", "cm"),
                ("mesh", "145mm")
            ),
            new(
                "simulated-grid-paired",
                StepText.SimulatedPanel,
                "simulated-grid-paired.csv",
                ("curve", "sequential"),
                ("length-unit", "cm")
            ),
        ];

    protected override Setting<string> Curve =>
        SelectionSettings.CurveOr(SequenceFit.Sequential, SequenceFit.Dual, FitSettings.AllCurves);

    private static Setting<double?> EqualAbove =>
        Setting.Number("equal-above", SelectionHelp.EqualAbove, Allowed.NotNegative) with
        {
            IsAdvanced = true,
        };

    protected override Catches Read(Dataset data) => SelectionSettings.ReadGears(data);

    protected override SelectionFit Fit(Job job, IEnumerable<Haul> hauls, SelectionOptions options) =>
        TowedGear.Paired(hauls, job.Get(SelectionSettings.Split), options);

    protected override Text Describe(Job job, Catches catches) =>
        Text.Join(SelectionText.PairedMethod, SelectionSettings.Describe(job.Get(SelectionSettings.Split)));

    protected override List<Proportion> Proportions(Job job, Sample sample, Findings findings) =>
        HandMethods.Paired(sample, job.Get(FitSettings.Subsampling), job.Require(EqualAbove), findings);
}
