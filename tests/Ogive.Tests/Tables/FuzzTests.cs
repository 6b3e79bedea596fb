using System.Text;
using Ogive.Analyses;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Trials;
using Ogive.Resampling;
using Ogive.Tables;
using static Ogive.Tests.Support.Samples;

namespace Ogive.Tests.Tables;

/// <summary>Seeded and quick. OGIVE_FUZZ=100 makes each test a hundred times as long.</summary>
public class FuzzTests
{
    private static readonly string[] Scraps =
    [
        ",",
        ";",
        "\t",
        " ",
        "\n",
        "\r",
        "\"",
        "#",
        "\0",
        "-",
        "+",
        ".",
        "%",
        "(",
        ")",
        "é",
        "\ufeff",
        "0",
        "9",
        "1e308",
        "1e-320",
        "1,234",
        "NA",
        "60+",
        "<",
        "20-22",
        "Total",
        "Haul 1",
        "sep=",
        "\nSAMPLING,",
        "\nMESH,80",
        "\n,,\n",
        "cover",
        "length",
        "q",
        "cm",
        "\n" + Support.Samples.Header,
    ];

    private static int Scale =>
        int.TryParse(Environment.GetEnvironmentVariable("OGIVE_FUZZ"), out var scale) ? scale : 1;

    [Fact]
    public void Damaged_text_is_read_or_refused_and_never_crashes()
    {
        string[] seeds =
        [
            OneHaul,
            Rows,
            Subsampled,
            OneHaul.Replace(',', ' ') + "SAMPLING 1 0.5\nMESH 80\n",
            "Essai;;\n\n" + OneHaul.Replace(',', ';').Replace('.', ',') + "Total;50;50\n",
            "Length,Haul 1,,Haul 2,\n,Codend,Cover,Codend,Cover\n20,1,9,2,8\n22,5,5,6,4\n24+,9,1,,\nRaising,1,2,1,4\n",
            "gear,length,n,q\ncodend,20,1,1\ncover,20,9,0.5\n",
            "a\n1\n",
        ];
        var (random, read, runs) = (new SeededRandom(1), 0, 4000 * Scale);
        for (var run = 0; run < runs; run++)
        {
            var texts = Enumerable
                .Range(0, 1 + random.Next(2))
                .Select(_ => Damage(seeds[run % seeds.Length], random))
                .ToList();
            read += Survives(
                [.. texts.Select(Encoding.UTF8.GetBytes)],
                string.Join("\n=====\n", texts),
                hasHaulTable: texts.Count == 2 && run % 5 == 0
            )
                ? 1
                : 0;
        }

        Assert.InRange(read, runs / 20, runs * 19 / 20);
    }

    [Fact]
    public void Damaged_workbooks_are_read_or_refused_and_never_crash()
    {
        var random = new SeededRandom(2);
        var read = Enumerable
            .Range(0, 200 * Scale)
            .Count(run =>
            {
                var bytes =
                    run % 2 == 0
                        ? Books.Xls(OneHaul)
                        : Books.Xlsx(("Haul 1", run % 4 == 1 ? Damage(OneHaul, random) : OneHaul), ("Haul 2", OneHaul));
                bytes[random.Next(bytes.Length)] ^= (byte)(run % 4 == 1 ? 0 : 1 << random.Next(8));
                return Survives([bytes], Convert.ToBase64String(bytes), hasHaulTable: false);
            });
        Assert.InRange(read, 1, (200 * Scale) - 1);
    }

    [Fact]
    public void Any_mix_of_ways_to_save_a_table_gives_back_its_numbers()
    {
        var random = new SeededRandom(3);
        string Pick(params string[] choices) => choices[random.Next(choices.Length)];
        for (var run = 0; run < 500 * Scale; run++)
        {
            var (separator, point, quote, end) = (
                Pick(",", ";", "\t", " ", "|"),
                Pick(".", ","),
                Pick("", "\""),
                Pick("\n", "\r\n", "\r")
            );
            var (thousands, wrap) = (Pick("", "\u00a0", point == "." ? "," : "."), separator == "," ? "\"" : quote);
            var rows = Enumerable
                .Range(0, 2 + random.Next(6))
                .Select(i => new[] { 20.5 + i, random.Next(30), random.Next(300_000) / 100.0 })
                .ToList();
            string Cell(double number) =>
                number
                    .ToString(number == Math.Floor(number) && number < 1000 ? "0" : "#,0.00")
                    .Replace(",", "_")
                    .Replace(".", point)
                    .Replace("_", thousands);
            string Line(IEnumerable<string> cells) =>
                string.Join(separator, cells.Select(cell => wrap + cell + wrap))
                + end
                + Pick("", "", end, "# note" + end);
            var text =
                Pick("", "Trial 7, May" + end)
                + Line(["length", "codend", "cover"])
                + string.Concat(rows.Select(row => Line(row.Select(Cell))))
                + Pick("", Line(["Total", "9", "9"]));
            var encoding = Encoding.GetEncoding(Pick("utf-8", "utf-16", "latin1"));
            var classes = Read([encoding.GetBytes(text)], hasHaulTable: false).Hauls[0].Classes;
            Assert.True(
                rows.SelectMany(row => row).SequenceEqual(classes.SelectMany(c => c.Counts.Prepend(c.Length))),
                text
            );
        }
    }

    private static string Damage(string text, SeededRandom random)
    {
        for (var edits = random.Next(5); edits > 0; edits--)
        {
            var at = random.Next(text.Length + 1);
            text =
                text[..at]
                + (random.Next(4) == 0 ? "" : Scraps[random.Next(Scraps.Length)])
                + text[Math.Min(text.Length, at + (random.Next(3) * random.Next(random.Next(8) == 0 ? 60 : 4)))..];
        }

        return text;
    }

    private static Catches Read(byte[][] contents, bool hasHaulTable)
    {
        var files = contents.Select((bytes, i) => InputFile.FromBytes($"{i}.csv", bytes)).ToList();
        var request = hasHaulTable
            ? new Request(files[..1], new Dictionary<string, string> { ["haul-table"] = "hauls" })
            {
                Open = _ => files[1],
            }
            : new(files, new Dictionary<string, string>());
        return CatchReader.Read(
            DatasetReader.Read(new Job(Catalog.Find("covered")!, request)),
            CatchSettings.Codend,
            CatchSettings.Cover
        );
    }

    private static bool Survives(byte[][] contents, string shown, bool hasHaulTable)
    {
        var error = Record.Exception(() => Read(contents, hasHaulTable));
        Assert.True(error is null or InputException, $"{error}\n{shown}");
        return error is null;
    }
}
