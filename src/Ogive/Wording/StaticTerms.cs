namespace Ogive.Wording;

/// <summary>The glossary of gillnets and longlines.</summary>
internal static class StaticTerms
{
    public static Term Mode => new("mode", new($"length best caught by the smallest mesh", $"longueur la mieux capturée par le plus petit maillage"), IsLength: true);
    public static Term Sd => new("sd", new($"spread of its bell", $"écart type de sa cloche"), IsLength: true);
    public static Term Mode2 => new("mode2", new($"mode of the second bell", $"mode de la seconde cloche"), IsLength: true);
    public static Term Sd2 => new("sd2", new($"spread of the second bell", $"écart type de la seconde cloche"), IsLength: true);
    public static Term Weight => new("weight", new($"weight of the first bell", $"poids de la première cloche"));
    public static Term K => new("k", new($"mode ÷ mesh, in the file’s units", $"mode ÷ maillage, dans les unités du fichier"));
    public static Term MeshMode => new("mesh_mode", new($"length best caught by the mesh asked for", $"longueur la mieux capturée par le maillage demandé"), IsLength: true);
    public static Term MeshSd => new("mesh_sd", new($"spread for the mesh asked for", $"écart type pour le maillage demandé"), IsLength: true);
    public static Term Retention => new("retention", new($"relative selectivity", $"sélectivité relative"));
    public static Term GangCurve => new("gang", new($"selectivity of the gang", $"sélectivité de la tésure"));
    public static Term BestSize => new("mode", new($"size best caught", $"taille la mieux capturée"), IsLength: true);
    public static Term Spread => new("sd", new($"spread of the bell", $"écart type de la cloche"), IsLength: true);
    public static Term RangeLow => new("range_low", new($"start of the 5% selection range", $"début de la gamme de sélection à 5 %"), IsLength: true);
    public static Term RangeHigh => new("range_high", new($"end of the 5% selection range", $"fin de la gamme de sélection à 5 %"), IsLength: true);
    public static Term Peak => new("peak", new($"catch ÷ (effort × population) at the mode", $"capture ÷ (effort × population) au mode"));
    public static Term GirthPeak => new("peak", new($"share held at the mode", $"part retenue au mode"));
    public static Term RuleLength => new("rule_length", new($"best length by the rule of thumb", $"meilleure longueur selon la règle empirique"), IsLength: true);
    public static Term TargetMesh => new("target_mesh", new($"mesh whose curve peaks at the target", $"maillage dont la courbe culmine à la cible"));
    public static Term RuleMesh => new("rule_mesh", new($"mesh for the target by the rule of thumb", $"maillage pour la cible selon la règle empirique"));
    public static Term Slope => new("slope", new($"slope", $"pente"));
    public static Term Intercept => new("intercept", new($"intercept", $"ordonnée à l’origine"));
    public static Term LineSd => new("sd", new($"sd about the line", $"écart type autour de la droite"));
    public static Term Head => new("head", new($"head girth", $"circonférence de la tête"));
    public static Term Max => new("max", new($"greatest girth", $"circonférence maximale"));
    public static Term HeadGirth => new("head_girth", new($"head girth", $"circonférence de la tête"));
    public static Term MaxGirth => new("max_girth", new($"greatest girth", $"circonférence maximale"));
    public static Term Catch => new("catch", new($"catch", $"capture"));
    public static Term Population => new("population", new($"population", $"population"));
    public static Term Size => new("length", new($"size", $"taille"), IsLength: true);
    public static Term Mesh => new("mesh", new($"mesh", $"maillage"));
    public static Term Effort => new("effort", new($"effort", $"effort"));
    public static Term ModeColumn => new("mode", new($"mode", $"mode"), IsLength: true);
    public static Term SdColumn => new("sd", new($"spread", $"écart type"), IsLength: true);
    public static Term Selectivity => new("selectivity", new($"catch ÷ (effort × population)", $"capture ÷ (effort × population)"));
    public static Term Height => new("relative_peak", new($"relative height", $"hauteur relative"));
    public static Term Corrected => new("corrected", new($"corrected number", $"nombre corrigé"));
    public static Term SmallerMesh => new("smaller_mesh", new($"smaller mesh", $"petit maillage"));
    public static Term LargerMesh => new("larger_mesh", new($"larger mesh", $"grand maillage"));
    public static Term LogRatio => new("log_ratio", new($"log ratio", $"rapport logarithmique"));
    public static Term Used => new("used", new($"used", $"utilisé"));
    public static Term SumOfModes => new("sum_of_modes", new($"sum of the modes", $"somme des modes"), IsLength: true);
    public static Term MeshTable => new("meshes", new($"the meshes", $"les maillages"));
    public static Term NetTable => new("nets", new($"the nets side by side", $"les filets côte à côte"));
    public static Term CurvesTable => new("curves", new($"the curve of each mesh", $"la courbe de chaque maillage"));
    public static Term GangTable => new("gang", new($"the gang’s curve and its bands", $"la courbe de la tésure et ses bandes"));
    public static Term CorrectedTable => new("corrected", new($"length frequency corrected for the gang’s curve", $"fréquences de longueur corrigées de la courbe de la tésure"));
    public static Term TypeBTable => new("type_b", new($"type B curves", $"courbes de type B"));
    public static Term RatioTable => new("log_ratios", new($"log ratios of neighbouring meshes", $"rapports logarithmiques des maillages voisins"));
    public static Term PairTable => new("pairs", new($"Holt’s regressions", $"régressions de Holt"));
    public static Term Net(double mesh) => new(FormattableString.Invariant($"mesh_{mesh}"), new($"mesh {mesh}", $"maillage {mesh}"));
    public static Term Gear(string name) => new(name, Text.Of(name));
}
