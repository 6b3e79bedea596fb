using Ogive.Wording;
using static Ogive.FitStatus;

namespace Ogive.Efficiency;

/// <summary>What can be wrong with catches revised for a warp offset.</summary>
internal static class WarpWarnings
{
    public static FitWarning NoCatch =>
        new(
            "no-fish",
            Failed,
            new(
                $"No tow caught anything, so there is nothing to revise. Check the catch column and any filter.",
                $"""
                Aucun trait n’a rien capturé : il n’y a rien à réviser. Vérifiez la colonne des captures et les filtres.
                """
            )
        )
        {
            Remedies = [new("catch"), new("where")],
        };

    public static FitWarning OutOfReach(double target, double most, bool isLinear) =>
        new(
            "target-unreachable",
            Failed,
            Text.Join(
                new Text(
                    $"This model cannot give a multiplier of {target}: the most that it gives is {most}.",
                    $"Ce modèle ne peut donner un multiplicateur de {target} : il donne au plus {most}."
                ),
                isLinear
                    ? new(
                        $"That is with H = 1, a total loss at the largest offset. Try the power model.",
                        $"""
                        C’est avec H = 1, soit une perte totale au plus grand décalage. Essayez le modèle en puissance.
                        """
                    )
                    : new(
                        $"The catch was taken where there is no offset. Check the column of depths.",
                        $"La capture a été faite là où il n’y a pas de décalage. Vérifiez la colonne des profondeurs."
                    )
            )
        )
        {
            Remedies = isLinear ? [new("model", "power")] : [new("depth")],
        };

    public static FitWarning DeepTows(int tows, double revised, double observed) =>
        new(
            "few-tows-dominate",
            Ok,
            new(
                $"""
                The {tows} deepest tows make {revised:%} of the revised total ({observed:%} of the observed), so the
                result hangs on their depths and catches. See how it moves without them.
                """,
                $"""
                Les {tows} traits les plus profonds font {revised:%} du total révisé ({observed:%} du total observé) :
                le résultat dépend de leurs profondeurs et captures. Voyez ce qu’il devient sans eux.
                """
            )
        )
        {
            Remedies = [new("exclude-hauls")],
        };

    public static FitWarning NoSlope =>
        new(
            "not-identified",
            Failed,
            new(
                $"""
                The slope needs two or more measured offsets that grow with depth. Add measurements, check their sign,
                or give the slope.
                """,
                $"""
                La pente demande au moins deux décalages mesurés qui croissent avec la profondeur. Ajoutez des mesures,
                vérifiez leur signe, ou donnez la pente.
                """
            )
        )
        {
            Remedies = [new("slope")],
        };

    public static FitWarning LooseLine(double explained) =>
        new(
            "loose-offsets",
            Ok,
            new(
                $"""
                Depth explains only {explained:%} of the measured offsets, so a tow’s depth says little about its
                offset. Look at the plot for wrong units or stray values.
                """,
                $"""
                La profondeur n’explique que {explained:%} des décalages mesurés : celle d’un trait renseigne peu sur
                son décalage. Cherchez sur le graphique des unités erronées ou des valeurs aberrantes.
                """
            )
        );
}
