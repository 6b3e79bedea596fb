using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Fitting;
using Ogive.StaticGear;
using Ogive.Wording;

namespace Ogive.Analyses.StaticGear;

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

        var asked = GillnetOutcome.AskedMesh(job, gang, findings);
        var mesh = asked ?? gang.Meshes[0];
        if (asked is not null)
        {
            findings.Add(StaticTerms.MeshMode, new Estimate(fit.K * mesh));
            findings.Add(StaticTerms.MeshSd, new Estimate(fit.Sd));
        }

        FitSettings.AddEstimatesAt(job, findings, sample.Axis, new Inference.DeltaUncertainty([], null, 0.95), new Inference.Trace(StaticTerms.Retention, (length, _) => fit.Height(length, mesh), Inference.Scale.Linear));
        Term[] pair = [StaticTerms.SmallerMesh, StaticTerms.LargerMesh];
        return outcome with
        {
            Summary = StaticText.MeshCatchesBest(mesh, FitText.Quote(new(fit.K * mesh), outcome.Level, unit)),
            Method = StaticText.HoltMethod,
            Tables =
            [
                new(StaticTerms.MeshTable, [StaticTerms.Mesh, StaticTerms.Effort, FitTerms.Fish, StaticTerms.ModeColumn],
                    gang.Meshes.Select(object?[] (of, j) => [of, gang.Efforts[j], sample.Measured[j], fit.K * of])) { Prominence = Prominence.Main },
                new(StaticTerms.PairTable, [.. pair, StaticTerms.Intercept, StaticTerms.Slope, StaticTerms.SumOfModes, StaticTerms.SdColumn],
                    fit.Pairs.Select(object?[] (p) => [p.Smaller, p.Larger, p.Intercept, p.Slope, p.IsUsable ? p.SumOfModes : null, p.Sd(fit.K)])) { Prominence = Prominence.Main },
                new(StaticTerms.RatioTable, [.. pair, FitTerms.Length, StaticTerms.LogRatio, StaticTerms.Used],
                    fit.Pairs.SelectMany(p => p.Ratios.Select(object?[] (ratio) => [p.Smaller, p.Larger, ratio.Length, ratio.Value, ratio.IsUsed && p.IsUsable]))),
                GillnetOutcome.Curves(gang, sample, asked, fit.Height),
            ],
            Figures = () =>
            [
                GillnetFigures.Family(fit.Model, gang, sample, unit, fit.Height, asked, null),
                new("holt", StaticText.HoltCaption, [.. fit.Pairs.Where(p => p.Ratios.Count > 0).Select(p => Regression(p, sample.Axis, unit))]),
                .. GillnetFigures.Catches(gang, sample, null, unit),
            ],
        };
    }

    private static Panel Regression(MeshPair pair, LengthAxis axis, string? unit)
    {
        IEnumerable<Mark> Marks(bool used) => pair.Ratios.Where(ratio => ratio.IsUsed == used).Select(ratio => new Mark(ratio.Length, ratio.Value));
        return new(
            FitFigures.Lengths(axis, unit),
            new(StaticText.RatioAxis),
            [new Rule(0), Line.Of(Marks(true).Select(mark => mark.X), length => pair.Intercept + (pair.Slope * length)), new Points(Marks(true)), new Points(Marks(false)) { IsHollow = true, Colour = Layer.Grey }])
        { Title = Text.Neutral($"{pair.Larger} ÷ {pair.Smaller}") };
    }
}
