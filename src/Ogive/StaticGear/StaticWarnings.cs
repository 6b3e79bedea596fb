using Ogive.Wording;
using static Ogive.FitStatus;

namespace Ogive.StaticGear;

/// <summary>What can be wrong with the curve of a gillnet or longline.</summary>
internal static class StaticWarnings
{
    public static FitWarning OneMesh =>
        new(
            "not-identified",
            Failed,
            new(
                $"""
                Fewer than two meshes caught fish, and one mesh cannot tell selection from the sizes that were there.
                Fish several meshes together; for one net, use ogive direct with a known population, or ogive girth.
                """,
                $"""
                Moins de deux maillages ont pris du poisson, et un seul ne distingue pas la sélection des tailles
                présentes. Pêchez plusieurs maillages ensemble ; pour un seul filet, utilisez ogive direct avec une
                population connue, ou ogive girth.
                """
            )
        );

    public static FitWarning EmptyMeshes(double[] meshes) =>
        new(
            "empty-mesh",
            Ok,
            new(
                $"""
                These meshes caught nothing: {meshes}. They count as fished and empty. If one was not fished, write NA
                in its column.
                """,
                $"""
                Ces maillages n’ont rien pris : {meshes}. Ils comptent comme pêchés et vides. Si l’un d’eux n’a pas été
                mouillé, écrivez NA dans sa colonne.
                """
            )
        );

    public static FitWarning NoMeshEffect =>
        new(
            "not-identified",
            Failed,
            new(
                $"""
                The catches do not show larger meshes taking larger fish along a bell-shaped curve. Check that the
                meshes match their columns; otherwise try all the curves, or fish meshes that differ more.
                """,
                $"""
                Les captures ne montrent pas que les grands maillages prennent de plus gros poissons selon une courbe en
                cloche. Vérifiez que les maillages correspondent à leurs colonnes ; sinon, essayez toutes les courbes,
                ou des maillages plus différents.
                """
            )
        )
        {
            Remedies = [new("curve", "all")],
        };

    public static FitWarning BellUnderOneClass(double width) =>
        new(
            "not-identified",
            Weak,
            new(
                $"""
                A bell is narrower than one size class ({width}), so the data cannot resolve it. Use finer classes, or a
                curve with one mode.
                """,
                $"""
                Une cloche est plus étroite qu’une classe de taille ({width}) : les données ne la résolvent pas. Prenez
                des classes plus fines, ou une courbe à un seul mode.
                """
            )
        );

    public static FitWarning BellWiderThanCatch =>
        new(
            "not-identified",
            Weak,
            new(
                $"""
                The bell is more than twice as wide as the catch, so the meshes hardly differ in the sizes that they
                took, and its shape was not seen. Check the meshes, and try the default method.
                """,
                $"""
                La cloche est plus de deux fois plus large que la capture : les maillages ne diffèrent guère par les
                tailles prises, et sa forme n’a pas été vue. Vérifiez les maillages et essayez la méthode par défaut.
                """
            )
        );

    public static FitWarning BellUnsure =>
        new(
            "not-identified",
            Weak,
            new(
                $"""
                Given how the counts scatter, the spread of the bell is less than twice its own standard error, so the
                width of the curve is unknown. More fish on both sides of the mode would help.
                """,
                $"""
                Vu la dispersion des effectifs, l’écart type de la cloche vaut moins de deux fois son erreur type : la
                largeur de la courbe est inconnue. Il faudrait plus de poissons de part et d’autre du mode.
                """
            )
        );

    public static FitWarning SecondBellUnsure =>
        new(
            "not-identified",
            Weak,
            new(
                $"""
                The data do not pin down two bells: one of them lies beyond the fish, is flat or a spike, or could have
                almost any weight. Do not quote its mode or spread. Prefer a curve with one mode unless it fits far
                worse.
                """,
                $"""
                Les données ne déterminent pas deux cloches : l’une d’elles est hors des poissons, plate ou réduite à
                une pointe, ou de poids presque quelconque. Ne citez ni son mode ni son écart type. Préférez une courbe
                à un mode, sauf si elle s’ajuste bien plus mal.
                """
            )
        );

    public static FitWarning SecondModeUnbounded(double largest) =>
        new(
            "extrapolated",
            Ok,
            new(
                $"""
                The data do not rule out a second mode beyond the largest fish ({largest} for the smallest mesh),
                whatever its interval says. Take the second bell as a long tail, and do not quote its mode, spread or
                weight.
                """,
                $"""
                Les données n’excluent pas un second mode au-delà des plus gros poissons ({largest} pour le plus petit
                maillage), quoi qu’en dise son intervalle. Voyez la seconde cloche comme une longue queue, et ne citez
                ni son mode, ni son écart type, ni son poids.
                """
            )
        );

