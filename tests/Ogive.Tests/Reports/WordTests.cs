using System.IO.Compression;
using System.Text.Json;
using Ogive.Tests.Outputs;
using Ogive.Tests.Outputs.Readers;
using Ogive.Tests.Records;

namespace Ogive.Tests.Reports;

/// <summary>Reports in Word, read back. Their figures are kept small, as drawing is the slow part.</summary>
public sealed class WordTests : IDisposable
{
    private const string Small = "--figure-width 50 --font-size 5";
    private const string Text = "word/document.xml";

    private readonly Workspace space = new();

    public void Dispose() => space.Dispose();

    [Fact]
    public void A_short_table_stays_on_one_page_and_does_not_hold_what_follows()
    {
        space.RunOnExamples($"covered cod-trap-covered.csv {Small} --report a.docx");

        var table = new WordFile(space.PathOf("a.docx")).Body.Descendants().First(each => each.Name.LocalName == "tbl");

        var keeps = table
            .Elements()
            .Where(each => each.Name.LocalName == "tr")
            .Select(row => row.Descendants().Any(each => each.Name.LocalName == "keepNext"));
        Assert.Equal([true, true, true, true, true, true, false], keeps);
    }

    [Theory]
    [InlineData("covered cod-trap-covered.csv --curve all --length-unit cm", "en")]
    [InlineData("paired cod-trouser-3-hauls.csv", "fr")]
    [InlineData("value shrimp-grades.csv --prices large=5,cooked=2,industrial=1,discard=0 --gear-cost 900", "fr")]
    public void Every_number_of_a_Word_report_is_the_one_in_the_JSON(string command, string language)
    {
        var answer = space.RunOnExamples($"{command} {Small} --lang {language} --report a.docx --json").First;

        var word = new WordFile(space.PathOf("a.docx"));
        var tables = word.Tables.ConvertAll(table =>
            Array.ConvertAll(table.Cells, row =>
                Array.ConvertAll(row, cell => language == "fr" ? cell.Replace(',', '.').Replace(" à ", " to ") : cell)
            )
        );
        var estimates = answer.Json.GetProperty("estimates").EnumerateObject().ToList();
        Assert.Equal(estimates.Count + 1, tables[0].Length);
        Assert.All(tables[0].Skip(1).Zip(estimates), pair =>
        {
            var limits = pair.First[3].Split(" to ");
            Assert.All([pair.First[1], pair.First[2], limits[0], limits[^1]], (shown, i) =>
                Assert.True(
                    shown.Shows(pair.Second.Value.EnumerateObject().ElementAt(i).Value),
                    $"{shown}: {pair.Second}"
                )
            );
        });
        var statistics = answer
            .Json.GetProperty("statistics")
            .EnumerateObject()
            .Where(each => each.Value.ValueKind != JsonValueKind.Null)
            .ToList();
        var shown = ShownOutcome.Pairs(tables[1]).ToList();
        Assert.Equal(statistics.Count, shown.Count);
        Assert.All(shown.Zip(statistics), pair =>
            Assert.True(pair.First[1].Shows(pair.Second.Value), $"{pair.Second}")
        );
        Assert.All(
            answer
                .Json.GetProperty("tables")
                .EnumerateObject()
                .Where(table => table.Name is "fitted" or "grades" or "hauls" or "ranking"),
            table =>
            {
                string[] header = [.. table.Value[0].EnumerateObject().Select(column => column.Name)];
                Assert.Contains(tables, cells =>
                    cells[0].Length == header.Length && TextAssertions.Shows([header, .. cells[1..]], table.Value)
                );
            }
        );
        Assert.Equal(answer.Summary.Replace(" -", " −"), word.In("Answer").First());
    }

