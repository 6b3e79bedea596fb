using System.Buffers.Binary;
using System.Text;
using System.Text.RegularExpressions;
using Ogive.Reports.Fonts;
using Ogive.Reports.Plots;
using Ogive.Reports.Printing;
using Ogive.Tests.Outputs.Readers;
using OxyPlot;

namespace Ogive.Tests.Reports;

/// <summary>Figures as PDF and PNG, read back, and the font that they carry.</summary>
public class PrintingTests
{
    private const string Awkward = "Écart œ ç χ² α Δ ∂ ≥ ≤ − ÷ × ± « » ’ € ‰";

    private static readonly Paint Black = new(OxyColors.Black, OxyColors.Undefined, 0);

    [Theory]
    [InlineData(false, 667 + 222 + 278 + 556)]
    [InlineData(true, 722 + 278 + 278 + 611)]
    public void The_font_has_the_letters_of_both_languages_and_Helveticas_widths(bool isBold, int thousandths)
    {
        var face = Typeface.Of(isBold);

        Assert.DoesNotContain(0, face.GlyphsOf(Awkward + "\u00a0\u202f"));
        Assert.Equal(thousandths, 1000 * face.Width("Al n"), 1.5);
        Assert.Equal([0], face.GlyphsOf("魚"));
    }

    [Fact]
    public void A_subset_keeps_its_letters_with_their_accents_and_drops_the_rest()
    {
        var face = Typeface.Of(isBold: false);
        var (kept, dropped) = (face.GlyphOf(new('é')), face.GlyphOf(new('z')));

        var bytes = face.File.Subset([kept]);

        Assert.Equal(GlyphOutline.Of(face.File, kept), GlyphOutline.Of(new(bytes), kept));
        Assert.Equal((3, 0), (GlyphOutline.Of(new(bytes), kept).Count, GlyphOutline.Of(new(bytes), dropped).Count));
        Assert.Equal(
            0xb1b0afba,
            bytes.Chunk(4).Aggregate(0u, (sum, word) => sum + BinaryPrimitives.ReadUInt32BigEndian(word))
        );
    }

    [Fact]
    public void A_PDF_has_the_size_the_words_and_the_curve_of_the_SVG_and_a_sound_index()
    {
        using var space = new Workspace();
        space.Write("data.csv", Samples.OneHaul);

        space.Run(
            $"covered data.csv --out out --figures svg,pdf --figure-width 127 --figure-height 101.6 --x-label "
                + $"\"{Awkward}\""
        );

        var pdf = File.ReadAllText(space.PathOf("out/curve.pdf"), Encoding.Latin1);
        var svg = Html.Parse(space.Read("out/curve.svg"));
        Assert.Contains("/MediaBox [0 0 360 288]", pdf);
        Assert.Contains("/FontFile2", pdf);
        Assert.StartsWith("xref\n", pdf[int.Parse(pdf.Split('\n')[^3])..]);
        Assert.All(Regex.Matches(pdf, @"(\d{10}) 00000 n \n"), (entry, i) =>
            Assert.StartsWith($"{i + 1} 0 obj", pdf[int.Parse(entry.Groups[1].Value)..])
        );
        var streams = Packed.PdfStreams(Encoding.Latin1.GetBytes(pdf));
        var letters = Regex
            .Matches(streams.Single(each => each.Contains("beginbfchar")), @"(?m)^<(\w{4})> <(\w{4})>")
            .ToDictionary(each => each.Groups[1].Value, each => (char)Convert.ToInt32(each.Groups[2].Value, 16));
        Assert.Equal(
            svg.Descendants("text").Select(text => text.Value),
            Regex
                .Matches(streams[^1], @"<(\w{4})*> Tj")
                .Select(text => string.Concat(text.Groups[1].Captures.Select(glyph => letters[glyph.Value])))
        );
        Assert.Contains(Awkward, svg.Descendants("text").Select(text => text.Value));
        var corners = Regex
            .Matches(streams[^1], @"(?m)^(\S+) (\S+) [ml]$")
            .Select(each => new Pixel(double.Parse(each.Groups[1].Value), double.Parse(each.Groups[2].Value)))
            .ToList();
        Assert.All(Plot.AllIn(svg)[0].Shapes.Where(shape => shape.IsLine).SelectMany(shape => shape.Corners), corner =>
            Assert.Contains(corners, other => other.DistanceTo(corner) < 0.1)
        );
        Assert.Contains("src:url(data:font/ttf;base64,", svg.Descendants("style").Single().Value);
    }

    [Fact]
    public void A_PNG_has_as_much_ink_as_its_shapes_have_area()
    {
        ScreenPoint[] corner = [new(10, 10), new(50, 10), new(50, 40)];
        var pen = new Paint(OxyColors.Undefined, OxyColors.Black, 2);

        Assert.Equal(600, Ink(new Outline(corner, true, Black)), 2.0);
        Assert.Equal(
            300,
            Ink(new Outline(corner, true, Black with { Fill = OxyColor.FromAColor(128, OxyColors.Black) })),
            4.0
        );
        Assert.Equal(150, Ink(new ClipStart(new(0, 0, 30, 96)), new Outline(corner, true, Black), new ClipEnd()), 1.0);
        Assert.Equal(Math.PI * 400, Ink(new Disc(new(48, 48), 20, Black)), 5.0);
        Assert.Equal(140 - 1 + (Math.PI / 4), Ink(new Outline(corner, false, pen)), 0.5);
        Assert.Equal(2 * 5 * 4, Ink(new Outline(corner[..2], false, pen with { Dashes = [4, 4] })), 0.5);

        // A capital I is a rectangle of 191 by 1409 units.
        Assert.All([0.0, -90], degrees =>
            Assert.Equal(
                191.0 * 1409 / 32 / 32,
                Ink(new Lettering("I", new(70, 70), 0.5, 0, degrees, 64, false, OxyColors.Black)),
                3.0
            )
        );
    }

    /// <summary>The area that is black, in the drawing's own units, on a square inch at 288 dots to the inch.</summary>
    private static double Ink(params Ogive.Reports.Plots.Shape[] shapes)
    {
        using var file = new MemoryStream();
        FigurePng.Write(new(96, 96, 1, shapes), 288, file);
        var png = file.ToArray();
        int Number(int at) => BinaryPrimitives.ReadInt32BigEndian(png.AsSpan(at));
        Assert.Equal((288, 288, 11339), (Number(16), Number(20), Number(41)));
        Assert.Equal("49454E44AE426082", Convert.ToHexString(png[^8..]));
        var rows = Packed.Inflate(png[62..(62 + Number(54))]).Chunk(1 + (3 * 288));
        return rows.Sum(row => row.Skip(1).Sum(shade => 255 - shade)) / 255.0 / 3 / 9;
    }
}
