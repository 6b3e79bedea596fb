using Ogive.Analyses.Declarations;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Analyses.Selection;
using Ogive.Analyses.Shared;
using Ogive.Analyses.Trials;
using Ogive.Counts;
using Ogive.Curves.Bells;
using Ogive.Fitting;
using Ogive.Selectivity;
using Ogive.Selectivity.Trouser;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Analyses.ThreePart;

internal sealed class ThreePartAnalysis() : TableAnalysis("three-part", Topic.TowedGear, 4)
{
    public override AnalysisText About => ThreePartText.ThreePart;

    public override IReadOnlyList<Setting> Settings =>
        [
            CatchSettings.Test,
            CatchSettings.Control,
            Forepart,
            TestSide,
            ControlSide,
            Method,
            Curve,
            ForepartCurve,
            SelectionSettings.Split,
            SelectionSettings.Mesh,
            .. IndicatorOutcome.Settings,
            Limit,
            FitSettings.At,
            .. CatchSettings.Common,
            .. FitSettings.Likelihood,
        ];

    public override IReadOnlyList<Example> Examples =>
        [
            new(
                "turbot-three-part",
                ThreePartText.TurbotThreePart,
                "turbot-three-part.csv",
                ("length-unit", "cm"),
                ("min-size", "45"),
                ("limit", "0.15")
            ),
        ];

    private static Role Forepart =>
        new(DesignTerms.Forepart, ThreePartHelp.Forepart, "nforepart meshed nmeshed partieavant avant maille mailles");

    private static Role TestSide =>
        new(ThreePartLabels.ForepartTest, ThreePartHelp.ForepartSide, "testforepart meshedtest testmeshed avantessai")
        {
            IsAdvanced = true,
        };

    private static Role ControlSide =>
        new(
            ThreePartLabels.ForepartControl,
            ThreePartHelp.ForepartSide,
            "controlforepart meshedcontrol controlmeshed avanttemoin"
        )
        {
            IsAdvanced = true,
        };

    private static Setting<bool> Method =>
        Setting.Choice("method", ThreePartHelp.ThreePartMethod, ("joint", false), ("two-stage", true));

    private static Setting<string> Curve => SelectionSettings.CurveOr(FitSettings.AllCurves);

    private static Setting<OneBell> ForepartCurve =>
        Setting.Choice(
            "forepart-curve",
            ThreePartHelp.ForepartCurve,
            [.. Selectivity.Trouser.Forepart.Families.Select(bell => (bell.Name, bell))]
        );

    private static Setting<double?> Limit => Setting.Number("limit", ThreePartHelp.Limit, Allowed.Share);

    protected override IEnumerable<Outcome> Analyse(Job job, Dataset data)
    {
        var bySide =
            job.Has(TestSide) || job.Has(ControlSide) || (!job.Has(Forepart) && data.Peek(TestSide) is not null);
        var catches = CatchReader.Read(
            data,
            [CatchSettings.Test, CatchSettings.Control, .. bySide ? [TestSide, ControlSide] : new[] { Forepart }]
        );
        var (twoStage, bell, split) = (job.Get(Method), job.Get(ForepartCurve), job.Get(SelectionSettings.Split));
        if (twoStage && job.Get(FitSettings.Intervals) == IntervalKind.Profile)
        {
            throw new InputException(SettingText.NotBoth("intervals profile", "method two-stage"));
        }

        var sample = new Sample(catches.Hauls, catches.Compartments.Count);
        var indicators = IndicatorOutcome.For(data, catches);
        return new SelectionOutcome(
            job,
            catches,
            Text.Join(ThreePartText.ThreePartMethod(twoStage, bell.Name), SelectionSettings.Describe(split))
        ).Fit(
            job.Get(Curve),
            options =>
                twoStage
                    ? ThreePartFit.TwoStage(sample, bell, split, options)
                    : ThreePartFit.Joint(sample, bell, split, options),
            AddWholeGear
        );

        Outcome AddWholeGear(SelectionFit fit, Outcome codend)
        {
            if (fit.Fitted is not { Solution.Likelihood.Design: ThreePartDesign design } model)
            {
                return codend;
            }

            var outcome = AddForepart(job, model, design, codend) with { Curve = fit.WholeGear };
            outcome = ThesisViews.AddTo(outcome, model);

            // The undersized share is told already, from the counts themselves.
            return indicators?.AddTo(outcome, catches, Population.Trouser, tellsShare: false) ?? outcome;
        }
    }

