using Ogive.Counts;
using Ogive.Fitting;
using Ogive.Inference;
using Ogive.Numerics;
using Ogive.Selectivity;

namespace Ogive.Efficiency;

/// <summary>
/// The fit of Fifas and Berthou (1999): smooth the counts, drop thin classes, and minimise ΣN(observed − fitted)².
/// </summary>
internal sealed record DredgeLeastSquares
{
    public const string Model = "least-squares";

    /// <summary>The width of the moving mean; 0 for none.</summary>
    public double Window { get; init; }

    /// <summary>The fewest animals, after smoothing, in a class that is fitted.</summary>
    public double MinCount { get; init; }

    /// <summary>Which classes to fit, after smoothing.</summary>
    public Func<double, bool> InRange { get; init; } = _ => true;

    public Subsampling Subsampling { get; init; }

    /// <summary>Errors are the paper's unless a bootstrap or jackknife is asked for.</summary>
    public UncertaintyOptions Uncertainty { get; init; } = new();

    public DredgeFit Fit(IEnumerable<Haul> dives)
    {
        var (sample, findings) = (new Sample(dives, 2), new Findings());
        if (
            !FittedModel.Describe(sample, findings)
            || findings.Warn(new DredgeDesign(sample.Axis).Inspect(sample)).Failed
        )
        {
            return new(Model, findings, sample);
        }

        var smoother = new DredgeSmoother(sample, Window, Subsampling);
        var all = smoother.Smooth(sample.Counts);
        int[] kept =
        [
            .. Enumerable
                .Range(0, all.Length)
                .Where(i => all[i].Total > 0 && all[i].Total >= MinCount * (1 - 1e-12) && InRange(all[i].Length)),
        ];
        DredgeClass[] Kept(DredgeClass[] every) => Array.ConvertAll(kept, i => every[i]);
        var classes = Kept(all);
        findings.Add(FitTerms.Classes, classes.Length);
        findings.Add(DredgeTerms.DroppedClasses, all.Count(c => c.Total > 0) - classes.Length);
        if (classes.Length <= DredgeCurve.Size)
        {
            return new(Model, findings.Warn(DredgeWarnings.TooFewLeft(classes.Length)), sample);
        }

        var design = new DredgeDesign(new([.. classes.Select(c => c.Length)], [.. classes.Select(c => c.Total)]));
        if (Search(design, classes, design.Starts()) is not { } theta)
        {
            return new(Model, findings.Warn(FitWarnings.NoOptimum), sample);
        }

        var papers = PapersErrors(design, classes, theta, findings);
        Uncertainty uncertainty = papers;
        if (
            findings
                .Warn(
                    design.Judge(
                        theta,
                        Math.Sqrt(uncertainty.Covariance(design.Curve.InnerRange, design.Curve.InnerRange))
                    )
                )
                .Failed
        )
        {
            return new(Model, findings, sample);
        }

        var first = new FirstFit(design, sample, theta, _ => new SquaresRefitter(design, theta, counts =>
            Kept(smoother.Smooth(counts))
        ));
        if (Uncertainty.Jackknife ? sample.IsReplicated : Uncertainty.Bootstrap > 0)
        {
            uncertainty = Resample(first, papers, findings);
        }
        else
        {
            findings.Warn(
                Window >= 2 * sample.Axis.ClassWidth ? [DredgeWarnings.SmoothedErrors]
                : sample.Hauls.Count > 1 ? [DredgeWarnings.DivesPooled(sample.Units < FittedModel.FewestToBootstrap)]
                : Array.Empty<FitWarning>()
            );
        }

        foreach (var quantity in design.Quantities)
        {
            uncertainty.Report(quantity, findings);
        }

        uncertainty.Supplement(design.Headlines, findings);
        return new(Model, findings, sample, new(design, uncertainty)) { Classes = classes };
    }

