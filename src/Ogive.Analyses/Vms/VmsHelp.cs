using Ogive.Analyses.Declarations;
using Ogive.Wording;

namespace Ogive.Analyses.Vms;

/// <summary>The help for the options of <c>vms</c>.</summary>
internal static class VmsHelp
{
    public static Text APlace =>
        new(
            $"a latitude and a longitude in degrees, such as 41,-67.2",
            $"une latitude et une longitude en degrés, comme 41,-67.2"
        );
    public static Text ADate => new($"a date such as 1999-09-01", $"une date comme 1999-09-01");
    public static Text AZone =>
        new(
            $"an offset such as -04:00, or a zone such as America/Halifax",
            $"un décalage comme -04:00, ou un fuseau comme America/Halifax"
        );

    public static Text SizeBetween(string least, string most) =>
        new($"a size from {least} to {most}", $"une valeur de {least} à {most}");

    public static Text UnsoundGrid =>
        new(
            $"--grid must be from a fifth of --radius to twice --radius. Change both together.",
            $"--grid doit valoir entre un cinquième et le double de --radius. Changez les deux ensemble."
        );

    public static Text Vessel => new($"The pings’ column of vessels.", $"La colonne des navires, dans les positions.");

    public static Text Country =>
        new(
            $"The pings’ column of flags, or any other that tells apart vessels with the same name.",
            $"La colonne des pavillons, ou toute autre qui distingue des navires de même nom."
        );

    public static Help Where =>
        new(
            new($"only these pings and tows", $"seulement ces positions et traits"),
            new(
                $"Keeps the pings and the tows with a value in a column, in whichever files have it: species=scallop.",
                $"""
                Garde les positions et les traits ayant une valeur dans une colonne, dans les fichiers qui l’ont :
                species=scallop.
                """
            )
        );

    public static Help TowWhere =>
        new(
            new($"only these tows", $"seulement ces traits"),
            new(
                $"The same for the tows alone, where the pings have a column of that name too.",
                $"De même pour les seuls traits, quand les positions ont aussi une colonne de ce nom."
            )
        );

    public static Text Time(bool areTows) =>
        new(
            $"The column of time stamps, or of times of day, in {File(areTows)}.",
            $"La colonne des horodatages, ou des heures, dans {File(areTows)}."
        );

    public static Text Date(bool areTows) =>
        new(
            $"The column of dates in {File(areTows)}, if they are apart from the times.",
            $"La colonne des dates dans {File(areTows)}, si elles sont séparées des heures."
        );

    public static Text Latitude(bool areTows) =>
        new($"The column of degrees north in {File(areTows)}.", $"La colonne des degrés nord dans {File(areTows)}.");

    public static Text Longitude(bool areTows) =>
        new(
            $"The column of degrees east in {File(areTows)}; west is negative.",
            $"La colonne des degrés est dans {File(areTows)} ; l’ouest est négatif."
        );

    public static Text Speed =>
        new(
            $"The pings’ column of speeds in knots. A missing speed is worked out from the positions.",
            $"La colonne des vitesses en nœuds, dans les positions. Une vitesse manquante est déduite du déplacement."
        );

    public static Text Elapsed =>
        new(
            $"The pings’ column of time since the vessel’s last ping, if they have one.",
            $"La colonne du temps écoulé depuis la position précédente du navire, s’il y en a une."
        );

    public static Text Trip =>
        new(
            $"The tows’ column of trips, which are resampled for the interval.",
            $"La colonne des marées, rééchantillonnées pour l’intervalle."
        );
    public static Text Catch =>
        new($"The tows’ column of numbers caught.", $"La colonne des nombres capturés, dans les traits.");
    public static Text Minutes =>
        new($"The tows’ column of minutes on the bottom.", $"La colonne des minutes au fond, dans les traits.");
    public static Text Bushels =>
        new(
            $"The tows’ column of bushels or baskets, in place of --catch.",
            $"La colonne des boisseaux ou des paniers, à la place de --catch."
        );

    public static Text PerBushel =>
        new(
            $"The tows’ column of animals in a bushel, or one number for all.",
            $"La colonne du nombre d’animaux par boisseau, ou un seul nombre pour tous."
        );

