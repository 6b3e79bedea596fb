namespace Ogive.Wording;

/// <summary>Help for the options of the further trawl designs and methods, and what can be wrong with them.</summary>
internal static class DesignHelp
{
    public static Text Forepart => new($"The column of fish meshed in the forepart.", $"La colonne des poissons maillés dans la partie avant.");
    public static Text ForepartSide => new($"Where the two sides were counted apart, the column for this side of the forepart.", $"Si les deux côtés ont été comptés à part, la colonne de ce côté de la partie avant.");

    public static Help Method => new(new($"method", $"méthode"), new(
        $"likelihood fits all hauls at once; fryer takes the mean of the hauls’ own curves; the others are the 1995 manual’s hand methods.",
        $"likelihood ajuste tous les traits ensemble ; fryer prend la moyenne des courbes des traits ; les autres sont les méthodes manuelles du manuel de 1995."));

    public static Help Covariates => new(new($"haul covariates", $"covariables des traits"), new(
        $"With --method fryer, columns that may change L50 and SR, such as mesh or catch weight. A column of words is taken as categories.",
        $"Avec --method fryer, les colonnes qui peuvent modifier L50 et SR, comme le maillage ou le poids de la capture. Une colonne de mots est prise comme catégories."));

    public static Help Categories => new(new($"covariates that are categories", $"covariables catégorielles"), new(
        $"With --method fryer, covariates to take as categories though they hold numbers.",
        $"Avec --method fryer, les covariables à prendre comme catégories bien qu’elles contiennent des nombres."));

    public static Help Predict => new(new($"predict at", $"prédire pour"), new(
        $"With --method fryer, adds L50 and SR at these values, as in mesh=120,light=night. Naming a covariate again starts another prediction.",
        $"Avec --method fryer, ajoute L50 et SR à ces valeurs, comme maillage=120,lumiere=nuit. Répéter une covariable commence une autre prédiction."));

    public static Help Difference => new(new($"compare the groups", $"comparer les groupes"), new(
        $"With --by, adds the difference of each group’s curve from the first group’s, and of any L50 and SR.",
        $"Avec --by, ajoute la différence de la courbe, et s’il y a lieu de L50 et de SR, entre chaque groupe et le premier."));

    public static Help EqualAbove => new(new($"equal catches from length", $"captures égales à partir de"), new(
        $"For the hand methods, the length from which both gears keep every fish.",
        $"Pour les méthodes manuelles, la longueur à partir de laquelle les deux engins retiennent tous les poissons."));

    public static Help ThreePartMethod => new(new($"method", $"méthode"), new(
        $"joint fits the three parts at once; two-stage fits the codends first, as Sun’s thesis does.",
        $"joint ajuste les trois parties ensemble ; two-stage ajuste d’abord les culs, comme le mémoire de Sun."));

    public static Help GearCurve => new(new($"curve", $"courbe"), new($"The shape of each gear’s selection curve.", $"La forme de la courbe de sélection de chaque engin."));

    public static Help ForepartCurve => new(new($"forepart curve", $"courbe de la partie avant"), new($"The shape of the forepart’s bell.", $"La forme de la cloche de la partie avant."));

    public static Help MinSize => new(new($"minimum landing size", $"taille minimale de débarquement"), new(
        $"Adds the catch of fish under this size. Give a unit, or a bare number in the unit of the lengths.",
        $"Ajoute la capture des poissons sous cette taille. Donnez une unité, ou un nombre seul dans l’unité des longueurs."));

    public static Help Limit => new(new($"most undersized share allowed", $"part maximale sous la taille"), new(
        $"With --min-size, the share of the catch that may be undersized, as in 0.15.",
        $"Avec --min-size, la part de la capture qui peut être sous la taille, comme 0,15."));

    public static Help Gears => new(new($"gears", $"engins"), new(
        $"For more than two gears, their columns (or with --gear their codes) in place of --test and --control.",
        $"Pour plus de deux engins, leurs colonnes (ou, avec --gear, leurs codes) à la place de --test et --control."));

    public static Help Efforts => new(new($"efforts", $"efforts"), new(
        $"How hard each gear fished in a haul, such as its minutes towed: a number or a column for each, in order.",
        $"L’effort de chaque engin dans un trait, par exemple ses minutes de chalutage : un nombre ou une colonne pour chacun, dans l’ordre."));

    public static Text AnEffort => new($"an effort must be above 0. Correct it, or leave the haul out with --exclude-hauls.", $"un effort doit dépasser 0. Corrigez-le, ou écartez le trait avec --exclude-hauls.");
    public static Text GearList => new($"from 2 to 12 different gears", $"de 2 à 12 engins différents");
    public static Text SplitNeedsTwo => new($"--split shares the fish between two gears. For more, give --efforts.", $"--split partage les poissons entre deux engins. Pour davantage, donnez --efforts.");
    public static Text NeedsTwoGroups => new($"--compare-groups needs --by, with a column that has two values or more.", $"--compare-groups demande --by, avec une colonne qui a au moins deux valeurs.");
    public static Text DifferenceNeedsIntervals => new($"--compare-groups needs a method that gives intervals. Use --method likelihood or fryer.", $"--compare-groups demande une méthode qui donne des intervalles. Utilisez --method likelihood ou fryer.");
    public static Text NeedsFryer(string option) => new($"--{option} works with --method fryer. Add that.", $"--{option} s’utilise avec --method fryer. Ajoutez cette option.");
    public static Text TwoParameterCurves(string[] names) => new($"With --method fryer a curve must be set by L50 and SR alone. Choose among: {names}.", $"Avec --method fryer, la courbe doit dépendre de L50 et SR seules. Choisissez parmi : {names}.");
    public static Text ACovariate(string[] names) => new($"covariates with their values, as in mesh=120, from among --covariates ({names})", $"des covariables avec leurs valeurs, comme maillage=120, parmi celles de --covariates ({names})");

    public static Text MixedCovariate(string cell) => new(
        $"“{cell}” is not a number, though other hauls have numbers here. Correct it, or name the column in --categories.",
        $"« {cell} » n’est pas un nombre, alors que d’autres traits en ont un ici. Corrigez-le, ou nommez la colonne dans --categories.");

    public static Text ConstantCovariate(string file, string column, string value) => new(
        $"{file}, column “{column}”: every haul has the value {value}, so its effect cannot be estimated. Remove it from --covariates.",
        $"{file}, colonne « {column} » : tous les traits ont la valeur {value}, et son effet ne peut être estimé. Retirez-la de --covariates.");
}
