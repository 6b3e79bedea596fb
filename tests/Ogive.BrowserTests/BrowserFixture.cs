using Microsoft.Playwright;

[assembly: AssemblyFixture(typeof(Ogive.BrowserTests.BrowserFixture))]

namespace Ogive.BrowserTests;

/// <summary>One browser for all the tests.</summary>
public sealed class BrowserFixture : IAsyncLifetime
{
    public IPlaywright? Driver { get; private set; }

    public IBrowser? Browser { get; private set; }

    public async ValueTask InitializeAsync()
    {
        if (Chromium.Location is not null)
        {
            Driver = await Playwright.CreateAsync();
            Browser = await Chromium.LaunchAsync(Driver);
            SetDefaultExpectTimeout(Chromium.Patience);
        }
    }

    public async ValueTask DisposeAsync()
    {
        await (Browser?.CloseAsync() ?? Task.CompletedTask);
        Driver?.Dispose();
    }
}
