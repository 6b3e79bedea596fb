using Ogive.Analyses.Declarations;
using Ogive.Wording;

namespace Ogive.Analyses.Direct;

/// <summary>The help for the options of <c>direct</c>.</summary>
internal static class DirectHelp
{
    public static Help DirectMethod =>
        new(
            new($"method", $"méthode"),
            new(
                $"""
                likelihood fits a bell to the counts; moments is the manual’s mean and variance of catch ÷ population.
                """,
                $"""
                likelihood ajuste une cloche aux effectifs ; moments est la méthode du manuel, par moyenne et variance
                de capture ÷ population.
                """
            )
        );

    public static Help Census =>
        new(
            new($"every fish was counted", $"tous les poissons ont été comptés"),
            new(
                $"The population is an exact count that includes the catch, as in a pond. The fit is then binomial.",
                $"""
                La population est un dénombrement exact qui comprend la capture, comme dans un bassin. L’ajustement est
                alors binomial.
                """
            )
        );

    public static Help PopulationType =>
        new(
            new($"kind of population", $"nature de la population"),
            new(
                $"""
                sample is for the fish counted in an unselective gear, and exact for numbers with no error of their own.
                auto fits as exact does, but widens the errors for a population in whole numbers.
                """,
                $"""
                sample convient aux poissons comptés dans un engin non sélectif, et exact à des nombres sans erreur
                propre. auto ajuste comme exact, mais élargit les erreurs si la population est en nombres entiers.
                """
            )
        );

    public static Text Catch =>
        new(
            $"""
            The column of fish caught, or several with commas between them. By default, every column headed by a mesh.
            """,
            $"""
            La colonne des poissons capturés, ou plusieurs séparées par des virgules. Par défaut, toutes celles qui ont
            un maillage pour en-tête.
            """
        );

    public static Text Population =>
        new(
            $"The column of fish exposed to the gear: a count, a survey’s estimate or an unselective gear’s catch.",
            $"""
            La colonne des poissons exposés à l’engin : un dénombrement, une estimation de relevé ou la capture d’un
            engin non sélectif.
            """
        );

    public static Text NoPopulation(double size) =>
        new(
            $"""
            fish of size {size} were caught from a population of zero. Correct the population, merge classes with --bin,
            or leave the class out with --range. If the population is only a sample, give --population-type sample.
            """,
            $"""
            des poissons de taille {size} ont été pris dans une population nulle. Corrigez la population, regroupez les
            classes avec --bin, ou écartez la classe avec --range. Si la population n’est qu’un échantillon,
            indiquez --population-type sample.
            """
        );

    public static Text AbovePopulation(double size) =>
        new(
            $"""
            more fish of size {size} were caught than the population holds. Correct the counts, or leave out --census if
            the population is only an estimate.
            """,
            $"""
            il a été pris plus de poissons de taille {size} que la population n’en compte. Corrigez les effectifs, ou
            retirez --census si la population n’est qu’une estimation.
            """
        );
}
