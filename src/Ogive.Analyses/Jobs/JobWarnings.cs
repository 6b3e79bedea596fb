using Ogive.Analyses.Declarations;
using Ogive.Wording;
using static Ogive.FitStatus;

namespace Ogive.Analyses.Jobs;

/// <summary>What a reader should know about the options given.</summary>
internal static class JobWarnings
{
    public static FitWarning OptionsIgnored(Setting[] options) =>
        Ignored([.. options.Select(option => option.Help.Label)])
            .With(options.Select(option => new Remedy(option.Name)));

    public static FitWarning NoSuchFigure(string[] unknown, string[] figures) =>
        new(
            "no-such-figure",
            Ok,
            new(
                $"""
                A range or label is set for figures that this result does not have: {unknown}. Its figures are:
                {figures}.
                """,
                $"""
                Une plage ou un titre vise des figures que ce résultat n’a pas : {unknown}. Ses figures sont :
                {figures}.
                """
            )
        );

    public static FitWarning NoSuchName(string[] unknown, Text[] names) =>
        new(
            "no-such-name",
            Ok,
            new(
                $"No group or series has these names, so they were not replaced: {unknown}. The names are: {names}.",
                $"""
                Aucun groupe ni aucune série ne porte ces noms, qui n’ont donc pas été remplacés : {unknown}. Les noms
                sont : {names}.
                """
            )
        );

    private static FitWarning Ignored(Text[] options) =>
        new(
            "option-ignored",
            Ok,
            new(
                $"These options play no part in the method chosen, and were ignored: {options}.",
                $"Ces options ne jouent aucun rôle dans la méthode choisie et ont été ignorées : {options}."
            )
        );
}
