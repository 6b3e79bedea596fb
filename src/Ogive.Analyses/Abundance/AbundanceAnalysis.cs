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
            Distance,
            AbundanceSettings.Spread,
            GearWidth,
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
            .. CalibrationSettings.All,
            CatchSettings.Length,
            TableSettings.Haul,
            CatchSettings.LengthUnit,
            AreaUnit,
            StratumAreaUnit,
            EfficiencyGroup,
            MinEfficiency,
            BorrowVariance,
            CatchSettings.FillZeros,
            CatchSettings.Fractions,
            CatchSettings.Raising,
            CatchSettings.Totals,
            CatchSettings.Bin,
            CatchSettings.Range,
            CatchSettings.SumRepeats,
            .. TableSettings.Common,
            TableSettings.ExcludeHauls,
            TableSettings.Valid,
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
            new(
                "simulated-series",
                CalibrationText.Example,
                "simulated-series.csv",
                ("survey-area", "5000km2"),
                ("efficiency", "0.5"),
                ("efficiency-se", "0.03"),
                ("calibration-file", "simulated-series-ratio.json"),
                ("old-gear", "vessel=old"),
                ("by", "year")
            )
            {
                OtherFiles = ["simulated-series-ratio.json"],
            },
        ];

    protected override IEnumerable<Outcome> Analyse(Job job)
    {
        var series = SeriesOf(job);
        List<Outcome> surveys = [.. base.Analyse(job)];
        return [.. series.Outcomes(), .. surveys];
    }

    protected override IEnumerable<Outcome> Analyse(Job job, Dataset data)
    {
        var tows = new SurveyReader(data);
        var (hasLengths, unit) = (tows.Catches.Length is not null, tows.Catches.LengthUnit);
        var efficiency = EfficiencyOf(job, data, unit);
        if (!hasLengths && (efficiency.DependsOnSize || job.Has(CatchSettings.LengthWeight) || job.Has(MinSize)))
        {
            throw new InputException(AbundanceErrors.NeedsLengths(data.Table.Source));
        }

        var oldGear = OldGear.Read(data, tows);
        var options = new AbundanceOptions
        {
            Calibration = oldGear?.Calibration,
            Weight = job.Get(CatchSettings.LengthWeight) is { } relation ? relation.Grams : null,
            Exploitation = job.Get(Exploitation),
            MinSize = CatchSettings.InLengthUnit(job, MinSize, unit),
            MinEfficiency = efficiency.DependsOnSize ? job.Require(MinEfficiency) : 1,
            Level = job.Require(FitSettings.Level),
            MetresPerUnit = Units.Length.SizeOf(unit),
        };
        var areas = new StratumAreas(data, tows);
        var fit = SweptArea.Abundance(areas.Strata(), efficiency, options);
        Assume(data, fit.Survey, options);
        if (oldGear is not null)
        {
            SeriesOf(job).Add(data, fit, oldGear.Direction);
        }

        var direction = fit.Survey.OldTows > 0 ? oldGear?.Direction : null;
        return [new AbundanceOutcome(fit, options, hasLengths, unit, areas).Describe(direction)];
    }

    protected override IEnumerable<NamedEstimate> Headline(Findings findings) => findings.Estimates.Take(1);

    private static SurveySeries SeriesOf(Job job) => job.Once(CalibrationSettings.OldGear, () => new SurveySeries(job));

    private static void Assume(Dataset data, Survey survey, AbundanceOptions options)
    {
        if (survey.Lengths is [var smallest, ..] && options.MinSize is { } minimum)
        {
            data.Assume(AbundanceText.Sizes(minimum, smallest, survey.Lengths[^1]));
        }

        if (survey.Lengths.Length > 0 && options.Weight is { } weight)
        {
            data.Assume(AbundanceText.Weight(survey.MiddleLength, weight(survey.MiddleLength)));
        }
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
        var ownGroup = data.Peek(TableSettings.By) is { } by
            ? JoinedColumn.Label(data.Roles.PartsOf(by), data.Rows[0])
            : null;
        return saved.Choose(job.Get(EfficiencyGroup), ownGroup, lengthUnit);
    }
}
