using static Ogive.FitStatus;

namespace Ogive.Fitting;

/// <summary>What can be wrong with any fitted curve.</summary>
internal static class FitWarnings
{
    public static FitWarning NoFish =>
        new(
            "no-fish",
            Failed,
            new(
                $"There are no fish to fit. Check the columns, and any filter, range of lengths or hauls left out.",
                $"""
                Il n’y a aucun poisson à ajuster. Vérifiez les colonnes, les filtres, la plage de longueurs et les
                traits écartés.
                """
            )
        )
        {
            Remedies = [new("where"), new("range"), new("exclude-hauls")],
        };

    public static FitWarning OneClass =>
        new(
            "not-identified",
            Failed,
            new(
                $"""
                All the fish are in one length class, so they cannot show how the catch changes with length. Check the
                length column, the width of the classes and the range of lengths.
                """,
                $"""
                Tous les poissons sont dans une seule classe de longueur : ils ne peuvent montrer l’effet de la
                longueur. Vérifiez la colonne des longueurs, la largeur des classes et la plage de longueurs.
                """
            )
        )
        {
            Remedies = [new("length"), new("bin"), new("range")],
        };

    public static FitWarning TooFewClasses(int classes, int parameters) =>
        new(
            "not-identified",
            Failed,
            new(
                $"""
                {classes} length classes are too few for a model with {parameters} parameters. Use a simpler curve,
                finer classes or more fish.
                """,
                $"""
                {classes} classes de longueur ne suffisent pas pour un modèle à {parameters} paramètres. Prenez une
                courbe plus simple, des classes plus fines ou plus de poissons.
                """
            )
        );

    public static FitWarning EmptyHauls(string[] hauls) =>
        new(
            "empty-hauls",
            Ok,
            new(
                $"These hauls hold no fish and were left out: {hauls}.",
                $"Ces traits ne contiennent aucun poisson et ont été écartés : {hauls}."
            )
        );

    public static FitWarning NoOptimum =>
        new(
            "not-identified",
            Failed,
            new(
                $"""
                No curve of this kind fits best: the search kept finding slightly better ones without end. Try a simpler
                curve, or add hauls.
                """,
                $"""
                Aucune courbe de ce type n’est la meilleure : la recherche en trouve sans fin de légèrement meilleures.
                Essayez une courbe plus simple, ou ajoutez des traits.
                """
            )
        );

    public static FitWarning NoSelection =>
        new(
            "not-identified",
            Failed,
            new(
                $"""
                The share kept does not rise over the lengths caught, so there is no selection curve to estimate. Check
                that the columns are not swapped; otherwise the trial needs fish of the sizes that the gear lets go.
                """,
                $"""
                La part retenue n’augmente pas sur les longueurs capturées : il n’y a pas de courbe de sélection à
                estimer. Vérifiez que les colonnes ne sont pas inversées ; sinon, il faut des poissons des tailles que
                l’engin laisse passer.
                """
            )
        );

    public static FitWarning FlatLikelihood =>
        new(
            "not-identified",
            Weak,
            new(
                $"""
                Quite different curves fit these data equally well, so the numbers shown are only one choice among many.
                Try a simpler curve, or fix a parameter that you know.
                """,
                $"""
                Des courbes très différentes s’ajustent aussi bien à ces données : les valeurs affichées ne sont qu’un
                choix parmi d’autres. Essayez une courbe plus simple, ou fixez un paramètre connu.
                """
            )
        );

    public static FitWarning L50Unbounded(double smallest, double largest) =>
        new(
            "not-identified",
            Weak,
            new(
                $"""
                The data do not rule out an L50 beyond the lengths caught ({smallest} to {largest}), whatever the
                interval says. More small and large fish would help; with paired gears, so would a known split.
                """,
                $"""
                Les données n’excluent pas une L50 hors des longueurs capturées ({smallest} à {largest}), quoi qu’en
                dise l’intervalle. Il faudrait plus de petits et de gros poissons ou, avec des engins appariés, un
                partage connu.
                """
            )
        )
        {
            Remedies = [new("split")],
        };

    public static FitWarning RangeUnsure =>
        new(
            "not-identified",
            Weak,
            new(
                $"""
                The selection range is smaller than its own standard error, so the steepness of the curve is unknown.
                Measure more fish near L50, or add hauls.
                """,
                $"""
                La gamme de sélection est inférieure à son erreur type : la pente de la courbe est inconnue. Mesurez
                plus de poissons près de L50, ou ajoutez des traits.
                """
            )
        );

    public static FitWarning RangeUnderOneClass(double range, double width) =>
        new(
            "not-identified",
            Weak,
            new(
                $"""
                The selection range ({range}) is narrower than one length class ({width}), so the data cannot resolve
                it. Use finer classes, or more fish near L50.
                """,
                $"""
                La gamme de sélection ({range}) est plus étroite qu’une classe de longueur ({width}) : les données ne la
                résolvent pas. Prenez des classes plus fines, ou plus de poissons près de L50.
                """
            )
        );

    public static FitWarning UnresolvedOptimum(double gain, FitStatus status) =>
        new(
            "unresolved-optimum",
            status,
            new(
                $"""
                A curve that jumps within one length class fits better, by {gain:0.0} in deviance, than the one shown.
                Such a jump usually follows a chance run in the counts, so the smoother curve was kept. More fish would
                settle it.
                """,
                $"""
                Une courbe qui saute en moins d’une classe de longueur s’ajuste mieux, de {gain:0.0} en déviance, que
                celle présentée. Un tel saut suit d’ordinaire un hasard des effectifs ; la courbe plus douce a donc été
                gardée. Plus de poissons trancheraient.
                """
            )
        );

