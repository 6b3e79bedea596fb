using Ogive.Counts;
using Ogive.Inference;
using Ogive.Selectivity;

namespace Ogive.Fitting;

/// <summary>A design fitted to a sample, judged, and with the uncertainty that suits its number of hauls.</summary>
internal sealed record FittedModel(Solution Solution, Goodness Goodness, Uncertainty Uncertainty)
{
    /// <inheritdoc cref="UncertaintyOptions.FewestToBootstrap"/>
    public const int FewestToBootstrap = UncertaintyOptions.FewestToBootstrap;

    /// <summary>What the uncertainty was asked to be.</summary>
    public UncertaintyOptions Options { get; init; } = new();

    public double[] Theta => Solution.Theta;

    public Sample Sample => Solution.Likelihood.Layout.Sample;

    public Subsampling Subsampling => Solution.Likelihood.Layout.Subsampling;

    /// <summary>
    /// The whole path from counts to estimates, the same for every design. All that it finds goes into
    /// <paramref name="findings"/>; it returns null when the fit failed.
    /// </summary>
    /// <param name="sample">The fish.</param>
    /// <param name="createDesign">Called only when there are fish of two lengths or more.</param>
    /// <param name="subsampling">The treatment of fractions.</param>
    /// <param name="options">How to work out intervals.</param>
    /// <param name="findings">Receives estimates, statistics and warnings.</param>
    public static FittedModel? Fit(
        Sample sample,
        Func<Design> createDesign,
        Subsampling subsampling,
        UncertaintyOptions options,
        Findings findings
    ) =>
        Solve(sample, createDesign, subsampling, options, findings) is { } solution
            ? Complete(solution, options, findings)
            : null;

    /// <summary>The path from a judged solution on: goodness of fit, uncertainty and estimates.</summary>
    public static FittedModel Complete(Solution solution, UncertaintyOptions options, Findings findings)
    {
        var goodness = new Goodness(solution.Likelihood, solution.Theta, solution.Parameters);
        goodness.Report(findings);
        var fitted = new FittedModel(solution, goodness, Measure(solution, goodness, options, findings))
        {
            Options = options,
        };
        if (goodness.Pooled is { IsPoor: true } test)
        {
            var isWidened = fitted.Uncertainty is not DeltaUncertainty || options.Overdispersion;
            findings.Warn(
                test.TotalsStray
                    ? CurveWarnings.TotalsStray(isWidened)
                    : CurveWarnings.PoorFit(test.Statistic, test.Df, isWidened)
            );
        }

        foreach (var quantity in solution.Likelihood.Design.Quantities)
        {
            fitted.Uncertainty.Report(quantity, findings);
        }

        fitted.Uncertainty.Supplement(solution.Likelihood.Design.Headlines, findings);
        return fitted;
    }

    /// <summary>The search and its judgement alone, for a method that has its own use for the optimum.</summary>
    public static Solution? Solve(
        Sample sample,
        Func<Design> createDesign,
        Subsampling subsampling,
        UncertaintyOptions options,
        Findings findings
    ) => Describe(sample, findings) ? Solve(sample, createDesign(), subsampling, options, findings) : null;

    /// <summary>The same for a sample that has already been described.</summary>
    public static Solution? Solve(
        Sample sample,
        Design design,
        Subsampling subsampling,
        UncertaintyOptions options,
        Findings findings
    )
    {
        if (findings.Warn(design.Inspect(sample)).Failed)
        {
            return null;
        }

        var layout = new Layout(sample, subsampling, design.DiffersByHaul, design.Compartments);
        if (
            design.Penalty is null
            && layout.Groups.Sum(group => Math.Max(0, group.Fished.AsSpan().Count(true) - 1)) < design.Bounds.Length
        )
        {
            findings.Warn(FitWarnings.TooFewClasses(sample.Axis.Lengths.Length, design.Bounds.Length));
            return null;
        }

        if (Solution.Find(new(design, layout), options.ObservedInformation, options.Cancellation) is not { } solution)
        {
            findings.Warn(FitWarnings.NoOptimum);
            return null;
        }

        if (findings.Warn(design.Judge(solution)).Failed)
        {
            return null;
        }

        if (solution.Covariance is null)
        {
            findings.Warn(FitWarnings.FlatLikelihood);
        }

        if (2 * (solution.Optima[0].Value - solution.Best.Value) is var gain and > 1e-3)
        {
            findings.Warn(FitWarnings.UnresolvedOptimum(gain, gain > 3.841 ? FitStatus.Weak : FitStatus.Ok));
        }

        return solution;
    }

