using Ogive.Wording;

namespace Ogive;

/// <summary>Words for the names that options take and results carry, such as those of curves and methods.</summary>
internal static class ChoiceNames
{
    /// <summary>
    /// A name that has no words of its own stands as it is. A curve keeps its name in English, as the tables of JSON
    /// hold these words.
    /// </summary>
    public static Text Of(string name) => Curve(name) ?? Method(name) ?? Other(name) ?? Text.Of(name);

    /// <summary>In French, each follows the word "courbe".</summary>
    private static Text? Curve(string name) =>
        name switch
        {
            "logistic" => new($"logistic", $"logistique"),
            "richards" => new($"richards", $"de Richards"),
            "gompertz" => new($"gompertz", $"de Gompertz"),
            "cloglog" => new($"cloglog", $"log-log complémentaire"),
            "contact" => new($"contact", $"à contact"),
            "ceiling" => new($"ceiling", $"à plafond"),
            "normal" => new($"normal", $"normale"),
            "normal-location" => new($"normal-location", $"normale à largeur fixe"),
            "lognormal" => new($"lognormal", $"log-normale"),
            "bi-normal" => new($"bi-normal", $"binormale"),
            "bi-lognormal" => new($"bi-lognormal", $"bi-log-normale"),
            "pearson" => new($"pearson", $"de Pearson"),
            "sequential" => new($"sequential", $"séquentielle"),
            "dual" => new($"dual", $"double"),
            "polynomial" => new($"polynomial", $"polynomiale"),
            "averaged" => new($"averaged", $"moyenne de polynômes"),
            "probit" or "spline" or "gamma" => new($"{name}", $"{name}"),
            _ => null,
        };

    private static Text? Method(string name) =>
        name switch
        {
            "likelihood" => new($"maximum likelihood", $"maximum de vraisemblance"),
            "least-squares" => new($"least squares", $"moindres carrés"),
            "logit-regression" => new($"regression on logits", $"régression sur les logits"),
            "straight-line" => new($"straight line", $"droite"),
            "fryer" => new($"Fryer’s method", $"méthode de Fryer"),
            "totals" => new($"whole catches", $"captures totales"),
            "calibrated-series" => new($"calibrated series", $"série étalonnée"),
            "mixed" => new($"mixed model", $"modèle mixte"),
            "holt" => new($"Holt’s method", $"méthode de Holt"),
            "moments" => new($"method of moments", $"méthode des moments"),
            "joint" => new($"joint fit", $"ajustement conjoint"),
            "two-stage" => new($"in two stages", $"en deux étapes"),
            "leslie" => new($"Leslie’s method", $"méthode de Leslie"),
            "delury" => new($"DeLury’s method", $"méthode de DeLury"),
            "poisson" => new($"Poisson model", $"modèle de Poisson"),
            "removal" => new($"removal method", $"méthode des retraits"),
            "schnute" => new($"Schnute’s method", $"méthode de Schnute"),
            "carle-strub" => new($"Carle and Strub’s method", $"méthode de Carle et Strub"),
            "patch" => new($"patch model", $"modèle de parcelle"),
            "spatial-delury" => new($"spatial DeLury analysis", $"analyse spatiale de DeLury"),
            "ratio" => new($"ratio of catches", $"rapport des captures"),
            "linear" => new($"linear loss", $"perte linéaire"),
            "power" => new($"loss as a power", $"perte en puissance"),
            "offset-line" => new($"line of offsets", $"droite des décalages"),
            "swept-area" => new($"swept area", $"surface balayée"),
            "parameters" => new($"given parameters", $"paramètres donnés"),
            "overview" => new($"overview", $"vue d’ensemble"),
            "difference" => new($"difference", $"différence"),
            "shares" => new($"shares", $"parts"),
            "girth" => new($"from girths", $"d’après les circonférences"),
            "paired t" => new($"differences within pairs", $"différences au sein des paires"),
            "delta" => new($"model-based", $"d’après le modèle"),
            "profile" => new($"profile likelihood", $"vraisemblance profilée"),
            "jackknife" or "bootstrap" => new($"{name}", $"{name}"),
            _ => null,
        };

    private static Text? Other(string name) =>
        name switch
        {
            "all" => new($"all, ranked", $"toutes, classées"),
            "test" => new($"the test gear", $"l’engin d’essai"),
            "control" => new($"the control", $"le témoin"),
            "by-length" => new($"by length", $"par longueur"),
            "in-all" => new($"one ratio for all lengths", $"un seul rapport pour toutes les longueurs"),
            "auto" => new($"automatic", $"automatique"),
            "covered" => new($"covered codend", $"cul avec housse"),
            "paired" => new($"paired gears", $"engins jumelés"),
            "escape" => new($"a device to escape through", $"dispositif d’échappement"),
            "pass" => new($"a device that the catch passes", $"dispositif traversé par la capture"),
            "rule-of-thumb" => new($"rule of thumb", $"règle empirique"),
            "estimate" => new($"estimated", $"estimation"),
            "per-haul" => new($"one for each haul", $"trait par trait"),
            "offset" => new($"as the fraction measured", $"par la fraction mesurée"),
            "raise" => new($"by raising the counts", $"par extrapolation des effectifs"),
            "ignore" => new($"ignored", $"ignoré"),
            "expected" => new($"expected", $"espérée"),
            "observed" => new($"observed", $"observée"),
            "equal" => new($"equal", $"égale"),
            "mesh" => new($"in proportion to the mesh", $"proportionnelle au maillage"),
            "heights" => new($"equal heights", $"hauteurs égales"),
            "areas" => new($"equal areas", $"aires égales"),
            "sample" => new($"a sample", $"un échantillon"),
            "exact" => new($"known exactly", $"connue exactement"),
            "point" => new($"point", $"point"),
            "comma" => new($"comma", $"virgule"),
            "dmy" => new($"day, month, year", $"jour, mois, année"),
            "mdy" => new($"month, day, year", $"mois, jour, année"),
            "ymd" => new($"year, month, day", $"année, mois, jour"),
            "s" => new($"seconds", $"secondes"),
            "min" => new($"minutes", $"minutes"),
            "h" => new($"hours", $"heures"),
            "d" => new($"days", $"jours"),
            "unknown" => new($"not known", $"inconnue"),
            "random" => new($"at random", $"au hasard"),
            "systematic" => new($"side by side", $"côte à côte"),
            "metres" => new($"metres", $"mètres"),
            "degrees" => new($"degrees", $"degrés"),
            "ddmm" => new($"degrees and minutes run together", $"degrés et minutes accolés"),
            "chasing" => new($"chasing the catch", $"à la poursuite des captures"),
            "even" => new($"evenly spread", $"répartition égale"),
            "colour" => new($"in colour", $"en couleurs"),
            "grey" => new($"in greys", $"en niveaux de gris"),
            _ => null,
        };
}
