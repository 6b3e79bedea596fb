using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Ogive.Tests.Docs;

/// <summary>A number as a page prints it, such as 5,020, −1.5 or 38%.</summary>
internal sealed partial record PrintedNumber(string Text)
{
    public double Value =>
        double.Parse(Digits.Replace('−', '-'), NumberStyles.Number, CultureInfo.InvariantCulture) * Scale;

    private string Digits => Text.TrimEnd('%');

    private double Scale => Text.EndsWith('%') ? 0.01 : 1;

    /// <summary>The numbers of a text, less those within names such as L50 and those in comments.</summary>
    public static PrintedNumber[] AllIn(string text) =>
        [
            .. Number()
                .Matches(text)
                .Where(match => match.Value[0] != '<')
                .Select(match => new PrintedNumber(match.Value)),
        ];

    /// <summary>Whether a value rounds to these digits. One that lies halfway may go either way.</summary>
    public bool Shows(double value)
    {
        var decimals = Digits.Split('.').ElementAtOrDefault(1)?.Length ?? 0;
        var lastDigit = Math.Pow(10, -decimals) * Scale;
        return Math.Abs(value - Value) <= 0.500001 * lastDigit;
    }

    [GeneratedRegex(@"<!--[^>]*>|(?<![\w.])[−-]?([1-9][0-9]{0,2}(,[0-9]{3})+|[0-9]+)(\.[0-9]+)?%?")]
    private static partial Regex Number();
}

/// <summary>
/// A number on a page, with where its comment says that it comes from. <see cref="FigureTests"/> has the form.
/// </summary>
internal sealed partial record Quotation(int Position, PrintedNumber Number, string Source, string Path)
{
    public static IEnumerable<Quotation> AllIn(string text) =>
        from comment in Comment().Matches(text)
        let paths = comment.Groups["paths"].Value.Split(';', StringSplitOptions.TrimEntries)
        from pair in PrintedNumber.AllIn(text[..comment.Index])[^paths.Length..].Zip(paths)
        where pair.Second != "_"
        select new Quotation(comment.Index, pair.First, comment.Groups["source"].Value.Trim(), pair.Second);

    /// <summary>The value at its path in a command's JSON.</summary>
    public double ValueIn(Run run)
    {
        var path = JsonPath().Match(Path).Groups;
        var wanted = path["result"].Value;
        var result =
            wanted == "" ? run.First : run.Results.Single(each => each.Label == wanted || each.Model == wanted);
        var value = path["column"].Success
            ? result
                .Table(path["name"].Value)
                .Single(row => path["row"].Value.Split(',').All(cell => Holds(row, cell)))
                .GetProperty(path["column"].Value)
                .GetDouble()
            : result[path["name"].Value];
        return path["unit"].Success ? value / double.Parse(path["unit"].Value, CultureInfo.InvariantCulture) : value;
    }

    /// <summary>The first number of the cell at its path in another page's tables.</summary>
    public double ValueIn(ManualPage page)
    {
        var path = Path.Split(" / ");
        var cells = page.Rows().Single(row => row.Cells.ContainsValue(path[0]) && row.Cells.ContainsKey(path[1])).Cells;
        return PrintedNumber.AllIn(cells[path[1]])[0].Value;
    }

    private static bool Holds(JsonElement row, string cell) =>
        cell.Split('=', 2) is [var column, var value] && row.GetProperty(column).ToString() == value;

    [GeneratedRegex(@"<!--(?<source>[^>]*?)\s=\s(?<paths>[^>]*)-->")]
    private static partial Regex Comment();

    [GeneratedRegex(
        @"^(\[(?<result>[^\]]+)\] )?(?<name>[^\s(]+)(\((?<row>[^)]+)\)/(?<column>\w+))?( in (?<unit>\S+))?$"
    )]
    private static partial Regex JsonPath();
}
