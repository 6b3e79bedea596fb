using Ogive.Analyses.Declarations;
using Ogive.Wording;

namespace Ogive.Analyses.Jobs;

/// <summary>The words of the settings of figures and reports.</summary>
internal static class PresentationHelp
{
    public static Help Formats =>
        new(
            new($"figure files", $"fichiers des figures"),
            new(
                $"""
                The kinds of file to write for each figure: any of svg, pdf and png (300 dots an inch). By default, svg.
                """,
                $"""
                Les sortes de fichiers à écrire pour chaque figure, parmi svg, pdf et png (300 points par pouce). Par
                défaut, svg.
                """
            )
        );

    public static Help Width =>
        new(
            new($"width of figures", $"largeur des figures"),
            new(
                $"The width of each figure, in mm or with a unit, as in 85 or 3.5in. By default, 180 mm.",
                $"La largeur de chaque figure, en mm ou avec une unité, comme 85 ou 8,5cm. Par défaut, 180 mm."
            )
        );

    public static Help Height =>
        new(
            new($"height of figures", $"hauteur des figures"),
            new(
                $"""
                The height of each figure, in mm or with a unit. One with several rows of panels is as tall as they
                need.
                """,
                $"""
                La hauteur de chaque figure, en mm ou avec une unité. Celle qui a plusieurs rangées de panneaux prend la
                hauteur qu’il leur faut.
                """
            )
        );

    public static Help FontSize =>
        new(
            new($"size of text (points)", $"taille du texte (points)"),
            new(
                $"The size of the text in figures, in points. Lines and marks keep in proportion.",
                $"La taille du texte des figures, en points. Les lignes et les symboles suivent en proportion."
            )
        );

    public static Help Style =>
        new(
            new($"style of figures", $"style des figures"),
            new(
                $"In greys, series differ by their dashes, marks and shades.",
                $"En niveaux de gris, les séries se distinguent par leurs tirets, leurs symboles et leurs nuances."
            )
        );

    public static Help XRange =>
        new(
            new($"range across", $"plage horizontale"),
            new(
                $"""
                The ends of the first figure’s horizontal axis, in every figure that has it, as in 20:60. For one
                figure, put its name first: residuals=20:60.
                """,
                $"""
                Les bornes de l’axe horizontal de la première figure, partout où il revient, comme 20:60. Pour une seule
                figure, mettez son nom devant : residuals=20:60.
                """
            )
        );

    public static Help YRange =>
        new(
            new($"range upward", $"plage verticale"),
            new(
                $"""
                The ends of the first figure’s vertical axis, in every figure that has it, as in 0:1. For one figure,
                put its name first: residuals=-4:4.
                """,
                $"""
                Les bornes de l’axe vertical de la première figure, partout où il revient, comme 0:1. Pour une seule
                figure, mettez son nom devant : residuals=-4:4.
                """
            )
        );

    public static Help XLabel =>
        new(
            new($"label across", $"titre de l’axe horizontal"),
            new(
                $"""
                The label of the first figure’s horizontal axis, in every figure that has it. For one figure, put its
                name and = first.
                """,
                $"""
                Le titre de l’axe horizontal de la première figure, partout où il revient. Pour une seule figure, mettez
                devant son nom et =.
                """
            )
        );

    public static Help YLabel =>
        new(
            new($"label upward", $"titre de l’axe vertical"),
            new(
                $"""
                The label of the first figure’s vertical axis, in every figure that has it. For one figure, put its name
                and = first.
                """,
                $"""
                Le titre de l’axe vertical de la première figure, partout où il revient. Pour une seule figure, mettez
                devant son nom et =.
                """
            )
        );

    public static Help Names =>
        new(
            new($"names of groups and series", $"noms des groupes et des séries"),
            new(
                $"Your own names for groups, gears and entries of legends, as in T90=Turned mesh,control=Standard.",
                $"""
                Vos propres noms pour les groupes, les engins et les entrées des légendes, comme T90=Mailles
                tournées,témoin=Standard.
                """
            )
        );

    public static Help Title => new(new($"title", $"titre"), new($"The title of the report.", $"Le titre du rapport."));

    public static Help Authors =>
        new(new($"authors", $"auteurs"), new($"The authors of the report.", $"Les auteurs du rapport."));

    public static Text ARange =>
        new(
            $"two ends, the lower first, such as 20:60 or 0:",
            $"deux bornes, la plus basse d’abord, comme 20:60 ou 0:"
        );

    public static Text ANameList =>
        new(
            $"a list of old and new names, such as 1=Day,2=Night",
            $"une liste d’anciens et de nouveaux noms, comme 1=Jour,2=Nuit"
        );

    public static Text ASize(double least, double most) =>
        new($"a size from {least} to {most} mm", $"une taille de {least} à {most} mm");

    public static Text TooSmall(double points, double width, double height) =>
        new(
            $"""
            Text of {points} points leaves no room for the plot. The figure must be at least {width:0} mm wide and
            {height:0} mm high, or its text smaller.
            """,
            $"""
            Un texte de {points} points ne laisse pas de place au graphique. Il faut à la figure au moins {width:0} mm
            de large et {height:0} mm de haut, ou un texte plus petit.
            """
        );

    public static Text Versus(Text first, Text second) => new($"{first} against {second}", $"{first} contre {second}");

    /// <summary>The French for the headers that groups most often go by.</summary>
    public static Text Column(string header) =>
        header switch
        {
            "haul" => new($"haul", $"trait"),
            "mesh" => new($"mesh", $"maillage"),
            "species" => new($"species", $"espèce"),
            "gear" => new($"gear", $"engin"),
            "year" => new($"year", $"année"),
            _ => Text.Of(header),
        };
}
