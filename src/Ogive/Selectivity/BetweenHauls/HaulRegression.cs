using Ogive.Numerics;

namespace Ogive.Selectivity.BetweenHauls;

/// <summary>The value of one covariate at which to predict: a number, or a category.</summary>
internal sealed record Setpoint(Covariate Covariate, double Number, string? Level);

/// <summary>The rows of a regression over some hauls: a 1, then each predictor, centred and scaled.</summary>
internal sealed class HaulRegression(IReadOnlyList<Covariate> covariates, IReadOnlyList<Haul> hauls)
{
    public List<Predictor> Predictors { get; } = [.. covariates.SelectMany(covariate => covariate.Predictors(hauls))];

    public IReadOnlyList<Haul> Hauls => hauls;

    /// <summary>The number of coefficients in a mean.</summary>
    public int Size => Predictors.Count + 1;

    /// <summary>The row at which every predictor is zero before it is centred.</summary>
    public double[] Origin => Row(predictor => predictor.Scale(0));

    /// <summary>Whether no column of some rows follows from the others.</summary>
    public static bool AreIndependent(IEnumerable<double[]> rows)
    {
        SmallMatrix? products = null;
        foreach (var cells in rows)
        {
            var row = SmallMatrix.Column(cells);
            products = (products ?? new(cells.Length, cells.Length)).Add(1, row * row.Transposed);
        }

        return products?.Inverse() is not null;
    }

    public double[] Row(Haul haul) => Row(predictor => predictor.Scale(haul));

    /// <summary>The row at some values of the covariates, with the others at their means over the hauls.</summary>
    public double[] Row(IReadOnlyList<Setpoint> values) =>
        Row(predictor =>
            values.FirstOrDefault(value => value.Covariate == predictor.Covariate) is not { } given ? 0
            : predictor.Level is null ? predictor.Scale(given.Number)
            : predictor.Scale(given.Level == predictor.Level ? 1 : 0)
        );

    /// <summary>Why the covariates' effects cannot be estimated, if they cannot.</summary>
    public IEnumerable<FitWarning> Inspect()
    {
        var constant = covariates.Where(each => !Predictors.Exists(predictor => predictor.Covariate == each)).ToList();
        if (constant.Count > 0)
        {
            return [DesignWarnings.CovariateConstant([.. constant.Select(covariate => covariate.Name)])];
        }

        return AreIndependent(hauls.Select(Row))
            ? []
            : [DesignWarnings.CovariatesConfounded([.. covariates.Select(covariate => covariate.Name)])];
    }

    /// <summary>Warns of values beyond those of the hauls.</summary>
    public IEnumerable<FitWarning> Reach(IEnumerable<Setpoint> values) =>
        from value in values
        join predictor in Predictors on value.Covariate equals predictor.Covariate
        where value.Level is null && (value.Number < predictor.Least || value.Number > predictor.Most)
        select DesignWarnings.PredictionOutside(predictor.Name, value.Number, predictor.Least, predictor.Most);

    private double[] Row(Func<Predictor, double> value)
    {
        var row = new double[Size];
        for (var i = 0; i < row.Length; i++)
        {
            row[i] = i == 0 ? 1 : value(Predictors[i - 1]);
        }

        return row;
    }
}
