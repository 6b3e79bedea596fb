using Ogive.Tables.Datras;
using Ogive.Tables.Reading;
using Ogive.Wording;

namespace Ogive.Tables.Layouts;

/// <summary>
/// Makes a table of one grid: tells header and data from titles, comments and totals, and stacks hauls that stand side
/// by side.
/// </summary>
internal sealed class GridLayout
{
    private readonly Grid grid;
    private readonly ReadOptions options;
    private readonly List<SkippedRows> skipped = [];
    private readonly List<int> comments = [];
    private readonly List<Place> doubtfulTotals = [];
    private MergedNumbers? merged;

    private GridLayout(Grid grid, ReadOptions options) => (this.grid, this.options) = (grid, options);

    public static Table Shape(Grid grid, ReadOptions options) =>
        ExchangeFile.Read(grid, options) ?? new GridLayout(grid, options).Shape();

    private Table Shape()
    {
        var data = new List<int>(grid.RowCount);
        for (var row = 0; row < grid.RowCount; row++)
        {
            (IsComment(grid[row, 0]) ? comments : data).Add(row);
        }

        var head = new TableHead(grid, RequireRows(data), options);
        var header = head.Names is { } names
            ? data[names]
            : CommentedHeader(data[Math.Min(head.FirstData, data.Count - 1)], head.Pattern);
        var titles = data.GetRange(0, head.Titles);
        Take(
            titles,
            [.. titles.FindAll(row => SamplingLabel.IsMentionedIn(grid.Row(row)))],
            TableText.SamplingAbove,
            mayBeData: true
        );
        SkipProse(titles, TableText.TitleRows);
        SkipProse(comments, TableText.CommentRows);
        data.RemoveRange(0, head.FirstData);

        var headings = Headings.Of(
            head.Groups,
            header is { } at ? grid.Row(at).Texts() : [],
            head.Units,
            grid.ColumnCount,
            options
        );

        var footer = TrimToData(RequireRows(data), head.Pattern, header, headings);
        var named = headings.FindLastIndex(heading => heading.Name.Length > 0) + 1;
        RefuseRaggedRows(RequireRows(data), head.Pattern, header, named);

        // Titles and notes may be wider than the table.
        headings = headings[..(headings.FindLastIndex(heading => IsInUse(heading, data)) + 1)];
        merged = new(grid, data, headings);
        var table = headings.Exists(heading => heading.Group is not null)
            ? SideBySide(headings, data, footer)
            : Block(headings, data, footer.Fields(headings), header is not null);
        return table.With([.. table.Columns.Select(column => column.Field)], skipped);
    }

    /// <summary>A spreadsheet's errors, such as #DIV/0!, are no comments. A fence of Markdown is one.</summary>
    private static bool IsComment(Cell first) =>
        first is { IsWord: true, Text: ['#', ..] and not [.., '!'] or ['`', '`', '`', ..] };

    private bool IsInUse(Heading heading, List<int> data) =>
        heading.Name.Length > 0 || data.Exists(row => grid[row, heading.Column].Kind != CellKind.Blank);

    private List<int> RequireRows(List<int> rows) =>
        rows.Count > 0 ? rows : throw new InputException(TableText.NoRows(grid.Source));

    /// <summary>Programs often write the header as a comment.</summary>
    private int? CommentedHeader(int firstData, RowPattern pattern)
    {
        var above = firstData > 0 ? grid.Row(firstData - 1) : [];
        var spansData = above.Length == pattern.Width && above.Length > 1;
        var isHeader = spansData && Array.Exists(above, cell => options.IsKnown(cell.Text));
        return isHeader && comments.Remove(firstData - 1) ? firstData - 1 : null;
    }

    private Footer TrimToData(List<int> data, RowPattern pattern, int? header, List<Heading> headings)
    {
        if (header is { } names)
        {
            var cells = grid.Row(names).Texts();
            var start = grid.StartOf(names);
            bool IsRepeat(int row) =>
                grid[row, start] == grid[names, start] && grid.Row(row).Texts().SequenceEqual(cells);
            Take(data, [.. data.FindAll(IsRepeat)], TableText.RepeatedHeader, mayBeData: false);
        }

        var totals = new Totals(grid, pattern, headings, options);
        Take(data, totals.Labelled(data), TableText.TotalRows, mayBeData: true);
        doubtfulTotals.AddRange(totals.Doubtful.Select(row => new Place(grid.Source, grid.LineOf(row))));
        var footer = new Footer(grid, pattern, headings, RequireRows(data));
        Skip(footer.Notes, TableText.NoteRows, mayBeData: true);
        Skip(footer.Doubtful, TableText.CovariateRows, mayBeData: true);
        DecimalMarks.Settle(grid, footer.Rows.Count == 0 ? data : [.. data, .. footer.Rows], options.Decimal);
        Take(data, Totals.EndWithSums(grid, data) ? [data[^1]] : [], TableText.TotalRows, mayBeData: true);
        return footer;
    }

