namespace Ogive.Wording;

/// <summary>The words of covered and paired trials.</summary>
internal static class TowedText
{
    public static AnalysisText Covered => new(
        new($"Selectivity with a cover", $"Sélectivité avec housse"),
        new($"Selection curve from a covered codend, a trap with a cover, or a sorting grid.", $"Courbe de sélection d’un cul couvert, d’une trappe avec housse ou d’une grille de tri."),
        new($"I had a cover over the codend, trap or grid", $"J’avais une housse sur le cul, la trappe ou la grille"));

    public static AnalysisText Paired => new(
        new($"Selectivity against a control", $"Sélectivité par rapport à un témoin"),
        new($"Selection curve from trouser, twin, alternate or parallel hauls against a fine-meshed control.", $"Courbe de sélection par chalut pantalon, chaluts jumeaux, traits alternés ou parallèles, avec un témoin à petit maillage."),
        new($"I fished beside a fine-meshed control", $"J’ai pêché à côté d’un témoin à petit maillage"));

    public static ExampleText SimulatedCodend => new(
        new($"Simulated covered codend, 12 subsampled hauls", $"Cul couvert simulé, 12 traits sous-échantillonnés"),
        new($"Simulated data: the true L50 is 30 cm, varying between hauls with sd 1.5 cm, and the true SR is 6 cm.", $"Données simulées : la vraie L50 est de 30 cm, avec un écart type de 1,5 cm entre traits, et la vraie SR de 6 cm."));

    public static ExampleText CodTrap => new(new($"Cod trap of 103 mm mesh with a cover", $"Trappe à morue de 103 mm avec housse"), ExampleText.FromManual("Bishop (1982)", "7.5"));
    public static ExampleText ShrimpGrid => new(new($"Fish bycatch at a 22 mm Nordmøre shrimp grid", $"Prises accessoires à une grille Nordmøre de 22 mm"), ExampleText.FromManual("Hickey et al. (1993)", "7.21"));
    public static ExampleText CodTrouser => new(new($"Cod in a trouser trawl, 131 mm square mesh, 3 hauls", $"Morue au chalut pantalon, mailles carrées de 131 mm, 3 traits"), ExampleText.FromManual("Hickey et al. (1993)", "7.20"));
    public static ExampleText TrouserTrawl => new(new($"One trouser-trawl catch", $"Une capture au chalut pantalon"), ExampleText.FromManual("Millar & Cadigan (1991)", "7.8"));
    public static ExampleText TurbotAlternate => new(new($"Turbot in alternate hauls, 145 mm codend", $"Flétan noir en traits alternés, cul de 145 mm"), ExampleText.FromSun("II"));

    public static Text CoveredMethod => new(
        $"The share of each length class kept by the codend was fitted by binomial maximum likelihood (Wileman et al. 1996).",
        $"La part de chaque classe de longueur retenue par le cul a été ajustée par maximum de vraisemblance binomiale (Wileman et al. 1996).");

    public static Text PairedMethod => new(
        $"The test gear’s share of each length class was fitted by maximum likelihood with the SELECT method (Millar & Walsh 1992).",
        $"La part de l’engin d’essai dans chaque classe de longueur a été ajustée par maximum de vraisemblance selon la méthode SELECT (Millar et Walsh 1992).");

    public static Text SplitUsed(double? share, bool perHaul) => share is not null
        ? new($"The split was fixed at {share}.", $"Le partage a été fixé à {share}.")
        : perHaul ? new($"A split was estimated for each haul.", $"Un partage a été estimé pour chaque trait.") : new($"The split was estimated.", $"Le partage a été estimé.");

    public static Text CurveUsed(string curve) => new($"The curve is {curve}.", $"La courbe est de type {curve}.");
    public static Text HalfKept(Text l50) => new($"Half the fish are kept at a length of {l50}.", $"La moitié des poissons est retenue à une longueur de {l50}.");
    public static Text RangeIs(Text range) => new($"The selection range is {range}.", $"La gamme de sélection est de {range}.");
    public static Text ShareAxis => new($"Share in the test gear", $"Part dans l’engin d’essai");
    public static Text ShortShareAxis => new($"Share in test", $"Part de l’essai");
    public static Text CurveCaption(string curve) => new($"The fitted selection curve ({curve}). Dashed lines mark L50.", $"La courbe de sélection ajustée ({curve}). Les tirets marquent L50.");
    public static Text ShareCaption => new($"The test gear’s share of the two gears’ catch, which is what the model fits.", $"La part de l’engin d’essai dans la capture des deux engins, qui est ce que le modèle ajuste.");
}
