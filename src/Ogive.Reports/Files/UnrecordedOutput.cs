using System.IO.Compression;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Ogive.Tables;

namespace Ogive.Reports.Files;

/// <summary>
/// Knows Ogive's files by their content, in a folder with no record of them: one from the first release, or unpacked
/// from the page. Tables are held against result.json. A figure must look as it did, and be no newer than result.json.
/// </summary>
internal sealed partial class UnrecordedOutput
{
    private const string Result = "result.json";
    private const string SvgOpening =
        "<?xml version=\"1.0\" encoding=\"utf-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"plot";

    private static readonly TimeSpan LongestWriting = TimeSpan.FromMinutes(1);

    private readonly string folder;
    private readonly JsonElement[] outcomes;
    private readonly List<string> prefixes;
    private readonly DateTime written;

    private UnrecordedOutput(string folder, JsonElement result)
    {
        (this.folder, outcomes) = (folder, [.. result.GetProperty("results").EnumerateArray()]);
        prefixes = Exports.Prefixes([.. outcomes.Select(each => (Word(each, "label"), Word(each, "model")))]);
        written = File.GetLastWriteTimeUtc(Path.Combine(folder, Result));
    }

    /// <summary>The files of the result that a folder holds, if it holds one.</summary>
    public static List<WrittenFile> ResultIn(string folder)
    {
        var files = SmallFile.Json(Path.Combine(folder, Result), json =>
            IsOurs(json) ? new UnrecordedOutput(folder, json).Files() : []
        ) ?? [];
        return SubfoldersOfStudy(folder) is null ? files : [.. files, AsItIs(folder, StudyReport.JsonName)];
    }

    /// <summary>The folders of the analyses of the study that a folder holds; null if it holds none.</summary>
    public static string[]? SubfoldersOfStudy(string folder) =>
        SmallFile.Json(Path.Combine(folder, StudyReport.JsonName), json =>
            IsOurs(json)
                ? json.GetProperty("analyses")
                    .EnumerateArray()
                    .Select((part, i) => StudyReport.FolderOf(i, Word(part.GetProperty("result"), "analysis")))
                    .ToArray()
                : throw new FormatException()
        );

    /// <summary>A simulated trial says so in its first line.</summary>
    public static bool IsSimulated(string path) =>
        SmallFile.Text(path)?.StartsWith("# Simulated by Ogive. ", StringComparison.Ordinal) == true;

    private static bool IsOurs(JsonElement json) =>
        json.EnumerateObject().Take(3).Select(field => field.Name).SequenceEqual(["schema", "version", "analysis"]);

    private static string Word(JsonElement json, string name) => json.GetProperty(name).GetString() ?? "";

    private static WrittenFile AsItIs(string folder, string name) =>
        new(name, OutputKind.Result, SmallFile.Read(Path.Combine(folder, name), Checksum.Of) ?? WrittenFile.Unknown);

    /// <summary>A spreadsheet program that saves the workbook again gives its parts other dates.</summary>
    private static DateTime[] DatesOfParts(Stream stream)
    {
        using var archive = new ZipArchive(stream);
        return [.. archive.Entries.Select(entry => entry.LastWriteTime.DateTime).Distinct()];
    }

    private static object? Plain(JsonElement cell) =>
        cell.ValueKind switch
        {
            JsonValueKind.Number => cell.GetDouble(),
            JsonValueKind.String => cell.GetString(),
            JsonValueKind.Null => null,
            _ => cell.GetBoolean(),
        };

    private static object? Field(JsonElement row, string name) =>
        row.TryGetProperty(name, out var cell) ? Plain(cell) : null;

