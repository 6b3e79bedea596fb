namespace Ogive.Page;

/// <summary>Keeps the news of work under way, until its host is ready to send some.</summary>
internal sealed class LatestProgress : IProgress<double>
{
    private double share;
    private string? draft;

    public void Report(double value) => share = double.IsFinite(value) ? value : 0;

    public void Keep(string markup) => draft = markup;

    /// <summary>A draft is sent only once.</summary>
    public ProgressReply Take() => new(share, Interlocked.Exchange(ref draft, null));
}
