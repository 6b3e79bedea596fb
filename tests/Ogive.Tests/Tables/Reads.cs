using System.Text;
using Ogive.Tables;
using Ogive.Tables.Layouts;

namespace Ogive.Tests.Tables;

/// <summary>Reads tables as an analysis of hauls, lengths and counts would, and shows what came of it.</summary>
internal static class Reads
{
    private static readonly string[] Roles = ["haul", "length", "l", "codend", "cover", "gear", "count", "n", "catch"];

    public static Table Table(string text) => Table(Encoding.UTF8.GetBytes(text));

    public static Table Table(byte[] bytes, string name = "data") =>
        TableReader
            .Read([InputFile.FromBytes(name, bytes)], new() { IsRole = header => Roles.Contains(Header.Key(header)) })
            .Table;

    public static Column Named(this Table table, string name) => table.Columns.First(column => column.Name == name);

    /// <summary>A column's cells, parted by bars.</summary>
    public static string Cells(this Table table, string name) =>
        string.Join('|', Enumerable.Range(0, table.RowCount).Select(row => table.Named(name)[row]));

    /// <summary>The header and the rows as CSV.</summary>
    public static string AsCsv(this Table table)
    {
        string Line(Func<Column, string> cell) => string.Join(',', table.Columns.Select(cell)) + "\n";
        var rows = Enumerable.Range(0, table.RowCount).Select(row => Line(column => column[row]));
        return Line(column => column.Name) + string.Concat(rows);
    }

    public static void Refuses(Action read, params string[] words)
    {
        var message = Assert.Throws<InputException>(read).Message;
        Assert.All(words, word => Assert.Contains(word, message, StringComparison.Ordinal));
    }
}
