using Ogive.Analyses.Declarations;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Analyses.Trials;
using Ogive.Patches;

namespace Ogive.Analyses.Patch;

internal sealed class PatchAnalysis() : TableAnalysis("patch", Topic.Depletion, 2)
{
    public override AnalysisText About => PatchText.About;

    public override IReadOnlyList<Setting> Settings =>
        [
            PatchSettings.GearWidth,
            PatchSettings.PositionError,
            TableSettings.Haul,
            PatchSettings.Catch,
            CatchSettings.Fractions,
            CatchSettings.Raising,
            .. PatchSettings.Ends,
            .. PatchSettings.Fix,
            PatchSettings.Positions,
            PatchSettings.Order,
            TableSettings.ExcludeHauls,
            TableSettings.Valid,
            .. TableSettings.Common,
            FitSettings.NoBootstrap,
            FitSettings.Seed,
            FitSettings.Level,
        ];

    public override IReadOnlyList<Example> Examples =>
        [new("simulated-patch", PatchText.Example, "simulated-patch.csv", ("gear-width", "3m"))];

    protected override IEnumerable<Outcome> Analyse(Job job, Dataset data)
    {
        var width = job.Require(PatchSettings.GearWidth);
        var reader = new TowReader(data, width);
        var options = new PatchOptions
        {
            GearWidth = width,
            PositionError = job.Get(PatchSettings.PositionError) ?? reader.RoundingError,
            Uncertainty = new()
            {
                Level = job.Require(FitSettings.Level),
                Seed = job.Require(FitSettings.Seed),
                Cancellation = job.Cancellation,
            },
        };
        var outcome = new PatchOutcome(PatchModel.Fit(reader.Tows, options), options).Describe();

        // Tows that are known only by their rows cannot be named in an option.
        bool CanApply(Remedy remedy) =>
            data.HaulColumn is not null || remedy.Setting != TableSettings.ExcludeHauls.Name;
        return [outcome.Reworded(warning => warning.With(warning.Remedies.Where(CanApply)))];
    }
}
