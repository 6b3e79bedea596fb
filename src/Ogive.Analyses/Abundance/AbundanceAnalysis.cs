using Ogive.Analyses.Declarations;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Analyses.Trials;
using Ogive.Efficiency;
using Ogive.Tables;
using static Ogive.Analyses.Abundance.AbundanceSettings;

namespace Ogive.Analyses.Abundance;

internal sealed class AbundanceAnalysis() : TableAnalysis("abundance", Topic.Efficiency, 3)
{
    public override AnalysisText About => AbundanceText.About;

    public override IReadOnlyList<Setting> Settings =>
        [
            SurveyColumns.Catch,
            Area,
            AbundanceSettings.Stratum,
            StratumArea,
            Strata,
            SurveyArea,
            AbundanceSettings.Efficiency,
            EfficiencyError,
            EfficiencyFile,
            CatchSettings.LengthWeight,
            Exploitation,
            MinSize,
            CatchSettings.Length,
            TableSettings.Haul,
            CatchSettings.LengthUnit,
            AreaUnit,
            StratumAreaUnit,
            EfficiencyGroup,
            MinEfficiency,
            BorrowVariance,
            FillZeros,
            CatchSettings.Fractions,
            CatchSettings.Raising,
            CatchSettings.Bin,
            CatchSettings.Range,
            CatchSettings.SumRepeats,
            .. TableSettings.Common,
            TableSettings.ExcludeHauls,
            FitSettings.Level,
        ];

    public override IReadOnlyList<Example> Examples =>
        [
            new(
                "simulated-survey",
                AbundanceText.Example,
                "simulated-survey.csv",
                ("strata", "simulated-survey-strata.csv"),
                ("efficiency-file", "simulated-survey-efficiency.json"),
                ("length-weight", "0.00015,3"),
                ("min-size", "90"),
                ("exploitation", "0.2")
            )
            {
                OtherFiles = ["simulated-survey-strata.csv", "simulated-survey-efficiency.json"],
            },
        ];

    protected override IEnumerable<Outcome> Analyse(Job job, Dataset data)
    {
        var tows = new SurveyReader(data);
        var efficiency = EfficiencyOf(job, data, tows.LengthUnit);
        if (!tows.HasLengths && (efficiency.DependsOnSize || job.Has(CatchSettings.LengthWeight) || job.Has(MinSize)))
        {
            throw new InputException(AbundanceErrors.NeedsLengths(data.Table.Source));
        }

        var options = new AbundanceOptions
        {
            Weight = job.Get(CatchSettings.LengthWeight) is { } relation ? relation.Grams : null,
            Exploitation = job.Get(Exploitation),
            MinSize = CatchSettings.InLengthUnit(job, MinSize, tows.LengthUnit),
            MinEfficiency = efficiency.DependsOnSize ? job.Require(MinEfficiency) : 1,
            Level = job.Require(FitSettings.Level),
        };
        var areas = new StratumAreas(data, tows);
        var fit = SweptArea.Abundance(areas.Strata(), efficiency, options);
        return [new AbundanceOutcome(fit, options, tows.HasLengths, tows.LengthUnit, areas).Describe()];
    }

    private static GearEfficiency EfficiencyOf(Job job, Dataset data, string? lengthUnit)
    {
        var given = AbundanceSettings.Efficiency;
        job.Exclude(given, EfficiencyFile);
        if (job.Get(given) is { } number)
        {
            return GearEfficiency.Constant(number, job.Get(EfficiencyError) ?? 0);
        }

        var name = job.Get(EfficiencyFile)
            ?? job.Given(given)?.Trim()
            ?? throw new InputException(SettingText.Required(given.Name, given.Help.Detail));
        var saved = job.Once(EfficiencyFile, () => new SavedEfficiency(job.Record(job.Open(name)).File));
        var ownGroup = data.Peek(TableSettings.By) is { } by ? $"{by.Name}={by[data.Rows[0]]}" : null;
        return saved.Choose(job.Get(EfficiencyGroup), ownGroup, lengthUnit);
    }
}
