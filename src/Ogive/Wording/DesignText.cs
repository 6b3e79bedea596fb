namespace Ogive.Wording;

/// <summary>The words of three-part and two-gear trials, mean selection, differences and the hand methods.</summary>
internal static class DesignText
{
    public static AnalysisText ThreePart => new(
        new($"Selectivity of a codend and a forepart", $"Sélectivité d’un cul et d’une partie avant"),
        new($"Selection curves of a trouser trawl in whose forepart fish are meshed too.", $"Courbes de sélection d’un chalut pantalon dont la partie avant maille aussi des poissons."),
        new($"My trouser trawl also meshed fish ahead of the codends", $"Mon chalut pantalon a aussi maillé des poissons en avant des culs"));

    public static AnalysisText TwoGear => new(
        new($"Selectivity with no control", $"Sélectivité sans témoin"),
        new($"Selection curves of two or more selective gears that fished with no control.", $"Courbes de sélection de deux engins sélectifs ou plus, ayant pêché sans témoin."),
        new($"I fished very different meshes, with no control", $"J’ai pêché avec des maillages très différents, sans témoin"));

    public static ExampleText TurbotThreePart => new(new($"Turbot in a trouser trawl with a 160 mm forepart", $"Flétan noir au chalut pantalon, partie avant de 160 mm"), ExampleText.FromSun("I"));
    public static ExampleText TurbotTwoGears => new(new($"Turbot in two trawls that prove too alike", $"Flétan noir dans deux chaluts qui s’avèrent trop semblables"), ExampleText.FromSun("III"));

    public static ExampleText SimulatedMeshes => new(
        new($"Simulated covered codends of three meshes, 18 hauls", $"Culs couverts simulés de trois maillages, 18 traits"),
        new($"Simulated data: the true L50 is 0.3 cm for each mm of mesh and 1.5 cm less at night, with sd 1 cm between hauls; the true SR is 6 cm.", $"Données simulées : la vraie L50 est de 0,3 cm par mm de maillage et de 1,5 cm de moins la nuit, avec un écart type de 1 cm entre traits ; la vraie SR est de 6 cm."));

    public static Text ThreePartMethod(bool twoStage, string bell) => twoStage
        ? new($"The two codends were fitted by the SELECT method, and then, with those held, a {bell} bell for the forepart (Sun 2001).", $"Les deux culs ont été ajustés par la méthode SELECT puis, ceux-ci étant fixés, une cloche de type {bell} pour la partie avant (Sun 2001).")
        : new($"The two codends and a {bell} bell for the forepart were fitted together by multinomial maximum likelihood (after Sun 2001).", $"Les deux culs et une cloche de type {bell} pour la partie avant ont été ajustés ensemble par maximum de vraisemblance multinomiale (d’après Sun 2001).");

    public static Text ForepartMeshes(double peak, double mode) => new($"The forepart meshes at most {peak:%} of the fish, at a length of {mode:0.0}.", $"La partie avant maille au plus {peak:%} des poissons, à une longueur de {mode:0.0}.");
    public static Text UndersizedShare(double share, double size) => new($"Fish under {size} are {share:%} of the whole gear’s catch.", $"Les poissons de moins de {size} font {share:%} de la capture de l’engin entier.");
    public static Text OverLimit(double limit) => new($"That is clearly over the limit of {limit:%}.", $"C’est nettement au-dessus de la limite de {limit:%}.");
    public static Text UnderLimit(double limit) => new($"That is clearly within the limit of {limit:%}.", $"C’est nettement sous la limite de {limit:%}.");
    public static Text NearLimit(double limit) => new($"The data cannot tell whether that is over the limit of {limit:%}.", $"Les données ne permettent pas de dire si cela dépasse la limite de {limit:%}.");
    public static Text PartsCaption => new($"Retention by the test codend, by the forepart and by the two together, each with its pointwise band.", $"Rétention par le cul d’essai, par la partie avant et par les deux ensemble, chacune avec sa bande point par point.");
    public static Text ForepartResidualCaption => new($"Residuals of the forepart’s count against the whole catch of each length class.", $"Résidus de l’effectif de la partie avant par rapport à la capture totale de chaque classe de longueur.");

    public static Text TwoGearMethod => new(
        $"The gears’ shares of each length class were fitted by multinomial maximum likelihood, with a selection curve for each (Sun 2001).",
        $"Les parts des engins dans chaque classe de longueur ont été ajustées par maximum de vraisemblance multinomiale, avec une courbe de sélection pour chacun (Sun 2001).");

