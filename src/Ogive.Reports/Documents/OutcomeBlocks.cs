using Ogive.Analyses.Results;
using Ogive.Wording;

namespace Ogive.Reports.Documents;

/// <summary>
/// The parts of an outcome, in words and not in the names that programs use, for any report to arrange.
/// </summary>
/// <param name="language">The language.</param>
/// <param name="result">The result that the outcomes are of, which names their groups and files.</param>
internal sealed class OutcomeBlocks(Language language, Result? result = null)
{
    private const int MostRows = 500;

    private readonly Display display = new(language) { NameOf = result?.Presentation.NameOf ?? (name => name) };
    private readonly ShortPaths paths = new(result?.Inputs.Select(input => input.File.Name) ?? []);

    /// <summary>The longest first, as one may start another.</summary>
    private readonly string[] labels =
    [
        .. (result?.Outcomes ?? [])
            .Select(outcome => outcome.Label)
            .Where(label => label.Contains('=', StringComparison.Ordinal))
            .Distinct()
            .OrderByDescending(label => label.Length),
    ];

    /// <summary>The group that an outcome is of; null for the whole file.</summary>
    public string? Group(Outcome outcome) =>
        outcome.Label == Outcome.WholeFile || outcome.Title is not null
            ? null
            : Display.Capitalise(display.Say(display.NameOf(Text.Of(outcome.Label))));

    public string Heading(Outcome outcome) =>
        Group(outcome) is { } group ? $"{group} · {display.Model(outcome)}" : display.Heading(outcome);

    /// <summary>The answer in words, after a caution if it is not sound.</summary>
    public IEnumerable<Block> Summary(Outcome outcome)
    {
        if (ReportText.Caution(outcome.Findings.Status) is { } caution)
        {
            yield return new Paragraph(Say(caution), outcome.Findings.Failed ? Voice.Failed : Voice.Weak);
        }

        if (outcome is { Summary: { } summary, Findings.Failed: false })
        {
            yield return new Paragraph(Say(summary), Voice.Answer);
        }
    }

    /// <summary>
    /// An outcome among others on a first page. That is often all that is read, so its caution and the number of its
    /// warnings go with it.
    /// </summary>
    public Block InBrief(Outcome outcome)
    {
        var findings = outcome.Findings;
        var words = Text.Join(
            ReportText.Caution(findings.Status),
            findings.Failed ? null : outcome.Summary,
            findings.Warnings.Count > 0 ? ReportText.SeeWarnings(findings.Warnings.Count) : null
        );
        return new Paragraph(Say(words)) { Lead = Group(outcome) is { } group ? $"{group}." : null };
    }

    public Block[] Warnings(Outcome outcome) =>
        outcome.Findings.Warnings.Count == 0
            ? []
            : [new Notices([.. outcome.Findings.Warnings.Select(warning => new Notice(Say(warning.Text), warning))])];

    /// <summary>What it rests on, and the unit of its lengths if the file gave none.</summary>
    public Block[] Basis(Outcome outcome)
    {
        var lacksUnit = outcome.Unit is null && outcome.Findings.Estimates.Any(each => each.Term.IsLength);
        var words = $"{paths.Within(display.Account(outcome))} {(lacksUnit ? Say(ReportText.NoUnit) : "")}".Trim();
        return words.Length > 0 ? [new Paragraph(words, Voice.Account)] : [];
    }

    public Block[] Estimates(Outcome outcome) =>
        outcome.Findings.Estimates.Count == 0
            ? []
            :
            [
                new Tabulation(
                    display.EstimatesInWords(outcome),
                    Of(outcome, ReportText.Estimates),
                    TableKind.Estimates
                )
                {
                    Names = [.. outcome.Findings.Estimates.Select(each => each.Term.Name)],
                },
            ];

