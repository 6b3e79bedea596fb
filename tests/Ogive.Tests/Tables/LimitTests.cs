using System.IO.Compression;
using Ogive.Tables;
using static Ogive.Tests.Support.Samples;

namespace Ogive.Tests.Tables;

public class LimitTests
{
    [Fact]
    public void A_file_past_the_limit_is_refused_unread()
    {
        using var space = new Workspace();
        using (var file = File.Create(space.PathOf("big.csv")))
        {
            file.SetLength(Limits.Bytes + 1L);
        }

        space.Run("covered big.csv").IsRefused("big.csv", "256 MiB");
    }

    [Fact]
    public void A_workbook_is_refused_by_its_unpacked_size()
    {
        var book = Books.Xlsx(("a", OneHaul));
        const int SizeInDirectory = 24;
        BitConverter
            .GetBytes(Limits.UnpackedBytes + 1)
            .CopyTo(book, book.AsSpan().LastIndexOf("PK\u0001\u0002"u8) + SizeInDirectory);
        Assert.Contains(new ZipArchive(new MemoryStream(book)).Entries, entry => entry.Length > Limits.UnpackedBytes);
        Books.Run(book, Covered).IsRefused("unpacks", "500 MiB");
    }

    [Fact]
    public void Too_much_of_anything_is_refused_with_the_limit()
    {
        static string Lines(int count, Func<int, string> line) =>
            string.Join('\n', Enumerable.Range(1, count).Select(line));
        Workspace.On(new string('7', Limits.LineBytes + 1), Covered).IsRefused("line", "1 MiB");
        Workspace.On(string.Join(',', Enumerable.Range(0, Limits.Columns + 1)), Covered).IsRefused("2000 columns");
        Workspace
            .On(Lines(20_001, _ => "1,2") + "\n" + string.Join(',', Enumerable.Range(0, Limits.Columns)), Covered)
            .IsRefused("40000000 cells");
        Workspace
            .On(Samples.Header + Lines(20_001, i => $"{i},1,2"), Covered)
            .IsRefused("20000 different lengths", "--bin");
        Workspace
            .On("id," + Samples.Header + Lines(10_001, i => $"{i},20,1,2"), Covered + " --by id")
            .IsRefused("“id”", "10000");
        Workspace.On(OneHaul, "covered --bootstrap 1000001").IsRefused("1000000");
        Assert.Contains(
            "5000000 rows",
            Assert.Throws<InputException>(() => Limits.CheckSize("a", Limits.Rows + 1, 1)).Message
        );
    }
}
