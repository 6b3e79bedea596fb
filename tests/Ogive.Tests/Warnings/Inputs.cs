namespace Ogive.Tests.Warnings;

/// <summary>Short ways to write the small, made-up inputs of the pairs.</summary>
internal static class Inputs
{
    /// <summary>Kept and escaped counts that are symmetric about the middle one of five classes.</summary>
    public const string Rising = "1 5 10 15 19";
    public const string Falling = "19 15 10 5 1";

    /// <summary>A command on one table, called data.csv.</summary>
    public static Attempt On(string table, string command) =>
        new Attempt($"{command} data.csv").With("data.csv", table);

    /// <summary>A table from its columns, whose cells are parted by spaces.</summary>
    public static string Columns(string header, params string[] columns)
    {
        var cells = Array.ConvertAll(columns, column => column.Split(' '));
        var rows = cells[0].Select((_, row) => string.Join(',', cells.Select(column => column[row])) + "\n");
        return $"{header}\n{string.Concat(rows)}";
    }

    /// <summary>The same after a column of lengths: 20, 21 and so on.</summary>
    public static string Classes(string header, params string[] columns) =>
        Columns($"length,{header}", [string.Join(' ', Enumerable.Range(20, columns[0].Split(' ').Length)), .. columns]);

    /// <summary>Tables with one header as hauls H1, H2 and so on.</summary>
    public static string Hauls(params IEnumerable<string> tables) =>
        $"haul,{tables.First().Split('\n')[0]}\n"
        + string.Concat(tables.Select((table, i) => table.Split('\n', 2)[1].Each(row => $"H{i + 1},{row}")));

    /// <summary>Counts that follow a logistic curve as closely as whole fish can, at lengths from 20 to 30.</summary>
    public static string Logistic(double l50, double range = 3, int fish = 100, double ceiling = 1)
    {
        var kept = Enumerable
            .Range(20, 11)
            .Select(length => Math.Round(fish * ceiling / (1 + Math.Pow(9, (l50 - length) / range))))
            .ToList();
        return Classes("codend,cover", string.Join(' ', kept), string.Join(' ', kept.Select(count => fish - count)));
    }

    /// <summary>The table that "ogive simulate" writes.</summary>
    public static string Simulated(string options)
    {
        using var space = new Workspace();
        return space.Run($"simulate {options}").Output;
    }
}
