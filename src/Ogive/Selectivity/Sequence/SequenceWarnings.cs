using Ogive.Wording;
using static Ogive.FitStatus;

namespace Ogive.Selectivity.Sequence;

/// <summary>What can be wrong with a trial of a gear that sorts its fish twice.</summary>
internal static class SequenceWarnings
{
    public static FitWarning EmptyDevice =>
        new(
            "empty-compartment",
            Failed,
            new(
                $"""
                No fish left at the grid or panel, so it has no curve. Check its column. If it truly sorted nothing,
                analyse the codend and its cover as a covered trial.
                """,
                $"""
                Aucun poisson n’est sorti à la grille ou au panneau, qui n’a donc pas de courbe. Vérifiez sa colonne.
                S’il n’a vraiment rien trié, analysez le cul et sa housse comme un essai avec housse.
                """
            )
        )
        {
            Remedies = [new("device")],
        };

    public static FitWarning EmptyCover =>
        new(
            "empty-compartment",
            Failed,
            new(
                $"""
                There are no fish in the codend’s cover, so the codend has no curve. Check its column. If the codend was
                lined or let nothing go, analyse the other two compartments as a covered trial.
                """,
                $"""
                Il n’y a aucun poisson dans la housse du cul, qui n’a donc pas de courbe. Vérifiez sa colonne. Si le cul
                était doublé ou n’a rien laissé passer, analysez les deux autres compartiments comme un essai avec
                housse.
                """
            )
        )
        {
            Remedies = [new("cover")],
        };

    public static FitWarning CoverHoldsLarge =>
        new(
            "not-identified",
            Failed,
            new(
                $"""
                The cover holds larger fish than the codend within it, which no mesh can bring about. Check that their
                columns are not swapped.
                """,
                $"""
                La housse contient de plus gros poissons que le cul qu’elle entoure, ce qu’aucun maillage ne peut
                produire. Vérifiez que leurs colonnes ne sont pas inversées.
                """
            )
        )
        {
            Remedies = [new("codend"), new("cover")],
        };

    public static FitWarning PassNeedsSplit =>
        new(
            "not-identified",
            Failed,
            new(
                $"""
                Fish that miss the grid and fish that enter the control both lower the test gear’s share at every
                length, and no data can tell them apart. Give the split to use this curve.
                """,
                $"""
                Les poissons qui manquent la grille et ceux qui entrent dans le témoin abaissent tous deux la part de
                l’engin d’essai à toute longueur, et aucune donnée ne peut les distinguer. Donnez le partage pour
                utiliser cette courbe.
                """
            )
        )
        {
            Remedies = [new("split", "0.5")],
        };

    public static FitWarning FullContact =>
        new(
            "at-boundary",
            Ok,
            new(
                $"""
                The contact ended at its limit of 1: every fish seems to meet the grid or panel. The intervals treat
                that as known; a bootstrap does not.
                """,
                $"""
                Le contact a atteint sa limite de 1 : tous les poissons semblent toucher la grille ou le panneau. Les
                intervalles tiennent cela pour acquis, ce que ne fait pas un bootstrap.
                """
            )
        )
        {
            Remedies = [Remedy.Of("bootstrap", UncertaintyOptions.DefaultReplicates)],
        };

    public static FitWarning OneStepIsEnough =>
        new(
            "parts-unclear",
            Weak,
            new(
                $"""
                These data cannot part the two devices: one logistic curve fits about as well as two. Use the logistic,
                and quote nothing of the parts.
                """,
                $"""
                Ces données ne permettent pas de séparer les deux dispositifs : une seule courbe logistique s’ajuste à
                peu près aussi bien que deux. Prenez la logistique, et ne citez rien des parties.
                """
            )
        )
        {
            Remedies = [new("curve", "logistic")],
        };

    public static FitWarning PartsUnclear =>
        new(
            "parts-unclear",
            Weak,
            new(
                $"""
                These data cannot part the two devices: quite different parts give much the same curve for the whole
                gear. Quote only that curve. To learn of the parts, catch what leaves at each.
                """,
                $"""
                Ces données ne permettent pas de séparer les deux dispositifs : des parties très différentes donnent
                presque la même courbe pour l’engin entier. Ne citez que cette courbe. Pour connaître les parties,
                recueillez ce qui sort de chacune.
                """
            )
        );

    public static FitWarning NoSorting =>
        new(
            "parts-unclear",
            Weak,
            new(
                $"""
                These data cannot part the two devices: the fish that left at the grid or panel are of the same sizes as
                the rest, so it shows no sorting by size. Quote the whole gear’s curve within the lengths caught, and
                not the figures of the device.
                """,
                $"""
                Ces données ne permettent pas de séparer les deux dispositifs : les poissons sortis à la grille ou au
                panneau ont les mêmes tailles que les autres, et aucun tri par taille ne s’y voit. Citez la courbe de
                l’engin entier dans les longueurs capturées, et non les valeurs du dispositif.
                """
            )
        );

