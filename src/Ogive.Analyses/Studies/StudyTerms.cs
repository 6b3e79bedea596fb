namespace Ogive.Analyses.Studies;

/// <summary>
/// The sections and keys of a study file, which follow the record sheets in chapter 3 of the 1995 manual.
/// </summary>
internal static class StudyTerms
{
    public static Term Study => new("study", new($"study", $"étude"));
    public static Term Prose => new("text", new($"authors’ text", $"texte des auteurs"));
    public static Term Vessel => new("vessel", new($"vessel", $"navire"));
    public static Term Ground => new("ground", new($"fishing ground", $"lieu de pêche"));
    public static Term Gear => new("gear", new($"gear", $"engin"));
    public static Term Netting => new("netting", new($"netting", $"filet"));
    public static Term Mesh => new("mesh", new($"mesh measurements", $"mesures du maillage"));
    public static Term Sampling => new("sampling", new($"sampling", $"échantillonnage"));
    public static Term Title => new("title", new($"title", $"titre"));
    public static Term Authors => new("authors", new($"authors", $"auteurs"));
    public static Term Organisation => new("organisation", new($"organisation", $"organisme"));
    public static Term Date => new("date", new($"date", $"date"));
    public static Term Name => new("name", new($"name", $"nom"));
    public static Term Part => new("part", new($"part", $"partie"));
    public static Term Notes => new("notes", new($"notes", $"remarques"));
    public static Term Id => new("id", new($"haul", $"trait"));
    public static Term Valid => new("valid", new($"valid", $"valide"));
    public static Term Reason => new("reason", new($"why not valid", $"motif du rejet"));
    public static Term When => new("when", new($"when measured", $"moment de la mesure"));
    public static Term Gauge => new("gauge", new($"gauge", $"jauge"));
    public static Term Measurements => new("measurements", new($"mesh openings (mm)", $"ouvertures des mailles (mm)"));
    public static Term Count => new("count", new($"meshes measured", $"mailles mesurées"));
    public static Term Mean => new("mean", new($"mean opening (mm)", $"ouverture moyenne (mm)"));
    public static Term Sd => new("sd", new($"standard deviation (mm)", $"écart type (mm)"));
    public static Term Summary => new("summary", new($"summary", $"résumé"));
    public static Term Introduction => new("introduction", new($"introduction", $"introduction"));
    public static Term Materials => new("materials", new($"materials", $"matériel"));
    public static Term Methods => new("methods", new($"experimental methods", $"méthodes expérimentales"));
    public static Term Analysis => new("analysis", new($"data analysis", $"analyse des données"));
    public static Term Results => new("results", new($"results", $"résultats"));
    public static Term Discussion => new("discussion", new($"discussion", $"discussion"));
    public static Term Conclusion => new("conclusion", new($"conclusion", $"conclusion"));
    public static Term Appendix => new("appendix", new($"appendix", $"annexe"));
    public static Term References => new("references", new($"references", $"références"));

    public static Term[] VesselKeys =>
        [
            Name,
            new("registration", new($"registration number", $"numéro d’immatriculation")),
            new("type", new($"type", $"type")),
            new("tonnage", new($"gross tonnage", $"jauge brute")),
            new("power", new($"engine power", $"puissance du moteur")),
            new("length", new($"length overall", $"longueur hors tout")),
            new("breadth", new($"breadth", $"largeur")),
            new("draught", new($"draught", $"tirant d’eau")),
        ];

    public static Term[] VesselExtras =>
        [
            new("winches", new($"winches", $"treuils")),
            new("equipment", new($"other equipment", $"autre équipement")),
            new("crew", new($"crew", $"équipage")),
            Notes,
        ];
    public static Term[] GroundKeys => [new("area", new($"area", $"zone")), Depth];
    public static Term[] GroundExtras => [new("bottom", new($"bottom", $"fond")), Current, Notes];
    public static Term[] GearKeys =>
        [
            Name,
            new("type", new($"type", $"type")),
            new("size", new($"dimensions", $"dimensions")),
            new("rigging", new($"rigging", $"gréement")),
        ];
    public static Term[] GearExtras =>
        [
            new("role", new($"role in the trial", $"rôle dans l’essai")),
            new("attachments", new($"attachments", $"accessoires")),
            Notes,
        ];

    public static Term[] NettingKeys =>
        [
            Part,
            new("mesh-size", new($"nominal mesh size", $"maillage nominal")),
            new("mesh-shape", new($"mesh shape", $"forme des mailles")),
            new("meshes-round", new($"meshes round", $"mailles autour")),
            new("stretched-length", new($"stretched length", $"longueur étirée")),
            new("knotted", new($"knotted", $"à nœuds")),
            new("material", new($"material", $"composition")),
            new("twine", new($"twine and its construction", $"fil et sa construction")),
            new("double-twine", new($"double twine", $"fil double")),
            new("linear-density", new($"linear density", $"masse linéique")),
            new("colour", new($"colour", $"couleur")),
        ];

    public static Term[] NettingExtras =>
        [
            new("twine-thickness", new($"twine thickness", $"épaisseur du fil")),
            new("open-meshes", new($"open meshes round", $"mailles ouvertes autour")),
            new("selvedges", new($"selvedges", $"lisières")),
            new("lastridge-ropes", new($"lastridge ropes", $"ralingues latérales")),
            new("hanging-ratio", new($"hanging ratio", $"taux d’armement")),
            new("position", new($"position", $"position")),
            new("cover-type", new($"kind of cover", $"sorte de housse")),
            Notes,
        ];

    public static Term[] SamplingKeys =>
        [
            new("species", new($"species", $"espèces")),
            new("method", new($"how samples were drawn", $"prélèvement des échantillons")),
            new("measurement", new($"length measured", $"longueur mesurée")),
            new("class-width", new($"class width", $"largeur des classes")),
        ];

    public static Term[] SamplingExtras =>
        [
            new("sample-size", new($"sample size", $"taille des échantillons")),
            new("raising", new($"how catches were raised", $"extrapolation des captures")),
            Notes,
        ];

    public static Term[] HaulKeys =>
        [
            Id,
            Date,
            new("start", new($"start", $"début")),
            new("end", new($"end", $"fin")),
            new("start-position", new($"position at start", $"position au début")),
            new("end-position", new($"position at end", $"position à la fin")),
            Depth,
            new("wind", new($"wind", $"vent")),
            new("sea-state", new($"sea state", $"état de la mer")),
            new("light", new($"light", $"luminosité")),
        ];

    public static Term[] HaulExtras =>
        [
            Gear,
            new("division", new($"statistical division", $"division statistique")),
            new("speed", new($"towing speed", $"vitesse de traîne")),
            new("warp", new($"warp length", $"longueur des funes")),
            Current,
            new("catch", new($"total catch", $"capture totale")),
            Notes,
            Valid,
            Reason,
        ];

    private static Term Depth => new("depth", new($"depth", $"profondeur"));
    private static Term Current => new("current", new($"tide or current", $"marée ou courant"));
}
