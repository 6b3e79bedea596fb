namespace Ogive.Wording;

/// <summary>Help for the options of the static-gear analyses, and what can be wrong with their input.</summary>
internal static class StaticHelp
{
    public static Help Meshes => new(new($"meshes or hook sizes", $"maillages ou tailles d’hameçon"), new(
        $"The mesh of each column of counts, in the file’s order, when the headers do not give them.",
        $"Le maillage de chaque colonne d’effectifs, dans l’ordre du fichier, quand les en-têtes ne les donnent pas."));

    public static Help Efforts => new(new($"efforts", $"efforts"), new(
        $"The relative effort of each net, in the order of the columns; from the smallest mesh up in the long layout. Equal by default.",
        $"L’effort relatif de chaque filet, dans l’ordre des colonnes ; du plus petit maillage au plus grand en format long. Égaux par défaut."));

    public static Help NetDepths => new(new($"depths in meshes", $"hauteurs en mailles"), new(
        $"How many meshes deep each net is, or one number for all. Effort is then mesh × depth × length.",
        $"Le nombre de mailles en hauteur de chaque filet, ou un seul nombre pour tous. L’effort vaut alors maillage × hauteur × longueur."));

    public static Help NetLengths => new(new($"lengths of the nets", $"longueurs des filets"), new(
        $"The length of each net, in any one unit, or one number for all.",
        $"La longueur de chaque filet, dans une même unité, ou un seul nombre pour tous."));

    public static Help Power => new(new($"fishing power", $"puissance de pêche"), new(
        $"equal gives every mesh the same peak; mesh makes the peak proportional to the mesh. The catches cannot tell which is right.",
        $"equal donne le même pic à tous les maillages ; mesh le rend proportionnel au maillage. Les captures ne permettent pas de trancher."));

    public static Help GillnetMethod => new(new($"method", $"méthode"), new(
        $"likelihood fits all meshes at once; holt is the manual’s regression of log ratios.",
        $"likelihood ajuste tous les maillages à la fois ; holt est la régression des rapports logarithmiques du manuel."));

    public static Help DirectMethod => new(new($"method", $"méthode"), new(
        $"likelihood fits a bell to the counts; moments is the manual’s mean and variance of catch ÷ population.",
        $"likelihood ajuste une cloche aux effectifs ; moments est la méthode du manuel, par moyenne et variance de capture ÷ population."));

    public static Help Mesh => new(new($"mesh to predict", $"maillage à prédire"), new(
        $"Adds the curve of this mesh, fished or not, in the unit of the others. --at then refers to it, and not to the smallest.",
        $"Ajoute la courbe de ce maillage, pêché ou non, dans l’unité des autres. --at s’y rapporte alors, et non au plus petit."));

    public static Help TypeB => new(new($"scale of type B curves", $"échelle des courbes de type B"), new(
        $"Scales each length class’s curve across the meshes to equal heights or equal areas.",
        $"Ramène la courbe de chaque classe de longueur selon le maillage à des hauteurs (heights) ou à des aires (areas) égales."));

    public static Help Census => new(new($"every fish was counted", $"tous les poissons ont été comptés"), new(
        $"The population is an exact count that includes the catch, as in a pond. The fit is then binomial.",
        $"La population est un dénombrement exact qui comprend la capture, comme dans un bassin. L’ajustement est alors binomial."));

    public static Help GirthMesh => new(new($"stretched mesh", $"maillage étiré"), new(
        $"The stretched mesh, with a unit as in 86mm, or as a bare number in the unit of the girths.",
        $"Le maillage étiré, avec une unité comme 86mm, ou en nombre seul dans l’unité des circonférences."));

    public static Help Target => new(new($"target length", $"longueur cible"), new(
        $"Finds the mesh that best catches fish of this length.",
        $"Cherche le maillage qui capture le mieux les poissons de cette longueur."));

    public static Help HeadLine => new(new($"line of the head girth", $"droite de la circonférence de la tête"), new(
        $"In place of a file: the slope, the intercept and the sd about the line, as in 0.38,0.21,0.7.",
        $"À la place d’un fichier : la pente, l’ordonnée à l’origine et l’écart type autour de la droite, comme 0.38,0.21,0.7."));

    public static Help MaxLine => new(new($"line of the greatest girth", $"droite de la circonférence maximale"), new(
        $"In place of a file: the slope, the intercept and the sd about the line, as in 0.51,-2.51,1.1.",
        $"À la place d’un fichier : la pente, l’ordonnée à l’origine et l’écart type autour de la droite, comme 0.51,-2.51,1.1."));

    public static Text Catch => new(
        $"The column of fish caught, or several with commas between them. By default, every column headed by a mesh.",
        $"La colonne des poissons capturés, ou plusieurs séparées par des virgules. Par défaut, toutes celles qui ont un maillage pour en-tête.");

    public static Text Population => new(
        $"The column of fish exposed to the gear: a count, a survey’s estimate or an unselective gear’s catch.",
        $"La colonne des poissons exposés à l’engin : un dénombrement, une estimation de relevé ou la capture d’un engin non sélectif.");

    public static Text HeadGirth => new($"The column of girths at the gill covers.", $"La colonne des circonférences aux opercules.");

    public static Text MaxGirth => new($"The column of greatest girths.", $"La colonne des circonférences maximales.");