    [Fact]
    public void A_Word_report_has_a_title_real_headings_numbered_captions_and_no_loose_ends()
    {
        space.Write("data.csv", Samples.TwoHauls);

        space.Run(
            $"covered data.csv {Small} --by haul --title '<Cod> & co' --authors 'A, B' --names 1=Day --report a.docx"
        );

        var word = new WordFile(space.PathOf("a.docx"));
        Assert.Equal([("Title", "<Cod> & co"), ("Subtitle", "A, B")], word.Paragraphs[..2]);
        Assert.StartsWith("<Cod> & coA, B", word.Xml("docProps/core.xml").Value.ReplaceLineEndings(""));
        Assert.Equal(
            ["In brief", "Day · logistic", "Haul: 2 · logistic", "References", "Data and settings", "Appendix"],
            word.In("Heading1")
        );
        var figures = word.In("Caption")
            .Where(caption => caption.StartsWith("Figure", StringComparison.Ordinal))
            .ToList();
        Assert.All(figures, (caption, i) => Assert.StartsWith($"Figure\u00a0{i + 1}. ", caption));
        Assert.All(figures[^3..], caption => Assert.Contains(". Haul: 2. ", caption));
        Assert.Contains(word.In("Bibliography"), work => work.StartsWith("Wileman", StringComparison.Ordinal));
        Assert.Empty(word.Values(Text, "pStyle", "val").Except(word.Values("word/styles.xml", "style", "styleId")));
        Assert.Equal(
            figures.Count,
            word.Values(Text, "blip", "embed")
                .Intersect(word.Values("word/_rels/document.xml.rels", "Relationship", "Id"))
                .Count()
        );
        Assert.All(word.Values("word/_rels/document.xml.rels", "Relationship", "Target"), part =>
            Assert.Contains($"word/{part}", word.Parts.Keys)
        );
        Assert.All(word.Values(Text, "extent", "cx"), width =>
            Assert.Equal(50, Rounding.NumberIn(width) / 36000, 0.01)
        );
    }

    [Fact]
    public void A_study_in_Word_has_the_manuals_chapters_and_the_authors_text()
    {
        space.Write(
            "study.toml",
            "format = 1\ntitle = 'Essai'\n[text]\ndiscussion = '''Un\ndeux.\n\n- a\n- b'''\n[vessel]\nname = 'Alpha'\n"
        );

        space.Run("run --lang fr --report a.docx");

        var word = new WordFile(space.PathOf("a.docx"));
        Assert.Equal(9, word.In("Heading1").Count());
        var discussion = word.Paragraphs.IndexOf(("Heading1", "6. Discussion"));
        Assert.Equal(
            [("BodyText", "Un deux."), ("ListBullet", "a"), ("ListBullet", "b")],
            word.Paragraphs.GetRange(discussion + 1, 3)
        );
        Assert.Equal(["Nom", "Alpha"], word.Tables[0].Cells[0]);
        Assert.Equal(["fr-CA"], word.Values("word/styles.xml", "lang", "val"));
    }

    [Fact]
    public void A_table_too_wide_for_the_page_comes_in_parts_that_each_have_its_first_column()
    {
        string[] header = [.. Enumerable.Range(0, 20).Select(column => $"Column{column}")];
        var block = new Ogive.Reports.Documents.Tabulation(new(header, [header], new bool[20]));

        var parts = Html.Parse(new Ogive.Reports.Word.WordTable(block).Write().ToString().Replace("w:", ""))
            .Elements("tbl")
            .ToList();

        var headers = parts.ConvertAll(part =>
            part.Element("tr")!.Descendants("t").Select(cell => cell.Value).ToList()
        );
        Assert.Equal(3, parts.Count);
        Assert.All(headers, cells => Assert.Equal("Column0", cells[0]));
        Assert.Equal(header[1..], headers.SelectMany(cells => cells[1..]));
        Assert.All(parts, part =>
            Assert.InRange(Rounding.NumberIn(part.Descendants("tblW").Single().Get("w")), 1, 9411)
        );
    }

    [Fact]
    public void A_report_is_replaced_only_until_its_authors_have_written_in_it()
    {
        space.Write("study.toml", "format = 1\ntitle = 'One'\n");
        space.Run("run --report a.docx");
        var first = File.ReadAllBytes(space.PathOf("a.docx"));
        space.Run("run --report b.docx");
        Assert.Equal(first, File.ReadAllBytes(space.PathOf("b.docx")));

        Assert.Equal(0, space.Run("run --report a.docx --lang fr").Exit);
        using (var zip = ZipFile.Open(space.PathOf("a.docx"), ZipArchiveMode.Update))
        {
            using var text = zip.GetEntry(Text)!.Open();
            text.Seek(0, SeekOrigin.End);
            text.Write(" "u8);
        }

        space.Write("b.docx", "not a document");
        space.Run("run --report a.docx").IsRefused("a.docx");
        space.Run("run --report b.docx").IsRefused("b.docx");
    }
}
