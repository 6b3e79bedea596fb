using Ogive.Analyses.Results;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Reports.Files;

/// <summary>
/// A result's tables for people to open: the rows and columns of the CSV files, with every digit, under headers and
/// names of sheets in words.
/// </summary>
internal sealed class Workbook(Result result, Language language)
{
    private const int LongestName = 31;

    private readonly Display display = new(language) { NameOf = result.Presentation.NameOf };

    public List<Sheet> Sheets()
    {
        var stacks = TableStack.Of(result, language);
        var names = Distinct(stacks.Select(stack => NameOf(stack.Term)));
        return [.. stacks.Zip(names, Sheet)];
    }

    /// <summary>Words that come twice are numbered, as no two sheets or columns may have one name.</summary>
    private static List<string> Distinct(IEnumerable<string> names)
    {
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        return
        [
            .. names.Select(name =>
                Enumerable
                    .Range(1, int.MaxValue - 1)
                    .Select(copy => copy == 1 ? name : $"{name} {copy}")
                    .First(taken.Add)
            ),
        ];
    }

    /// <summary>A sheet's name is short and has few marks, so it ends at a comma or between words.</summary>
    private string NameOf(Term table)
    {
        const int RoomForANumber = 3;
        var words = display
            .Say(table.Label)
            .Split(',', ':', '(')[0]
            .Split([' ', '\u00a0', '/', '\\', '?', '*', '[', ']', '\''], StringSplitOptions.RemoveEmptyEntries);
        var name = string.Join(' ', words);
        while (
            name.Length > LongestName - RoomForANumber
            || (words.Length > 1 && words[^1].Length <= 3 && words[^1].All(char.IsLower))
        )
        {
            words = words[..^1];
            name = string.Join(' ', words);
        }

        return name.Length > 0
            ? Display.Capitalise(name)
            : Exports.Slug(table.Name[..Math.Min(table.Name.Length, LongestName - RoomForANumber)]);
    }

    private Sheet Sheet(TableStack stack, string name)
    {
        var unit = stack.Parts.Select(part => part.Outcome.Unit).Distinct().ToList() is [var only] ? only : null;
        string[] headers =
        [
            display.Say(ReportText.Group),
            display.Say(ReportText.Model),
            .. stack.Columns.Select(term => display.Heading(term, unit)),
        ];
        return new(
            name,
            Distinct(headers),
            stack.Rows(
                outcome =>
                    [
                        outcome.Label == Outcome.WholeFile || outcome.Title is not null
                            ? display.Say(ReportText.WholeFile)
                            : Name(Text.Of(outcome.Label)),
                        display.Model(outcome),
                    ],
                (column, row) => column is WordColumn words ? Name(words.At(row)) : column.Plain(row)
            )
        );
    }

    private string? Name(Text? words) => words is null ? null : display.Say(display.NameOf(words));
}
