using Ogive.Analyses.Declarations;
using Ogive.Wording;

namespace Ogive.Analyses.Selection;

/// <summary>The sentences and captions of the selection curves of towed gear.</summary>
internal static class SelectionText
{
    public static ExampleText SimulatedMeshes =>
        new(
            new(
                $"Simulated covered codends of three meshes, 18 hauls",
                $"Culs couverts simulés de trois maillages, 18 traits"
            ),
            new(
                $"""
                Simulated data: the true L50 is 0.3 cm for each mm of mesh and 1.5 cm less at night, with sd 1 cm
                between hauls; the true SR is 6 cm.
                """,
                $"""
                Données simulées : la vraie L50 est de 0,3 cm par mm de maillage et de 1,5 cm de moins la nuit, avec un
                écart type de 1 cm entre traits ; la vraie SR est de 6 cm.
                """
            )
        );

    public static Text MeanMethod(string curve, double level, double df) =>
        new(
            $"""
            Each haul was fitted alone with a {curve} curve. Their L50 and SR were taken as normal about a mean, with
            each haul’s own covariance plus one between hauls, estimated by REML (Fryer 1991). The {level:%} intervals
            use Student’s t on {df} degrees of freedom.
            """,
            $"""
            Chaque trait a été ajusté seul par une courbe {ChoiceNames.Of(
                curve
            )}. Leurs L50 et SR sont tenues pour normales
            autour d’une moyenne, avec la covariance propre à chaque trait plus une covariance entre traits estimée par
            REML (Fryer 1991). Les intervalles à {level:%} utilisent le t de Student à {df} degrés de liberté.
            """
        );

    public static Text Baseline(string covariate, string level) =>
        new($"The first category of {covariate} is {level}.", $"La première catégorie de {covariate} est {level}.");

    public static Text MeanCaption =>
        new(
            $"The mean selection curve, and each haul’s own in grey.",
            $"La courbe de sélection moyenne et, en gris, celle de chaque trait."
        );
    public static Text HaulCurvesCaption =>
        new(
            $"Each haul’s L50 and SR with its own interval. The dashed line is the mean; outlying hauls are marked.",
            $"""
            L50 et SR de chaque trait, avec leur intervalle. Les tirets sont la moyenne ; les traits atypiques sont
            signalés.
            """
        );

    public static Text EffectCaption(string covariate) =>
        new(
            $"""
            Each haul’s L50 and SR against {covariate}, with the fitted effect at average values of any other
            covariates. Hauls with the same value are set slightly apart.
            """,
            $"""
            L50 et SR de chaque trait selon {covariate}, avec l’effet ajusté aux valeurs moyennes des autres
            covariables. Les traits de même valeur sont légèrement décalés.
            """
        );

    public static Text DifferenceMethod =>
        new(
            $"The groups were fitted apart, and taken as independent.",
            $"Les groupes ont été ajustés séparément et tenus pour indépendants."
        );

    public static Text SharedDifferenceMethod =>
        new(
            $"The groups were fitted apart. Hauls or blocks of the same name were resampled for both at once.",
            $"""
            Les groupes ont été ajustés séparément. Les traits ou blocs de même nom ont été rééchantillonnés pour les
            deux à la fois.
            """
        );

    public static Text L50Differs(Text difference) =>
        new($"The difference in L50 is {difference}.", $"La différence de L50 est de {difference}.");

    public static Text CurvesDiffer(Text[] lengths) =>
        new(
            $"By the simultaneous band, the curves differ at lengths {lengths}.",
            $"D’après la bande simultanée, les courbes diffèrent aux longueurs {lengths}."
        );

    public static Text CurvesAlike =>
        new(
            $"The simultaneous band shows no length at which the curves clearly differ.",
            $"La bande simultanée ne montre aucune longueur où les courbes diffèrent nettement."
        );
    public static Text DifferenceCaption =>
        new(
            $"The first curve less the second. They clearly differ only where the outer band misses zero.",
            $"""
            La première courbe moins la seconde. Elles ne diffèrent nettement que là où la bande extérieure exclut zéro.
            """
        );
    public static Text BothCurvesCaption =>
        new(
            $"The two groups’ curves, each with its pointwise band.",
            $"Les courbes des deux groupes, chacune avec sa bande point par point."
        );

    public static Text HandMethod(bool straight) =>
        straight
            ? new(
                $"""
                Length was regressed on the share kept, over the classes from 20% to 80% (Fisheries and Oceans Canada
                1995).
                """,
                $"""
                La longueur a été régressée sur la part retenue, pour les classes de 20 % à 80 % (Pêches et Océans
                Canada 1995).
                """
            )
            : new(
                $"""
                The logit of the share kept was regressed on length by weighted least squares (Fisheries and Oceans
                Canada 1995).
                """,
                $"""
                Le logit de la part retenue a été régressé sur la longueur par moindres carrés pondérés (Pêches et
                Océans Canada 1995).
                """
            );

    public static Text HandCaption =>
        new(
            $"The share kept in each class, and the line fitted to the solid points.",
            $"La part retenue dans chaque classe, et la ligne ajustée aux points pleins."
        );
    public static Text NotUsed => new($"Not used", $"Non utilisé");

