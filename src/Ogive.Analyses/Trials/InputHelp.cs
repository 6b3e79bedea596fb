using Ogive.Analyses.Declarations;
using Ogive.Wording;

namespace Ogive.Analyses.Trials;

/// <summary>Help for the options that say how to read a table.</summary>
internal static class InputHelp
{
    public static Term ByTerm => new("by", new($"one result for each", $"un résultat par"));
    public static Term BlockTerm => new("block", new($"block", $"bloc"));
    public static Term GearTerm => new("gear", new($"gear code", $"code d’engin"));
    public static Term CountTerm => new("count", new($"count", $"effectif"));
    public static Term FractionTerm => new("fraction", new($"fraction measured", $"fraction mesurée"));
    public static Term RaisingTerm => new("raising", new($"raising factor", $"facteur d’extrapolation"));
    public static Text Length =>
        new(
            $"The column of lengths or other sizes, by header or by number from 1.",
            $"La colonne des longueurs ou autres tailles, par en-tête ou par numéro à partir de 1."
        );
    public static Text Haul =>
        new($"The column that names the haul, set or dive.", $"La colonne qui nomme le trait, la levée ou la plongée.");
    public static Text Codend =>
        new(
            $"The column of fish kept by the codend, trap or grid.",
            $"La colonne des poissons retenus par le cul, la trappe ou la grille."
        );
    public static Text Cover =>
        new(
            $"The column of fish that passed through into the cover.",
            $"La colonne des poissons passés dans la housse."
        );
    public static Text Test =>
        new($"The column of the test gear’s catch.", $"La colonne des captures de l’engin d’essai.");
    public static Text Control =>
        new($"The column of the control gear’s catch.", $"La colonne des captures de l’engin témoin.");
    public static Text By =>
        new(
            $"Gives one result for each value of this column.",
            $"Donne un résultat pour chaque valeur de cette colonne."
        );
    public static Text Block =>
        new(
            $"The column that groups hauls by day, trip or ground. The bootstrap then draws these blocks first.",
            $"La colonne qui groupe les traits par jour, sortie ou fond. Le bootstrap tire alors d’abord ces blocs."
        );
    public static Text Gear =>
        new(
            $"For a row to each compartment: the column that says which. The role options then name its values.",
            $"""
            Pour une ligne par compartiment : la colonne qui dit lequel. Les options de rôle nomment alors ses valeurs.
            """
        );
    public static Text Count =>
        new(
            $"With --gear, the column of counts. Without one, each row is one fish.",
            $"Avec --gear, la colonne des effectifs. Sans elle, chaque ligne est un poisson."
        );
    public static Text ACondition =>
        new($"a column and a value, as in species=cod", $"une colonne et une valeur, comme espece=morue");
    public static Text ARange =>
        new($"the lowest and highest, as in 20:60, 20: or :60", $"le minimum et le maximum, comme 20:60, 20: ou :60");

    public static Help Where =>
        new(
            new($"only rows where", $"seulement les lignes où"),
            new(
                $"""
                Keeps only the rows with this value. Several values of one column are alternatives; different columns
                must all match.
                """,
                $"""
                Ne garde que les lignes qui ont cette valeur. Plusieurs valeurs d’une colonne sont des variantes ; des
                colonnes différentes doivent toutes convenir.
                """
            )
        );

    public static Help Sheet =>
        new(
            new($"sheets to read", $"feuilles à lire"),
            new(
                $"""
                The sheets of a workbook to read, by name or number, or all. Several are stacked, with their names in a
                column “sheet”.
                """,
                $"""
                Les feuilles du classeur à lire, par nom ou par numéro, ou all. Plusieurs sont empilées, avec leurs noms
                dans une colonne « sheet ».
                """
            )
        );

    public static Help HaulTable =>
        new(
            new($"table of hauls", $"tableau des traits"),
            new(
                $"""
                A file with a row for each haul. Its columns, such as subsampling or mesh, are added to that haul’s
                rows.
                """,
                $"""
                Un fichier avec une ligne par trait. Ses colonnes, comme le sous-échantillonnage ou le maillage,
                s’ajoutent aux lignes de ce trait.
                """
            )
        );

    public static Help HaulSheet =>
        new(
            new($"sheet of hauls", $"feuille des traits"),
            new(
                $"The sheet that holds the table of hauls, in the data’s workbook or in that of --haul-table.",
                $"""
                La feuille qui contient le tableau des traits, dans le classeur des données ou dans celui de
                --haul-table.
                """
            )
        );

    public static Help Decimal =>
        new(
            new($"decimal mark", $"séparateur décimal"),
            new(
                $"Settles numbers such as 1,234 or 1.234, whose mark could be for decimals or for thousands.",
                $"""
                Tranche pour les nombres comme 1,234 ou 1.234, dont le signe peut marquer les décimales ou les milliers.
                """
            )
        );

    public static Help ExcludeHauls =>
        new(new($"hauls to leave out", $"traits à écarter"), new($"Leaves out these hauls.", $"Écarte ces traits."));

    public static Help Fractions =>
        new(
            new($"fractions measured", $"fractions mesurées"),
            new(
                $"""
                The share of each compartment that was measured: a column, a number or one column over another
                (sample_kg/catch_kg) for each, in role order.
                """,
                $"""
                La part mesurée de chaque compartiment : une colonne, un nombre ou le rapport de deux colonnes
                (echantillon_kg/capture_kg) pour chacun, dans l’ordre des rôles.
                """
            )
        );