    /// <summary>
    /// The first release's names for what is not in result.json, so that a copy under another is never cleared.
    /// </summary>
    [GeneratedRegex(
        """
            ^( (catches|corrected|covariate-\d+|curves?|declines?|deepest|difference|elasticity|forepart-residuals
                |frequencies|gang|girths|grades|haul-curves|hauls|holt|map|master|models|nets|offsets|parts|plan
                |ratios?|residuals|sensitivity|shares?|sizes|strata|type-b|variance(-correlated|-held)?|what-if
                |whole-area)\.svg
             | ((gang|gear\d|forepart|whole)-)?selectivity-at-length\.csv
             | cells\.geojson )$
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex ExtraName();

    private List<WrittenFile> Files()
    {
        var tables = Tables().ToDictionary(sheet => sheet.Name + ".csv");
        var files = new List<WrittenFile> { AsItIs(folder, Result) };
        foreach (var path in Directory.EnumerateFiles(folder))
        {
            var name = Path.GetFileName(path);
            bool? isUnchanged =
                tables.TryGetValue(name, out var sheet) ? Holds(path, sheet)
                : name == "result.xlsx"
                    ? SmallFile.Read(path, DatesOfParts) is [var date] && date == TableWriter.WorkbookDate
                : IsExtra(name) ? LooksUntouched(path)
                : null;
            if (isUnchanged is not null)
            {
                files.Add(
                    isUnchanged == true ? AsItIs(folder, name) : new(name, OutputKind.Result, WrittenFile.Unknown)
                );
            }
        }

        return files;
    }

    private bool IsExtra(string name) =>
        prefixes.Exists(prefix =>
            name.StartsWith(prefix, StringComparison.Ordinal) && ExtraName().IsMatch(name[prefix.Length..])
        );

    private bool LooksUntouched(string path)
    {
        var text = SmallFile.Text(path) ?? "";
        var (start, endings) = Path.GetExtension(path) switch
        {
            ".svg" => (SvgOpening, ["</svg>", "</svg>\n"]),
            ".csv" => ("length,selectivity,lower,upper,status\n", [",ok\n", ",weak\n", ",failed\n", ",status\n"]),
            _ => ("{\"type\":\"FeatureCollection\",\"features\":[", new[] { "]}" }),
        };
        return File.GetLastWriteTimeUtc(path) < written + LongestWriting
            && text.StartsWith(start, StringComparison.Ordinal)
            && Array.Exists(endings, end => text.EndsWith(end, StringComparison.Ordinal));
    }

    /// <summary>A table with no rows has no columns in the JSON, so any header will do for it.</summary>
    private static bool Holds(string path, Sheet sheet)
    {
        using var expected = new MemoryStream();
        TableWriter.WriteCsv(sheet, expected);
        var bytes = SmallFile.Bytes(path).AsSpan();
        bytes = bytes.StartsWith(Encoding.UTF8.Preamble) ? bytes[Encoding.UTF8.Preamble.Length..] : bytes;
        return sheet.Rows.Any()
            ? bytes.SequenceEqual(expected.ToArray())
            : bytes.StartsWith("label,model,"u8) && bytes.IndexOf((byte)'\n') == bytes.Length - 1;
    }

    /// <summary>The tables that were written with the result, made again from its JSON.</summary>
    private IEnumerable<Sheet> Tables()
    {
        string[] limits = ["value", "se", "lower", "upper"];
        yield return Stack("estimates", ["status", "name", .. limits], outcome =>
            outcome
                .GetProperty("estimates")
                .EnumerateObject()
                .Select(
                    object?[] (each) =>
                        [Word(outcome, "status"), each.Name, .. limits.Select(name => Field(each.Value, name))]
                )
        );
        yield return Stack("statistics", ["name", "value"], outcome =>
            outcome
                .GetProperty("statistics")
                .EnumerateObject()
                .Select(object?[] (each) => [each.Name, Plain(each.Value)])
        );
        yield return Stack("warnings", ["code", "message"], outcome =>
            outcome
                .GetProperty("warnings")
                .EnumerateArray()
                .Select(object?[] (each) => [Word(each, "code"), Word(each, "message")])
        );

        var names = outcomes.SelectMany(
            outcome => outcome.GetProperty("tables").EnumerateObject(),
            (_, table) => table.Name
        );
        foreach (var name in names.Except(["estimates", "statistics", "warnings"]))
        {
            JsonElement[] RowsIn(JsonElement outcome) =>
                outcome.GetProperty("tables").TryGetProperty(name, out var rows) ? [.. rows.EnumerateArray()] : [];
            string[] columns =
            [
                .. outcomes
                    .SelectMany(RowsIn)
                    .SelectMany(row => row.EnumerateObject(), (_, cell) => cell.Name)
                    .Distinct(),
            ];
            yield return Stack(name, columns, outcome =>
                RowsIn(outcome).Select(row => Array.ConvertAll(columns, column => Field(row, column)))
            );
        }
    }

    private Sheet Stack(string name, string[] columns, Func<JsonElement, IEnumerable<object?[]>> rows) =>
        new(
            name,
            Exports.StackedHeader(name, columns),
            outcomes.SelectMany(rows, object?[] (outcome, row) =>
                [Word(outcome, "label"), Word(outcome, "model"), .. row]
            )
        );
}