    /// <summary>
    /// A cell too many or, among spaces, too few would put every later cell of its row under the wrong header.
    /// </summary>
    private void RefuseRaggedRows(List<int> data, RowPattern pattern, int? header, int named)
    {
        var cannotBeRagged = grid.Separator is null || (header is null && !grid.IsSpaced);
        if (cannotBeRagged)
        {
            return;
        }

        var written = header is { } names ? Math.Max(grid.WidthOf(names), named) : pattern.Width;
        var lastIsNotes = named > 0 && (!pattern.IsNumeric(named - 1) || pattern.Width < named);
        bool SpillsOver(int row) =>
            grid.ExtentOf(row) > named || (lastIsNotes && grid[row, named - 1].Kind == CellKind.Quantity);
        foreach (var row in data)
        {
            var width = grid.WidthOf(row);
            var isTooWide = width > written && SpillsOver(row);
            var isTooShort = width < written && grid.IsSpaced;
            if (isTooWide || isTooShort)
            {
                var (line, expected) = (grid.LineOf(row), header is null ? written : named);
                var problem = isTooWide
                    ? TableText.RowTooWide(grid.Source, line, width, expected)
                    : TableText.RowTooShort(grid.Source, line, width, expected);
                throw new InputException(problem) { Line = line };
            }
        }
    }

    private Table Block(List<Heading> headings, List<int> rows, IEnumerable<Field> constants, bool hasHeader = true)
    {
        var fields = headings.ConvertAll(heading => new Field(
            heading.Name,
            merged?.In(heading.Column) is { } cells
                ? row => cells.GetValueOrDefault(rows[row]) ?? grid[rows[row], heading.Column]
                : row => grid[rows[row], heading.Column],
            row => new(grid.Source, grid.LineOf(rows[row]), heading.Column + 1)
        )
        {
            IsKnown = options.IsKnown(heading.Name),
        });
        return new(grid.Source, rows.Count, [.. fields, .. constants], row => new(grid.Source, grid.LineOf(rows[row])))
        {
            HasHeader = hasHeader,
            DoubtfulTotals = doubtfulTotals,
        };
    }

    /// <summary>
    /// Only groups that are labelled as hauls are pooled as hauls. Others might be species, so the user must say.
    /// </summary>
    private Table SideBySide(List<Heading> headings, List<int> data, Footer footer)
    {
        var shared = headings.FindAll(heading => heading.Group is null && heading.Name.Length > 0);
        var blocks = headings
            .Where(heading => heading.Group is { } group && !Header.IsTotal(group))
            .GroupBy(heading => heading.Group ?? "")
            .ToList();
        var areHauls =
            blocks.TrueForAll(block => HaulLabel.Is(block.Key))
            && !shared.Exists(heading => HaulLabel.IsHaulWord(Header.Key(heading.Name)));
        var parts = blocks.ConvertAll(block => new Part(
            areHauls ? HaulLabel.NameIn(block.Key) ?? block.Key : block.Key,
            Block(
                [.. shared, .. block],
                data.FindAll(row => block.Any(heading => grid[row, heading.Column].Kind != CellKind.Blank)),
                footer.Fields([.. block])
            )
        ));
        return parts.Exists(part => part.Table.RowCount > 0)
            ? Stacking.Stack(grid.Source, parts, areHauls ? "haul" : "group", options)
            : throw new InputException(TableText.NoRows(grid.Source));
    }

    private void SkipProse(List<int> rows, Text reason)
    {
        bool LooksLikeData(int row) =>
            grid.Row(row) is var cells && cells.Quantities() >= Math.Max(2, cells.Filled() - 1);
        Skip(rows.FindAll(LooksLikeData), reason, mayBeData: true);
        Skip(rows.FindAll(row => !LooksLikeData(row)), reason, mayBeData: false);
    }

    private void Take(List<int> data, HashSet<int> rows, Text reason, bool mayBeData)
    {
        if (rows.Count > 0)
        {
            Skip(data.FindAll(rows.Contains), reason, mayBeData);
            data.RemoveAll(rows.Contains);
        }
    }

    private void Skip(List<int> rows, Text reason, bool mayBeData)
    {
        if (rows.Count > 0)
        {
            skipped.Add(new(grid.Source, reason, rows.ConvertAll(grid.LineOf), mayBeData));
        }
    }
}