    public static Help Raising =>
        new(
            new($"raising factors", $"facteurs d’extrapolation"),
            new(
                $"The whole catch over the part measured: a column or a number for each compartment, in role order.",
                $"""
                La capture totale divisée par la part mesurée : une colonne ou un nombre par compartiment, dans l’ordre
                des rôles.
                """
            )
        );

    public static Help Bin =>
        new(
            new($"class width", $"largeur des classes"),
            new(
                $"Groups lengths into classes of this width, each placed at its middle.",
                $"Groupe les longueurs en classes de cette largeur, chacune placée en son milieu."
            )
        );

    public static Help Range =>
        new(
            new($"lengths to use", $"longueurs à utiliser"),
            new(
                $"Uses only these lengths, ends included. Either end may be left empty.",
                $"N’utilise que ces longueurs, bornes comprises. L’une ou l’autre borne peut rester vide."
            )
        );

    public static Help LengthUnit =>
        new(
            new($"unit of length", $"unité de longueur"),
            new(
                $"The unit of the lengths, such as cm, when their header does not give it.",
                $"L’unité des longueurs, par exemple cm, quand leur en-tête ne la donne pas."
            )
        );

    public static Help SumRepeats =>
        new(
            new($"add up repeated rows", $"additionner les lignes répétées"),
            new(
                $"Adds up rows that have the same haul and length, where they would be refused as entered twice.",
                $"""
                Additionne les lignes de même trait et de même longueur, au lieu de les refuser comme saisies deux fois.
                """
            )
        );

    public static Help LengthWeight =>
        new(
            new($"length–weight relation", $"relation taille–poids"),
            new(
                $"The a and b of weight in grams = a × length^b, for the file’s unit of length, as in 0.0079,3.05.",
                $"""
                Les a et b de poids en grammes = a × longueur^b, pour l’unité de longueur du fichier, comme 0.0079,3.05.
                """
            )
        );

    public static Text ARelation =>
        new(
            $"two numbers above 0, a and then b, with b at most 5, as in 0.0079,3.05",
            $"deux nombres positifs, a puis b, avec b d’au plus 5, comme 0.0079,3.05"
        );

    public static Help Efforts =>
        new(
            new($"efforts", $"efforts"),
            new(
                $"""
                How hard each gear fished in a haul, such as its minutes towed: a number or a column for each, in order.
                Columns named for their gear and an effort are found unasked; none takes the efforts as equal.
                """,
                $"""
                L’effort de chaque engin dans un trait, par exemple ses minutes de chalutage : un nombre ou une colonne
                pour chacun, dans l’ordre. Les colonnes nommées d’après leur engin et un effort sont trouvées d’office ;
                none tient les efforts pour égaux.
                """
            )
        );

    public static Help Unpaired =>
        new(
            new($"hauls are unpaired", $"traits non appariés"),
            new(
                $"Takes the two gears’ hauls as independent, even where they have the same name.",
                $"Tient les traits des deux engins pour indépendants, même quand ils portent le même nom."
            )
        );

    public static Term ValidTerm => new("valid", new($"validity", $"validité"));

    public static Text Valid =>
        new(
            $"""
            The column that marks hauls as valid or not, with yes and no, 1 and 0, or V and I. Those that are not are
            left out; none keeps them.
            """,
            $"""
            La colonne qui marque les traits comme valides ou non, par oui et non, 1 et 0, ou V et I. Ceux qui ne le
            sont pas sont écartés ; none les garde.
            """
        );

    public static Term TotalTerm => new("total", new($"whole catch", $"capture totale"));

    public static Help Totals =>
        new(
            new($"whole catches", $"captures totales"),
            new(
                $"""
                The columns of the whole catch, by class or by haul, beside the numbers measured: one for each
                compartment in order, or none where all were measured.
                """,
                $"""
                Les colonnes de la capture totale, par classe ou par trait, à côté des nombres mesurés : une par
                compartiment dans l’ordre, ou none là où tout a été mesuré.
                """
            )
        );

    public static Help FillZeros =>
        new(
            new($"count absent hauls as empty", $"tenir les traits absents pour vides"),
            new(
                $"""
                Says that the column of --by or --where describes animals, as a species does, so that a haul with none
                of them counts as a catch of 0. It is needed only where neither header nor values show this.
                """,
                $"""
                Indique que la colonne de --by ou --where décrit les individus, comme une espèce : un trait qui n’en a
                aucun compte pour une capture nulle. Utile seulement si ni l’en-tête ni les valeurs ne le montrent.
                """
            )
        );

    public static Text NetEffort =>
        new(
            $"""
            The column of each net’s effort in each set, in the long layout. One headed as an effort is found unasked;
            none takes the efforts as equal.
            """,
            $"""
            La colonne de l’effort de chaque filet dans chaque calée, en format long. Si son en-tête nomme un effort,
            elle est trouvée d’office ; none tient les efforts pour égaux.
            """
        );

    public static Text Device =>
        new(
            $"The column of fish that left the gear at the grid or panel.",
            $"La colonne des poissons sortis de l’engin à la grille ou au panneau."
        );
}
