using static Ogive.FitStatus;

namespace Ogive.Efficiency;

/// <summary>What can be wrong with a dredge’s efficiency.</summary>
internal static class DredgeWarnings
{
    public static FitWarning NothingCaught =>
        new(
            "empty-compartment",
            Failed,
            new(
                $"""
                The dredge caught nothing, so there is no efficiency to estimate. Check the column of animals caught.
                """,
                $"""
                La drague n’a rien capturé : il n’y a pas d’efficacité à estimer. Vérifiez la colonne des individus
                capturés.
                """
            )
        )
        {
            Remedies = [new("caught")],
        };

    public static FitWarning NothingMissed =>
        new(
            "empty-compartment",
            Failed,
            new(
                $"""
                No animal was found in the track, so the data cannot say how many the dredge misses. Check the column of
                animals missed.
                """,
                $"""
                Aucun individu n’a été trouvé dans la trace : les données ne disent pas combien la drague en manque.
                Vérifiez la colonne des individus manqués.
                """
            )
        )
        {
            Remedies = [new("missed")],
        };

    public static FitWarning NoRise =>
        new(
            "not-identified",
            Failed,
            new(
                $"""
                The share caught does not rise over the sizes seen, so there is no curve to estimate. Check that the
                columns are not swapped, or take one efficiency for all sizes with the ratio method.
                """,
                $"""
                La part capturée n’augmente pas sur les tailles observées : il n’y a pas de courbe à estimer. Vérifiez
                que les colonnes ne sont pas inversées, ou prenez une seule efficacité pour toutes les tailles avec la
                méthode du quotient.
                """
            )
        )
        {
            Remedies = [new("method", "ratio")],
        };

    public static FitWarning Step(double length) =>
        new(
            "separation",
            Failed,
            new(
                $"""
                Efficiency jumps in one step near {length}, so the curve cannot be estimated. Use finer classes, add
                dives, or use the ratio method by size group.
                """,
                $"""
                L’efficacité saute d’un coup vers {length} : la courbe ne peut être estimée. Prenez des classes plus
                fines, ajoutez des plongées, ou utilisez la méthode du quotient par groupe de tailles.
                """
            )
        )
        {
            Remedies = [new("method", "ratio"), new("groups")],
        };

    public static FitWarning EmaxAtLimit(double emax) =>
        new(
            "at-boundary",
            Weak,
            new(
                $"""
                emax ran to its limit of {emax}, so the data do not show where efficiency levels off, and model-based
                errors treat it as known. Quote efficiency at sizes that were seen, or dive where the animals are
                larger.
                """,
                $"""
                emax a atteint sa limite de {emax} : les données ne montrent pas où l’efficacité plafonne, et les
                erreurs du modèle le traitent comme connu. Citez l’efficacité à des tailles observées, ou plongez là où
                les individus sont plus gros.
                """
            )
        )
        {
            Remedies = [new("at")],
        };

    public static FitWarning NoPlateau(double largest, double reached, FitStatus status) =>
        new(
            "extrapolated",
            status,
            new(
                $"""
                At the largest size fitted ({largest}) the curve has reached only {reached:%} of emax, so emax rests on
                its assumed shape. Quote efficiency at sizes that were seen, or dive where the animals are larger.
                """,
                $"""
                À la plus grande taille ajustée ({largest}), la courbe n’atteint que {reached:%} de emax, qui repose
                donc sur sa forme supposée. Citez l’efficacité à des tailles observées, ou plongez là où les individus
                sont plus gros.
                """
            )
        )
        {
            Remedies = [new("at")],
        };

    public static FitWarning TooFewLeft(int classes) =>
        new(
            "not-identified",
            Failed,
            new(
                $"""
                Only {classes} size classes are left, and the fit needs four. Ask for fewer animals in a class, or widen
                the range of sizes.
                """,
                $"""
                Il ne reste que {classes} classes de taille, et l’ajustement en demande quatre. Exigez moins d’individus
                par classe, ou élargissez la plage de tailles.
                """
            )
        )
        {
            Remedies = [new("min-count"), new("range")],
        };

