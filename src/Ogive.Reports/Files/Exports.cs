using System.Text;
using Ogive.Analyses.Results;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Reports.Files;

/// <summary>
/// A result as a folder of files: JSON, a CSV file for each table, one workbook, and the files of each figure.
/// </summary>
internal static class Exports
{
    public static List<OutputFile> Files(Result result, Language language)
    {
        List<OutputFile> files =
        [
            new("result.json", stream => JsonReport.Write(result, language, stream)),
            new("result.xlsx", stream => TableWriter.WriteWorkbook(Sheets(result, language), stream)),
            .. TableStack
                .Of(result, language, isForPeople: false)
                .Select(stack => Csv(stack.Term.Name, ForPrograms(stack))),
        ];
        var prefixes = Prefixes([.. result.Outcomes.Select(outcome => (outcome.Label, outcome.Model))]);
        foreach (var (outcome, prefix) in result.Shown.Zip(result.Overview is null ? prefixes : ["", .. prefixes]))
        {
            files.AddRange(
                from figure in outcome.Figures()
                from format in result.Presentation.Formats
                select FigureFiles.Of(figure with { Name = prefix + figure.Name }, format, language)
            );
            files.AddRange(outcome.Selectivities.Select(table => Csv(prefix + table.Term.Name, Alone(table, outcome))));
            files.AddRange(outcome.Attachments.Select(file => file with { Name = prefix + file.Name }));
        }

        return files;
    }

    /// <summary>The sheets of the workbook.</summary>
    public static List<Sheet> Sheets(Result result, Language language) => new Workbook(result, language).Sheets();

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

    /// <summary>
    /// Excel takes a file for UTF-8 only if it starts with a byte-order mark. That trips some programs, so a file that
    /// has no accents goes without.
    /// </summary>
    private static OutputFile Csv(string name, Sheet sheet) => new($"{name}.csv", stream =>
        {
            using var plain = new MemoryStream();
            TableWriter.WriteCsv(sheet, plain);
            stream.Write(Ascii.IsValid(plain.GetBuffer().AsSpan(0, (int)plain.Length)) ? [] : Encoding.UTF8.Preamble);
            plain.WriteTo(stream);
        });

    private static Sheet ForPrograms(TableStack stack) =>
        new(
            stack.Term.Name,
            StackedHeader(stack.Term.Name, [.. stack.Columns.Select(column => column.Name)]),
            stack.Rows(outcome => [outcome.Label, outcome.Model], (column, row) => column.Plain(row))
        );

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
