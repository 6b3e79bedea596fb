using Ogive.Wording;

namespace Ogive.Analyses.Depletion;

/// <summary>Why the passes of a removal survey can be refused.</summary>
internal static class RemovalErrors
{
    public static Text Weights(string file, string column) =>
        new(
            $"""
            {file}: “{column}” holds weights, and the removal methods need numbers of animals. Name those with --catch,
            or use --method leslie.
            """,
            $"""
            {file} : « {column} » contient des poids, alors que les méthodes de retraits demandent des nombres
            d’individus. Nommez-les avec --catch, ou utilisez --method leslie.
            """
        );

    public static Text NotACount(string cell) =>
        new(
            $"{cell} is not a whole number of animals. For weights, use Leslie’s or DeLury’s method.",
            $"""
            {cell} n’est pas un nombre entier d’individus. Pour des poids, utilisez la méthode de Leslie ou de DeLury.
            """
        );

    public static Text NoCatch =>
        new(
            $"""
            the catch of this pass is missing, and the later ones mean nothing without it. Fill it in, with 0 if nothing
            was caught.
            """,
            $"""
            il manque la capture de ce passage, et les suivants ne signifient rien sans elle. Saisissez-la, avec 0 si
            rien n’a été capturé.
            """
        );

    public static Text PassBeyond(string pass, int made) =>
        new(
            $"this is pass {pass}, where only {made} are said to have been made. Correct one of them.",
            $"c’est le passage {pass}, alors que {made} seulement auraient été faits. Corrigez l’un ou l’autre."
        );

    public static Text NotOneArea =>
        new(
            $"a site needs one area, above 0, in all its rows. Correct it, or say that there is no column of areas.",
            $"""
            il faut à un site une seule surface, supérieure à 0, dans toutes ses lignes. Corrigez-la, ou indiquez qu’il
            n’y a pas de colonne de surfaces.
            """
        );

    public static Text AreaUnit(string file, string column, string[] units) =>
        new(
            $"""
            {file}: the unit of “{column}” is not one of area. Write one of {units} in its header, or give --site-area
            none.
            """,
            $"""
            {file} : l’unité de « {column} » n’est pas une unité de surface. Écrivez l’une de {units} dans son en-tête,
            ou donnez --site-area none.
            """
        );

    public static Text Refused(string file, Text fault, string options) =>
        new($"{file}: {fault} Options: {options}.", $"{file} : {fault} Options : {options}.");
}
