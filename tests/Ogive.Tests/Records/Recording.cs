namespace Ogive.Tests.Records;

/// <summary>
/// Named values to hold against a record of what they were. The record says only that nothing has changed; the other
/// tests say that it is right. Values may be added freely. After a deliberate change, run with OGIVE_UPDATE_RECORDS=1
/// and read the diff.
/// </summary>
internal sealed class Recording(double tolerance = 1e-5)
{
    private const string Heading = "## ";

    private static readonly Lock Gate = new();

    private readonly OrderedDictionary<(string Line, string Name), string> values = [];

    public static bool IsUpdating => Environment.GetEnvironmentVariable("OGIVE_UPDATE_RECORDS") == "1";

    public void Add(string line, string name, string words) => values[(line, name)] = words.Length > 0 ? words : "-";

    public void Add(string line, string name, params IEnumerable<double> numbers) =>
        Add(line, name, string.Join(' ', numbers.Select(number => $"{number:G7}")));

    /// <summary>Stands for a long column by two sums that any change of value, sign or order would move.</summary>
    public void AddDigest(string line, string name, IEnumerable<double> column)
    {
        var terms = column.Select((value, i) => double.IsFinite(value) ? value * (2 + Math.Sin(i)) : 0).ToList();
        Add(line, name, terms.Exists(term => term < 0) ? [terms.Sum(Math.Abs), terms.Sum()] : [terms.Sum()]);
    }

    /// <summary>Asserts that every value recorded under a title is still as it was.</summary>
    public void Matches(string file, string title)
    {
        if (IsUpdating)
        {
            Write(file, title);
        }

        var changes =
            from line in Read(file)[title]
            let cells = line.Split('\t')
            from cell in cells.Skip(1)
            let name = cell[..cell.LastIndexOf(": ", StringComparison.Ordinal)]
            let now = values.GetValueOrDefault((cells[0], name), "missing")
            where !AreAlike(cell[(name.Length + 2)..], now)
            select $"{cells[0]}, {cell} is now {now}";
        Assert.True(!changes.Any(), string.Join('\n', [$"Records/{file}.txt, {title}", .. changes.Take(10)]));
    }

    /// <summary>The lines under each title of a file.</summary>
    public static SortedDictionary<string, string[]> Read(string file)
    {
        var text = File.Exists(PathOf(file)) ? File.ReadAllText(PathOf(file)) : "";
        var sections = text.Split(Heading, StringSplitOptions.RemoveEmptyEntries)
            .Select(section => section.Split('\n', StringSplitOptions.RemoveEmptyEntries));
        return new(sections.ToDictionary(lines => lines[0], lines => lines[1..]), StringComparer.Ordinal);
    }

    private static string PathOf(string file) => Repository.PathOf($"tests/Ogive.Tests/Records/{file}.txt");

    private bool AreAlike(string recorded, string now)
    {
        var (before, after) = (recorded.Split(' '), now.Split(' '));
        var dust =
            1e-9 + (tolerance / 10 * before.Max(word => double.TryParse(word, out var size) && size > 0 ? size : 0));
        bool IsAlike(string first, string second) =>
            first == second
            || (
                double.TryParse(first, out var a)
                && double.TryParse(second, out var b)
                && Math.Abs(a - b) <= (tolerance * Math.Abs(a)) + dust
            );

        return before.Length == after.Length && before.Zip(after, IsAlike).All(isAlike => isAlike);
    }

    private void Write(string file, string title)
    {
        lock (Gate)
        {
            var sections = Read(file);
            sections[title] =
            [
                .. values
                    .GroupBy(value => value.Key.Line, value => $"\t{value.Key.Name}: {value.Value}")
                    .Select(line => line.Key + string.Concat(line)),
            ];
            Directory.CreateDirectory(Path.GetDirectoryName(PathOf(file))!);
            File.WriteAllLines(
                PathOf(file),
                sections.SelectMany(section => section.Value.Prepend(Heading + section.Key))
            );
        }
    }
}
