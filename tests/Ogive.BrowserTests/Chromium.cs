using Microsoft.Playwright;

namespace Ogive.BrowserTests;

/// <summary>The Chromium or Chrome that is installed on this machine. None is ever downloaded.</summary>
internal static class Chromium
{
    public const string Missing = "No Chromium was found. Install it, or set OGIVE_BROWSER to its path.";

    /// <summary>
    /// The milliseconds that any step may take, or OGIVE_PATIENCE. It only ends a test that would otherwise hang, and
    /// is far beyond what the busiest machine needs, so that speed decides nothing.
    /// </summary>
    public static float Patience { get; } =
        int.TryParse(Environment.GetEnvironmentVariable("OGIVE_PATIENCE"), out var given) ? given : 10 * 60_000;

    public static string[] Arguments =>
        ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"];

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
                Args = Arguments,
            }
        );
}
