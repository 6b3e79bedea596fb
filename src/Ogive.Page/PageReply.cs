using System.Text.Json;
using System.Text.Json.Serialization;
using Ogive.Analyses.Studies;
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
internal sealed record BadInputReply(string Error, int? Line, Preview? Table, int? Column) : PageReply;

/// <summary>Advice on the hauls still needed.</summary>
internal sealed record PlanReply(string Html) : PageReply;

/// <summary>A file to save.</summary>
internal sealed record FileReply(string Name, byte[] Bytes) : PageReply;

/// <summary>Files for the page to take over, and the analyses that it may start from.</summary>
internal sealed record StartReply(IEnumerable<PageFile> Files, IEnumerable<StartingPoint> Works) : PageReply;

internal sealed record StartingPoint(string Title, Choices Choices, string? Note);

/// <summary>The names of the sheets of some workbooks.</summary>
internal sealed record SheetsReply(string[] Sheets) : PageReply;

/// <summary>A whole table as it was read, with the header that it had, if any.</summary>
internal sealed record TableReply(PreviewColumn[] Columns, string[]? Header, string[][] Rows) : PageReply;

/// <summary>A study's files, the name of its study file, and what that holds or why it cannot be read.</summary>
internal sealed record StudyReply(IEnumerable<PageFile> Files, string Name, StudyDraft? Draft, string? Fault)
    : PageReply;

/// <summary>What is wrong or odd in a study's records.</summary>
internal sealed record StudyCheckReply(List<StudyNote> Notes) : PageReply;

/// <summary>A fault or a doubt, with the place of its record in the draft and its key, where it has them.</summary>
internal sealed record StudyNote(string Text, int? Record, string? Key, bool IsFault);
