using Ogive.Tables;

namespace Ogive.Analyses.Trials;

/// <summary>Several columns as one, whose cells read "A=1,B=2". A cell is blank where any part is.</summary>
internal sealed class JoinedColumn
{
    private readonly Dictionary<string, Cell> labels = [];
    private readonly Cell?[] cells;

    public JoinedColumn(IReadOnlyList<Column> parts, int rowCount)
    {
        (Parts, cells) = (parts, new Cell?[rowCount]);
        var name = string.Join(',', parts.Select(part => part.Name));
        Column = new(
            parts[0].Number,
            new(name, row => cells[row] ??= CellAt(row), parts[0].Field.PlaceOf, ColumnOrigin.Haul)
        );
    }

    public IReadOnlyList<Column> Parts { get; }

    public Column Column { get; }

    public static string Label(IEnumerable<Column> parts, int row) =>
        string.Join(',', parts.Select(part => $"{part.Name}={part[row]}"));

    private Cell CellAt(int row)
    {
        if (Parts.Any(part => part.IsBlank(row)))
        {
            return Cell.Blank;
        }

        var label = Label(Parts, row);
        return labels.TryGetValue(label, out var known) ? known : labels[label] = new(label);
    }
}