    public static Text Failed =>
        new(
            $"The column that marks failed tows, with 1 or yes.",
            $"La colonne qui marque les traits ratés, par 1 ou oui."
        );
    public static Text Valid =>
        new(
            $"The column that marks failed tows, with 0 or no.",
            $"La colonne qui marque les traits ratés, par 0 ou non."
        );

    public static Text Region =>
        new(
            $"""
            The tows’ column of regions, for the test of one catchability. By default, clusters of cells are compared.
            """,
            $"""
            La colonne des régions, pour le test d’une même capturabilité. Par défaut, les groupes de cellules sont
            comparés.
            """
        );

    public static Help Tows =>
        new(
            new($"sampled tows", $"traits échantillonnés"),
            new(
                $"The file of sampled tows: trip, time, lat, lon, catch and minutes.",
                $"Le fichier des traits échantillonnés : marée, heure, lat, lon, capture et minutes."
            )
        );

    public static Help GearWidth =>
        new(
            new($"width of the gear", $"largeur de l’engin"),
            new(
                $"The width of all the gear that a vessel tows, with its unit: 30ft for two dredges of 15 ft.",
                $"""
                La largeur de tous les engins remorqués par un navire, avec son unité : 30ft pour deux dragues de 15
                pieds.
                """
            )
        );

    public static Help TowSpeed =>
        new(
            new($"tow speed", $"vitesse de trait"),
            new($"The fleet’s mean speed while towing.", $"La vitesse moyenne de la flottille pendant les traits.")
        );

    public static Help BottomTime =>
        new(
            new($"bottom time", $"temps au fond"),
            new(
                $"The time that the gear is on the bottom in an hour of fishing.",
                $"Le temps que l’engin passe au fond par heure de pêche."
            )
        );

    public static Help DeckLimit =>
        new(
            new($"deck limit", $"limite de pont"),
            new(
                $"""
                The most animals that a crew can handle in a day, as in 50000. Cells that start above it get less bottom
                time until they fall to it.
                """,
                $"""
                Le nombre maximal d’animaux qu’un équipage traite par jour, comme 50000. Les cellules qui commencent
                au-dessus ont moins de temps au fond jusqu’à y redescendre.
                """
            )
        );

    public static Help LimitedBottomTime =>
        new(
            new($"bottom time above the deck limit", $"temps au fond au-delà de la limite"),
            new(
                $"The time on the bottom in an hour while catches are above --deck-limit.",
                $"Le temps au fond par heure tant que les captures dépassent --deck-limit."
            )
        );

    public static Help CorrectArea =>
        new(
            new($"correct for partly fished cells", $"corriger les cellules en partie pêchées"),
            new(
                $"Makes the corrected efficiency the main estimate, which the sweeps and later analyses then use.",
                $"""
                Fait de l’efficacité corrigée l’estimation principale, que reprennent les analyses de sensibilité et les
                analyses suivantes.
                """
            )
        );

    public static Help Origin =>
        new(
            new($"origin of the grid", $"origine de la grille"),
            new(
                $"A node of the grid, as in 41,-67.2. By default, the middle of the sampled tows.",
                $"Un nœud de la grille, comme 41,-67.2. Par défaut, le milieu des traits échantillonnés."
            )
        );

    public static Help MidSeason =>
        new(
            new($"mid-season", $"mi-saison"),
            new(
                $"The date that starts the second half of the season. By default, halfway through the sampled tows.",
                $"La date qui ouvre la seconde moitié de la saison. Par défaut, à mi-chemin des traits échantillonnés."
            )
        );

    public static Help Start =>
        new(
            new($"start of the season", $"début de la saison"),
            new(
                $"Leaves out pings and tows before this date.",
                $"Écarte les positions et les traits antérieurs à cette date."
            )
        );

    public static Help End =>
        new(
            new($"end of the season", $"fin de la saison"),
            new(
                $"Leaves out pings and tows from this date on.",
                $"Écarte les positions et les traits à partir de cette date."
            )
        );