    /// <summary>Reports the size of a sample. False when it cannot show a change with length.</summary>
    public static bool Describe(Sample sample, Findings findings)
    {
        findings.Add(FitTerms.Hauls, sample.Hauls.Count);
        findings.Add(FitTerms.Fish, sample.Fish);
        if (sample.Axis.Lengths.Length < 2)
        {
            findings.Warn(sample.Fish > 0 ? FitWarnings.OneClass : FitWarnings.NoFish);
        }
        else if (sample.EmptyHauls.Count > 0)
        {
            findings.Warn(FitWarnings.EmptyHauls([.. sample.EmptyHauls.Select(haul => haul.Name)]));
        }

        return !findings.Failed;
    }

    /// <summary>The number of replicates that these options ask of a sample.</summary>
    public static int ReplicatesFor(Sample sample, UncertaintyOptions options) =>
        options.Jackknife
            ? 0
            : options.Bootstrap
                ?? (sample.Units >= FewestToBootstrap && !options.Profile ? UncertaintyOptions.DefaultReplicates : 0);

    /// <summary>What the reader must know of how the intervals that these options give allow for hauls.</summary>
    public static IEnumerable<FitWarning> Caveats(Sample sample, UncertaintyOptions options)
    {
        var (units, areBlocks, isFew) = (sample.Units, sample.Blocks > 1, sample.Units < FewestToBootstrap);
        if (!sample.IsReplicated)
        {
            return options.Jackknife ? [HaulWarnings.NoneToLeaveOut] : [];
        }

        if (Jackknife.Applies(sample, options))
        {
            // A gear with one haul has no fit without it, which is said elsewhere.
            return isFew && units > 1 ? [HaulWarnings.FewHauls(units, areBlocks, sample.IsUnpaired)] : [];
        }

        return isFew ? [HaulWarnings.FewHaulsUnallowedFor(units, areBlocks, sample.IsUnpaired)]
            : ReplicatesFor(sample, options) == 0 ? [HaulWarnings.ModelBased]
            : [];
    }

    private static Uncertainty Measure(
        Solution solution,
        Goodness goodness,
        UncertaintyOptions options,
        Findings findings
    )
    {
        var sample = solution.Likelihood.Layout.Sample;
        findings.Warn(Caveats(sample, options));
        if (ReplicatesFor(sample, options) is > 0 and var replicates)
        {
            return DoubleBootstrap.Run(FirstFit.Of(solution), replicates, options, findings)
                ?? (Uncertainty)new DeltaUncertainty(solution.Theta, null, options.Level);
        }

        var scatter = options.Overdispersion ? goodness.Pooled.Scatter : 1;
        if (Jackknife.Applies(sample, options))
        {
            var model = new DeltaUncertainty(solution.Theta, solution.Covariance, options.Level, scatter);
            return Jackknife.Run(FirstFit.Of(solution), model, options, findings);
        }

        var dispersion = options.Bootstrap is null && goodness.Dispersion > scatter ? goodness.Dispersion : scatter;
        return options.Profile && solution.IsMaximum
            ? new ProfileUncertainty(solution.Theta, solution.Covariance, options.Level, dispersion, solution.Profiler)
            : new DeltaUncertainty(solution.Theta, solution.Covariance, options.Level, dispersion);
    }
}
