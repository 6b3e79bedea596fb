using Ogive.Wording;
using static Ogive.Analyses.Studies.StudyTerms;

namespace Ogive.Analyses.Studies;

/// <summary>The keys of a haul's record: the conditions of figures 3.4 and 3.5 of the 1995 manual.</summary>
internal static class HaulTerms
{
    private const string Wind = "wind";
    private const string StartPosition = "start-position";
    private const string EndPosition = "end-position";

    public static RecordKey Start => new("start", new($"start", $"début"), KeyKind.Time);
    public static RecordKey End => new("end", new($"end", $"fin"), KeyKind.Time);
    public static RecordKey Duration =>
        new RecordKey("duration", new($"time fished", $"durée de pêche")).In("min", "h", "d");

    public static RecordKey[] Expected =>
        [
            Id,
            Date,
            Start,
            End,
            new(StartPosition, new($"position at start", $"position au début")),
            new(EndPosition, new($"position at end", $"position à la fin")),
            Depth,
            new(Wind, new($"wind", $"vent")),
            new("sea-state", new($"sea state", $"état de la mer")),
            new RecordKey("light", new($"light", $"luminosité")).Like(
                new Text($"day", $"jour"),
                new Text($"dusk", $"crépuscule"),
                new Text($"night", $"nuit"),
                new Text($"dawn", $"aube")
            ),
        ];

    public static RecordKey[] Extras =>
        [
            new(Gear.Name, Gear.Label),
            new("shot", new($"gear shot or set at", $"heure du filage ou du mouillage"), KeyKind.Time),
            new("hauled", new($"gear aboard at", $"heure du retour à bord"), KeyKind.Time),
            Duration,
            new("start-latitude", new($"latitude at start", $"latitude au début")) { Whole = StartPosition },
            new("start-longitude", new($"longitude at start", $"longitude au début")) { Whole = StartPosition },
            new("end-latitude", new($"latitude at end", $"latitude à la fin")) { Whole = EndPosition },
            new("end-longitude", new($"longitude at end", $"longitude à la fin")) { Whole = EndPosition },
            new RecordKey("position-method", new($"positions taken by", $"mode de relevé des positions")).Like(
                Text.Of("GPS")
            ),
            new("division", new($"statistical division", $"division statistique")),
            new("wind-direction", new($"wind direction", $"direction du vent")) { Whole = Wind },
            Speed("wind-speed", new($"wind speed", $"vitesse du vent")) with
            {
                Whole = Wind,
            },
            Speed("speed", new($"towing speed", $"vitesse de traîne")),
            new RecordKey("speed-method", new($"speed taken by", $"mode de mesure de la vitesse")).Like(
                Text.Of("GPS"),
                new Text($"ship’s log", $"loch du navire"),
                new Text($"sensor on the gear", $"capteur sur l’engin")
            ),
            Speed("vessel-speed", new($"mean speed of the vessel", $"vitesse moyenne du navire")),
            Speed("gear-speed", new($"gear’s speed through the water", $"vitesse de l’engin dans l’eau")),
            new RecordKey("warp", new($"warp length", $"longueur des funes")).In("m", "fm"),
            new RecordKey("fishing-level", new($"level fished", $"niveau de pêche")).Like(
                new Text($"bottom", $"au fond"),
                new Text($"midwater", $"entre deux eaux"),
                new Text($"surface", $"en surface")
            ),
            new RecordKey("gear-depth", new($"depth of the gear", $"profondeur de l’engin")).In("m", "fm"),
            Current,
            new RecordKey("direction", new($"direction to the current", $"direction par rapport au courant")).Like(
                new Text($"with it", $"dans le sens du courant"),
                new Text($"against it", $"à contre-courant"),
                new Text($"across it", $"en travers")
            ),
            new RecordKey("catch", new($"total catch", $"capture totale")).In("kg", "t", "lb"),
            Notes,
            Valid,
            Reason,
        ];

    private static RecordKey Speed(string name, Text label) => new RecordKey(name, label).In("kn", "m/s", "km/h");
}
