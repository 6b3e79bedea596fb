using Ogive.Reports.Documents;
using Ogive.Reports.Plots;
using Ogive.Reports.Printing;
using Ogive.Wording;
using static Ogive.Reports.Word.WordMarkup;

namespace Ogive.Reports.Word;

/// <summary>
/// Writes a document's blocks with Word's own headings, captions and lists, and gathers its pictures.
/// </summary>
internal sealed class WordBody(Language language, CancellationToken cancellation)
{
    /// <summary>In millimetres. With the margins of <see cref="WordPackage"/>, this fits both A4 and Letter.</summary>
    public const double TextWidth = 166;

    private const double TallestPicture = 205;
    private const double UnitsToTheMillimetre = 36000;

    private int figures;
    private int tables;

    /// <summary>The PNG files that the text refers to, by their place from 1.</summary>
    public List<byte[]> Pictures { get; } = [];

    public Markup Write(Document document)
    {
        var byline = document.Byline.Select(line => Paragraph("Subtitle", Run(line)));
        var software = Paragraph("Aside", Run(ReportText.MadeBy(Analyses.Results.Result.Version).In(language)));
        return Markup.Of($"{Paragraph("Title", Run(document.Title))}{byline}{Write(document.Blocks)}{software}");
    }

    private static Markup Write(Paragraph paragraph, bool keepsWithNext)
    {
        var style = paragraph.Voice switch
        {
            Voice.Plain => "BodyText",
            Voice.Weak or Voice.Failed => "Caution",
            Voice.Account => nameof(Voice.Aside),
            Voice.Reference => "Bibliography",
            var named => named.ToString(),
        };
        var words = paragraph.Voice == Voice.Command ? Run(paragraph.Words) : Prose(paragraph.Words);
        var lead = paragraph.Lead is null ? null : Run($"{paragraph.Lead} ", isBold: true);
        return Paragraph(style, Markup.Of($"{lead}{words}"), keepsWithNext ? KeepWithNext : null);
    }

    private Markup Write(IReadOnlyList<Block> blocks) =>
        Markup.Join(blocks.Select((block, i) => Write(block, blocks.ElementAtOrDefault(i + 1))));

    private Markup Write(Block block, Block? next)
    {
        cancellation.ThrowIfCancellationRequested();
        return block switch
        {
            Heading heading => Paragraph(
                $"Heading{heading.Level}",
                Run(heading.Words),
                heading.StartsPage ? Markup.Trusted("<w:pageBreakBefore/>") : null
            ),
            Paragraph paragraph => Write(paragraph, paragraph.Voice == Voice.Answer && next is Picture),
            Bullets(var items) => Markup.Join(items.Select(item => Paragraph("ListBullet", Run(item)))),
            Notices(var items) => Markup.Join(items.Select(item => Paragraph("Warning", Prose(item.Words)))),
            Tabulation table => Write(table),
            Picture picture => Write(picture),
            Fold { Blocks: [Tabulation { Caption: null } only, ..] } fold => Write([
                only with
                {
                    Caption = fold.Title,
                },
                .. fold.Blocks.Skip(1),
            ]),
            Fold { Blocks: [Tabulation { Kind: TableKind.Data }, ..] } captioned => Write(captioned.Blocks),
            Fold fold => Write([new Heading(2, fold.Title), .. fold.Blocks]),
            Part part => Write(part.Blocks),
            _ => throw new ArgumentException($"No way to write a {block.GetType().Name}.", nameof(block)),
        };
    }

    private Markup Caption(Text kind, int number, string words, Markup? layout)
    {
        var name = kind.In(language);
        var label = Markup.Of(
            $"{Run($"{name}\u00a0", isBold: true)}{Field($"SEQ {name} \\* ARABIC", number, isBold: true)}"
        );
        return Paragraph("Caption", Markup.Of($"{label}{Run(".", isBold: true)}{Run($" {words}")}"), layout);
    }

    private Markup Write(Tabulation table)
    {
        var caption = table.Caption is { } words ? Caption(ReportText.Table, ++tables, words, KeepWithNext) : null;
        return Markup.Of($"{caption}{new WordTable(table).Write()}");
    }

    private Markup Write(Picture picture)
    {
        var parts = Markup.Join(new FigureLayout(picture.Figure).Pages(language).Select(part => Write(part, picture)));
        return Markup.Of($"{parts}{Caption(ReportText.Figure, ++figures, picture.Caption, null)}");
    }

    /// <summary>A picture has the size that was asked for, unless the page is too small for that.</summary>
    private Markup Write(Drawing drawing, Picture picture)
    {
        var (width, height) = drawing.Millimetres;
        var fit = Math.Min(1, Math.Min(TextWidth / width, TallestPicture / height));
        using var png = new MemoryStream();
        FigurePng.Write(drawing, fit * FigurePng.PrintResolution, png);
        Pictures.Add(png.ToArray());

        var (id, name) = (Pictures.Count, picture.Figure.Name);
        var (across, down) = ((long)(fit * width * UnitsToTheMillimetre), (long)(fit * height * UnitsToTheMillimetre));
        var size = Markup.Of($"cx=\"{across}\" cy=\"{down}\"");
        var inline = Markup.Of(
            $"""
            <w:r><w:drawing><wp:inline><wp:extent {size}/>
            <wp:docPr id="{id}" name="{name}" descr="{picture.Caption}"/>
            <wp:cNvGraphicFramePr><a:graphicFrameLocks noChangeAspect="1"/></wp:cNvGraphicFramePr>
            <a:graphic><a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture"><pic:pic>
            <pic:nvPicPr><pic:cNvPr id="{id}" name="{name}.png"/><pic:cNvPicPr/></pic:nvPicPr>
            <pic:blipFill><a:blip r:embed="image{id}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>
            <pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm>
            <a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr>
            </pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>
            """
        );
        return Paragraph("Picture", inline);
    }
}