    public Block[] Statistics(Outcome outcome) =>
        display.StatisticsTable(outcome) is { Rows.Count: > 0 } table
            ? [new Tabulation(table, Of(outcome, ReportText.Statistics), TableKind.Statistics)]
            : [];

    /// <summary>The tables that are part of the answer.</summary>
    public IEnumerable<Block> Tables(Outcome outcome) =>
        TablesOf(outcome, Prominence.Main)
            .SelectMany(table => Table(table, outcome, Of(outcome, table.Term.Label, table.Term.Name)));

    /// <summary>A caption names its group, as a printer may part a figure from its heading.</summary>
    public IEnumerable<Block> Figures(Outcome outcome) =>
        outcome.Figures().Select(figure => new Picture(figure, Of(outcome, figure.Caption, figure.Name)));

    public Block[] Method(Outcome outcome) =>
        outcome.Method is { } method ? [new Heading(2, Say(ReportText.Method)), new Paragraph(Say(method))] : [];

    /// <summary>The longer tables, and then the ledger, the register of hauls and the use of each column.</summary>
    public IEnumerable<Block> Details(Outcome outcome, bool areOpen)
    {
        foreach (var table in TablesOf(outcome, Prominence.Detail))
        {
            yield return new Fold(Of(outcome, table.Term.Label), "", Table(table, outcome, null), areOpen);
        }

        if (outcome.Account?.Value is { } account)
        {
            var tables = account
                .Tables.Prepend(account.Ledger())
                .SelectMany(table => Table(table, outcome, Of(outcome, table.Term.Label)));
            yield return new Fold(Say(ReportText.Account), "account", [.. tables], areOpen);
        }
    }

    /// <summary>All of an outcome, with its longer tables folded away. A runner-up is folded away whole.</summary>
    public Block Whole(Outcome outcome, bool hasDetails = true)
    {
        Block[] answer =
        [
            .. Summary(outcome),
            .. Warnings(outcome),
            .. Estimates(outcome),
            .. Statistics(outcome),
            .. Basis(outcome),
            .. Tables(outcome),
        ];
        return outcome.IsRunnerUp
            ? new Fold(
                $"{Heading(outcome)} ({Say(ResultText.Status(outcome.Findings.Status))})",
                "runner-up",
                answer,
                IsOpen: false
            )
            : new Chapter(
                "outcome",
                [
                    new Heading(1, Heading(outcome)),
                    .. answer,
                    .. Figures(outcome),
                    .. Method(outcome),
                    .. hasDetails ? Details(outcome, areOpen: false) : [],
                ]
            );
    }

    private static IEnumerable<ResultTable> TablesOf(Outcome outcome, Prominence prominence) =>
        outcome.Tables.Where(table => table.Prominence == prominence && table.RowCount > 0);

    /// <summary>A sentence may name files by their paths, and groups by their labels.</summary>
    private string Say(Text text)
    {
        var words = paths.Within(display.Say(text));
        return words.Contains('=', StringComparison.Ordinal) ? labels.Aggregate(words, Renamed) : words;
    }

    private string Renamed(string words, string label) =>
        words.Contains(label, StringComparison.Ordinal)
            ? words.Replace(label, display.Say(display.NameOf(Text.Of(label))), StringComparison.Ordinal)
            : words;

    private string Of(Outcome outcome, Text caption, string? name = null) =>
        Group(outcome) is { } group && !outcome.OfAllGroups.Contains(name)
            ? $"{group}. {Display.Capitalise(Say(caption))}"
            : Display.Capitalise(Say(caption));

    private Block[] Table(ResultTable table, Outcome outcome, string? caption)
    {
        var shown = display.Table(table, outcome.Unit, MostRows);
        Block[] whole = [new Tabulation(shown, caption)];
        return shown.RowsLeftOut > 0
            ? [.. whole, new Paragraph(Say(ReportText.MoreRowsInWorkbook(shown.RowsLeftOut)), Voice.Aside)]
            : whole;
    }
}
