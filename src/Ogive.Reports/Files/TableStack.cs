using Ogive.Analyses.Results;
using Ogive.Wording;

namespace Ogive.Reports.Files;

/// <summary>The tables of one name from all the outcomes of a result, one under another.</summary>
internal sealed class TableStack(List<(Outcome Outcome, ResultTable Table)> parts)
{
    public List<(Outcome Outcome, ResultTable Table)> Parts => parts;

    public Term Term => parts[0].Table.Term;

    public Term[] Columns { get; } =
    [.. parts.SelectMany(part => part.Table.Columns).Select(column => column.Term).DistinctBy(term => term.Name)];

    /// <summary>
    /// Every table, after the estimates, statistics and warnings. For people, those three say what each row is in
    /// words.
    /// </summary>
    public static List<TableStack> Of(Result result, Language language, bool isForPeople = true)
    {
        var tables = result
            .Outcomes.Concat(result.Overview is { } overview ? [overview] : [])
            .SelectMany(
                outcome =>
                    (IEnumerable<ResultTable>)[.. Findings(outcome, new(language), isForPeople), .. outcome.Tables],
                (outcome, table) => (Outcome: outcome, Table: table)
            );
        return [.. tables.GroupBy(each => each.Table.Term.Name).Select(alike => new TableStack([.. alike]))];
    }

    /// <summary>
    /// The rows, each after some cells for its outcome. A cell is empty where its table lacks the column.
    /// </summary>
    public IEnumerable<object?[]> Rows(Func<Outcome, object?[]> start, Func<ResultColumn, int, object?> cell) =>
        parts.SelectMany(part =>
        {
            var columns = Array.ConvertAll(Columns, term =>
                part.Table.Columns.FirstOrDefault(column => column.Term.Name == term.Name)
            );
            var first = start(part.Outcome);
            return part.Table.Rows.Select(
                object?[] (row) => [.. first, .. columns.Select(column => column is null ? null : cell(column, row))]
            );
        });

    private static ResultTable[] Findings(Outcome outcome, Display display, bool isForPeople)
    {
        var findings = outcome.Findings;
        string Name(Term term) => isForPeople ? display.InWords(term, outcome.Unit) : term.Name;
        var (name, value) = (new Term("name", ReportText.Quantity), new Term("value", ReportText.Value));
        return
        [
            ResultTable
                .Of(new("estimates", ReportText.Estimates), findings.Estimates)
                .Words(ResultLabels.Status, _ => ResultText.Status(findings.Status))
                .Words(name, each => Name(each.Term))
                .Numbers(value, each => each.Estimate.Value)
                .Numbers(new Term("se", ReportText.StandardError), each => each.Estimate.StandardError)
                .Limits(each => each.Estimate),
            ResultTable
                .Of(new("statistics", ReportText.Statistics), findings.Statistics)
                .Words(name, each => Name(each.Term))
                .Numbers(value, each => each.Value),
            ResultTable
                .Of(new("warnings", ReportText.Warnings), findings.Warnings)
                .Words(new("code", ReportText.Code), each => each.Code)
                .Words(new("message", ReportText.Message), each =>
                    isForPeople ? display.Say(each.Text) : display.WithFlags(each)
                ),
        ];
    }
}
