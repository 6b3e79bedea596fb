using System.Text.RegularExpressions;

namespace Ogive.Tests.Docs;

/// <summary>
/// Holds the figures of the manual to their sources, to the digits printed. A comment straight after a figure binds it:
/// <code><![CDATA[
/// L50 is 38.2 cm (95% interval 36.1 to 40.3)<!-- = L50; _; L50/lower; L50/upper -->
/// ]]></code>
/// The paths name the last numbers before the comment, in order, and "_" passes over one. They are read from the JSON
/// of the nearest command above, in an sh block or a table's column of commands. Words before the "=" choose the
/// nearest command that holds them all; leave out an option's dashes, which would make the comment visible.
/// <code>
/// L50, L50/se, deviance       an estimate, another of its fields, a statistic
/// meshes(mesh=14)/mode        a cell of a table; (a=1,b=2) picks its row by two columns
/// [species=turbot] L50        in the result with that label or model, and not the first
/// abundance in 1e6            counted in millions; a number that ends in % needs no such unit
/// </code>
/// Timings and long simulations stand in docs/benchmarks.md. To repeat one, write "benchmarks = ROW / COLUMN", where
/// ROW is any cell of its row.
/// </summary>
public partial class FigureTests
{
    private const string Benchmarks = "benchmarks";

    public static TheoryData<string> Pages =>
        [.. ManualPage.Names.Where(name => Quotation.AllIn(Repository.Read(name)).Any())];

    [Theory]
    [MemberData(nameof(Pages))]
    public void The_figures_on_a_page_are_what_their_sources_give(string name)
    {
        var page = new ManualPage(name);
        using var space = new Workspace();
        foreach (var command in page.BlockCommands.Where(command => command.MakesData))
        {
            command.RunIn(space);
        }

        var runs = new Dictionary<string, Run>();
        Run RunOf(string words) => runs.GetValueOrDefault(words) ?? (runs[words] = space.Run($"{words} --json"));

        Assert.All(Quotation.AllIn(page.Text), quoted =>
        {
            var value =
                quoted.Source == Benchmarks
                    ? quoted.ValueIn(new ManualPage("docs/benchmarks.md"))
                    : quoted.ValueIn(RunOf(CommandFor(quoted, page).Words));
            var line = page.Text.AsSpan(0, quoted.Position).Count('\n') + 1;
            Assert.True(
                quoted.Number.Shows(value),
                $"{name}:{line} has {quoted.Number.Text}, but {quoted.Path} is {value}"
            );
        });
    }

    [Fact]
    public void The_sample_of_selectivity_at_length_is_from_the_example_study()
    {
        const string Header = "length,selectivity,lower,upper,status\n";
        var sample = Repository.Read("docs/study.md").Split(Header)[1].Split('\n')[0];
        using var space = new Workspace();
        space.Run("example cod-trouser cod");
        space.Run("run cod --out results");

        Assert.Contains(sample, File.ReadAllLines(space.PathOf("results/1-paired/selectivity-at-length.csv")));
    }

    /// <summary>One that is mistyped would check nothing, and one with two dashes inside would be shown.</summary>
    [Fact]
    public void Every_comment_is_a_binding_or_marks_generated_text() =>
        Assert.All(
            ManualPage.Names.SelectMany(name => AnyComment().Matches(Code().Replace(Repository.Read(name), ""))),
            comment =>
                Assert.Matches(@"^ (generated: \w+|end|((?!--)[^>])*(?<= )=\s((?!--)[^>])+) $", comment.Groups[1].Value)
        );

    [Theory]
    [InlineData("44.0", 44.04, true)]
    [InlineData("44.0", 44.06, false)]
    [InlineData("5,020", 5020.4, true)]
    [InlineData("5,020", 5021, false)]
    [InlineData("−1.5", -1.46, true)]
    [InlineData("−1.5", 1.5, false)]
    [InlineData("38%", 0.384, true)]
    [InlineData("38%", 0.386, false)]
    public void A_figure_is_held_to_the_digits_printed(string printed, double value, bool holds) =>
        Assert.Equal(holds, Assert.Single(PrintedNumber.AllIn($"L50 is {printed}.")).Shows(value));

    [Fact]
    public void A_comment_binds_the_numbers_just_before_it() =>
        Assert.Equal(
            ["7||SR", "38.2|split 0.5|L50", "40|split 0.5|L50/upper"],
            Quotation
                .AllIn("Of 3 hauls, 7<!-- = SR --> and 38.2 (95% limit 40)<!-- split 0.5 = L50; _; L50/upper -->")
                .Select(quoted => $"{quoted.Number.Text}|{quoted.Source}|{quoted.Path}")
        );

    private static ShownCommand CommandFor(Quotation quoted, ManualPage page) =>
        page
            .BlockCommands.Concat(page.TableCommands())
            .Where(command => command.Position < quoted.Position)
            .OrderBy(command => command.Position)
            .Last(command => quoted.Source.Split(' ').All(command.Words.Contains));

    [GeneratedRegex("<!--(.*?)-->", RegexOptions.Singleline)]
    private static partial Regex AnyComment();

    [GeneratedRegex("```.*?```|`[^`\n]*`", RegexOptions.Singleline)]
    private static partial Regex Code();
}
