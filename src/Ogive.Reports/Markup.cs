using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace Ogive.Reports;

/// <summary>
/// A piece of HTML or SVG. It is made from an interpolated string whose holes are escaped unless they are markup
/// already, so users' text cannot become markup by oversight.
/// </summary>
internal sealed class Markup
{
    private readonly string text;

    private Markup(string text) => this.text = text;

    public static Markup Empty { get; } = new("");

    public static Markup Of(Handler markup) => new(markup.ToString());

    public static Markup Join(IEnumerable<Markup> pieces) => new(string.Concat(pieces));

    /// <summary>Markup of our own, such as a style sheet. Never anything that a user wrote.</summary>
    public static Markup Trusted(string markup) => new(markup);

    public override string ToString() => text;

    /// <summary>
    /// Builds the text. There is no overload for <c>Text</c>, which must be put into a language first.
    /// </summary>
    [InterpolatedStringHandler]
    internal readonly struct Handler(int literalLength, int formattedCount)
    {
        private readonly StringBuilder text = new(literalLength + (8 * formattedCount));

        public void AppendLiteral(string literal) => text.Append(literal);

        public void AppendFormatted(Markup? markup) => text.Append(markup?.text);

        public void AppendFormatted(IEnumerable<Markup> pieces) => text.AppendJoin("", pieces);

        /// <summary>A coordinate, to a hundredth of a pixel.</summary>
        public void AppendFormatted(double number) =>
            text.Append(Math.Round(number, 2).ToString(CultureInfo.InvariantCulture));

        public void AppendFormatted(string? words)
        {
            foreach (var letter in words ?? "")
            {
                _ = letter switch
                {
                    '&' => text.Append("&amp;"),
                    '<' => text.Append("&lt;"),
                    '>' => text.Append("&gt;"),
                    '"' => text.Append("&quot;"),
                    '\'' => text.Append("&#39;"),
                    (< ' ' and not ('\n' or '\t')) or >= '\ufffe' => text.Append(' '),
                    _ => text.Append(letter),
                };
            }
        }

        public override string ToString() => text.ToString();
    }
}
