using Ogive.Analyses.Abundance;
using Ogive.Analyses.Declarations;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Analyses.Trials;
using Ogive.Efficiency;
using Ogive.Tables;

namespace Ogive.Analyses.Warp;

internal sealed class WarpAnalysis() : TableAnalysis("warp", Topic.Efficiency, 2)
{
    private static Role Depth =>
        new(
            WarpLabels.Depth,
            WarpHelp.Depth,
            SurveyColumns.WithUnits("depth profondeur", Units.Length) + " meandepth avgdepth fishingdepth sonde",
            "z prof"
        );

    private static Role Offset =>
        new Role(
            WarpLabels.Offset,
            WarpHelp.Offset,
            SurveyColumns.WithUnits("offset decalage", Units.Length) + " warpoffset warpdifference",
            "dw difference ecart"
        )
        {
            IsAdvanced = true,
        };

    private static Setting<WarpModel> Model =>
        Setting.Choice("model", WarpHelp.Model, ("linear", WarpModel.Linear), ("power", WarpModel.Power));

    private static Setting<double?> Effect => Setting.Number("effect", WarpHelp.Effect, Allowed.NotNegative);

    private static Setting<double?> Theta => Setting.Number("theta", WarpHelp.Theta, Allowed.Between(1e-6, 1000));

    private static Setting<double?> Target =>
        Setting.Number("target", WarpHelp.Target, new(x => x is > 1 and <= 1e6, WarpHelp.ATarget));

    private static Setting<double?> Slope =>
        Setting.Number("slope", WarpHelp.Slope, Allowed.Between(1e-6, 1)) with
        {
            Default = "0.0134",
        };

    private static Setting<double?> MaxOffset =>
        Units.Length.Quantity("max-offset", WarpHelp.MaxOffset, "m") with
        {
            Default = "5.55m",
        };

    private static Setting<string?> Offsets { get; } = Setting.File("offsets", WarpHelp.Offsets);

    private static Setting<int?> Deepest =>
        Setting.Integer("deepest", WarpHelp.Deepest, 1, 1_000_000) with
        {
            Default = $"{WarpOffset.UsualDeepest}",
            IsAdvanced = true,
        };

    public override AnalysisText About => WarpText.About;

    public override IReadOnlyList<Setting> Settings =>
        [
            Depth,
            SurveyColumns.Catch,
            Model,
            Effect,
            Theta,
            Target,
            Slope,
            MaxOffset,
            Offsets,
            Offset,
            AbundanceSettings.Stratum,
            AbundanceSettings.StratumArea,
            AbundanceSettings.Strata,
            Deepest,
            TableSettings.Haul,
            .. TableSettings.Common,
            TableSettings.ExcludeHauls,
            TableSettings.Valid,
            FitSettings.Level,
        ];

    public override IReadOnlyList<Example> Examples =>
        [
            new(
                "simulated-warp",
                WarpText.Example,
                "simulated-warp-tows.csv",
                ("model", "power"),
                ("target", "2"),
                ("offsets", "simulated-warp-offsets.csv")
            )
            {
                OtherFiles = ["simulated-warp-offsets.csv"],
            },
        ];

    protected override IEnumerable<Outcome> Analyse(Job job, Dataset data)
    {
        job.Exclude(Effect, Theta);
        job.Exclude(Effect, Target);
        job.Exclude(Theta, Target);
        var (line, level) = (Line(job, data), job.Require(FitSettings.Level));
        if (line is not null && (!line.IsUsable || (!job.Has(Offsets) && data.Peek(SurveyColumns.Catch) is null)))
        {
            return [WarpOutcome.OfLine(line, level)];
        }

        var offset = new WarpOffset
        {
            Model = job.Has(Theta) && !job.Has(Model) ? WarpModel.Power : job.Get(Model),
            Slope = line?.Slope ?? new(job.Require(Slope)),
            MaxOffset = job.Require(MaxOffset),
            Deepest = job.Require(Deepest),
            Line = line,
        };
        var survey = ReadTows(data, offset);
        var tows = survey.Weighted;
        var target = job.Get(Target);
        var fit = target is { } multiplier
            ? offset.Solve(tows, multiplier)
            : offset.Revise(tows, EffectOf(job, offset.Model));

        return [new WarpOutcome(offset, survey, line).Describe(fit, job.Require(Deepest), target is not null, level)];
    }

