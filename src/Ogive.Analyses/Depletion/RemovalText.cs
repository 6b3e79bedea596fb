using Ogive.Analyses.Declarations;
using Ogive.Depletion;
using Ogive.Wording;

namespace Ogive.Analyses.Depletion;

/// <summary>What is said of removal estimates.</summary>
internal static class RemovalText
{
    public static ExampleText Example =>
        new(
            new($"Published removals at nine sites", $"Retraits publiés sur neuf sites"),
            new(
                $"""
                Catches by pass from Carle and Strub (1978), Cowx (1983), Seber, Van Deventer (1989) and Mahon (1980),
                as the R package FSA quotes them.
                """,
                $"""
                Captures par passage de Carle et Strub (1978), Cowx (1983), Seber, Van Deventer (1989) et Mahon (1980),
                telles que les cite le paquet R FSA.
                """
            )
        );

    public static Text PassTook(Text share, bool isAfterFirst) =>
        isAfterFirst
            ? new(
                $"After the first pass, the capture probability was {share}.",
                $"Après le premier passage, la probabilité de capture était de {share}."
            )
            : new(
                $"The capture probability of a pass was {share}.",
                $"La probabilité de capture d’un passage était de {share}."
            );

    public static Text DensityWas(Text density) =>
        new($"The density for each m² was {density}.", $"La densité par m² était de {density}.");

    public static Text Survey(int stocks, int estimated, int weak) =>
        weak == 0
            ? new(
                $"There is an estimate for {estimated} of the {stocks} stocks.",
                $"Il y a une estimation pour {estimated} des {stocks} stocks."
            )
            : new(
                $"There is an estimate for {estimated} of the {stocks} stocks, and it is weak for {weak} of them.",
                $"""
                Il y a une estimation pour {estimated} des {stocks} stocks, et elle est fragile pour {weak} d’entre eux.
                """
            );

    public static Text AtSites(string[] sites, Text warning) =>
        sites is [var only]
            ? Text.Labelled(only, warning)
            : new(
                $"At {sites.Length} sites: {sites}. For {sites[0]}: {warning}",
                $"Sur {sites.Length} sites : {sites}. Pour {sites[0]} : {warning}"
            );

    public static Text EachOnItsOwn =>
        new($"Each stock was estimated from its own passes.", $"Chaque stock a été estimé d’après ses seuls passages.");

    public static Text Method(RemovalMethod method) =>
        method switch
        {
            RemovalMethod.Moran => new(
                $"""
                The stock and one capture probability were estimated by maximum likelihood (Moran 1951; Zippin’s removal
                method).
                """,
                $"""
                Le stock et une seule probabilité de capture ont été estimés par maximum de vraisemblance (Moran 1951 ;
                méthode des retraits de Zippin).
                """
            ),
            RemovalMethod.Schnute => new(
                $"""
                The stock was estimated by maximum likelihood, with one capture probability for the first pass and
                another for the rest (Schnute 1983).
                """,
                $"""
                Le stock a été estimé par maximum de vraisemblance, avec une probabilité de capture pour le premier
                passage et une autre pour les suivants (Schnute 1983).
                """
            ),
            _ => new(
                $"""
                The stock is the whole number with the greatest likelihood, averaged evenly over all capture
                probabilities (Carle and Strub 1978).
                """,
                $"""
                Le stock est le nombre entier dont la vraisemblance, moyennée uniformément sur les probabilités de
                capture, est la plus grande (Carle et Strub 1978).
                """
            ),
        };

    public static Text Intervals(double level) =>
        new(
            $"""
            Standard errors are Zippin’s. The {level:%} intervals are from the profile likelihood, and a stock’s may
            have no upper limit.
            """,
            $"""
            Les erreurs types sont celles de Zippin. Les intervalles à {level:%} viennent du profil de vraisemblance, et
            celui d’un stock peut n’avoir pas de limite supérieure.
            """
        );

    public static Text DeclineCaption =>
        new(
            $"The catch of each pass, and the fitted decline. The sooner it nears zero, the better the stock is known.",
            $"""
            La capture de chaque passage, et la baisse ajustée. Plus vite elle approche de zéro, mieux le stock est
            connu.
            """
        );

    public static Text SitesCaption(double level) =>
        new(
            $"""
            Each site’s estimate with its {level:%} interval. A bar that reaches the top goes on beyond it, or has no
            end.
            """,
            $"""
            L’estimation de chaque site avec son intervalle à {level:%}. Une barre qui touche le haut se prolonge
            au-delà, ou n’a pas de fin.
            """
        );

    public static Text? FirstOnly(int shown, int all) =>
        all > shown
            ? new($"The first {shown} of {all} are drawn.", $"Seuls les {shown} premiers sur {all} sont tracés.")
            : null;

    public static Text Unusable => new($"passes that cannot be used", $"passages inutilisables");

    public static Text EqualPasses =>
        new(
            $"The passes over a site are taken to have had the same effort.",
            $"On suppose le même effort à tous les passages d’un site."
        );

    public static Text EffortsAgree(double slack) =>
        new(
            $"The passes over a site count as equal where their efforts agree to within {slack:%}.",
            $"Les passages d’un site sont tenus pour égaux si leurs efforts s’accordent à {slack:%} près."
        );

    public static Text EachIsAStock(string[] columns) =>
        new(
            $"The stocks were told apart by these columns: {columns}.",
            $"Les stocks ont été distingués d’après ces colonnes : {columns}."
        );

    public static Text PassesFrom(string column) =>
        new(
            $"The number of passes made at each site is that in “{column}”.",
            $"Le nombre de passages de chaque site est celui de « {column} »."
        );

    public static Text AreaOfEach(double area) =>
        new($"A site’s area is {area} m².", $"La surface d’un site est de {area} m².");

    public static Text AreasFrom(string column, string unit) =>
        new(
            $"The area of each site is that in “{column}”, in {unit}.",
            $"La surface de chaque site est celle de « {column} », en {unit}."
        );
}
