using Ogive.Cli;
using Ogive.Tests.Warnings;

namespace Ogive.Tests.Messy;

/// <summary>One trial, with further columns put in at random, gives one answer however it is handed over.</summary>
public class SameTrialTests
{
    private const int Files = 3;

    /// <summary>Each gives two forms of a table, or null where it does not apply.</summary>
    private static readonly Dictionary<string, Func<MessySheet, (Attempt Usual, Attempt Other)?>> Forms = new()
    {
        ["as the last group"] = sheet =>
            MakesOwnGroups(sheet) ? null : (Savings.Plain(sheet), Doubled(sheet, "by", "lot")),
        ["filtered from a larger table"] = sheet => (Savings.Plain(sheet), Doubled(sheet, "where", "lot=b")),
        ["with decimal commas"] = sheet => (Savings.Plain(sheet), Savings.Continental(sheet)),
        ["as a workbook"] = sheet => (Savings.Plain(sheet), Savings.OneSheet(sheet)),
        ["in two files"] = sheet => sheet.Haul is null ? null : (Savings.Plain(sheet), Savings.Halves(sheet)),
        ["in another order"] = sheet => (Savings.Plain(sheet), Changed(sheet, RowQuirks.Shuffled)),
        ["with a remark"] = sheet => (Savings.Plain(sheet), Changed(sheet, each => each.Add("observer", _ => "AB"))),
        ["with a table of hauls"] = sheet =>
            sheet.Haul is null ? null : (Savings.Plain(sheet), Savings.Normalised(sheet)),
        ["with a haul excluded"] = Excluded,
    };

    public static TheoryData<string> Kinds =>
        [.. CleanSheets.Usual.Keys.Concat(CleanSheets.Further.Keys).Except(["groups"])];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void The_form_of_a_table_changes_no_answer(string kind)
    {
        foreach (
            var (name, make, seed) in Forms.SelectMany(
                _ => Enumerable.Range(0, Files),
                (form, seed) => (form.Key, form.Value, seed)
            )
        )
        {
            var (sheet, story) = MessyFile.Widened(kind, seed);
            if (make(sheet) is var (usual, other) && usual.Run() is { Exit: not ExitCode.BadInput } expected)
            {
                Assert.Equal((name, story, Gist(expected)), (name, story, Gist(other.Run())));
            }
        }
    }

    private static bool MakesOwnGroups(MessySheet sheet) =>
        sheet.Options[0].Contains("--method removal", StringComparison.Ordinal);

    private static Attempt Changed(MessySheet sheet, Action<MessySheet> change)
    {
        change(sheet);
        return Savings.Plain(sheet);
    }

    private static Attempt Doubled(MessySheet sheet, string setting, string value)
    {
        sheet.Add("lot", _ => "a");
        sheet.Rows.AddRange(sheet.Rows.ConvertAll(row => (List<string>)[.. row[..^1], "b"]));
        sheet.Give(setting, value);
        return Savings.Plain(sheet);
    }

    /// <summary>A tow of a patch that is excluded has still swept its ground.</summary>
    private static (Attempt, Attempt)? Excluded(MessySheet sheet)
    {
        if (sheet.Hauls.Count < 2 || sheet.Analysis is "patch" or "depletion")
        {
            return null;
        }

        var (whole, haul) = (Savings.Plain(sheet), sheet.Hauls[^1]);
        var without = Changed(sheet, each => each.Rows.RemoveAll(row => each.HaulOf(row) == haul));
        return (without, whole with { Command = $"{whole.Command} --exclude-hauls {haul}" });
    }

    /// <summary>The last result's estimates, or the refusal.</summary>
    private static string Gist(Run run) =>
        run.Exit != ExitCode.BadInput && run.Results[^1] is var answer
            ? string.Join(
                ' ',
                answer
                    .Json.GetProperty("estimates")
                    .EnumerateObject()
                    .Select(each => $"{each.Name} {answer[each.Name]:G6}")
                    .Order()
            )
            : run.Error;
}