    protected override Outcome? Overview(Job job, IReadOnlyList<Outcome> outcomes) => GearOverview.Of(outcomes);

    private static Outcome AddForepart(Job job, FittedModel model, ThreePartDesign design, Outcome codend)
    {
        var (findings, axis) = (codend.Findings, model.Sample.Axis);
        var meshed = new BandedCurve(design.Forepart.Retention, model.Uncertainty, axis.Grid());
        var whole = new BandedCurve(design.WholeGear, model.Uncertainty, axis.Grid());
        var outcome = FitSettings.WithEstimatesAt(
            job,
            codend,
            null,
            model.Uncertainty,
            design.Forepart.Retention,
            design.WholeGear
        );
        var size = CatchSettings.InLengthUnit(job, SelectionSettings.MinSize, codend.Unit);
        if (size is { } minimum)
        {
            outcome = outcome.With(more =>
                UndersizedShares.Report(model, design, minimum, FitSettings.Uncertainty(job), more)
            );
        }

        return outcome with
        {
            Summary = Text.Join(
                codend.Summary,
                ThreePartText.ForepartMeshes(
                    findings.ValueOf(DesignTerms.ForepartPeak),
                    findings.ValueOf(DesignTerms.ForepartMode)
                ),
                Undersized(job, size, outcome.Findings)
            ),
            Tables =
            [
                .. codend.Tables,
                ResultTable
                    .Of(ThreePartLabels.ForepartTable, model.Goodness.Classes)
                    .Numbers(InputLabels.Length, c => c.Length)
                    .Numbers(FitLabels.Observed, c => c.ObservedShares.Skip(2).Sum())
                    .Numbers(FitLabels.Fitted, c => c.FittedShares.Skip(2).Sum())
                    .Numbers(FitLabels.Residual, c => c.ResidualFrom(2)),
                meshed.Table(SelectionLabels.CurveOf(DesignTerms.Forepart)),
                whole.Table(SelectionLabels.CurveOf(DesignTerms.WholeGear)),
            ],
            Selectivities =
            [
                .. codend.Selectivities,
                meshed.Selectivity(DesignTerms.Forepart.Name),
                whole.Selectivity(DesignTerms.WholeGear.Name),
            ],
            Figures = () =>
                [
                    new(
                        "parts",
                        ThreePartText.PartsCaption,
                        new Panel(
                            FitFigures.Lengths(axis, codend.Unit),
                            Axis.Share(FitText.RetentionAxis),
                            [
                                .. FitFigures.OneOfSeveral(
                                    model.Uncertainty.Band(design.Retention, axis.Grid()),
                                    InputLabels.Codend.Label,
                                    0
                                ),
                                .. FitFigures.OneOfSeveral(meshed.Points, DesignTerms.Forepart.Label, 1),
                                .. FitFigures.OneOfSeveral(whole.Points, DesignTerms.WholeGear.Label, 2),
                            ]
                        )
                    ),
                    .. codend.Figures(),
                    new(
                        "forepart-residuals",
                        ThreePartText.ForepartResidualCaption,
                        FitFigures.ResidualPanel(model, codend.Unit, c => c.ResidualFrom(2)) with
                        {
                            Aspect = 0.38,
                        }
                    ),
                ],
        };
    }

    private static Text? Undersized(Job job, double? minimum, Findings findings)
    {
        if (minimum is not { } size)
        {
            return null;
        }

        var share = findings.EstimateOf(DesignTerms.Undersized.Of(DesignTerms.WholeGear)) ?? new(null);
        return Text.Join(
            ThreePartText.UndersizedShare(share.Value ?? double.NaN, size),
            job.Get(Limit) is not { } limit ? null
                : share.Lower > limit ? ThreePartText.OverLimit(limit)
                : share.Upper < limit ? ThreePartText.UnderLimit(limit)
                : ThreePartText.NearLimit(limit)
        );
    }
}
