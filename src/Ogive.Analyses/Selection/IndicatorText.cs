using Ogive.Analyses.Declarations;
using Ogive.Wording;

namespace Ogive.Analyses.Selection;

/// <summary>The words for what a gear keeps on either side of a minimum size.</summary>
internal static class IndicatorText
{
    public static Help Population =>
        new(
            new($"population", $"population"),
            new(
                $"""
                With --min-size, a file of numbers at length to apply the curve to, in place of the trial’s own fish.
                """,
                $"""
                Avec --min-size, un fichier d’effectifs par longueur auquel appliquer la courbe, au lieu des poissons de
                l’essai.
                """
            )
        );

    public static Help PopulationColumns =>
        new(
            new($"columns of the population", $"colonnes de la population"),
            new(
                $"The population’s column of lengths, then that of its numbers unless each row is one fish.",
                $"""
                La colonne des longueurs de la population, puis celle des effectifs, sauf si chaque ligne est un
                poisson.
                """
            )
        );

    public static Text NeedsCurve =>
        new(
            $"""
            --min-size needs a fitted curve with intervals, which the hand methods do not give. Use the default method.
            """,
            $"""
            --min-size demande une courbe ajustée avec ses intervalles, ce que ne donnent pas les méthodes manuelles.
            Prenez la méthode par défaut.
            """
        );

    public static Text NeedsPopulation =>
        new(
            $"""
            Every gear in this trial lets some fish go, so none shows the sizes on the ground. With --min-size, give
            them with --population.
            """,
            $"""
            Chaque engin de cet essai laisse passer des poissons : aucun ne montre donc les tailles présentes sur le
            fond. Avec --min-size, donnez-les par --population.
            """
        );

    public static Text NoLengthOrNumber => new($"no length or no number", $"pas de longueur ou pas d’effectif");

    public static Text NoFish(string source) =>
        new(
            $"{source} holds no fish. A population has a length and a number above 0 in each row.",
            $"""
            {source} ne contient aucun poisson. Une population a une longueur et un effectif supérieur à 0 à chaque
            ligne.
            """
        );

    public static Text WhichColumns(string source, string[] columns) =>
        new(
            $"""
            {source}: it is not clear which columns hold the population’s lengths and numbers. Name them with
            --population-columns. The columns are: {columns}.
            """,
            $"""
            {source} : on ne voit pas quelles colonnes donnent les longueurs et les effectifs de la population.
            Nommez-les avec --population-columns. Les colonnes sont : {columns}.
            """
        );

    public static Text OtherUnit(string source, string column, double mean, double typical) =>
        new(
            $"""
            {source}, column “{column}”: the population’s fish average {mean:0.#} and the trial’s {typical:0.#}, so they
            seem to be in different units. Put the unit in this header, as in length_mm, and give the trial’s with
            --length-unit.
            """,
            $"""
            {source}, colonne « {column} » : les poissons de la population font en moyenne {mean:0.#} et ceux de l’essai
            {typical:0.#} ; leurs unités semblent donc différer. Mettez l’unité dans cet en-tête, comme longueur_mm, et
            donnez celle de l’essai avec --length-unit.
            """
        );

    public static Text NoRowsFor(string source, string column, string value) =>
        new(
            $"""
            {source}, column “{column}”: no row has “{value}”, which is the trial’s. Add its rows, or take the column
            out.
            """,
            $"""
            {source}, colonne « {column} » : aucune ligne n’a « {value} », qui est la valeur de l’essai. Ajoutez ses
            lignes, ou retirez la colonne.
            """
        );

    public static Text SeveralSpecies(string source, string column) =>
        new(
            $"""
            {source}, column “{column}”: the population holds several species. Keep the rows of one, or give the trial a
            column of the same name.
            """,
            $"""
            {source}, colonne « {column} » : la population compte plusieurs espèces. Gardez les lignes d’une seule, ou
            donnez à l’essai une colonne du même nom.
            """
        );

    public static Text RowsChosen(string column, string value) =>
        new(
            $"The population is that of the rows whose “{column}” is {value}.",
            $"La population est celle des lignes dont « {column} » vaut {value}."
        );

    public static Text PopulationRead(string source, bool isRowAFish, bool isAdded) =>
        isRowAFish
            ? new(
                $"Each row of {source} is one fish of the population.",
                $"Chaque ligne de {source} est un poisson de la population."
            )
        : isAdded
            ? new(
                $"The lengths of {source} are the middles of their classes, and rows of one length were added up.",
                $"""
                Les longueurs de {source} sont les milieux de leurs classes, et les lignes de même longueur ont été
                additionnées.
                """
            )
        : new(
            $"The lengths of {source} are the middles of their classes.",
            $"Les longueurs de {source} sont les milieux de leurs classes."
        );

