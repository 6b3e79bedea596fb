namespace Ogive.StaticGear;

/// <summary>The glossary of gillnets and longlines.</summary>
internal static class StaticTerms
{
    public static Term K =>
        new("k", new($"mode ÷ mesh, in the file’s units", $"mode ÷ maillage, dans les unités du fichier"));
    public static Term MeshMode =>
        new(
            "mesh_mode",
            new($"length best caught by the mesh asked for", $"longueur la mieux capturée par le maillage demandé"),
            IsLength: true
        );
    public static Term MeshSd =>
        new("mesh_sd", new($"spread for the mesh asked for", $"écart type pour le maillage demandé"), IsLength: true);
    public static Term MeshWidth =>
        new(
            "mesh_width",
            new($"width at half height for the mesh asked for", $"largeur à mi-hauteur pour le maillage demandé"),
            IsLength: true
        );
    public static Term GangCurve => new("gang", new($"selectivity of the gang", $"sélectivité de la tésure"));
    public static Term BestSize => new("mode", new($"size best caught", $"taille la mieux capturée"), IsLength: true);
    public static Term Spread => new("sd", new($"spread of the bell", $"écart type de la cloche"), IsLength: true);
    public static Term RangeLow =>
        new(
            "range_low",
            new($"start of the 5% selection range", $"début de la gamme de sélection à 5 %"),
            IsLength: true
        );
    public static Term RangeHigh =>
        new("range_high", new($"end of the 5% selection range", $"fin de la gamme de sélection à 5 %"), IsLength: true);
    public static Term Peak =>
        new("peak", new($"catch ÷ (effort × population) at the mode", $"capture ÷ (effort × population) au mode"));
    public static Term GirthPeak => new("peak", new($"share held at the mode", $"part retenue au mode"));
    public static Term RuleLength =>
        new(
            "rule_length",
            new($"best length by the rule of thumb", $"meilleure longueur selon la règle empirique"),
            IsLength: true
        );
    public static Term TargetMesh =>
        new("target_mesh", new($"mesh whose curve peaks at the target", $"maillage dont la courbe culmine à la cible"));
    public static Term RuleMesh =>
        new(
            "rule_mesh",
            new($"mesh for the target by the rule of thumb", $"maillage pour la cible selon la règle empirique")
        );
    public static Term Slope => new("slope", new($"slope", $"pente"));
    public static Term Intercept => new("intercept", new($"intercept", $"ordonnée à l’origine"));
    public static Term LineSd => new("sd", new($"sd about the line", $"écart type autour de la droite"));
    public static Term Head => new("head", new($"head girth", $"circonférence de la tête"));
    public static Term Max => new("max", new($"greatest girth", $"circonférence maximale"));
}
