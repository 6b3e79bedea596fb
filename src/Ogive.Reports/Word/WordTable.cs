using Ogive.Reports.Documents;
using Ogive.Reports.Fonts;
using static Ogive.Reports.Word.WordMarkup;

namespace Ogive.Reports.Word;

/// <summary>
/// A table as one of Word's own, with columns as wide as their words need. One that is too wide for the page comes in
/// parts, each with the first column. Widths are in twentieths of a point.
/// </summary>
internal sealed class WordTable
{
    private const double PageWidth = WordBody.TextWidth / 25.4 * 1440;
    private const double FontSize = 8.5 * 20;

    /// <summary>A cell's two margins, and a little for a program that sets its text looser.</summary>
    private const double Padding = 230;

    /// <summary>A table of no more rows than this is kept on one page.</summary>
    private const int FewRows = 16;

    private readonly Tabulation block;
    private readonly Room[] widths;

    public WordTable(Tabulation block)
    {
        this.block = block;
        widths = [.. block.Table.Header.Select(Measure)];
    }

    public Markup Write() => Markup.Join(Parts().Select(Write));

    private static double Width(string words, bool isBold) => Padding + (FontSize * Typeface.Of(isBold).Width(words));

    /// <summary>A number never breaks. Words do, and a heading sooner than what is under it.</summary>
    private Room Measure(string heading, int column)
    {
        var cells = block.Table.Rows.Select(row => row[column]).Append("").ToList();
        var pieces = block.Table.IsNumeric[column] ? cells : cells.SelectMany(cell => cell.Split(' '));
        var least = Math.Max(
            heading.Split(' ').Max(word => Width(word, true)),
            pieces.Max(piece => Width(piece, false))
        );
        least = Math.Min(least, PageWidth / 2);
        var forCells = Math.Clamp(cells.Max(cell => Width(cell, false)), least, PageWidth);
        return new(least, forCells, Math.Max(forCells, Math.Min(Width(heading, true), PageWidth / 5)));
    }

    /// <summary>Spare room goes first to the cells, and then to the headings.</summary>
    private static List<double> Sizes(List<Room> rooms)
    {
        var cellsFit = rooms.Sum(room => room.ForCells) <= PageWidth;
        var steps = rooms.ConvertAll(room =>
            cellsFit ? (From: room.ForCells, To: room.ForAll) : (From: room.Least, To: room.ForCells)
        );
        var (from, to) = (steps.Sum(step => step.From), steps.Sum(step => step.To));
        var share = to <= PageWidth ? 1 : Math.Max(0, (PageWidth - from) / (to - from));
        return steps.ConvertAll(step => Math.Floor(double.Lerp(step.From, step.To, share)));
    }

    private List<List<int>> Parts()
    {
        List<List<int>> parts =
        [
            [0],
        ];
        for (var column = 1; column < widths.Length; column++)
        {
            if (parts[^1].Append(column).Sum(each => widths[each].Least) > PageWidth && parts[^1].Count > 1)
            {
                parts.Add([0]);
            }

            parts[^1].Add(column);
        }

        return parts;
    }

    private Markup Write(List<int> columns)
    {
        var sizes = Sizes(columns.ConvertAll(c => widths[c]));
        var rows = block.Table.Rows;
        Markup Row(string[] cells, bool isHeader, bool keepsWithNext)
        {
            var content = columns.Select(
                (c, i) =>
                {
                    var words = Paragraph(
                        block.Table.IsNumeric[c] ? "TableNumber" : "TableText",
                        Run(cells[c], isHeader),
                        keepsWithNext ? KeepWithNext : null
                    );
                    return Markup.Of(
                        $"<w:tc><w:tcPr><w:tcW w:w=\"{sizes[i]}\" w:type=\"dxa\"/></w:tcPr>{words}</w:tc>"
                    );
                }
            );
            var repeats = isHeader ? Markup.Trusted("<w:tblHeader/>") : null;
            return Markup.Of($"<w:tr><w:trPr><w:cantSplit/>{repeats}</w:trPr>{content}</w:tr>");
        }

        var header = block.HasHeader ? Row(block.Table.Header, isHeader: true, keepsWithNext: true) : null;
        var body = rows.Select(
            (row, r) => Row(row, isHeader: false, r < rows.Count - 1 && (r == 0 || rows.Count <= FewRows))
        );
        var grid = sizes.Select(size => Markup.Of($"<w:gridCol w:w=\"{size}\"/>"));
        return Markup.Of(
            $"""
            <w:tbl><w:tblPr><w:tblStyle w:val="Ruled"/><w:tblW w:w="{sizes.Sum()}" w:type="dxa"/>
            <w:tblLayout w:type="fixed"/><w:tblLook w:val="{(block.HasHeader ? "0620" : "0600")}"/></w:tblPr>
            <w:tblGrid>{grid}</w:tblGrid>{header}{body}</w:tbl>
            {Paragraph("AfterTable", Markup.Empty)}
            """
        );
    }

    /// <summary>The widths at which no word breaks, no cell does, and nor does a short heading.</summary>
    private sealed record Room(double Least, double ForCells, double ForAll);
}
