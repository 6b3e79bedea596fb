using Ogive.Analyses.Declarations;
using Ogive.Wording;

namespace Ogive.Analyses.Abundance;

/// <summary>Help for the options of <c>abundance</c>.</summary>
internal static class AbundanceHelp
{
    public static Text Catch => new($"The column of catches.", $"La colonne des captures.");
    public static Text Area =>
        new($"The column of the area that each tow swept.", $"La colonne de la surface balayée par chaque trait.");
    public static Text Stratum =>
        new($"The column that names each tow’s stratum.", $"La colonne qui nomme la strate de chaque trait.");

    public static Text StratumArea =>
        new(
            $"The column of the strata’s areas, beside the tows or in the --strata file.",
            $"La colonne des surfaces des strates, à côté des traits ou dans le fichier --strata."
        );

    public static Help Strata =>
        new(
            new($"file of strata", $"fichier des strates"),
            new(
                $"A file with a row for each stratum: its name and its area.",
                $"Un fichier avec une ligne par strate : son nom et sa surface."
            )
        );

    public static Help SurveyArea =>
        new(
            new($"area surveyed", $"surface du relevé"),
            new(
                $"The whole area of a survey that has no strata, as in 340km2.",
                $"La surface totale d’un relevé sans strates, comme 340km2."
            )
        );

    public static Help AreaUnit =>
        new(
            new($"unit of swept areas", $"unité des surfaces balayées"),
            new(
                $"The unit of the swept areas, if their header does not give it.",
                $"L’unité des surfaces balayées, si leur en-tête ne la donne pas."
            )
        );

    public static Help StratumAreaUnit =>
        new(
            new($"unit of stratum areas", $"unité des surfaces des strates"),
            new(
                $"The unit of the strata’s areas, if their header does not give it.",
                $"L’unité des surfaces des strates, si leur en-tête ne la donne pas."
            )
        );

    public static Help Efficiency =>
        new(
            new($"efficiency", $"efficacité"),
            new(
                $"""
                The share of the animals in its path that the gear catches, such as 0.42, or a file saved from ogive
                dredge, patch or vms with --json.
                """,
                $"""
                La part des individus sur son passage que l’engin capture, comme 0,42, ou un fichier enregistré par
                ogive dredge, patch ou vms avec --json.
                """
            )
        );

    public static Help EfficiencyError =>
        new(
            new($"its standard error", $"son erreur type"),
            new(
                $"The standard error of an efficiency that is given as a number.",
                $"L’erreur type d’une efficacité donnée par un nombre."
            )
        );

    public static Help EfficiencyFile =>
        new(
            new($"saved efficiency", $"efficacité enregistrée"),
            new(
                $"The JSON result of dredge, patch or vms, in place of a number.",
                $"Le résultat JSON de dredge, patch ou vms, à la place d’un nombre."
            )
        );

    public static Help EfficiencyGroup =>
        new(
            new($"its group", $"son groupe"),
            new(
                $"Which result to take from a saved file that has several, by its label.",
                $"Le résultat à prendre dans un fichier enregistré qui en a plusieurs, par son étiquette."
            )
        );

    public static Help MinEfficiency =>
        new(
            new($"lowest usable efficiency", $"plus faible efficacité utilisable"),
            new(
                $"Sizes at which the curve is below this are left out of the totals.",
                $"Les tailles où la courbe est sous cette valeur sont écartées des totaux."
            )
        );

    public static Help Exploitation =>
        new(
            new($"exploitation rate", $"taux d’exploitation"),
            new(
                $"The share of the stock to be taken, such as 0.2. It adds the quota.",
                $"La part du stock à prélever, comme 0,2. Il ajoute le quota."
            )
        );

    public static Help MinSize =>
        new(
            new($"minimum size", $"taille minimale"),
            new(
                $"""
                The smallest size that may be landed. The quota then rests on the classes whose middle is at or above
                it.
                """,
                $"""
                La plus petite taille débarquable. Le quota repose alors sur les classes dont le milieu l’atteint ou la
                dépasse.
                """
            )
        );

    public static Help BorrowVariance =>
        new(
            new($"allow strata of one tow", $"admettre les strates à un trait"),
            new(
                $"Gives a stratum with one tow the coefficient of variation of the others.",
                $"Donne à une strate d’un seul trait le coefficient de variation des autres."
            )
        );

    public static Text AnEfficiency =>
        new(
            $"a number above 0 and at most 1, such as 0.42 for 42%, or the name of a saved result",
            $"un nombre supérieur à 0 et d’au plus 1, comme 0,42 pour 42 %, ou le nom d’un résultat enregistré"
        );

    public static Text Distance =>
        new(
            $"The column of distances towed, with its unit in its header, for a survey with no swept areas.",
            $"""
            La colonne des distances parcourues, avec son unité dans l’en-tête, pour un relevé sans surfaces balayées.
            """
        );

    public static Text Spread =>
        new(
            $"The column of widths swept, with its unit in its header, to multiply the distances by.",
            $"La colonne des largeurs balayées, avec son unité dans l’en-tête, par laquelle multiplier les distances."
        );

    public static Help GearWidth =>
        new(
            new($"width of the gear", $"largeur de l’engin"),
            new(
                $"""
                The width swept, as in 20m. The swept area is then this times the distance towed, whatever other columns
                say.
                """,
                $"""
                La largeur balayée, par exemple 20m. La surface balayée est alors son produit par la distance parcourue,
                quoi qu’en disent les autres colonnes.
                """
            )
        );
}
