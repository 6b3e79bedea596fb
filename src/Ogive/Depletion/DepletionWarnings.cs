using Ogive.Wording;
using static Ogive.FitStatus;

namespace Ogive.Depletion;

/// <summary>What can go wrong with a depletion experiment.</summary>
internal static class DepletionWarnings
{
    public static FitWarning NothingCaught =>
        new(
            "no-fish",
            Failed,
            new(
                $"Nothing was caught, so there is no decline to measure. Check the catch column and any filter.",
                $"""
                Rien n’a été capturé : il n’y a aucune baisse à mesurer. Vérifiez la colonne des captures et les
                filtres.
                """
            )
        )
        {
            Remedies = [new("catch"), new("where")],
        };

    public static FitWarning TooFewPeriods =>
        new(
            "not-identified",
            Failed,
            new(
                $"There are too few periods. A line needs three at one site; with two, try the Poisson method.",
                $"""
                Il y a trop peu de périodes. Une droite en demande trois sur un site ; avec deux, essayez la méthode de
                Poisson.
                """
            )
        )
        {
            Remedies = [new("method", "poisson")],
        };

    public static FitWarning TooManyPeriods(int most) =>
        new(
            "too-large",
            Failed,
            new(
                $"""
                The number of sites times the number of rows is above {most}. Add up periods, or fit the sites in
                groups.
                """,
                $"""
                Le nombre de sites multiplié par le nombre de lignes dépasse {most}. Regroupez des périodes, ou ajustez
                les sites par groupes.
                """
            )
        )
        {
            Remedies = [new("by")],
        };

    public static FitWarning ZeroCatch =>
        new(
            "zero-catch",
            Failed,
            new(
                $"""
                A period caught nothing, and zero has no logarithm; leaving it out would hide part of the decline. Use
                the Poisson method.
                """,
                $"""
                Une période n’a rien capturé, et zéro n’a pas de logarithme ; l’écarter masquerait une partie de la
                baisse. Utilisez la méthode de Poisson.
                """
            )
        )
        {
            Remedies = [new("method", "poisson")],
        };

    public static FitWarning NoDecline =>
        new(
            "no-depletion",
            Failed,
            new(
                $"""
                The catch rate does not fall, so the stock cannot be estimated. Too little was taken, animals moved in,
                or catchability rose. Check the order of the rows, or fish on.
                """,
                $"""
                Le taux de capture ne baisse pas : le stock ne peut être estimé. Trop peu a été prélevé, des animaux
                sont arrivés, ou la capturabilité a augmenté. Vérifiez l’ordre des lignes, ou poursuivez la pêche.
                """
            )
        );

    public static FitWarning UnclearDecline =>
        new(
            "no-depletion",
            Weak,
            new(
                $"""
                The fall in catch rate could be chance, so the stock may be far larger than its estimate. Fish on until
                the catch rate has clearly dropped.
                """,
                $"""
                La baisse du taux de capture peut être due au hasard : le stock peut donc dépasser de beaucoup son
                estimation. Poursuivez la pêche jusqu’à une baisse nette.
                """
            )
        );

    public static FitWarning AllAtOnce =>
        new(
            "at-boundary",
            Failed,
            new(
                $"""
                The first period took everything that was caught, so the catchability has no upper limit. The stock was
                about that catch, unless the rest fled. Use less effort in each period.
                """,
                $"""
                La première période a pris tout ce qui a été capturé : la capturabilité n’a pas de limite supérieure. Le
                stock valait à peu près cette capture, sauf si le reste a fui. Réduisez l’effort de chaque période.
                """
            )
        );

    public static FitWarning PoorFit(double deviance, double df) =>
        new(
            "poor-fit",
            Ok,
            new(
                $"""
                The catches stray from a steady decline more than chance explains (deviance {deviance:0.0} on {df}
                degrees of freedom), so catchability varied. The intervals were widened for that scatter; look at the
                residuals for a trend.
                """,
                $"""
                Les captures s’écartent d’une baisse régulière plus que le hasard ne l’explique (déviance de
                {deviance:0.0} pour {df} degrés de liberté) : la capturabilité a varié. Les intervalles ont été élargis
                en conséquence ; cherchez une tendance dans les résidus.
                """
            )
        );

    public static FitWarning NoScatter =>
        new(
            "no-scatter",
            Ok,
            new(
                $"""
                The points lie exactly on the line, which leaves nothing to work out an interval from. If the catches
                are counts, the Poisson method gives one.
                """,
                $"""
                Les points sont exactement sur la droite, ce qui ne laisse rien pour calculer un intervalle. Si les
                captures sont des effectifs, la méthode de Poisson en donne un.
                """
            )
        )
        {
            Remedies = [new("method", "poisson")],
        };