    public static FitWarning NotCounted(string[] hauls, Text compartment) =>
        new(
            "one-sided-hauls",
            Ok,
            new(
                $"""
                These hauls have no counts for the {compartment}: {hauls}. Its fish were taken as lost, and the rest
                were used. If the gear was rigged otherwise in them, as with a liner, leave them out.
                """,
                $"""
                Ces traits n’ont pas d’effectifs pour un compartiment ({compartment}) : {hauls}. Ses poissons ont été
                tenus pour perdus, et les autres ont servi. Si l’engin y était gréé autrement, avec une doublure par
                exemple, écartez-les.
                """
            )
        )
        {
            Remedies = [Remedy.Exclude(hauls)],
        };

    public static FitWarning Emptied(string[] hauls, Text compartment) =>
        new(
            "odd-haul",
            Weak,
            new(
                $"""
                These hauls have no fish at all for the {compartment}, where the other hauls promise dozens or more:
                {hauls}. If it was torn, blocked or lined, leave them out; if it was only not counted, leave its cells
                blank.
                """,
                $"""
                Ces traits n’ont aucun poisson dans un compartiment ({compartment}), là où les autres en promettent des
                dizaines ou plus : {hauls}. S’il était déchiré, obstrué ou doublé, écartez-les ; s’il n’a simplement pas
                été compté, laissez ses cellules vides.
                """
            )
        )
        {
            Remedies = [Remedy.Exclude(hauls)],
        };

    public static FitWarning NeverHalf(double keptOfLargest) =>
        new(
            "not-identified",
            Failed,
            new(
                $"""
                The whole gear keeps only {keptOfLargest:%} of the largest fish caught, so it has no L50. Check that the
                grid or panel was rigged as meant. If so, the trial needs fish too large to escape through it.
                """,
                $"""
                L’engin entier ne retient que {keptOfLargest:%} des plus gros poissons pris : il n’a donc pas de L50.
                Vérifiez le montage de la grille ou du panneau. S’il est bon, il faut des poissons trop gros pour s’y
                échapper.
                """
            )
        );

    public static FitWarning PartUnseen(bool isDeviceKnown, bool isCodendKnown)
    {
        var part =
            isDeviceKnown ? new Text($"the codend", $"le cul")
            : isCodendKnown ? new($"the grid or panel", $"la grille ou le panneau")
            : new($"either of them", $"l’un ou l’autre");
        return new(
            "parts-unclear",
            Weak,
            new(
                $"""
                These data cannot part the two devices: too few fish were of the sizes that {part} sorts. Quote the
                whole gear’s curve within the lengths caught, and not the figures of that part.
                """,
                $"""
                Ces données ne permettent pas de séparer les deux dispositifs : trop peu de poissons avaient les tailles
                que trie {part}. Citez la courbe de l’engin entier dans les longueurs capturées, et non les valeurs de
                cette partie.
                """
            )
        );
    }

    public static FitWarning WrongKind(TwoStepCurve seen) =>
        new(
            "wrong-kind",
            Failed,
            seen == TwoStepCurve.Pass
                ? new(
                    $"""
                    The fish that left at the device are the large ones, so it is no escape device. It is one that fish
                    must pass to reach the codend, such as a Nordmøre grid; or else the columns are swapped.
                    """,
                    $"""
                    Les poissons sortis au dispositif sont les gros : ce n’est donc pas un dispositif d’échappement. Les
                    poissons doivent le traverser pour atteindre le cul, comme une grille Nordmøre ; ou bien les
                    colonnes sont inversées.
                    """
                )
                : new(
                    $"""
                    The fish that left at the device are the small ones, so they went through it and out. It is an
                    escape device, such as a Sort-V grid or a panel; or else the columns are swapped.
                    """,
                    $"""
                    Les poissons sortis au dispositif sont les petits : ils l’ont donc traversé pour sortir. C’est un
                    dispositif d’échappement, comme une grille Sort-V ou un panneau ; ou bien les colonnes sont
                    inversées.
                    """
                )
        )
        {
            Remedies = [new("kind", seen == TwoStepCurve.Pass ? SequenceFit.Pass : SequenceFit.Escape)],
        };

    public static FitWarning NoPeak(double smallest, double largest) =>
        new(
            "extrapolated",
            Weak,
            new(
                $"""
                The curve has no peak within the lengths caught ({smallest} to {largest}), so only one of its flanks was
                seen. Quote retention at given lengths.
                """,
                $"""
                La courbe n’a pas de sommet dans les longueurs capturées ({smallest} à {largest}) : un seul de ses
                flancs a été vu. Citez la rétention à des longueurs données.
                """
            )
        )
        {
            Remedies = [new("at")],
        };
}
