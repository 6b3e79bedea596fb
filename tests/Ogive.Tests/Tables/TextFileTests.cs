using System.IO.Compression;
using System.Text;
using Ogive.Tables.Layouts;
using static Ogive.Tests.Support.Samples;

namespace Ogive.Tests.Tables;

public class TextFileTests
{
    public static TheoryData<string> SameTables =>
        [
            OneHaul.Replace("\n", "\r\n"),
            OneHaul.Replace('\n', '\r'),
            OneHaul.TrimEnd() + "\u001a",
            OneHaul.Replace(',', '\t'),
            OneHaul.Replace(',', '|'),
            OneHaul.Replace(",", ", "),
            OneHaul.Replace(",", "   "),
            OneHaul.Replace(',', ';').Replace('.', ','),
            OneHaul.Replace(',', ' ').Replace('.', ','),
            "length codend cover\n" + Rows.Replace(',', '\t'),
            "Trial 3 of the covered codend\nLength (cm) codend cover\n" + Rows.Replace(',', ' '),
            OneHaul.Each(row => string.Join(',', row.Split(',').Select(cell => $"\"{cell.Replace('.', ',')}\""))),
            OneHaul.Each(row => $",{row},"),
            OneHaul.Each(row => string.Join(',', row.Split(',').Reverse())),
            "sep=;\n" + OneHaul.Replace(',', ';'),
            "```csv\n" + OneHaul + "```\n",
            "# a \"comment, with, commas\n" + OneHaul + "\n,,\n  \n# another\n",
            "# length codend cover\n" + Rows.Replace(',', ' '),
            "Trial 3,,\n\n" + OneHaul,
            "Vessel,Teleost\nYear,1998\nMesh,80\nHaul,3\nDepth,120\nCatch,400\nWarp,300\n" + OneHaul,
            Header + "-,-,-\n" + Rows,
            "\"length\" \"codend\" \"cover\"\n"
                + string.Concat(Rows.Trim().Split('\n').Select((row, i) => $"\"{i + 1}\" {row.Replace(',', ' ')}\n")),
            OneHaul.Replace(',', ' ') + "Raising factor 2 2\n",
            Header + "cm,n,n\n" + Rows,
            Header + "centimetres,fish,fish\n" + Rows,
            ",Numbers,\n" + OneHaul,
            "Length,Codend,Cover\n(cm),,\n" + Rows,
            "Length,Catch,\n,Codend,Cover\n" + Rows,
            "Length,Codend,,Cover,\n,n,q,n,q\n" + Rows.Each(row => row.Insert(row.LastIndexOf(','), ",1") + ",1"),
            "Longueur,Cul 80 mm losange,Housse (20 mm)\n" + Rows,
            OneHaul.Replace("24.5", Header + "24.5"),
            "length,codend,cover,note\n" + Rows.Each(row => row + ",5\" mesh"),
            "length,codend,cover,note\n" + Rows.Each(row => row + ",\"torn, \"\"badly\"\"\nmended\""),
            "length,codend,cover,type\n" + Rows.Each(row => row + ",total"),
            Header + "19.5-21.5,1,19\n21.5 - 23.5,5,15\n23.5–25.5,10,10\n\"[25.5,27.5)\",15,5\n27.5 à 29.5,19,1\n",
        ];

    [Theory]
    [MemberData(nameof(SameTables))]
    public void A_table_is_the_same_however_it_is_typed(string table) => Workspace.On(table, Covered).FitsAs(OneHaul);

