using Ogive.Tables.Reading;

namespace Ogive.Tables.Layouts;

/// <summary>Tells a last haul that caught nothing, and has only its name, from a note under the table.</summary>
internal sealed class EmptyHauls(Grid grid, RowPattern pattern, List<Heading> headings, List<int> data)
{
    private const int RowsToSample = 10_000;

    private HashSet<(int Column, string Shape)>? shapes;

    /// <summary>Whether a row with no numbers starts with a name like those of the hauls above it.</summary>
    public bool Includes(int row)
    {
        var column = grid.StartOf(row);
        var label = grid[row, column].Text;
        if (grid.IsSpaced || grid.Row(row).Quantities() > 0 || IsClosingWord(label))
        {
            return false;
        }

        shapes ??= [.. data.Take(RowsToSample).Where(HasNumber).Select(ShapeOf)];
        var isLikeOthers = shapes.Contains(ShapeOf(row));
        var hasNumber = label.Any(char.IsAsciiDigit);
        var isLetteredNumber = char.IsAsciiDigit(label[0]) && label.All(char.IsAsciiLetterOrDigit);
        var isWrittenOut = grid.Separator is null || grid.WidthOf(row) >= pattern.Width;
        return headings[column].NamesHauls
            ? isLetteredNumber || (isLikeOthers && (hasNumber || isWrittenOut))
            : isLikeOthers && hasNumber && !pattern.IsNumeric(column);
    }

    private static bool IsClosingWord(string label) =>
        Header.Key(label)
            is "end"
                or "fin"
                or "eof"
                or "note"
                or "notes"
                or "remarks"
                or "remarques"
                or "comments"
                or "source";

    private bool HasNumber(int row) => grid.Row(row).Quantities() > 0;

    /// <summary>
    /// A row's first cell with each run of letters as one a, and of digits as one 9: "H-12" is "a-9".
    /// </summary>
    private (int Column, string Shape) ShapeOf(int row)
    {
        var column = grid.StartOf(row);
        var kinds = grid[row, column]
            .Text.Select(letter =>
                char.IsLetter(letter) ? 'a'
                : char.IsDigit(letter) ? '9'
                : letter
            )
            .ToList();
        return (column, string.Concat(kinds.Where((kind, i) => i == 0 || kind != kinds[i - 1])));
    }
}
