using System.Globalization;

namespace Ogive.Tables.Reading;

/// <summary>A sheet of a workbook. Its cells are null when it was not asked for.</summary>
internal sealed record Worksheet(string Name, Grid? Cells);

/// <summary>Gathers the rows of a sheet, whatever the kind of workbook.</summary>
internal sealed class SheetBuilder(string source)
{
    private readonly Dictionary<int, (string Text, int LastLine)> carried = [];

    public Grid Grid { get; } = new(source, null);

    /// <summary>Adds a row, with the merged ranges that start in it.</summary>
    public void Add(int line, List<string> cells, IEnumerable<MergedRange> merges)
    {
        // A haul's name, merged down beside its rows, belongs to each of them.
        if (carried.Count > 0 && cells.Exists(cell => cell.Length > 0))
        {
            foreach (var (column, (text, lastLine)) in carried)
            {
                if (line > lastLine)
                {
                    carried.Remove(column);
                    continue;
                }

                cells.AddRange(Enumerable.Repeat("", Math.Max(0, column + 1 - cells.Count)));
                cells[column] = cells[column].Length == 0 ? text : cells[column];
            }
        }

        foreach (var range in merges)
        {
            if (range.FirstColumn < cells.Count && cells[range.FirstColumn] is { Length: > 0 } text)
            {
                carried[range.FirstColumn] = (text, range.LastLine);
                Grid.Merges.Add(range);
            }
        }

        Grid.Add(line, cells);
    }
}

/// <summary>The values of a workbook's cells as text.</summary>
internal static class SheetValues
{
    /// <summary>All the digits that a spreadsheet keeps.</summary>
    public static string Number(double number) => number.ToString("G15", CultureInfo.InvariantCulture);

    /// <summary>As 2024-05-31 or 2024-05-31T07:30:00.</summary>
    public static string Date(DateTime time)
    {
        var rounded = DateTime.MinValue.AddSeconds(Math.Round((time - DateTime.MinValue).TotalSeconds));
        var format = rounded.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-ddTHH:mm:ss";
        return rounded.ToString(format, CultureInfo.InvariantCulture);
    }

    /// <summary>As 7:30 or 31:05:20, where the hours go on past 24.</summary>
    public static string Duration(TimeSpan time)
    {
        var seconds = (long)Math.Round(Math.Abs(time.TotalSeconds));
        var sign = time < TimeSpan.Zero ? "-" : "";
        return $"{sign}{seconds / 3600}:{seconds / 60 % 60:00}" + (seconds % 60 == 0 ? "" : $":{seconds % 60:00}");
    }
}
