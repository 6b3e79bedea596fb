using System.Text.RegularExpressions;
using Ogive.Tests.Outputs;
using Ogive.Tests.Outputs.Readers;
using Ogive.Tests.Records;
using Ogive.Wording;

namespace Ogive.Tests.Reports;

/// <summary>How numbers, units, lists and tables are set out for a person.</summary>
public class FormatTests
{
    [Theory]
    [InlineData(123.45, "123.45")]
    [InlineData(-123.45, "-123.45")]
    [InlineData(123.456, "123.5")]
    [InlineData(0.00012345678, "0.0001235")]
    [InlineData(1e-5, "1e-5")]
    [InlineData(999999999999, "999999999999")]
    [InlineData(-1e12, "-1e12")]
    public void A_short_number_is_kept_whole_and_a_long_one_has_four_digits(double number, string shown) =>
        Assert.Equal(shown, Numbers.Readable(number, Language.English));

    [Theory]
    [InlineData(-0.004, 2, "0.00")]
    [InlineData(-0.006, 2, "-0.01")]
    [InlineData(0.5, 7, "0.5000000")]
    [InlineData(0.5, 8, "5e-1")]
    [InlineData(0, 9, "0.0000000")]
    public void Rounding_leaves_no_minus_zero_and_no_more_than_seven_decimals(
        double number,
        int decimals,
        string shown
    ) => Assert.Equal(shown, Numbers.Fixed(number, decimals, Language.English));

    [Theory]
    [InlineData(0.12345, "12.3%")]
    [InlineData(0.00126, "0.1%")]
    [InlineData(-0.00096, "-0.096%")]
    [InlineData(double.NaN, "–")]
    public void A_small_share_is_not_rounded_to_nothing(double share, string shown) =>
        Assert.Equal(shown, Numbers.Percent(share, Language.English));

    [Fact]
    public void A_list_is_cut_after_twelve_items_and_says_how_many_are_left()
    {
        Assert.EndsWith("11, 12", Text.Of(Enumerable.Range(1, 12)).In(Language.French));
        Assert.EndsWith("11, 12… (+2)", Text.Of(Enumerable.Range(1, 14)).In(Language.English));
        Assert.Equal("a\u00a0; 1,5", Text.Of(new object[] { "a", 1.5 }).In(Language.French));
    }

    [Fact]
    public void Names_are_ordered_as_people_order_them()
    {
        string[] ordered =
        [
            "",
            "01",
            "1",
            "1a",
            "2",
            "10",
            "10 b",
            "a",
            "a2",
            "a2b3",
            "a2b10",
            "a03",
            "a10",
            "aa",
            "b1",
        ];

        Assert.All(ordered.Index(), first =>
            Assert.All(ordered.Index(), second =>
                Assert.Equal(
                    first.Index.CompareTo(second.Index),
                    Math.Sign(NaturalOrder.Instance.Compare(first.Item, second.Item))
                )
            )
        );
    }

    [Theory]
    [InlineData("MESH", "mesh")]
    [InlineData("me", "mesh")]
    [InlineData("xxmesh", "mesh")]
    [InlineData("mexx", "mesh")]
    [InlineData("mxxx", null)]
    [InlineData("xxxmesh", null)]
    [InlineData("m", null)]
    [InlineData("bxxtstrxp", "bootstrap")]
    [InlineData("bxxtsxrxp", null)]
    public void A_slip_is_two_letters_or_a_third_of_a_long_name(string typed, string? meant) =>
        Assert.Equal(meant, Spelling.Suggest(typed, ["bootstrap", "mesh"]));

