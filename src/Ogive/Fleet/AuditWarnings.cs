using Ogive.Wording;
using static Ogive.FitStatus;

namespace Ogive.Fleet;

/// <summary>Where a fleet's pings go against what a spatial DeLury analysis assumes.</summary>
internal static class AuditWarnings
{
    public static FitWarning TowSpeed(
        FitStatus status,
        double assumed,
        double seen,
        bool isStated,
        double efficiency
    ) =>
        new(
            "tow-speed",
            status,
            Text.Join(
                isStated
                    ? new(
                        $"""
                        The tow speed is taken as {assumed} kn, but the pings show the fleet fishing at about {seen} kn.
                        """,
                        $"""
                        La vitesse de trait est prise à {assumed} nd, mais les positions montrent une pêche à environ
                        {seen} nd.
                        """
                    )
                    : new(
                        $"""
                        The tow speed is taken as {assumed} kn, but from one ping to the next the fleet seldom makes
                        over {seen} kn. It may be towing more slowly, or only turning often.
                        """,
                        $"""
                        La vitesse de trait est prise à {assumed} nd, mais d’une position à l’autre la flottille dépasse
                        rarement {seen} nd. Elle traîne peut-être plus lentement, ou ne fait que virer souvent.
                        """
                    ),
                Would(new($"At that speed", $"À cette vitesse"), efficiency),
                new Text(
                    $"Give the fleet’s real speed, and check that the pings’ speeds are in knots.",
                    $"Donnez la vitesse réelle de la flottille, et vérifiez que celles des positions sont en nœuds."
                )
            )
        )
        {
            Remedies = [Remedy.Of("tow-speed", seen)],
        };

    public static FitWarning SlowTime(FitStatus status, double share, double knots, double efficiency) =>
        new(
            "mixed-speeds",
            status,
            Text.Join(
                new Text(
                    $"""
                    Of the time counted as fishing, {share:%} was under {knots} kn, too slow for towing. That is right
                    if it is hauling, which the bottom time allows for, but not if vessels were lying to or in port.
                    """,
                    $"""
                    Sur le temps compté comme pêche, {share:%} était sous {knots} nd, trop lent pour un trait. C’est
                    juste s’il s’agit du virage, dont le temps au fond tient compte, mais pas si des navires étaient en
                    panne ou au port.
                    """
                ),
                Would(WithoutThatTime, efficiency)
            )
        )
        {
            Remedies = [Remedy.Of("min-speed", knots)],
        };

    public static FitWarning FastTime(FitStatus status, double share, double knots, double efficiency) =>
        new(
            "mixed-speeds",
            status,
            Text.Join(
                new Text(
                    $"""
                    Of the time counted as fishing, {share:%} was over {knots} kn, far faster than this fleet tows, so
                    it may be steaming.
                    """,
                    $"""
                    Sur le temps compté comme pêche, {share:%} dépassait {knots} nd, bien plus que les traits de cette
                    flottille : c’est peut-être de la route.
                    """
                ),
                Would(WithoutThatTime, efficiency)
            )
        )
        {
            Remedies = [Remedy.Of("max-speed", knots)],
        };

    public static FitWarning CutSpeeds(double share, double limit, double higher, double efficiency) =>
        new(
            "mixed-speeds",
            Weak,
            Text.Join(
                new Text(
                    $"""
                    The fleet tows close to the limit of {limit} kn, and {share:%} of its time on the ground was dropped
                    for being just over it.
                    """,
                    $"""
                    La flottille traîne près de la limite de {limit} nd, et {share:%} de son temps sur la zone a été
                    écarté pour l’avoir à peine dépassée.
                    """
                ),
                Would(new($"With that time", $"Avec ce temps"), efficiency)
            )
        )
        {
            Remedies = [Remedy.Of("max-speed", higher)],
        };

    public static FitWarning LyingTo(double share, double hours) =>
        new(
            "lying-to",
            Ok,
            new(
                $"""
                Vessels lay still for over {hours} hours at a time in {share:%} of their time near the tows. That was
                not counted as fishing. If the bottom time already allows for it, allow longer spells.
                """,
                $"""
                Des navires sont restés immobiles plus de {hours} heures d’affilée pendant {share:%} de leur temps près
                des traits. Cela n’a pas compté comme pêche. Si le temps au fond en tient déjà compte, admettez des
                arrêts plus longs.
                """
            )
        )
        {
            Remedies = [new("max-idle")],
        };

    public static FitWarning HoleWithTows(string from, string to, int tows, int holes, double share) =>
        Hole(
            Weak,
            new(
                $"There are no fishing pings from {from} until {to}, yet {tows} tows were sampled then.",
                $"""
                Il n’y a aucune position en pêche du {from} au {to}, alors que {tows} traits y ont été échantillonnés.
                """
            ),
            holes,
            share
        );

