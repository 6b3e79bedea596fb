using Ogive.Analyses.Declarations;
using Ogive.StaticGear;
using Ogive.Wording;

namespace Ogive.Analyses.Direct;

/// <summary>The sentences and captions of <c>direct</c>.</summary>
internal static class DirectText
{
    public static AnalysisText Direct =>
        new(
            new($"Selectivity against a known population", $"Sélectivité par rapport à une population connue"),
            new(
                $"Bell-shaped curve of a gillnet or longline from its catch and the population exposed to it.",
                $"Courbe en cloche d’un filet maillant ou d’une palangre, d’après sa capture et la population exposée."
            ),
            new(
                $"I know the sizes of the fish that met my net or longline",
                $"Je connais les tailles des poissons exposés à mon filet ou à ma palangre"
            )
        );

    public static ExampleText Herring =>
        new(
            new(
                $"Herring in five gillnets, with an acoustic survey",
                $"Hareng dans cinq filets maillants, avec un relevé acoustique"
            ),
            ExampleText.FromManual("Winters & Wheeler (1990)", "7.12")
        );
    public static ExampleText Trout =>
        new(
            new(
                $"Trout of known weights in a pool, 5.8 cm mesh",
                $"Truites de poids connus en bassin, maillage de 5,8 cm"
            ),
            ExampleText.FromManual("Koike (1967)", "7.1")
        );
    public static ExampleText Turbot =>
        new(
            new($"Turbot in a gillnet against a trawl", $"Flétan noir au filet maillant, comparé au chalut"),
            ExampleText.FromManual("Nedreaas et al. (1993)", "7.3")
        );
    public static ExampleText Longline =>
        new(
            new($"A longline against a survey trawl", $"Une palangre comparée à un chalut de relevé"),
            ExampleText.FromManual("Engås et al. (1993)", "7.4")
        );

    public static Text DirectMethod(PopulationKind population) =>
        population switch
        {
            PopulationKind.Census => new(
                $"A bell was fitted to the share caught in each class by binomial maximum likelihood.",
                $"Une cloche a été ajustée à la part capturée de chaque classe par maximum de vraisemblance binomiale."
            ),
            PopulationKind.Sample => new(
                $"""
                The population is a sample, so a bell was fitted to the catch’s share of the two in each class, by
                binomial maximum likelihood.
                """,
                $"""
                La population étant un échantillon, une cloche a été ajustée à la part de la capture dans leur total,
                par classe, par maximum de vraisemblance binomiale.
                """
            ),
            PopulationKind.Counted => new(
                $"""
                A bell was fitted to the catch of each class by Poisson maximum likelihood. The population is in whole
                numbers, and the errors allow for its being the count of a sample.
                """,
                $"""
                Une cloche a été ajustée à la capture de chaque classe par maximum de vraisemblance de Poisson. La
                population est en nombres entiers, et les erreurs la traitent comme l’effectif d’un échantillon.
                """
            ),
            _ => new(
                $"""
                A bell was fitted to the catch of each class by Poisson maximum likelihood, taking the population as
                exact.
                """,
                $"""
                Une cloche a été ajustée à la capture de chaque classe par maximum de vraisemblance de Poisson, la
                population étant tenue pour exacte.
                """
            ),
        };

    public static Text MomentsMethod =>
        new(
            $"A normal curve was given the mean and variance of catch ÷ population, as in the 1995 manual.",
            $"""
            Une courbe normale a reçu la moyenne et la variance du rapport capture ÷ population, comme dans le manuel de
            1995.
            """
        );

    public static Text CatchesBest(Text size) =>
        new($"The gear best catches fish of {size}.", $"L’engin capture le mieux les poissons de {size}.");

    public static Text RangeIs(double low, double high) =>
        new(
            $"Its selection range, where it is at least 5% as effective, is {low} to {high}.",
            $"Sa gamme de sélection, où l’efficacité atteint au moins 5 % du maximum, va de {low} à {high}."
        );

    public static Text WeightAxis => new($"Weight", $"Poids");

    public static Text DirectCaption =>
        new(
            $"""
            Catch ÷ population, relative to the peak, and the fitted bell. A larger point stands for more fish caught.
            Dashed lines mark the 5% selection range.
            """,
            $"""
            Capture ÷ population, par rapport au pic, et la cloche ajustée. Un gros point représente plus de poissons
            capturés. Les tirets marquent la gamme de sélection à 5 %.
            """
        );

    public static Text CompositionCaption =>
        new(
            $"The sizes in the catch and in the population, each as shares of its own total.",
            $"Les tailles de la capture et de la population, chacune en parts de son propre total."
        );

    public static Text ShareAxis => new($"Share of the total", $"Part du total");

    public static Text NetsCaption =>
        new(
            $"The curve of each net per unit of effort, relative to the highest.",
            $"La courbe de chaque filet par unité d’effort, par rapport à la plus haute."
        );
}