    public static Text ALine => new(
        $"three numbers: a slope above 0, an intercept and an sd above 0",
        $"trois nombres : une pente positive, une ordonnée à l’origine et un écart type positif");

    public static Text ASize => new($"a number from 0.000001 to 1000000000", $"un nombre de 0,000001 à 1000000000");

    public static Text NoMeshes(string file, string[] columns) => new(
        $"{file}: no header gives a mesh size, as 13.5, M102 or “mesh 50 mm” would. List the meshes with --meshes, or name a column of meshes with --gear. The columns are: {columns}.",
        $"{file} : aucun en-tête ne donne de maillage, comme le feraient 13.5, M102 ou « maille 50 mm ». Listez les maillages avec --meshes, ou nommez une colonne de maillages avec --gear. Les colonnes sont : {columns}.");

    public static Text NoLengths(string file) => new(
        $"{file} seems to have no column of lengths: its first column looks like the catch of a mesh. Add the lengths as a column; if they are there, name it with --length.",
        $"{file} semble n’avoir aucune colonne de longueurs : sa première colonne ressemble à la capture d’un maillage. Ajoutez une colonne de longueurs ; si elle existe, nommez-la avec --length.");

    public static Text MeshCount(string file, int meshes, string[] columns) => new(
        $"--meshes gives {meshes} meshes, but {file} has {columns.Length} columns of counts beside its lengths: {columns}. Give one mesh for each, and check that the lengths are in the file.",
        $"--meshes donne {meshes} maillages, mais {file} a {columns.Length} colonnes d’effectifs en plus des longueurs : {columns}. Donnez un maillage pour chacune, et vérifiez que les longueurs sont dans le fichier.");

    public static Text OneForEachNet(string option, int given, string[] nets) => new(
        $"--{option} needs {nets.Length} values, not {given}: one for each net, in this order: {nets}.",
        $"--{option} demande {nets.Length} valeurs, et non {given} : une par filet, dans cet ordre : {nets}.");

    public static Text MeshTwice(string file, double mesh) => new(
        $"{file}: mesh {mesh} comes twice. Add its counts together and give the sum of its efforts, or correct the mesh.",
        $"{file} : le maillage {mesh} figure deux fois. Additionnez ses effectifs et donnez la somme de ses efforts, ou corrigez le maillage.");

    public static Text TooManyMeshes(string file, int meshes, int most) => new(
        $"{file} has {meshes} meshes, and at most {most} can be fitted. Check the column named by --gear, or group the meshes.",
        $"{file} a {meshes} maillages, alors qu’on peut en ajuster {most} au plus. Vérifiez la colonne nommée par --gear, ou regroupez les maillages.");

    public static Text MixedUnits(string file, string[] columns) => new(
        $"{file}: {columns} are not all in the same unit. Convert them to one.",
        $"{file} : {columns} ne sont pas tous dans la même unité. Convertissez-les en une seule.");

    public static Text NotAMesh(string cell) => new(
        $"“{cell}” is not a mesh size. Write a number such as 50 or M50, or give the sizes with --meshes.",
        $"« {cell} » n’est pas un maillage. Écrivez un nombre comme 50 ou M50, ou donnez les tailles avec --meshes.");

    public static Text NeedsMeshes => new(
        $"Working out efforts from --net-depths needs the mesh of each net. Give them with --meshes.",
        $"Le calcul des efforts par --net-depths demande le maillage de chaque filet. Donnez-les avec --meshes.");

    public static Text NoPopulation(double size) => new(
        $"fish of size {size} were caught from a population of zero. Correct the population, merge classes with --bin, or leave the class out with --range.",
        $"des poissons de taille {size} ont été pris dans une population nulle. Corrigez la population, regroupez les classes avec --bin, ou écartez la classe avec --range.");

    public static Text AbovePopulation(double size) => new(
        $"more fish of size {size} were caught than the population holds. Correct the counts, or leave out --census if the population is only an estimate.",
        $"il a été pris plus de poissons de taille {size} que la population n’en compte. Corrigez les effectifs, ou retirez --census si la population n’est qu’une estimation.");

    public static Text NotAboveZero => new(
        $"a length or girth must be above 0. Correct it, or write NA if it was not measured.",
        $"une longueur ou une circonférence doit être supérieure à 0. Corrigez-la, ou écrivez NA si elle n’a pas été mesurée.");

    public static Text NeedsGirths => new(
        $"Give a file of lengths and girths, or else both --head-line and --max-line, but not a file and lines together.",
        $"Donnez un fichier de longueurs et de circonférences, ou bien --head-line et --max-line, mais pas un fichier et des droites à la fois.");

    public static Text NeedsMeshOrTarget => new(
        $"Give the mesh with --mesh, or the length to catch with --target.",
        $"Donnez le maillage avec --mesh, ou la longueur à capturer avec --target.");

    public static Text Unmeasured => new($"a length or girth is missing", $"il manque une longueur ou une circonférence");

    public static FitWarning ColumnsUnused(string[] columns) => new("columns-unused", FitStatus.Ok, new(
        $"These columns hold numbers but were not taken for meshes: {columns}. If they are catches, head them with their mesh, or list all the meshes with --meshes.",
        $"Ces colonnes contiennent des nombres mais n’ont pas été prises pour des maillages : {columns}. Si ce sont des captures, donnez-leur leur maillage pour en-tête, ou listez tous les maillages avec --meshes."));
}
