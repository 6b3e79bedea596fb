using Ogive.Analyses.Declarations;
using Ogive.Analyses.Gillnet;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Analyses.Trials;
using Ogive.StaticGear;
using Ogive.Tables;

namespace Ogive.Analyses.Girth;

internal sealed class GirthAnalysis() : TableAnalysis("girth", Topic.StaticGear, 3)
{
    public override AnalysisText About => GirthText.Girth;

    public override FileNeed Files => FileNeed.Optional;

    public override IReadOnlyList<Setting> Settings =>
        [
            HeadGirth,
            MaxGirth,
            Mesh,
            Target,
            HeadLine,
            MaxLine,
            FitSettings.At,
            CatchSettings.Length,
            CatchSettings.LengthUnit,
            .. TableSettings.Common,
            FitSettings.Level,
        ];

    public override IReadOnlyList<Example> Examples =>
        [
            new(
                "simulated-girths",
                GirthText.SimulatedGirths,
                "simulated-girths.csv",
                ("mesh", "10cm"),
                ("target", "45")
            ),
        ];

    private static Role HeadGirth { get; } =
        new(
            GirthLabels.HeadGirth,
            GirthHelp.HeadGirth,
            "girthhead operculargirth gillgirth circonferencetete circonferencedelatete",
            "head opercular tete gh"
        );

    private static Role MaxGirth { get; } =
        new(
            GirthLabels.MaxGirth,
            GirthHelp.MaxGirth,
            "girthmax maximumgirth bodygirth circonferencemax circonferencemaximale circonferencemaximum",
            "max maximum body gmax girth circonference"
        );

    private static Setting<Measure?> Mesh => Units.Length.Measure("mesh", GirthHelp.GirthMesh);

    private static Setting<double?> Target => Setting.Number("target", GirthHelp.Target, NetSettings.Size);

    private static Setting<GirthLine?> HeadLine => LineSetting("head-line", GirthHelp.HeadLine);

    private static Setting<GirthLine?> MaxLine => LineSetting("max-line", GirthHelp.MaxLine);

    protected override IEnumerable<Outcome> Analyse(Job job)
    {
        if (job.Files.Count > 0 ? job.Has(HeadLine) || job.Has(MaxLine) : !(job.Has(HeadLine) && job.Has(MaxLine)))
        {
            throw new InputException(GirthHelp.NeedsGirths);
        }

        if (!job.Has(Mesh) && !job.Has(Target))
        {
            throw new InputException(GirthHelp.NeedsMeshOrTarget);
        }

        if (job.Files.Count > 0)
        {
            return base.Analyse(job);
        }

        var unit = job.Get(CatchSettings.LengthUnit);
        var fit = Girths.FromLines(
            job.Require(HeadLine),
            job.Require(MaxLine),
            CatchSettings.InLengthUnit(job, Mesh, unit),
            job.Get(Target)
        );
        return [GirthOutcome.Describe(job, fit, [], job.Get(Target), unit, unit)];
    }

    protected override IEnumerable<Outcome> Analyse(Job job, Dataset data)
    {
        var hasHead = !data.IsNone(HeadGirth) && (data.Peek(HeadGirth) is not null || data.Peek(MaxGirth) is null);
        var columns = data.Require(
            hasHead ? [CatchSettings.Length, HeadGirth, MaxGirth] : [CatchSettings.Length, MaxGirth]
        );
        var (length, head, max) = (columns[0], columns[1], columns[^1]);
        if (head.Unit is not null && max.Unit is not null && head.Unit != max.Unit)
        {
            throw new InputException(GillnetHelp.MixedUnits(data.Table.Source, [head.Name, max.Name]));
        }

        var rows = data.Rows.ToLookup(row => Array.Exists(columns, column => column.IsMissing(row)));
        data.Skip([.. rows[true]], GirthHelp.Unmeasured);
        static double Size(Column column, int row) =>
            column.ReadAmount(row) is var size and > 0 ? size : throw column.Error(row, GirthHelp.NotAboveZero);
        List<MeasuredFish> fish =
        [
            .. rows[false].Select(row => new MeasuredFish(Size(length, row), Size(head, row), Size(max, row))),
        ];
        var unit = job.Get(CatchSettings.LengthUnit) ?? length.Unit;
        var girthUnit = head.Unit ?? max.Unit ?? unit;
        var (mesh, target) = (CatchSettings.InLengthUnit(job, Mesh, girthUnit), job.Get(Target));
        var level = job.Require(FitSettings.Level);
        if (hasHead)
        {
            return [GirthOutcome.Describe(job, Girths.Fit(fish, mesh, target, level), fish, target, unit, girthUnit)];
        }

        job.Get(HeadGirth);
        var rule = Girths.RuleOfThumb(fish, mesh, target, level);
        var outcome = new Outcome(rule.Model, rule.Findings) { Unit = unit, Level = level };
        return [GirthOutcome.DescribeRule(outcome, fish, mesh, target, girthUnit)];
    }

    private static Setting<GirthLine?> LineSetting(string name, Help help) =>
        new(name, help, SettingKind.Text, "SLOPE,INTERCEPT,SD", text =>
            Setting.ParseNumbers(text, Allowed.Any with { Description = GirthHelp.ALine })
                is [> 0 and var slope, var intercept, > 0 and var sd]
                ? new(slope, intercept, sd)
                : throw Setting.Expected(GirthHelp.ALine)
        );
}
