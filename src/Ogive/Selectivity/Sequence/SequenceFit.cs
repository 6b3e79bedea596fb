using Ogive.Counts;
using Ogive.Curves;
using Ogive.Fitting;

namespace Ogive.Selectivity.Sequence;

/// <summary>Fits a gear that sorts its fish twice.</summary>
internal static class SequenceFit
{
    public const string Sequential = "sequential";
    public const string Dual = "dual";
    public const string Escape = "escape";
    public const string Pass = "pass";

    /// <summary>A trial with three compartments. With no kind given, the data choose it.</summary>
    public static SelectionFit Grid(Sample sample, TwoStepCurve? kind, SelectionOptions options)
    {
        var chosen = kind ?? GridDesign.KindOf(sample);
        var name = chosen == TwoStepCurve.Pass ? Pass : Escape;
        return Fit(name, sample, options, () => new GridDesign(new(chosen, sample.Axis), options.Mesh), null);
    }

    /// <summary>A covered trial, or with a split a paired one.</summary>
    public static SelectionFit InTwo(Sample sample, TwoStepCurve kind, Split? split, SelectionOptions options) =>
        Fit(
            kind == TwoStepCurve.Dual ? Dual : Sequential,
            sample,
            options,
            () => new TwoStepDesign(new(kind, sample.Axis), split, sample, options.Mesh),
            curve =>
                split is null
                    ? new CoveredDesign(new(curve, sample.Axis))
                    : new PairedDesign(new(curve, sample.Axis), split, sample)
        );

    private static SelectionFit Fit(
        string name,
        Sample sample,
        SelectionOptions options,
        Func<SequenceDesign> createDesign,
        Func<Curve, Design>? inOneStep
    )
    {
        var findings = new Findings();
        var fitted = FittedModel.Fit(sample, createDesign, options.Subsampling, options.Uncertainty, findings);
        if (fitted?.Solution.Likelihood.Design is SequenceDesign design)
        {
            PartsJudge.Judge(fitted, design, inOneStep?.Invoke(Curve.Logistic), findings);
            if (inOneStep is not null && design.Steps.Kind != TwoStepCurve.Pass)
            {
                Rival.Challenge(fitted, Curve.All.Select(curve => new Rival(curve.Name, inOneStep(curve))), findings);
            }
        }

        return new(name, findings, sample, fitted, options);
    }
}
