using static Ogive.FitStatus;

namespace Ogive.Selectivity.BetweenHauls;

/// <summary>What can be wrong with a mixed model, and when to turn to one.</summary>
internal static class MixedWarnings
{
    public static FitWarning NeedsPairs =>
        new(
            "unpaired",
            Failed,
            new(
                $"""
                The mixed model gives each haul a curve, so it needs the test gear and the control in the same haul, and
                these hauls are unpaired. The default method can use them. If they were pairs, give each pair one haul
                name.
                """,
                $"""
                Le modèle mixte donne une courbe à chaque trait : il lui faut l’engin d’essai et le témoin dans le même
                trait, et ces traits ne sont pas appariés. La méthode par défaut peut les utiliser. S’il s’agit de
                paires, donnez un même nom de trait à chaque paire.
                """
            )
        )
        {
            Remedies = [Pooled],
        };

    public static FitWarning NoMaximum =>
        new(
            "not-identified",
            Failed,
            new(
                $"""
                No best fit was found for the mixed model: the hauls hold too few fish to show how they vary. Let only
                L50 vary, or use the default method.
                """,
                $"""
                Aucun meilleur ajustement n’a été trouvé pour le modèle mixte : les traits ont trop peu de poissons pour
                montrer comment ils varient. Ne faites varier que L50, ou prenez la méthode par défaut.
                """
            )
        )
        {
            Remedies = [new("random", "L50"), Pooled],
        };

    public static FitWarning EveryHaulSeparated =>
        new(
            "separation",
            Failed,
            new(
                $"""
                Within each haul, retention jumps from none to all between two length classes, so a haul’s selection
                range cannot be estimated. Use finer classes, or the default method for the curve of the whole catch.
                """,
                $"""
                Dans chaque trait, la rétention saute de rien à tout entre deux classes de longueur : la gamme de
                sélection d’un trait ne peut être estimée. Prenez des classes plus fines, ou la méthode par défaut pour
                la courbe de toute la capture.
                """
            )
        )
        {
            Remedies = [Pooled],
        };

    public static FitWarning NothingInCommon =>
        new(
            "at-boundary",
            Weak,
            new(
                $"""
                The hauls differ so much that none is typical of the others. Look at each
                haul’s curve for a torn net, swapped columns or another gear.
                """,
                $"""
                Les traits diffèrent tant qu’aucun n’est typique des autres.
                Cherchez dans la courbe de chaque trait un filet déchiré, des colonnes inversées ou un autre engin.
                """
            )
        )
        {
            Remedies = [new("exclude-hauls")],
        };

    public static FitWarning EffectOfOneBlock =>
        new(
            "not-identified",
            Weak,
            new(
                $"""
                The effect of a covariate rests on one block alone, so it cannot be told from the variation between
                blocks, and there are no intervals. Remove that covariate, or fish each of its values in more blocks.
                """,
                $"""
                L’effet d’une covariable repose sur un seul bloc : il ne se distingue pas de la variation entre blocs,
                et il n’y a pas d’intervalles. Retirez cette covariable, ou essayez chacune de ses valeurs dans plus de
                blocs.
                """
            )
        )
        {
            Remedies = [new("covariates")],
        };

    public static FitWarning HaulsTooSmallForFryer =>
        new(
            "small-hauls",
            Weak,
            new(
                $"""
                The hauls hold too few fish for this method. A haul whose SR came out small gets more weight, so the
                mean SR is too low, and anything that goes with the size of the catch can show an effect that is not
                there. The mixed model has neither fault.
                """,
                $"""
                Les traits ont trop peu de poissons pour cette méthode. Un trait dont la SR est sortie petite pèse
                davantage : la SR moyenne est donc trop faible, et tout ce qui va de pair avec la taille de la capture
                peut montrer un effet qui n’existe pas. Le modèle mixte n’a aucun de ces défauts.
                """
            )
        )
        {
            Remedies = [new("method", MixedSelectionFit.Name)],
        };

    private static Remedy Pooled => new("method", "likelihood");

    public static FitWarning UnequalHauls(double errorRatio, double l50) =>
        new(
            "unequal-hauls",
            Ok,
            new(
                $"""
                The hauls differ, and a few large ones carry this pooled curve. Its L50 is about {errorRatio:0.0} times
                as uncertain as it need be, even where its interval looks narrow. The mixed model weighs the hauls more
                evenly, and gives a typical haul an L50 of {l50}.
                """,
                $"""
                Les traits diffèrent, et quelques gros traits portent cette courbe. Sa L50 est environ {errorRatio:0.0}
                fois plus incertaine qu’il ne faudrait, même si son intervalle paraît étroit. Le modèle mixte pondère
                les traits plus également, et donne à un trait typique une L50 de {l50}.
                """
            )
        )
        {
            Remedies = [new("method", MixedSelectionFit.Name)],
        };

    public static FitWarning HeldConstant(string[] held, string[] all) =>
        new(
            "held-constant",
            Ok,
            new(
                $"""
                The model holds these the same in all hauls, though they plainly vary: {held}. Their intervals are then
                too narrow, and the other estimates may be off.
                """,
                $"""
                Le modèle tient ceci pour égal dans tous les traits, alors que cela varie nettement : {held}. Les
                intervalles correspondants sont trop étroits, et les autres estimations peuvent être faussées.
                """
            )
        )
        {
            Remedies = [Remedy.Of("random", all)],
        };

    public static FitWarning TooFewHauls(int hauls, int needed) =>
        new(
            "few-hauls",
            Failed,
            new(
                $"""
                This mixed model needs at least {needed} hauls with fish, and has {hauls}. Name the column of hauls, use
                fewer covariates, or use the default method.
                """,
                $"""
                Ce modèle mixte demande au moins {needed} traits avec des poissons, et en a {hauls}. Indiquez la colonne
                des traits, prenez moins de covariables, ou la méthode par défaut.
                """
            )
        )
        {
            Remedies = [new("haul"), Pooled],
        };

    public static FitWarning FewUnits(int units, bool areBlocks) =>
        areBlocks
            ? new(
                "few-hauls",
                Ok,
                new(
                    $"""
                    With only {units} blocks the variation between them is poorly measured, and the intervals are wide.
                    More blocks would narrow them.
                    """,
                    $"""
                    Avec seulement {units} blocs, leur variation est mal mesurée et les intervalles sont larges. Plus de
                    blocs les resserreraient.
                    """
                )
            )
            : DesignWarnings.FewHaulsForMean(units);
}
