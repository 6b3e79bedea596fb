using Ogive.Analyses.Declarations;
using Ogive.Wording;

namespace Ogive.Analyses.Selection;

/// <summary>The help for the options of the selection curves of towed gear.</summary>
internal static class SelectionHelp
{
    public static Help Method =>
        new(
            new($"method", $"méthode"),
            new(
                $"""
                likelihood pools all hauls; mixed lets the curve vary from haul to haul; fryer takes the mean of the
                hauls’ own curves; the others are the 1995 manual’s hand methods.
                """,
                $"""
                likelihood réunit tous les traits ; mixed laisse la courbe varier d’un trait à l’autre ; fryer prend la
                moyenne des courbes des traits ; les autres sont les méthodes manuelles du manuel de 1995.
                """
            )
        );

    public static Help Covariates =>
        new(
            new($"haul covariates", $"covariables des traits"),
            new(
                $"""
                With --method mixed or fryer, columns that may change L50 and SR, such as mesh or catch weight. A column
                of words is taken as categories.
                """,
                $"""
                Avec --method mixed ou fryer, les colonnes qui peuvent modifier L50 et SR, comme le maillage ou le poids
                de la capture. Une colonne de mots est prise comme catégories.
                """
            )
        );

    public static Help Categories =>
        new(
            new($"covariates that are categories", $"covariables catégorielles"),
            new(
                $"With --method mixed or fryer, covariates to take as categories though they hold numbers.",
                $"""
                Avec --method mixed ou fryer, les covariables à prendre comme catégories bien qu’elles contiennent des
                nombres.
                """
            )
        );

    public static Help Predict =>
        new(
            new($"predict at", $"prédire pour"),
            new(
                $"""
                With --method mixed or fryer, adds L50 and SR at these values, as in mesh=120,light=night. Naming a
                covariate again starts another prediction.
                """,
                $"""
                Avec --method mixed ou fryer, ajoute L50 et SR à ces valeurs, comme maillage=120,lumiere=nuit. Répéter
                une covariable commence une autre prédiction.
                """
            )
        );

    public static Help Difference =>
        new(
            new($"compare the groups", $"comparer les groupes"),
            new(
                $"With --by, adds the difference of each group’s curve from the first group’s, and of any L50 and SR.",
                $"""
                Avec --by, ajoute la différence de la courbe, et s’il y a lieu de L50 et de SR, entre chaque groupe et
                le premier.
                """
            )
        );

    public static Help EqualAbove =>
        new(
            new($"equal catches from length", $"captures égales à partir de"),
            new(
                $"For the hand methods, the length from which both gears keep every fish.",
                $"""
                Pour les méthodes manuelles, la longueur à partir de laquelle les deux engins retiennent tous les
                poissons.
                """
            )
        );

    public static Help MinSize =>
        new(
            new($"minimum landing size", $"taille minimale de débarquement"),
            new(
                $"""
                Adds what is kept of the fish under this size, and of the rest. Give a unit, or a bare number in the
                unit of the lengths.
                """,
                $"""
                Ajoute ce qui est retenu des poissons sous cette taille, et des autres. Donnez une unité, ou un nombre
                seul dans l’unité des longueurs.
                """
            )
        );

    public static Text NeedsTwoGroups =>
        new(
            $"--compare-groups needs --by, with a column that has two values or more.",
            $"--compare-groups demande --by, avec une colonne qui a au moins deux valeurs."
        );
    public static Text DifferenceNeedsIntervals =>
        new(
            $"--compare-groups needs a method that gives intervals. Use --method likelihood, mixed or fryer.",
            $"""
            --compare-groups demande une méthode qui donne des intervalles. Utilisez --method likelihood, mixed ou
            fryer.
            """
        );

    public static Text NeedsFryer(string option) =>
        new(
            $"--{option} works with --method mixed or --method fryer. Add one.",
            $"--{option} s’utilise avec --method mixed ou --method fryer. Ajoutez l’une."
        );

    public static Text TwoParameterCurves(string[] names) =>
        new(
            $"With --method fryer a curve must be set by L50 and SR alone. Choose among: {names}.",
            $"Avec --method fryer, la courbe doit dépendre de L50 et SR seules. Choisissez parmi : {names}."
        );

    public static Text ACovariate(string[] names) =>
        new(
            $"covariates with their values, as in mesh=120, from among --covariates ({names})",
            $"des covariables avec leurs valeurs, comme maillage=120, parmi celles de --covariates ({names})"
        );

    public static Text MixedCovariate(string cell) =>
        new(
            $"""
            “{cell}” is not a number, though other hauls have numbers here. Correct it, or name the column in
            --categories.
            """,
            $"""
            « {cell} » n’est pas un nombre, alors que d’autres traits en ont un ici. Corrigez-le, ou nommez la colonne
            dans --categories.
            """
        );

    public static Text ConstantCovariate(string file, string column, string value) =>
        new(
            $"""
            {file}, column “{column}”: every haul has the value {value}, so its effect cannot be estimated. Remove it
            from --covariates.
            """,
            $"""
            {file}, colonne « {column} » : tous les traits ont la valeur {value}, et son effet ne peut être estimé.
            Retirez-la de --covariates.
            """
        );

    public static Text ASplit =>
        new($"estimate, per-haul or a number between 0 and 1", $"estimate, per-haul ou un nombre entre 0 et 1");

    public static Help Mesh =>
        new(
            new($"mesh size", $"maillage"),
            new(
                $"""
                The mesh size, which adds the selection factor. Give a unit, as in 131mm, or a bare number in the unit
                of the lengths.
                """,
                $"""
                Le maillage, qui ajoute le facteur de sélection. Donnez une unité, comme 131mm, ou un nombre seul dans
                l’unité des longueurs.
                """
            )
        );

    public static Help Split =>
        new(
            new($"split between the gears", $"partage entre les engins"),
            new(
                $"The share of the fish that enters the test gear: estimate, per-haul or a number such as 0.5.",
                $"La part des poissons qui entre dans l’engin d’essai : estimate, per-haul ou un nombre comme 0,5."
            )
        );
}
