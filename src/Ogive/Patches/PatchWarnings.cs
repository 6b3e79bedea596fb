using Ogive.Wording;
using static Ogive.FitStatus;

namespace Ogive.Patches;

/// <summary>What can go wrong with a patch experiment.</summary>
internal static class PatchWarnings
{
    public static FitWarning TooFewTows(int fewest) =>
        new(
            "not-identified",
            Failed,
            new(
                $"The efficiency, the density and the scatter need at least {fewest} tows with a known catch.",
                $"""
                L’efficacité, la densité et la dispersion demandent au moins {fewest} traits dont la capture est connue.
                """
            )
        );

    public static FitWarning TooManyTows(int most) =>
        new(
            "too-large",
            Failed,
            new(
                $"There are over {most} tows. Fit each experiment on its own.",
                $"Il y a plus de {most} traits. Ajustez chaque expérience à part."
            )
        )
        {
            Remedies = [new("by")],
        };

    public static FitWarning NoOverlap(double product) =>
        new(
            "no-overlap",
            Failed,
            new(
                $"""
                The tows do not overlap, so a good gear on a poor bed cannot be told from a poor gear on a rich one. All
                that is known is that density × efficiency is {product} for each m². Check the gear’s width and the unit
                of the positions, or tow over the same ground again.
                """,
                $"""
                Les traits ne se recouvrent pas : on ne peut distinguer un bon engin sur un fond pauvre d’un mauvais
                engin sur un fond riche. On sait seulement que densité × efficacité vaut {product} par m². Vérifiez la
                largeur de l’engin et l’unité des positions, ou repassez sur le même fond.
                """
            )
        )
        {
            Remedies = [new("gear-width")],
        };

    public static FitWarning LittleOverlap(double share) =>
        new(
            "no-overlap",
            Weak,
            new(
                $"""
                Only {share:%} of the towing was on ground that had been swept before, and the efficiency rests on that
                little. Tow over the same ground again.
                """,
                $"""
                Seulement {share:%} des traits ont porté sur un fond déjà balayé, et l’efficacité ne repose que sur ce
                peu. Repassez sur le même fond.
                """
            )
        );

    public static FitWarning NoDecline =>
        new(
            "no-depletion",
            Failed,
            new(
                $"""
                Tows over ground that had been swept caught no less than those over fresh ground, so there is no
                efficiency to measure. Check the order of the tows and their positions, and whether animals moved in.
                """,
                $"""
                Les traits sur un fond déjà balayé n’ont pas moins capturé que sur un fond intact : il n’y a pas
                d’efficacité à mesurer. Vérifiez l’ordre des traits et leurs positions, et si des animaux sont arrivés.
                """
            )
        );

    public static FitWarning NoMaximum =>
        new(
            "not-identified",
            Failed,
            new(
                $"The search found no best efficiency for these tows. Look at the map and the catches for a slip.",
                $"""
                La recherche n’a trouvé aucune meilleure efficacité pour ces traits. Cherchez une erreur sur la carte et
                dans les captures.
                """
            )
        );

    public static FitWarning TakesAll =>
        new(
            "at-boundary",
            Weak,
            new(
                $"""
                The catches fall at least as fast as if the gear took every animal in its path. It may be wider than
                stated, the tows closer together than recorded, or animals may have left.
                """,
                $"""
                Les captures baissent au moins aussi vite que si l’engin prenait tous les animaux sur son passage. Il
                est peut-être plus large qu’indiqué, les traits plus serrés qu’enregistré, ou des animaux sont partis.
                """
            )
        )
        {
            Remedies = [new("gear-width")],
        };

    public static FitWarning NotCounts =>
        new(
            "not-counts",
            Ok,
            new(
                $"""
                Some catches are not whole numbers. The density is then in their unit, and the intervals are too wide if
                the catches are small numbers, as they are taken to vary at least as counts do.
                """,
                $"""
                Certaines captures ne sont pas entières. La densité est alors dans leur unité, et les intervalles sont
                trop larges si ce sont de petits nombres, car on suppose qu’elles varient au moins comme des effectifs.
                """
            )
        );

    public static FitWarning Blurred(double efficiency, Blurred tried, FitStatus status) =>
        new(
            "position-error",
            status,
            new(
                $"""
                The positions are uncertain by {tried.Error:0.0#} m. With these tows, such errors make a true efficiency
                of {efficiency:0.00} come out anywhere from {tried.Least:0.00} to {tried.Most:0.00}, and at
                {tried.Efficiency:0.00} on average. This estimate may be as far off, and its interval does not allow for
                that.
                """,
                $"""
                Les positions sont incertaines de {tried.Error:0.0#} m. Avec ces traits, de telles erreurs font
                ressortir une efficacité réelle de {efficiency:0.00} entre {tried.Least:0.00} et {tried.Most:0.00}, et à
                {tried.Efficiency:0.00} en moyenne. Cette estimation peut s’écarter d’autant, et son intervalle n’en
                tient pas compte.
                """
            )
        );

    public static Text PlaceInTrack(int place, int places) =>
        place == 1 ? new($"The start", $"Le début")
        : place == places ? new($"The end", $"La fin")
        : new Text($"Position {place}", $"La position {place}");

    /// <summary>The tows are in order of their distance, and the place is that of the first.</summary>
    public static FitWarning FarPosition(string[] tows, Text place, double metres, double? without, FitStatus status) =>
        new(
            "odd-position",
            status,
            Text.Join(
                new Text(
                    $"""
                    {place} of tow {tows[0]} lies {metres:0} m outside the ground of the other tows. It was kept. Check
                    it for a slip, a lost sign or a bad fix.
                    """,
                    $"""
                    {place} du trait {tows[0]} est à {metres:0} m du fond des autres traits. Le trait a été gardé.
                    Cherchez une erreur de saisie, un signe perdu ou un mauvais point.
                    """
                ),
                tows.Length > 1
                    ? new($"These tows stray too: {tows[1..]}.", $"Ces traits s’écartent aussi : {tows[1..]}.")
                    : null,
                without is { } other
                    ? new(
                        $"Without the straying tows, the efficiency would be {other:0.000}.",
                        $"Sans les traits qui s’écartent, l’efficacité serait de {other:0.000}."
                    )
                    : null
            )
        )
        {
            Remedies = [Remedy.Exclude(tows)],
        };

    public static FitWarning OddCatch(string tow, double caught, double expected, double without) =>
        new(
            "odd-haul",
            Ok,
            new(
                $"""
                Tow {tow} caught {caught}, where the other tows lead one to expect {expected}. It was kept. Without its
                catch, the efficiency would be {without:0.000}. Look in the log for a cause.
                """,
                $"""
                Le trait {tow} a capturé {caught}, alors que les autres traits font attendre {expected}. Il a été gardé.
                Sans sa capture, l’efficacité serait de {without:0.000}. Cherchez-en la cause dans le journal de bord.
                """
            )
        )
        {
            Remedies = [Remedy.Exclude([tow])],
        };
}
