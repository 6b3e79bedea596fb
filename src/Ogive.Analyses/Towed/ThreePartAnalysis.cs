using Ogive.Analyses.Declarations;
using Ogive.Analyses.Input;
using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Fitting;
using Ogive.Selectivity.Trouser;
using Ogive.StaticGear;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Analyses.Towed;

internal sealed class ThreePartAnalysis() : TableAnalysis("three-part", Topic.TowedGear, 4)
{
    public override AnalysisText About => DesignText.ThreePart;

    public override IReadOnlyList<Setting> Settings =>
    [
        CatchSettings.Test, CatchSettings.Control, Forepart, TestSide, ControlSide, Method, Curve, ForepartCurve, SelectionSettings.Split, SelectionSettings.Mesh,
        SelectionSettings.MinSize, Limit, FitSettings.At, .. CatchSettings.Common, .. FitSettings.Likelihood,
    ];

    public override IReadOnlyList<Example> Examples =>
        [new("turbot-three-part", DesignText.TurbotThreePart, "turbot-three-part.csv", ("length-unit", "cm"), ("min-size", "45"), ("limit", "0.15"))];

    private static Role Forepart => new(DesignTerms.Forepart, DesignHelp.Forepart, "nforepart meshed nmeshed partieavant avant maille mailles");

    private static Role TestSide => new(DesignTerms.ForepartTest, DesignHelp.ForepartSide, "testforepart meshedtest testmeshed avantessai") { IsAdvanced = true };

    private static Role ControlSide => new(DesignTerms.ForepartControl, DesignHelp.ForepartSide, "controlforepart meshedcontrol controlmeshed avanttemoin") { IsAdvanced = true };

    private static Setting<bool> Method => Setting.Choice("method", DesignHelp.ThreePartMethod, ("joint", false), ("two-stage", true));

    private static Setting<string> Curve => SelectionSettings.CurveOr(FitSettings.AllCurves);

    private static Setting<OneBell> ForepartCurve => Setting.Choice("forepart-curve", DesignHelp.ForepartCurve, [.. Selectivity.Trouser.Forepart.Families.Select(bell => (bell.Name, bell))]);

    private static Setting<double?> Limit => Setting.Number("limit", DesignHelp.Limit, Allowed.Share);

    protected override IEnumerable<Outcome> Analyse(Job job, Dataset data)
    {
        var bySide = job.Has(TestSide) || job.Has(ControlSide) || (!job.Has(Forepart) && data.Peek(TestSide) is not null);
        var catches = CatchReader.Read(data, [CatchSettings.Test, CatchSettings.Control, .. bySide ? [TestSide, ControlSide] : new[] { Forepart }]);
        var (twoStage, bell, split) = (job.Get(Method), job.Get(ForepartCurve), job.Get(SelectionSettings.Split));
        if (twoStage && job.Get(FitSettings.Intervals))
        {
            throw new InputException(SettingText.NotBoth("intervals profile", "method two-stage"));
        }

        var sample = new Sample(catches.Hauls, catches.Compartments.Count);
        return new SelectionOutcome(job, catches, Text.Join(DesignText.ThreePartMethod(twoStage, bell.Name), SelectionSettings.Describe(split))).Fit(
            job.Get(Curve),
            options => twoStage ? ThreePartFit.TwoStage(sample, bell, split, options) : ThreePartFit.Joint(sample, bell, split, options),
            (fit, outcome) => fit.Fitted is { Solution.Likelihood.Design: ThreePartDesign design } model ? AddForepart(job, model, design, outcome) : outcome);
    }

    private static Outcome AddForepart(Job job, FittedModel model, ThreePartDesign design, Outcome codend)
    {
        var (findings, axis) = (codend.Findings, model.Sample.Axis);
        FitSettings.AddEstimatesAt(job, findings, null, model.Uncertainty, design.Forepart.Retention, design.WholeGear);
        var meshed = new Lazy<IReadOnlyList<BandPoint>>(() => model.Uncertainty.Band(design.Forepart.Retention, axis.Grid()));
        var whole = new Lazy<IReadOnlyList<BandPoint>>(() => model.Uncertainty.Band(design.WholeGear, axis.Grid()));
        return codend with
        {
            Summary = Text.Join(codend.Summary, DesignText.ForepartMeshes(findings.ValueOf(DesignTerms.ForepartPeak), findings.ValueOf(DesignTerms.ForepartMode)), Undersized(job, model, design, codend)),
            Tables =
            [
                .. codend.Tables,
                new(DesignTerms.ForepartTable, [FitTerms.Length, FitTerms.Observed, FitTerms.Fitted, FitTerms.Residual],
                    model.Goodness.Classes.Select(object?[] (c) => [c.Length, c.ObservedShares.Skip(2).Sum(), c.FittedShares.Skip(2).Sum(), c.ResidualFrom(2)])),
                FitTables.Curve(DesignTerms.ForepartRetention, meshed, DesignTerms.CurveOf(DesignTerms.Forepart)),
                FitTables.Curve(DesignTerms.WholeRetention, whole, DesignTerms.CurveOf(DesignTerms.WholeGear)),
            ],
            Figures = () =>
            [
                new("parts", DesignText.PartsCaption, new Panel(
                    FitFigures.Lengths(axis, codend.Unit),
                    Axis.Share(FitText.RetentionAxis),
                    [
                        .. FitFigures.OneOfSeveral(model.Uncertainty.Band(design.Retention, axis.Grid()), TowedTerms.Codend.Label, 0),
                        .. FitFigures.OneOfSeveral(meshed.Value, DesignTerms.Forepart.Label, 1),
                        .. FitFigures.OneOfSeveral(whole.Value, DesignTerms.WholeGear.Label, 2),
                    ])),
                .. codend.Figures(),
                new("forepart-residuals", DesignText.ForepartResidualCaption, FitFigures.ResidualPanel(model, codend.Unit, c => c.ResidualFrom(2)) with { Aspect = 0.38 }),
            ],
        };
    }

    private static Text? Undersized(Job job, FittedModel model, ThreePartDesign design, Outcome outcome)
    {
        if (CatchSettings.InLengthUnit(job, SelectionSettings.MinSize, outcome.Unit) is not { } size)
        {
            return null;
        }

        var share = UndersizedShares.Report(model, design, size, FitSettings.Uncertainty(job), outcome.Findings);
        return Text.Join(
            DesignText.UndersizedShare(share.Value ?? double.NaN, size),
            job.Get(Limit) is not { } limit ? null : share.Lower > limit ? DesignText.OverLimit(limit) : share.Upper < limit ? DesignText.UnderLimit(limit) : DesignText.NearLimit(limit));
    }
}
