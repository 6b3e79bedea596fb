using Ogive.Analyses.Results;
using Ogive.Wording;

namespace Ogive.Reports;

/// <summary>A table as a person reads it: every cell is finished text.</summary>
internal sealed record DisplayTable(string[] Header, IReadOnlyList<string[]> Rows, bool[] IsNumeric, int RowsLeftOut = 0);

/// <summary>Rounds and words a result once, so that the console and the reports show the same.</summary>
internal sealed class Display(Language language)
{
    public Language Language => language;

    public static string Capitalise(string words) =>
        words is [(>= 'a' and <= 'z') or 'é' or 'à', not ('-' or ' '), ..] ? char.ToUpperInvariant(words[0]) + words[1..] : words;

    public string Say(Text text) => text.In(language);

    public static string Heading(Outcome outcome) => outcome.Label == Outcome.WholeFile ? Capitalise(outcome.Model) : $"{outcome.Label} · {outcome.Model}";

    public string Roles(InputRecord input) => string.Join(" · ", input.Columns.Select(role => Say(ReportText.Labelled(role.Role.Label, role.Column))));

    public string Statistics(Outcome outcome) =>
        string.Join(" · ", outcome.Findings.Statistics.Where(s => s.Value is not null).Select(s => Say(ReportText.Labelled(s.Term.Label, Cell(s.Value, s.Term)))));

    public string Settings(Result result) => string.Join(" · ", result.Settings.Select(used => Say(ReportText.Labelled(used.Setting.Name, Cell(used.Value, null)))));

    public DisplayTable Estimates(Outcome outcome)
    {
        var estimates = outcome.Findings.Estimates;
        var table = new DisplayTable(
            [Say(ReportText.Quantity), Say(ReportText.Estimate), Say(ReportText.StandardError), Say(ReportText.Interval(outcome.Level)), Say(ReportText.Meaning)],
            [.. estimates.Select(named => Row(named, outcome.Unit))],
            [false, true, true, true, false]);

        // A method that gives no errors needs no empty columns for them.
        bool[] kept = [true, true, estimates.Any(e => e.Estimate.StandardError is not null), estimates.Any(e => (e.Estimate.Lower ?? e.Estimate.Upper) is not null), true];
        return new([.. table.Header.Where((_, c) => kept[c])], [.. table.Rows.Select(row => row.Where((_, c) => kept[c]).ToArray())], [.. table.IsNumeric.Where((_, c) => kept[c])]);
    }

    public DisplayTable Table(ResultTable table, string? unit, int mostRows)
    {
        var all = table.Rows.ToList();
        var rows = all.Take(mostRows).ToList();
        var decimals = table.Columns.Select((_, c) => DecimalsOf([.. rows.Select(row => row[c]).OfType<double>().Where(double.IsFinite)])).ToArray();
        return new(
            [.. table.Columns.Select(column => Capitalise(Say(FitText.WithUnit(column.Name is ['L' or 'S', ..] and { Length: <= 3 } ? Text.Of(column.Name) : column.Label, column.IsLength ? unit : null))))],
            [.. rows.Select(row => row.Select((cell, c) => Cell(cell, table.Columns[c], decimals[c])).ToArray())],
            [.. table.Columns.Select((_, c) => rows.TrueForAll(row => row[c] is null or double or int or long))],
            all.Count - rows.Count);
    }

    /// <summary>One number of decimals for a column, so that its points line up: no more than its values have, or than its largest needs.</summary>
    private static int DecimalsOf(double[] values)
    {
        var most = Numbers.DecimalsFor(values.Select(Math.Abs).DefaultIfEmpty(0).Max(), 4);
        most = values.All(value => Math.Abs(value) <= 1) && most == 4 ? 3 : most;
        return Enumerable.Range(0, Math.Min(most, 7)).FirstOrDefault(decimals => values.All(value => Math.Abs(Math.Round(value, decimals) - value) <= 1e-9 * Math.Abs(value)), most);
    }

    private string[] Row(NamedEstimate named, string? unit)
    {
        var (term, estimate) = named;
        var decimals = Numbers.DecimalsFor(estimate);
        string Show(double? number) => Numbers.Fixed(number ?? double.NaN, decimals, language);
        var interval = (estimate.Lower ?? estimate.Upper) is null ? Numbers.Undefined : Say(ReportText.FromTo(Show(estimate.Lower), Show(estimate.Upper)));
        return [term.Name, Show(estimate.Value), Show(estimate.StandardError), interval, Say(FitText.WithUnit(term.Label, term.IsLength ? unit : null))];
    }

    private string Cell(object? cell, Term? term, int? decimals = null) => cell switch
    {
        double p when term?.Name.EndsWith(FitTerms.PValue.Name, StringComparison.Ordinal) == true && double.IsFinite(p) =>
            p < 0.001 ? "<" + Numbers.Fixed(0.001, 3, language) : Numbers.Fixed(p, 3, language),
        double number when decimals is { } places => Numbers.Fixed(number, places, language),
        double number when Math.Abs(number) is >= 1000 and < 1e5 && number != Math.Round(number) => Numbers.Fixed(number, 1, language),
        bool truth => Say(ReportText.YesOrNo(truth)),
        null => Numbers.Undefined,
        _ => Say(Text.Of(cell)),
    };
}
