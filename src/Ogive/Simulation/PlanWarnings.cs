using static Ogive.FitStatus;

namespace Ogive.Simulation;

/// <summary>What can be wrong with a plan.</summary>
internal static class PlanWarnings
{
    public static FitWarning FewHauls(int hauls, double assumed) =>
        new(
            "few-hauls",
            Ok,
            new(
                $"""
                So few hauls or blocks ({hauls}) hardly show how L50 varies between them, so the advice leans
                on an assumed sd of {assumed}. Plan again after each haul.
                """,
                $"""
                Si peu de traits ou de blocs ({hauls}) montrent mal comment L50 varie entre eux ; le conseil
                s’appuie donc sur un écart type supposé de {assumed}. Refaites le
                plan après chaque trait.
                """
            )
        )
        {
            Remedies = [new("l50-sd")],
        };

    public static FitWarning NoFitYet =>
        new(
            "not-identified",
            Failed,
            new(
                $"The hauls so far give no L50 to plan from. Plan from assumptions, with no data file, until they do.",
                $"""
                Les traits déjà faits ne donnent pas de L50 sur laquelle planifier. D’ici là, planifiez d’après des
                hypothèses, sans fichier de données.
                """
            )
        );

    public static FitWarning NoCurve =>
        new(
            "not-identified",
            Failed,
            new(
                $"""
                Trials simulated with these assumptions seldom give a sound curve, however many hauls they have. The
                fish must span the selection range, in classes narrower than it: check the curve, the fish’s lengths and
                the width of the classes.
                """,
                $"""
                Les essais simulés avec ces hypothèses donnent rarement une courbe fiable, quel que soit le nombre de
                traits. Les poissons doivent couvrir la gamme de sélection, en classes plus étroites qu’elle : vérifiez
                la courbe, les longueurs des poissons et la largeur des classes.
                """
            )
        )
        {
            Remedies = [new("l50"), new("sr"), new("mean-length"), new("length-sd"), new("bin")],
        };

    public static FitWarning OutOfReach(int hauls) =>
        new(
            "out-of-reach",
            Failed,
            new(
                $"""
                Even {hauls} hauls would not reach this goal. Ask for less, or measure more fish, and check that the
                goal is in the unit of the lengths.
                """,
                $"""
                Même {hauls} traits n’atteindraient pas ce but. Demandez moins, ou mesurez plus de poissons, et vérifiez
                que le but est dans l’unité des longueurs.
                """
            )
        );
}
