using Ogive.Analyses.Results;
using Ogive.Reports.Plots;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Reports.Files;

/// <summary>
/// A result as a folder of files: JSON, a CSV file for each table, one workbook, and an SVG file for each figure.
/// </summary>
internal static class Exports
{
    public static List<OutputFile> Files(Result result, Language language)
    {
        var sheets = Sheets(result, language);
        List<OutputFile> files =
        [
            new("result.json", stream => JsonReport.Write(result, language, stream)),
            new("result.xlsx", stream => TableWriter.WriteWorkbook(sheets, stream)),
            .. sheets.Select(sheet => new OutputFile(sheet.Name + ".csv", stream =>
                TableWriter.WriteCsv(sheet, stream)
            )),
        ];
        var prefixes = Prefixes([.. result.Outcomes.Select(outcome => (outcome.Label, outcome.Model))]);
        foreach (var (outcome, prefix) in result.Shown.Zip(result.Overview is null ? prefixes : ["", .. prefixes]))
        {
            files.AddRange(
                outcome
                    .Figures()
                    .Select(figure =>
                        OutputFile.FromText($"{prefix}{figure.Name}.svg", () => FigureSvg.Document(figure, language))
                    )
            );
            files.AddRange(
                outcome.Selectivities.Select(table => new OutputFile($"{prefix}{table.Term.Name}.csv", stream =>
                    TableWriter.WriteCsv(Alone(table, outcome), stream)
                ))
            );
            files.AddRange(outcome.Attachments.Select(file => file with { Name = prefix + file.Name }));
        }

        return files;
    }

    /// <summary>Every table, with the rows of all outcomes under their label and model.</summary>
    public static List<Sheet> Sheets(Result result, Language language)
    {
        var tables = result
            .Outcomes.Concat(result.Overview is { } overview ? [overview] : [])
            .SelectMany(
                outcome => (IEnumerable<ResultTable>)[.. Findings(outcome, language), .. outcome.Tables],
                (outcome, table) => (Outcome: outcome, Table: table)
            );
        return [.. tables.GroupBy(each => each.Table.Term.Name).Select(alike => Stack(alike.Key, [.. alike]))];
    }

    /// <summary>Users' words reduced to what is safe in a file name everywhere.</summary>
    public static string Slug(string words) =>
        string.Join(
            '-',
            new string([.. words.Take(60).Select(letter => char.IsLetterOrDigit(letter) ? letter : ' ')]).Split(
                ' ',
                StringSplitOptions.RemoveEmptyEntries
            )
        );

    /// <summary>What the names of each outcome's own files start with. No two are alike.</summary>
    public static List<string> Prefixes(List<(string Label, string Model)> outcomes)
    {
        var labels = outcomes.CountBy(outcome => outcome.Label).ToDictionary();
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        return outcomes.ConvertAll(outcome =>
        {
            var stem =
                (outcome.Label == Outcome.WholeFile ? "" : Slug(outcome.Label) + "-")
                + (labels[outcome.Label] > 1 ? Slug(outcome.Model) + "-" : "");
            var prefix = stem;
            for (var copy = 2; !taken.Add(prefix); copy++)
            {
                prefix = $"{stem}{copy}-";
            }

            return prefix;
        });
    }

    /// <summary>The header of a table whose rows start with their outcome's label and model.</summary>
    public static string[] StackedHeader(string table, string[] columns) =>
        ["label", "model", .. columns.Select(name => name is "label" or "model" ? $"{table}_{name}" : name)];

    /// <summary>An outcome's estimates, statistics and warnings as tables.</summary>
    private static ResultTable[] Findings(Outcome outcome, Language language)
    {
        var findings = outcome.Findings;
        static Term Named(string name) => new(name, Text.Of(name));
        return
        [
            ResultTable
                .Of(Named("estimates"), findings.Estimates)
                .Words(ResultLabels.Status, _ => ResultText.Status(findings.Status))
                .Words(Named("name"), each => each.Term.Name)
                .Numbers(Named("value"), each => each.Estimate.Value)
                .Numbers(Named("se"), each => each.Estimate.StandardError)
                .Limits(each => each.Estimate),
            ResultTable
                .Of(Named("statistics"), findings.Statistics)
                .Words(Named("name"), each => each.Term.Name)
                .Numbers(Named("value"), each => each.Value),
            ResultTable
                .Of(Named("warnings"), findings.Warnings)
                .Words(Named("code"), each => each.Code)
                .Words(Named("message"), new Display(language).WithFlags),
        ];
    }

    /// <summary>The tables of one name, one under another. A cell is empty where its table lacks the column.</summary>
    private static Sheet Stack(string name, List<(Outcome Outcome, ResultTable Table)> parts)
    {
        string[] names =
        [
            .. parts.SelectMany(part => part.Table.Columns).Select(column => column.Term.Name).Distinct(),
        ];
        IEnumerable<object?[]> RowsOf(Outcome outcome, ResultTable table)
        {
            var columns = Array.ConvertAll(names, each =>
                table.Columns.FirstOrDefault(column => column.Term.Name == each)
            );
            return table.Rows.Select(
                object?[] (row) => [outcome.Label, outcome.Model, .. columns.Select(column => column?.Plain(row))]
            );
        }

        return new(name, StackedHeader(name, names), parts.SelectMany(part => RowsOf(part.Outcome, part.Table)));
    }

    /// <summary>A table in a file of its own, where each row carries the status that would otherwise be lost.</summary>
    private static Sheet Alone(ResultTable table, Outcome outcome)
    {
        var status = ResultText.Status(outcome.Findings.Status).In(Language.English);
        return new(
            table.Term.Name,
            [.. table.Columns.Select(column => column.Term.Name), ResultLabels.Status.Name],
            table.Rows.Select(object?[] (row) => [.. table.Columns.Select(column => column.Plain(row)), status])
        );
    }
}
