using Ogive.Analyses.Declarations;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Analyses.Trials;
using Ogive.Curves;
using Ogive.Fitting;
using Ogive.Selectivity;
using Ogive.Selectivity.BetweenHauls;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Analyses.Selection;

/// <summary>Runs the mixed model, and describes it.</summary>
internal sealed class MixedOutcome
{
    public const string Method = MixedSelectionFit.Name;

    private readonly Job job;
    private readonly Catches catches;
    private readonly MixedSelection model;
    private readonly MeanOutcome describer;

    /// <summary>Reads the settings.</summary>
    /// <param name="data">The table, for its covariates.</param>
    /// <param name="catches">The fish.</param>
    /// <param name="split">The split of a paired trial; null for a covered one.</param>
    public MixedOutcome(Dataset data, Catches catches, Split? split)
    {
        (job, this.catches) = (data.Job, catches);
        var covariates = HaulCovariates.Read(data, catches);
        describer = new(job, catches, covariates);
        var options = new SelectionOptions
        {
            Subsampling = describer.Subsampling,
            Mesh = CatchSettings.InLengthUnit(job, SelectionSettings.Mesh, catches.Unit),
            IsMeshUnitKnown = job.Get(SelectionSettings.Mesh)?.Unit is not null,
            Uncertainty = new() { Level = describer.Level, Cancellation = job.Cancellation },
        };
        model = new(split, options) { Covariates = covariates };
        if (job.Get(Random) is { } varying)
        {
            var namesSplit = varying.HasFlag(Varying.Split);
            model =
                namesSplit && split is null ? throw new InputException(MixedHelp.CoveredHasNoSplit)
                : !namesSplit && split is { IsPerHaul: true } ? throw new InputException(MixedHelp.SplitMustVary)
                : model with { Varying = varying };
        }
    }

    public static Setting<Varying?> Random { get; } =
        new("random", MixedHelp.Random, SettingKind.Text, "A,B", text => ParseVarying(text))
        {
            IsList = true,
            IsAdvanced = true,
        };

    /// <summary>Fits the named curve, or all of them.</summary>
    public IEnumerable<Outcome> Fit(string curveName)
    {
        MixedSelection With(Curve curve) => model with { Options = model.Options with { Curve = curve } };
        if (curveName != FitSettings.AllCurves)
        {
            var curve = Curve.All.FirstOrDefault(each => each.Name == curveName)
                ?? throw new InputException(MixedHelp.SigmoidCurves([.. Curve.All.Select(each => each.Name)]));
            return [Describe(With(curve).Fit(catches.Hauls))];
        }

        var ranked = Ranking.ByAic(
            Curve.All.Select(curve => (With(curve) with { Name = curve.Name }).Fit(catches.Hauls))
        );
        return FitTables.Ranked(ranked, Curve.Nestings, [FitTerms.L50, FitTerms.SR], Describe, () => Overlay(ranked));
    }

    private static Varying ParseVarying(string text) =>
        Setting.SplitList(text) is { Length: > 0 } names ? names.Aggregate(Varying.None, (all, name) => all
                | name.ToLowerInvariant() switch
                {
                    "l50" => Varying.L50,
                    "sr" or "logsr" => Varying.SelectionRange,
                    "split" or "logit_split" => Varying.Split,
                    _ => throw Setting.Expected(MixedHelp.WhatMayVary),
                }) : throw Setting.Expected(MixedHelp.WhatMayVary);

    private Outcome Describe(MixedSelectionFit fit)
    {
        var (outcome, raise) = (describer.Bare(fit), describer.Subsampling != Subsampling.Ignore);
        if (fit.Curve is not { } curve)
        {
            return outcome with
            {
                Figures = () => fit.Sample.Fish > 0 ? [FitFigures.Frequencies(catches, fit.Sample.Axis, raise)] : [],
            };
        }

        var own = new Lazy<List<OwnCurve>>(() => [.. Enumerable.Range(0, fit.Sample.Hauls.Count).Select(curve.Of)]);
        outcome = outcome with
        {
            Tables = [HaulTable(own), FitTables.Fitted(curve.HaulByHaul, catches.Compartments)],
            Figures = () => [FitFigures.Residuals(curve.HaulByHaul, catches.Unit), HaulPanels(curve, raise)],
        };
        return describer.Describe(outcome, curve, fit.Sample, () => own.Value, Explain(curve));
    }

    private Text Explain(MixedCurve curve)
    {
        var family = curve.Varying.Curve.Curve;
        (Varying Part, Text Name)[] parts =
        [
            (Varying.L50, Text.Of("L50")),
            (Varying.SelectionRange, Text.Of("ln SR")),
            (Varying.Split, MixedText.LogitOfSplit),
        ];
        return Text.Join(
            MixedText.Method(
                family.Name,
                [.. parts.Where(each => model.Varying.HasFlag(each.Part)).Select(each => each.Name)]
            ),
            curve.Solution.IsObserved ? null : MixedText.ExpectedCurvature,
            model.Split is null ? null
                : model.Split.Share is { } share && model.Varying.HasFlag(Varying.Split) ? MixedText.SplitAbout(share)
                : SelectionText.SplitUsed(model.Split.Share, perHaul: false),
            family.Shape is { } shape ? MixedText.CommonShape(shape.Term.Name) : null,
            family.HasInnerCurve ? MixedText.InnerCurveVaries : null,
            curve.Uncertainty.Description
        );
    }

    private ResultTable HaulTable(Lazy<List<OwnCurve>> own)
    {
        var table = ResultTable
            .Later(MixedLabels.HaulCurveTable, () => own.Value, Prominence.Detail)
            .Words(InputLabels.Haul, each => each.Haul.Name)
            .Numbers(FitTerms.Fish, each => each.Haul.Classes.Sum(c => c.Total));
        Term[] terms = model.Varying.HasFlag(Varying.Split)
            ? [FitTerms.L50, FitTerms.SR, TowedTerms.Split]
            : [FitTerms.L50, FitTerms.SR];
        foreach (var term in terms)
        {
            table = table
                .Numbers(term, each => each.Estimates[term.Name].Value)
                .Numbers(SelectionLabels.ErrorOf(term), each => each.Estimates[term.Name].StandardError);
        }

        return table;
    }

    private Figure HaulPanels(MixedCurve curve, bool raise)
    {
        var share = ((ISelectionDesign)curve.Varying.Design).Share(null);
        var axis = model.Split is null ? catches.RetentionAxis() : SelectionText.ShortShareAxis;
        return FitFigures.Hauls(curve.Sample, catches.Unit, raise, axis, (haul, length) =>
            share.Scale.From(share.Height(length, curve.ThetaOf(haul)))
        ) with
        {
            Caption = MixedText.HaulPanelsCaption,
        };
    }

    private Figure Overlay(List<MixedSelectionFit> ranked)
    {
        var axis = ranked[0].Sample.Axis;
        var lines = ranked
            .Where(fit => fit.Curve is not null)
            .Select(
                (fit, place) =>
                    Line.Of(axis.Grid(), length => fit.RetentionAt(length).Value ?? double.NaN) with
                    {
                        Name = ChoiceNames.Of(fit.Model),
                        Colour = place,
                        IsDashed = place % 2 == 1,
                    }
            );
        return new(
            "curves",
            FitText.AllCurvesCaption,
            new Panel(FitFigures.Lengths(axis, catches.Unit), Axis.Share(catches.RetentionAxis()), [.. lines])
        );
    }
}
