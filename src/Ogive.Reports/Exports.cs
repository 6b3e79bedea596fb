using Ogive.Analyses.Results;
using Ogive.Reports.Plots;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Reports;

/// <summary>A result as a folder of files: JSON, a CSV file for each table, one workbook, and an SVG file for each figure.</summary>
internal static class Exports
{
    public static List<OutputFile> Files(Result result, Language language)
    {
        var sheets = Sheets(result, language);
        List<OutputFile> files =
        [
            new("result.json", stream => JsonReport.Write(result, language, stream)),
            new("result.xlsx", stream => TableWriter.WriteWorkbook(sheets, stream)),
            .. sheets.Select(sheet => new OutputFile(sheet.Name + ".csv", stream => TableWriter.WriteCsv(sheet, stream))),
        ];
        var prefixes = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var outcome in result.Outcomes)
        {
            var prefix = Prefix(result, outcome);
            for (var copy = 2; !prefixes.Add(prefix); copy++)
            {
                prefix = $"{Prefix(result, outcome)}{copy}-";
            }

            files.AddRange(outcome.Figures().Select(figure => OutputFile.FromText($"{prefix}{figure.Name}.svg", () => FigureSvg.Document(figure, language))));
            files.AddRange(SelectivityAtLength.Sheets(outcome).Select(sheet => new OutputFile($"{prefix}{sheet.Name}.csv", stream => TableWriter.WriteCsv(sheet, stream))));
            files.AddRange(outcome.Attachments.Select(file => file with { Name = prefix + file.Name }));
        }

        return files;
    }

    /// <summary>Every table, with the rows of all outcomes under their label and model.</summary>
    public static List<Sheet> Sheets(Result result, Language language)
    {
        List<Sheet> sheets =
        [
            Stack(result, "estimates", ["status", "name", "value", "se", "lower", "upper"], outcome => outcome.Findings.Estimates.Select(object?[] (e) =>
                [ReportText.Status(outcome.Findings.Status), e.Term.Name, e.Estimate.Value, e.Estimate.StandardError, e.Estimate.Lower, e.Estimate.Upper])),
            Stack(result, "statistics", ["name", "value"], outcome => outcome.Findings.Statistics.Select(object?[] (s) => [s.Term.Name, s.Value])),
            Stack(result, "warnings", ["code", "message"], outcome => outcome.Findings.Warnings.Select(object?[] (w) => [w.Code, w.Text.In(language)])),
        ];
        foreach (var tables in result.Outcomes.SelectMany(outcome => outcome.Tables).GroupBy(table => table.Term.Name))
        {
            string[] columns = [.. tables.SelectMany(table => table.Columns).Select(column => column.Name).Distinct()];
            sheets.Add(Stack(result, tables.Key, [.. columns.Select(name => name is "label" or "model" ? $"{tables.Key}_{name}" : name)], outcome =>
                outcome.Tables.Where(table => table.Term.Name == tables.Key).SelectMany(table =>
                {
                    var places = Array.ConvertAll(columns, name => table.Columns.ToList().FindIndex(column => column.Name == name));
                    return table.Rows.Select(row => Array.ConvertAll(places, place => place < 0 ? null : row[place]));
                })));
        }

        return sheets;
    }

    /// <summary>Users' words reduced to what is safe in a file name everywhere.</summary>
    public static string Slug(string words) =>
        string.Join('-', new string([.. words.Take(60).Select(letter => char.IsLetterOrDigit(letter) ? letter : ' ')]).Split(' ', StringSplitOptions.RemoveEmptyEntries));

    private static Sheet Stack(Result result, string name, string[] columns, Func<Outcome, IEnumerable<object?[]>> rows) =>
        new(name, ["label", "model", .. columns], result.Outcomes.SelectMany(outcome => rows(outcome).Select(object?[] (row) => [outcome.Label, outcome.Model, .. row.Select(JsonReport.Plain)])));

    private static string Prefix(Result result, Outcome outcome) =>
        (outcome.Label == Outcome.WholeFile ? "" : Slug(outcome.Label) + "-") + (result.Outcomes.Count(other => other.Label == outcome.Label) > 1 ? Slug(outcome.Model) + "-" : "");
}