    public static Text GearL50(Text gear, Text l50) => new($"L50 ({gear}) is {l50}.", $"L50 ({gear}) vaut {l50}.");
    public static Text GearsCaption => new($"Each gear’s selection curve, with its pointwise band.", $"La courbe de sélection de chaque engin, avec sa bande point par point.");
    public static Text GearSharesCaption => new($"Each gear’s share of the catch, observed and fitted. This is all that the data show.", $"La part de chaque engin dans la capture, observée et ajustée. C’est tout ce que montrent les données.");
    public static Text CatchShareAxis => new($"Share of the catch", $"Part de la capture");

    public static Text MeanMethod(string curve, double level, double df) => new(
        $"Each haul was fitted alone with a {curve} curve. Their L50 and SR were taken as normal about a mean, with each haul’s own covariance plus one between hauls, estimated by REML (Fryer 1991). The {level:%} intervals use Student’s t on {df} degrees of freedom.",
        $"Chaque trait a été ajusté seul par une courbe de type {curve}. Leurs L50 et SR sont tenues pour normales autour d’une moyenne, avec la covariance propre à chaque trait plus une covariance entre traits estimée par REML (Fryer 1991). Les intervalles à {level:%} utilisent le t de Student à {df} degrés de liberté.");

    public static Text AtMeanCovariates => new($"These are for a haul with average covariates.", $"Ces valeurs concernent un trait aux covariables moyennes.");
    public static Text Baseline(string covariate, string level) => new($"The first category of {covariate} is {level}.", $"La première catégorie de {covariate} est {level}.");
    public static Text MeanCaption => new($"The mean selection curve, and each haul’s own in grey.", $"La courbe de sélection moyenne et, en gris, celle de chaque trait.");
    public static Text HaulCurvesCaption => new($"Each haul’s L50 and SR with its own interval. The dashed line is the mean; outlying hauls are marked.", $"L50 et SR de chaque trait, avec leur intervalle. Les tirets sont la moyenne ; les traits atypiques sont signalés.");
    public static Text EffectCaption(string covariate) => new($"Each haul’s L50 and SR against {covariate}, with the fitted effect at average values of any other covariates. Hauls with the same value are set slightly apart.", $"L50 et SR de chaque trait selon {covariate}, avec l’effet ajusté aux valeurs moyennes des autres covariables. Les traits de même valeur sont légèrement décalés.");

    public static Text PairedReplicates(double level) => new(
        $"The {level:%} intervals are expanded percentiles of the differences between the groups’ bootstrap replicates.",
        $"Les intervalles à {level:%} sont les centiles élargis des différences entre les répliques bootstrap des groupes.");

    public static Text DifferenceMethod => new($"The groups were fitted apart, and taken as independent.", $"Les groupes ont été ajustés séparément et tenus pour indépendants.");
    public static Text L50Differs(Text difference) => new($"The difference in L50 is {difference}.", $"La différence de L50 est de {difference}.");
    public static Text CurvesDiffer(Text[] lengths) => new($"By the simultaneous band, the curves differ at lengths {lengths}.", $"D’après la bande simultanée, les courbes diffèrent aux longueurs {lengths}.");
    public static Text CurvesAlike => new($"The simultaneous band shows no length at which the curves clearly differ.", $"La bande simultanée ne montre aucune longueur où les courbes diffèrent nettement.");
    public static Text DifferenceCaption => new($"The first curve less the second. They clearly differ only where the outer band misses zero.", $"La première courbe moins la seconde. Elles ne diffèrent nettement que là où la bande extérieure exclut zéro.");
    public static Text BothCurvesCaption => new($"The two groups’ curves, each with its pointwise band.", $"Les courbes des deux groupes, chacune avec sa bande point par point.");

    public static Text HandMethod(bool straight) => straight
        ? new($"Length was regressed on the share kept, over the classes from 20% to 80% (Fisheries and Oceans Canada 1995).", $"La longueur a été régressée sur la part retenue, pour les classes de 20 % à 80 % (Pêches et Océans Canada 1995).")
        : new($"The logit of the share kept was regressed on length by weighted least squares (Fisheries and Oceans Canada 1995).", $"Le logit de la part retenue a été régressé sur la longueur par moindres carrés pondérés (Pêches et Océans Canada 1995).");

    public static Text HandCaption => new($"The share kept in each class, and the line fitted to the solid points.", $"La part retenue dans chaque classe, et la ligne ajustée aux points pleins.");
    public static Text NotUsed => new($"Not used", $"Non utilisé");
}
