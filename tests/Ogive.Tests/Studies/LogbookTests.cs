using System.Text;
using System.Xml.Linq;
using Ogive.Analyses.Studies;
using Ogive.Tables;
using Ogive.Tests.Outputs.Readers;
using Ogive.Wording;

namespace Ogive.Tests.Studies;

/// <summary>
/// A study as a trip's logbook: drafts, deck sheets, the check of meshes and catch rates. All is made up.
/// </summary>
public sealed class LogbookTests : IDisposable
{
    private const string Odd = """
        # top
        format = 1 # beside
        authors = ['A, a', { en = 'B', fr = 'Bé' }]
        date = 2020-06-30
        gear = [{ name = 'inline', size = 1.5 }]
        [title]
        fr = 'Seul'
        [text]
        summary = '''
        One "quoted" \ line # not a comment
          two'''
        [[mesh]]
        part = 'cul'
        measurements = [
          130, # first
          131.5,
        ]
        # why
        [[analysis]]
        command = 'value' # which
        data = ['a,b.csv', 'c.csv']
        [analysis.prices]
        "très gros" = 5.06
        # end
        """;

    private readonly Workspace space = new();

    public void Dispose() => space.Dispose();

    [Theory]
    [InlineData("tests/Ogive.Tests/Studies/version-1/study.toml")]
    [InlineData("examples/cod-trouser.study.toml")]
    [InlineData(null)]
    public void A_study_that_is_read_and_written_back_keeps_every_value_and_comment(string? path)
    {
        var before = path is null ? Odd : Repository.Read(path);

        var after = StudyWriter.Write(StudyDraft.Read(File(before)));

        Assert.Equal(Leaves(before), Leaves(after));
        Assert.Equal(Comments(before), Comments(after));
        Assert.NotEmpty(Comments(after));
        Assert.Equal(after, StudyWriter.Write(StudyDraft.Read(File(after))));
    }

    [Theory]
    [InlineData("130 131,5; 129", "130 131.5 129")]
    [InlineData("130,131,129", "130 131 129")]
    [InlineData("130,131", "130 131")]
    [InlineData("130.5, 131\n129", "130.5 131 129")]
    public void An_edit_replaces_its_value_alone(string typed, string openings)
    {
        var draft = StudyDraft.Read(File(Odd));
        var mesh = draft.Records.Single(record => record.Section == "mesh").Values;
        mesh["measurements"] = mesh["measurements"] with { Text = typed };
        mesh["when"] = new("after", "après");

        var study = draft.ToStudy();

        var entry = study.EntriesOf(Section.Mesh)[0];
        Assert.Equal(openings, string.Join(' ', entry.Openings));
        Assert.Equal("après", entry[StudyTerms.When]!.In(Language.French));
        Assert.Equal("A, a, Bé", study.ValueOf(Section.Head, StudyTerms.Authors)!.In(Language.French));
    }

    [Theory]
    [InlineData("[130, 131, 13.1, 129, 130]", "are 13.1 mm. The mean is 106.6 mm with them and 130.0 mm without.")]
    [InlineData("[130, 130, 130, 150]", "are 150 mm. The mean is 135.0 mm with them and 130.0 mm without.")]
    [InlineData("[130, 13.1]", "are 13.1 mm.")]
    [InlineData("[13, 13.1, 12.9]", "average 13.0 mm, but the netting is recorded as 130 mm")]
    [InlineData("[130, 130, 130, 149]", null)]
    [InlineData("[100, 115, 130, 145, 160]", null)]
    [InlineData("[]", null)]
    public void A_slip_among_the_meshes_is_named_with_the_mean_without_it(string meshes, string? doubt)
    {
        var report = Report(
            $"[[netting]]\npart = 'Cul'\nmesh-size = '13 cm'\n[[mesh]]\npart = 'cul'\nmeasurements = {meshes}"
        );

        string[] doubts =
        [
            .. space
                .Run("run --json")
                .Json.GetProperty("study")
                .GetProperty("doubts")
                .EnumerateArray()
                .Select(each => each.ToString()),
        ];
        Assert.Equal(doubt is null, !doubts.Any(each => each.Contains(doubt ?? "", StringComparison.Ordinal)));
        Assert.All(doubts, each => Assert.Contains(each, report.Value));
        Assert.All(doubts, each => Assert.Contains(each, space.Run("run").Output));
    }

    [Fact]
    public void The_parts_of_a_position_or_a_wind_stand_for_it()
    {
        var study = Study.Read(
            File("format = 1\n[[haul]]\nid = 1\nwind-speed = '5 kn'\nwind-direction = 'NE'\nend-latitude = 4")
        );

        var missing = study.Gaps().Single(gap => gap.Section == Section.Haul).Keys.Select(key => key.Name).ToList();
        Assert.DoesNotContain("wind", missing);
        Assert.Contains("end-position", missing);
    }

