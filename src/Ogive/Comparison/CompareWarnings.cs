using static Ogive.FitStatus;

namespace Ogive.Comparison;

/// <summary>What can be wrong with a comparison of totals, or with the mixed model of a catch ratio.</summary>
internal static class CompareWarnings
{
    private static Remedy Pooled => new("method", "likelihood");

    public static FitWarning BandsDisagree(int count, int bands, double from, double to, double own, double curve) =>
        new(
            "bands-disagree",
            Weak,
            new(
                $"""
                The curve disagrees with the fish in {count} of {bands} bands of length. From {from} to {to}, the fish
                alone give a ratio of {own:0.00}, and the curve gives {curve:0.00}. The model gives each pair one level
                for all lengths, so shoals of one size can pull the curve at others. Do not calibrate with it: use the
                default method, or fit the small and the large fish apart.
                """,
                $"""
                La courbe contredit les poissons dans {count} des {bands} tranches de longueur. De {from} à {to}, les
                poissons seuls donnent un rapport de {own:0.00}, et la courbe {curve:0.00}. Le modèle donne à chaque
                paire un seul niveau pour toutes les longueurs : des bancs d’une taille peuvent donc déplacer la courbe
                à d’autres. Ne l’utilisez pas pour étalonner : prenez la méthode par défaut, ou ajustez séparément
                petits et gros poissons.
                """
            )
        )
        {
            Remedies = [Pooled, new("range")],
        };

    public static FitWarning LevelsFollowSize(double factor) =>
        new(
            "levels-follow-size",
            Weak,
            new(
                $"""
                Beyond what length explains, the ratio in the pairs with the smallest fish is {factor:0.00} times that
                in the pairs with the largest, as when the gears compare differently on nursery grounds. The mixed model
                takes this for chance, so its curve is not the ratio of the catches at each length. Use the default
                method, or compare the grounds apart.
                """,
                $"""
                Au-delà de ce qu’explique la longueur, le rapport dans les paires aux plus petits poissons vaut
                {factor:0.00} fois celui des paires aux plus gros, comme lorsque les engins se comparent autrement sur
                les nourriceries. Le modèle mixte y voit du hasard : sa courbe n’est donc pas le rapport des captures à
                chaque longueur. Prenez la méthode par défaut, ou comparez les fonds séparément.
                """
            )
        )
        {
            Remedies = [Pooled, new("by")],
        };

    public static FitWarning NoBands =>
        new(
            "no-bands",
            Weak,
            new(
                $"""
                There are too few fish to part the lengths into bands, so the mixed model’s curve could not be checked
                against them. Use the default method.
                """,
                $"""
                Il y a trop peu de poissons pour répartir les longueurs en tranches : la courbe du modèle mixte n’a pas
                pu leur être confrontée. Prenez la méthode par défaut.
                """
            )
        )
        {
            Remedies = [Pooled],
        };

    public static FitWarning NeedsPairs(int pairs, int needed) =>
        new(
            pairs == 0 ? "unpaired" : "few-hauls",
            Failed,
            new(
                $"""
                The mixed model needs at least {needed} pairs, or blocks of pairs, in which both gears fished, and has
                {pairs}. Give each pair one haul name, or use the default method.
                """,
                $"""
                Le modèle mixte demande au moins {needed} paires, ou blocs de paires, où les deux engins ont pêché, et
                en a {pairs}. Donnez un même nom de trait à chaque paire, ou prenez la méthode par défaut.
                """
            )
        )
        {
            Remedies = [new("haul"), Pooled],
        };

    public static FitWarning NoMixedFit =>
        new(
            "not-identified",
            Failed,
            new(
                $"""
                The mixed model found no best curve for these pairs. Try a polynomial of low degree, or the default
                method.
                """,
                $"""
                Le modèle mixte n’a pas trouvé de meilleure courbe pour ces paires. Essayez un polynôme de faible degré,
                ou la méthode par défaut.
                """
            )
        )
        {
            Remedies = [new("degree", "1"), Pooled],
        };

    public static FitWarning NoInterval =>
        new(
            "few-hauls",
            Weak,
            new(
                $"""
                The ratio has no interval, as these hauls do not show how it varies: that takes two hauls or more with a
                catch in each gear, and not all in one proportion. Name the column of hauls, or add hauls.
                """,
                $"""
                Le rapport n’a pas d’intervalle, car ces traits ne montrent pas comment il varie : il faut au moins deux
                traits avec une capture dans chaque engin, et pas tous dans la même proportion. Indiquez la colonne des
                traits, ou ajoutez des traits.
                """
            )
        )
        {
            Remedies = [new("haul")],
        };

    public static FitWarning FewTotals(int units) =>
        new(
            "few-hauls",
            Ok,
            new(
                $"""
                With only {units} hauls or blocks to a gear, the variation between them is poorly measured. The interval
                allows for that, and so is wide.
                """,
                $"""
                Avec seulement {units} traits ou blocs par engin, leur variation est mal mesurée. L’intervalle en tient
                compte et est donc large.
                """
            )
        );
}