    public static Help MaxSpeed =>
        new(
            new($"fastest fishing", $"vitesse de pêche maximale"),
            new($"Pings above this speed are steaming.", $"Au-dessus de cette vitesse, le navire fait route.")
        );

    public static Help MinSpeed =>
        new(
            new($"slowest fishing", $"vitesse de pêche minimale"),
            new(
                $"Pings below this speed are not fishing. Use it if vessels lay to on the ground.",
                $"Sous cette vitesse, le navire ne pêche pas. Utile si des navires sont restés en panne sur la zone."
            )
        );

    public static Help MaxIdle =>
        new(
            new($"longest spell lying still", $"arrêt maximal"),
            new(
                $"A vessel that lies still for longer is lying to or in port, and that time is not fishing.",
                $"Un navire immobile plus longtemps est en panne ou au port, et ce temps n’est pas de la pêche."
            )
        );

    public static Help BottomTimeCv =>
        new(
            new($"error of the bottom time", $"erreur du temps au fond"),
            new(
                $"The standard error of the bottom time, as a share of it. It goes into efficiency_overall.",
                $"L’erreur type du temps au fond, en proportion de celui-ci. Elle entre dans efficiency_overall."
            )
        );

    public static Help TowSpeedCv =>
        new(
            new($"error of the tow speed", $"erreur de la vitesse de trait"),
            new(
                $"The standard error of the tow speed, as a share of it. It goes into efficiency_overall.",
                $"L’erreur type de la vitesse de trait, en proportion de celle-ci. Elle entre dans efficiency_overall."
            )
        );

    public static Help MaxGap =>
        new(
            new($"longest gap", $"silence maximal"),
            new(
                $"A ping after a longer silence is dropped.",
                $"Une position qui suit un silence plus long est écartée."
            )
        );

    public static Help Radius =>
        new(
            new($"radius of a cell", $"rayon d’une cellule"),
            new(
                $"The radius of each cell; nm is the nautical mile.",
                $"Le rayon de chaque cellule ; nm est le mille marin."
            )
        );

    public static Help Spacing =>
        new(
            new($"grid step", $"pas de la grille"),
            new($"The distance between the centres of cells.", $"La distance entre les centres des cellules.")
        );

    public static Help MinEffort =>
        new(
            new($"least effort in each half", $"effort minimal par moitié"),
            new(
                $"The minutes on the bottom that a cell needs in each half of the season.",
                $"Les minutes au fond qu’il faut à une cellule dans chaque moitié de la saison."
            )
        );

    public static Help MinQuadrant =>
        new(
            new($"least share in a quadrant", $"part minimale d’un quadrant"),
            new(
                $"The least share of each half’s effort in any quadrant of a cell.",
                $"La part minimale de l’effort de chaque moitié dans un quadrant de cellule."
            )
        );

    public static Help MaxQuadrant =>
        new(
            new($"greatest share in a quadrant", $"part maximale d’un quadrant"),
            new(
                $"The greatest share of each half’s effort in any quadrant of a cell.",
                $"La part maximale de l’effort de chaque moitié dans un quadrant de cellule."
            )
        );

    public static Help MinTows =>
        new(
            new($"fewest tows", $"nombre minimal de traits"),
            new($"The sampled tows that a cell needs.", $"Le nombre de traits échantillonnés qu’il faut à une cellule.")
        );

    public static Help MinSpan =>
        new(
            new($"least effort spanned", $"effort couvert minimal"),
            new(
                $"The minutes on the bottom needed between a cell’s first and last sampled tows.",
                $"Les minutes au fond requises entre le premier et le dernier trait échantillonné d’une cellule."
            )
        );

    public static Help MinCoverage =>
        new(
            new($"least share spanned", $"part couverte minimale"),
            new(
                $"The share of a cell’s effort needed between its first and last sampled tows.",
                $"La part de l’effort d’une cellule requise entre son premier et son dernier trait échantillonné."
            )
        );

    public static Help Area =>
        new(
            new($"area opened", $"surface ouverte"),
            new(
                $"The area for the whole-area fit, as in 240nm2. By default, the grid squares that were fished.",
                $"""
                La surface pour l’ajustement sur la zone entière, comme 240nm2. Par défaut, les carrés de la grille qui
                ont été pêchés.
                """
            )
        );

