using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Wording;

namespace Ogive.Reports;

/// <summary>A table as a person reads it: every cell is finished text.</summary>
internal sealed record DisplayTable(
    string[] Header,
    IReadOnlyList<string[]> Rows,
    bool[] IsNumeric,
    int RowsLeftOut = 0
);

/// <summary>Rounds and words a result once, so that the console and the reports show the same.</summary>
internal sealed class Display(Language language)
{
    private const double SmallestPValue = 0.001;

    public Language Language => language;

    public static string Capitalise(string words) =>
        words is [(>= 'a' and <= 'z') or 'é', not ('-' or ' ' or '('), ..] or ['à', ..]
            ? char.ToUpperInvariant(words[0]) + words[1..]
            : words;

    public string Say(Text text) => text.In(language);

    /// <summary>
    /// What to call a group or series that a cell names. The console keeps the names that options take.
    /// </summary>
    public Func<Text, Text> NameOf { get; init; } = name => name;

    public string Model(Outcome outcome) => Say(ChoiceNames.Of(outcome.Model));

    public string Heading(Outcome outcome) =>
        outcome.Title is { } title ? Say(title)
        : outcome.Label == Outcome.WholeFile ? Capitalise(Model(outcome))
        : $"{outcome.Label} · {Model(outcome)}";

    public string Heading(Term term, string? unit) =>
        term.IsSymbol
            ? Say(ResultText.WithUnit(Text.Of(term.Name), term.IsLength ? unit : null))
            : Capitalise(Say(ResultText.WithUnit(NameOf(term.Label), term.IsLength ? unit : null)));

    /// <summary>A quantity by what it means, after its symbol if people know it by one.</summary>
    public string InWords(Term term, string? unit) =>
        Say(
            ResultText.WithUnit(
                term.IsSymbol ? Text.Neutral($"{term.Name}, {term.Label}") : Text.Of(Capitalise(Say(term.Label))),
                term.IsLength ? unit : null
            )
        );

    public string Roles(InputRecord input) =>
        string.Join(" · ", input.Columns.Select(role => Say(Text.Labelled(role.Role.Label, role.Column))));

    public string Statistics(Outcome outcome) =>
        string.Join(
            " · ",
            outcome
                .Findings.Statistics.Where(s => s.Value is not null)
                .Select(s => Say(Text.Labelled(s.Term.Label, Number(s.Value, s.Term.Style))))
        );

    /// <summary>The ledger and the assumptions in a line or two.</summary>
    public string Account(Outcome outcome) =>
        outcome.Account?.Value is { } account ? Say(Text.Join([account.Summary, .. account.Assumptions])) : "";

    /// <summary>The statistics as labels and values, down two pairs of columns if there are more than a few.</summary>
    public DisplayTable StatisticsTable(Outcome outcome)
    {
        const int FewStatistics = 3;
        string[][] pairs =
        [
            .. outcome
                .Findings.Statistics.Where(each => each.Value is not null)
                .Select(string[] (each) => [InWords(each.Term, outcome.Unit), Number(each.Value, each.Term.Style)]),
        ];
        var half = (pairs.Length + 1) / 2;
        return pairs.Length <= FewStatistics
            ? new(["", ""], pairs, [false, true])
            : new(
                ["", "", "", ""],
                [
                    .. pairs
                        .Take(half)
                        .Select(string[] (pair, i) => [.. pair, .. pairs.ElementAtOrDefault(half + i) ?? ["", ""]]),
                ],
                [false, true, false, true]
            );
    }

    /// <summary>The estimates with words in place of the names that programs know them by.</summary>
    public DisplayTable EstimatesInWords(Outcome outcome)
    {
        var table = Estimates(outcome);
        var rows = table.Rows.Zip(outcome.Findings.Estimates, string[] (row, each) =>
            [InWords(each.Term, outcome.Unit), .. row[1..^1]]
        );
        return new(table.Header[..^1], [.. rows], table.IsNumeric[..^1]);
    }