    public static Text Method(bool isGiven) =>
        isGiven
            ? new(
                $"The shares kept apply the curve to a given population, which was taken as known.",
                $"Les parts retenues appliquent la courbe à une population donnée, tenue pour connue."
            )
            : new(
                $"""
                The shares kept apply the curve to the fish that met the gear in this trial, and allow for the
                uncertainty of both.
                """,
                $"""
                Les parts retenues appliquent la courbe aux poissons entrés dans l’engin lors de cet essai, et tiennent
                compte de l’incertitude des deux.
                """
            );

    public static Text OnePopulation =>
        new(
            $"The shares kept are all for one population, the sum of the groups’, which was taken as known.",
            $"""
            Les parts retenues valent toutes pour une même population, la somme de celles des groupes, tenue pour
            connue.
            """
        );

    public static Text Keeps(Text size, Text below, Text above) =>
        new(
            $"The gear keeps {below} of the fish under {size}, and {above} of the legal ones.",
            $"L’engin retient {below} des poissons de moins de {size}, et {above} de ceux de taille légale."
        );

    public static Text Stops(Text size, Text below, Text above) =>
        new(
            $"The grid stops {below} of the fish under {size}, and {above} of the legal ones.",
            $"La grille arrête {below} des poissons de moins de {size}, et {above} de ceux de taille légale."
        );

    public static Text UndersizedShare(Text share) =>
        new($"Undersized fish are {share} of its catch.", $"Les poissons sous la taille font {share} de sa capture.");

    /// <summary>The manager's question: how many fewer small fish, for how many fewer legal ones.</summary>
    public static Text TradeOff(
        string group,
        string baseline,
        Estimate below,
        Estimate above,
        double level,
        bool isGrid
    )
    {
        var small = Change(below, level, new($"undersized fish", $"de poissons sous la taille"));
        var legal = Change(above, level, new($"legal fish", $"de poissons de taille légale"));
        var verb = isGrid ? new Text($"stops", $"arrête") : new($"keeps", $"retient");
        return new(
            $"Against {baseline}, {group} {verb} {small}, and {legal}.",
            $"Par rapport à {baseline}, {group} {verb} {small}, et {legal}."
        );
    }

    /// <summary>An estimate that is in percent, with its interval.</summary>
    public static Text Percent(Estimate estimate, double level) =>
        estimate is { Lower: { } lower, Upper: { } upper }
            ? new(
                $"{estimate.Value / 100:%} ({level:%} interval {lower / 100:%} to {upper / 100:%})",
                $"{estimate.Value / 100:%} (intervalle à {level:%} : {lower / 100:%} à {upper / 100:%})"
            )
            : Text.Neutral($"{estimate.Value / 100:%}");

    public static Term RelativeToPeak(Term term) =>
        term.Name.StartsWith("kept_", StringComparison.Ordinal)
            ? term with
            {
                Label = new($"{term.Label}, were the peak 100%", $"{term.Label}, pour un sommet à 100 %"),
            }
            : term;

    /// <summary>A change whose interval holds zero is given as that interval alone, as its sign is not known.</summary>
    private static Text Change(Estimate change, double level, Text fish)
    {
        var (value, lower, upper) = (change.Value / 100, change.Lower / 100, change.Upper / 100);
        if (lower <= 0 && upper >= 0)
        {
            return new(
                $"between {-lower:%} fewer and {upper:%} more {fish}",
                $"entre {-lower:%} de moins et {upper:%} de plus {fish}"
            );
        }

        var (size, from, to) = value < 0 ? (-value, -upper, -lower) : (value, lower, upper);
        var amount =
            value < 0
                ? new Text($"{size:%} fewer {fish}", $"{size:%} {fish} en moins")
                : new($"{size:%} more {fish}", $"{size:%} {fish} en plus");
        return from is null || to is null
            ? amount
            : new(
                $"{amount} ({level:%} interval {from:%} to {to:%})",
                $"{amount} (intervalle à {level:%} : {from:%} à {to:%})"
            );
    }

    public static Text NotRaised(string source, string column) =>
        new(
            $"""
            {source}, column “{column}”: the fish seem to be subsampled, and a population must be of raised numbers.
            With a row for each fish, name its raising factor as the number in --population-columns. Otherwise add a
            column “raised” and name that.
            """,
            $"""
            {source}, colonne « {column} » : les poissons semblent sous-échantillonnés, or une population se donne en
            effectifs extrapolés. Avec une ligne par poisson, nommez son facteur d’élévation comme effectif dans
            --population-columns. Sinon, ajoutez une colonne « extrapolés » et nommez-la.
            """
        );
}
