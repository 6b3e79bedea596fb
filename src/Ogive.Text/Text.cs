using System.Globalization;

namespace Ogive.Wording;

internal enum Language
{
    English,
    French,
}

/// <summary>
/// Words for a user, in both languages, with their numbers still unformatted. The renderer picks the language. A hole
/// may hold a number, a string, another text or a list of these; <c>{share:%}</c> writes a proportion as a percentage.
/// </summary>
internal sealed class Text(FormattableString english, FormattableString french)
{
    public FormattableString English { get; } = english;

    public FormattableString French { get; } = french;

    /// <summary>What reads the same in every language: a number, a symbol or a user's own words.</summary>
    public static Text Of(object value) => Neutral($"{value}");

    /// <summary>Other texts and values put together with punctuation alone.</summary>
    public static Text Neutral(FormattableString text) => new(text, text);

    /// <summary>A value after its label, with each language's colon.</summary>
    public static Text Labelled(object label, object value) => new($"{label}: {value}", $"{label}\u00a0: {value}");

    /// <summary>Sentences in a row. Nulls are left out.</summary>
    public static Text Join(params IEnumerable<Text?> sentences) =>
        sentences.OfType<Text>().DefaultIfEmpty(Of("")).Aggregate((first, second) => Neutral($"{first} {second}"));

    /// <summary>A sentence may be wrapped in the source, where a line's end stands for a space.</summary>
    public string In(Language language)
    {
        var words = language == Language.French ? French : English;
        var format = words.Format.Replace('\n', ' ');
        return string.Format(
            new Formatter(language),
            language == Language.French ? Unbreakable(format) : format,
            words.GetArguments()
        );
    }

    public override string ToString() => In(Language.English);

    /// <summary>
    /// French sets a space beside some marks, where a line must not break. What fills a hole is left as it is.
    /// </summary>
    private static string Unbreakable(string format) => string.Create(format.Length, format, static (letters, source) =>
        {
            for (var i = 0; i < source.Length; i++)
            {
                var isBeforeMark = i + 1 < source.Length && source[i + 1] is ':' or ';' or '?' or '!' or '%' or '»';
                var isBound = isBeforeMark || (i > 0 && source[i - 1] == '«');
                letters[i] = source[i] == ' ' && isBound ? '\u00a0' : source[i];
            }
        });

    private sealed class Formatter(Language language) : IFormatProvider, ICustomFormatter
    {
        private const int LongestList = 12;

        public object? GetFormat(Type? formatType) => formatType == typeof(ICustomFormatter) ? this : null;

        public string Format(string? format, object? arg, IFormatProvider? formatProvider) =>
            arg switch
            {
                null => Numbers.Undefined,
                string words => words,
                Text text => text.In(language),
                double share when format == "%" => Numbers.Percent(share, language),
                double number when format is null => Numbers.Readable(number, language),
                IFormattable number when arg is double or decimal => Numbers.Localise(
                    number.ToString(format, CultureInfo.InvariantCulture),
                    language
                ),
                IFormattable other => other.ToString(format, CultureInfo.InvariantCulture),
                System.Collections.IEnumerable items => List([.. items.Cast<object>()], format),
                _ => arg.ToString() ?? "",
            };

        private string List(object[] items, string? format)
        {
            // Decimal commas would run together with commas between the items.
            var separator =
                language == Language.French && Array.Exists(items, item => item is double) ? "\u00a0; " : ", ";
            var shown = string.Join(separator, items.Take(LongestList).Select(item => Format(format, item, this)));
            return items.Length > LongestList ? $"{shown}… (+{items.Length - LongestList})" : shown;
        }
    }
}
