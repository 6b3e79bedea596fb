using Ogive.Tables.Reading;

namespace Ogive.Tables.Layouts;

/// <summary>
/// The labelled rows under the counts, as SELNET writes them: subsampling for each column, and a name and value for
/// each covariate.
/// </summary>
internal sealed class Footer
{
    private readonly Grid grid;
    private readonly RowPattern pattern;
    private readonly bool hasBlocks;

    /// <summary>Takes its rows, and any notes among them, off the end of the data.</summary>
    public Footer(Grid grid, RowPattern pattern, List<Heading> headings, List<int> data)
    {
        (this.grid, this.pattern) = (grid, pattern);
        hasBlocks = headings.Exists(heading => heading.Group is not null);
        var empty = new EmptyHauls(grid, pattern, headings, data);
        var start = data.Count;
        while (start > 1 && IsLabelled(data[start - 1]) && !empty.Includes(data[start - 1]))
        {
            start--;
        }

        // A labelled row that is none of these may be data with a slip in it, so it stays, with all above it, to be
        // refused by name.
        var sampling = data.FindIndex(start, IsSampling) is var at and >= 0 ? at : data.Count;
        var labels = data[start..].CountBy(Label).ToDictionary();
        var hasSampling = sampling < data.Count;

        // "WEIGHT 120 45" stands where a length should. Unless the row of subsampling has been found, it could be that
        // row mistyped.
        bool IsOtherQuantity(int row) =>
            labels[Label(row)] == 1
            && !headings[grid.StartOf(row)].NamesHauls
            && (hasSampling ? IsName(Label(row)) : IsWeight(Label(row)));

        for (var last = data.Count - 1; last >= start; last--)
        {
            var (row, isBelowSampling) = (data[last], last > sampling);
            if (IsSampling(row) || IsCovariate(row) || (isBelowSampling && grid.Row(row).Filled() == 2))
            {
                Rows.Insert(0, row);
            }
            else if (isBelowSampling || IsNote(row) || IsOtherQuantity(row))
            {
                Notes.Insert(0, row);
            }
            else
            {
                break;
            }

            data.RemoveAt(last);
        }
    }

    public List<int> Rows { get; } = [];

    public List<int> Notes { get; } = [];

    /// <summary>The covariates that could as well be a class with a mistyped length and a blank count.</summary>
    public List<int> Doubtful => Rows.Exists(IsSampling) ? [] : Rows.FindAll(MayBeMistypedClass);

    /// <summary>What the footer says of some columns, as columns with one value throughout.</summary>
    public IEnumerable<Field> Fields(List<Heading> headings) => Rows.SelectMany(row => FieldsOf(row, headings));

    private List<Field> FieldsOf(int row, List<Heading> headings)
    {
        var afterLabel = headings.FindAll(heading => heading.Column > grid.StartOf(row));
        if (afterLabel.Find(heading => grid[row, heading.Column].Kind != CellKind.Blank) is not { } firstFilled)
        {
            return [];
        }

        // A gap in a row of subsampling is kept as a gap, to be refused if there are fish above it.
        return SamplingIn(row) is { } kind
            ? afterLabel.ConvertAll(heading =>
                Constant($"{NameOf(heading)} {kind}", row, heading.Column, ColumnOrigin.SamplingRow)
            )
            : [Constant(Label(row).TrimEnd(':', ' '), row, firstFilled.Column, ColumnOrigin.Haul)];
    }

    private static string NameOf(Heading heading) =>
        heading.Name.Length > 0 ? Header.Split(heading.Name).Name : $"{heading.Column + 1}";

    private static bool IsName(string label) => char.IsLetter(label[0]) && label.Count(char.IsLetter) > 2;

    private static bool IsWeight(string label) =>
        Header.Key(label) is "weight" or "weights" or "catchweight" or "poids" or "poidscapture" or "kg";

    private string Label(int row) => grid[row, grid.StartOf(row)].Text;

    private bool IsLabelled(int row)
    {
        var start = grid.StartOf(row);
        var standsAlone = grid.ExtentOf(row) == 1 && pattern.Width > 1;
        return grid[row, start].IsWord && (pattern.IsNumeric(start) || standsAlone || IsSampling(row));
    }

    /// <summary>A name with one value, or with one for each of the hauls that stand side by side.</summary>
    private bool IsCovariate(int row)
    {
        var values = grid.Row(row).Filled() - 1;
        var hasOneForEachBlock = hasBlocks && values > 0 && values < pattern.Width - 2;
        return char.IsLetter(Label(row)[0]) && pattern.Width > 2 && (values == 1 || hasOneForEachBlock);
    }

    private bool IsNote(int row)
    {
        var cells = grid.Row(row);
        var isAverage = Header.Key(Label(row)) is "mean" or "average" or "moyenne";
        var isSpacedProse = grid.IsSpaced && cells.Length != pattern.Width;
        return cells.Quantities() == 0 || isAverage || isSpacedProse;
    }

    private bool MayBeMistypedClass(int row) => grid.WidthOf(row) > 2 || Label(row).Any(char.IsAsciiDigit);

    private bool IsSampling(int row) => SamplingIn(row) is not null;

    private string? SamplingIn(int row) => grid.Row(row).Quantities() == 0 ? null : SamplingLabel.KindOf(Label(row));

    private Field Constant(string name, int row, int column, ColumnOrigin origin)
    {
        var (cell, place) = (grid[row, column], new Place(grid.Source, grid.LineOf(row), column + 1));
        return new(name, _ => cell, _ => place, origin);
    }
}