    private static double[]? Search(DredgeDesign design, DredgeClass[] classes, IEnumerable<double[]> starts)
    {
        var optimiser = new Optimiser(new Squares(design.Curve, classes), design.Bounds);
        return starts
            .Select(theta =>
                optimiser.Maximise(theta) ? new Optimum(theta, optimiser.Value, design.IsResolved(theta)) : null
            )
            .OfType<Optimum>()
            .MaxBy(optimum => (optimum.IsResolved, optimum.Value))
            ?.Theta;
    }

    /// <summary>s²(Z′Z)⁻¹, in which the paper weights neither the residuals nor the Jacobian.</summary>
    private DeltaUncertainty PapersErrors(DredgeDesign design, DredgeClass[] classes, double[] theta, Findings findings)
    {
        var (score, information, df) = (
            new double[theta.Length],
            new double[theta.Length * theta.Length],
            classes.Length - theta.Length
        );
        findings.Add(
            DredgeTerms.WeightedSquares,
            -2 * new Squares(design.Curve, classes).Evaluate(theta, score, information)
        );
        var squares = -2 * new Squares(design.Curve, classes, isWeighted: false).Evaluate(theta, score, information);
        findings.Add(DredgeTerms.Squares, squares);
        findings.Add(FitTerms.Df, df);
        var inverse = Cholesky.Invert(information, theta.Length);
        findings.Warn(
            inverse is null && design.IsUsable(theta) ? [FitWarnings.FlatLikelihood] : Array.Empty<FitWarning>()
        );
        return new(theta, inverse?.Select(cell => cell * squares / df).ToArray(), Uncertainty.Level);
    }

    /// <summary>
    /// Each replicate is smoothed afresh, so the ties between neighbouring classes are in its spread.
    /// </summary>
    private Uncertainty Resample(FirstFit first, DeltaUncertainty papers, Findings findings)
    {
        findings.Warn(FittedModel.Caveats(first.Sample, Uncertainty));
        return Uncertainty.Jackknife
            ? Jackknife.Run(first, papers, Uncertainty, findings)
            : DoubleBootstrap.Run(first, FittedModel.ReplicatesFor(first.Sample, Uncertainty), Uncertainty, findings)
                ?? (Uncertainty)new DeltaUncertainty(first.Theta, null, Uncertainty.Level);
    }

    private sealed class SquaresRefitter(DredgeDesign design, double[] start, Func<double[], DredgeClass[]> prepare)
        : IRefitter
    {
        public bool Fit(ReadOnlySpan<double> measured, Span<double> theta)
        {
            var found = Search(
                design,
                prepare([.. measured]),
                [
                    [.. start],
                ]
            );
            found?.CopyTo(theta);
            return found is not null && design.IsUsable(found);
        }
    }

    /// <summary>
    /// Minus half the sum of squares. With the Gauss–Newton matrix as its information, scoring is Levenberg and
    /// Marquardt's method.
    /// </summary>
    internal sealed class Squares(SelectionCurve curve, DredgeClass[] classes, bool isWeighted = true) : IObjective
    {
        public double Evaluate(ReadOnlySpan<double> theta, Span<double> score, Span<double> information)
        {
            score.Clear();
            information.Clear();
            var sum = 0.0;
            foreach (var sizeClass in classes)
            {
                var fitted = Dual.Exp(curve.At(sizeClass.Length, theta).LogKept);
                var (weight, residual) = (
                    isWeighted ? sizeClass.Total : 1,
                    sizeClass.Total > 0 ? sizeClass.Observed - fitted.Value : 0
                );
                sum += weight * residual * residual;
                for (var i = 0; i < theta.Length; i++)
                {
                    score[i] += weight * residual * fitted[i];
                    for (var j = 0; j < theta.Length; j++)
                    {
                        information[(i * theta.Length) + j] += weight * fitted[i] * fitted[j];
                    }
                }
            }

            return -sum / 2;
        }
    }
}
