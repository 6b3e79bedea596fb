using System.Text;
using System.Text.Json;
using Ogive.Page;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Tests.Web;

/// <summary>What the page is told of a whole study, and of the tables that it edits.</summary>
public sealed class StudyRouteTests
{
    [Fact]
    public void A_study_opens_with_plain_file_names_or_with_its_fault_and_its_files()
    {
        const string Study =
            "format = 1\n[[analysis]]\ncommand = 'covered'\ndata = 'in/a.csv'\nhaul-table = 'in/b.csv'\nwhere "
            + "= 'x=1/2'\n";

        var analysis = Ask("study/open", null, ("s.toml", Study)).GetProperty("draft").GetProperty("analyses")[0];
        var faulty = Ask("study/open", null, ("s.toml", $"{Study}bin = [1, 5]"), ("a.csv", "1"));

        string ValueOf(string key) => analysis.GetProperty("values").GetProperty(key).GetProperty("text").ToString();
        Assert.Equal(
            ("a.csv", "b.csv", "x=1/2"),
            (analysis.GetProperty("data")[0].ToString(), ValueOf("haul-table"), ValueOf("where"))
        );
        Assert.StartsWith("s.toml, line 7:", faulty.GetProperty("fault").ToString());
        Assert.Equal(
            (JsonValueKind.Null, 2),
            (faulty.GetProperty("draft").ValueKind, faulty.GetProperty("files").GetArrayLength())
        );
    }

    [Fact]
    public void Each_fault_and_doubt_is_given_to_its_record_and_names_no_line()
    {
        object[] records =
        [
            Record("vessel", ("name", "Petrel")),
            Record("mesh", ("part", "cover"), ("measurements", "40 41 42 40")),
            Record("mesh", ("part", "codend"), ("measurements", "130 131 13.1 129")),
        ];
        string[] NotesOn(params object[] all) =>
            [
                .. Ask("study/check", Posted(all))
                    .GetProperty("notes")
                    .EnumerateArray()
                    .Select(note =>
                        $"{note.GetProperty("record")} {note.GetProperty("key")} {note.GetProperty("isFault")}"
                    ),
            ];
        var nameless = Record("gear", ("type", "otter"));

        Assert.Equal(["2 measurements False"], NotesOn(records));
        Assert.Equal(["0  True", "3 measurements False"], NotesOn([nameless, .. records]));
        Assert.Equal(["  True"], NotesOn(Record("haul", ("id", "1")), Record("haul", ("id", "1"))));
        Assert.Equal(
            "This section needs the key “name”.",
            Ask("study/check", Posted([nameless])).GetProperty("notes")[0].GetProperty("text").ToString()
        );
    }

    [Fact]
    public void A_fault_in_the_report_names_its_analysis()
    {
        var analysis = new
        {
            command = "covered",
            data = new[] { "a.csv" },
            values = new { title = new { text = "By day" } },
        };

        var error = Assert.Throws<InputException>(() => Ask("study/download/report", Posted([], analysis)));

        Assert.StartsWith("By day: The file a.csv has not been added", error.Message);
    }

    [Theory]
    [InlineData("""{"draft":{"records":[null],"analyses":[]},"values":{}}""")]
    [InlineData("""{"draft":{"records":[{"section":"haul","values":{"id":null}}],"analyses":[]},"values":{}}""")]
    [InlineData("""{"draft":{"records":[],"analyses":[{"command":"plan","data":[null],"values":{}}]},"values":{}}""")]
    [InlineData("""{"draft":{"records":[],"analyses":[]},"values":{"hauls":null}}""")]
    public void A_malformed_study_is_refused(string work) =>
        Assert.Contains(
            "not understood",
            Assert.Throws<InputException>(() => Ask("study/download/sheets", JsonElement.Parse(work))).Message
        );

    [Fact]
    public void The_whole_table_has_decimal_points_and_its_labels_as_typed_but_not_the_table_of_hauls()
    {
        var work = new
        {
            analysis = "covered",
            data = new[] { "a.csv" },
            values = new Dictionary<string, string> { ["haul-table"] = "b.csv" },
            off = Array.Empty<int>(),
        };
        const string Table = "Trait;Longueur;Cul;Housse\n01;20,5;1;1 900\n02;22,5;NA;\n";

        var reply = Ask("table", work, ("a.csv", Table), ("b.csv", "Trait;maille\n01;80\n02;90\n"));

        Assert.Equal("""[["01","20.5","1","1900"],["02","22.5","NA",""]]""", reply.GetProperty("rows").ToString());
        Assert.Equal(
            ["haul 1", "length 2", "codend 3", "cover 4"],
            reply
                .GetProperty("columns")
                .EnumerateArray()
                .Select(each => $"{each.GetProperty("role")} {each.GetProperty("place")}")
        );
    }

    [Theory]
    [InlineData(
        "length,codend,cover,note\n20,1,9,=A1\n22,5,5,-\n",
        """["length","codend","cover","note"] ["20","1","9","'=A1"]"""
    )]
    [InlineData("20,1,9\n22,5,5\n", """ ["20","1","9"]""")]
    public void A_copy_of_a_table_gains_no_header_and_no_formula(string table, string expected)
    {
        var work = new
        {
            analysis = "covered",
            data = new[] { "a.csv" },
            values = new { },
            off = Array.Empty<int>(),
        };

        var reply = Ask("table", work, ("a.csv", table));

        Assert.Equal(expected, $"{reply.GetProperty("header")} {reply.GetProperty("rows")[0]}".Replace("\\u0027", "'"));
    }

    [Fact]
    public void The_menu_says_which_analyses_have_a_logbook_and_where_a_comma_may_be_decimal()
    {
        var analyses = Menu.In(Language.English).Analyses.ToDictionary(each => each.Name);
        var settings = analyses["covered"].Settings.ToDictionary(each => each.Name, each => each.HoldsNumbers);

        Assert.Equal(
            ["parts", "parts", "meshes", null, null],
            ((string[])["covered", "dredge", "gillnet", "abundance", "girth"]).Select(name => analyses[name].Logbook)
        );
        Assert.All(["at", "bin", "range", "mesh", "fractions"], name => Assert.True(settings[name], name));
        Assert.All(["where", "exclude-hauls", "sheet", "by"], name => Assert.False(settings[name], name));
    }

    private static object Record(string section, params (string Key, string Text)[] values) =>
        new { section, values = values.ToDictionary(each => each.Key, each => new { text = each.Text }) };

    private static object Posted(object[] records, params object[] analyses) =>
        new { draft = new { records, analyses }, values = new { } };

    private static JsonElement Ask(string route, object? work, params (string Name, string Text)[] files)
    {
        Upload upload = new(
            JsonSerializer.Serialize(work),
            [.. files.Select(file => new PageFile(file.Name, Encoding.UTF8.GetBytes(file.Text)))]
        );
        return JsonElement.Parse(Dispatcher.Find(new(route, Language.English, upload))!.Answer().ToJsonLine());
    }
}
