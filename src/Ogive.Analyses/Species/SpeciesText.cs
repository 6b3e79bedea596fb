using Ogive.Analyses.Declarations;
using Ogive.Wording;

namespace Ogive.Analyses.Species;

/// <summary>The words of <c>species</c>.</summary>
internal static class SpeciesText
{
    public static AnalysisText About =>
        new(
            new($"Separation of species", $"Séparation des espèces"),
            new(
                $"The share of each species in each compartment of a separator trawl or grid.",
                $"La part de chaque espèce dans chaque compartiment d’un chalut séparateur ou d’une grille."
            ),
            new(
                $"I want to know how well a panel or grid parts the species",
                $"Je veux savoir si une nappe ou une grille sépare bien les espèces"
            )
        );

    public static ExampleText Separator =>
        new(
            new(
                $"Simulated separator trawl, 3 species in 12 hauls",
                $"Chalut séparateur simulé, 3 espèces en 12 traits"
            ),
            new(
                $"""
                Simulated data: the upper codend truly takes 85% of haddock, 30% of cod and 5% of plaice, varying
                between hauls.
                """,
                $"""
                Données simulées : le cul supérieur prend en réalité 85 % de l’aiglefin, 30 % de la morue et 5 % de la
                plie, avec des variations entre traits.
                """
            )
        );

    public static Text Species => new($"The column of species.", $"La colonne des espèces.");

    public static Help Compartments =>
        new(
            new($"compartments", $"compartiments"),
            new(
                $"""
                The columns that hold the compartments’ catches, as in upper,lower; with --gear, the values of that
                column.
                """,
                $"""
                Les colonnes des captures de chaque compartiment, comme haut,bas ; avec --gear, les valeurs de cette
                colonne.
                """
            )
        );

    public static Help Weights =>
        new(
            new($"catches are weights", $"les captures sont des poids"),
            new(
                $"Takes the catches as weights, not numbers of fish. Headers that state kg, g, t or lb do the same.",
                $"Tient les captures pour des poids et non des effectifs. Des en-têtes en kg, g, t ou lb font de même."
            )
        );

    public static Text CompartmentList(int most) =>
        new($"from 2 to {most} different compartments", $"de 2 à {most} compartiments différents");

    public static Text WhichCompartments(string file, string[] columns) =>
        new(
            $"{file}: name the compartments with --compartments, as in upper,lower. The candidates are: {columns}.",
            $"{file} : nommez les compartiments avec --compartments, comme haut,bas. Les candidats sont : {columns}."
        );

    public static Text TooMany(string column, int most) =>
        new(
            $"The column {column} has more than {most} species. Check --species, or choose some with --where.",
            $"La colonne {column} compte plus de {most} espèces. Vérifiez --species, ou choisissez-en avec --where."
        );

    public static Text Mostly(string species, string compartment, double share) =>
        new($"{species}: {share:%} in {compartment}.", $"{species} : {share:%} dans {compartment}.");

    public static Text MostlyWithin(
        string species,
        string compartment,
        double share,
        double level,
        double lower,
        double upper
    ) =>
        new(
            $"{species}: {share:%} in {compartment} ({level:%} interval {lower:%} to {upper:%}).",
            $"{species} : {share:%} dans {compartment} (intervalle à {level:%} : {lower:%} à {upper:%})."
        );

    public static Text Method(bool areWeights) =>
        Text.Join(
            new Text(
                $"""
                Each share is that of the raised catch over all hauls. Its interval is Korn and Graubard’s (1998), a
                binomial one for an effective sample size, found by a jackknife where there are several hauls.
                """,
                $"""
                Chaque part est celle de la capture extrapolée de tous les traits. Son intervalle est celui de Korn et
                Graubard (1998), binomial pour une taille d’échantillon effective obtenue par jackknife quand il y a
                plusieurs traits.
                """
            ),
            areWeights
                ? new($"The catches are weights.", $"Les captures sont des poids.")
                : new Text(
                    $"The catches were taken as numbers of fish.",
                    $"Les captures ont été tenues pour des effectifs."
                )
        );

    public static Text ShareAxis => new($"Share of the species’ catch", $"Part de la capture de l’espèce");
    public static Text Caption =>
        new(
            $"""
            Each species’ share in each compartment, with its interval. Hollow points are single hauls, for the first
            compartment.
            """,
            $"""
            La part de chaque espèce dans chaque compartiment, avec son intervalle. Les points creux sont les traits,
            pour le premier compartiment.
            """
        );
}