    [Fact]
    public void Catch_rates_are_raised_and_count_an_empty_haul_but_no_invalid_one()
    {
        int[] codend = [1, 5, 9];
        space.Write(
            "a.csv",
            "haul,species,length,codend,cover,cover_fraction\n"
                + string.Concat(
                    from haul in "ABCD"
                    from i in Enumerable.Range(0, 3)
                    select $"{haul},cod,{20 + (5 * i)},{codend[i]},{10 - codend[i]},0.5\n"
                )
                + "E,dab,20,1,1,1\n"
        );

        var report = Report(
            """
            haul = [
              { id = 'A', start = '23:30', end = '00:30' }, { id = 'B', duration = '30 min' }, { id = 'C' },
              { id = 'D', valid = false, reason = 'torn' },
              { id = 'E', start = 2024-06-03T18:00:00, end = '2024-06-03 18:30' },
            ]
            [[analysis]]
            command = 'covered'
            data = 'a.csv'
            where = 'species=cod'
            exclude-hauls = 'C'
            """
        );

        Assert.Contains(
            "Hauls with a record: 5. Marked as not valid: 1. Not so marked, but used by no analysis: C.",
            report.Value
        );
        var catches = report.Descendants().Single(part => part.Is("catches"));
        Assert.Contains(
            "Hauls in the data: 5. Valid and analysed: 2. Valid, but with no catch to analyse: 1.",
            catches.Value
        );
        Assert.Equal(
            [
                "Species|Gear|Hauls|Catch (animals)|Per haul (animals)|Per hour (animals)",
                "cod|codend|3|30|10|15",
                "cod|cover|3|60|20|30",
            ],
            Rows(catches)
        );
    }

    [Fact]
    public void Each_species_has_its_rates_with_a_zero_where_it_was_absent()
    {
        space.Write("a.csv", "haul,species,upper (kg),lower (kg)\n1,cod,4,2\n2,cod,6,2\n2,dab,1,3\n");

        var catches = Report("[[analysis]]\ncommand = 'species'\ndata = 'a.csv'")
            .Descendants()
            .Single(part => part.Is("catches"));

        Assert.Equal(
            ["Species|Gear|Hauls|Catch (kg)|Per haul (kg)", "dab|lower (kg)|2|3|1.5"],
            Rows(catches).Where((_, i) => i is 0 or 4)
        );
    }

    [Theory]
    [InlineData("en", "", "Test gear", "Length (cm)", "35 36", 3)]
    [InlineData(
        "fr",
        "--hauls 4 --range 10:20 --bin 5mm --compartments haut,bas",
        "Haut",
        "Longueur (cm)",
        "10 10,5",
        4
    )]
    public void Deck_sheets_are_filled_from_the_study(
        string language,
        string options,
        string gear,
        string length,
        string classes,
        int hauls
    )
    {
        space.Run("example cod-trouser");

        Assert.Equal(0, space.Run($"sheets --lang {language} {options}").Exit);

        var sheets = Html.Parse(space.Read("sheets.html")).Descendants("section").ToList();
        Assert.Contains("131 mm", sheets[0].Value);
        Assert.Equal(15, sheets.Single(sheet => sheet.Is("checklist")).Descendants("li").Count());
        Assert.Equal(hauls, sheets.Count(sheet => sheet.Is("haul")));
        var rows = Rows(sheets.First(sheet => sheet.Is("tally"))).ConvertAll(row => row.Split('|'));
        Assert.Equal([length, gear], rows[0][..2]);
        Assert.Equal(classes, $"{rows[1][0]} {rows[2][0]}");
        Assert.EndsWith(
            " 2",
            sheets.Where(sheet => sheet.Is("haul")).ElementAt(1).Element("div")!.Elements().First().Value
        );
    }

    [Fact]
    public void Sheets_need_no_study_but_refuse_endless_classes_and_another_kind_of_file()
    {
        Assert.Equal(0, space.Run("sheets").Exit);
        Assert.Contains("Towing speed (kn)", space.Read("sheets.html"));
        var sheets = Html.Parse(space.Read("sheets.html"));
        Assert.Contains(sheets.Descendants("table"), meshes =>
            Rows(meshes).SequenceEqual(Enumerable.Repeat(new string('|', 9), 10))
        );
        space.Run("sheets --range 20:").IsRefused("1 to 400 length classes");
        space.Run("sheets --report counts.csv").IsRefused(".html");
    }

    private static InputFile File(string text) => InputFile.FromBytes("study.toml", Encoding.UTF8.GetBytes(text));

    private static List<string> Rows(XElement part) =>
        [.. part.Descendants("tr").Select(row => string.Join('|', row.Elements().Select(cell => cell.Value)))];

    private static List<string> Comments(string text) =>
        [.. TomlNode.Parse(File(text)).Comments.Select(comment => comment.Text).Order(StringComparer.Ordinal)];

    private static List<string> Leaves(string text)
    {
        static IEnumerable<string> Under(TomlNode node, string path) =>
            node is { Key: "data", Children: [var only] } ? Under(only, path)
            : node.Children.Count == 0 ? [$"{path} {node.Value?.GetType().Name} {node.Value}"]
            : node.Children.SelectMany((child, i) => Under(child, $"{path}/{(node.IsList ? $"{i}" : child.Key)}"));
        return [.. Under(TomlNode.Parse(File(text)), "").Order(StringComparer.Ordinal)];
    }

    private XElement Report(string study)
    {
        space.Write("study.toml", $"format = 1\n{study}");
        var run = space.Run("run --report report.html");
        Assert.True(run.Exit == 0, run.Error);
        return Html.Parse(space.Read("report.html"));
    }
}
