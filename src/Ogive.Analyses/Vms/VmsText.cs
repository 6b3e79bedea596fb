using Ogive.Analyses.Declarations;
using Ogive.Analyses.Depletion;
using Ogive.Fleet;
using Ogive.Wording;

namespace Ogive.Analyses.Vms;

/// <summary>The sentences and captions of <c>vms</c>.</summary>
internal static class VmsText
{
    public static AnalysisText About =>
        new(
            new($"Gear efficiency from vessel tracks", $"Efficacité d’un engin d’après le suivi des navires"),
            new(
                $"Gear efficiency from a fleet’s VMS pings and sampled tows (spatial DeLury).",
                $"""
                Efficacité d’un engin d’après les positions VMS d’une flottille et des traits échantillonnés (DeLury
                spatial).
                """
            ),
            new(
                $"I have a whole fleet’s tracks, and the catches of some of its tows",
                $"J’ai les positions de toute une flottille, et les captures de certains de ses traits"
            )
        );

    public static AnalysisText AboutSimulation =>
        new(
            new($"Simulated fleet", $"Flottille simulée"),
            new(
                $"Make up the pings and tows of a fleet with a known efficiency.",
                $"Fabriquer les positions et les traits d’une flottille d’efficacité connue."
            ),
            new(
                $"I want made-up vessel tracks to try the analysis on",
                $"Je veux des positions de navires fictives pour essayer l’analyse"
            )
        );

    public static ExampleText Example =>
        new(
            new(
                $"A simulated fleet that chases the densest beds",
                $"Une flottille simulée qui cible les bancs les plus denses"
            ),
            new(
                $"Simulated: 12 vessels for 150 days, at a true efficiency of 0.42.",
                $"Simulé : 12 navires pendant 150 jours, avec une efficacité vraie de 0,42."
            )
        );

    public static Text Fate(PingFate fate) =>
        fate switch
        {
            PingFate.NotChosen => new($"not chosen by the filter", $"écartée par le filtre"),
            PingFate.Unreadable => new($"unreadable", $"illisible"),
            PingFate.LyingTo => new($"lying to or in port", $"en panne ou au port"),
            PingFate.Incomplete => new($"no vessel, time or position", $"navire, heure ou coordonnées manquants"),
            PingFate.BadPosition => new($"impossible position", $"coordonnées impossibles"),
            PingFate.Duplicate => new($"duplicate", $"doublon"),
            PingFate.OutOfSeason => new($"outside the season", $"hors saison"),
            PingFate.First => new($"no earlier ping", $"aucune position antérieure"),
            PingFate.AfterGap => new($"after a long gap", $"après un long silence"),
            PingFate.NoSpeed => new($"no speed", $"sans vitesse"),
            PingFate.TooFast => new($"too fast", $"trop rapide"),
            PingFate.TooSlow => new($"too slow", $"trop lent"),
            _ => new($"fishing", $"en pêche"),
        };

    public static Text InNoCell => new($"in no cell that was kept", $"dans aucune cellule retenue");

    public static Text OffTheGrid => new($"too far from the grid’s origin", $"trop loin de l’origine de la grille");

    public static Text PingsUsed(long fishing, long all) =>
        new($"Of {all} pings, {fishing} count as fishing.", $"Sur {all} positions, {fishing} comptent comme pêche.");

    public static Text TowSpeedAssumed(double knots, double? seen) =>
        seen is null
            ? new(
                $"Tows are taken to be at {knots} kn; the pings give no speed to check that by.",
                $"Les traits sont supposés à {knots} nd ; les positions ne donnent pas de vitesse pour le vérifier."
            )
            : new(
                $"Tows are taken to be at {knots} kn; the pings show {seen} kn.",
                $"Les traits sont supposés à {knots} nd ; les positions montrent {seen} nd."
            );

    public static Text GearAssumed(double metres, double minutes) =>
        new(
            $"""
            Every vessel is taken to tow {metres} m of gear for {minutes} minutes an hour, which the pings cannot check.
            """,
            $"""
            Chaque navire est supposé traîner {metres} m d’engin {minutes} minutes par heure, ce que les positions ne
            peuvent vérifier.
            """
        );

