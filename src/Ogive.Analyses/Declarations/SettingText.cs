using Ogive.Wording;

namespace Ogive.Analyses.Declarations;

/// <summary>What can be wrong with an option.</summary>
internal static class SettingText
{
    public static Text TrueOrFalse => new($"true or false", $"true ou false");
    public static Text AList =>
        new($"one or more values with commas between them", $"une ou plusieurs valeurs séparées par des virgules");
    public static Text AnyNumber => new($"a number", $"un nombre");
    public static Text PositiveNumber => new($"a number above 0", $"un nombre supérieur à 0");
    public static Text NumberFromZero => new($"a number that is 0 or more", $"un nombre positif ou nul");
    public static Text ShareNumber => new($"a number above 0 and below 1", $"un nombre supérieur à 0 et inférieur à 1");
    public static Text OneFile => new($"Give one data file.", $"Donnez un seul fichier de données.");

    public static Text NumberBetween(double least, double most) =>
        new($"a number from {least} to {most}", $"un nombre de {least} à {most}");

    public static Text WholeNumber(int least, int most) =>
        new($"a whole number from {least} to {most}", $"un nombre entier de {least} à {most}");

    public static Text OneOf(string[] names) => new($"one of {names}", $"l’un de ces noms : {names}");

    public static Text WithUnit(string[] units) =>
        new(
            $"a number above 0 followed by its unit ({units})",
            $"un nombre supérieur à 0 suivi de son unité ({units})"
        );

    public static Text BadValue(string name, string value, Text expected) =>
        new(
            $"--{name} cannot be “{value}”. Give {expected}.",
            $"--{name} ne peut valoir « {value} ». Donnez {expected}."
        );

    public static Text Required(string name, Text help) =>
        new($"--{name} is needed. {help}", $"--{name} est requis. {help}");

    public static Text NotBoth(string first, string second) =>
        new($"Give --{first} or --{second}, not both.", $"Donnez --{first} ou --{second}, pas les deux.");

    public static Text Unknown(string name, string analysis) =>
        new(
            $"“{analysis}” has no option “{name}”. See: ogive {analysis} --help",
            $"« {analysis} » n’a pas d’option « {name} ». Voir : ogive {analysis} --help"
        );

    public static Text TakesNoFile(string analysis) =>
        new(
            $"“{analysis}” reads no data file. See: ogive {analysis} --help",
            $"« {analysis} » ne lit aucun fichier de données. Voir : ogive {analysis} --help"
        );

    public static Text NeedsFile(string analysis) =>
        new(
            $"Give a data file, as in: ogive {analysis} counts.csv. To try one of ours, see: ogive example",
            $"""
            Donnez un fichier de données, comme dans : ogive {analysis} effectifs.csv. Pour essayer l’un des nôtres,
            voir : ogive example
            """
        );
}
