using System.Xml.Linq;
using Ogive.Tests.Outputs.Readers;

namespace Ogive.Tests.Studies;

/// <summary>What a study's records become in its report. The records are made up.</summary>
public sealed class StudyReportTests : IDisposable
{
    private const string Analysis = "[[analysis]]\ncommand = 'covered'\ndata = 'a.csv'\n";

    private readonly Workspace space = new();

    public StudyReportTests() => space.Write("a.csv", Samples.TwoHauls);

    public void Dispose() => space.Dispose();

    [Fact]
    public void Chapters_and_results_are_numbered_in_order_and_the_byline_follows_the_title()
    {
        var report = Report(
            $"title = 'Trial'\nauthors = ['A', 'B']\ndate = 2020-06-30\n{Analysis}{Analysis}curve = 'probit'\n"
        );

        Assert.Equal(
            "1234567",
            string.Concat(report.Descendants("h2").Select(heading => heading.Value[0]).Where(char.IsDigit))
        );
        Assert.Equal(
            ["Trial", "A, B", "2020-06-30"],
            report.Descendants("header").Elements().Select(line => line.Value)
        );
        Assert.All(["h3", "h4"], level =>
            Assert.Equal(
                ["5.1", "5.2"],
                report.Descendants(level).Select(heading => heading.Value[..3]).Where(start => start[0] == '5')
            )
        );
        Assert.Equal(2, Chapter(report, "analysis").Elements("p").Count(method => method.Element("b") is not null));
        Assert.All(Chapter(report, "appendix").Descendants("details"), details =>
            Assert.NotNull(details.Attribute("open"))
        );
        Assert.Equal((8, 6), (report.Descendants("figure").Count(), report.Descendants("details").Count()));
        Assert.Equal(
            ["1. ", "2. "],
            space.Run("run").Output.Split('\n').Where(line => line is [_, '.', ' ', ..]).Select(line => line[..3])
        );
    }

    [Fact]
    public void Groups_have_a_heading_and_one_figure_each_and_share_one_method()
    {
        var report = Report($"{Analysis}by = 'haul'\ncurve = 'all'\n");

        Assert.Equal(
            ["All the", "Haul: 1", "Haul: 2"],
            Chapter(report, "results").Elements("h4").Select(heading => heading.Value[..7])
        );
        Assert.Equal(
            ["Haul: 1", "Haul: 2"],
            Chapter(report, "summary")
                .Descendants("p")
                .Where(line => !line.Is("absent"))
                .Select(line => line.Value[..7])
        );
        Assert.Equal(
            ["groups", "curve", "curve"],
            report.Descendants("figure").Select(figure => figure.Get("data-name"))
        );
    }

    [Fact]
    public void Prose_has_paragraphs_and_lists_and_a_chapter_that_the_authors_owe_says_so()
    {
        var report = Report("[text]\nintroduction = '''\nOne\ntwo.\n\n- a\n- b\n\n\nThree.'''\n");

        Assert.Equal(
            ["p One\ntwo.", "ul ab", "p Three."],
            Chapter(report, "introduction").Elements().Skip(1).Select(part => $"{part.Name} {part.Value}")
        );
        Assert.Equal(["a", "b"], Chapter(report, "introduction").Descendants("li").Select(item => item.Value));
        Assert.Equal(
            ["summary", "materials", "methods", "results", "discussion", "conclusion"],
            report
                .Descendants("section")
                .Where(chapter => chapter.Elements().Any(part => part.Is("absent")))
                .Select(chapter => chapter.Get("id"))
        );
    }

    [Theory]
    [InlineData(4, "4")]
    [InlineData(5, "4 1")]
    public void Gears_stand_four_abreast_with_a_dash_for_what_one_lacks(int gears, string widths)
    {
        var report = Report(
            string.Concat(
                Enumerable
                    .Range(1, gears)
                    .Select(gear => $"[[gear]]\nname = 'G{gear}'\n{(gear == 2 ? "size = 1.5" : "")}\n")
            )
        );

        var tables = Tables(Chapter(report, "materials"));
        Assert.Equal(widths, string.Join(' ', tables.Select(table => table[0].Length - 1)));
        Assert.Equal(["G1 G2 G3 G4", "– 1.5 – –"], tables[0].Select(row => string.Join(' ', row[1..])));
    }

