namespace Ogive.Wording;

/// <summary>The words of gillnet and longline trials.</summary>
internal static class StaticText
{
    public static AnalysisText Gillnet => new(
        new($"Selectivity of a gang of nets", $"Sélectivité d’une tésure de filets"),
        new($"Bell-shaped curves from several meshes or hook sizes that fished an unknown population.", $"Courbes en cloche de plusieurs maillages ou tailles d’hameçon pêchant une population inconnue."),
        new($"I fished gillnets of several meshes, or hooks of several sizes", $"J’ai pêché avec des filets maillants de plusieurs maillages, ou des hameçons de plusieurs tailles"));

    public static AnalysisText Direct => new(
        new($"Selectivity against a known population", $"Sélectivité par rapport à une population connue"),
        new($"Bell-shaped curve of a gillnet or longline from its catch and the population exposed to it.", $"Courbe en cloche d’un filet maillant ou d’une palangre, d’après sa capture et la population exposée."),
        new($"I know the sizes of the fish that met my net or longline", $"Je connais les tailles des poissons exposés à mon filet ou à ma palangre"));

    public static AnalysisText Girth => new(
        new($"Selectivity from girths", $"Sélectivité d’après les circonférences"),
        new($"Predicts a gillnet’s curve, and the mesh for a target length, from the girths of the fish.", $"Prédit la courbe d’un filet maillant, et le maillage pour une longueur cible, d’après les circonférences des poissons."),
        new($"I measured girths, and want to choose a mesh", $"J’ai mesuré des circonférences et je veux choisir un maillage"));

    public static ExampleText Sockeye => new(new($"Sockeye salmon in eight gillnets", $"Saumon rouge dans huit filets maillants"), ExampleText.FromManual("Peterson (1954)", "7.15"));
    public static ExampleText Herring => new(new($"Herring in five gillnets, with an acoustic survey", $"Hareng dans cinq filets maillants, avec un relevé acoustique"), ExampleText.FromManual("Winters & Wheeler (1990)", "7.12"));
    public static ExampleText Trout => new(new($"Trout of known weights in a pool, 5.8 cm mesh", $"Truites de poids connus en bassin, maillage de 5,8 cm"), ExampleText.FromManual("Koike (1967)", "7.1"));
    public static ExampleText Turbot => new(new($"Turbot in a gillnet against a trawl", $"Flétan noir au filet maillant, comparé au chalut"), ExampleText.FromManual("Nedreaas et al. (1993)", "7.3"));
    public static ExampleText Longline => new(new($"A longline against a survey trawl", $"Une palangre comparée à un chalut de relevé"), ExampleText.FromManual("Engås et al. (1993)", "7.4"));

    public static ExampleText SimulatedSets => new(
        new($"Simulated gillnet survey, 10 sets of five meshes", $"Relevé simulé au filet maillant, 10 calées de cinq maillages"),
        new($"Simulated data: the true curve is lognormal, with a mode of 25 cm in the 50 mm mesh that varies by 3% between sets.", $"Données simulées : la vraie courbe est lognormale, avec un mode de 25 cm pour le maillage de 50 mm, qui varie de 3 % entre calées."));

    public static ExampleText SimulatedGirths => new(
        new($"Simulated girths of 60 fish", $"Circonférences simulées de 60 poissons"),
        new($"Simulated data: head girth is 0.395 × length − 0.645 (sd 0.55), and greatest girth 0.573 × length − 5.43 (sd 0.70).", $"Données simulées : la circonférence de la tête vaut 0,395 × longueur − 0,645 (écart type 0,55), et la maximale 0,573 × longueur − 5,43 (écart type 0,70)."));

    public static Text Power(bool growsWithMesh) => growsWithMesh
        ? new($"Fishing power was taken as proportional to mesh.", $"La puissance de pêche est supposée proportionnelle au maillage.")
        : new($"Fishing power was taken as equal for all meshes.", $"La puissance de pêche est supposée égale pour tous les maillages.");