    public DisplayTable Estimates(Outcome outcome)
    {
        var estimates = outcome.Findings.Estimates;
        var table = new DisplayTable(
            [
                Say(ReportText.Quantity),
                Say(ReportText.Estimate),
                Say(ReportText.StandardError),
                Say(ResultText.Interval(outcome.Level)),
                Say(ReportText.Meaning),
            ],
            [.. estimates.Select(named => Row(named, outcome.Unit))],
            [false, true, true, true, false]
        );

        // A method that gives no errors needs no empty columns for them.
        bool[] kept =
        [
            true,
            true,
            estimates.Any(e => e.Estimate.StandardError is not null),
            estimates.Any(e => (e.Estimate.Lower ?? e.Estimate.Upper) is not null),
            true,
        ];
        return new(
            [.. table.Header.Where((_, c) => kept[c])],
            [.. table.Rows.Select(row => row.Where((_, c) => kept[c]).ToArray())],
            [.. table.IsNumeric.Where((_, c) => kept[c])]
        );
    }

    public DisplayTable Table(ResultTable table, string? unit, int mostRows)
    {
        var shown = Math.Min(table.RowCount, mostRows);
        var cells = table.ShownColumns.Select(column => Cells(column, shown)).ToList();
        return new(
            [.. table.ShownColumns.Select(column => Heading(column.Term, unit))],
            [.. Enumerable.Range(0, shown).Select(row => cells.Select(column => column[row]).ToArray())],
            [.. table.ShownColumns.Select(column => column is NumberColumn)],
            table.RowCount - shown
        );
    }

    /// <summary>A warning for a terminal or a program, with its remedies as flags.</summary>
    public string WithFlags(FitWarning warning) =>
        Say(
            Text.Join(
                warning.Text,
                warning.Remedies.Count > 0
                    ? ReportText.Options(string.Join("; ", warning.Remedies.Select(CommandEcho.Flag)))
                    : null
            )
        );

    /// <summary>
    /// One number of decimals for a column, so that its points line up: no more than its values have, or than its
    /// largest needs.
    /// </summary>
    private static int DecimalsOf(double[] values)
    {
        var most = Numbers.DecimalsFor(values.Select(Math.Abs).DefaultIfEmpty(0).Max(), 4);
        most = values.All(value => Math.Abs(value) <= 1) && most == 4 ? 3 : most;
        return Enumerable
            .Range(0, Math.Min(most, 7))
            .FirstOrDefault(
                decimals =>
                    values.All(value => Math.Abs(Math.Round(value, decimals) - value) <= 1e-9 * Math.Abs(value)),
                most
            );
    }

    private string[] Row(NamedEstimate named, string? unit)
    {
        var (term, estimate) = named;
        var decimals = estimate.Decimals;
        string Show(double? number) => Numbers.Fixed(number ?? double.NaN, decimals, language);
        var interval = (estimate.Lower ?? estimate.Upper) is null
            ? Numbers.Undefined
            : Say(ReportText.FromTo(Show(estimate.Lower), Show(estimate.Upper)));
        return
        [
            term.Name,
            Show(estimate.Value),
            Show(estimate.StandardError),
            interval,
            Say(ResultText.WithUnit(term.Label, term.IsLength ? unit : null)),
        ];
    }

    private string[] Cells(ResultColumn column, int count)
    {
        var rows = Enumerable.Range(0, count);
        return column switch
        {
            NumberColumn numbers => Aligned([.. rows.Select(numbers.At)], column.Term.Style),
            WordColumn words =>
            [
                .. rows.Select(row => words.At(row) is { } cell ? Say(NameOf(cell)) : Numbers.Undefined),
            ],
            TruthColumn truths => [.. rows.Select(row => Say(ResultText.YesOrNo(truths.At(row))))],
            _ => throw new ArgumentException($"No way to show a {column.GetType().Name}.", nameof(column)),
        };
    }

    private string[] Aligned(double?[] values, NumberStyle style)
    {
        var decimals = DecimalsOf([.. values.OfType<double>()]);
        return Array.ConvertAll(values, value =>
            style == NumberStyle.Plain ? Numbers.Fixed(value ?? double.NaN, decimals, language) : Number(value, style)
        );
    }

    private string Number(double? value, NumberStyle style) =>
        (value, style) switch
        {
            (null, _) => Numbers.Undefined,
            (< SmallestPValue, NumberStyle.PValue) => "<" + Numbers.Fixed(SmallestPValue, 3, language),
            ({ } p, NumberStyle.PValue) => Numbers.Fixed(p, 3, language),
            ({ } large, _) when Math.Abs(large) is >= 1000 and < 1e5 && large != Math.Round(large) => Numbers.Fixed(
                large,
                1,
                language
            ),
            ({ } number, _) => Numbers.Readable(number, language),
        };
}
