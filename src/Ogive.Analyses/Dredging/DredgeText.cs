using Ogive.Analyses.Declarations;
using Ogive.Wording;

namespace Ogive.Analyses.Dredging;

/// <summary>What <c>dredge</c> says of its results.</summary>
internal static class DredgeText
{
    public static AnalysisText About =>
        new(
            new($"Dredge efficiency", $"Efficacité d’une drague"),
            new(
                $"Estimates the share of each size that a dredge catches, from what it left in its track.",
                $"Estime la part de chaque taille que capture une drague, d’après ce qu’elle laisse dans sa trace."
            ),
            new(
                $"Divers or cameras counted what my dredge left behind",
                $"Des plongeurs ou des caméras ont compté ce que ma drague a laissé"
            )
        );

    public static ExampleText DivesExample =>
        new(
            new($"Simulated scallop dredge, 12 dives", $"Drague à coquilles simulée, 12 plongées"),
            new(
                $"""
                Simulated data: the true emax is 0.646, varying between dives with sd 0.07, alpha is 0.088 and L50 is
                58.62 mm.
                """,
                $"""
                Données simulées : le vrai emax vaut 0,646, avec un écart type de 0,07 entre plongées, alpha 0,088 et
                L50 58,62 mm.
                """
            )
        );

    public static ExampleText PooledExample =>
        new(
            new(
                $"Simulated scallop dredge, by smoothed least squares",
                $"Drague à coquilles simulée, par moindres carrés lissés"
            ),
            new(
                $"""
                Simulated data, drawn from the curve of Fifas and Berthou (1999): emax 0.646, alpha 0.088, L50 58.62 mm.
                """,
                $"""
                Données simulées, tirées de la courbe de Fifas et Berthou (1999) : emax 0,646, alpha 0,088, L50 58,62
                mm.
                """
            )
        );

    public static Text Summary(Text emax, Text l50) =>
        new(
            $"""
            Of the largest animals in its path, the dredge catches a share of {emax}. Its efficiency is half as high at
            a size of {l50}.
            """,
            $"""
            La drague capture une part de {emax} des plus gros individus sur son passage. Son efficacité est moitié
            moindre à la taille de {l50}.
            """
        );

    public static Text RatioSummary(Text efficiency) =>
        new(
            $"""
            Over all groups, the dredge caught a share of {efficiency} of the animals in its path. That holds only for
            this mix of sizes.
            """,
            $"""
            Tous groupes réunis, la drague a capturé une part de {efficiency} des individus sur son passage. Cela ne
            vaut que pour ce mélange de tailles.
            """
        );

    public static Text Curve =>
        new(
            $"Efficiency is emax ÷ (1 + exp(−α(size − L50))) (Fifas and Berthou 1999).",
            $"L’efficacité vaut emax ÷ (1 + exp(−α(taille − L50))) (Fifas et Berthou 1999)."
        );

    public static Text LikelihoodMethod =>
        new(
            $"It was fitted to the counts by binomial likelihood.",
            $"Elle a été ajustée aux effectifs par vraisemblance binomiale."
        );

    public static Text LeastSquaresMethod(double window, double minCount) =>
        new(
            $"""
            It was fitted by least squares weighted by the number in each class (moving mean of width {window}; classes
            of at least {minCount} animals).
            """,
            $"""
            Elle a été ajustée par moindres carrés pondérés par l’effectif de chaque classe (moyenne mobile de largeur
            {window} ; classes d’au moins {minCount} individus).
            """
        );

    public static Text GivenMethod(bool hasErrors) =>
        hasErrors
            ? new(
                $"The parameters and their errors were given; intervals follow by the delta method.",
                $"Les paramètres et leurs erreurs ont été donnés ; les intervalles en découlent par la méthode delta."
            )
            : new(
                $"The parameters were given. Add --errors and --correlations for intervals and variances.",
                $"""
                Les paramètres ont été donnés. Ajoutez --errors et --correlations pour les intervalles et les variances.
                """
            );

    public static Text RatioMethod(double level) =>
        new(
            $"""
            Efficiency is the number caught over the number present, summed over dives. Its variance and bias are to
            first order; the {level:%} intervals are t intervals on the logit scale, from a jackknife over dives.
            """,
            $"""
            L’efficacité est le nombre capturé divisé par le nombre présent, sommés sur les plongées. Sa variance et son
            biais sont au premier ordre ; les intervalles à {level:%} sont des intervalles t sur l’échelle logit,
            d’après un jackknife sur les plongées.
            """
        );

    public static Text AllGroups => new($"all", $"tous");
    public static Text AsEstimated => new($"as estimated", $"telle qu’estimée");
    public static Text SensitivityAxis => new($"Sensitivity", $"Sensibilité");
    public static Text ElasticityAxis => new($"Relative sensitivity", $"Sensibilité relative");

    public static Text CurveCaption =>
        new(
            $"Efficiency by size. Dashed lines mark emax and L50.",
            $"Efficacité selon la taille. Les tirets marquent emax et L50."
        );

    public static Text SensitivityCaption =>
        new(
            $"""
            Absolute sensitivities: the change in efficiency for a unit change in each parameter. Upright lines mark the
            extremes.
            """,
            $"""
            Sensibilités absolues : variation de l’efficacité pour une variation unitaire de chaque paramètre. Les
            lignes verticales marquent les extrêmes.
            """
        );

    public static Text ElasticityCaption =>
        new(
            $"""
            Relative sensitivities: the percentage change in efficiency for a change of 1% in each parameter. Upright
            lines mark the peak for α, and L50.
            """,
            $"""
            Sensibilités relatives : variation de l’efficacité, en pourcentage, quand chaque paramètre varie de 1 %. Les
            lignes verticales marquent le pic pour α, et L50.
            """
        );

    public static Text VarianceCaption =>
        new(
            $"""
            Variance of the efficiency by the delta method. At large sizes it tends to that of emax, the dashed line.
            """,
            $"""
            Variance de l’efficacité par la méthode delta. Aux grandes tailles, elle tend vers celle de emax, en tirets.
            """
        );

    public static Text HeldCaption =>
        new(
            $"""
            The variance with each parameter in turn held fixed. It can rise, because correlated errors partly cancel.
            """,
            $"""
            La variance quand chaque paramètre est fixé à son tour. Elle peut croître, car des erreurs corrélées se
            compensent en partie.
            """
        );

    public static Text CorrelatedCaption =>
        new(
            $"""
            The variance as the parameters’ correlations go from none to perfect, with their signs and standard errors
            kept.
            """,
            $"""
            La variance quand les corrélations des paramètres vont de nulles à parfaites, à signes et erreurs types
            inchangés.
            """
        );

    public static Text RatioCaption(double level) =>
        new(
            $"The share caught in each group, with its {level:%} interval.",
            $"La part capturée dans chaque groupe, avec son intervalle à {level:%}."
        );
}
