using static Ogive.FitStatus;

namespace Ogive.Analyses.Jobs;

/// <summary>What a reader should know about the options given.</summary>
internal static class JobWarnings
{
    public static FitWarning OptionsIgnored(string[] options) =>
        new(
            "option-ignored",
            Ok,
            new(
                $"These options play no part in the method chosen, and were ignored: {options}.",
                $"Ces options ne jouent aucun rôle dans la méthode choisie et ont été ignorées : {options}."
            )
        );
}
