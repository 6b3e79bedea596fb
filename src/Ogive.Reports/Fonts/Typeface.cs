using System.Text;

namespace Ogive.Reports.Fonts;

/// <summary>
/// The font of figures, which is built in so that they need none on the machine. Its letters are as wide as Arial's and
/// Helvetica's, so a program that puts either in its place keeps the layout. Each weight is read when first used.
/// </summary>
internal sealed class Typeface
{
    public const string Family = "Arimo";
    public const int UnitsToTheEm = 2048;

    private static readonly Lazy<Typeface> Regular = new(() => new($"{Family}-Regular"));
    private static readonly Lazy<Typeface> Bold = new(() => new($"{Family}-Bold"));

    private readonly Dictionary<int, int> glyphs;

    private Typeface(string name)
    {
        (Name, File) = (name, new(Resources.Bytes($"{name}.ttf")));
        glyphs = File.Letters();
    }

    public string Name { get; }

    public FontFile File { get; }

    public static Typeface Of(bool isBold) => (isBold ? Bold : Regular).Value;

    /// <summary>A letter that the font lacks is glyph 0, an empty box.</summary>
    public int GlyphOf(Rune letter) => glyphs.GetValueOrDefault(Rune.IsControl(letter) ? ' ' : letter.Value);

    public IEnumerable<int> GlyphsOf(string words) => words.EnumerateRunes().Select(GlyphOf);

    /// <summary>How far a glyph moves the pen, as a share of the size of the text.</summary>
    public double Advance(int glyph) =>
        (double)FontFile.Unsigned(File["hmtx"], 4 * Math.Min(glyph, FontFile.Unsigned(File["hhea"], 34) - 1))
        / UnitsToTheEm;

    /// <summary>The width of some words, as a share of the size of the text.</summary>
    public double Width(string words) => GlyphsOf(words).Sum(Advance);
}
