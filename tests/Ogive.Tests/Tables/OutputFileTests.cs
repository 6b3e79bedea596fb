using System.Text;
using Ogive.Tables;
using Ogive.Tables.Layouts;

namespace Ogive.Tests.Tables;

public sealed class OutputFileTests : IDisposable
{
    private readonly Workspace space = new();

    public void Dispose() => space.Dispose();

    [Fact]
    public void A_full_disk_leaves_the_old_file_and_nothing_else()
    {
        var error = Assert.Throws<InputException>(() =>
            WriteUntil(() => throw new IOException("No space left on device."), CancellationToken.None)
        );
        Assert.Contains("new.csv could not be written: No space", error.Message);
        AssertUntouched();
    }

    [Fact]
    public void Ctrl_C_leaves_the_old_file_and_nothing_else()
    {
        using var stop = new CancellationTokenSource();
        Assert.Throws<OperationCanceledException>(() => WriteUntil(stop.Cancel, stop.Token));
        AssertUntouched();
    }

    [Fact]
    public void No_file_of_a_folder_that_was_read_is_replaced()
    {
        Directory.CreateDirectory(space.PathOf("trial"));
        space.Write("trial/estimates.csv", Samples.OneHaul);
        space.Run("covered trial --out trial").IsRefused("estimates.csv", "input");
        Assert.Equal(Samples.OneHaul, File.ReadAllText(Assert.Single(Directory.GetFiles(space.PathOf("trial")))));
    }

    [Fact]
    public void What_is_written_reads_back_and_no_label_becomes_a_formula()
    {
        var sheet = new Sheet(
            "a",
            ["label", "value"],
            [
                ["=1+1", 1.234],
                ["a \"b\", c", -2.5],
            ]
        );
        var (csv, book) = (new MemoryStream(), new MemoryStream());
        TableWriter.WriteCsv(sheet, csv);
        TableWriter.WriteWorkbook([sheet], book);
        foreach (var (stream, formula) in new[] { (csv, "'=1+1"), (book, "=1+1") })
        {
            var columns = TableReader.Read(InputFile.FromBytes("a", stream.ToArray())).Columns;
            Assert.Equal(
                (formula, "a \"b\", c", 1.234, -2.5),
                (columns[0][0], columns[0][1], columns[1].Read(0), columns[1].Read(1))
            );
        }
    }

    [Fact]
    public void A_workbook_keeps_odd_text_and_columns_past_Z()
    {
        string[] odd = ["a\u0001b", "_x0041_", "<é & 🐟>"];
        object?[] row = [.. odd, double.NaN, .. Enumerable.Range(4, 50).Select(object? (i) => i)];
        var book = new MemoryStream();
        TableWriter.WriteWorkbook([new("a", [.. row.Select((_, i) => $"c{i}")], [row])], book);

        book.Position = 0;
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var reader = ExcelDataReader.ExcelReaderFactory.CreateReader(book);
        Assert.True(reader.Read() && reader.Read());
        Assert.Equal(
            [.. odd, null, .. Enumerable.Range(4, 50).Select(object? (i) => (double)i)],
            row.Select((_, i) => reader.GetValue(i))
        );
    }

    private void WriteUntil(Action mishap, CancellationToken cancellation)
    {
        space.Write("old.csv", "old");
        var half = new OutputFile("out/deep/new.csv", stream =>
        {
            stream.Write("half"u8);
            mishap();
        });
        OutputFiles.Write(
            [OutputFile.FromText("old.csv", () => "new"), half],
            space.Folder,
            [],
            cancellation,
            new(_ => true, [])
        );
    }

    private void AssertUntouched() =>
        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFileSystemEntries(space.Folder))));
}
