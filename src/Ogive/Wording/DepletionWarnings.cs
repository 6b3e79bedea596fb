using static Ogive.FitStatus;

namespace Ogive.Wording;

/// <summary>What can go wrong with a depletion experiment.</summary>
internal static class DepletionWarnings
{
    public static FitWarning NothingCaught => new("no-fish", Failed, new(
        $"Nothing was caught, so there is no decline to measure. Check the catch column and any --where.",
        $"Rien n’a été capturé : il n’y a aucune baisse à mesurer. Vérifiez la colonne des captures et l’option --where."));

    public static FitWarning TooFewPeriods => new("not-identified", Failed, new(
        $"There are too few periods. A line needs three at one site; with two, try --method poisson.",
        $"Il y a trop peu de périodes. Une droite en demande trois sur un site ; avec deux, essayez --method poisson."));

    public static FitWarning TooManyPeriods(int most) => new("too-large", Failed, new(
        $"The number of sites times the number of rows is above {most}. Add up periods, or fit groups of sites with --by.",
        $"Le nombre de sites multiplié par le nombre de lignes dépasse {most}. Regroupez des périodes, ou ajustez des groupes de sites avec --by."));

    public static FitWarning ZeroCatch => new("zero-catch", Failed, new(
        $"A period caught nothing, and zero has no logarithm; leaving it out would hide part of the decline. Use --method poisson.",
        $"Une période n’a rien capturé, et zéro n’a pas de logarithme ; l’écarter masquerait une partie de la baisse. Utilisez --method poisson."));

    public static FitWarning NoDecline => new("no-depletion", Failed, new(
        $"The catch rate does not fall, so the stock cannot be estimated. Too little was taken, animals moved in, or catchability rose. Check the order of the rows, or fish on.",
        $"Le taux de capture ne baisse pas : le stock ne peut être estimé. Trop peu a été prélevé, des animaux sont arrivés, ou la capturabilité a augmenté. Vérifiez l’ordre des lignes, ou poursuivez la pêche."));

    public static FitWarning UnclearDecline => new("no-depletion", Weak, new(
        $"The fall in catch rate could be chance, so the stock may be far larger than its estimate. Fish on until the catch rate has clearly dropped.",
        $"La baisse du taux de capture peut être due au hasard : le stock peut donc dépasser de beaucoup son estimation. Poursuivez la pêche jusqu’à une baisse nette."));

    public static FitWarning AllAtOnce => new("at-boundary", Failed, new(
        $"The first period took everything that was caught, so the catchability has no upper limit. The stock was about that catch, unless the rest fled. Use less effort in each period.",
        $"La première période a pris tout ce qui a été capturé : la capturabilité n’a pas de limite supérieure. Le stock valait à peu près cette capture, sauf si le reste a fui. Réduisez l’effort de chaque période."));

    public static FitWarning PoorFit(double deviance, double df) => new("poor-fit", Ok, new(
        $"The catches stray from a steady decline more than chance explains (deviance {deviance:0.0} on {df} degrees of freedom), so catchability varied. The intervals were widened for that scatter; look at the residuals for a trend.",
        $"Les captures s’écartent d’une baisse régulière plus que le hasard ne l’explique (déviance de {deviance:0.0} pour {df} degrés de liberté) : la capturabilité a varié. Les intervalles ont été élargis en conséquence ; cherchez une tendance dans les résidus."));

    public static FitWarning NoScatter => new("no-scatter", Ok, new(
        $"The points lie exactly on the line, which leaves nothing to work out an interval from. If the catches are counts, --method poisson gives one.",
        $"Les points sont exactement sur la droite, ce qui ne laisse rien pour calculer un intervalle. Si les captures sont des effectifs, --method poisson en donne un."));

    public static FitWarning BelowCatch(string site, double taken) => new("at-boundary", Weak, Text.Join(
        site.Length > 0 ? new Text($"Site {site}:", $"Site {site} :") : null,
        new(
            $"The line gives a stock below the {taken} that were caught, so it is too low, and only the lower limit means anything. Try --midpoint or --method poisson.",
            $"La droite donne un stock inférieur à la capture de {taken} : il est donc trop faible, et seule la limite inférieure a un sens. Essayez --midpoint ou --method poisson.")));

    public static FitWarning Bends(double p) => new("changing-catchability", Ok, new(
        $"The decline bends (p = {p:0.000}), so catchability seems to have changed. If the easiest animals went first, the stock is underestimated. Look at the residuals.",
        $"La baisse est courbe (p = {p:0.000}) : la capturabilité semble avoir changé. Si les animaux les plus faciles ont été pris d’abord, le stock est sous-estimé. Regardez les résidus."));

    public static FitWarning LittleTaken(double share) => new("extrapolated", Ok, new(
        $"Only about {share:%} of the stock was taken, so a slight drift in catchability would change the estimate greatly. Fish on if you can.",
        $"Environ {share:%} seulement du stock a été prélevé : une légère dérive de la capturabilité changerait beaucoup l’estimation. Poursuivez la pêche si possible."));

    public static FitWarning NotCounts => new("not-counts", Ok, new(
        $"Some catches are not whole numbers. The Poisson intervals suit counts of animals; for weights, use --method leslie or delury.",
        $"Certaines captures ne sont pas entières. Les intervalles de Poisson conviennent à des effectifs ; pour des poids, utilisez --method leslie ou delury."));

    public static FitWarning EmptySites(string[] sites) => new("rows-skipped", Ok, new(
        $"Nothing was caught at these sites, which were left out: {sites}.",
        $"Rien n’a été capturé sur ces sites, qui ont été écartés : {sites}."));

    public static FitWarning EqualEfforts => new("columns-assumed", Ok, new(
        $"There is no column of effort, so each period counts as one unit. If efforts differed, add the column.",
        $"Il n’y a pas de colonne d’effort ; chaque période compte donc pour une unité. Si les efforts différaient, ajoutez la colonne."));

    public static FitWarning Reordered(string column) => new("rows-reordered", Ok, new(
        $"The rows were put in order of “{column}”. If that is not the order fished, as when days of the month start again, number the periods in order.",
        $"Les lignes ont été triées selon « {column} ». Si ce n’est pas l’ordre de la pêche, comme lorsque les jours du mois repartent à 1, numérotez les périodes dans l’ordre."));

    public static FitWarning AboveOne(double efficiency, bool isFleet) => new("efficiency-above-one", Weak, Text.Join(
        new Text(
            $"The efficiency comes out at {efficiency:0.00}, but a gear cannot catch more than is in its path.",
            $"L’efficacité ressort à {efficiency:0.00}, mais un engin ne peut prendre plus que ce qui est sur son passage."),
        isFleet
            ? new(
                $"Check that --gear-width counts all the gear towed, that --tow-speed and --bottom-time are right, and that the pings are the whole fleet’s.",
                $"Vérifiez que --gear-width compte tous les engins remorqués, que --tow-speed et --bottom-time sont justes et que les positions couvrent toute la flottille.")
            : new(
                $"Check --area and --swept-area, and whether animals left or only part of the site was fished.",
                $"Vérifiez --area et --swept-area, et si des animaux sont partis ou si une partie seulement du site a été pêchée.")));
}