    public static Text EfficiencyIs(Text efficiency, int cells, bool isCorrected) =>
        Text.Join(
            DepletionText.EfficiencyIs(efficiency),
            new($"Cells used: {cells}.", $"Cellules utilisées : {cells}."),
            isCorrected
                ? new($"It is corrected for partly fished cells.", $"Elle est corrigée des cellules en partie pêchées.")
                : null
        );

    public static Text CorrectedIs(Text efficiency) =>
        new(
            $"Corrected for partly fished cells, it is {efficiency}.",
            $"Corrigée des cellules en partie pêchées, elle est de {efficiency}."
        );

    public static Text OverallIs(Text efficiency) =>
        new(
            $"With the errors of bottom time and tow speed, which a stock size needs, the efficiency is {efficiency}.",
            $"""
            Avec les erreurs du temps au fond et de la vitesse de trait, dont un stock doit tenir compte, l’efficacité
            est de {efficiency}.
            """
        );

    public static Text Method(double radius, double spacing, double latitude, double longitude, string midSeason) =>
        new(
            $"""
            Spatial DeLury analysis (Gedamke, DuPaul and Hoenig 2004), in cells of radius {radius} nm
            on a {spacing} nm grid through {latitude}° N, {longitude}° E, with mid-season at {midSeason} UTC. The log
            catch rate was regressed on the fleet’s effort, with one slope and an intercept for each cell.
            """,
            $"""
            Analyse de DeLury spatiale (Gedamke, DuPaul et Hoenig 2004), dans des cellules de {radius}
            mn de rayon sur une grille de {spacing} mn passant par {latitude}° N, {longitude}° E, avec la mi-saison au
            {midSeason} UTC. Le logarithme du taux de capture a été régressé sur l’effort de la flottille, avec une
            seule pente et une ordonnée à l’origine par cellule.
            """
        );

    public static Text DeckMethod(double limit, int cells, double minutes) =>
        new(
            $"""
            Cells that started above {limit} animals a day ({cells} of them) had {minutes} minutes on the bottom an hour
            until they fell to it.
            """,
            $"""
            Les cellules qui ont commencé au-dessus de {limit} animaux par jour (au nombre de {cells}) ont eu {minutes}
            minutes au fond par heure jusqu’à y redescendre.
            """
        );

    public static Text Resampled(double level, int units, bool areTrips)
    {
        Text what = areTrips ? new($"trips", $"marées") : new($"days", $"jours");
        return new(
            $"The {level:%} intervals are expanded percentiles from resampling {units} {what}.",
            $"Les intervalles à {level:%} sont des centiles élargis, par rééchantillonnage de {units} {what}."
        );
    }

    public static Text RadiusRange(double least, double most) =>
        new($"radius, {least} to {most} nm", $"rayon, de {least} à {most} mn");

    public static Text RuleRange(int runs) =>
        new($"rules of selection, {runs} variants", $"règles de sélection, {runs} variantes");

    public static Text BottomRange(double least, double most) =>
        new($"bottom time, {least} to {most} min an hour", $"temps au fond, de {least} à {most} min par heure");

    public static Text SpeedRange(double least, double most) =>
        new($"tow speed, {least} to {most} kn", $"vitesse de trait, de {least} à {most} nd");

    public static Text BothRange => new($"bottom time and tow speed together", $"temps au fond et vitesse ensemble");
    public static Text NoDeckLimit => new($"no deck limit", $"sans limite de pont");

    public static Text EffortRange(long runs) =>
        new($"random error in effort, {runs} runs", $"erreur aléatoire sur l’effort, {runs} tirages");

    public static Text EffortAxis => new($"Effort (1000 min)", $"Effort (milliers de min)");
    public static Text RateAxis => new($"Log catch a minute", $"Log capture par minute");
    public static Text RulesAxis => new($"Cells kept under other rules", $"Cellules retenues avec d’autres règles");
    public static Text LongitudeAxis => new($"Longitude (° east)", $"Longitude (° est)");
    public static Text LatitudeAxis => new($"Latitude (° north)", $"Latitude (° nord)");

    public static Text MinutesAnHour(double minutes) => new($"{minutes:0.#} min", $"{minutes:0.#} min");

