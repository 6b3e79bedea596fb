using System.IO.Compression;
using Ogive.Web;

namespace Ogive.BrowserTests;

/// <summary>What can be tried only with a server.</summary>
public sealed class ServedTests(BrowserFixture fixture) : PageTest(fixture)
{
    /// <summary>A real file of the browser's own stands in for the one that its dialog would give.</summary>
    private const string Handle =
        "navigator.storage.getDirectory().then(folder => folder.getFileHandle('trip.zip', { create: true }))";

    protected override string? OneFile => null;

    [Fact]
    public async Task A_stopped_server_loses_no_work()
    {
        await StartLogbookAsync();
        await Server!.DisposeAsync();
        await TypeCountsAsync(Trip.Hauls[0]);
        await Expect(Problem).ToContainTextAsync("Your work is kept");
        Server = await Server.StartAsync(new Uri(Address).Port);
        await ReloadAsync();

        await Expect(Summary).ToContainTextAsync("length of 24.0");
    }

    [Fact]
    public async Task The_users_file_follows_the_work_until_something_else_changes_it()
    {
        await StartLogbookAsync();
        await Expect(Safety).ToHaveTextAsync("Only in this browser");
        await Page.EvaluateAsync($"void (window.showSaveFilePicker = () => {Handle})");
        await Page.ClickAsync("#save");
        await Expect(Safety).ToHaveTextAsync("Saved in trip.zip");

        await TypeCountsAsync("3 4");
        await Expect(Safety).ToHaveTextAsync("Saved in trip.zip");
        await using (var zip = new ZipArchive(new MemoryStream(await SavedAsync())))
        {
            using var counts = new StreamReader(
                await zip.GetEntry("hauls.csv")!.OpenAsync(TestContext.Current.CancellationToken)
            );
            Assert.Equal(
                "haul,length_cm,codend,cover\n1,20,3,0\n1,22,4,0\n",
                await counts.ReadToEndAsync(TestContext.Current.CancellationToken)
            );
        }

        await Page.EvaluateAsync(
            $"{Handle}.then(file => file.createWritable()).then(to => to.write('mine').then(() => to.close()))"
        );
        await TypeCountsAsync("5");
        await Expect(Safety).ToHaveTextAsync("Not saved: something else has changed trip.zip");
        Assert.Equal("mine"u8.ToArray(), await SavedAsync());
    }

    private async Task<byte[]> SavedAsync() =>
        Convert.FromBase64String(
            await Page.EvaluateAsync<string>(
                $"{Handle}.then(file => file.getFile()).then(file => file.arrayBuffer())"
                    + ".then(bytes => btoa(String.fromCharCode(...new Uint8Array(bytes))))"
            )
        );
}