    public static FitWarning ModeOutside(double mode, double smallest, double largest) =>
        new(
            "extrapolated",
            Weak,
            new(
                $"""
                The mode ({mode}) lies outside the sizes that the data cover for this gear ({smallest} to {largest}), so
                it rests on the assumed shape of the curve. Fish a ground, or meshes, that cover both sides of it.
                """,
                $"""
                Le mode ({mode}) est hors des tailles que les données couvrent pour cet engin ({smallest} à {largest}) :
                il repose sur la forme supposée de la courbe. Pêchez sur un fond, ou avec des maillages, qui en couvrent
                les deux côtés.
                """
            )
        );

    public static FitWarning MeshOutside(double mesh, double smallest, double largest) =>
        new(
            "extrapolated",
            Ok,
            new(
                $"""
                The mesh asked for ({mesh}) lies outside those fished ({smallest} to {largest}), so its curve assumes
                that the same rule holds there. Check that it is in the same unit as they are.
                """,
                $"""
                Le maillage demandé ({mesh}) est hors de ceux qui ont pêché ({smallest} à {largest}) : sa courbe suppose
                que la même règle y vaut. Vérifiez qu’il est dans la même unité qu’eux.
                """
            )
        );

    public static FitWarning NoPairs =>
        new(
            "not-identified",
            Failed,
            new(
                $"""
                No two neighbouring meshes share two well-filled length classes with a ratio that rises with length, as
                Holt’s method needs. Check that the meshes match their columns, or fit by likelihood.
                """,
                $"""
                Aucune paire de maillages voisins ne partage deux classes bien fournies avec un rapport qui croît avec
                la longueur, comme l’exige la méthode de Holt. Vérifiez que les maillages correspondent à leurs
                colonnes, ou ajustez par vraisemblance.
                """
            )
        )
        {
            Remedies = [new("method", "likelihood")],
        };

    public static FitWarning PairsLeftOut(Text[] pairs) =>
        new(
            "pairs-left-out",
            Ok,
            new(
                $"""
                These pairs of meshes were left out, for sharing too few classes or because their ratio does not rise
                with length: {pairs}. The default method uses all the fish.
                """,
                $"""
                Ces paires de maillages ont été écartées, faute de classes communes ou parce que leur rapport ne croît
                pas avec la longueur : {pairs}. La méthode par défaut utilise tous les poissons.
                """
            )
        );

    public static FitWarning TooFewSizes(int classes) =>
        new(
            "not-identified",
            Failed,
            new(
                $"""
                A bell needs a catch in at least three size classes, and there is one in {classes}. Use finer classes or
                more fish, and check the range of sizes.
                """,
                $"""
                Une cloche demande des captures dans au moins trois classes de taille, et il y en a dans {classes}.
                Prenez des classes plus fines ou plus de poissons, et vérifiez la plage de tailles.
                """
            )
        )
        {
            Remedies = [new("range")],
        };

    public static FitWarning NoBell =>
        new(
            "not-identified",
            Failed,
            new(
                $"""
                Catch ÷ population does not rise and then fall with size, so no bell fits. Check that the columns are
                not swapped. If the gear keeps all the large fish, as a trap does, use ogive paired or ogive covered.
                """,
                $"""
                Le rapport capture ÷ population ne monte pas pour ensuite descendre avec la taille : aucune cloche ne
                convient. Vérifiez que les colonnes ne sont pas inversées. Si l’engin garde tous les gros poissons,
                comme une trappe, utilisez ogive paired ou ogive covered.
                """
            )
        );

    public static FitWarning SecondMode(double first, double second) =>
        new(
            "second-mode",
            Ok,
            new(
                $"""
                Catch ÷ population peaks twice, near {first} and {second}, as when some fish are gilled and others
                tangled. One bell describes neither peak well. Fit each apart, over its own range of sizes.
                """,
                $"""
                Le rapport capture ÷ population culmine deux fois, vers {first} et {second}, comme lorsque certains
                poissons sont maillés et d’autres emmêlés. Une seule cloche ne décrit bien aucun des deux pics. Ajustez
                chacun à part, sur sa propre plage de tailles.
                """
            )
        )
        {
            Remedies = [new("range")],
        };

    public static FitWarning CatchesAll =>
        new(
            "at-boundary",
            Ok,
            new(
                $"""
                The gear took every fish near the mode, so the peak is at its limit of 1 and the errors treat it as
                known. The true curve may have a flatter top than a bell.
                """,
                $"""
                L’engin a pris tous les poissons près du mode : le pic est à sa limite de 1, et les erreurs le traitent
                comme connu. La vraie courbe peut avoir un sommet plus plat qu’une cloche.
                """
            )
        );

