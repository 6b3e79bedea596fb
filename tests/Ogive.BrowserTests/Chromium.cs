using Microsoft.Playwright;

namespace Ogive.BrowserTests;

/// <summary>The Chromium or Chrome that is installed on this machine. None is ever downloaded.</summary>
internal static class Chromium
{
    public const string Missing = "No Chromium was found. Install it, or set OGIVE_BROWSER to its path.";

    /// <summary>
    /// The milliseconds that any step may take. It only ends a test that would otherwise hang, and is far beyond what
    /// the busiest machine needs, so that speed decides nothing.
    /// </summary>
    public const float Patience = 10 * 60_000;

    /// <summary>The path in OGIVE_BROWSER, else the first on the PATH; null when there is none.</summary>
    public static string? Location { get; } =
        Environment.GetEnvironmentVariable("OGIVE_BROWSER") is { Length: > 0 } given
            ? given
            : (
                from name in (string[])["chromium", "chromium-browser", "google-chrome"]
                from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
                select Path.Combine(folder, name)
            ).FirstOrDefault(File.Exists);

    public static Task<IBrowser> LaunchAsync(IPlaywright playwright) =>
        playwright.Chromium.LaunchAsync(
            new()
            {
                ExecutablePath = Location,
                Timeout = Patience,
                Args =
                [
                    "--disable-gpu",
                    "--disable-quic",
                    "--disable-background-networking",
                    "--disable-component-update",
                ],
            }
        );
}
