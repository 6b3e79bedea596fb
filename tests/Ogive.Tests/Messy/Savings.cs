using System.Text;
using System.Text.RegularExpressions;
using Ogive.Tests.Warnings;

namespace Ogive.Tests.Messy;

/// <summary>The ways in which a table is saved.</summary>
internal static class Savings
{
    public static Attempt Plain(MessySheet sheet) => Files(sheet, ("data.csv", Csv(Lines(sheet, sheet.Rows))));

    public static Attempt Continental(MessySheet sheet) =>
        Files(
            sheet,
            ("data.csv", Join(Lines(sheet, sheet.Rows), ";", cell => Regex.Replace(cell, @"^(\d+)\.(\d+)$", "$1,$2")))
        );

    public static Attempt Parted(MessySheet sheet)
    {
        var (separator, quote) = (sheet.Among("\t", "|", "  ", " ", ","), sheet.Among("", "", "\""));
        var text = Join(Lines(sheet, sheet.Rows), separator, cell => quote + cell + quote);
        var encoding = sheet.Among(Encoding.UTF8, Encoding.Unicode, Encoding.Latin1);
        var bytes = encoding.GetBytes(text.ReplaceLineEndings(sheet.Among("\n", "\r\n", "\r")));
        return new Attempt($"{string.Join(' ', sheet.Options)} data.txt").With(
            "data.txt",
            [.. encoding.Preamble, .. bytes]
        );
    }

    public static Attempt Headless(MessySheet sheet)
    {
        var lines = Lines(sheet, sheet.Rows).ToList();
        var header = lines[sheet.Above.Count];
        lines[sheet.Above.Count] = sheet.Among<string[]>([], ["# " + header[0], .. header[1..]], ["", .. header[1..]]);
        return Files(sheet, ("data.csv", Csv(lines)));
    }

    public static Attempt Shifted(MessySheet sheet)
    {
        Func<string[], int, string[]>[] shifts =
        [
            (line, _) => ["", .. line],
            (line, _) => [.. line, "", ""],
            (line, number) => number == 0 ? line : [$"{number}", .. line],
            (line, number) => [number == 0 ? "" : $"{number}", .. line],
            (line, number) => number == 3 ? [.. line, "9"] : line,
            (line, number) => number == 3 ? line[..^1] : line,
            (line, _) => [.. line.Reverse()],
        ];
        return Files(sheet, ("data.csv", Csv(Lines(sheet, sheet.Rows).Select(sheet.Among(shifts)))));
    }

    public static Attempt Workbook(MessySheet sheet)
    {
        var merges = sheet.Chance(0.4) ? $"\nmerge {sheet.OneOf("A2:A4|B2:B3|C3:C4|C1:D1|D2:D5")}" : "";
        (string, string) data = ("Data", Cells(Lines(sheet, sheet.Rows)) + merges);
        return Book(
            sheet,
            sheet.Among<(string, string)[]>(
                [data],
                [("Read me", "Made up\nYear,1998"), data],
                [data, (".Old", "a,b\n1,2")]
            )
        );
    }

    public static Attempt OneSheet(MessySheet sheet) => Book(sheet, [("Data", Cells(Lines(sheet, sheet.Rows)))]);

    public static Attempt Halves(MessySheet sheet)
    {
        var first = sheet.Hauls[..(sheet.Hauls.Count / 2)];
        var halves = sheet.Rows.GroupBy(row => first.Contains(sheet.HaulOf(row)) ? "early.csv" : "late.csv");
        return Files(sheet, [.. halves.Select(half => (half.Key, Csv(Lines(sheet, half))))]);
    }

    /// <summary>The further columns that have one value in each haul go into a table of hauls.</summary>
    public static Attempt Normalised(MessySheet sheet)
    {
        var hauls = sheet.Hauls.ConvertAll(sheet.RowsOf);
        int[] moved =
        [
            .. Enumerable
                .Range(0, sheet.Header.Count)
                .Where(column => column > sheet.Counts.Append(sheet.Length ?? 0).Max())
                .Where(column => hauls.TrueForAll(rows => rows.TrueForAll(row => row[column] == rows[0][column]))),
        ];
        var table = Lines(sheet, hauls.Select(rows => rows[0]))
            .Select(line => (string[])[line[0], .. moved.Select(column => line[column])]);
        var rest = Lines(sheet, sheet.Rows)
            .Select(line => line.Where((_, column) => !moved.Contains(column)).ToArray());
        sheet.Give("haul-table", "hauls.csv");
        return Files(sheet, ("data.csv", Csv(rest))).With("hauls.csv", Csv(table));
    }

