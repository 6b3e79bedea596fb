using Ogive.Counts;
using Ogive.Fitting;
using Ogive.Numerics;

namespace Ogive.Selectivity.BetweenHauls;

/// <summary>Fits the mixed model of a covered or paired trial, starting from its pooled curve.</summary>
/// <param name="Split">The split of a paired trial; null for a covered one.</param>
/// <param name="Options">The curve, the treatment of subsampling, the mesh and the level.</param>
internal sealed record MixedSelection(Split? Split, SelectionOptions Options)
{
    /// <summary>What the fit is called.</summary>
    public string Name { get; init; } = MixedSelectionFit.Name;

    public IReadOnlyList<Covariate> Covariates { get; init; } = [];

    /// <summary>What varies; by default all that is estimated, apart from a curve's shape.</summary>
    public Varying Varying { get; init; } =
        Varying.L50 | Varying.SelectionRange | (Split is { Share: null } ? Varying.Split : Varying.None);

    private bool VariesSplit => Varying.HasFlag(Varying.Split);

    public MixedSelectionFit Fit(IEnumerable<Haul> hauls) =>
        Fit(new Sample(hauls, 2, mayBeUnpaired: Split is not null));

    public MixedSelectionFit Fit(Sample sample)
    {
        var findings = new Findings();
        if (!FittedModel.Describe(sample, findings))
        {
            return new(Name, findings, sample);
        }

        var regression = new HaulRegression(Covariates, sample.Hauls);
        if (findings.Warn(Inspect(sample, regression)).Failed || Pool(sample, findings) is not { } pooled)
        {
            return new(Name, findings, sample);
        }

        if (Search(sample, regression, pooled) is not { } curve)
        {
            return new(Name, findings.Warn(MixedWarnings.NoMaximum), sample);
        }

        findings.Warn(MixedJudge.Judge(curve, pooled));
        Report(curve, findings);
        Challenge(curve, findings);
        TwoCurves.AddPooled(TwoCurves.RangeOf(pooled), findings);
        findings.Warn(Options.IsMeshUnitKnown || findings.Failed ? [] : CurveJudge.MeshUnit(findings));
        return new(Name, findings, sample, curve);
    }

    private static IEnumerable<FitWarning> Inspect(Sample sample, HaulRegression regression) =>
        sample.IsUnpaired ? [MixedWarnings.NeedsPairs]
        : sample.Hauls.Count <= regression.Size ? [MixedWarnings.TooFewHauls(sample.Hauls.Count, regression.Size + 1)]
        : regression.Inspect();

    /// <summary>The design with one split for all its hauls, if it has a split.</summary>
    private SelectionDesign DesignFor(Sample sample, bool freeSplit) =>
        Split is null
            ? new CoveredDesign(new(Options.Curve, sample.Axis, mayFall: true), Options.Mesh)
            : new PairedDesign(
                new(Options.Curve, sample.Axis),
                freeSplit || Split.IsPerHaul ? Split.Estimated : Split,
                sample,
                Options.Mesh
            );

    /// <summary>The pooled optimum. Fish that show no curve when pooled show none haul by haul.</summary>
    private Solution? Pool(Sample sample, Findings findings)
    {
        var (design, own) = (DesignFor(sample, freeSplit: false), new Findings());
        var options = new UncertaintyOptions { Cancellation = Options.Uncertainty.Cancellation };
        var pooled = FittedModel.Solve(sample, design, Options.Subsampling, options, own);
        findings.Warn(pooled is null ? own.Warnings : design.Inspect(sample));
        return pooled;
    }

    private MixedCurve? Search(Sample sample, HaulRegression regression, Solution pooled)
    {
        var design = DesignFor(sample, freeSplit: VariesSplit);
        var falls = design.Curve.Falls(pooled.Theta);
        var varying = new VaryingCurve(design, design.Curve, falls);
        var parameters = varying.Parameters(Varying);
        double? known = Split?.Share is { } share ? Precise.Logit(share) : null;
        if (VariesSplit)
        {
            parameters[^1] = parameters[^1] with { Known = known, Variation = new(Family: 1, Usual: 0.25, Most: 4) };
        }

        // A pooled curve that ran away is a poor place to start from, so an ordinary one is tried too.
        double[] start = [.. pooled.Theta, .. new double[parameters.Length - pooled.Theta.Length]];
        var isOrdinary = design.IsUsable(start) && sample.Axis.Covers(design.Curve.InnerL50(start));
        var isOnBound = Enumerable.Range(0, pooled.Theta.Length).Any(pooled.IsOnBound);
        double[][] starts = isOrdinary && !isOnBound ? [start] : [start, design.Starts().First()];
        return MixedCurve.Fit(sample, varying, parameters, regression, starts, Options);
    }

    /// <summary>
    /// Tries the other curves with the hauls' departures held, which is far quicker than a mixed model of each and
    /// favours the curve in hand.
    /// </summary>
    private void Challenge(MixedCurve curve, Findings findings)
    {
        var rivals =
            from family in Curves.Curve.All
            where family != Options.Curve
            let design = (this with { Options = Options with { Curve = family } }).DesignFor(curve.Sample, VariesSplit)
            where !new Findings().Warn(design.Inspect(curve.Sample)).Failed
            let varying = new VaryingCurve(design, design.Curve, design.Curve.Falls(curve.Theta))
            select new Rival(family.Name, curve.HeldWith(varying));
        if (!findings.Failed && Solution.Find(curve.HaulByHaul.Solution.Likelihood) is { } own)
        {
            Rival.Challenge(curve.HaulByHaul with { Options = Options.Uncertainty }, rivals, findings, own);
        }
    }

    private void Report(MixedCurve curve, Findings findings)
    {
        foreach (var quantity in curve.At([]).Quantities.Concat(curve.Effects))
        {
            curve.Uncertainty.Report(quantity, findings);
        }

        var (solution, structure) = (curve.Solution, curve.Solution.Structure);
        foreach (var parameter in structure.Varying)
        {
            var (term, unit) = parameter switch
            {
                VaryingCurve.L50 => (DesignTerms.BetweenSd(FitTerms.L50), curve.Axis.Spread),
                VaryingCurve.LogRange => (MixedTerms.LogRangeSd, 1),
                _ => (MixedTerms.LogitSplitSd, 1),
            };
            findings.Add(term, new Estimate(unit * solution.Sd(parameter)));
        }

        if (Varying.HasFlag(Varying.L50 | Varying.SelectionRange))
        {
            var correlation = solution.Correlation(VaryingCurve.L50, VaryingCurve.LogRange);
            findings.Add(MixedTerms.Correlation, new Estimate(correlation));
        }

        var goodness = curve.HaulByHaul.Goodness;
        findings.Add(FitTerms.Classes, goodness.Classes.Count);
        findings.Add(FitTerms.Parameters, structure.Cells.Length);
        findings.Add(FitTerms.Deviance, goodness.Deviance);
        findings.Add(FitTerms.Df, goodness.Df);
        findings.Add(FitTerms.PValue, goodness.PValue);
        goodness.Pooled.Report(findings);
        findings.Add(FitTerms.LogLikelihood, solution.LogLikelihood);
        findings.Add(FitTerms.Aic, 2 * (structure.Cells.Length - solution.LogLikelihood));
    }
}
