using Ogive.Wording;

namespace Ogive.Reports.Deck;

/// <summary>The words of the sheets for the deck.</summary>
internal static class DeckText
{
    public static Text Title => new($"Deck sheets", $"Fiches de pont");
    public static Text Trial => new($"Vessel, ground and gear", $"Navire, lieu de pêche et engins");
    public static Text Checklist => new($"Sampling checklist", $"Liste de contrôle de l’échantillonnage");
    public static Text HaulSheet => new($"Haul sheet", $"Fiche de trait");
    public static Text Tally => new($"Length tally", $"Feuille de pointage des longueurs");

    public static Text Count => new($"Count", $"Nombre");
    public static Text Length => new($"Length", $"Longueur");
    public static Text Total => new($"Total on this page", $"Total de la page");
    public static Text Recorder => new($"recorded by", $"noté par");
    public static Text Catch => new($"Catch and sample", $"Capture et échantillon");
    public static Text Compartment => new($"Compartment", $"Compartiment");
    public static Text Species => new($"Species", $"Espèce");
    public static Text Whole => new($"Whole catch", $"Capture totale");
    public static Text Sample => new($"Sample", $"Échantillon");
    public static Text Measure => new($"In kg, baskets or animals", $"En kg, paniers ou individus");
    public static Text Fraction => new($"Fraction measured", $"Fraction mesurée");
    public static Text YesNo => new($"☐ yes    ☐ no", $"☐ oui    ☐ non");

    public static Text Part(int page, int pages) => new($"page {page} of {pages}", $"page {page} sur {pages}");

    public static Text Ashore => new($"Before sailing", $"Avant le départ");
    public static Text AtSea => new($"At each haul", $"À chaque trait");

    public static Text[] BeforeSailing =>
        [
            new(
                $"We know what the trial must show, and have planned enough hauls and animals to show it.",
                $"Nous savons ce que l’essai doit montrer, et avons prévu assez de traits et d’individus pour cela."
            ),
            new(
                $"""
                We have set a sample size for each species. 200 to 400 animals a sample is usual; a catch of nearly one
                size needs fewer.
                """,
                $"""
                Nous avons fixé une taille d’échantillon par espèce. De 200 à 400 individus suffisent d’ordinaire, et
                moins si les tailles se ressemblent.
                """
            ),
            new(
                $"The plan says whether we sample by size, by species or both, as each calls for its own sorting.",
                $"Le plan dit si l’on échantillonne par taille, par espèce ou les deux, car le tri n’est pas le même."
            ),
            new(
                $"We have walked through how the gear comes aboard and is emptied, and the catches will stay apart.",
                $"Nous avons suivi le trajet de l’engin, du virage au vidage : les captures resteront séparées."
            ),
            new(
                $"There is a place on deck to sort and measure, and time to finish before the next haul.",
                $"Il y a sur le pont une place pour trier et mesurer, et le temps de finir avant le trait suivant."
            ),
            new(
                $"There are enough hands, who know which length to take and, where it matters, how to tell the sexes.",
                $"Les bras suffisent, et chacun sait quelle longueur prendre et, s’il le faut, reconnaître les sexes."
            ),
            new(
                $"The charter pays for the time that measuring and labelling take.",
                $"L’affrètement couvre le temps que demandent les mesures et l’étiquetage."
            ),
            new(
                $"Boards, gauge, baskets, sheets and a computer to check each day’s hauls are aboard.",
                $"""
                Les planches, la jauge, les paniers, les fiches et un ordinateur pour vérifier les traits du jour sont à
                bord.
                """
            ),
        ];

    public static Text[] AtEachHaul =>
        [
            new(
                $"The whole catch of each compartment is counted, weighed or put in baskets before any is thrown back.",
                $"Toute la capture de chaque compartiment est comptée, pesée ou mise en paniers avant le moindre rejet."
            ),
            new(
                $"As much as possible is measured, and the fraction is written down, never judged by eye.",
                $"On mesure le plus possible, et la fraction est notée, jamais jugée à l’œil."
            ),
            new(
                $"""
                Chance picks the sample: deal the catch round several baskets in turn, then draw lots for those to
                measure.
                """,
                $"""
                Le hasard désigne l’échantillon : répartissez la capture à tour de rôle entre plusieurs paniers, puis
                tirez au sort ceux à mesurer.
                """
            ),
            new(
                $"""
                Scales are made for use at sea, and are checked against a known weight. Otherwise go by counts or
                baskets.
                """,
                $"""
                La balance est faite pour la mer et vérifiée avec un poids connu. Sinon, comptez les individus ou les
                paniers.
                """
            ),
            new(
                $"Animals are measured wet and straight, each in the same way.",
                $"Les individus sont mesurés humides et bien droits, tous de la même façon."
            ),
            new(
                $"The tally holds the numbers measured, not raised ones: the analysis allows for the fraction.",
                $"Le pointage porte les nombres mesurés, sans extrapolation : l’analyse tient compte de la fraction."
            ),
            new(
                $"Damage, a foul tow or any other oddity is noted before the next haul comes aboard.",
                $"Toute avarie, croche ou autre anomalie est notée avant l’arrivée du trait suivant."
            ),
        ];

    public static Text Source =>
        new(
            $"After chapter 3 of Fisheries and Oceans Canada’s 1995 methodology manual on gear selectivity.",
            $"""
            D’après le chapitre 3 du manuel de méthodologie de Pêches et Océans Canada (1995) sur la sélectivité des
            engins.
            """
        );
}
