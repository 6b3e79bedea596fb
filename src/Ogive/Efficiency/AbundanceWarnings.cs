using static Ogive.FitStatus;

namespace Ogive.Efficiency;

/// <summary>What can be wrong with a swept-area estimate.</summary>
internal static class AbundanceWarnings
{
    public static FitWarning NoCatch =>
        new(
            "no-fish",
            Failed,
            new(
                $"""
                No tow caught anything, so the survey gives no size for the stock. Check the catch column, and any
                filter or range of lengths.
                """,
                $"""
                Aucun trait n’a rien capturé : le relevé ne donne pas la taille du stock. Vérifiez la colonne des
                captures, les filtres et la plage de longueurs.
                """
            )
        )
        {
            Remedies = [new("catch"), new("where"), new("range")],
        };

    public static FitWarning AllTooLow(double least) =>
        new(
            "low-efficiency",
            Failed,
            new(
                $"""
                Efficiency is below {least} at every size caught, which is too low to divide by. Check that the survey
                and the curve have one unit of length.
                """,
                $"""
                L’efficacité est inférieure à {least} à toutes les tailles capturées, trop peu pour servir de diviseur.
                Vérifiez que le relevé et la courbe ont la même unité de longueur.
                """
            )
        )
        {
            Remedies = [new("length-unit")],
        };

    public static FitWarning TooLow(double largest, double least, double share) =>
        new(
            "low-efficiency",
            Ok,
            new(
                $"""
                At sizes up to {largest}, efficiency is below {least}, which is too low to divide by. These sizes
                ({share:%} of the catch, but more of the stock) are left out of the totals. The limit can be moved.
                """,
                $"""
                Jusqu’à la taille de {largest}, l’efficacité est inférieure à {least}, trop peu pour servir de diviseur.
                Ces tailles ({share:%} de la capture, mais davantage du stock) sont écartées des totaux. La limite peut
                être déplacée.
                """
            )
        )
        {
            Remedies = [new("min-efficiency")],
        };

    public static FitWarning Borrowed(string[] strata) =>
        new(
            "borrowed-variance",
            Ok,
            new(
                $"""
                These strata have one tow, and were given the others’ coefficient of variation: {strata}. The interval
                is too narrow if they are patchier, or if the tow caught nothing.
                """,
                $"""
                Ces strates n’ont qu’un trait et ont reçu le coefficient de variation des autres : {strata}.
                L’intervalle est trop étroit si elles sont plus hétérogènes, ou si le trait n’a rien capturé.
                """
            )
        );

    public static FitWarning NoVariance =>
        new(
            "borrowed-variance",
            Weak,
            new(
                $"""
                No stratum has both a catch and two tows, so there is no variance to borrow and no interval. Merge
                strata.
                """,
                $"""
                Aucune strate n’a à la fois une capture et deux traits : il n’y a ni variance à emprunter ni intervalle.
                Fusionnez des strates.
                """
            )
        );

    public static FitWarning BeyondCurve(double share, double smallest, double largest, FitStatus status) =>
        new(
            "extrapolated",
            status,
            new(
                $"""
                {share:%} of the stock is outside the sizes on which efficiency was measured ({smallest} to {largest}),
                and rests on the assumed shape of the curve. Check the unit of length, or narrow the range of sizes.
                """,
                $"""
                {share:%} du stock est hors des tailles où l’efficacité a été mesurée ({smallest} à {largest}) et repose
                sur la forme supposée de la courbe. Vérifiez l’unité de longueur, ou restreignez la plage de tailles.
                """
            )
        )
        {
            Remedies = [new("length-unit"), new("range")],
        };

