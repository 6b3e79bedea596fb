using Ogive.Analyses.Declarations;
using Ogive.Depletion;
using Ogive.Wording;

namespace Ogive.Analyses.Depletion;

/// <summary>What is said of a depletion experiment.</summary>
internal static class DepletionText
{
    public static AnalysisText About =>
        new(
            new($"Depletion experiment", $"Expérience d’épuisement"),
            new(
                $"""
                Stock and catchability from falling catches (Leslie, DeLury, Poisson), or from a few equal passes at
                many sites.
                """,
                $"""
                Stock et capturabilité d’après la baisse des captures (Leslie, DeLury, Poisson), ou d’après quelques
                passages égaux sur de nombreux sites.
                """
            ),
            new(
                $"I fished the same place again and again, and the catches fell",
                $"J’ai pêché au même endroit à plusieurs reprises, et les captures ont baissé"
            )
        );

    public static ExampleText Example =>
        new(
            new($"Simulated dredging of a marked plot", $"Dragage simulé d’une parcelle balisée"),
            new(
                $"Simulated: 5,000 animals on 4 ha, and tows of 2,000 m² at an efficiency of 0.4.",
                $"Simulé : 5 000 animaux sur 4 ha, et des traits de 2 000 m² avec une efficacité de 0,4."
            )
        );

    public static Text CatchRate => new($"Catch per unit of effort", $"Capture par unité d’effort");
    public static Text NotFished => new($"no effort and no catch", $"ni effort ni capture");

    public static Text CatchabilityIs(Text q) => new($"Catchability is {q}.", $"La capturabilité est de {q}.");

    public static Text RateTakes(double share) =>
        new(
            $"That is a rate, at which a unit of effort takes {share:%} of the stock.",
            $"C’est un taux, auquel une unité d’effort prend {share:%} du stock."
        );

    public static Text Pattern(TowPattern pattern) =>
        pattern == TowPattern.Random
            ? new(
                $"The efficiency is that for tows laid at random within each period.",
                $"L’efficacité est celle de traits placés au hasard dans chaque période."
            )
            : new(
                $"The efficiency is that for tows laid side by side within each period.",
                $"L’efficacité est celle de traits placés côte à côte dans chaque période."
            );

    public static Text EfficiencyIs(Text efficiency) =>
        new($"The gear’s efficiency is {efficiency}.", $"L’efficacité de l’engin est de {efficiency}.");

    public static Text StockAtLeast(double caught) =>
        new(
            $"The stock before fishing was at least the {caught} that were caught.",
            $"Le stock avant la pêche valait au moins la capture de {caught}."
        );

    public static Text StockWas(Text stock, double? atLeast) =>
        atLeast is { } least
            ? new(
                $"The stock before fishing was about {stock}: at least {least}, with no upper limit.",
                $"Le stock avant la pêche était d’environ {stock} : au moins {least}, sans limite supérieure."
            )
            : new($"The stock before fishing was {stock}.", $"Le stock avant la pêche était de {stock}.");

    public static Text Method(DepletionMethod method) =>
        method switch
        {
            DepletionMethod.Leslie => new(
                $"The catch rate was regressed on the catch taken before (Leslie & Davis 1939).",
                $"Le taux de capture a été régressé sur la capture cumulée (Leslie et Davis 1939)."
            ),
            DepletionMethod.DeLury => new(
                $"The log of the catch rate was regressed on the effort spent before (DeLury 1947).",
                $"Le logarithme du taux de capture a été régressé sur l’effort cumulé (DeLury 1947)."
            ),
            _ => new(
                $"""
                Catches were fitted as Poisson counts from a stock that falls exponentially with effort, with errors
                widened by any overdispersion.
                """,
                $"""
                Les captures ont été ajustées comme des effectifs de Poisson tirés d’un stock qui décroît
                exponentiellement avec l’effort, les erreurs étant élargies en cas de surdispersion.
                """
            ),
        };

    public static Text Midpoint =>
        new($"Half of each period was counted as before it.", $"La moitié de chaque période a été ajoutée au cumul.");
    public static Text OneCatchability =>
        new($"All sites share one catchability.", $"Tous les sites partagent une même capturabilité.");

    public static Text Intervals(double level) =>
        new(
            $"The {level:%} interval of a stock is a profile interval, cut off at the catch taken.",
            $"L’intervalle à {level:%} d’un stock est un intervalle de profil, borné par la capture réalisée."
        );

    public static Text DeclineCaption(bool isLeslie) =>
        isLeslie
            ? new(
                $"The catch rate as the stock is fished down. The line reaches zero at the initial stock.",
                $"Le taux de capture à mesure que le stock s’épuise. La droite atteint zéro au stock initial."
            )
            : new($"The catch rate as effort mounts up.", $"Le taux de capture à mesure que l’effort s’accumule.");

    public static Text ResidualCaption =>
        new(
            $"""
            Residuals should scatter evenly about zero. A bow, or a high first point, means that catchability changed as
            fishing went on.
            """,
            $"""
            Les résidus doivent se répartir également autour de zéro. Un arc, ou un premier point élevé, signale que la
            capturabilité a changé au fil de la pêche.
            """
        );

    public static Text EqualEfforts =>
        new($"Every period is taken to have had the same effort.", $"On suppose le même effort à chaque période.");

    public static Text EffortOfEachPass(string[] columns) =>
        new($"The effort of each pass is that in {columns}.", $"L’effort de chaque passage est celui de {columns}.");

    public static Text EffortIsTime(double minutes) =>
        new(
            $"Efforts are lengths of time, and the unit of effort is {minutes} min.",
            $"Les efforts sont des durées, et l’unité d’effort est de {minutes} min."
        );

    public static Text RowAnAnimal => new($"Each row is one animal.", $"Chaque ligne est un individu.");

    public static Text RowAnAnimalOrMore(string counts) =>
        new(
            $"A row with a length is one animal, and a row without one is as many as “{counts}” says.",
            $"Une ligne qui a une longueur est un individu ; les autres en comptent autant que « {counts} » l’indique."
        );

    public static Text LastPassHasARow =>
        new(
            $"Fishing is taken to have ended with the last period that has a row.",
            $"On suppose que la pêche a pris fin avec la dernière période qui a une ligne."
        );

    public static Text RowsAdded(string column) =>
        new(
            $"Rows with the same “{column}” were added up, as parts of one catch.",
            $"Les lignes de même « {column} » ont été additionnées, comme parts d’une même capture."
        );

    public static Text ClassesAdded =>
        new(
            $"The rows were added up, as classes of one stock.",
            $"Les lignes ont été additionnées, comme classes d’un même stock."
        );

    public static Text NoAnimal => new($"no animal, so an empty pass", $"aucun individu, donc un passage vide");

    public static Text AsEfforts => new($"the effort of each period", $"l’effort de chaque période");
}
