using System.Text.RegularExpressions;
using Ogive.Wording;

namespace Ogive.Cli;

/// <summary>
/// Puts the words of the command-line library into French. Its own translations need the machine's cultures, which
/// Ogive does without.
/// </summary>
internal static partial class ParserWords
{
    public static string Help(string english, Language language) =>
        language == Language.English
            ? english
            : Heading()
                .Replace(english, heading => CommandText.HelpHeading(heading.Value).In(language))
                .Replace("[command]", "[commande]", StringComparison.Ordinal);

    public static Text Error(string english) =>
        Quoted().Match(english) is not { Success: true, Groups: [_, { Value: var word }] } ? Text.Of(english)
        : english.StartsWith("Required argument missing", StringComparison.Ordinal) ? CommandText.NeedsValue(word)
        : english.StartsWith("Unrecognized command or argument", StringComparison.Ordinal)
            ? CommandText.NotUnderstood(word)
        : english.Contains("expects a single argument", StringComparison.Ordinal) ? CommandText.OneValue(word)
        : Text.Of(english);

    [GeneratedRegex(@"^(Description|Usage|Arguments|Options|Commands):(?=\r?$)", RegexOptions.Multiline)]
    private static partial Regex Heading();

    [GeneratedRegex("'(.*)'")]
    private static partial Regex Quoted();
}
