using Ogive.Wording;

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
    public static Term Figures => new("figures", new($"figures", $"figures"));
    public static RecordKey Title => new("title", new($"title", $"titre"));
    public static RecordKey Authors => new("authors", new($"authors", $"auteurs"));
    public static RecordKey Organisation => new("organisation", new($"organisation", $"organisme"));
    public static RecordKey Date => new("date", new($"date", $"date"), KeyKind.Date);
    public static RecordKey Name => new("name", new($"name", $"nom"));
    public static RecordKey Part => new("part", new($"part", $"partie"));
    public static RecordKey Notes => new("notes", new($"notes", $"remarques"), KeyKind.Prose);
    public static RecordKey Id => new("id", new($"haul", $"trait"));
    public static RecordKey Valid => new("valid", new($"valid", $"valide"), KeyKind.Truth);
    public static RecordKey Reason => new("reason", new($"why not valid", $"motif du rejet"));
    public static RecordKey When =>
        new RecordKey("when", new($"when measured", $"moment de la mesure")).Like(
            new Text($"before the trial", $"avant l’essai"),
            new Text($"during the trial", $"pendant l’essai"),
            new Text($"after the trial", $"après l’essai")
        );
    public static RecordKey Gauge => new("gauge", new($"gauge", $"jauge"));
    public static RecordKey Measurements =>
        new("measurements", new($"mesh openings (mm)", $"ouvertures des mailles (mm)"), KeyKind.Numbers);
    public static RecordKey Count => new("count", new($"meshes measured", $"mailles mesurées"), KeyKind.Number);
    public static RecordKey Mean => new("mean", new($"mean opening (mm)", $"ouverture moyenne (mm)"), KeyKind.Number);
    public static RecordKey Sd => new("sd", new($"standard deviation (mm)", $"écart type (mm)"), KeyKind.Number);
    public static RecordKey Summary => new("summary", new($"summary", $"résumé"), KeyKind.Prose);
    public static RecordKey Introduction => new("introduction", new($"introduction", $"introduction"), KeyKind.Prose);
    public static RecordKey Materials => new("materials", new($"materials", $"matériel"), KeyKind.Prose);
    public static RecordKey Methods =>
        new("methods", new($"experimental methods", $"méthodes expérimentales"), KeyKind.Prose);
    public static RecordKey Analysis => new("analysis", new($"data analysis", $"analyse des données"), KeyKind.Prose);
    public static RecordKey Results => new("results", new($"results", $"résultats"), KeyKind.Prose);
    public static RecordKey Discussion => new("discussion", new($"discussion", $"discussion"), KeyKind.Prose);
    public static RecordKey Conclusion => new("conclusion", new($"conclusion", $"conclusion"), KeyKind.Prose);
    public static RecordKey Appendix => new("appendix", new($"appendix", $"annexe"), KeyKind.Prose);
    public static RecordKey References => new("references", new($"references", $"références"), KeyKind.Prose);
    public static RecordKey MeshSize =>
        new RecordKey("mesh-size", new($"nominal mesh size", $"maillage nominal")).In("mm", "in");
    public static RecordKey ClassWidth =>
        new RecordKey("class-width", new($"class width", $"largeur des classes")).In("cm", "mm");
    public static RecordKey Measurement =>
        new RecordKey("measurement", new($"length measured", $"longueur mesurée")).Like(
            new Text($"total length", $"longueur totale"),
            new Text($"fork length", $"longueur à la fourche"),
            new Text($"carapace length", $"longueur de la carapace")
        );
    public static RecordKey Species => new("species", new($"species", $"espèces"));
    public static RecordKey Smallest =>
        new RecordKey("smallest", new($"smallest length class", $"plus petite classe de longueur")).In("cm", "mm");
    public static RecordKey Largest =>
        new RecordKey("largest", new($"largest length class", $"plus grande classe de longueur")).In("cm", "mm");
    public static RecordKey Compartments =>
        new("compartments", new($"compartments sampled", $"compartiments échantillonnés"));

    public static RecordKey[] VesselKeys =>
        [
            Name,
            new("registration", new($"registration number", $"numéro d’immatriculation")),
            new("type", new($"type", $"type")),
            new("tonnage", new($"gross tonnage", $"jauge brute")),
            new RecordKey("power", new($"engine power", $"puissance du moteur")).In("kW", "hp"),
            new RecordKey("length", new($"length overall", $"longueur hors tout")).In("m", "ft"),
            new RecordKey("breadth", new($"breadth", $"largeur")).In("m", "ft"),
            new RecordKey("draught", new($"draught", $"tirant d’eau")).In("m", "ft"),
        ];

    public static RecordKey[] VesselExtras =>
        [
            new("winches", new($"winches", $"treuils")),
            new("equipment", new($"other equipment", $"autre équipement")),
            new("crew", new($"crew", $"équipage")),
            Notes,
        ];
    public static RecordKey[] GroundKeys => [new("area", new($"area", $"zone")), Depth];
    public static RecordKey[] GroundExtras => [new("bottom", new($"bottom", $"fond")), Current, Notes];
    public static RecordKey[] GearKeys =>
        [
            Name,
            new("type", new($"type", $"type")),
            new("size", new($"dimensions", $"dimensions")),
            new("rigging", new($"rigging", $"gréement")),
        ];
    public static RecordKey[] GearExtras =>
        [
            new("role", new($"role in the trial", $"rôle dans l’essai")),
            new("attachments", new($"attachments", $"accessoires")),
            Notes,
        ];

    public static RecordKey[] NettingKeys =>
        [
            Part,
            MeshSize,
            new RecordKey("mesh-shape", new($"mesh shape", $"forme des mailles")).Like(
                new Text($"diamond", $"losange"),
                new Text($"square", $"carrée"),
                Text.Of("T90")
            ),
            new("meshes-round", new($"meshes round", $"mailles autour")),
            new RecordKey("stretched-length", new($"stretched length", $"longueur étirée")).In("m", "ft"),
            new("knotted", new($"knotted", $"à nœuds"), KeyKind.Truth),
            new("material", new($"material", $"composition")),
            new("twine", new($"twine and its construction", $"fil et sa construction")),
            new("double-twine", new($"double twine", $"fil double"), KeyKind.Truth),
            new RecordKey("linear-density", new($"linear density", $"masse linéique")).In("Rtex"),
            new("colour", new($"colour", $"couleur")),
        ];

    public static RecordKey[] NettingExtras =>
        [
            new RecordKey("twine-thickness", new($"twine thickness", $"épaisseur du fil")).In("mm"),
            new("open-meshes", new($"open meshes round", $"mailles ouvertes autour")),
            new("selvedges", new($"selvedges", $"lisières")),
            new("lastridge-ropes", new($"lastridge ropes", $"ralingues latérales")),
            new("hanging-ratio", new($"hanging ratio", $"taux d’armement")),
            new("position", new($"position", $"position")),
            new("cover-type", new($"kind of cover", $"sorte de housse")),
            Notes,
        ];

    public static RecordKey[] SamplingKeys =>
        [
            Species,
            new("method", new($"how samples were drawn", $"prélèvement des échantillons")),
            Measurement,
            ClassWidth,
        ];

    public static RecordKey[] SamplingExtras =>
        [
            Smallest,
            Largest,
            Compartments,
            new("sample-size", new($"sample size", $"taille des échantillons")),
            new("raising", new($"how catches were raised", $"extrapolation des captures")),
            Notes,
        ];

    public static RecordKey Depth => new RecordKey("depth", new($"depth", $"profondeur")).In("m", "fm");
    public static RecordKey Current => new("current", new($"tide or current", $"marée ou courant"));
}
