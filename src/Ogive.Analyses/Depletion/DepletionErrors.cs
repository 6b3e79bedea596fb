using Ogive.Wording;

namespace Ogive.Analyses.Depletion;

/// <summary>Why the input of <c>depletion</c> can be refused.</summary>
internal static class DepletionErrors
{
    public static Text AreaUnits =>
        new(
            $"Give --area and --swept-area real sizes, both with a unit (4ha, 2000m2) or both without.",
            $"""
            Donnez à --area et --swept-area des tailles réalistes, toutes deux avec une unité (4ha, 2000m2) ou toutes
            deux sans.
            """
        );

    public static Text CatchWithoutEffort =>
        new(
            $"there is a catch but no effort. Fill in the effort.",
            $"il y a une capture mais pas d’effort. Saisissez l’effort."
        );
    public static Text NoSite => new($"the site is missing. Fill it in.", $"il manque le site. Saisissez-le.");

    public static Text NotAPeriod(string cell) =>
        new(
            $"“{cell}” cannot be put in order. Write a number, or a date such as 2024-06-15.",
            $"« {cell} » ne peut être mis en ordre. Écrivez un numéro, ou une date comme 2024-06-15."
        );

    public static Text PeriodRepeated(string cell) =>
        new(
            $"""
            period {cell} comes twice, so the order of fishing is not clear. If these are different stocks, name their
            column with --site or --by; otherwise add the rows up.
            """,
            $"""
            la période {cell} revient deux fois, et l’ordre de la pêche n’est pas clair. S’il s’agit de stocks
            différents, nommez leur colonne avec --site ou --by ; sinon, additionnez les lignes.
            """
        );

    public static Text SeveralSites(string file, string column) =>
        new(
            $"""
            {file} has several values in “{column}”. Name it with --site for a stock at each, or with --by for separate
            results. If they are all one stock, give --site none.
            """,
            $"""
            {file} a plusieurs valeurs dans « {column} ». Nommez-la avec --site pour un stock par valeur, ou avec --by
            pour des résultats séparés. S’il s’agit d’un seul stock, donnez --site none.
            """
        );

    public static Text NoPeriod =>
        new(
            $"""
            it is empty, so this row’s place in the order of fishing is not known. Fill it in, or give --period none if
            the rows are in order.
            """,
            $"""
            c’est vide, et la place de cette ligne dans l’ordre de la pêche est inconnue. Complétez, ou donnez --period
            none si les lignes sont dans l’ordre.
            """
        );

    public static Text NoYear(string cell) =>
        new(
            $"“{cell}” has no year, where other dates have. Add it.",
            $"« {cell} » n’a pas d’année, alors que d’autres dates en ont une. Ajoutez-la."
        );

    public static Text HalfConverted(string cell) =>
        new(
            $"""
            only the dates up to the 12th, such as “{cell}”, are written year first. A spreadsheet may have swapped
            their day and month. Check them, and write all the dates alike.
            """,
            $"""
            seules les dates jusqu’au 12, comme « {cell} », commencent par l’année. Un tableur a pu en inverser le jour
            et le mois. Vérifiez-les, et écrivez toutes les dates de la même façon.
            """
        );

    public static Text EffortsDiffer(string cell, string first) =>
        new(
            $"the effort is {cell} here and {first} in another row of the same period. Give each period one effort.",
            $"""
            l’effort vaut {cell} ici et {first} dans une autre ligne de la même période. Donnez un seul effort par
            période.
            """
        );

    public static Text PassTwice =>
        new(
            $"--passes names a column twice. Name each once, in the order fished.",
            $"--passes nomme deux fois une colonne. Nommez chacune une fois, dans l’ordre de la pêche."
        );

    public static Text EffortsForPasses(int passes, int efforts) =>
        new(
            $"--effort names {efforts} columns for {passes} passes. Name one for each pass, or one for all.",
            $"--effort nomme {efforts} colonnes pour {passes} passages. Nommez-en une par passage, ou une pour tous."
        );

    public static Text SeveralRowsOfPasses(string file) =>
        new(
            $"""
            {file} has several rows of passes. Add a column of sites and name it with --site or --by, or give --site
            none to add the rows up.
            """,
            $"""
            {file} a plusieurs lignes de passages. Ajoutez une colonne de sites et nommez-la avec --site ou --by, ou
            donnez --site none pour additionner les lignes.
            """
        );

    public static Text PassesNotNumbered(string file, int most) =>
        new(
            $"""
            {file}: a number for --passes needs a column of passes numbered from 1 to at most {most}, with no filter on
            it. Name that column with --period.
            """,
            $"""
            {file} : un nombre pour --passes demande une colonne de passages numérotés de 1 à {most} au plus, sans
            filtre. Nommez cette colonne avec --period.
            """
        );

    public static Text MorePassesThanStated(string file, int last, int stated) =>
        new(
            $"{file} has a pass {last}, but --passes says that there were {stated}. Correct one of them.",
            $"{file} a un passage {last}, alors que --passes en annonce {stated}. Corrigez l’un ou l’autre."
        );
}