    public static Attempt SheetForEach(MessySheet sheet)
    {
        var (column, prefix) =
            sheet.Chance(0.5) && sheet.Gear is { } gear ? (gear, "") : (0, sheet.OneOf("Haul |Trait |T"));
        var parts = Split(sheet, column)
            .Select(part => (Regex.Replace($"{prefix}{part.Name}", @"[^\w ]", "") + " ", Cells(part.Lines)));
        sheet.Give(sheet.OneOf("sheet|||"), "all");
        return Book(sheet, [.. parts]);
    }

    public static Attempt FileForEach(MessySheet sheet) =>
        Files(sheet, [.. Split(sheet, 0).Select((part, i) => ($"haul{i + 1:00}.csv", Csv(part.Lines)))]);

    public static Attempt HaulTable(MessySheet sheet)
    {
        var hauls = sheet.Rows.DistinctBy(sheet.HaulOf).Select(row => (string[])[row[0], row[^1]]).ToList();
        hauls.AddRange(
            sheet.Among<string[][]>(
                [],
                [],
                [
                    ["88", hauls[0][1]],
                ],
                [hauls[0]]
            )
        );
        var table = Csv([
            [sheet.Header[0], sheet.Header[^1]],
            .. hauls.Skip(sheet.Among(0, 0, 1)),
        ]);
        var isMoved = sheet.Header.Count - 1 > sheet.Counts.Append(sheet.Length ?? 0).Max();
        var lines = Lines(sheet, sheet.Rows)
            .Select(line => isMoved && line.Length == sheet.Header.Count ? line[..^1] : line);
        sheet.Give("haul-table", "hauls.csv");
        return Files(sheet, ("data.csv", Csv(lines))).With("hauls.csv", table);
    }

    public static Attempt SideBySide(MessySheet sheet)
    {
        if (sheet is not { Haul: not null, Length: { } length, Gear: null, Counts.Length: > 0 })
        {
            return Plain(sheet);
        }

        var (label, isOneRow) = (sheet.OneOf("Haul |Trait |Tow no. |H|Cod "), sheet.Chance(0.4));
        var columns = sheet.Hauls.SelectMany(_ => sheet.Counts, (haul, count) => (Haul: haul, Count: count)).ToList();
        string[] groups = ["", .. columns.Select(each => each.Count == sheet.Counts[0] ? label + each.Haul : "")];
        string[] names =
        [
            sheet.Header[length],
            .. columns.Select(each => sheet.Header[each.Count] + (isOneRow ? $"_{each.Haul}" : "")),
        ];
        var classes = sheet
            .Rows.GroupBy(row => row[length])
            .Select(rows =>
                (string[])
                    [
                        rows.Key,
                        .. columns.Select(each =>
                            rows.FirstOrDefault(row => sheet.HaulOf(row) == each.Haul)?[each.Count] ?? ""
                        ),
                    ]
            );
        var below = sheet.Below.Select(line => (string[])[line[0], .. sheet.Hauls.SelectMany(_ => line.Skip(1))]);
        return Files(sheet, ("data.csv", Csv([.. sheet.Above, isOneRow ? [] : groups, names, .. classes, .. below])));
    }

    private static IEnumerable<string[]> Lines(MessySheet sheet, IEnumerable<List<string>> rows) =>
        [.. sheet.Above, [.. sheet.Header], .. rows.Select(row => row.ToArray()), .. sheet.Below];

    private static IEnumerable<(string Name, IEnumerable<string[]> Lines)> Split(MessySheet sheet, int column)
    {
        var keeps = sheet.Haul is null || sheet.Chance(0.3);
        string[] Without(string[] line) =>
            keeps || line.Length < sheet.Header.Count ? line : [.. line.Where((_, at) => at != column)];
        return sheet
            .Rows.GroupBy(row => sheet.Haul is null ? "1" : row[column])
            .Select(rows => (rows.Key, Lines(sheet, rows).Select(Without)));
    }

    private static string Join(IEnumerable<string[]> lines, string separator, Func<string, string> write) =>
        string.Concat(lines.Select(line => string.Join(separator, line.Select(write)) + "\n"));

    private static string Csv(IEnumerable<string[]> lines) =>
        Join(lines, ",", cell => cell.Contains(',') ? $"\"{cell}\"" : cell);

    private static string Cells(IEnumerable<string[]> lines) =>
        Join(lines, ",", cell => cell.Replace(',', ';')).TrimEnd('\n');

    private static Attempt Book(MessySheet sheet, (string, string)[] sheets) =>
        new Attempt($"{string.Join(' ', sheet.Options)} data.xlsx").With("data.xlsx", Books.Xlsx(sheets));

    private static Attempt Files(MessySheet sheet, params (string Name, string Text)[] files) =>
        files.Aggregate(
            new Attempt(string.Join(' ', sheet.Options.Concat(files.Select(file => file.Name)))),
            (attempt, file) => attempt.With(file.Name, file.Text)
        );
}
