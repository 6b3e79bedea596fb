using Ogive.Analyses.Declarations;
using Ogive.Wording;

namespace Ogive.Analyses.ThreePart;

/// <summary>The help for the options of <c>three-part</c>.</summary>
internal static class ThreePartHelp
{
    public static Text Forepart =>
        new($"The column of fish meshed in the forepart.", $"La colonne des poissons maillés dans la partie avant.");
    public static Text ForepartSide =>
        new(
            $"Where the two sides were counted apart, the column for this side of the forepart.",
            $"Si les deux côtés ont été comptés à part, la colonne de ce côté de la partie avant."
        );

    public static Help ThreePartMethod =>
        new(
            new($"method", $"méthode"),
            new(
                $"joint fits the three parts at once; two-stage fits the codends first, as Sun’s thesis does.",
                $"joint ajuste les trois parties ensemble ; two-stage ajuste d’abord les culs, comme le mémoire de Sun."
            )
        );

    public static Help ForepartCurve =>
        new(
            new($"forepart curve", $"courbe de la partie avant"),
            new($"The shape of the forepart’s bell.", $"La forme de la cloche de la partie avant.")
        );

    public static Help Limit =>
        new(
            new($"most undersized share allowed", $"part maximale sous la taille"),
            new(
                $"With --min-size, the share of the catch that may be undersized, as in 0.15.",
                $"Avec --min-size, la part de la capture qui peut être sous la taille, comme 0,15."
            )
        );
}