    /// <summary>
    /// With every length ten times as long, what is in the unit of length is what becomes ten times as large.
    /// </summary>
    [Theory]
    [InlineData("covered cod-trap-covered.csv --curve ceiling")]
    [InlineData("covered simulated-meshes.csv --method fryer")]
    [InlineData("covered shrimp-grid-bycatch.csv --codend excluded --cover passed --by species --compare-groups")]
    [InlineData("three-part turbot-three-part.csv")]
    [InlineData("gillnet sockeye-gillnets.csv --curve bi-normal --mesh 15")]
    [InlineData("direct longline-vs-trawl.csv --curve all")]
    [InlineData("dredge simulated-dives.csv --bootstrap 0")]
    public void The_unit_of_length_stands_beside_just_the_numbers_that_are_in_it(string command)
    {
        using var space = new Workspace();
        var file = command.Split(' ')[1];
        var plain = space.RunOnExamples($"{command} --length-unit U --json --report report.html").Results;
        var lines = space.Read(file).TrimEnd().Split('\n').Select(line => line.Split(',')).ToList();
        var column = Array.FindIndex(lines[0], header => header.StartsWith("length", StringComparison.Ordinal));
        lines.Skip(1).ToList().ForEach(cells => cells[column] = $"{10 * Rounding.NumberIn(cells[column])}");
        space.Write(file, string.Join('\n', lines.Select(cells => string.Join(',', cells))));

        var longer = space.Run($"{command} --json").Results;

        static bool IsTenfold(double before, double after) => Math.Abs((after / before) - 10) < 0.01;
        foreach (
            var (shown, before, after) in ShownOutcome
                .InHtml(Html.Parse(space.Read("report.html")))
                .TakeLast(plain.Length)
                .Zip(plain, longer)
        )
        {
            // The ratio k is of a length to a mesh, whose unit is not known.
            Assert.All(shown.Tables[0].Skip(1).Where(row => row[0] != "k"), row =>
                Assert.Equal(
                    IsTenfold(before[row[0]], after[row[0]]),
                    row[^1].EndsWith("(U)", StringComparison.Ordinal)
                )
            );
            foreach (
                var table in before
                    .Json.GetProperty("tables")
                    .EnumerateObject()
                    .Where(table => table.Name is "fitted" or "ranking" or "haul_curves")
            )
            {
                var header = shown.Tables.Find(cells => TextAssertions.Shows(cells, table.Value))?[0] ?? [];
                Assert.All(header.Zip(before.Headers(table.Name)), each =>
                    Assert.Equal(
                        IsTenfold(
                            before.Table(table.Name)[0].Number(each.Second),
                            after.Table(table.Name)[0].Number(each.Second)
                        ),
                        each.First.EndsWith("(U)", StringComparison.Ordinal)
                    )
                );
            }
        }
    }

    [Theory]
    [InlineData("0.5 0.25", "0.50 0.25")]
    [InlineData("12.34567 1", "12.35 1.00")]
    [InlineData("0.123456 0.5", "0.123 0.500")]
    [InlineData("1 0.123456", "1.000 0.123")]
    [InlineData("0.0123456 0.01", "0.01235 0.01000")]
    [InlineData("123456.7 2", "123457 2")]
    public void A_column_has_one_number_of_decimals_and_no_more_than_it_needs(string catches, string shown)
    {
        using var space = new Workspace();
        space.Write(
            "tows.csv",
            "depth,catch\n" + string.Concat(catches.Split(' ').Select(caught => $"100,{caught}\n"))
        );

        space.Run("warp tows.csv --report report.html");

        var table = ShownOutcome.InHtml(Html.Parse(space.Read("report.html")))[0].Tables[^1];
        Assert.Equal(shown, string.Join(' ', table.Skip(1).Select(row => row[^2])));
    }

