using Ogive.Tables.Reading;

namespace Ogive.Tables.Layouts;

/// <summary>
/// The numbers that are merged over several cells of the data. A length, a fraction or a tow time holds for each of
/// its cells. A count cannot, so any other number is marked, to be refused if it is read as an amount.
/// </summary>
internal sealed class MergedNumbers
{
    private static readonly string[] MeasureWords =
    [
        .. "length lgth lenclass longueur size taille height girth mesh maill depth profondeur warp fune".Split(' '),
        .. "fraction rais sampl echantillon factor facteur taux ratio elevation price prix".Split(' '),
        .. "duration duree time temps minutes area surface swept distance speed vitesse spread width".Split(' '),
    ];

    private readonly Dictionary<int, Dictionary<int, Cell>> columns = [];

    /// <summary>Looks at some rows of data, which are in their order.</summary>
    public MergedNumbers(Grid grid, List<int> data, List<Heading> headings)
    {
        int PlaceOf(int line) => data.BinarySearch(grid.RowFrom(line)) is var at && at < 0 ? ~at : at;
        var measures = grid.Merges.Count == 0 ? [] : headings.ConvertAll(heading => IsMeasure(heading.Name));
        foreach (var range in grid.Merges)
        {
            var number = grid[grid.RowFrom(range.FirstLine), range.FirstColumn];
            var rows = data[PlaceOf(range.FirstLine)..PlaceOf(range.LastLine + 1)];
            var under = headings.FindAll(heading => IsUnder(heading, range));
            var isInData = rows.Count > 0 && grid.LineOf(rows[0]) == range.FirstLine;
            if (isInData && !double.IsNaN(number.Number) && rows.Count * under.Count > 1)
            {
                var marked = number.Number == 0 ? number : new FaultyCell(number, WorkbookText.Merged(number.Text));
                under.ForEach(heading => Put(heading.Column, rows, measures[heading.Column] ? number : marked));
            }
        }
    }

    /// <summary>The cells that stand in for a column's own, by row of the grid; null when there are none.</summary>
    public Dictionary<int, Cell>? In(int column) => columns.GetValueOrDefault(column);

    /// <summary>
    /// On a form whose every field is merged over narrow columns, those after the first have no name.
    /// </summary>
    private static bool IsUnder(Heading heading, MergedRange range) =>
        heading.Column == range.FirstColumn
        || (heading.Column > range.FirstColumn && heading.Column <= range.LastColumn && heading.Name.Length > 0);

    /// <summary>
    /// A header with a number in it, such as "mesh 50" or "Témoin 45 mm", heads the counts of that mesh.
    /// </summary>
    private static bool IsMeasure(string header)
    {
        var ((name, unit), key) = (Header.Split(header), Header.Key(header));
        var isMesh = (unit is "m2" or "km2" or "ft2" or "nm2" ? "" : header).Any(char.IsAsciiDigit);
        var isAmount = key.Contains("effort", StringComparison.Ordinal) || unit is "g" or "kg" or "t" or "lb" or "oz";
        var hasUnit = unit == "%" || (unit is { Length: > 1 } && UnitWords.Symbol(unit) is not null);
        var isAbbreviated =
            key is "l" or "len" or "cl" or "tl" or "fl" or "cm" or "mm" or "class" or "classe"
            || key is ['q', not 'u' and not 't', ..] or ['r' or 's', 'f', ..] or [.., 'r' or 's', 'f']
            || name.Split(' ', '_', '.').Contains("q", StringComparer.OrdinalIgnoreCase);
        var isSpelled = Array.Exists(MeasureWords, word => key.Contains(word, StringComparison.Ordinal));
        return !isMesh && !isAmount && (hasUnit || isAbbreviated || isSpelled);
    }

    private void Put(int column, List<int> rows, Cell cell)
    {
        columns.TryAdd(column, []);
        rows.ForEach(row => columns[column][row] = cell);
    }
}
