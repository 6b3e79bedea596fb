using Ogive.Wording;

namespace Ogive;

/// <summary>Something that the reader of a result must know, with what to try.</summary>
public sealed class FitWarning
{
    internal FitWarning(string code, FitStatus status, Text text)
    {
        Code = code;
        Status = status;
        Text = text;
    }

    /// <summary>A stable name such as <c>poor-fit</c>. The troubleshooting page explains each.</summary>
    public string Code { get; }

    /// <summary>What is wrong and what to try, in English. The wording may change between releases.</summary>
    public string Message => Text.In(Language.English);

    /// <summary>The settings that may settle it, the likeliest first.</summary>
    public IReadOnlyList<Remedy> Remedies { get; internal init; } = [];

    /// <summary>The best status that a fit with this warning can have.</summary>
    internal FitStatus Status { get; }

    internal Text Text { get; }

    /// <inheritdoc/>
    public override string ToString() => $"{Code}: {Message}";

    /// <summary>The same warning of one part of a gear.</summary>
    internal FitWarning About(Text part) => new(Code, Status, Text.Labelled(part, Text)) { Remedies = Remedies };

    internal FitWarning With(IEnumerable<Remedy> remedies) => new(Code, Status, Text) { Remedies = [.. remedies] };
}
