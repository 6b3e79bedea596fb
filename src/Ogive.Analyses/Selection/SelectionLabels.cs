using Ogive.Analyses.Shared;
using Ogive.Wording;

namespace Ogive.Analyses.Selection;

/// <summary>The names of the roles, tables and columns of the selection curves of towed gear.</summary>
internal static class SelectionLabels
{
    public static Term CurveOf(Term part) =>
        new($"{part.Name}_curve", Text.Neutral($"{FitLabels.CurveTable.Label} ({part.Label})"));

    public static Term ErrorOf(Term of) =>
        new($"{of.Name}_se", new($"error of {of.Name}", $"erreur de {of.Name}"), of.IsLength);

    public static Term CovariateColumn(string name) => new($"covariate:{name}", new($"covariate", $"covariable"));

    public static Term Outlying => new("outlying", new($"outlying", $"atypique"));
    public static Term HaulCurveTable =>
        new("haul_curves", new($"each haul’s own curve", $"la courbe de chaque trait"));

    public static Term Predicted(Term of, string values) =>
        of with
        {
            Name = $"{of.Name}@{values}",
            Label = new($"{of.Name} predicted for {values}", $"{of.Name} prédite pour {values}"),
            IsSymbol = false,
        };

    public static Term PredictedAt(Term reading, string values) =>
        reading with
        {
            Name = $"{reading.Name}@{values}",
            Label = Wording.Text.Neutral($"{reading.Label} ({values})"),
        };

    public static Term DifferenceTable =>
        new(
            "difference",
            new(
                $"the difference between the curves, with its bands",
                $"la différence entre les courbes, avec ses bandes"
            )
        );
    public static Term Used => new("used", new($"in the regression", $"dans la régression"));

    public static Term OwnIndicators =>
        new(
            "indicators",
            new($"what is kept of each group’s own fish", $"ce qui est retenu des poissons de chaque groupe")
        );
    public static Term CommonIndicators =>
        new(
            "indicators",
            new($"what each would keep of one population", $"ce que chacun retiendrait d’une même population")
        );
}
