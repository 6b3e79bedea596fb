using System.IO.Compression;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Ogive.Analyses;
using Ogive.Analyses.Jobs;
using Ogive.Reports.Fonts;
using Ogive.Tests.Outputs.Readers;

namespace Ogive.Tests.Records;

/// <summary>Reports, workbooks, printed figures and deck sheets keep their build and layout.</summary>
public sealed class RecordedDocumentTests : IDisposable
{
    private const string File = "documents";
    private const string Small = "--figure-width 50 --font-size 5";

    private readonly Workspace space = new();
    private readonly Recording recording = new(tolerance: 2e-6);

    public static TheoryData<string> Examples => [.. Catalog.Examples.Select(each => each.Example.Name)];

    public void Dispose() => space.Dispose();

    [Theory]
    [MemberData(nameof(Examples))]
    public void An_example_keeps_its_words_report_and_workbook(string name)
    {
        var (analysis, example) = Catalog.Examples.Single(each => each.Example.Name == name);
        var options = example.Options.ToDictionary();
        if (
            analysis.Settings.Any(setting => setting.Name == "bootstrap")
            && analysis.Name is not ("direct" or "depletion" or "patch")
        )
        {
            options["bootstrap"] = "20";
        }

        space.Run($"example {name}");
        var command = CommandEcho.Of(analysis, [example.File], options)["ogive ".Length..];

        new Transcript(space.Run($"{command} --json --report a.html --out out")).AddTo(recording, "result");

        recording.AddReport("report", Html.Parse(space.Read("a.html")));
        AddParts("workbook", "out/result.xlsx");
        recording.Matches(File, name);
    }

    [Theory]
    [InlineData($"covered cod-trap-covered.csv --curve all --length-unit cm {Small}")]
    [InlineData($"gillnet sockeye-gillnets.csv --lang fr --title Saumons --authors A,B {Small}")]
    [InlineData($"depletion removals.csv --method removal --site site {Small}")]
    [InlineData($"value shrimp-grades.csv --prices large=5,cooked=2,industrial=1,discard=0 --gear-cost 900 {Small}")]
    public void A_report_in_Word_keeps_its_layout(string command)
    {
        space.RunOnExamples($"{command} --report a.docx");

        AddParts("Word", "a.docx");
        recording.Matches(File, $"Word: {command}");
    }

    [Theory]
    [InlineData("a.html", "")]
    [InlineData("a.html", "--lang fr")]
    [InlineData("a.docx", Small)]
    public void A_study_keeps_its_layout(string report, string options)
    {
        space.Run("example cod-trouser");

        Assert.Equal(0, space.Run($"run study.toml --report {report} {options}").Exit);

        if (report == "a.docx")
        {
            AddParts("Word", report);
        }
        else
        {
            recording.AddReport("report", Html.Parse(space.Read(report)));
        }

        recording.Matches(File, $"Study: {report} {options}".Trim());
    }

    [Theory]
    [InlineData("")]
    [InlineData("--range 10:25 --bin 0.5 --hauls 1")]
    [InlineData("--range 10:150 --hauls 2 --lang fr")]
    public void Deck_sheets_keep_their_layout(string options)
    {
        space.Run("example cod-trouser");

        Assert.Equal(0, space.Run($"sheets {options}").Exit);

        var sheets = Html.Parse(space.Read("sheets.html")).Descendants("section").ToList();
        recording.AddSkeleton("sheets", "layout", sheets.Descendants());
        recording.AddDigest(
            "sheets",
            "numbers",
            sheets
                .DescendantNodes()
                .OfType<XText>()
                .SelectMany(text => Transcript.NumbersIn(text.Value))
                .Select(Math.Abs)
        );
        recording.Matches(File, $"Deck sheets {options}".Trim());
    }

    [Theory]
    [InlineData("covered cod-trap-covered.csv --figure-width 60")]
    [InlineData(
        "covered cod-trap-covered.csv --figure-width 70 --figure-height 50 --font-size 6 --x-range 30:60 --lang fr"
    )]
    [InlineData("gillnet sockeye-gillnets.csv --figure-width 80 --figure-style grey")]
    [InlineData(
        "covered shrimp-grid-bycatch.csv --codend excluded --cover passed --by species --figure-width 70 "
            + "--figure-style grey"
    )]
    [InlineData(
        "species simulated-separator.csv --figure-width 50 --y-label \"The share of each species that went up\""
    )]
    public void Printed_figures_keep_their_drawing(string command)
    {
        Assert.Equal(0, space.RunOnExamples($"{command} --out out --figures svg,pdf,png").Exit);

        foreach (
            var svg in Directory
                .GetFiles(space.PathOf("out"), "*.svg", SearchOption.AllDirectories)
                .Order(StringComparer.Ordinal)
                .Take(3)
        )
        {
            var name = Path.GetFileNameWithoutExtension(svg);
            recording.AddSkeleton(name, "svg", XElement.Load(svg).DescendantsAndSelf());
            AddPdf(name, System.IO.File.ReadAllBytes(Path.ChangeExtension(svg, "pdf")));
            AddPng(name, System.IO.File.ReadAllBytes(Path.ChangeExtension(svg, "png")));
        }

        recording.Matches(File, $"Printed: {command}");
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Letters_keep_their_outlines_and_widths(bool isBold)
    {
        const string Letters = "Ogive 0159%&@ ÉèçÅøœñ χΔ Жя ≥−×€’";
        var face = Typeface.Of(isBold);

        var points = face.GlyphsOf(Letters)
            .SelectMany(glyph => GlyphOutline.Of(face.File, glyph))
            .SelectMany(contour => contour);

        recording.AddDigest("letters", "outlines", points.SelectMany(point => new double[] { point.X, point.Y }));
        recording.AddDigest("letters", "widths", face.File.Letters().Values.Select(face.Advance));
        recording.AddDigest("letters", "subset", face.File.Subset(face.GlyphsOf(Letters)).Select(each => (double)each));
        recording.Matches(File, face.Name);
    }

    private void AddParts(string line, string file)
    {
        using var zip = ZipFile.OpenRead(space.PathOf(file));
        var parts = zip
            .Entries.Where(entry => entry.Name.EndsWith(".xml", StringComparison.Ordinal))
            .Select(entry => XElement.Load(entry.Open()))
            .ToList();
        recording.Add(line, "parts", zip.Entries.Count);
        recording.AddSkeleton(line, "layout", parts.DescendantsAndSelf());
    }

    /// <summary>The page's own stream is the last.</summary>
    private void AddPdf(string line, byte[] pdf)
    {
        var page = Packed.PdfStreams(pdf)[^1];
        recording.AddDigest(
            line,
            "pdf",
            Transcript.NumbersIn(Regex.Replace(page, "<.*>", "")).Select(Math.Abs).Append(page.Count('\n'))
        );
    }

    private void AddPng(string line, byte[] png)
    {
        recording.AddDigest(line, "png head", png[..54].Select(each => (double)each));
        recording.AddDigest(
            line,
            "ink",
            Packed.Inflate(png[62..^16]).Chunk(64).Select(run => (double)run.Sum(shade => 255 - shade))
        );
    }
}
