using Ogive.Wording;

namespace Ogive.Tables;

/// <summary>A file or an option cannot be used as it is. The text says where, and what to do.</summary>
internal sealed class InputException(Text text) : Exception(text.In(Language.English))
{
    public Text Text { get; } = text;

    /// <summary>The line of the file at fault, if there is one.</summary>
    public int? Line { get; init; }

    /// <summary>The column at fault, from 1, if there is one.</summary>
    public int? Column { get; init; }
}