    [Theory]
    [InlineData(10, "10")]
    [InlineData(999.94, "999.94")]
    [InlineData(1000.26, "1000.3")]
    [InlineData(2000, "2000")]
    [InlineData(100000.4, "100000")]
    public void A_large_statistic_keeps_one_decimal_so_that_two_can_be_told_apart(double total, string shown)
    {
        using var space = new Workspace();
        space.Write("passes.csv", $"catch,effort\n{total - 3},1\n2,1\n1,1\n");

        Assert.Contains(ShownOutcome.OnConsole(space.Run("depletion passes.csv").Output)[0].Statistics, item =>
            item.EndsWith($": {shown}", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void On_the_console_prose_fills_a_hundred_columns_and_in_tables_numbers_stand_to_the_right()
    {
        using var space = new Workspace();

        var console = space.RunOnExamples("gillnet sockeye-gillnets.csv").Output;

        var blocks = console.TrimEnd().Split("\n\n").Select(block => block.Split('\n')).ToList();
        Assert.All(blocks.Where(lines => lines[0].StartsWith('!')), lines =>
        {
            Assert.All(lines.Zip(lines.Skip(1)), pair =>
                Assert.InRange(100, pair.First.Length, pair.First.Length + pair.Second.Trim().Split(' ')[0].Length)
            );
            Assert.All(lines.Skip(1), line => Assert.Matches(@"^  \S", line));
        });
        var table = blocks
            .First(lines => lines[0].StartsWith("  ", StringComparison.Ordinal))
            .Select(line => Regex.Matches(line, @"\S+( \S+)*"))
            .ToList();
        Assert.All([1, 2, 3], column =>
            Assert.Single(table.DistinctBy(cells => cells[column].Index + cells[column].Length))
        );
        Assert.All([0, 4], column => Assert.Single(table.DistinctBy(cells => cells[column].Index)));
        Assert.DoesNotContain('\e', console);
        Assert.StartsWith("sockeye-gillnets.csv, 11 ", blocks[0][1]);
        Assert.Contains("13.5: 13.5", blocks[0][2]);
    }

    [Theory]
    [InlineData(60, 60, 0)]
    [InlineData(62, 60, 2)]
    public void A_long_table_is_cut_on_the_console_and_says_so(int species, int shown, int left)
    {
        using var space = new Workspace();
        space.Write(
            "catch.csv",
            "species,upper,lower\n" + string.Concat(Enumerable.Range(0, species).Select(i => $"fish {i},{i + 1},5\n"))
        );

        var console = space.Run("species catch.csv").Output;

        Assert.Equal(shown + 1, ShownOutcome.OnConsole(console)[0].Tables[1].Length);
        Assert.Equal(left > 0, console.Contains($" {left} more", StringComparison.Ordinal));
    }

    [Fact]
    public void A_report_sets_numbers_apart_folds_details_numbers_its_figures_and_says_how_to_repeat_it()
    {
        using var space = new Workspace();

        var run = space.RunOnExamples(
            "paired turbot-alternate-haul.csv --level 0.9 --overdispersion --report report.html --json"
        );

        var page = Html.Parse(space.Read("report.html"));
        Assert.All(page.Descendants("td").Where(cell => !cell.Ancestors().Any(part => part.Is("record"))), cell =>
            Assert.Equal(
                Regex.IsMatch(cell.Value, @"^[-\d–][-\d. to]*$") && cell.Parent!.Parent!.Elements().Count() > 1,
                cell.Is("number") && cell.Parent!.Parent!.Elements().Count() > 1
            )
        );
        Assert.All(page.Descendants("details"), details => Assert.Null(details.Attribute("open")));
        Assert.Equal(
            ["Figure 1.", "Figure 2.", "Figure 3.", "Figure 4."],
            page.Descendants("figcaption").Select(caption => caption.Element("b")!.Value)
        );
        Assert.Single(page.Descendants("p"), line => line.Is("caution") && line.Is("weak"));
        Assert.Equal(
            run.First.Codes.Length,
            page.Descendants("ul").Single(list => list.Is("warnings")).Elements().Count()
        );
        Assert.Equal("en", page.Element("html")!.Get("lang"));
        string[] expected =
        [
            "Confidence level0.9",
            "overdispersionyes",
            "turbot-alternate-haul.csv, ",
            run.First.Json.GetProperty("method").ToString(),
            run.Json.GetProperty("inputs")[0].GetProperty("sha256").ToString(),
        ];
        Assert.All(expected, words => Assert.Contains(words, page.Value));
    }

    [Fact]
    public void Groups_whose_names_make_the_same_file_name_keep_their_own_files()
    {
        using var space = new Workspace();
        space.Write(
            "data.csv",
            "net,length,codend,cover\n"
                + string.Concat(
                    ((string[])["a b", "a+b", "a/b", new('x', 70)]).Select(net =>
                        Samples.Rows.Each(row => $"{net},{row}")
                    )
                )
        );

        space.Run("covered data.csv --by net --out out");

        Assert.Equal(
            ["net-a-b-2-curve.svg", "net-a-b-3-curve.svg", "net-a-b-curve.svg", $"net-{new string('x', 56)}-curve.svg"],
            Directory.GetFiles(space.PathOf("out"), "*curve.svg").Select(Path.GetFileName).Order(StringComparer.Ordinal)
        );
    }
}
