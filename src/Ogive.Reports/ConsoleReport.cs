using System.Text;
using Ogive.Analyses.Results;
using Ogive.Wording;

namespace Ogive.Reports;

/// <summary>A result as plain text for a terminal.</summary>
/// <param name="language">The language.</param>
/// <param name="width">The most characters on a line of prose.</param>
/// <param name="styled">Whether to use bold and colour.</param>
internal sealed class ConsoleReport(Language language, int width = 100, bool styled = false)
{
    private const int MostRows = 60;

    private readonly Display display = new(language);
    private readonly StringBuilder text = new();

    /// <summary>Users' text with its control characters, which a terminal would obey, made visible.</summary>
    public static string Harmless(string words) => string.Create(words.Length, words, static (letters, source) =>
        {
            for (var i = 0; i < letters.Length; i++)
            {
                letters[i] = char.IsControl(source[i]) ? (char.IsWhiteSpace(source[i]) ? ' ' : '\ufffd') : source[i];
            }
        });

    public string Render(Result result)
    {
        text.Clear();
        Paragraph(display.Say(result.Title), "1");
        foreach (var input in result.Inputs)
        {
            Paragraph(
                display.Say(input.Rows > 0 ? ReportText.Rows(input.File.Name, input.Rows) : Text.Of(input.File.Name))
            );
            Paragraph(display.Roles(input), "2");
        }

        foreach (var outcome in result.Shown.Where(outcome => !outcome.IsRunnerUp))
        {
            Write(outcome);
        }

        return text.ToString();
    }

    /// <summary>A table alone.</summary>
    public string Render(DisplayTable table)
    {
        text.Clear();
        Write(table);
        return text.ToString();
    }

    private void Write(Outcome outcome)
    {
        var findings = outcome.Findings;
        text.Append('\n');
        Paragraph($"── {display.Heading(outcome)} ──", "1");
        if (ReportText.Caution(findings.Status) is { } caution)
        {
            Paragraph(display.Say(caution), findings.Failed ? "1;31" : "1;33");
        }

        if (outcome.Summary is { } summary && !findings.Failed)
        {
            Paragraph(display.Say(summary));
        }

        if (findings.Estimates.Count > 0)
        {
            text.Append('\n');
            Write(display.Estimates(outcome));
        }

        foreach (var table in outcome.Tables.Where(table => table.Prominence == Prominence.Main && table.RowCount > 0))
        {
            text.Append('\n');
            Paragraph(Display.Capitalise(display.Say(table.Term.Label)), "1");
            Write(display.Table(table, outcome.Unit, MostRows));
        }

        text.Append('\n');
        Paragraph(display.Statistics(outcome), "2");
        Paragraph(display.Account(outcome), "2");
        Paragraph(outcome.Method?.In(language) ?? "", "2");
        foreach (var warning in findings.Warnings)
        {
            text.Append('\n');
            Paragraph(
                $"! {display.WithFlags(warning)} [{warning.Code}]",
                warning.Status == FitStatus.Failed ? "31" : "33",
                "  "
            );
        }
    }

    private void Write(DisplayTable table)
    {
        string[][] rows = [table.Header, .. table.Rows];
        var widths = new int[table.Header.Length];
        foreach (var row in rows)
        {
            for (var c = 0; c < widths.Length; c++)
            {
                widths[c] = Math.Max(widths[c], row[c].Length);
            }
        }

        foreach (var row in rows)
        {
            var cells = row.Select(
                (cell, c) => table.IsNumeric[c] ? cell.PadLeft(widths[c]) : cell.PadRight(widths[c])
            );
            Line(Harmless("  " + string.Join("  ", cells)).TrimEnd(), row == table.Header ? "2" : null);
        }

        if (table.RowsLeftOut > 0)
        {
            Paragraph(display.Say(ReportText.MoreRows(table.RowsLeftOut)));
        }
    }

    private void Paragraph(string words, string? style = null, string indent = "")
    {
        // A list breaks between its items, and prose between its words.
        var (line, joint) = ("", words.Contains(" · ", StringComparison.Ordinal) ? " · " : " ");
        foreach (var word in Harmless(words).Split(joint, StringSplitOptions.RemoveEmptyEntries))
        {
            if (line.Length > 0 && line.Length + joint.Length + word.Length > width)
            {
                Line(line, style);
                line = indent + word;
            }
            else
            {
                line = line.Length > 0 ? line + joint + word : word;
            }
        }

        if (line.Length > 0)
        {
            Line(line, style);
        }
    }

    private void Line(string line, string? style) =>
        text.Append(styled && style is not null ? $"\e[{style}m{line}\e[0m" : line).Append('\n');
}
