using Ogive.Counts;
using Ogive.Curves;
using Ogive.Inference;

namespace Ogive.Selectivity.BetweenHauls;

/// <summary>The value of one covariate at which to predict: a number, or a category.</summary>
internal sealed record Setpoint(Covariate Covariate, double Number, string? Level);

/// <summary>
/// The fitted regression of L50 and SR on the hauls' covariates. Its parameters are L50's coefficients, then SR's,
/// scaled.
/// </summary>
internal sealed class MeanModel(
    Curve family,
    bool falls,
    LengthAxis axis,
    IReadOnlyList<Predictor> predictors,
    Uncertainty uncertainty
)
{
    private readonly int size = predictors.Count + 1;

    public LengthAxis Axis => axis;

    public IReadOnlyList<Predictor> Predictors => predictors;

    /// <summary>
    /// The change in L50 and in SR for a unit of each predictor, and their values where all predictors are zero.
    /// </summary>
    public IEnumerable<Quantity> Effects =>
        from part in (int[])[0, 1]
        let term = part == 0 ? FitTerms.L50 : FitTerms.SR
        from effect in predictors
            .Select(
                (predictor, i) =>
                    new Quantity(DesignTerms.Effect(term, predictor.Name, predictor.Level is not null), theta =>
                        axis.Spread * theta[(part * size) + 1 + i] / predictor.Sd
                    )
            )
            .Concat(
                predictors.Count == 0
                    ? []
                    :
                    [
                        new(
                            DesignTerms.InterceptOf(term),
                            Prediction(part, [1, .. predictors.Select(predictor => predictor.Scale(0))])
                        ),
                    ]
            )
        select effect;

    /// <summary>The curve at some values of the covariates, with the others at their means over the hauls.</summary>
    public EstimatedCurve At(IReadOnlyList<Setpoint> values, double? mesh = null) =>
        At(
            [
                1,
                .. predictors.Select(predictor =>
                    values.FirstOrDefault(value => value.Covariate == predictor.Covariate) is not { } given
                        ? 0
                        : predictor.Scale(
                            predictor.Level is null ? given.Number
                            : given.Level == predictor.Level ? 1
                            : 0
                        )
                ),
            ],
            mesh
        );

    /// <summary>The curve that one haul's covariates predict.</summary>
    public EstimatedCurve At(Haul haul) => At([1, .. predictors.Select(predictor => predictor.Scale(haul))], null);

    /// <summary>Warns of values beyond those of the hauls.</summary>
    public IEnumerable<FitWarning> Reach(IEnumerable<Setpoint> values) =>
        from value in values
        join predictor in Predictors on value.Covariate equals predictor.Covariate
        where value.Level is null && (value.Number < predictor.Least || value.Number > predictor.Most)
        select DesignWarnings.PredictionOutside(predictor.Name, value.Number, predictor.Least, predictor.Most);

    private EstimatedCurve At(double[] row, double? mesh)
    {
        var (l50, range) = (Prediction(0, row), Prediction(1, row));
        var (middle, width) = (
            family.ScoreAt(0.5, 0),
            (falls ? -1 : 1) * (family.ScoreAt(0.75, 0) - family.ScoreAt(0.25, 0))
        );
        var lengths = SelectionCurve.Lengths(
            (retention, theta) => l50(theta) + (range(theta) * (family.ScoreAt(retention, 0) - middle) / width),
            mesh
        );

        // SR is modelled as normal, so its interval is symmetric here.
        return new(
            new(
                FitTerms.Retention,
                (length, theta) => family.At(middle + (width * (length - l50(theta)) / range(theta)), 0).Logit,
                Scale.Logit
            ),
            [
                .. lengths.Select(quantity =>
                    quantity.Term.Name == FitTerms.SR.Name ? new(quantity.Term, range) : quantity
                ),
            ],
            uncertainty,
            axis
        );
    }

    private Formula Prediction(int part, double[] row) =>
        theta =>
        {
            var sum = 0.0;
            for (var i = 0; i < size; i++)
            {
                sum += row[i] * theta[(part * size) + i];
            }

            return axis.Spread * sum;
        };
}