    public static Text DirectMethod(bool isCensus) => isCensus
        ? new($"A bell was fitted to the share caught in each class by binomial maximum likelihood.", $"Une cloche a été ajustée à la part capturée de chaque classe par maximum de vraisemblance binomiale.")
        : new($"A bell was fitted to the catch of each class by Poisson maximum likelihood, taking the population as exact.", $"Une cloche a été ajustée à la capture de chaque classe par maximum de vraisemblance de Poisson, la population étant tenue pour exacte.");

    public static Text GillnetMethod => new(
        $"The meshes’ shares of each length class were fitted by multinomial maximum likelihood (the SELECT method).",
        $"Les parts des maillages dans chaque classe de longueur ont été ajustées par maximum de vraisemblance multinomiale (méthode SELECT).");

    public static Text HoltMethod => new(
        $"The log ratio of the catches of neighbouring meshes was regressed on length (Holt 1963), over the classes that hold at least 2.5% of the pair’s catch.",
        $"Le rapport logarithmique des captures de maillages voisins a été régressé sur la longueur (Holt 1963), pour les classes qui comptent au moins 2,5 % de la capture de la paire.");

    public static Text MomentsMethod => new(
        $"A normal curve was given the mean and variance of catch ÷ population, as in the 1995 manual.",
        $"Une courbe normale a reçu la moyenne et la variance du rapport capture ÷ population, comme dans le manuel de 1995.");

    public static Text GirthMethod => new(
        $"A fish is held when its head girth is less than the mesh’s perimeter and its greatest girth is more, each girth being normal about a straight line in length.",
        $"Un poisson est retenu quand la circonférence de sa tête est inférieure au périmètre de la maille et sa circonférence maximale supérieure, chacune étant normale autour d’une droite en fonction de la longueur.");

    public static Text GirthIntervals(double level) => new(
        $"The {level:%} intervals carry the uncertainty of the lines alone (delta method).",
        $"Les intervalles à {level:%} ne portent que l’incertitude des droites (méthode delta).");

    public static Text MeshCatchesBest(double mesh, Text length) => new($"Mesh {mesh} best catches fish of {length}.", $"Le maillage {mesh} capture le mieux les poissons de {length}.");

    public static Text CatchesBest(Text size) => new($"The gear best catches fish of {size}.", $"L’engin capture le mieux les poissons de {size}.");

    public static Text RangeIs(double low, double high) => new(
        $"Its selection range, where it is at least 5% as effective, is {low} to {high}.",
        $"Sa gamme de sélection, où l’efficacité atteint au moins 5 % du maximum, va de {low} à {high}.");

    public static Text ChooseMesh(double length, Text mesh) => new(
        $"For fish of length {length}, the girths suggest a mesh of {mesh}.",
        $"Pour des poissons de longueur {length}, les circonférences suggèrent un maillage de {mesh}.");

    public static Text SelectivityAxis => new($"Relative selectivity", $"Sélectivité relative");

    public static Text WeightAxis => new($"Weight", $"Poids");

    public static Text MeshAxis => new($"Mesh", $"Maillage");

    public static Text GirthAxis => new($"Girth", $"Circonférence");

    public static Text RatioAxis => new($"Log ratio", $"Rapport log.");

    public static Text RelativeAxis => new($"Length ÷ mesh", $"Longueur ÷ maillage");

    public static Text OffsetAxis => new($"Length − mode of the mesh", $"Longueur − mode du maillage");

    public static Text RateAxis => new($"Scaled catch per effort", $"Capture par effort, réduite");

    public static Text MoreThanFitted => new($"More than fitted", $"Plus que prévu");

    public static Text FewerThanFitted => new($"Fewer than fitted", $"Moins que prévu");

    public static Text Caught => new($"Caught", $"Capturés");

    public static Text Corrected => new($"Corrected", $"Corrigés");

    public static Text Perimeter => new($"Perimeter of the mesh", $"Périmètre de la maille");

