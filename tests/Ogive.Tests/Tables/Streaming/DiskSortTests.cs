using Ogive.Tables;
using Ogive.Tables.Streaming;

namespace Ogive.Tests.Tables.Streaming;

public class DiskSortTests
{
    [Theory]
    [InlineData(0, 100)]
    [InlineData(100, 100)]
    [InlineData(1000, 7)]
    [InlineData(30_001, 1000)]
    public void It_sorts_and_leaves_no_file(int count, int runLength)
    {
        using var space = new Workspace();
        var random = new Random(count);
        var items = Enumerable.Range(0, count).Select(_ => random.NextInt64(5000)).ToList();
        var sorted = new DiskSort<long>(runLength) { Folder = space.Folder }.Sort(
            Pipeline.Batches(items, readAhead: true)
        );

        Assert.Equal(items.Order(), sorted);
        Assert.Empty(Directory.GetFiles(space.Folder));
    }

    [Fact]
    public void The_scratch_file_has_no_name_while_in_use_and_goes_when_abandoned()
    {
        using var space = new Workspace();
        using (
            var sorted = new DiskSort<int>(10) { Folder = space.Folder }
                .Sort([Enumerable.Range(0, 100).ToArray()])
                .GetEnumerator()
        )
        {
            Assert.True(sorted.MoveNext());
            Assert.Equal(OperatingSystem.IsWindows() ? 1 : 0, Directory.GetFiles(space.Folder).Length);
        }

        Assert.Empty(Directory.GetFiles(space.Folder));
    }

    [Fact]
    public void A_folder_that_cannot_be_used_is_named()
    {
        using var space = new Workspace();
        var error = Assert.Throws<InputException>(() =>
            new DiskSort<int>(10) { Folder = space.PathOf("absent") }
                .Sort([new int[100]])
                .ToList()
        );
        Assert.Contains("absent", error.Message);
    }
}