    [Theory]
    [InlineData("en", "[100.5, 102, 104.5]", "cul 3 102.3 2.02", "100.5, 102, 104.5")]
    [InlineData("fr", "[100.5, 102]", "cul 2 101,3 1,06", "100,5\u00a0; 102")]
    [InlineData("en", "[0.5]", "cul 1 0.5", "0.5")]
    public void Meshes_are_summed_up_among_the_materials_and_listed_in_the_appendix(
        string language,
        string meshes,
        string summary,
        string list
    )
    {
        var report = Report(
            $"[[mesh]]\npart = 'cul'\nmeasurements = {meshes}\n[[mesh]]\npart = 'not measured'\n",
            language
        );

        Assert.Equal(
            summary,
            string.Join(' ', Assert.Single(Tables(Chapter(report, "materials"))).Select(row => string.Concat(row[1..])))
        );
        Assert.Equal(["cul", "–", list], Assert.Single(Assert.Single(Tables(Chapter(report, "appendix")))[1..]));
    }

    [Theory]
    [InlineData("", "3")]
    [InlineData("start = 1\nend = 1\ndepth = 1\nspeed = 1\n", "7")]
    [InlineData("start = 1\nend = 1\ndepth = 1\nspeed = 1\nwind = 1\n", "5 4")]
    public void Hauls_have_a_row_each_in_even_tables_with_their_validity_first(string conditions, string widths)
    {
        var results = Chapter(
            Report(
                $"[[haul]]\nid = 1\n{conditions}[[haul]]\nid = 2\nvalid = false\nreason = 'torn'\n[[haul]]\nid = 3\n"
            ),
            "results"
        );

        var tables = Tables(results);
        Assert.Equal(widths, string.Join(' ', tables.Select(table => table[0].Length)));
        Assert.Equal(["1 yes –", "2 no torn", "3 yes –"], tables[0][1..].Select(row => string.Join(' ', row[..3])));
        Assert.Equal("32", string.Concat(results.Element("p")!.Value.Where(char.IsDigit)));
    }

    [Fact]
    public void What_is_missing_is_listed_by_section_and_counted_on_the_console()
    {
        Report("title = 'Trial'\n[ground]\narea = 'Bank'\n");

        var missing = space
            .Run("run --json")
            .Json.GetProperty("study")
            .GetProperty("missing")
            .EnumerateArray()
            .Select(name => name.ToString())
            .ToList();

        Assert.Superset(
            new HashSet<string> { "study.authors", "text.summary", "ground.depth", "vessel", "haul" },
            missing.ToHashSet()
        );
        Assert.Empty(missing.Intersect(["study.title", "ground.area", "ground", "ground.notes"]));
        Assert.Contains($" {missing.Count} ", " " + space.Run("run").Output.ReplaceLineEndings(" ").Replace(".", " "));
    }

    [Theory]
    [InlineData("bootstrap = 20", "Hesterberg Millar", "Fryer Sun")]
    [InlineData("bootstrap = 0", "", "Hesterberg Fryer")]
    public void The_references_are_the_works_that_the_methods_cite(string option, string cited, string others)
    {
        var works = Chapter(Report($"{Analysis}{option}\n"), "appendix")
            .Elements("p")
            .Select(work => work.Value.Split(',')[0])
            .ToHashSet();

        Assert.Superset(cited.Split(' ', StringSplitOptions.RemoveEmptyEntries).ToHashSet(), works);
        Assert.Empty(works.Intersect(others.Split(' ')));
    }

    [Theory]
    [InlineData("", 0)]
    [InlineData(Analysis + "range = ':21'\n", 1)]
    [InlineData(Analysis + "range = ':21'\n" + Analysis, 0)]
    [InlineData("[[mesh]]\npart = 'a'\nmean = 0\n", 0)]
    [InlineData("[[mesh]]\npart = 'a'\nmean = -0.5\n", 2)]
    [InlineData("[[mesh]]\npart = 'a'\nmeasurements = [5, 0]\n", 2)]
    [InlineData("[[mesh]]\npart = 'a'\nmeasurements = [1e6]\n", 2)]
    [InlineData("[[vessel]]\nname = 'a'\n", 2)]
    [InlineData("gear = [{ name = 'a' }, 5]\n", 2)]
    [InlineData("title = { en = 'a', de = 'b' }\n", 2)]
    public void A_study_stands_if_it_has_no_analysis_or_one_with_numbers(string study, int exit)
    {
        space.Write("study.toml", $"format = 1\n{study}");

        Assert.Equal(exit, space.Run("run .").Exit);
    }

    private static XElement Chapter(XElement report, string name) =>
        report.Descendants("section").Single(chapter => chapter.Get("id") == name);

    private static List<string[][]> Tables(XElement chapter) => ShownOutcome.OfHtml(chapter).Tables;

    private XElement Report(string study, string language = "en")
    {
        space.Write("study.toml", $"format = 1\n{study}");
        var run = space.Run($"run --report report.html --lang {language}");
        Assert.True(run.Exit == 0, run.Error);
        return Html.Parse(space.Read("report.html"));
    }
}
