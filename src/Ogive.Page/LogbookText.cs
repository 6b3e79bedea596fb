using Ogive.Wording;

namespace Ogive.Page;

/// <summary>The words of the logbook, where hauls are typed. Each # takes a value, in order.</summary>
internal static class LogbookText
{
    public static Text NewLogbook => new($"Start a logbook", $"Commencer un journal de bord");
    public static Text NewLogbookLead =>
        new(
            $"Say what you fish with and how you measure. Hauls are then typed or tallied here, and checked as you go.",
            $"""
            Indiquez l’engin et la façon de mesurer. Les traits sont ensuite saisis ou pointés ici, et vérifiés au fur
            et à mesure.
            """
        );
    public static Text TrialTitle => new($"Name of the trial", $"Nom de l’essai");
    public static Text Design => new($"Kind of trial", $"Type d’essai");
    public static Text Meshes => new($"Mesh of each net", $"Maillage de chaque filet");
    public static Text MeshOfNet => new($"Mesh of net #", $"Maillage du filet #");
    public static Text MeshNamed => new($"Mesh #", $"Maillage #");
    public static Text AddNet => new($"Add a net", $"Ajouter un filet");
    public static Text RemoveNet => new($"Remove net #", $"Retirer le filet #");
    public static Text Shortest => new($"Shortest length", $"Longueur minimale");
    public static Text Longest => new($"Longest length", $"Longueur maximale");
    public static Text ClassWidth => new($"Class width", $"Largeur des classes");
    public static Text Unit => new($"Unit", $"Unité");
    public static Text Rounding => new($"How lengths are read", $"Lecture des longueurs");
    public static Text ToNearest => new($"To the nearest class", $"À la classe la plus proche");
    public static Text RoundedDown => new($"Down to the class below", $"À la classe inférieure");
    public static Text RangeHelp =>
        new($"Classes can be added at either end later.", $"Vous pourrez ajouter des classes à chaque bout.");
    public static Text ClassesAre =>
        new(
            $"# classes. The class # holds lengths from # to #, and is analysed as #.",
            $"# classes. La classe # va de # à #, et est analysée comme #."
        );
    public static Text BadRange =>
        new(
            $"Give a shortest length, a longest one and a class width that make from 2 to # classes.",
            $"Donnez une longueur minimale, une maximale et une largeur qui fassent de 2 à # classes."
        );
    public static Text BadMesh =>
        new(
            $"Give each net a mesh of its own, as a number above 0.",
            $"Donnez à chaque filet un maillage distinct, supérieur à 0."
        );
    public static Text StartHauls => new($"Go to the first haul", $"Passer au premier trait");
    public static Text LengthsAndGear =>
        new($"Length classes and kind of trial", $"Classes de longueur et type d’essai");
    public static Text Haul => new($"Haul", $"Trait");
    public static Text HaulNamed => new($"Haul #", $"Trait #");
    public static Text InHaul => new($"Haul #. #", $"Trait #. #");
    public static Text ValidHaul => new($"Valid", $"Valide");
    public static Text RemoveHaul => new($"Remove this haul", $"Retirer ce trait");
    public static Text Conditions => new($"Conditions", $"Conditions");
    public static Text FishCount => new($"# fish", $"# indiv.");
    public static Text LeftOut => new($"left out", $"écarté");
    public static Text ToCheck => new($"to check", $"à vérifier");
    public static Text SamplingOf => new($"#: how much was measured", $"# : part mesurée");
    public static Text WholeMethod => new($"All measured", $"Tout est mesuré");
    public static Text FractionMethod => new($"Sample, by fraction", $"Échantillon, par fraction");
    public static Text CountMethod => new($"Sample, by count", $"Échantillon, par nombre");
    public static Text WeightMethod => new($"Sample, by weight", $"Échantillon, par poids");
    public static Text RaisingMethod => new($"Sample, by raising factor", $"Échantillon, par facteur");
    public static Text UnfishedMethod => new($"Did not fish", $"N’a pas pêché");
    public static Text FractionField => new($"Fraction measured", $"Fraction mesurée");
    public static Text CaughtField => new($"Number caught", $"Nombre capturé");
    public static Text SampleWeightField => new($"Sample’s weight", $"Poids de l’échantillon");
    public static Text CatchWeightField => new($"Catch’s weight", $"Poids de la capture");
    public static Text FactorField => new($"Raising factor", $"Facteur d’extrapolation");
    public static Text FractionHelp => new($"As 0.25 or 1/4.", $"Par exemple 0,25 ou 1/4.");
    public static Text CountHelp =>
        new($"The whole catch, sample included.", $"Toute la capture, échantillon compris.");
    public static Text WeightHelp =>
        new($"One unit; the catch includes the sample.", $"Même unité ; la capture inclut l’échantillon.");
    public static Text RaisingHelp => new($"4 if a quarter was measured.", $"4 si un quart a été mesuré.");
    public static Text RaisedTo => new($"# measured, of about # fish.", $"# mesurés, sur environ # individus.");
    public static Text Counts => new($"Fish measured", $"Individus mesurés");
    public static Text Measured => new($"Total", $"Total");
    public static Text LengthIn => new($"Length (#)", $"Longueur (#)");
    public static Text EntryMode => new($"How to enter the counts", $"Mode de saisie");
    public static Text TypeMode => new($"Type", $"Saisir");
    public static Text TallyMode => new($"Tally", $"Pointer");
    public static Text Compartment => new($"Compartment", $"Compartiment");
    public static Text TallyHelp =>
        new($"Tap a length once for each fish.", $"Touchez une longueur pour chaque individu.");
    public static Text TakeOff => new($"Take one off", $"En retirer un");
    public static Text Tallied => new($"#, length #: now #", $"#, longueur # : total #");
    public static Text TookOff => new($"One off. #, length #: now #", $"Un de moins. #, longueur # : total #");
    public static Text Shorter => new($"Shorter classes", $"Classes plus petites");
    public static Text Longer => new($"Longer classes", $"Classes plus grandes");
    public static Text GridKeys =>
        new(
            $"Enter moves down, Tab across, and Esc leaves the grid. Cells can be pasted from a spreadsheet.",
            $"Entrée descend, Tab avance et Échap quitte la grille. Vous pouvez coller des cellules d’un tableur."
        );
    public static Text Pasted => new($"Rows pasted: #.", $"Lignes collées : #.");
    public static Text PasteStray =>
        new(
            $"""
            Nothing was pasted. The first column is taken for lengths, and “#” is not a class of this logbook or comes
            twice.
            """,
            $"""
            Rien n’a été collé. La première colonne est lue comme des longueurs, et « # » n’est pas une classe de ce
            journal ou revient deux fois.
            """
        );
    public static Text PasteTooLarge =>
        new(
            $"""
            Nothing was pasted, as # × # cells do not fit from here. Start at another cell, or copy the lengths with the
            counts.
            """,
            $"""
            Rien n’a été collé, car # × # cellules ne tiennent pas à partir d’ici. Partez d’une autre cellule, ou copiez
            les longueurs avec les effectifs.
            """
        );
    public static Text AgainstOthers => new($"Haul # against the others", $"Le trait # face aux autres");
    public static Text ShareIn => new($"#: share of the catch", $"# : part de la capture");
    public static Text MeanByNet => new($"Mean length in each net", $"Longueur moyenne dans chaque filet");
    public static Text OtherHauls => new($"Other hauls", $"Autres traits");
    public static Text NoCounts => new($"No counts yet.", $"Pas encore d’effectifs.");
    public static Text HaulFine =>
        new($"Nothing odd has been found in this haul.", $"Rien d’anormal n’a été trouvé dans ce trait.");
    public static Text HaulUnnamed =>
        new($"The haul needs a name or a number.", $"Le trait doit avoir un nom ou un numéro.");
    public static Text HaulTwice =>
        new($"Two hauls are called #. Rename one.", $"Deux traits s’appellent #. Renommez-en un.");
    public static Text NotACount =>
        new($"#, length #: “#” is not a number of fish.", $"#, longueur # : « # » n’est pas un effectif.");
    public static Text NotWhole =>
        new(
            $"#, length #: # is not a whole number. Enter the fish measured, before any raising.",
            $"#, longueur # : # n’est pas entier. Saisissez les individus mesurés, avant toute extrapolation."
        );
    public static Text Spike =>
        new(
            $"#, length #: # is far above every other count. Is there a digit too many?",
            $"#, longueur # : # dépasse de loin tous les autres effectifs. Y a-t-il un chiffre de trop ?"
        );
    public static Text PartEmpty =>
        new(
            $"#: no counts so far, so it is taken to have caught nothing.",
            $"# : aucun effectif pour l’instant, la capture est donc tenue pour nulle."
        );
    public static Text NoneMeasured =>
        new(
            $"#: there was a catch, but no fish of it has been measured.",
            $"# : il y a eu une capture, mais aucun individu n’en a été mesuré."
        );
    public static Text UnfishedCounts =>
        new(
            $"#: it has counts, but is marked as not having fished.",
            $"# : il y a des effectifs, alors que « N’a pas pêché » est choisi."
        );
    public static Text SamplingBlank =>
        new($"#: say how much of the catch was measured.", $"# : indiquez quelle part de la capture a été mesurée.");
    public static Text FractionFault =>
        new(
            $"#: the fraction must be above 0 and at most 1.",
            $"# : la fraction doit être supérieure à 0 et au plus égale à 1."
        );
    public static Text CountFault =>
        new(
            $"#: the number caught must be at least the number measured.",
            $"# : le nombre capturé doit être au moins égal au nombre mesuré."
        );
    public static Text WeightFault =>
        new(
            $"#: the sample must weigh more than 0, and no more than the catch.",
            $"# : l’échantillon doit peser plus de 0, et pas plus que la capture."
        );
    public static Text RaisingFault =>
        new($"#: the raising factor must be 1 or more.", $"# : le facteur d’extrapolation doit valoir au moins 1.");
    public static Text ShowMe => new($"Show me", $"Y aller");
    public static Text SoFar => new($"The trial so far", $"L’essai jusqu’ici");
    public static Text FullResult => new($"Whole result", $"Résultat complet");
    public static Text NoResultYet =>
        new($"The result comes with the first counts.", $"Le résultat viendra avec les premiers effectifs.");
    public static Text InLogbook => new($"Hauls in the logbook: #", $"Traits au journal de bord : #");
    public static Text OpenLogbook => new($"Open the logbook", $"Ouvrir le journal de bord");
    public static Text HaulMisnamed =>
        new(
            $"A haul’s name must start with a letter or a digit.",
            $"Le nom d’un trait doit commencer par une lettre ou un chiffre."
        );
    public static Text Checking => new($"Comparing it with the others…", $"Comparaison avec les autres…");
}