    public static AnalysisText Covered =>
        new(
            new($"Selectivity with a cover", $"Sélectivité avec housse"),
            new(
                $"Selection curve from a covered codend, a trap with a cover, or a sorting grid.",
                $"Courbe de sélection d’un cul couvert, d’une trappe avec housse ou d’une grille de tri."
            ),
            new(
                $"I had a cover over the codend, trap or grid",
                $"J’avais une housse sur le cul, la trappe ou la grille"
            )
        );

    public static AnalysisText Paired =>
        new(
            new($"Selectivity against a control", $"Sélectivité par rapport à un témoin"),
            new(
                $"Selection curve from trouser, twin, alternate or parallel hauls against a fine-meshed control.",
                $"""
                Courbe de sélection par chalut pantalon, chaluts jumeaux, traits alternés ou parallèles, avec un témoin
                à petit maillage.
                """
            ),
            new($"I fished beside a fine-meshed control", $"J’ai pêché à côté d’un témoin à petit maillage")
        );

    public static ExampleText SimulatedCodend =>
        new(
            new($"Simulated covered codend, 12 subsampled hauls", $"Cul couvert simulé, 12 traits sous-échantillonnés"),
            new(
                $"""
                Simulated data: the true L50 is 30 cm, varying between hauls with sd 1.5 cm, and the true SR is 6 cm.
                """,
                $"""
                Données simulées : la vraie L50 est de 30 cm, avec un écart type de 1,5 cm entre traits, et la vraie SR
                de 6 cm.
                """
            )
        );

    public static ExampleText CodTrap =>
        new(
            new($"Cod trap of 103 mm mesh with a cover", $"Trappe à morue de 103 mm avec housse"),
            ExampleText.FromManual("Bishop (1982)", "7.5")
        );
    public static ExampleText ShrimpGrid =>
        new(
            new($"Fish bycatch at a 22 mm Nordmøre shrimp grid", $"Prises accessoires à une grille Nordmøre de 22 mm"),
            ExampleText.FromManual("Hickey et al. (1993)", "7.21")
        );
    public static ExampleText CodTrouser =>
        new(
            new(
                $"Cod in a trouser trawl, 131 mm square mesh, 3 hauls",
                $"Morue au chalut pantalon, mailles carrées de 131 mm, 3 traits"
            ),
            ExampleText.FromManual("Hickey et al. (1993)", "7.20")
        );
    public static ExampleText TrouserTrawl =>
        new(
            new($"One trouser-trawl catch", $"Une capture au chalut pantalon"),
            ExampleText.FromManual("Millar & Cadigan (1991)", "7.8")
        );
    public static ExampleText TurbotAlternate =>
        new(
            new($"Turbot in alternate hauls, 145 mm codend", $"Flétan noir en traits alternés, cul de 145 mm"),
            ExampleText.FromSun("II")
        );

    public static Text CoveredMethod =>
        new(
            $"""
            The share of each length class kept by the codend was fitted by binomial maximum likelihood (Wileman et al.
            1996).
            """,
            $"""
            La part de chaque classe de longueur retenue par le cul a été ajustée par maximum de vraisemblance binomiale
            (Wileman et al. 1996).
            """
        );

    public static Text PairedMethod =>
        new(
            $"""
            The test gear’s share of each length class was fitted by maximum likelihood with the SELECT method (Millar &
            Walsh 1992).
            """,
            $"""
            La part de l’engin d’essai dans chaque classe de longueur a été ajustée par maximum de vraisemblance selon
            la méthode SELECT (Millar et Walsh 1992).
            """
        );

    public static Text SplitUsed(double? share, bool perHaul) =>
        share is not null ? new($"The split was fixed at {share}.", $"Le partage a été fixé à {share}.")
        : perHaul ? new($"A split was estimated for each haul.", $"Un partage a été estimé pour chaque trait.")
        : new($"The split was estimated.", $"Le partage a été estimé.");

    public static Text HalfKept(Text l50) =>
        new(
            $"Half the fish are kept at a length of {l50}.",
            $"La moitié des poissons est retenue à une longueur de {l50}."
        );

    public static Text RangeIs(Text range) =>
        new($"The selection range is {range}.", $"La gamme de sélection est de {range}.");

    public static Text ShareAxis => new($"Share in the test gear", $"Part dans l’engin d’essai");
    public static Text ShortShareAxis => new($"Share in test", $"Part de l’essai");

    public static Text CurveCaption(string curve) =>
        new($"The fitted selection curve ({curve}).", $"La courbe de sélection ajustée ({ChoiceNames.Of(curve)}).");

    public static Text L50Caption => new($"Dashed lines mark L50.", $"Les tirets marquent L50.");

    public static Text PeakAt(Text length, double share) =>
        new(
            $"The gear keeps most at a length of {length}, where it holds {share:%} of the fish.",
            $"L’engin retient le plus à une longueur de {length}, où il garde {share:%} des poissons."
        );

    public static Text ShareCaption =>
        new(
            $"The test gear’s share of the two gears’ catch, which is what the model fits.",
            $"La part de l’engin d’essai dans la capture des deux engins, qui est ce que le modèle ajuste."
        );
}
