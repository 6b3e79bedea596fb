using Ogive.Analyses.Declarations;
using Ogive.Wording;

namespace Ogive.Analyses.Girth;

/// <summary>The help for the options of <c>girth</c>.</summary>
internal static class GirthHelp
{
    public static Help GirthMesh =>
        new(
            new($"stretched mesh", $"maillage étiré"),
            new(
                $"The stretched mesh, with a unit as in 86mm, or as a bare number in the unit of the girths.",
                $"Le maillage étiré, avec une unité comme 86mm, ou en nombre seul dans l’unité des circonférences."
            )
        );

    public static Help Target =>
        new(
            new($"target length", $"longueur cible"),
            new(
                $"Finds the mesh that best catches fish of this length.",
                $"Cherche le maillage qui capture le mieux les poissons de cette longueur."
            )
        );

    public static Help HeadLine =>
        new(
            new($"line of the head girth", $"droite de la circonférence de la tête"),
            new(
                $"In place of a file: the slope, the intercept and the sd about the line, as in 0.38,0.21,0.7.",
                $"""
                À la place d’un fichier : la pente, l’ordonnée à l’origine et l’écart type autour de la droite, comme
                0.38,0.21,0.7.
                """
            )
        );

    public static Help MaxLine =>
        new(
            new($"line of the greatest girth", $"droite de la circonférence maximale"),
            new(
                $"In place of a file: the slope, the intercept and the sd about the line, as in 0.51,-2.51,1.1.",
                $"""
                À la place d’un fichier : la pente, l’ordonnée à l’origine et l’écart type autour de la droite, comme
                0.51,-2.51,1.1.
                """
            )
        );

    public static Text HeadGirth =>
        new($"The column of girths at the gill covers.", $"La colonne des circonférences aux opercules.");
    public static Text MaxGirth => new($"The column of greatest girths.", $"La colonne des circonférences maximales.");

    public static Text ALine =>
        new(
            $"three numbers: a slope above 0, an intercept and an sd above 0",
            $"trois nombres : une pente positive, une ordonnée à l’origine et un écart type positif"
        );

    public static Text NotAboveZero =>
        new(
            $"a length or girth must be above 0. Correct it, or write NA if it was not measured.",
            $"""
            une longueur ou une circonférence doit être supérieure à 0. Corrigez-la, ou écrivez NA si elle n’a pas été
            mesurée.
            """
        );

    public static Text NeedsGirths =>
        new(
            $"""
            Give a file of lengths and girths, or else both --head-line and --max-line, but not a file and lines
            together.
            """,
            $"""
            Donnez un fichier de longueurs et de circonférences, ou bien --head-line et --max-line, mais pas un fichier
            et des droites à la fois.
            """
        );

    public static Text NeedsMeshOrTarget =>
        new(
            $"Give the mesh with --mesh, or the length to catch with --target.",
            $"Donnez le maillage avec --mesh, ou la longueur à capturer avec --target."
        );

    public static Text Unmeasured =>
        new($"a length or girth is missing", $"il manque une longueur ou une circonférence");
}