    public static Text MeshName(double mesh) => new($"Mesh {mesh}", $"Maillage {mesh}");

    public static Text FamilyCaption(string curve) => new($"The curve of each mesh ({curve}).", $"La courbe de chaque maillage ({curve}).");

    public static Text AskedMeshCaption => new($"The dashed grey curve is that of the mesh asked for.", $"La courbe en tirets gris est celle du maillage demandé.");

    public static Text CatchCaption => new(
        $"The fish measured in each mesh (bars), and what the fit expects, if there is one (line).",
        $"Les poissons mesurés dans chaque maillage (barres) et, s’il y a un ajustement, ce qu’il prévoit (ligne).");

    public static Text MasterCaption => new(
        $"The master curve: all meshes on one axis. Points are the catches relative to the fitted abundance of their class; a larger point stands for more fish.",
        $"La courbe maîtresse : tous les maillages sur un même axe. Les points sont les captures rapportées à l’abondance ajustée de leur classe ; un gros point représente plus de poissons.");

    public static Text BubbleCaption(double largest) => new(
        $"Deviance residuals by length and mesh, by area; the largest is {largest:0.0}. With a good fit the two kinds are mixed, and few exceed 2.",
        $"Résidus de déviance par longueur et maillage, selon l’aire ; le plus grand vaut {largest:0.0}. Si l’ajustement est bon, les deux sortes sont mêlées et peu dépassent 2.");

    public static Text GangCaption => new(
        $"The curve of the whole gang, with each net counted by its effort and power.",
        $"La courbe de toute la tésure, chaque filet comptant selon son effort et sa puissance.");

    public static Text CorrectedCaption => new(
        $"The catch, and the catch divided by the gang’s curve, which estimates the shape of the population. Classes where that curve is under 5% are not corrected.",
        $"La capture, et la capture divisée par la courbe de la tésure, qui estime la forme de la population. Les classes où cette courbe est sous 5 % ne sont pas corrigées.");

    public static Text TypeBCaption => new(
        $"Type B curves: how the meshes catch one length class, observed (points) and fitted (lines), for the best-filled classes.",
        $"Courbes de type B : la capture d’une classe de longueur selon le maillage, observée (points) et ajustée (lignes), pour les classes les mieux fournies.");

    public static Text HoltCaption => new(
        $"Holt’s regressions for neighbouring meshes. Hollow points had too few fish to be used.",
        $"Régressions de Holt pour les maillages voisins. Les points creux comptent trop peu de poissons pour servir.");

    public static Text DirectCaption => new(
        $"Catch ÷ population, relative to the peak, and the fitted bell. A larger point stands for more fish caught. Dashed lines mark the 5% selection range.",
        $"Capture ÷ population, par rapport au pic, et la cloche ajustée. Un gros point représente plus de poissons capturés. Les tirets marquent la gamme de sélection à 5 %.");

    public static Text CompositionCaption => new(
        $"The sizes in the catch and in the population, each as shares of its own total.",
        $"Les tailles de la capture et de la population, chacune en parts de son propre total.");

    public static Text ShareAxis => new($"Share of the total", $"Part du total");

    public static Text NetsCaption => new(
        $"The curve of each net per unit of effort, relative to the highest.",
        $"La courbe de chaque filet par unité d’effort, par rapport à la plus haute.");

    public static Text GirthCurveCaption(double mesh) => new(
        $"The curve that the girths predict for mesh {mesh}. The dashed line marks the best length by the rule of thumb.",
        $"La courbe que les circonférences prédisent pour le maillage {mesh}. Les tirets marquent la meilleure longueur selon la règle empirique.");

    public static Text GirthLinesCaption => new(
        $"Both girths against length. A fish is held where the perimeter of the mesh lies between its two girths.",
        $"Les deux circonférences selon la longueur. Un poisson est retenu quand le périmètre de la maille se situe entre ses deux circonférences.");
}
