using Ogive.Depletion;
using Ogive.Wording;
using static Ogive.FitStatus;

namespace Ogive.Fleet;

/// <summary>What can go wrong with a spatial DeLury analysis.</summary>
internal static class FleetWarnings
{
    public static FitWarning TowsOutOfSeason(int tows) =>
        new(
            "rows-skipped",
            Ok,
            new(
                $"Tows outside the season were left out: {tows}.",
                $"Des traits hors de la saison ont été écartés : {tows}."
            )
        )
        {
            Remedies = [new("start"), new("end")],
        };

    public static FitWarning EmptyTows(int tows) =>
        new(
            "zero-catch",
            Ok,
            new(
                $"""
                Tows that caught nothing were left out, as zero has no logarithm: {tows}. If they are many and the gear
                was working, the efficiency is underestimated.
                """,
                $"""
                Des traits sans capture ont été écartés, car zéro n’a pas de logarithme : {tows}. S’ils sont nombreux et
                que l’engin fonctionnait, l’efficacité est sous-estimée.
                """
            )
        );

    public static FitWarning TowsOffGrid(int tows) =>
        new(
            "rows-skipped",
            Ok,
            new(
                $"""
                Tows too far from the origin of the grid, or too near a pole, were left out: {tows}. Check their
                positions and the origin.
                """,
                $"""
                Des traits trop éloignés de l’origine de la grille, ou trop proches d’un pôle, ont été écartés : {tows}.
                Vérifiez leurs positions et l’origine.
                """
            )
        )
        {
            Remedies = [new("origin")],
        };

    public static FitWarning UnusablePings(long pings) =>
        new(
            "rows-skipped",
            Ok,
            new(
                $"Pings with no usable vessel, time, position or speed were left out: {pings}.",
                $"Des positions sans navire, heure, coordonnées ou vitesse utilisables ont été écartées : {pings}."
            )
        );

    /// <summary>
    /// Effort that is dropped raises the efficiency in proportion, so a quarter of it in doubt is too much.
    /// </summary>
    public static FitWarning DerivedSpeeds(long pings, double share, double dropped) =>
        new(
            "derived-speeds",
            dropped > 0.25 ? Weak : Ok,
            new(
                $"""
                For {share:%} of the fishing pings ({pings}), the speed was worked out from the positions, and such
                speeds dropped {dropped:%} of the possible fishing as too fast. If the fleet steamed less than that,
                positions are jumpy and the efficiency is too high: raise the limit on speed. If it steamed more, lower
                it.
                """,
                $"""
                Pour {share:%} des positions en pêche ({pings}), la vitesse a été déduite du déplacement, et ces
                vitesses ont écarté comme trop rapides {dropped:%} de la pêche possible. Si la flotte a fait moins de
                route, les positions sautent et l’efficacité est surestimée : relevez la limite de vitesse. Si elle en a
                fait plus, abaissez-la.
                """
            )
        )
        {
            Remedies = [new("max-speed")],
        };

    public static FitWarning PingsMissing(int tows, string first, string last) =>
        new(
            "pings-missing",
            Weak,
            new(
                $"""
                The fishing pings run from {first} to {last}, but some sampled tows are days outside that time: {tows}.
                Missing effort biases the efficiency. Give all the files of pings, check the dates, or narrow the
                season.
                """,
                $"""
                Les positions en pêche vont du {first} au {last}, mais des traits échantillonnés sont à plusieurs jours
                de cette période : {tows}. Un effort manquant biaise l’efficacité. Donnez tous les fichiers de
                positions, vérifiez les dates, ou restreignez la saison.
                """
            )
        )
        {
            Remedies = [new("start"), new("end")],
        };

    public static FitWarning TooManyCells(int cells, int pairs) =>
        new(
            "too-large",
            Failed,
            new(
                $"""
                The sampled tows reach more than {cells} cells, or fall in cells more than {pairs} times. Use a coarser
                grid, or analyse one ground at a time.
                """,
                $"""
                Les traits échantillonnés touchent plus de {cells} cellules, ou tombent plus de {pairs} fois dans des
                cellules. Prenez une grille plus grossière, ou analysez une zone à la fois.
                """
            )
        )
        {
            Remedies = [new("grid")],
        };

    public static FitWarning NoTows =>
        new(
            "no-cells",
            Failed,
            new(
                $"""
                No sampled tow is left, so there are no catch rates. Check the file of tows, the grid’s origin and the
                season’s dates.
                """,
                $"""
                Il ne reste aucun trait échantillonné, donc aucun taux de capture. Vérifiez le fichier des traits,
                l’origine de la grille et les dates de la saison.
                """
            )
        )
        {
            Remedies = [new("origin"), new("start"), new("end")],
        };

    public static FitWarning NoFishing =>
        new(
            "no-cells",
            Failed,
            new(
                $"""
                No ping counts as fishing. See what became of the pings, and check the limits on speed and gaps, and the
                column of vessels.
                """,
                $"""
                Aucune position ne compte comme pêche. Voyez le sort des positions, et vérifiez les limites de vitesse
                et d’intervalle, et la colonne des navires.
                """
            )
        )
        {
            Remedies = [new("max-speed"), new("max-gap")],
        };

    public static FitWarning NoOverlap =>
        new(
            "no-cells",
            Failed,
            new(
                $"""
                The fleet never fished near the sampled tows. Check that both files are of the same ground, and that
                west and south are negative in both.
                """,
                $"""
                La flottille n’a jamais pêché près des traits échantillonnés. Vérifiez que les deux fichiers portent sur
                la même zone, et que l’ouest et le sud y sont négatifs.
                """
            )
        );

