using Ogive.Wording;
using static Ogive.FitStatus;

namespace Ogive.Selectivity.Keeping;

/// <summary>What can be wrong with the population that a curve is applied to.</summary>
internal static class KeepingWarnings
{
    public static FitWarning SizeOutside(double size, double smallest, double largest) =>
        new(
            "check-units",
            Ok,
            new(
                $"""
                The minimum size ({size}) is outside the lengths of the population ({smallest} to {largest}), so all its
                fish are on one side and the shares kept are not given. Check the unit of the size.
                """,
                $"""
                La taille minimale ({size}) est hors des longueurs de la population ({smallest} à {largest}) : tous ses
                poissons sont du même côté, et les parts retenues ne sont pas données. Vérifiez l’unité de la taille.
                """
            )
        )
        {
            Remedies = [new("min-size"), new("population")],
        };

    public static FitWarning BeyondTrial(double share, bool areUndersized, double smallest, double largest)
    {
        var fish = areUndersized ? new Text($"undersized", $"sous la taille") : new($"legal", $"de taille légale");
        return new(
            "extrapolated",
            share > 0.5 ? Weak : Ok,
            new(
                $"""
                Of the population’s {fish} fish, {share:%} lie outside the lengths caught in the trial ({smallest} to
                {largest}). What is kept of them rests on the assumed shape of the curve.
                """,
                $"""
                Parmi les poissons {fish} de la population, {share:%} sont hors des longueurs capturées dans l’essai
                ({smallest} à {largest}). Ce qui en est retenu repose sur la forme supposée de la courbe.
                """
            )
        );
    }

    public static FitWarning CoarseClasses(double width, Text indicator, double atMiddles, double spread) =>
        new(
            "coarse-classes",
            Ok,
            new(
                $"""
                The population’s classes are {width} wide, and each was taken to lie at its middle. With its fish spread
                evenly, the {indicator} would be {spread} in place of {atMiddles}. Give finer classes, with a boundary
                at the minimum size.
                """,
                $"""
                Les classes de la population font {width} de large, et chacune est tenue pour située en son milieu. Avec
                ses poissons répartis uniformément, on aurait {spread} au lieu de {atMiddles} ({indicator}). Donnez des
                classes plus fines, avec une limite à la taille minimale.
                """
            )
        );
}
