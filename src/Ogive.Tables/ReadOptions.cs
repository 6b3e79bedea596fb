namespace Ogive.Tables;

internal enum DecimalMark
{
    /// <summary>As the file's other numbers show.</summary>
    Detect,
    Point,
    Comma,
}

/// <summary>
/// What the user has said about a file, and the words by which its headers can be told from its titles.
/// </summary>
internal sealed record ReadOptions
{
    public const string AllSheets = "all";

    /// <summary>The sheets to read, by name or number; null to find them.</summary>
    public IReadOnlyList<string>? Sheets { get; init; }

    /// <summary>A sheet that is read for another purpose, and holds none of this table.</summary>
    public string? OtherSheet { get; init; }

    public DecimalMark Decimal { get; init; }

    /// <summary>Whether the analysis recognises a header.</summary>
    public Func<string, bool> IsRole { get; init; } = _ => false;

    /// <summary>Whether one of the user's options names a header or a sheet.</summary>
    public Func<string, bool> IsNamed { get; init; } = _ => false;

    public CancellationToken Cancellation { get; init; }

    /// <summary>Whether a sheet was asked for, by name or by number from 1, or else is not hidden.</summary>
    public bool Wants(string sheet, int number, bool isVisible) =>
        Sheets is null or [AllSheets]
            ? isVisible
            : Sheets.Any(wanted => wanted.Equals(sheet, StringComparison.OrdinalIgnoreCase) || wanted == $"{number}");

    public bool IsKnown(string header) => header.Length > 0 && (IsRole(header) || IsNamed(header));
}