    public static FitWarning NotCounts =>
        new(
            "not-counts",
            Ok,
            new(
                $"""
                The catches are not whole numbers. If they are percentages or were scaled, the curve stands, but its
                errors, its p-value and AIC mean nothing. Give the numbers of fish measured.
                """,
                $"""
                Les captures ne sont pas des nombres entiers. Si ce sont des pourcentages ou des valeurs mises à
                l’échelle, la courbe reste valable, mais ses erreurs, sa valeur p et l’AIC n’ont pas de sens. Donnez les
                nombres de poissons mesurés.
                """
            )
        );

    public static FitWarning TooFewGirths(int fewest) =>
        new(
            "not-identified",
            Failed,
            new(
                $"""
                The girth lines need at least {fewest} fish, of different lengths. Measure more, or give the two lines.
                """,
                $"""
                Les droites de circonférence demandent au moins {fewest} poissons, de longueurs différentes. Mesurez-en
                davantage, ou donnez les deux droites.
                """
            )
        )
        {
            Remedies = [new("head-line"), new("max-line")],
        };

    public static FitWarning NoGirthLines =>
        new(
            "not-identified",
            Failed,
            new(
                $"""
                A girth does not grow with length, or lies exactly on its line as no measured girth does. Check the
                columns.
                """,
                $"""
                Une circonférence ne croît pas avec la longueur, ou suit exactement sa droite, ce qu’aucune mesure ne
                fait. Vérifiez les colonnes.
                """
            )
        );

    public static FitWarning NoGirthCurve =>
        new(
            "not-identified",
            Failed,
            new(
                $"""
                At no length near this mesh is the body thicker than the head, so no fish would be wedged. Check that
                the two girths are not swapped, and that the mesh is in their unit.
                """,
                $"""
                À aucune longueur proche de ce maillage le corps n’est plus épais que la tête : aucun poisson ne serait
                coincé. Vérifiez que les deux circonférences ne sont pas inversées, et que le maillage est dans leur
                unité.
                """
            )
        );

    public static FitWarning BeyondGirths(double length, double smallest, double largest) =>
        new(
            "extrapolated",
            Weak,
            new(
                $"""
                The length best caught ({length}) lies outside the fish measured ({smallest} to {largest}), where the
                lines may not hold. Check that the mesh is in the unit of the girths, or measure fish of that size.
                """,
                $"""
                La longueur la mieux capturée ({length}) est hors des poissons mesurés ({smallest} à {largest}), où les
                droites peuvent ne plus valoir. Vérifiez que le maillage est dans l’unité des circonférences, ou mesurez
                des poissons de cette taille.
                """
            )
        );

    public static FitWarning PlanningAid =>
        new(
            "planning-aid",
            Ok,
            new(
                $"""
                This is an aid to planning, not a measurement. It leaves out tangled fish, stretching twine and
                soft bodies. Confirm it by fishing several meshes (ogive gillnet).
                """,
                $"""
                C’est une aide à la planification, non une mesure. Elle omet les poissons emmêlés,
                l’étirement du fil et la souplesse des corps. Confirmez-la en pêchant plusieurs maillages (ogive
                gillnet).
                """
            )
        );

    public static FitWarning CutOff(double[] ends, bool isBiased) =>
        new(
            "cut-off",
            Ok,
            Text.Join(
                new Text(
                    $"The curve is still above 5% of its peak where the data end, at {ends}.",
                    $"La courbe dépasse encore 5 % de son pic là où les données s’arrêtent, à {ends}."
                ),
                isBiased
                    ? new(
                        $"""
                        Moments then make it too narrow, and shift it away from the missing tail. Fit by likelihood
                        instead.
                        """,
                        $"""
                        Les moments la rendent alors trop étroite et l’éloignent de la queue manquante. Ajustez plutôt
                        par vraisemblance.
                        """
                    )
                    : new(
                        $"""
                        The fit allows for that, but the selection range there rests on the assumed shape. Compare all
                        the shapes.
                        """,
                        $"""
                        L’ajustement en tient compte, mais la gamme de sélection y repose sur la forme supposée.
                        Comparez toutes les formes.
                        """
                    )
            )
        )
        {
            Remedies = isBiased ? [new("method", "likelihood")] : [new("curve", "all")],
        };

    public static FitWarning NoTangling =>
        new(
            "at-boundary",
            Ok,
            new(
                $"The floor for tangled fish ended at 0: the bell alone explains the large fish. Leave the floor out.",
                $"""
                Le plancher des poissons emmêlés a fini à 0 : la cloche seule explique les gros poissons. Retirez le
                plancher.
                """
            )
        );
}
