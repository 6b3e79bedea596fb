using Ogive.Analyses.Declarations;
using Ogive.Wording;

namespace Ogive.Analyses.Value;

/// <summary>The words of <c>value</c>.</summary>
internal static class ValueText
{
    public static AnalysisText About =>
        new(
            new($"Value of the gear change", $"Valeur du changement d’engin"),
            new(
                $"What a gear change is worth: landed value, discards, costs and time, from paired hauls.",
                $"""
                Ce que vaut un changement d’engin : valeur débarquée, rejets, coûts et temps, d’après des traits
                appariés.
                """
            ),
            new(
                $"I want to know what the new gear earns or loses",
                $"Je veux savoir ce que le nouvel engin rapporte ou fait perdre"
            )
        );

    public static ExampleText ShrimpGrades =>
        new(
            new(
                $"Shrimp by market grade, with a larger mesh and the usual one",
                $"Crevettes par catégorie, avec un maillage agrandi et le maillage habituel"
            ),
            ExampleText.FromManual("DFO (1993)", "5.1")
        );

    public static Text Grade =>
        new(
            $"The column of market grades, sizes or species, each with its price.",
            $"La colonne des catégories, calibres ou espèces, ayant chacun son prix."
        );
    public static Text Price =>
        new($"The column of prices, in place of --prices.", $"La colonne des prix, à la place de --prices.");
    public static Text Minutes =>
        new($"The column of each haul’s duration in minutes.", $"La colonne de la durée de chaque trait, en minutes.");

    public static Help Prices =>
        new(
            new($"price of each grade", $"prix de chaque catégorie"),
            new(
                $"The price of each grade, as in large=5.06,small=1.33,discard=0. A grade priced 0 counts as discards.",
                $"""
                Le prix de chaque catégorie, comme large=5.06,small=1.33,discard=0. Une catégorie au prix de 0 compte
                comme rejets.
                """
            )
        );

    public static Help Bands =>
        new(
            new($"prices by length", $"prix par longueur"),
            new(
                $"""
                For catch by length: the price of a kilogram from each length upward, as in 43=1.2,55=1.8. Smaller fish
                are discards.
                """,
                $"""
                Pour une capture par longueur : le prix du kilogramme à partir de chaque longueur, comme 43=1.2,55=1.8.
                Les poissons plus petits sont des rejets.
                """
            )
        );

    public static Help Currency =>
        new(
            new($"currency", $"monnaie"),
            new(
                $"What to write after sums of money, such as CAD or €.",
                $"Ce qu’il faut écrire après les sommes d’argent, comme $ ou €."
            )
        );

    public static Text NoUnit =>
        new(
            $"Catches are in the unit of the data, which was not stated.",
            $"Les captures sont dans l’unité des données, qui n’a pas été précisée."
        );

    public static Text NoCurrency =>
        new($"Sums of money are in the currency of the prices.", $"Les sommes d’argent sont dans la monnaie des prix.");

    public static Help GearCost =>
        new(
            new($"cost of the gear", $"coût de l’engin"),
            new(
                $"What it costs to buy and fit the test gear.",
                $"Ce que coûtent l’achat et la pose de l’engin d’essai."
            )
        );
    public static Help GearLife =>
        new(
            new($"hauls that it lasts", $"durée de vie en traits"),
            new($"The hauls over which that cost is spread.", $"Le nombre de traits sur lequel ce coût est réparti.")
        );
    public static Help HaulCost =>
        new(
            new($"extra cost of a haul", $"surcoût par trait"),
            new(
                $"The extra running cost of a haul; negative for a saving.",
                $"Le surcoût d’exploitation par trait ; négatif pour une économie."
            )
        );
    public static Help HourlyCost =>
        new(
            new($"cost of an hour", $"coût d’une heure"),
            new(
                $"What an hour of the vessel’s and crew’s time is worth.",
                $"Ce que vaut une heure du navire et de l’équipage."
            )
        );

    public static Help ExtraMinutes =>
        new(
            new($"extra minutes for a haul", $"minutes de plus par trait"),
            new(
                $"The extra minutes of handling and sorting in a haul; negative for time saved.",
                $"Les minutes de manœuvre et de tri en plus par trait ; négatif pour du temps gagné."
            )
        );

    public static Text APriceList =>
        new(
            $"names, each once and with a price of 0 or more, as in large=5.06,discard=0",
            $"des noms, chacun une fois et avec un prix positif ou nul, comme large=5.06,discard=0"
        );
    public static Text ABandList =>
        new(
            $"lengths, each once and with a price of 0 or more, as in 43=1.2,55=1.8",
            $"des longueurs, chacune une fois et avec un prix positif ou nul, comme 43=1.2,55=1.8"
        );

