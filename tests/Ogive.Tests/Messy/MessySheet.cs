namespace Ogive.Tests.Messy;

/// <summary>A made-up table, with the command that reads it, for quirks to be put into.</summary>
internal sealed class MessySheet(string command, string header, IEnumerable<object[]> rows, Random random)
{
    public string Analysis { get; } = command.Split(' ')[0];

    public List<string> Options { get; } = [command];

    public List<string> Header { get; } = [.. header.Split(',')];

    public List<List<string>> Rows { get; set; } = [.. rows.Select(row => row.Select(cell => $"{cell}").ToList())];

    public List<string[]> Above { get; } = [];

    public List<string[]> Below { get; } = [];

    /// <summary>The places of the columns, where the table has them.</summary>
    public int? Haul { get; init; }

    public int? Length { get; init; }

    public int? Gear { get; init; }

    public required int[] Counts { get; init; }

    /// <summary>The names of the gears or compartments, whether they are columns or codes.</summary>
    public string[] Parts =>
        Gear is { } gear ? [.. Rows.Select(row => row[gear]).Distinct()] : [.. Counts.Select(c => Header[c])];

    public List<string> Hauls => [.. Rows.Select(HaulOf).Distinct()];

    public string HaulOf(List<string> row) => Haul is { } haul ? row[haul] : "";

    public T Among<T>(params IReadOnlyList<T> choices) => choices[random.Next(choices.Count)];

    public string OneOf(string choices) => Among(choices.Split('|'));

    public bool Chance(double chance) => random.NextDouble() < chance;

    public double Between(double least, double most) => double.Lerp(least, most, random.NextDouble());

    /// <summary>The first and last rows are the ones that layouts stumble on, so they are chosen more often.</summary>
    public int AnyRow() => Among(0, Rows.Count - 1, random.Next(Rows.Count), random.Next(Rows.Count));

    public List<List<string>> RowsOf(string haul) => Rows.FindAll(row => HaulOf(row) == haul);

    public List<string> Blank() => Header.ConvertAll(_ => "");

    public static double Number(string cell) => double.TryParse(cell, out var number) ? number : 0;

    /// <summary>The columns of a row that hold one part's count.</summary>
    public int[] CountsOf(List<string> row, int part) =>
        Gear is { } gear ? (row[gear] == Parts[part] ? Counts : []) : [.. Counts.Skip(part).Take(1)];

    public static void Scale(List<string> row, IEnumerable<int> columns, double factor)
    {
        foreach (var column in columns)
        {
            row[column] = $"{Math.Round(Number(row[column]) * factor)}";
        }
    }

    public void Add(string name, Func<List<string>, object> cellOf)
    {
        var cells = Rows.ConvertAll(row => $"{cellOf(row)}");
        Header.Add(name);
        Rows.Zip(cells).ToList().ForEach(pair => pair.First.Add(pair.Second));
    }

    /// <summary>Gives an option, if the analysis has it and it was not given before.</summary>
    public void Give(string setting, string? value = null)
    {
        var isOffered = Analyses.Catalog.Find(Analysis)!.Settings.Any(each => each.Name == setting);
        if (isOffered && !Options.Exists(option => $"{option} ".Contains($"--{setting} ", StringComparison.Ordinal)))
        {
            Options.Add(value is null ? $"--{setting}" : $"--{setting} \"{value}\"");
        }
    }
}
