using Ogive.Wording;

namespace Ogive.Analyses.Results;

/// <summary>How its authors want a result set out. None of it changes a number.</summary>
internal sealed record Presentation
{
    /// <summary>The report's title, in place of the analysis's.</summary>
    public Text? Title { get; init; }

    public string? Authors { get; init; }

    /// <summary>The kinds of file to write for each figure.</summary>
    public IReadOnlyList<FigureFormat> Formats { get; init; } = [FigureFormat.Svg];

    /// <summary>What people call a group or a series, given what the result calls it.</summary>
    public Func<Text, Text> NameOf { get; init; } = name => name;
}

internal enum FigureFormat
{
    Svg,
    Pdf,
    Png,
}

/// <summary>The size and style of a figure. What is null is left to the renderer.</summary>
/// <param name="Width">In millimetres.</param>
/// <param name="Height">In millimetres, for a figure of one row of panels.</param>
/// <param name="FontSize">In points.</param>
/// <param name="IsGrey">Whether it must do without colour.</param>
internal sealed record FigureLook(
    double? Width = null,
    double? Height = null,
    double? FontSize = null,
    bool IsGrey = false
);
