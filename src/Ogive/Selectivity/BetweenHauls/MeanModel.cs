using Ogive.Counts;
using Ogive.Curves;
using Ogive.Inference;

namespace Ogive.Selectivity.BetweenHauls;

/// <summary>
/// The fitted regression of L50 and SR on the hauls' covariates. Its parameters are L50's coefficients, then SR's,
/// scaled.
/// </summary>
internal sealed record MeanModel(
    Curve Family,
    bool Falls,
    LengthAxis Axis,
    HaulRegression Regression,
    Uncertainty Uncertainty
) : ITypicalCurve
{
    /// <summary>The mesh size, which adds the selection factor to a curve.</summary>
    public double? Mesh { get; init; }

    /// <summary>
    /// The change in L50 and in SR for a unit of each predictor, and their values where all predictors are zero.
    /// </summary>
    public IEnumerable<Quantity> Effects =>
        Regression.Size == 1 ? [] : [.. EffectsOn(0, FitTerms.L50), .. EffectsOn(1, FitTerms.SR)];

    public EstimatedCurve At(IReadOnlyList<Setpoint> values) => At(Regression.Row(values));

    /// <summary>The curve that one haul's covariates predict.</summary>
    public EstimatedCurve At(Haul haul) => At(Regression.Row(haul));

    private IEnumerable<Quantity> EffectsOn(int part, Term term) =>
        Regression
            .Predictors.Select(
                (predictor, i) =>
                    new Quantity(DesignTerms.Effect(term, predictor.Name, predictor.Level is not null), theta =>
                        Axis.Spread * theta[(part * Regression.Size) + 1 + i] / predictor.Sd
                    )
            )
            .Append(new(DesignTerms.InterceptOf(term), Prediction(part, Regression.Origin)));

    private EstimatedCurve At(double[] row)
    {
        var (l50, range) = (Prediction(0, row), Prediction(1, row));
        var (middle, width) = (
            Family.ScoreAt(0.5, 0),
            (Falls ? -1 : 1) * (Family.ScoreAt(0.75, 0) - Family.ScoreAt(0.25, 0))
        );
        var lengths = SelectionCurve.Lengths(
            (retention, theta) => l50(theta) + (range(theta) * (Family.ScoreAt(retention, 0) - middle) / width),
            Mesh
        );

        // SR is modelled as normal, so its interval is symmetric here.
        return new(
            new(
                FitTerms.Retention,
                (length, theta) => Family.At(middle + (width * (length - l50(theta)) / range(theta)), 0).Logit,
                Scale.Logit
            ),
            [
                .. lengths.Select(quantity =>
                    quantity.Term.Name == FitTerms.SR.Name ? new(quantity.Term, range) : quantity
                ),
            ],
            Uncertainty,
            Axis
        );
    }

    private Formula Prediction(int part, double[] row) =>
        theta =>
        {
            var sum = 0.0;
            for (var i = 0; i < row.Length; i++)
            {
                sum += row[i] * theta[(part * row.Length) + i];
            }

            return Axis.Spread * sum;
        };
}
