using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Analyses.Trials;
using Ogive.Counts;
using Ogive.Curves.Bells;
using Ogive.Inference;
using Ogive.StaticGear;
using Ogive.Wording;

namespace Ogive.Analyses.Gillnet;

/// <summary>Describes Holt's method as an outcome, with the manual's tables 7.16 and 7.17.</summary>
internal static class HoltOutcome
{
    public static Outcome Describe(Job job, HoltFit fit, string? unit)
    {
        var (gang, sample, findings) = (fit.Gang, fit.Sample, fit.Findings);
        var outcome = new Outcome(fit.Model, findings) { Unit = unit };
        if (findings.Failed)
        {
            return outcome with { Figures = () => GillnetFigures.Catches(gang, sample, null, unit) };
        }

        var asked = job.Get(GillnetAnalysis.Mesh);
        var mesh = asked ?? gang.Meshes[0];
        var retention = new Trace(BellTerms.Retention, (length, _) => fit.Height(length, mesh), Scale.Linear);
        outcome = FitSettings.WithEstimatesAt(
            job,
            outcome,
            sample.Axis,
            new DeltaUncertainty([], null, outcome.Level),
            retention
        );
        return outcome with
        {
            Summary = GillnetText.MeshCatchesBest(mesh, FitText.Quote(new(fit.K * mesh), outcome.Level, unit)),
            Method = GillnetText.HoltMethod,
            Tables =
            [
                GillnetOutcome.Nets(gang, sample).Numbers(GillnetLabels.ModeColumn, net => fit.K * gang.Meshes[net]),
                Pairs(fit),
                Ratios(fit),
                GillnetOutcome.Curves(gang, sample, asked, fit.Height),
            ],
            Figures = () =>
                [
                    GillnetFigures.Family(fit.Model, gang, sample, unit, fit.Height, asked, null),
                    new(
                        "holt",
                        GillnetText.HoltCaption,
                        [.. fit.Pairs.Where(p => p.Ratios.Count > 0).Select(p => Regression(p, sample.Axis, unit))]
                    ),
                    .. GillnetFigures.Catches(gang, sample, null, unit),
                ],
        };
    }

    private static ResultTable Pairs(HoltFit fit) =>
        ResultTable
            .Of(GillnetLabels.PairTable, fit.Pairs, Prominence.Main)
            .Numbers(GillnetLabels.SmallerMesh, pair => pair.Smaller)
            .Numbers(GillnetLabels.LargerMesh, pair => pair.Larger)
            .Numbers(StaticTerms.Intercept, pair => pair.Intercept)
            .Numbers(StaticTerms.Slope, pair => pair.Slope)
            .Numbers(GillnetLabels.SumOfModes, pair => pair.IsUsable ? pair.SumOfModes : null)
            .Numbers(GillnetLabels.SdColumn, pair => pair.Sd(fit.K));

    private static ResultTable Ratios(HoltFit fit) =>
        ResultTable
            .Of(
                GillnetLabels.RatioTable,
                fit.Pairs.SelectMany(pair => pair.Ratios.Select(ratio => (Pair: pair, Ratio: ratio)))
            )
            .Numbers(GillnetLabels.SmallerMesh, row => row.Pair.Smaller)
            .Numbers(GillnetLabels.LargerMesh, row => row.Pair.Larger)
            .Numbers(InputLabels.Length, row => row.Ratio.Length)
            .Numbers(GillnetLabels.LogRatio, row => row.Ratio.Value)
            .Truths(GillnetLabels.Used, row => row.Ratio.IsUsed && row.Pair.IsUsable);

    private static Panel Regression(MeshPair pair, LengthAxis axis, string? unit)
    {
        IEnumerable<Mark> Marks(bool used) =>
            pair.Ratios.Where(ratio => ratio.IsUsed == used).Select(ratio => new Mark(ratio.Length, ratio.Value));
        return new(
            FitFigures.Lengths(axis, unit),
            new(GillnetText.RatioAxis),
            [
                new Rule(0),
                Line.Of(Marks(true).Select(mark => mark.X), length => pair.Intercept + (pair.Slope * length)),
                new Points(Marks(true)),
                new Points(Marks(false)) { IsHollow = true, Colour = Layer.Grey },
            ]
        )
        {
            Title = Text.Neutral($"{pair.Larger} ÷ {pair.Smaller}"),
        };
    }
}