    public static Help EffortRuns =>
        new(
            new($"runs with error in effort", $"tirages de l’erreur sur l’effort"),
            new(
                $"The Monte Carlo runs with random error in effort; 0 for none.",
                $"Le nombre de tirages de Monte-Carlo avec une erreur aléatoire sur l’effort ; 0 pour aucun."
            )
        );

    public static Help EventTime =>
        new(
            new($"time from tow to tow", $"durée d’un trait à l’autre"),
            new(
                $"The mean time from the start of one tow to the next, for those runs.",
                $"Le temps moyen entre le début d’un trait et le suivant, pour ces tirages."
            )
        );

    public static Help EventVariance =>
        new(
            new($"variance of a tow’s time", $"variance de la durée d’un trait"),
            new(
                $"The variance of a tow’s time on the bottom in square minutes, for those runs.",
                $"La variance du temps au fond d’un trait, en minutes carrées, pour ces tirages."
            )
        );

    public static Help TimeZone =>
        new(
            new($"time zone", $"fuseau horaire"),
            new(
                $"The zone of times that state none: an offset such as -04:00, or a name such as America/Halifax.",
                $"""
                Le fuseau des heures qui n’en indiquent pas : un décalage comme -04:00, ou un nom comme America/Halifax.
                """
            )
        );

    public static Help TowTimeZone =>
        new(
            new($"time zone of the tows", $"fuseau horaire des traits"),
            new(
                $"The zone of the tows’ times, if it is not that of the pings.",
                $"Le fuseau des heures des traits, s’il diffère de celui des positions."
            )
        );

    public static Help ElapsedUnit =>
        new(
            new($"unit of elapsed time", $"unité du temps écoulé"),
            new(
                $"The unit of elapsed time, where neither its header nor the time stamps show it.",
                $"L’unité du temps écoulé, quand ni son en-tête ni les horodatages ne l’indiquent."
            )
        );

    public static Help Bootstrap =>
        new(
            new($"bootstrap replicates", $"répliques bootstrap"),
            new(
                $"""
                How many times trips are resampled: 1000 by default. 0 gives the likelihood’s own interval, which is far
                too narrow.
                """,
                $"""
                Le nombre de rééchantillonnages des marées : 1000 par défaut. 0 donne l’intervalle de la vraisemblance,
                bien trop étroit.
                """
            )
        );

    public static Help TrueEfficiency =>
        new(
            new($"true efficiency", $"efficacité vraie"),
            new(
                $"The share of the animals in its path that the gear catches.",
                $"La part des animaux sur son passage que l’engin capture."
            )
        );

    public static Help Behaviour =>
        new(
            new($"behaviour of the fleet", $"comportement de la flottille"),
            new(
                $"chasing goes to the densest beds first and spreads out as they thin; even fishes everywhere alike.",
                $"""
                chasing va d’abord aux bancs les plus denses et se disperse quand ils s’appauvrissent ; even pêche
                partout également.
                """
            )
        );

    public static Help Vessels =>
        new(new($"vessels", $"navires"), new($"The number of vessels.", $"Le nombre de navires."));

    public static Help Days =>
        new(new($"days", $"jours"), new($"The length of the opening in days.", $"La durée de l’ouverture en jours."));

    public static Help Trips =>
        new(
            new($"trips observed", $"marées observées"),
            new(
                $"The number of trips on which tows are sampled.",
                $"Le nombre de marées où des traits sont échantillonnés."
            )
        );

    public static Help SampledShare =>
        new(
            new($"share of tows sampled", $"part des traits échantillonnés"),
            new(
                $"The share of an observed trip’s tows that is sampled.",
                $"La part des traits d’une marée observée qui est échantillonnée."
            )
        );

    public static Help TripSd =>
        new(
            new($"variation between trips", $"variation entre marées"),
            new(
                $"The standard deviation of the log catch rate between trips.",
                $"L’écart-type du logarithme du taux de capture entre marées."
            )
        );

    private static Text File(bool areTows) =>
        areTows ? new($"the tows", $"les traits") : new($"the pings", $"les positions");
}
