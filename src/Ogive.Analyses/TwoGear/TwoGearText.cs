using Ogive.Analyses.Declarations;
using Ogive.Wording;

namespace Ogive.Analyses.TwoGear;

/// <summary>The sentences and captions of <c>two-gear</c>.</summary>
internal static class TwoGearText
{
    public static AnalysisText TwoGear =>
        new(
            new($"Selectivity with no control", $"Sélectivité sans témoin"),
            new(
                $"Selection curves of two or more selective gears that fished with no control.",
                $"Courbes de sélection de deux engins sélectifs ou plus, ayant pêché sans témoin."
            ),
            new(
                $"I fished very different meshes, with no control",
                $"J’ai pêché avec des maillages très différents, sans témoin"
            )
        );

    public static ExampleText TurbotTwoGears =>
        new(
            new(
                $"Turbot in two trawls that prove too alike",
                $"Flétan noir dans deux chaluts qui s’avèrent trop semblables"
            ),
            ExampleText.FromSun("III")
        );

    public static Text TwoGearMethod =>
        new(
            $"""
            The gears’ shares of each length class were fitted by multinomial maximum likelihood, with a selection curve
            for each (Sun 2001).
            """,
            $"""
            Les parts des engins dans chaque classe de longueur ont été ajustées par maximum de vraisemblance
            multinomiale, avec une courbe de sélection pour chacun (Sun 2001).
            """
        );

    public static Text GearL50(Text gear, Text l50) => new($"L50 ({gear}) is {l50}.", $"L50 ({gear}) vaut {l50}.");

    public static Text GearsCaption =>
        new(
            $"Each gear’s selection curve, with its pointwise band.",
            $"La courbe de sélection de chaque engin, avec sa bande point par point."
        );
    public static Text GearSharesCaption =>
        new(
            $"Each gear’s share of the catch, observed and fitted. This is all that the data show.",
            $"La part de chaque engin dans la capture, observée et ajustée. C’est tout ce que montrent les données."
        );
    public static Text CatchShareAxis => new($"Share of the catch", $"Part de la capture");
}
