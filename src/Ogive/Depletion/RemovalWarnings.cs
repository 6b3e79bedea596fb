using Ogive.Wording;
using static Ogive.FitStatus;

namespace Ogive.Depletion;

/// <summary>What can go wrong with a removal estimate.</summary>
internal static class RemovalWarnings
{
    public static FitWarning OnePass =>
        new(
            "not-identified",
            Failed,
            new(
                $"""
                There is only one pass, so no fall can be measured. All that is known is that the stock was at least its
                catch.
                """,
                $"""
                Il n’y a qu’un passage : aucune baisse ne peut être mesurée. On sait seulement que le stock valait au
                moins sa capture.
                """
            )
        );

    public static FitWarning NoLaterDecline =>
        new(
            "not-identified",
            Failed,
            new(
                $"""
                Schnute’s method measures the fall after the first pass, so it needs two more passes, with a catch in
                them. Use one capture probability for all the passes.
                """,
                $"""
                La méthode de Schnute mesure la baisse après le premier passage : il lui faut deux autres passages, avec
                une capture. Prenez une seule probabilité de capture pour tous les passages.
                """
            )
        )
        {
            Remedies = [new("method", "removal")],
        };

    public static FitWarning NoFall(double[] catches, FitStatus status) =>
        new(
            "no-depletion",
            status,
            Text.Join(
                new Text(
                    $"""
                    The catches that should fall from pass to pass do not: {catches}. Too few were taken, animals moved
                    in, or catchability rose. Check the order of the passes.
                    """,
                    $"""
                    Les captures qui devraient baisser d’un passage à l’autre ne baissent pas : {catches}. Trop peu a
                    été prélevé, des animaux sont arrivés, ou la capturabilité a augmenté. Vérifiez l’ordre des
                    passages.
                    """
                ),
                status == Failed
                    ? new($"The stock cannot be estimated.", $"Le stock ne peut être estimé.")
                    : new Text(
                        $"The formula still gives a number, but the stock may be far larger.",
                        $"La formule donne quand même un nombre, mais le stock peut être bien plus grand."
                    )
            )
        );

    public static FitWarning FirstPassDiffers(double p) =>
        new(
            "changing-catchability",
            Ok,
            new(
                $"""
                The first pass took another share of the animals than the later ones did (p {PValue(p)}). If the easiest
                went first, the stock is underestimated. Schnute’s method allows for that.
                """,
                $"""
                Le premier passage a pris une autre part des animaux que les suivants (p {PValue(p)}). Si les plus
                faciles ont été pris d’abord, le stock est sous-estimé. La méthode de Schnute en tient compte.
                """
            )
        )
        {
            Remedies = [new("method", "schnute")],
        };

    public static FitWarning Unsteady(double deviance, double df) =>
        new(
            "poor-fit",
            Ok,
            new(
                $"""
                The catches stray from a steady decline more than chance explains (deviance {deviance:0.0} on {df}
                degrees of freedom), so the interval is too narrow. The Poisson method widens it for such scatter.
                """,
                $"""
                Les captures s’écartent d’une baisse régulière plus que le hasard ne l’explique (déviance de
                {deviance:0.0} pour {df} degrés de liberté) : l’intervalle est trop étroit. La méthode de Poisson
                l’élargit en conséquence.
                """
            )
        )
        {
            Remedies = [new("method", "poisson")],
        };

    private static Text PValue(double p) => p < 0.001 ? Text.Neutral($"< {0.001}") : Text.Neutral($"= {p:0.000}");
}