    public static FitWarning EmptyHalf(int cells, string midSeason) =>
        new(
            "no-cells",
            Failed,
            new(
                $"""
                No cell qualifies: the rule on effort removed all {cells}, as none was fished both before and after
                {midSeason}. Check the dates, and set the middle of the season within the fishing.
                """,
                $"""
                Aucune cellule ne convient : la règle d’effort a écarté les {cells}, car aucune n’a été pêchée à la fois
                avant et après le {midSeason}. Vérifiez les dates, et placez la mi-saison pendant la pêche.
                """
            )
        )
        {
            Remedies = [new("mid-season")],
        };

    public static FitWarning NoCells(int cells, Text[] removed, Remedy[] loosened) =>
        new(
            "no-cells",
            Failed,
            new(
                $"""
                No cell qualifies. Of {cells} with sampled tows, the rules removed in turn: {removed}. Loosen the last
                of these rules to let the nearest cell pass it; a larger radius also gathers more effort and tows.
                """,
                $"""
                Aucune cellule ne convient. Sur {cells} ayant des traits échantillonnés, les règles ont écarté tour à
                tour : {removed}. Assouplissez la dernière de ces règles pour que la cellule la plus proche la passe ;
                un rayon plus grand rassemble aussi plus d’effort et de traits.
                """
            )
        )
        {
            Remedies = [.. loosened, new("radius")],
        };

    public static FitWarning NoDecline =>
        new(
            "no-depletion",
            Failed,
            new(
                $"""
                Catch rates do not fall with effort in the cells that were kept, so no efficiency can be estimated. Look
                at the declines, and check that pings and tows have the same dates.
                """,
                $"""
                Les taux de capture ne baissent pas avec l’effort dans les cellules retenues : aucune efficacité ne peut
                être estimée. Regardez les baisses, et vérifiez que positions et traits ont les mêmes dates.
                """
            )
        );

    public static FitWarning UnclearDecline =>
        new(
            "no-depletion",
            Weak,
            new(
                $"""
                The fall in catch rates could be chance, or rests on very few trips. Sample more trips, early and late
                in the season.
                """,
                $"""
                La baisse des taux de capture peut être due au hasard, ou repose sur très peu de marées. Échantillonnez
                plus de marées, en début et en fin de saison.
                """
            )
        );

    public static FitWarning AboveOne(double efficiency) =>
        new(
            "efficiency-above-one",
            Weak,
            Text.Join(
                DepletionWarnings.MoreThanInItsPath(efficiency),
                new Text(
                    $"""
                    Check that the gear’s width counts all the gear towed, that the tow speed and bottom time are right,
                    and that the pings are the whole fleet’s.
                    """,
                    $"""
                    Vérifiez que la largeur compte tous les engins remorqués, que la vitesse de traîne et le temps au
                    fond sont justes et que les positions couvrent toute la flottille.
                    """
                )
            )
        )
        {
            Remedies = [new("gear-width"), new("tow-speed"), new("bottom-time")],
        };

    public static FitWarning ModelBased =>
        new(
            "model-based",
            Ok,
            new(
                $"""
                This interval counts a tow afresh in every cell that holds it, and is far too narrow. The default, which
                resamples trips, is the one to report.
                """,
                $"""
                Cet intervalle recompte un trait dans chaque cellule qui le contient, et il est bien trop étroit. Celui
                par défaut, qui rééchantillonne les marées, est celui à publier.
                """
            )
        );

    public static FitWarning AssumedErrorsMissing =>
        new(
            "doubtful-efficiency",
            Ok,
            new(
                $"""
                This saved efficiency takes the fleet’s bottom time and tow speed as exact, so the stock is less sure
                than its interval says. Analyse the tracks again, and save that result.
                """,
                $"""
                Cette efficacité enregistrée tient pour exacts le temps au fond et la vitesse de la flottille : le stock
                est moins sûr que ne le dit son intervalle. Analysez de nouveau les positions, et enregistrez ce
                résultat.
                """
            )
        );

    public static FitWarning FewTrips(int trips) =>
        new(
            "few-trips",
            Ok,
            new(
                $"""
                Five trips are needed to resample them, and the tows used name {trips}. Days were resampled instead,
                which misses differences between trips, so the interval may be too narrow. Name the column of trips, or
                sample more trips.
                """,
                $"""
                Il faut cinq marées pour les rééchantillonner, et les traits utilisés en nomment {trips}. Les jours ont
                été rééchantillonnés à leur place, ce qui ignore les écarts entre marées : l’intervalle peut être trop
                étroit. Nommez la colonne des marées, ou échantillonnez plus de marées.
                """
            )
        )
        {
            Remedies = [new("trip")],
        };

    public static FitWarning PartlyFished(double corrected) =>
        new(
            "partly-fished",
            Ok,
            new(
                $"""
                Some cells overhang ground that was fished little or not at all, which inflates the efficiency.
                Corrected for the area fished, it is {corrected:0.000}, which can be made the main estimate.
                """,
                $"""
                Des cellules débordent sur des fonds peu ou pas pêchés, ce qui gonfle l’efficacité. Corrigée de la
                surface pêchée, elle vaut {corrected:0.000}, dont on peut faire l’estimation principale.
                """
            )
        )
        {
            Remedies = [new("correct-area", Remedy.On)],
        };

    public static FitWarning RegionsDiffer =>
        new(
            "regions-differ",
            Ok,
            new(
                $"""
                Efficiency differs between regions more than chance explains, so the estimate is an average over them.
                Compare the regions’ own figures with their bottom types and densities.
                """,
                $"""
                L’efficacité diffère entre régions plus que le hasard ne l’explique : l’estimation en est donc une
                moyenne. Comparez les chiffres des régions à leurs types de fond et à leurs densités.
                """
            )
        );
}
