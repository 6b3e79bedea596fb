using Ogive.Analyses.Declarations;
using Ogive.Wording;

namespace Ogive.Analyses.Gillnet;

/// <summary>The help for the options of gillnets and hooks.</summary>
internal static class GillnetHelp
{
    public static Help Meshes =>
        new(
            new($"meshes or hook sizes", $"maillages ou tailles d’hameçon"),
            new(
                $"The mesh of each column of counts, in the file’s order, when the headers do not give them.",
                $"""
                Le maillage de chaque colonne d’effectifs, dans l’ordre du fichier, quand les en-têtes ne les donnent
                pas.
                """
            )
        );

    public static Help Efforts =>
        new(
            new($"efforts", $"efforts"),
            new(
                $"""
                The relative effort of each net, in the order of the columns; from the smallest mesh up in the long
                layout. Equal by default.
                """,
                $"""
                L’effort relatif de chaque filet, dans l’ordre des colonnes ; du plus petit maillage au plus grand en
                format long. Égaux par défaut.
                """
            )
        );

    public static Help NetDepths =>
        new(
            new($"depths in meshes", $"hauteurs en mailles"),
            new(
                $"How many meshes deep each net is, or one number for all. Effort is then mesh × depth × length.",
                $"""
                Le nombre de mailles en hauteur de chaque filet, ou un seul nombre pour tous. L’effort vaut alors
                maillage × hauteur × longueur.
                """
            )
        );

    public static Help NetLengths =>
        new(
            new($"lengths of the nets", $"longueurs des filets"),
            new(
                $"The length of each net, in any one unit, or one number for all.",
                $"La longueur de chaque filet, dans une même unité, ou un seul nombre pour tous."
            )
        );

    public static Help Power =>
        new(
            new($"fishing power", $"puissance de pêche"),
            new(
                $"""
                equal gives every mesh the same peak; mesh makes the peak proportional to the mesh. The catches cannot
                tell which is right.
                """,
                $"""
                equal donne le même pic à tous les maillages ; mesh le rend proportionnel au maillage. Les captures ne
                permettent pas de trancher.
                """
            )
        );

    public static Help GillnetMethod =>
        new(
            new($"method", $"méthode"),
            new(
                $"likelihood fits all meshes at once; holt is the manual’s regression of log ratios.",
                $"""
                likelihood ajuste tous les maillages à la fois ; holt est la régression des rapports logarithmiques du
                manuel.
                """
            )
        );

    public static Help Mesh =>
        new(
            new($"mesh to predict", $"maillage à prédire"),
            new(
                $"""
                Adds the curve of this mesh, fished or not, in the unit of the others. --at then refers to it, and not
                to the smallest.
                """,
                $"""
                Ajoute la courbe de ce maillage, pêché ou non, dans l’unité des autres. --at s’y rapporte alors, et non
                au plus petit.
                """
            )
        );

    public static Help TypeB =>
        new(
            new($"scale of type B curves", $"échelle des courbes de type B"),
            new(
                $"Scales each length class’s curve across the meshes to equal heights or equal areas.",
                $"""
                Ramène la courbe de chaque classe de longueur selon le maillage à des hauteurs (heights) ou à des aires
                (areas) égales.
                """
            )
        );

    public static Text ASize => new($"a number from 0.000001 to 1000000000", $"un nombre de 0,000001 à 1000000000");

    public static Text NoMeshes(string file, string[] columns) =>
        new(
            $"""
            {file}: no header gives a mesh size, as 13.5, M102 or “mesh 50 mm” would. List the meshes with --meshes, or
            name a column of meshes with --gear. The columns are: {columns}.
            """,
            $"""
            {file} : aucun en-tête ne donne de maillage, comme le feraient 13.5, M102 ou « maille 50 mm ». Listez les
            maillages avec --meshes, ou nommez une colonne de maillages avec --gear. Les colonnes sont : {columns}.
            """
        );

