using Ogive.Wording;
using static Ogive.FitStatus;

namespace Ogive.Fitting;

/// <summary>What can be wrong with the way in which intervals allow for hauls.</summary>
internal static class HaulWarnings
{
    public static FitWarning FewHauls(int units, bool areBlocks, bool unpaired) =>
        new(
            "few-hauls",
            Ok,
            Text.Join(
                new Text(
                    $"""
                    With only {Counted(units, areBlocks, unpaired)}, the variation between them is poorly measured. The
                    intervals allow for that, and so are wide: each one more narrows them a good deal.
                    """,
                    $"""
                    Avec seulement {Counted(units, areBlocks, unpaired)}, leur variation est mal mesurée. Les
                    intervalles en tiennent compte et sont donc larges : chaque ajout les resserre nettement.
                    """
                ),
                units == 2
                    ? new(
                        $"The intervals marked “for these hauls alone” say nothing of how other hauls would go.",
                        $"""
                        Les intervalles marqués « pour ces seuls traits » ne disent rien de ce que donneraient d’autres
                        traits.
                        """
                    )
                    : null
            )
        );

    public static FitWarning FewHaulsUnallowedFor(int units, bool areBlocks, bool unpaired) =>
        new(
            "few-hauls",
            Ok,
            new(
                $"""
                With only {Counted(units, areBlocks, unpaired)}, these intervals are often far too narrow. The jackknife
                allows for the variation between so few.
                """,
                $"""
                Avec seulement {Counted(units, areBlocks, unpaired)}, ces intervalles sont souvent bien trop étroits. Le
                jackknife tient compte de la variation entre un si petit nombre.
                """
            )
        )
        {
            Remedies = [new("intervals", "jackknife")],
        };

    public static FitWarning NoneToLeaveOut =>
        new(
            "few-hauls",
            Ok,
            new(
                $"""
                The jackknife needs two hauls or more, so these intervals are model-based. They say nothing of how
                another haul would go.
                """,
                $"""
                Le jackknife demande au moins deux traits : ces intervalles reposent donc sur le modèle. Ils ne disent
                rien de ce que donnerait un autre trait.
                """
            )
        )
        {
            Remedies = [new("haul")],
        };

    public static FitWarning NoFitWithout(string[] units, bool areBlocks)
    {
        Text what = areBlocks ? new($"blocks", $"blocs") : new($"hauls", $"traits");
        return new(
            "failed-replicates",
            Weak,
            new(
                $"""
                There is no fit once any one of these {what} is left out: {units}. The result rests on too little to say
                how far it would vary, and the true intervals are wider than any shown. Try a simpler curve, fix what
                you know, or add hauls.
                """,
                $"""
                Il n’y a plus d’ajustement dès qu’on écarte l’un de ces {what} : {units}. Le résultat repose sur trop
                peu pour dire de combien il varierait, et les vrais intervalles sont plus larges que ceux affichés.
                Essayez une courbe plus simple, fixez ce que vous savez, ou ajoutez des traits.
                """
            )
        );
    }

    public static FitWarning ModelBased =>
        new(
            "model-based",
            Ok,
            new(
                $"""
                These intervals treat all the hauls as one, and are usually far too narrow. The default ones allow
                for variation between hauls.
                """,
                $"""
                Ces intervalles traitent tous les traits comme un seul et sont d’ordinaire bien trop étroits. Ceux
                par défaut tiennent compte de la variation entre traits.
                """
            )
        )
        {
            Remedies = [new("bootstrap", "1000")],
        };

    public static FitWarning FailedReplicates(int failed, int count, FitStatus status) =>
        new(
            "failed-replicates",
            status,
            new(
                $"""
                {failed} of {count} bootstrap replicates gave no usable fit. They are the most extreme ones, so the true
                intervals are wider than those shown. Try a simpler curve, fix what you know, or add hauls.
                """,
                $"""
                {failed} répliques bootstrap sur {count} n’ont donné aucun ajustement utilisable. Ce sont les plus
                extrêmes : les vrais intervalles sont donc plus larges que ceux affichés. Essayez une courbe plus
                simple, fixez ce que vous savez, ou ajoutez des traits.
                """
            )
        );

    public static FitWarning UnresolvedReplicates(int unresolved, int count) =>
        new(
            "unresolved-replicates",
            Ok,
            new(
                $"""
                In {unresolved} of {count} bootstrap replicates the curve jumped within one length class, so the data
                put no firm lower limit on its width. More fish or finer classes would.
                """,
                $"""
                Dans {unresolved} répliques bootstrap sur {count}, la courbe saute en moins d’une classe de longueur :
                les données ne bornent pas fermement sa largeur par le bas. Il faudrait plus de poissons ou des classes
                plus fines.
                """
            )
        );

    private static Text Counted(int units, bool areBlocks, bool unpaired) =>
        areBlocks ? new($"{units} blocks", $"{units} blocs")
        : unpaired ? new($"{units} hauls of one gear", $"{units} traits d’un des engins")
        : new($"{units} hauls", $"{units} traits");
}
