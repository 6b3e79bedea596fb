using System.Diagnostics;
using System.Text;

namespace Ogive.Cli;

/// <summary>
/// A bar on standard error. It appears only when the work has lasted long enough to wonder about, and leaves no trace.
/// </summary>
internal sealed class ProgressBar(Terminal terminal) : IProgress<double>, IDisposable
{
    private const int Width = 30;

    private readonly Lock gate = new();
    private readonly long started = Stopwatch.GetTimestamp();
    private TimeSpan next = TimeSpan.FromMilliseconds(400);
    private bool isShown;

    public void Report(double value)
    {
        if (!terminal.ShowsProgress || Stopwatch.GetElapsedTime(started) < next)
        {
            return;
        }

        lock (gate)
        {
            (next, isShown) = (Stopwatch.GetElapsedTime(started) + TimeSpan.FromMilliseconds(100), true);
            var filled = (int)Math.Clamp(value * Width, 0, Width);
            Write($"\r[{new string('#', filled)}{new string('.', Width - filled)}] {(int)(100 * value), 3}%");
        }
    }

    public void Dispose()
    {
        if (isShown)
        {
            Write($"\r{new string(' ', Width + 7)}\r");
        }
    }

    private void Write(string text) => terminal.Error.Write(Encoding.ASCII.GetBytes(text));
}
