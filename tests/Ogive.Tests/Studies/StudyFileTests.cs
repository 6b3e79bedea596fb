using System.Text;
using Ogive.Analyses;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Studies;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Tests.Studies;

public class StudyFileTests
{
    private const string Covered = "[[analysis]]\ncommand = 'covered'\ndata = 'a.csv'\n";

    [Theory]
    [InlineData("format = 1\ntitel = 'x'", 2, "“titel”", "“title”")]
    [InlineData("format = 1\n\n[vessle]\nname = 'x'", 3, "“vessle”", "“vessel”")]
    [InlineData("format = 1\n[vessel]\nname = 'x'\ndraft = 4", 4, "“draft”", "“draught”")]
    [InlineData("format = 1\n" + Covered + "\nbootstraps = 100", 6, "“bootstraps”", "“bootstrap”")]
    [InlineData("format = 1\n" + Covered + "length_unit = 'cm'", 5, "“length_unit”", "“length-unit”")]
    [InlineData("format = 1\n" + Covered + "curve = 'logit'", 5, "“logit”", "logistic")]
    [InlineData("format = 1\n" + Covered + "bin = [1, 5]", 5, "“bin”", "one value")]
    [InlineData("format = 1\n" + Covered + "lang = 'fr'", 5, "“lang”", "--lang")]
    [InlineData("format = 1\n[[analysis]]\ncommand = 'coverd'", 3, "“coverd”", "“covered”")]
    [InlineData("format = 1\n[[analysis]]\ncomand = 'covered'", 3, "“comand”", "“command”")]
    [InlineData("format = 1\n[[analysis]]\ncommand = 'covered'", 2, "needs", "“data”")]
    [InlineData("format = 2\nunheard-of = true", 1, "format 2", "Update Ogive")]
    [InlineData("title = 'x'", 1, "must begin", "format = 1")]
    [InlineData("format = 1\n\ntitle = no quotes", 3, "not valid TOML", "quotes")]
    [InlineData("format = 1\ntitle = 'x'\ntitle = 'y'", 3, "not valid TOML", "title")]
    [InlineData("format = 1\ntitle.de = 'x'", 2, "“de”", "“en”")]
    [InlineData("format = 1\nvessel = 'x'", 2, "“vessel”", "[vessel]")]
    [InlineData("format = 1\n[[haul]]\nid = 4\nvalid = false", 2, "haul 4", "say why")]
    [InlineData("format = 1\n[[haul]]\nid = 4\nreason = 'torn'", 2, "haul 4", "valid = false")]
    [InlineData("format = 1\n[[haul]]\nid = 4\nvalid = 'no'", 4, "“valid”", "true or false")]
    [InlineData("format = 1\n[[haul]]\nid = 4\n[[haul]]\nid = '4'", 4, "haul 4", "line 2")]
    [InlineData("format = 1\n[[mesh]]\npart = 'x'\nmeasurements = [130, -9]", 4, "“measurements”", "above 0")]
    [InlineData("format = 1\n[[mesh]]\npart = 'x'\nmeasurements = [130]\nmean = 131", 5, "measurements", "not both")]
    [InlineData("format = 1\n[[mesh]]\npart = 'x'\nmean = nan", 4, "“mean”", "a number")]
    public void A_mistake_is_told_with_its_line_and_remedy(string text, int line, string what, string remedy)
    {
        var message = Assert.Throws<InputException>(() => Read(text)).Message;
        Assert.StartsWith($"study.toml, line {line}: ", message);
        Assert.Contains(what, message);
        Assert.Contains(remedy, message);
    }

    [Fact]
    public void No_option_is_hidden_by_a_key_of_the_study_file() =>
        Assert.DoesNotContain(Catalog.All.SelectMany(analysis => analysis.Settings), setting =>
            setting.Name is StudyAnalysis.CommandKey or StudyAnalysis.DataKey or StudyAnalysis.AllHaulsKey or "title"
        );

    [Fact]
    public void What_is_written_is_read_back_whatever_the_words()
    {
        const string Odd = "a \"b\" \\ 'c'\n\t[d] = #é\u007f z";
        var values = new Dictionary<string, string>
        {
            ["codend"] = Odd,
            ["bin"] = "0,5",
            ["level"] = "0.90",
            ["seed"] = "3",
            ["sum-repeats"] = "true",
            ["at"] = "30,35",
        };
        var text = StudyWriter.Write(
            [new(Catalog.Find("covered")!, [Odd, "b.csv"], values) { UsesAllHauls = true }],
            [new("07", Text.Of(Odd))],
            new($"Cod", $"Morue")
        );

        var study = Read(text);
        var analysis = Assert.Single(study.Analyses);
        Assert.Equal(values.OrderBy(pair => pair.Key), analysis.Values.OrderBy(pair => pair.Key));
        Assert.Equal([Odd, "b.csv"], analysis.Files);
        Assert.Equal(("07", Odd), (study.InvalidHauls[0].Id, study.InvalidHauls[0].Reason.ToString()));
        Assert.Equal(text, StudyWriter.Write(study.Analyses, study.InvalidHauls, study.Title));
    }

    [Fact]
    public void Every_default_of_every_analysis_can_be_written_and_read() => Assert.All(Catalog.All, analysis =>
        {
            var values = analysis
                .Settings.Where(setting => setting.Default is not null)
                .ToDictionary(setting => setting.Name, setting => setting.Default!);
            var read = Read(
                StudyWriter.Write([new(analysis, analysis.Files == FileNeed.None ? [] : ["a.csv"], values)], [])
            ).Analyses[0];
            Assert.Equal(values, read.Values);
        });

    [Fact]
    public void A_damaged_file_is_read_or_refused_but_never_crashes()
    {
        var (whole, random) = (Repository.Read("tests/Ogive.Tests/Studies/version-1/study.toml"), new Random(1));
        var refused = 0;
        for (var run = 0; run < 300; run++)
        {
            var at = random.Next(whole.Length - 20);
            var error = Record.Exception(() =>
                Read(whole[..at] + "[]{}=\".,\n1"[random.Next(10)] + whole[(at + random.Next(20))..]).Gaps().ToList()
            );
            Assert.True(error is null or InputException, error?.ToString());
            refused += error is null ? 0 : 1;
        }

        Assert.InRange(refused, 100, 299);
    }

    private static Study Read(string text) =>
        Study.Read(InputFile.FromBytes("study.toml", Encoding.UTF8.GetBytes(text)));
}