    public static FitWarning BelowCatch(string site, double taken) =>
        new(
            "at-boundary",
            Weak,
            Text.Join(
                site.Length > 0 ? new Text($"Site {site}:", $"Site {site} :") : null,
                new(
                    $"""
                    The line gives a stock below the {taken} that were caught, so it is too low, and only the lower
                    limit means anything. Try counting to the middle of each period, or the Poisson method.
                    """,
                    $"""
                    La droite donne un stock inférieur à la capture de {taken} : il est donc trop faible, et seule la
                    limite inférieure a un sens. Essayez de compter jusqu’au milieu de chaque période, ou la méthode de
                    Poisson.
                    """
                )
            )
        )
        {
            Remedies = [new("midpoint", Remedy.On), new("method", "poisson")],
        };

    public static FitWarning Bends(double p) =>
        new(
            "changing-catchability",
            Ok,
            new(
                $"""
                The decline bends (p = {p:0.000}), so catchability seems to have changed. If the easiest animals went
                first, the stock is underestimated. Look at the residuals.
                """,
                $"""
                La baisse est courbe (p = {p:0.000}) : la capturabilité semble avoir changé. Si les animaux les plus
                faciles ont été pris d’abord, le stock est sous-estimé. Regardez les résidus.
                """
            )
        );

    public static FitWarning LittleTaken(double share) =>
        new(
            "extrapolated",
            Ok,
            new(
                $"""
                Only about {share:%} of the stock was taken, so a slight drift in catchability would change the estimate
                greatly. Fish on if you can.
                """,
                $"""
                Environ {share:%} seulement du stock a été prélevé : une légère dérive de la capturabilité changerait
                beaucoup l’estimation. Poursuivez la pêche si possible.
                """
            )
        );

    public static FitWarning NotCounts =>
        new(
            "not-counts",
            Ok,
            new(
                $"""
                Some catches are not whole numbers. The Poisson intervals suit counts of animals; for weights, use
                Leslie’s or DeLury’s method.
                """,
                $"""
                Certaines captures ne sont pas entières. Les intervalles de Poisson conviennent à des effectifs ; pour
                des poids, utilisez la méthode de Leslie ou de DeLury.
                """
            )
        )
        {
            Remedies = [new("method", "leslie"), new("method", "delury")],
        };

    public static FitWarning EmptySites(string[] sites) =>
        new(
            "rows-skipped",
            Ok,
            new(
                $"Nothing was caught at these sites, which were left out: {sites}.",
                $"Rien n’a été capturé sur ces sites, qui ont été écartés : {sites}."
            )
        );

    public static FitWarning AboveOne(double efficiency) =>
        new("efficiency-above-one", Weak, Text.Join(MoreThanInItsPath(efficiency), CheckAreas))
        {
            Remedies = [new("area"), new("swept-area")],
        };

    public static FitWarning PatternUnknown(double random, double systematic, FitStatus status) =>
        new(
            "tow-pattern",
            status,
            new(
                $"""
                The efficiency depends on how the tows of a period were laid: it is {random:0.000} if they fell at
                random, and {systematic:0.000} if they lay side by side. Say which.
                """,
                $"""
                L’efficacité dépend de la disposition des traits d’une période : elle vaut {random:0.000} s’ils étaient
                placés au hasard, et {systematic:0.000} s’ils étaient côte à côte. Précisez-la.
                """
            )
        )
        {
            Remedies = [new("tows", "random"), new("tows", "systematic")],
        };

    public static FitWarning NothingLeft =>
        new(
            "at-boundary",
            Weak,
            new(
                $"""
                By this fit one period takes the whole stock, which tows laid at random never do, so there is no
                efficiency. Use less effort in each period.
                """,
                $"""
                D’après cet ajustement, une période prend tout le stock, ce que des traits placés au hasard ne font
                jamais : il n’y a donc pas d’efficacité. Réduisez l’effort de chaque période.
                """
            )
        );

    public static Text MoreThanInItsPath(double efficiency) =>
        new(
            $"The efficiency comes out at {efficiency:0.00}, but a gear cannot catch more than is in its path.",
            $"""
            L’efficacité ressort à {efficiency:0.00}, mais un engin ne peut prendre plus que ce qui est sur son passage.
            """
        );

    private static Text CheckAreas =>
        new(
            $"Check the site’s area and the area swept, and whether animals left or only part of the site was fished.",
            $"""
            Vérifiez la surface du site et la surface balayée, et si des animaux sont partis ou si une partie seulement
            du site a été pêchée.
            """
        );
}