    public static Text NoLengths(string file) =>
        new(
            $"""
            {file} seems to have no column of lengths: its first column looks like the catch of a mesh. Add the lengths
            as a column; if they are there, name it with --length.
            """,
            $"""
            {file} semble n’avoir aucune colonne de longueurs : sa première colonne ressemble à la capture d’un
            maillage. Ajoutez une colonne de longueurs ; si elle existe, nommez-la avec --length.
            """
        );

    public static Text MeshCount(string file, int meshes, string[] columns) =>
        new(
            $"""
            --meshes gives {meshes} meshes, but {file} has {columns.Length} columns of counts beside its lengths:
            {columns}. Give one mesh for each, and check that the lengths are in the file.
            """,
            $"""
            --meshes donne {meshes} maillages, mais {file} a {columns.Length} colonnes d’effectifs en plus des
            longueurs : {columns}. Donnez un maillage pour chacune, et vérifiez que les longueurs sont dans le fichier.
            """
        );

    public static Text OneForEachNet(string option, int given, string[] nets) =>
        new(
            $"--{option} needs {nets.Length} values, not {given}: one for each net, in this order: {nets}.",
            $"--{option} demande {nets.Length} valeurs, et non {given} : une par filet, dans cet ordre : {nets}."
        );

    public static Text MeshTwice(string file, double mesh) =>
        new(
            $"""
            {file}: mesh {mesh} comes twice. Add its counts together and give the sum of its efforts, or correct the
            mesh.
            """,
            $"""
            {file} : le maillage {mesh} figure deux fois. Additionnez ses effectifs et donnez la somme de ses efforts,
            ou corrigez le maillage.
            """
        );

    public static Text TooManyMeshes(string file, int meshes, int most) =>
        new(
            $"""
            {file} has {meshes} meshes, and at most {most} can be fitted. Check the column named by --gear, or group the
            meshes.
            """,
            $"""
            {file} a {meshes} maillages, alors qu’on peut en ajuster {most} au plus. Vérifiez la colonne nommée par
            --gear, ou regroupez les maillages.
            """
        );

    public static Text MixedUnits(string file, string[] columns) =>
        new(
            $"{file}: {columns} are not all in the same unit. Convert them to one.",
            $"{file} : {columns} ne sont pas tous dans la même unité. Convertissez-les en une seule."
        );

    public static Text NotAMesh(string cell) =>
        new(
            $"“{cell}” is not a mesh size. Write a number such as 50 or M50, or give the sizes with --meshes.",
            $"« {cell} » n’est pas un maillage. Écrivez un nombre comme 50 ou M50, ou donnez les tailles avec --meshes."
        );

    public static Text NeedsMeshes =>
        new(
            $"Working out efforts from --net-depths needs the mesh of each net. Give them with --meshes.",
            $"Le calcul des efforts par --net-depths demande le maillage de chaque filet. Donnez-les avec --meshes."
        );

    public static FitWarning ColumnsUnused(string[] columns) =>
        new(
            "columns-unused",
            FitStatus.Ok,
            new(
                $"""
                These columns hold numbers but were not taken for meshes: {columns}. If they are catches, head them with
                their mesh, or list all the meshes.
                """,
                $"""
                Ces colonnes contiennent des nombres mais n’ont pas été prises pour des maillages : {columns}. Si ce
                sont des captures, donnez-leur leur maillage pour en-tête, ou listez tous les maillages.
                """
            )
        )
        {
            Remedies = [new("meshes")],
        };

    public static Help Tangling =>
        new(
            new($"tangling of large fish", $"emmêlement des gros poissons"),
            new(
                $"Gives the bell a floor to the right of its mode, for fish too large to be gilled.",
                $"Donne à la cloche un plancher à droite de son mode, pour les poissons trop gros pour se mailler."
            )
        );

    public static Text TanglingNeedsOneBell(string curve) =>
        new(
            $"""
            The second bell of --curve {curve} already stands for the tangled fish. Leave out --tangling, or choose a
            curve with one bell.
            """,
            $"""
            La seconde cloche de --curve {curve} représente déjà les poissons emmêlés. Retirez --tangling, ou choisissez
            une courbe à une seule cloche.
            """
        );
}
