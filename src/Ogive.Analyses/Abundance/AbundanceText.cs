using Ogive.Analyses.Declarations;
using Ogive.Wording;

namespace Ogive.Analyses.Abundance;

/// <summary>What <c>abundance</c> says of its results.</summary>
internal static class AbundanceText
{
    public static AnalysisText About =>
        new(
            new($"Stock size from a survey", $"Taille du stock d’après un relevé"),
            new(
                $"Turns survey catches into numbers, biomass and a quota, corrected for the gear’s efficiency.",
                $"""
                Convertit les captures d’un relevé en effectifs, biomasse et quota, corrigés de l’efficacité de l’engin.
                """
            ),
            new(
                $"I have survey tows and an efficiency, and want the size of the stock",
                $"J’ai des traits de relevé et une efficacité, et je veux la taille du stock"
            )
        );

    public static ExampleText Example =>
        new(
            new(
                $"Simulated scallop survey, 60 tows in 4 strata",
                $"Relevé simulé de coquilles, 60 traits dans 4 strates"
            ),
            new(
                $"""
                Simulated data: the true stock is 36 million scallops. The efficiency was fitted to the example
                simulated-dives.
                """,
                $"""
                Données simulées : le vrai stock est de 36 millions de coquilles. L’efficacité a été ajustée à l’exemple
                simulated-dives.
                """
            )
        );

    public static Text Stock(Text size, bool areAnimals) =>
        areAnimals
            ? new($"The number in the stock is {size}.", $"L’effectif du stock est de {size}.")
            : new(
                $"In the unit of the catches, the stock is {size}.",
                $"Dans l’unité des captures, le stock est de {size}."
            );

    public static Text Millions(Text size) =>
        new($"In millions, the stock numbers {size}.", $"En millions, l’effectif du stock est de {size}.");

    public static Text CountedFrom(double length) =>
        new(
            $"That counts only the size classes from {length} up.",
            $"Cela ne compte que les classes de taille à partir de {length}."
        );

    public static Text Weighs(Text biomass) => new($"It weighs {biomass}.", $"Il pèse {biomass}.");

    public static Text Quota(double rate, Text quota) =>
        new(
            $"At an exploitation rate of {rate:%}, the quota is {quota}.",
            $"À un taux d’exploitation de {rate:%}, le quota est de {quota}."
        );

    public static Text VarianceShare(double share) =>
        new(
            $"Of the stock’s variance, {share:%} comes from the efficiency, which more tows would not reduce.",
            $"L’efficacité apporte {share:%} de la variance du stock, ce que davantage de traits ne réduirait pas."
        );

    public static Text Method(bool bySize, double level)
    {
        Text efficiency = bySize
            ? new($"the efficiency at its size", $"l’efficacité à sa taille")
            : new($"the efficiency", $"l’efficacité");
        return new(
            $"""
            Each catch was divided by its swept area and by {efficiency}, averaged within strata and raised to their
            areas. The {level:%} intervals combine, on the log scale, a t interval for the variation between tows with
            the interval due to the efficiency.
            """,
            $"""
            Chaque capture a été divisée par sa surface balayée et par {efficiency}, moyennée par strate et extrapolée à
            la surface de celle-ci. Les intervalles à {level:%} combinent, en échelle logarithmique, un intervalle t
            pour la variation entre traits et l’intervalle dû à l’efficacité.
            """
        );
    }

    public static Text FactorAxis => new($"True efficiency ÷ estimated", $"Vraie efficacité ÷ estimée");
    public static Text Corrected => new($"corrected for efficiency", $"corrigé de l’efficacité");

    public static Text WhatIfCaption(double level) =>
        new(
            $"""
            How the answer moves with the efficiency. The point is the estimate; dashed lines, if any, bound the
            efficiency’s {level:%} interval. An efficiency set too low makes the stock and the quota too high.
            """,
            $"""
            Variation du résultat avec l’efficacité. Le point est l’estimation ; les tirets éventuels bornent
            l’intervalle à {level:%} de l’efficacité. Une efficacité sous-estimée gonfle le stock et le quota.
            """
        );

    public static Text SizeCaption(double level) =>
        new(
            $"The stock by size, before and after correction for efficiency, with {level:%} intervals.",
            $"Le stock par taille, avant et après correction de l’efficacité, avec les intervalles à {level:%}."
        );

    public static Text StrataCaption(int shown, int strata) =>
        new(
            $"""
            The stock in {shown} of the {strata} strata, richest first. Bars reach one standard error between tows
            either way.
            """,
            $"""
            Le stock dans {shown} des {strata} strates, la plus riche en tête. Les barres couvrent une erreur type entre
            traits de part et d’autre.
            """
        );

    public static Text NoArea => new($"no swept area", $"pas de surface balayée");

    public static Text Areas(double least, double most, string? unit) =>
        least == most
            ? new(
                $"Each tow swept {least}{(unit is null ? "" : " " + unit)}.",
                $"Chaque trait a balayé {least}{(unit is null ? "" : " " + unit)}."
            )
            : new(
                $"Swept areas run from {least} to {most}{(unit is null ? "" : " " + unit)}.",
                $"Les surfaces balayées vont de {least} à {most}{(unit is null ? "" : " " + unit)}."
            );

    public static Text Zeros(int tows) =>
        new($"Tows that caught none count as zeros: {tows}.", $"Traits sans capture, comptés comme nuls : {tows}.");

    public static Text RowAnAnimal => new($"Each row is one animal.", $"Chaque ligne est un individu.");

    public static Text Sizes(double minimum, double smallest, double largest) =>
        new(
            $"The minimum size is {minimum}, among lengths from {smallest} to {largest}.",
            $"La taille minimale est de {minimum}, pour des longueurs de {smallest} à {largest}."
        );

    public static Text Weight(double length, double grams) =>
        new($"An animal of length {length} weighs {grams} g.", $"Un individu de longueur {length} pèse {grams} g.");
}
