using Ogive.Wording;
using static Ogive.FitStatus;

namespace Ogive.Selectivity;

/// <summary>What can be wrong with a covered or paired trial.</summary>
internal static class TowedWarnings
{
    public static FitWarning NothingKept => Empty(new($"codend", $"le cul de chalut"));
    public static FitWarning NothingEscaped => Empty(new($"cover", $"la housse"));
    public static FitWarning EmptyTest => Empty(new($"test gear", $"l’engin d’essai"));
    public static FitWarning EmptyControl => Empty(new($"control", $"l’engin témoin"));

    public static FitWarning CeilingNeedsFixedSplit =>
        new(
            "not-identified",
            Failed,
            new(
                $"""
                A ceiling and an estimated split both lower the share of large fish in the test gear, and no data can
                tell them apart. Fix the split to use this curve.
                """,
                $"""
                Un plafond et un partage estimé abaissent tous deux la part des gros poissons dans l’engin d’essai, et
                aucune donnée ne peut les distinguer. Fixez le partage pour utiliser cette courbe.
                """
            )
        )
        {
            Remedies = [new("split", "0.5")],
        };

    public static FitWarning SplitAtBoundary =>
        new(
            "at-boundary",
            Weak,
            new(
                $"""
                The split ran to its limit: the test gear’s share never levels off among the large fish, so L50 cannot
                be told from the split. Fix the split, or catch more large fish.
                """,
                $"""
                Le partage a atteint sa limite : la part de l’engin d’essai ne plafonne pas chez les gros poissons, et
                L50 ne se distingue pas du partage. Fixez le partage, ou capturez plus de gros poissons.
                """
            )
        )
        {
            Remedies = [new("split", "0.5")],
        };

    public static FitWarning HaulSplitsAtBoundary(string[] hauls) =>
        new(
            "at-boundary",
            Ok,
            new(
                $"The split of these hauls ran to its limit, so they add nothing to the curve: {hauls}.",
                $"Le partage de ces traits a atteint sa limite ; ils n’apportent rien à la courbe : {hauls}."
            )
        );

    public static FitWarning Unpaired(int test, int control) =>
        new(
            "unpaired",
            Ok,
            new(
                $"""
                No haul has fish in both gears, so the {test} test and {control} control hauls were taken as unpaired.
                The result holds only if both fished the same population. If they were pairs, give each pair one haul
                name.
                """,
                $"""
                Aucun trait n’a de poissons dans les deux engins : les {test} traits d’essai et les {control} traits
                témoins sont donc tenus pour non appariés. Le résultat suppose qu’ils ont pêché la même population. S’il
                s’agit de paires, donnez un même nom de trait à chaque paire.
                """
            )
        );

    public static FitWarning OneSidedHauls(string[] hauls) =>
        new(
            "one-sided-hauls",
            Ok,
            new(
                $"""
                These hauls have fish in one gear only: {hauls}. If the other gear failed or was not fished, leave them
                out; if no haul has a partner, take the hauls as unpaired.
                """,
                $"""
                Ces traits n’ont de poissons que dans un engin : {hauls}. Si l’autre engin a failli ou n’a pas pêché,
                écartez-les ; si aucun trait n’a de partenaire, prenez les traits comme non appariés.
                """
            )
        )
        {
            Remedies = [Remedy.Exclude(hauls), new("unpaired", Remedy.On)],
        };

    public static FitWarning MeshUnit(double factor) =>
        new(
            "check-units",
            Ok,
            new(
                $"""
                The selection factor is {factor}, where fish usually have 2 to 6. If the mesh and the lengths are in
                different units, state both, as a mesh of 131mm with lengths in cm.
                """,
                $"""
                Le facteur de sélection vaut {factor}, alors qu’il va d’ordinaire de 2 à 6 pour les poissons. Si le
                maillage et les longueurs n’ont pas la même unité, indiquez les deux, comme un maillage de 131mm avec
                des longueurs en cm.
                """
            )
        )
        {
            Remedies = [new("mesh"), new("length-unit")],
        };

    private static FitWarning Empty(Text compartment) =>
        new(
            "empty-compartment",
            Failed,
            new(
                $"""
                There are no fish in the {compartment}, so there is nothing to compare. Check the columns; otherwise the
                trial needs a wider range of sizes.
                """,
                $"""
                Il n’y a aucun poisson dans {compartment} : il n’y a rien à comparer. Vérifiez les colonnes ; sinon,
                l’essai demande un plus large éventail de tailles.
                """
            )
        );
}
