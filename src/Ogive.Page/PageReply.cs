using System.Text.Json;
using System.Text.Json.Serialization;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Page;

/// <summary>An answer to the page. A host sends it as JSON, whose fields are a promise.</summary>
internal abstract record PageReply
{
    /// <summary>The reply as one line of JSON.</summary>
    public string ToJsonLine() => JsonSerializer.Serialize(this, GetType(), PageJson.Default) + "\n";
}

/// <summary>The share that is done of the long step under way, and perhaps a <see cref="Page.Draft"/>.</summary>
internal sealed record ProgressReply(
    double Progress,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] string? Draft
) : PageReply;

/// <summary>Why a request has no answer.</summary>
internal sealed record ErrorReply(string Error) : PageReply
{
    public static ErrorReply Of(Exception error, Language language) => new(Explain(error).In(language));

    private static Text Explain(Exception error) =>
        error switch
        {
            InputException input => input.Text,
            OutOfMemoryException => ReplyText.OutOfMemory,
            _ => ReplyText.Bug($"{error.GetType().Name}: {error.Message}"),
        };
}

/// <summary>A result, the words that announce it, the command that gives it, and the table behind it.</summary>
internal sealed record ResultReply(string Html, string Spoken, string Command, Preview? Table) : PageReply;

/// <summary>Bad input, with the line at fault and as much of the table as could be read.</summary>
internal sealed record BadInputReply(string Error, int? Line, Preview? Table) : PageReply;

/// <summary>Advice on the hauls still needed.</summary>
internal sealed record PlanReply(string Html) : PageReply;

/// <summary>A file to save.</summary>
internal sealed record FileReply(string Name, byte[] Bytes) : PageReply;

/// <summary>Files for the page to take over, and the analyses that it may start from.</summary>
internal sealed record StartReply(IEnumerable<PageFile> Files, IEnumerable<StartingPoint> Works) : PageReply;

internal sealed record StartingPoint(string Title, Choices Choices, string? Note);
