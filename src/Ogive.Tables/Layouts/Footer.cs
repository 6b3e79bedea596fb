using Ogive.Tables.Reading;

namespace Ogive.Tables.Layouts;

/// <summary>
/// The labelled rows under the counts, as SELNET writes them: subsampling for each column, and a name and value for
/// each covariate.
/// </summary>
internal sealed class Footer
{
    private const string Fraction = "fraction";
    private const string Raising = "raising";

    private readonly Grid grid;

    /// <summary>Takes its rows, and any notes among them, off the end of the data.</summary>
    public Footer(Grid grid, Top top, List<int> data, bool hasBlocks)
    {
        this.grid = grid;
        var start = data.Count;
        while (start > 1 && IsLabelled(top, data[start - 1]))
        {
            start--;
        }

        // A labelled row that is none of these may be data with a slip in it, so it stays, with all above it, to be
        // refused by name.
        var sampling = data.FindIndex(start, row => SamplingIn(row) is not null) is var at and >= 0 ? at : data.Count;
        for (var last = data.Count - 1; last >= start; last--)
        {
            var cells = grid.Row(data[last]);
            var isValue =
                char.IsLetter(Label(data[last])[0])
                && top.Width > 2
                && Top.Filled(cells) > 1
                && (Top.Filled(cells) == 2 || (hasBlocks && Top.Filled(cells) < top.Width - 1));
            if (SamplingIn(data[last]) is not null || isValue || (last > sampling && Top.Filled(cells) == 2))
            {
                Rows.Insert(0, data[last]);
            }
            else if (
                Top.Quantities(cells) == 0
                || last > sampling
                || Header.Key(Label(data[last])) is "mean" or "average" or "moyenne"
                || (grid.IsSpaced && cells.Length != top.Width)
            )
            {
                Notes.Insert(0, data[last]);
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
    public List<int> Doubtful =>
        Rows.Exists(row => SamplingIn(row) is not null)
            ? []
            : Rows.FindAll(row => grid.WidthOf(row) > 2 || Label(row).Any(char.IsAsciiDigit));

    /// <summary>Whether a row has a number, and a label that speaks of subsampling.</summary>
    public static bool MentionsSampling(Cell[] row) =>
        Top.Quantities(row) > 0
        && Array.Exists(row, cell =>
            Header.Key(cell.Text) is var key
            && Array.Exists(["sampl", "fraction", "raising", "echantillon", "facteur"], word =>
                key.Contains(word, StringComparison.Ordinal)
            )
        );

    /// <summary>What the footer says of some columns, as columns with one value throughout.</summary>
    public IEnumerable<Field> Fields(List<Heading> headings)
    {
        foreach (var row in Rows)
        {
            var filled = headings.FindAll(heading =>
                heading.Column > grid.StartOf(row) && grid[row, heading.Column].Kind != CellKind.Blank
            );
            if (SamplingIn(row) is { } kind)
            {
                // A gap in the row is kept as a gap, to be refused if there are fish above it.
                foreach (
                    var heading in filled.Count == 0
                        ? []
                        : headings.FindAll(heading => heading.Column > grid.StartOf(row))
                )
                {
                    yield return Constant(
                        $"{(heading.Name.Length > 0 ? Header.Split(heading.Name).Name : heading.Column + 1)} {kind}",
                        row,
                        heading.Column,
                        ColumnOrigin.SamplingRow
                    );
                }
            }
            else if (filled.Count > 0)
            {
                yield return Constant(Label(row).TrimEnd(':', ' '), row, filled[0].Column, ColumnOrigin.Haul);
            }
        }
    }

    private string Label(int row) => grid[row, grid.StartOf(row)].Text;

    private bool IsLabelled(Top top, int row) =>
        grid[row, grid.StartOf(row)].IsWord
        && (
            top.IsNumeric(grid.StartOf(row))
            || SamplingIn(row) is not null
            || (grid.ExtentOf(row) == 1 && top.Width > 1)
        );

    /// <summary>
    /// A label that spells out its ratio is believed: the manual's "fraction" is catch weight over sample weight.
    /// </summary>
    private string? SamplingIn(int row)
    {
        var label = Label(row);
        var kind =
            Top.Quantities(grid.Row(row)) == 0
                ? null
                : Header.Key(label) switch
                {
                    "q"
                    or "fraction"
                    or "fractions"
                    or "sampling"
                    or "subsample"
                    or "subsampling"
                    or "samplingfraction"
                    or "samplingfractions"
                    or "samplingratio"
                    or "fractionsampled"
                    or "fractionmeasured"
                    or "fractionechantillonnee"
                    or "fractionmesuree"
                    or "echantillonnage"
                    or "tauxdechantillonnage" => Fraction,
                    "rf"
                    or "raising"
                    or "raisingfactor"
                    or "raisingfactors"
                    or "scalingfactor"
                    or "facteur"
                    or "facteurdelevation"
                    or "facteurdextrapolation" => Raising,
                    _ => null,
                };
        return
            kind is not null
            && label.Split('/') is [_, var divisor]
            && Header.Key(divisor) is var key
            && (
                key.Contains("echantillon", StringComparison.Ordinal)
                || key.Contains("sample", StringComparison.Ordinal)
            )
            ? Raising
            : kind;
    }

    private Field Constant(string name, int row, int column, ColumnOrigin origin)
    {
        var (cell, place) = (grid[row, column], new Place(grid.Source, grid.LineOf(row), column + 1));
        return new(name, _ => cell, _ => place, origin);
    }
}