    /// <summary>At 1, the default, the two models are the same.</summary>
    private static double EffectOf(Job job, WarpModel model) =>
        (model, job.Has(Theta) ? job.Get(Theta) : job.Get(Effect)) switch
        {
            (WarpModel.Linear, _) when job.Has(Theta) => throw new InputException(
                SettingText.NotBoth($"{Model.Name} linear", Theta.Name)
            ),
            (WarpModel.Linear, > 1) or (WarpModel.Power, < 1e-6) => throw new InputException(
                SettingText.BadValue(Effect.Name, job.Given(Effect)!, WarpHelp.AnEffect)
            ),
            var (_, effect) => effect ?? 1,
        };

    private static OffsetLine? Line(Job job, Dataset data)
    {
        job.Exclude(Slope, Offsets);
        if (job.Open(Offsets) is not { } file)
        {
            return job.Has(Slope) || data.Peek(Offset) is null ? null : ReadLine(data, data.Require([Depth, Offset]));
        }

        var (line, warnings) = job.Once(Offsets, () =>
        {
            // --depth names a column of the tows, which this file need not share.
            var measured = DatasetReader.Read(job, file);
            var depth = Depth.Recognise(measured.Table.Columns, column => column.Key) is [var only]
                ? measured.Assign(Depth.Term, only)
                : measured.Require(Depth);
            Column[] columns = [depth, measured.Require(Offset)];
            measured.Skip(Array.FindAll(measured.Rows, columns[1].IsMissing), InputText.NoValueIn(columns[1].Name));
            return (ReadLine(measured, columns), measured.Warnings);
        });
        warnings.ToList().ForEach(data.Warn);
        return line;
    }

    /// <summary>A measured offset near zero may come out negative.</summary>
    private static OffsetLine ReadLine(Dataset data, Column[] columns)
    {
        var (depth, offset) = (Metres(data, columns[0]), Metres(data, columns[1]));
        return new(
            [
                .. data
                    .Rows.Where(row => !columns[1].IsMissing(row))
                    .Select(row => (depth * columns[0].ReadAmount(row), offset * columns[1].Read(row))),
            ],
            data.Job.Require(FitSettings.Level)
        );
    }

    /// <summary>A header with no unit is in metres. One with a unit that is not known is refused.</summary>
    private static double Metres(Dataset data, Column column)
    {
        var size = Units.Length.SizeOf(column.UnitAmong(Units.Length));
        if (size is null && column.Unit is { } unknown)
        {
            throw new InputException(WarpHelp.UnknownUnit(data.Table.Source, column.Name, unknown, Units.Length.Names));
        }

        if (size != 1)
        {
            data.Assume(
                size is { } metres ? AccountText.Converted(column.Name, "m", metres) : WarpText.InMetres(column.Name)
            );
        }

        return size ?? 1;
    }

    private static WarpSurvey ReadTows(Dataset data, WarpOffset offset)
    {
        var (columns, haul) = (data.Require([Depth, SurveyColumns.Catch]), data.Find(TableSettings.Haul));
        data.Ledger.CatchIn = columns[1].AmountOrZero;
        data.Checks.Add(review => [.. SpareMarks.Check(review), .. SpareGroups.OfAnimals(review, isSum: true)]);
        data.Checks.Add(UnraisedCatches.Check);
        var byGap = data.Rows.ToLookup(row => Array.Find(columns, column => column.IsMissing(row)));
        Array.ForEach(columns, column => data.Skip([.. byGap[column]], InputText.NoValueIn(column.Name)));
        int[] rows = [.. byGap[null]];
        var depth = Metres(data, columns[0]);
        var tows = Array.ConvertAll(rows, row => new WarpTow(
            depth * columns[0].ReadAmount(row),
            columns[1].ReadAmount(row)
        ));

        if (Array.FindIndex(tows, tow => offset.RelativeOffset(tow.Depth) >= 1) is var deep and >= 0)
        {
            var needed = tows.Max(tow => offset.RelativeOffset(tow.Depth)) * offset.MaxOffset;
            throw columns[0]
                .Error(
                    rows[deep],
                    WarpHelp.TooDeep(
                        haul?[rows[deep]],
                        tows[deep].Depth,
                        offset.DeepestAllowed,
                        offset.MaxOffset,
                        needed
                    )
                );
        }

        return new(
            tows,
            [.. rows.Select(row => new TowName(haul?[row], data.Table.LineOf(row)))],
            StratumWeights.Of(data, rows, haul)
        );
    }
}