    public static FitWarning Outage(FitStatus status, string from, string to, int vessels, int holes, double share) =>
        Hole(
            status,
            new(
                $"""
                On {from}, {vessels} vessels fell silent together on the ground, and on {to} they came back together.
                Unless fishing had stopped, their pings are missing.
                """,
                $"""
                Le {from}, {vessels} navires se sont tus ensemble sur la zone, et le {to} ils ont reparu ensemble. À
                moins d’un arrêt de la pêche, leurs positions manquent.
                """
            ),
            holes,
            share
        );

    public static FitWarning SecondNames(int names) =>
        new(
            "vessels-joined",
            Ok,
            new(
                $"""
                Names that were in the same spot at the same moments as another were taken as that vessel, so that its
                time counts once: {names}.
                """,
                $"""
                Des noms qui étaient au même endroit aux mêmes instants qu’un autre ont été pris pour ce navire, afin
                que son temps ne compte qu’une fois : {names}.
                """
            )
        );

    public static FitWarning SeemingTwins(FitStatus status, int names, double share, double efficiency) =>
        new(
            "vessel-twice",
            status,
            Text.Join(
                new Text(
                    $"""
                    Some names move as if they were other vessels of the file: {names}. If a vessel has two names or two
                    transmitters, or two tow one gear, {share:%} of the effort is counted twice.
                    """,
                    $"""
                    Des noms se déplacent comme s’ils étaient d’autres navires du fichier : {names}. Si un navire a deux
                    noms ou deux balises, ou si deux tirent un même engin, {share:%} de l’effort est compté deux fois.
                    """
                ),
                Would(new($"With those names joined", $"Ces noms réunis"), efficiency),
                new Text(
                    $"Use a column that gives each vessel one name, or keep the pings of one system.",
                    $"""
                    Prenez une colonne qui donne un seul nom à chaque navire, ou gardez les positions d’un seul système.
                    """
                )
            )
        )
        {
            Remedies = [new("vessel"), new("where")],
        };

    public static FitWarning SharedNames(int names, double share) =>
        new(
            "vessel-shared",
            Weak,
            new(
                $"""
                Some names seem to stand for several vessels, as when two countries use the same numbers: {names}. In
                {share:%} of their pings they are in two places at once, or further from the last than a vessel can
                sail. Their effort is undercounted, so the efficiency is too high. Name a column that tells them apart,
                or check the positions.
                """,
                $"""
                Des noms semblent désigner plusieurs navires, comme lorsque deux pays ont les mêmes numéros : {names}.
                Dans {share:%} de leurs positions, ils sont à deux endroits à la fois, ou plus loin de la précédente
                qu’un navire ne peut aller. Leur effort est sous-estimé, donc l’efficacité est trop forte. Nommez une
                colonne qui les distingue, ou vérifiez les positions.
                """
            )
        )
        {
            Remedies = [new("country"), new("vessel")],
        };

    public static FitWarning TwoSeasons(string from, string to, double efficiency) =>
        new(
            "several-seasons",
            Weak,
            Text.Join(
                new Text(
                    $"Fishing stopped from {from} until {to}, so these seem to be two seasons.",
                    $"La pêche s’est arrêtée du {from} au {to} : il semble s’agir de deux saisons."
                ),
                Would(new($"With a fresh start after the pause", $"Avec un nouveau départ après l’arrêt"), efficiency),
                OneSeasonAtATime
            )
        )
        {
            Remedies = [new("end", from), new("start", to)],
        };

    public static FitWarning OverAYear(string from, string to) =>
        new(
            "several-seasons",
            Weak,
            Text.Join(
                new Text(
                    $"The tows run for over a year, from {from} to {to}.",
                    $"Les traits s’étalent sur plus d’un an, du {from} au {to}."
                ),
                OneSeasonAtATime
            )
        )
        {
            Remedies = [new("start"), new("end")],
        };

    private static Text WithoutThatTime => new($"Without that time", $"Sans ce temps");

    private static Text OneSeasonAtATime =>
        new(
            $"""
            The method needs a stock that only fishing changes, with no growth or recruits: analyse one season at a
            time.
            """,
            $"""
            La méthode suppose un stock que seule la pêche modifie, sans croissance ni recrues : analysez une saison à
            la fois.
            """
        );

    private static Text? Would(Text condition, double efficiency) =>
        efficiency > 0 && double.IsFinite(efficiency)
            ? new(
                $"{condition}, the efficiency would be about {efficiency:0.00}.",
                $"{condition}, l’efficacité serait d’environ {efficiency:0.00}."
            )
            : null;

    private static FitWarning Hole(FitStatus status, Text evidence, int holes, double share) =>
        new(
            "pings-missing",
            status,
            Text.Join(
                evidence,
                holes > 1
                    ? new($"It is the worst of {holes} such holes.", $"C’est la pire de {holes} lacunes de ce genre.")
                    : null,
                new Text(
                    $"""
                    That would be about {share:%} of the effort, and it makes the efficiency too high. Give all the
                    files of pings, or analyse the season on one side of the hole.
                    """,
                    $"""
                    Cela ferait environ {share:%} de l’effort, et l’efficacité en est surestimée. Donnez tous les
                    fichiers de positions, ou analysez la saison d’un seul côté de la lacune.
                    """
                )
            )
        );
}