    public static FitWarning Separation(double below, double above) =>
        new(
            "separation",
            Failed,
            new(
                $"""
                Retention jumps in one step between {below} and {above}, with at most one length class on the way. L50
                lies about there, but the curve and its range cannot be estimated. Use finer classes, or pool more
                hauls.
                """,
                $"""
                La rétention saute d’un coup entre {below} et {above}, avec au plus une classe de longueur en chemin.
                L50 se situe par là, mais la courbe et sa gamme ne peuvent être estimées. Prenez des classes plus fines,
                ou regroupez plus de traits.
                """
            )
        );

    public static FitWarning ShapeIsLogistic(string name) =>
        new(
            "at-boundary",
            Weak,
            new(
                $"“{name}” ended at its limit of 1, where this curve is the logistic. Use the logistic.",
                $"« {name} » a atteint sa limite de 1, où cette courbe est la logistique. Utilisez la logistique."
            )
        )
        {
            Remedies = [new("curve", "logistic")],
        };

    public static FitWarning ShapeAtBoundary(string name, double value) =>
        new(
            "at-boundary",
            Weak,
            new(
                $"""
                “{name}” ran to the end of its range ({value}), so the data ask for a shape that this curve cannot take,
                and model-based errors treat it as known. Compare all the curves; Richards with s near 0 is Gompertz.
                """,
                $"""
                « {name} » a atteint le bout de son domaine ({value}) : les données demandent une forme que cette courbe
                ne peut prendre, et les erreurs du modèle le traitent comme connu. Comparez toutes les courbes ;
                Richards avec s proche de 0 est Gompertz.
                """
            )
        )
        {
            Remedies = [new("curve", "all")],
        };

    public static FitWarning NotReached =>
        new(
            "not-reached",
            Ok,
            new(
                $"""
                The curve levels off before it passes through all of 25%, 50% and 75% retention, so some of L25, L50,
                L75 and SR do not exist. Quote retention at given lengths, or the inner values.
                """,
                $"""
                La courbe plafonne avant de passer par 25 %, 50 % et 75 % de rétention : certaines des valeurs L25, L50,
                L75 et SR n’existent pas. Citez la rétention à des longueurs données, ou les valeurs internes.
                """
            )
        )
        {
            Remedies = [new("at")],
        };

    public static FitWarning L50Outside(double l50, double smallest, double largest) =>
        new(
            "extrapolated",
            Weak,
            new(
                $"""
                L50 ({l50}) lies outside the lengths caught ({smallest} to {largest}), so it rests on the assumed shape
                of the curve and not on fish. Fish a ground that has these sizes.
                """,
                $"""
                L50 ({l50}) est hors des longueurs capturées ({smallest} à {largest}) : elle repose sur la forme
                supposée de la courbe et non sur des poissons. Pêchez sur un fond où ces tailles sont présentes.
                """
            )
        );

    public static FitWarning QuartileOutside(double smallest, double largest) =>
        new(
            "extrapolated",
            Ok,
            new(
                $"""
                L25 or L75 lies outside the lengths caught ({smallest} to {largest}), so the selection range rests
                partly on the assumed shape of the curve.
                """,
                $"""
                L25 ou L75 est hors des longueurs capturées ({smallest} à {largest}) : la gamme de sélection repose en
                partie sur la forme supposée de la courbe.
                """
            )
        );

    public static FitWarning QuartilesOutside(double smallest, double largest) =>
        new(
            "extrapolated",
            Weak,
            new(
                $"""
                Both L25 and L75 lie outside the lengths caught ({smallest} to {largest}), so only the middle of the
                curve was seen, and it is nearly flat there. Fish a ground with a wider range of sizes.
                """,
                $"""
                L25 et L75 sont toutes deux hors des longueurs capturées ({smallest} à {largest}) : seul le milieu de la
                courbe a été vu, et il est presque plat. Pêchez sur un fond aux tailles plus variées.
                """
            )
        );

    public static FitWarning AskedOutside(double[] lengths, double smallest, double largest) =>
        new(
            "extrapolated",
            Ok,
            new(
                $"""
                The estimates at {lengths} lie outside the lengths caught ({smallest} to {largest}), and rest on the
                assumed shape of the curve.
                """,
                $"""
                Les estimations à {lengths} sont hors des longueurs capturées ({smallest} à {largest}) et reposent sur
                la forme supposée de la courbe.
                """
            )
        );

    public static FitWarning FallingCurve =>
        new(
            "falling-curve",
            Ok,
            new(
                $"""
                Retention falls with length, as it does for fish that pass a grid, so L75 is below L25. If it should
                rise, the two columns are swapped.
                """,
                $"""
                La rétention diminue avec la longueur, comme pour les poissons qui traversent une grille : L75 est donc
                inférieure à L25. Si elle devait augmenter, les deux colonnes sont inversées.
                """
            )
        );

    public static FitWarning HandMethod =>
        new(
            "hand-method",
            Ok,
            new(
                $"""
                This hand method gives no interval and no check of fit. For numbers that a decision rests on, use the
                default method.
                """,
                $"""
                Cette méthode manuelle ne donne ni intervalle ni contrôle de l’ajustement. Pour des valeurs qui fondent
                une décision, utilisez la méthode par défaut.
                """
            )
        );
}
