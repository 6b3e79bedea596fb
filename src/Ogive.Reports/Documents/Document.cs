using Ogive.Analyses.Results;
using Ogive.Wording;

namespace Ogive.Reports.Documents;

/// <summary>
/// A report in one language, as headings, paragraphs, tables and figures. HTML and Word are written from it.
/// </summary>
/// <param name="Language">Its language.</param>
/// <param name="Title">Its title.</param>
/// <param name="Authors">Its authors, if they are known.</param>
/// <param name="Byline">The lines under its title, the authors among them.</param>
/// <param name="Blocks">Its body.</param>
internal sealed record Document(
    Language Language,
    string Title,
    string? Authors,
    IReadOnlyList<string> Byline,
    IReadOnlyList<Block> Blocks
);

internal abstract record Block;

/// <summary>A heading. Chapters are of level 1.</summary>
internal sealed record Heading(int Level, string Words) : Block
{
    public bool StartsPage { get; init; }
}

/// <summary>How a paragraph stands out.</summary>
internal enum Voice
{
    Plain,
    Answer,
    Weak,
    Failed,
    Aside,

    /// <summary>What a result rests on.</summary>
    Account,

    /// <summary>What stands for something that the authors left out.</summary>
    Absent,
    Command,
    Reference,
}

internal sealed record Paragraph(string Words, Voice Voice = Voice.Plain) : Block
{
    /// <summary>Its first words, in bold.</summary>
    public string? Lead { get; init; }
}

internal sealed record Bullets(IReadOnlyList<string> Items) : Block;

/// <summary>A warning in words, with the warning behind it if it has a code and remedies.</summary>
internal sealed record Notice(string Words, FitWarning? Warning = null);

internal sealed record Notices(IReadOnlyList<Notice> Items) : Block;

internal enum TableKind
{
    Data,
    Estimates,

    /// <summary>Labels and their values, side by side, with no header.</summary>
    Statistics,

    /// <summary>A row for each key, with no header.</summary>
    Record,
}

internal sealed record Tabulation(DisplayTable Table, string? Caption = null, TableKind Kind = TableKind.Data) : Block
{
    /// <summary>What programs call each row, if anything.</summary>
    public IReadOnlyList<string> Names { get; init; } = [];

    public bool HasHeader => Kind is TableKind.Data or TableKind.Estimates;
}

internal sealed record Picture(Figure Figure, string Caption) : Block;

/// <summary>Blocks that belong together. Its style is for a page's style sheet.</summary>
internal record Part(string Style, IReadOnlyList<Block> Blocks) : Block;

/// <summary>A part with a heading of its own.</summary>
internal sealed record Chapter(string Style, IReadOnlyList<Block> Blocks, string? Id = null) : Part(Style, Blocks);

/// <summary>A part that a screen can fold away under its title.</summary>
internal sealed record Fold(string Title, string Style, IReadOnlyList<Block> Blocks, bool IsOpen) : Part(Style, Blocks);