    public static Text NoPrice(string grade) =>
        new(
            $"“{grade}” has no price. Add it to --prices, with 0 if it is discarded.",
            $"« {grade} » n’a pas de prix. Ajoutez-le à --prices, avec 0 s’il est rejeté."
        );

    public static Text NoDuration =>
        new(
            $"A haul must last more than 0 minutes. Correct it.",
            $"Un trait doit durer plus de 0 minute. Corrigez-le."
        );

    public static Text NotWeighed =>
        new(
            $"This catch is missing. Write 0 if none was caught, or leave the haul out with --exclude-hauls.",
            $"Cette capture manque. Écrivez 0 si rien n’a été pris, ou écartez le trait avec --exclude-hauls."
        );

    public static Text InUnitOfPrices(string unit) =>
        new(
            $"The catches are taken to be in {unit}, as the prices are.",
            $"Les captures sont supposées en {unit}, comme les prix."
        );

    public static Text PricesConverted(string column, string unit, double factor) =>
        new(
            $"“{column}” was converted to a price per {unit} (× {factor}).",
            $"« {column} » a été convertie en prix par {unit} (× {factor})."
        );

    public static Text NeedsPrices =>
        new(
            $"""
            Give prices: --prices for catch by grade, as in large=5.06,discard=0, or --price-bands and --length-weight
            for catch by length.
            """,
            $"""
            Donnez des prix : --prices pour une capture par catégorie, comme large=5.06,discard=0, ou --price-bands et
            --length-weight pour une capture par longueur.
            """
        );

    public static Text Changes(Text difference) =>
        new(
            $"With the test gear, the value of a haul changes by {difference}.",
            $"Avec l’engin d’essai, la valeur d’un trait varie de {difference}."
        );

    public static Text Gains => new($"That is a gain beyond chance.", $"C’est un gain que le hasard n’explique pas.");
    public static Text Loses => new($"That is a loss beyond chance.", $"C’est une perte que le hasard n’explique pas.");
    public static Text Undecided =>
        new(
            $"These hauls do not tell whether it gains or loses.",
            $"Ces traits ne disent pas s’il fait gagner ou perdre."
        );

    public static Text DiscardsChange(Text difference) =>
        new($"The discards of a haul change by {difference}.", $"Les rejets d’un trait varient de {difference}.");

    public static Text NetIs(Text label, Text net) => new($"The {label}, is {net}.", $"Le {label}, est de {net}.");

    public static Text PaysBack(double hauls) =>
        new(
            $"At the mean gain, the gear pays for itself in {hauls} hauls.",
            $"Au gain moyen, l’engin est remboursé en {hauls} traits."
        );

    public static Text MayNeverPay =>
        new($"It may never pay for itself.", $"Il se peut qu’il ne soit jamais remboursé.");

    public static Text Method =>
        new(
            $"""
            Each gear’s catch was valued grade by grade (Fisheries and Oceans Canada 1995, chapter 5). Intervals are
            Student’s t intervals on the differences within pairs of hauls; prices and costs were taken as known.
            """,
            $"""
            La capture de chaque engin a été évaluée catégorie par catégorie (Pêches et Océans Canada 1995, chapitre 5).
            Les intervalles sont ceux du t de Student sur les différences dans chaque paire de traits ; prix et coûts
            sont tenus pour connus.
            """
        );

    public static Text Weighed(double a, double b, double length, double kilograms) =>
        new(
            $"""
            Raised numbers were turned into weights by grams = {a} × length^{b}, so that a fish of length {length}
            weighs {kilograms} kg.
            """,
            $"""
            Les effectifs extrapolés ont été convertis en poids par grammes = {a} × longueur^{b} : un poisson de
            longueur {length} pèse donc {kilograms} kg.
            """
        );

    public static Text HaulAxis => new($"Haul", $"Trait");
    public static Text ValueAxis => new($"Value, test less control", $"Valeur, essai moins témoin");
    public static Text CatchAxis =>
        new($"Catch in a haul, test less control", $"Capture par trait, essai moins témoin");
    public static Text Mean => new($"Mean", $"Moyenne");
    public static Text HaulCaption =>
        new(
            $"What the test gear gained or lost in each haul, with the mean and its interval.",
            $"Ce que l’engin d’essai a gagné ou perdu à chaque trait, avec la moyenne et son intervalle."
        );
    public static Text GradeCaption =>
        new(
            $"The mean change in the catch of each grade, with its interval.",
            $"La variation moyenne de la capture de chaque catégorie, avec son intervalle."
        );
}
