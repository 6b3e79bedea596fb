using Ogive.Counts;
using Ogive.Fitting;
using Ogive.Inference;
using Ogive.Mixed;
using Ogive.Numerics;

namespace Ogive.Selectivity.BetweenHauls;

/// <summary>
/// A fitted mixed model of an S-shaped curve, in any design: the typical haul's curve, and each haul's.
/// </summary>
internal sealed record MixedCurve(
    Sample Sample,
    VaryingCurve Varying,
    HaulRegression Regression,
    Subsampling Subsampling,
    MixedSolution Solution,
    double Level
) : ITypicalCurve
{
    public MixedUncertainty Uncertainty { get; } = MixedUncertainty.Of(Solution, BlocksOf(Sample), Level);

    public LengthAxis Axis => Sample.Axis;

    /// <summary>The design's parameters for a haul with average covariates.</summary>
    public double[] Theta => Varying.ToDesign(Mean.Cells);

    /// <summary>
    /// The change in L50 and in ln SR for a unit of each predictor, and their values where all are zero.
    /// </summary>
    public IEnumerable<Quantity> Effects =>
        Regression.Size == 1
            ? []
            :
            [
                .. EffectsOn(VaryingCurve.L50, FitTerms.L50, Axis.Centre, Axis.Spread),
                .. EffectsOn(VaryingCurve.LogRange, MixedTerms.LogRange, Math.Log(Axis.Spread), 1),
            ];

    /// <summary>The fit with each haul held at its own curve, for the goodness of fit of the class totals.</summary>
    public FittedModel HaulByHaul => field ??= HoldHauls();

    private MixedStructure Structure => Solution.Structure;

    private SmallMatrix Mean => Structure.Mean(Solution.Coefficients, Regression.Row([]));

    /// <summary>Fits the model; null when the search finds no maximum.</summary>
    /// <param name="sample">More hauls than the regression has coefficients.</param>
    /// <param name="varying">The design of one haul.</param>
    /// <param name="parameters">What varies, as <see cref="VaryingCurve.Parameters"/> lays it out.</param>
    /// <param name="regression">The hauls' predictors.</param>
    /// <param name="starts">The design's parameters to search from, the best first.</param>
    /// <param name="options">The treatment of subsampling, the level and the cancellation.</param>
    public static MixedCurve? Fit(
        Sample sample,
        VaryingCurve varying,
        HaulParameter[] parameters,
        HaulRegression regression,
        IEnumerable<double[]> starts,
        SelectionOptions options
    )
    {
        var likelihoods = HaulLikelihood.Of(sample, varying.Design, options.Subsampling, varying.ToDesign);
        var solution = MixedSolution.Find(
            new(parameters, [.. sample.Hauls.Select(regression.Row)]),
            likelihoods,
            [.. starts.Select(varying.FromDesign)],
            options.Uncertainty.Cancellation
        );
        return solution is null
            ? null
            : new(sample, varying, regression, options.Subsampling, solution, options.Uncertainty.Level);
    }

    public EstimatedCurve At(IReadOnlyList<Setpoint> values)
    {
        var row = Regression.Row(values);
        SmallMatrix There(ReadOnlySpan<double> coefficients) => Structure.Mean(coefficients, row);
        return new(
            Varying.Through(Varying.Curve.Retention, There),
            [.. Varying.Design.Quantities.Select(quantity => Varying.Through(quantity, There))],
            Uncertainty,
            Axis
        );
    }

    /// <summary>The design's parameters for one haul.</summary>
    public double[] ThetaOf(int haul) => Varying.ToDesign(Solution.Hauls[haul].Parameters.Cells);

    /// <summary>One haul's likeliest curve, which is drawn towards the mean the fewer fish it has.</summary>
    public OwnCurve Of(int haul)
    {
        var covariance = Uncertainty.Matrix is { } known ? Solution.CovarianceOfHaul(haul, known).Cells : null;
        var own = new DeltaUncertainty(Solution.Hauls[haul].Parameters.Cells, covariance, Level);
        var (theta, retention) = (ThetaOf(haul), Varying.Curve.Retention);
        return new(
            Sample.Hauls[haul],
            Varying.Design.Quantities.ToDictionary(
                quantity => quantity.Term.Name,
                quantity => own.Of(Varying.Through(quantity, parameters => SmallMatrix.Column([.. parameters])))
            ),
            length => retention.Scale.From(retention.Height(length, theta))
        );
    }

    /// <summary>
    /// The same design with any curve, its hauls held at their departures in L50, ln SR and the rest.
    /// </summary>
    public HaulByHaulDesign HeldWith(VaryingCurve other)
    {
        var (mean, after) = (Mean, Varying.Curve.Size);
        var shape = other.Curve.Curve.Shape;
        double[] Swap(SmallMatrix values, double ofShape) =>
            [
                values[VaryingCurve.L50],
                values[VaryingCurve.LogRange],
                .. shape is null ? [] : new[] { ofShape },
                .. values.Cells[after..],
            ];
        var bounds = Array.ConvertAll(other.Parameters(Selectivity.Varying.None), parameter => parameter.Bounds);
        for (var k = after; k < mean.Rows; k++)
        {
            if (Structure.Parameters[k].Known is { } known)
            {
                bounds[k - after + other.Curve.Size] = new(known, known);
            }
        }

        return new(
            other.Design,
            other.ToDesign,
            bounds,
            other == Varying ? mean.Cells : Swap(mean, shape?.Starts[0] ?? 0),
            [.. Solution.Hauls.Select(haul => Swap(haul.Parameters - mean, 0))]
        );
    }

    private static int[][] BlocksOf(Sample sample) =>
        sample.Blocks < 2
            ? []
            :
            [
                .. Enumerable
                    .Range(0, sample.Hauls.Count)
                    .GroupBy(haul => sample.Hauls[haul].Block)
                    .Select(block => block.ToArray()),
            ];

    private FittedModel HoldHauls()
    {
        var design = HeldWith(Varying);
        var likelihood = new Likelihood(design, new(Sample, Subsampling, byHaul: true, design.Compartments));
        var (mean, parameters) = (Mean.Cells, Structure.Coefficients.Count(cell => cell.Column == 0));
        var solution = new Solution(likelihood, mean, null, parameters, _ =>
            throw new NotSupportedException("A mixed model is not resampled.")
        );
        return new(solution, new(likelihood, mean, parameters), Uncertainty);
    }

    private IEnumerable<Quantity> EffectsOn(int parameter, Term term, double centre, double unit)
    {
        for (var column = 1; column < Regression.Size; column++)
        {
            var (predictor, place) = (Regression.Predictors[column - 1], Structure.PlaceOf(parameter, column));
            var effect = DesignTerms.Effect(term, predictor.Name, predictor.Level is not null);
            yield return new(effect with { IsLength = term.IsLength }, coefficients =>
                unit * coefficients[place] / predictor.Sd
            );
        }

        var origin = Regression.Origin;
        yield return new(DesignTerms.InterceptOf(term) with { IsLength = term.IsLength }, coefficients =>
            centre + (unit * Structure.Mean(coefficients, origin)[parameter])
        );
    }
}