    public static FitWarning SmoothedErrors =>
        new(
            "smoothed-errors",
            Ok,
            new(
                $"""
                Smoothing ties neighbouring classes together, so these errors are too small, often threefold. Bootstrap
                them, or fit by likelihood.
                """,
                $"""
                Le lissage lie les classes voisines : ces erreurs sont donc trop petites, souvent d’un facteur trois.
                Calculez-les par bootstrap, ou ajustez par vraisemblance.
                """
            )
        )
        {
            Remedies = [new("bootstrap", "1000"), new("method", "likelihood")],
        };

    public static FitWarning DivesPooled(bool areFew) =>
        new(
            "model-based",
            Ok,
            new(
                $"These errors treat all the dives as one, and may be too small. Resample them, or fit by likelihood.",
                $"""
                Ces erreurs traitent toutes les plongées comme une seule et peuvent être trop petites.
                Rééchantillonnez-les, ou ajustez par vraisemblance.
                """
            )
        )
        {
            Remedies = [areFew ? new("intervals", "jackknife") : new("bootstrap", "1000"), new("method", "likelihood")],
        };

    public static FitWarning NoCorrelations =>
        new(
            "no-correlations",
            Ok,
            new(
                $"""
                The parameters’ errors were taken as independent. In a fit they are strongly correlated, so the band is
                probably too wide. Give their correlations.
                """,
                $"""
                Les erreurs des paramètres ont été tenues pour indépendantes. Dans un ajustement, elles sont très
                corrélées : la bande est donc sans doute trop large. Donnez leurs corrélations.
                """
            )
        )
        {
            Remedies = [new("correlations")],
        };

    public static FitWarning OneDive =>
        new(
            "few-hauls",
            Weak,
            new(
                $"""
                The ratio’s error comes from the differences between dives, and there is only one. Name the column of
                dives, or fit by likelihood.
                """,
                $"""
                L’erreur du quotient vient des différences entre plongées, et il n’y en a qu’une. Désignez la colonne
                des plongées, ou ajustez par vraisemblance.
                """
            )
        )
        {
            Remedies = [new("haul"), new("method", "likelihood")],
        };

    public static FitWarning FewDives(int dives) =>
        new(
            "few-hauls",
            Ok,
            new(
                $"""
                With only {dives} dives, the ratio’s variance and bias are poorly measured. Fifas and Berthou advise
                about 20.
                """,
                $"""
                Avec seulement {dives} plongées, la variance et le biais du quotient sont mal mesurés. Fifas et Berthou
                en conseillent environ 20.
                """
            )
        );

    public static FitWarning StockFromFewDives(int dives) =>
        new(
            "few-hauls",
            Ok,
            new(
                $"""
                The efficiency rests on only {dives} dives or blocks. The stock’s interval allows for that, and more
                dives would narrow it.
                """,
                $"""
                L’efficacité ne repose que sur {dives} plongées ou blocs. L’intervalle du stock en tient compte, et plus
                de plongées le resserreraient.
                """
            )
        );

    public static FitWarning NoSpread(string[] groups) =>
        new(
            "few-hauls",
            Ok,
            new(
                $"""
                These groups have no interval, as they were met in one dive or gave the same share in all: {groups}.
                Merge them with their neighbours.
                """,
                $"""
                Ces groupes n’ont pas d’intervalle, car ils ne figurent que dans une plongée ou donnent partout la même
                part : {groups}. Fusionnez-les avec leurs voisins.
                """
            )
        );

    public static FitWarning RingUnit(double factor) =>
        new(
            "check-units",
            Ok,
            new(
                $"""
                The selection factor is {factor}, though a shell is usually held by rings of about its own size. If the
                rings and the shells are in different units, state both, as rings of 4in with sizes in mm.
                """,
                $"""
                Le facteur de sélection vaut {factor}, alors qu’une coquille est d’ordinaire retenue par des anneaux d’à
                peu près sa taille. Si anneaux et coquilles n’ont pas la même unité, indiquez les deux, comme des
                anneaux de 4in avec des tailles en mm.
                """
            )
        )
        {
            Remedies = [new("mesh"), new("length-unit")],
        };
}
