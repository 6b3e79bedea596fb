using Ogive.Wording;

namespace Ogive.Page;

/// <summary>What the page asks for, whichever host carried it.</summary>
/// <param name="Route">What follows <c>api/</c> in its address, such as <c>download/report</c>.</param>
/// <param name="Language">The language of the reply.</param>
/// <param name="Upload">What was posted, if anything was.</param>
internal sealed record PageRequest(string Route, Language Language, Upload? Upload = null)
{
    /// <summary>Told the share that is done of the long step under way, from any thread.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>Given markup to show until the reply comes, from any thread.</summary>
    public Action<string>? ShowDraft { get; init; }

    /// <summary>Whether to show it before all else, as the whole reply is known to be slow to draw.</summary>
    public bool DraftsAtOnce { get; init; }

    public CancellationToken Cancellation { get; init; }

    public static Language LanguageOf(string? code) => code == "fr" ? Language.French : Language.English;
}
