namespace Ogive.Tables.Layouts;

/// <summary>What a row of cells holds.</summary>
internal static class RowCells
{
    public static int Filled(this Cell[] row) => row.Count(cell => cell.Kind != CellKind.Blank);

    public static int Quantities(this Cell[] row) => row.Count(cell => cell.Kind == CellKind.Quantity);

    public static int Words(this Cell[] row) => row.Count(cell => cell.IsWord);

    public static string[] Texts(this Cell[] row) => Array.ConvertAll(row, cell => cell.Text);
}
