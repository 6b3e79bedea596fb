using System.Globalization;

namespace Ogive.Analyses.Studies;

/// <summary>Keys and values as TOML spells them.</summary>
internal static class TomlWriter
{
    public static string ToToml(this TomlNode node) =>
        node switch
        {
            { Value: string words } => Quote(words),
            { Value: not null } => node.Plain,
            { IsList: true } => $"[{string.Join(", ", node.Children.Select(ToToml))}]",
            _ => $"{{ {string.Join(", ", node.Children.Select(child => $"{Key(child.Key)} = {child.ToToml()}"))} }}",
        };

    public static string Key(string key) =>
        key.Length > 0 && key.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '-' or '_')
            ? key
            : OnOneLine(key);

    /// <summary>Several lines stay several lines, so that people can go on editing them in the file.</summary>
    public static string Quote(string text) =>
        text.Contains('\n', StringComparison.Ordinal)
            ? $"\"\"\"\n{string.Join('\n', text.Split('\n').Select(Escaped))}\"\"\""
            : OnOneLine(text);

    /// <summary>Whether a text, written without quotes, would be read back letter for letter.</summary>
    public static bool IsNumber(string text) =>
        double.TryParse(text, CultureInfo.InvariantCulture, out var number)
        && Math.Abs(number) < 1e15
        && number.ToString(CultureInfo.InvariantCulture) == text;

    private static string OnOneLine(string text) => $"\"{Escaped(text)}\"";

    private static string Escaped(string text) =>
        string.Concat(
            text.Select(letter =>
                letter switch
                {
                    '"' or '\\' => $"\\{letter}",
                    _ when char.IsControl(letter) => $"\\u{(int)letter:X4}",
                    _ => letter.ToString(),
                }
            )
        );
}