    [Theory]
    [InlineData("Total,50,50\n", "totals")]
    [InlineData("Sous-total :,50,50\n", "totals")]
    [InlineData(",50,50\n", "totals")]
    [InlineData("Source: the logbook\n", "notes")]
    [InlineData("over 30,4,\n", "a name and a value")]
    [InlineData("#30.5,7,7\n", "comment")]
    [InlineData("30.5,7,NA\n", "missing")]
    public void A_row_that_could_be_data_is_left_out_by_its_number_and_with_the_reason(string row, string reason)
    {
        var run = Workspace.On(OneHaul + row, Covered);
        run.FitsAs(OneHaul, "rows-skipped");
        Assert.Contains("Row 7 of data.csv", run.First.Message("rows-skipped"));
        Assert.Contains(reason, run.First.Message("rows-skipped"));
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    [InlineData("latin1", false)]
    public void Accents_survive_each_encoding(string name, bool hasMark)
    {
        var encoding = Encoding.GetEncoding(name);
        var run = Books.Run(
            [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes("longueur,retenus,échappés\n" + Rows)],
            Covered,
            "data.txt"
        );
        run.FitsAs(OneHaul);
        Assert.Equal(
            "échappés",
            run.Json.GetProperty("inputs")[0].GetProperty("columns").GetProperty("cover").GetString()
        );
    }

    [Fact]
    public void A_stray_Windows_byte_does_not_spoil_the_UTF8_round_it() =>
        Assert.Equal("témoin œ é", Ogive.Tables.TextDecoder.Decode([.. "témoin "u8, 0x9c, 0x20, 0xe9], "a"));

    [Fact]
    public void With_no_header_the_columns_are_taken_in_order_and_it_says_so()
    {
        Workspace.On(Rows, Covered).FitsAs(OneHaul, "columns-assumed");
        Workspace
            .On("A trial at sea in May\n" + Rows.Replace(',', ' '), Covered + " --length 1 --codend 2 --cover 3")
            .FitsAs(OneHaul);
    }

    [Fact]
    public void Serial_numbers_come_back_as_typed_however_many_there_are()
    {
        var serials = Enumerable.Range(1, 60_000).Select(i => i % 3 == 0 ? $"0{i}" : $"{i}").ToList();
        var file = Ogive.Tables.InputFile.FromBytes(
            "a",
            Encoding.UTF8.GetBytes("fish,length\n" + string.Concat(serials.Select(serial => serial + ",20\n")))
        );
        var column = TableReader.Read(file).Columns[0];
        Assert.Equal(serials, serials.Select((_, row) => column[row]));
    }

    [Theory]
    [InlineData("SAMPLING,1,0.5\n")]
    [InlineData("Cover fraction,0.5\n\n")]
    public void Subsampling_above_the_header_is_not_taken_for_a_title_in_silence(string row) =>
        Assert.Contains("--fractions", Workspace.On(row + OneHaul, Covered).First.Message("rows-skipped"));

    [Fact]
    public void Standard_input_is_read_and_its_checksum_is_that_of_the_file()
    {
        using var space = new Workspace { StandardInput = Encoding.UTF8.GetBytes(OneHaul) };
        var run = space.Run(Covered + " - --json");
        run.FitsAs(OneHaul);
        Assert.Equal(
            Convert.ToHexStringLower(System.Security.Cryptography.SHA256.HashData(space.StandardInput)),
            run.Json.GetProperty("inputs")[0].GetProperty("sha256").GetString()
        );
    }

    [Fact]
    public void A_stream_of_unknown_length_is_read_whole()
    {
        var (bytes, packed) = (Enumerable.Range(0, 300_001).Select(i => (byte)(i % 251)).ToArray(), new MemoryStream());
        using (var writer = new DeflateStream(packed, CompressionMode.Compress))
        {
            writer.Write(bytes);
        }

        Assert.Equal(
            bytes,
            Ogive
                .Tables.InputFile.FromStream("a", () =>
                    new DeflateStream(new MemoryStream(packed.ToArray()), CompressionMode.Decompress)
                )
                .ReadAllBytes()
        );
    }

    [Theory]
    [InlineData("", "no rows")]
    [InlineData(Header, "no rows")]
    [InlineData("%PDF-1.4\n1,2,3", "neither")]
    [InlineData("<html><table>", "neither")]
    [InlineData("\0\0\0\u0001\u0002\u0003\0\0", "neither")]
    [InlineData(Header + "2O.5,1,19\n22,5,15\n24,9,9\n", "row 2, column “length”: “2O.5”")]
    [InlineData(Header + "20,l,19\n22,5,15\n24,9,9\n", "row 2, column “codend”: “l”")]
    [InlineData(OneHaul + "l30,20,1\n", "row 7, column “length”")]
    [InlineData(OneHaul + "30,#DIV/0!,1\n", "row 7, column “codend”")]
    [InlineData(OneHaul + "30,5,20,1\n", "row 7: there are 4 cells")]
    [InlineData("length,codend,cover,\n20,5,1,19,\n22,5,15,\n24,9,9,\n", "row 2: there are 5 cells")]
    [InlineData("length,codend,cover,note\n20,5,1,19,\n22,5,15,\n24,9,9,\n26,9,1,\n", "row 2: there are 5 cells")]
    [InlineData("length codend cover\n20 1 19\n22    15\n24 9 9\n", "row 3: there are 2 cells")]
    [InlineData(OneHaul + "30,\"20,1\n32,20,0\n", "row 7: a quotation mark")]
    [InlineData("haul,length,codend,cover\n1,20,1,9\n\",22,5,5\n\",24,9,1\n", "row 3: a quotation mark")]
    [InlineData(Header + "8-10,1,9\n12-Oct,5,5\n12-14,9,1\n", "is a date")]
    public void A_fault_is_refused_where_it_stands(string table, string words) =>
        Workspace.On(table, Covered).IsRefused("data.csv", words);
}