    public static Text TileNote(double minutes) =>
        new($"{minutes} minutes on the bottom", $"{minutes} minutes au fond");

    public static Text CellTitle(int cell, double efficiency) =>
        new($"Cell {cell}: {efficiency:0.00}", $"Cellule {cell} : {efficiency:0.00}");

    public static Text VariantNote(string change, int cells) =>
        new($"{cells} cells {change}", $"{cells} cellules {change}");

    public static Text CellNote(int? cell, Text verdict, int tows) =>
        cell is null
            ? new($"{verdict}; {tows} tows", $"{verdict} ; {tows} traits")
            : new($"cell {cell}; {tows} tows", $"cellule {cell} ; {tows} traits");

    public static Text MapCaption(double most) =>
        new(
            $"""
            Where the fleet fished, darker for more effort (up to {most} minutes on the bottom in a tile). Marks are the
            centres of cells: kept, or dropped by the first rule that they broke. Places fished by fewer than three
            vessels are not shown.
            """,
            $"""
            Les lieux de pêche de la flottille, plus sombres quand l’effort est plus fort (jusqu’à {most} minutes au
            fond par carreau). Les marques sont les centres des cellules : retenues, ou écartées par la première règle
            enfreinte. Les lieux pêchés par moins de trois navires ne sont pas montrés.
            """
        );

    public static Text DeclinesCaption(int shown, int cells) =>
        new(
            $"""
            The decline in {shown} of the {cells} cells kept, each with its own efficiency. The solid line is the cell’s
            fit; the dashed one has the slope common to all.
            """,
            $"""
            La baisse dans {shown} des {cells} cellules retenues, chacune avec sa propre efficacité. Le trait plein est
            l’ajustement de la cellule ; les tirets ont la pente commune à toutes.
            """
        );

    public static Text RegionsCaption =>
        new(
            $"""
            The cells kept in each region, and their efficiency, at each radius. If the radius moves the overall
            efficiency, see whether it only shifts the weight from one region to another.
            """,
            $"""
            Les cellules retenues dans chaque région, et leur efficacité, à chaque rayon. Si le rayon déplace
            l’efficacité globale, voyez s’il ne fait que reporter le poids d’une région sur une autre.
            """
        );

    public static Text SensitivityCaption =>
        new(
            $"""
            How the efficiency depends on the radius, the rules of selection, bottom time, and tow speed at three bottom
            times. The dashed line is the estimate.
            """,
            $"""
            L’efficacité selon le rayon, les règles de sélection, le temps au fond, et la vitesse de trait pour trois
            temps au fond. La ligne en tirets est l’estimation.
            """
        );

    public static Text WholeAreaCaption(double efficiency) =>
        new(
            $"""
            For contrast only: all tows against the whole fleet’s effort, which gives an efficiency of {efficiency}. A
            fleet that fishes the best beds first makes this too high.
            """,
            $"""
            Pour comparaison seulement : tous les traits contre l’effort de toute la flottille, ce qui donne une
            efficacité de {efficiency}. Une flottille qui pêche d’abord les meilleurs bancs la rend trop forte.
            """
        );

    public static Text Simulated(int vessels, int days, double efficiency, string width) =>
        new(
            $"""
            Simulated: {vessels} vessels for {days} days at an efficiency of {efficiency}. To analyse them: ogive vms
            pings.csv --tows tows.csv --gear-width {width}
            """,
            $"""
            Simulé : {vessels} navires pendant {days} jours avec une efficacité de {efficiency}. Pour les analyser :
            ogive vms pings.csv --tows tows.csv --gear-width {width}
            """
        );

    public static Text SimulationMethod(bool chases) =>
        Text.Join(
            new Text(
                $"A patchy ground with two dense beds is dredged at 5 knots for 45 minutes an hour.",
                $"Un fond hétérogène, avec deux bancs denses, est dragué à 5 nœuds pendant 45 minutes par heure."
            ),
            chases
                ? new(
                    $"The fleet is drawn to each zone by the square of its density.",
                    $"La flottille est attirée par chaque zone selon le carré de sa densité."
                )
                : new($"The fleet fishes everywhere alike.", $"La flottille pêche partout également.")
        );
}