    public static FitWarning TakenAsExact =>
        new(
            "efficiency-exact",
            Ok,
            new(
                $"""
                The efficiency has no error, so the intervals carry only the variation between tows and are too narrow.
                Give its standard error, or a saved result that has errors.
                """,
                $"""
                L’efficacité n’a pas d’erreur : les intervalles ne reflètent que la variation entre traits et sont trop
                étroits. Donnez son erreur type, ou un résultat enregistré qui a des erreurs.
                """
            )
        )
        {
            Remedies = [new("efficiency-se")],
        };

    public static FitWarning TooWide(double factor) =>
        new(
            "not-identified",
            Weak,
            new(
                $"""
                The stock’s upper limit is {factor:0} times its lower. If most of the variance comes from the
                efficiency, measure that better or raise the least efficiency that is used; otherwise add tows.
                """,
                $"""
                La limite supérieure du stock vaut {factor:0} fois sa limite inférieure. Si la variance vient surtout de
                l’efficacité, mesurez-la mieux ou relevez l’efficacité minimale utilisée ; sinon, ajoutez des traits.
                """
            )
        )
        {
            Remedies = [new("min-efficiency")],
        };

    public static FitWarning OneTowDominates(string stratum, double share) =>
        new(
            "few-tows-dominate",
            Ok,
            new(
                $"""
                One tow in stratum “{stratum}” makes {share:%} of the stock, so the estimate and its interval hang on
                it. Check its catch and swept area, and add tows there.
                """,
                $"""
                Un seul trait de la strate « {stratum} » fait {share:%} du stock : l’estimation et son intervalle en
                dépendent. Vérifiez sa capture et sa surface balayée, et ajoutez-y des traits.
                """
            )
        );

    /// <summary>
    /// The doubts about an efficiency that pass to the stock: that it was weak or biased, or that its errors were too
    /// small.
    /// </summary>
    public static FitWarning[] Inherited(bool isWeak, string[] codes) =>
        codes
            .Distinct()
            .Where(code =>
                isWeak
                || code is "smoothed-errors" or "model-based" or "few-hauls" or "failed-replicates" or "partly-fished"
            )
            .ToArray()
            is var doubts
        && (isWeak || doubts.Length > 0)
            ? [DoubtfulEfficiency(doubts, isWeak ? Weak : Ok)]
            : [];

    public static FitWarning DoubtfulEfficiency(string[] codes, FitStatus status) =>
        new(
            "doubtful-efficiency",
            status,
            new(
                $"""
                The efficiency came with warnings ({codes}), so the stock is less sure than its interval says. Deal with
                them, and save the efficiency again.
                """,
                $"""
                L’efficacité était assortie d’avertissements ({codes}) : le stock est moins sûr que ne le dit son
                intervalle. Traitez-les, puis enregistrez de nouveau l’efficacité.
                """
            )
        );

    public static FitWarning MinSizeOutside(double size, double smallest, double largest, FitStatus status) =>
        new(
            "check-units",
            status,
            new(
                $"""
                The minimum size, {size}, lies outside the lengths caught ({smallest} to {largest}), so it leaves all of
                the stock to be fished, or none. Check that it is in the unit of the lengths.
                """,
                $"""
                La taille minimale, {size}, est hors des longueurs capturées ({smallest} à {largest}) : elle laisse tout
                le stock à la pêche, ou rien. Vérifiez qu’elle est dans l’unité des longueurs.
                """
            )
        )
        {
            Remedies = [new("min-size"), new("length-unit")],
        };

    public static FitWarning OddWeight(double length, double kilograms) =>
        new(
            "check-units",
            Weak,
            new(
                $"""
                By the length–weight relation, an animal of length {length} weighs {kilograms} kg. If that is wrong, so
                are the biomass and the quota: give a and b for grams and the unit of your lengths.
                """,
                $"""
                D’après la relation longueur–poids, un individu de longueur {length} pèse {kilograms} kg. Si c’est faux,
                la biomasse et le quota le sont aussi : donnez a et b pour des grammes et l’unité de vos longueurs.
                """
            )
        )
        {
            Remedies = [new("length-weight"), new("length-unit")],
        };
}
