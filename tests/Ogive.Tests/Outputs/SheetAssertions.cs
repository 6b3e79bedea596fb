using System.Text.Json;
using Ogive.Tests.Outputs.Readers;
using Sheet = System.Collections.Generic.List<System.Collections.Generic.Dictionary<string, string>>;

namespace Ogive.Tests.Outputs;

/// <summary>Holds the CSV files and the workbook of a folder against its JSON, to the last digit.</summary>
internal static class SheetAssertions
{
    public static void Agree(string folder, Answer[] answers)
    {
        var book = Spreadsheets.Workbook(File.OpenRead(Path.Combine(folder, "result.xlsx")));
        foreach (var expected in answers.SelectMany(RowsOf).GroupBy(row => row.Sheet, row => row.Cells))
        {
            var plain = Spreadsheets.Csv(File.ReadAllText(Path.Combine(folder, expected.Key + ".csv")));
            Holds(plain, expected);
            Assert.True(
                book.Values.Any(sheet => HasNumbersOf(sheet, plain)),
                $"No sheet has the numbers of {expected.Key}"
            );
        }
    }

    /// <summary>The workbook has words of its own, and each number in the place that the CSV file has it.</summary>
    private static bool HasNumbersOf(Sheet sheet, Sheet plain) =>
        sheet.Count == plain.Count
        && sheet
            .Zip(plain)
            .All(rows =>
                rows.First.Count == rows.Second.Count
                && rows.First.Values.Zip(rows.Second.Values)
                    .All(cell =>
                        double.TryParse(cell.Second, out var number)
                            ? double.TryParse(cell.First, out var same)
                                ? same == number
                                : cell.First == $"'{cell.Second}"
                            : (cell.First.Length > 0) == (cell.Second.Length > 0)
                    )
            );

    /// <summary>
    /// The file for an assessment model: the tabled curve and its limits, at evenly spaced round lengths.
    /// </summary>
    public static void IsSelectivityAtLength(string path, Answer answer, string table)
    {
        var rows = Spreadsheets.Csv(File.ReadAllText(path));
        var (lengths, known) = (
            rows.ConvertAll(row => Rounding.NumberIn(row["length"])),
            answer.Column(table, "length")
        );
        var step = lengths[1] - lengths[0];
        Assert.Equal(0, double.Ieee754Remainder(Math.Log10(2 * step), 1), 1e-6);
        Assert.InRange(lengths.Count, 40, 401);
        Assert.InRange(lengths[0], known[0] - 1e-6, known[0] + step - 1e-6);
        Assert.InRange(lengths[^1], known[^1] - step + 1e-6, known[^1] + 1e-6);
        Assert.All(lengths.Index(), length =>
            Assert.Equal(Math.Round(lengths[0] / step) + length.Index, length.Item / step, 1e-5)
        );
        Assert.All(rows, row => Assert.Equal(answer.Status, row["status"]));
        foreach (
            var (column, source) in new[]
            {
                ("selectivity", answer.Headers(table)[1]),
                ("lower", "lower"),
                ("upper", "upper"),
            }
        )
        {
            var heights = answer.Column(table, source);
            foreach (var (row, length) in heights.All(double.IsFinite) ? rows.Zip(lengths) : [])
            {
                // Between two tabled points, a curve leaves their chord by less than it bends, even at a percentile's
                // kink.
                var i = Math.Clamp(Array.FindLastIndex(known, each => each <= length), 0, known.Length - 2);
                var part = (length - known[i]) / (known[i + 1] - known[i]);
                var bend = Enumerable
                    .Range(i - 1, 4)
                    .Where(k => k > 0 && k < known.Length - 1)
                    .Max(k => Math.Abs(heights[k - 1] - (2 * heights[k]) + heights[k + 1]));
                var within = 0.00006 + (Math.Abs(part * (1 - part)) < 1e-6 ? 0 : bend);
                Assert.Equal(double.Lerp(heights[i], heights[i + 1], part), Rounding.NumberIn(row[column]), within);
            }
        }
    }

    private static IEnumerable<(string Sheet, Dictionary<string, JsonElement> Cells)> RowsOf(Answer answer)
    {
        static (string, JsonElement) Name(JsonProperty named) =>
            ("name", JsonSerializer.SerializeToElement(named.Name));
        static IEnumerable<(string, JsonElement)> Fields(JsonElement row, string table = "") =>
            row.EnumerateObject()
                .Select(cell => (cell.Name is "label" or "model" ? $"{table}_{cell.Name}" : cell.Name, cell.Value));
        (string, JsonElement) Own(string field) => (field, answer.Json.GetProperty(field));
        (string, Dictionary<string, JsonElement>) Row(string sheet, params IEnumerable<(string, JsonElement)> cells) =>
            (sheet, cells.Append(Own("label")).Append(Own("model")).ToDictionary());

        return
        [
            .. from estimate in answer.Json.GetProperty("estimates").EnumerateObject()
            select Row("estimates", [Own("status"), Name(estimate), .. Fields(estimate.Value)]),
            .. from statistic in answer.Json.GetProperty("statistics").EnumerateObject()
            select Row("statistics", Name(statistic), ("value", statistic.Value)),
            .. from warning in answer.Json.GetProperty("warnings").EnumerateArray()
            select Row("warnings", ("code", warning.GetProperty("code")), ("message", warning.GetProperty("message"))),
            .. from table in answer.Json.GetProperty("tables").EnumerateObject()
            from row in table.Value.EnumerateArray()
            select Row(table.Name, Fields(row, table.Name)),
        ];
    }

    private static void Holds(Sheet sheet, IGrouping<string, Dictionary<string, JsonElement>> expected)
    {
        Assert.Equal(expected.Count(), sheet.Count);
        foreach (var (row, cells) in sheet.Zip(expected))
        {
            Assert.Empty(cells.Keys.Except(row.Keys));
            foreach (var (column, written) in row)
            {
                if (!Is(written, cells.GetValueOrDefault(column)))
                {
                    Assert.Fail($"{expected.Key}, column {column}: {written} is not {cells.GetValueOrDefault(column)}");
                }
            }
        }
    }

    /// <summary>An apostrophe marks text that a spreadsheet could take for something else.</summary>
    private static bool Is(string written, JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Null or JsonValueKind.Undefined => written.Length == 0,
            JsonValueKind.Number => double.TryParse(written, out var number) && number == value.GetDouble(),
            JsonValueKind.String => written.TrimStart('\'') == value.GetString(),
            _ => written == value.GetRawText(),
        };
}
