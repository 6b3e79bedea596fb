using System.Globalization;
using Ogive.Wording;

namespace Ogive;

/// <summary>
/// An entry of the glossary: the fixed name of an estimate, statistic, table or column, and what it means.
/// </summary>
/// <param name="Name">The name in JSON and CSV. Once released it never changes.</param>
/// <param name="Label">The meaning in a few words, starting in lower case.</param>
/// <param name="IsLength">Whether it is in the unit of the length column.</param>
internal sealed record Term(string Name, Text Label, bool IsLength = false)
{
    /// <summary>
    /// Whether people know it by its name, as with L50, which then heads a column in place of its label.
    /// </summary>
    public bool IsSymbol { get; init; }

    public NumberStyle Style { get; init; }

    /// <summary>The same quantity at one length, as in <c>retention@30</c>.</summary>
    public Term At(double length) =>
        this with
        {
            Name = $"{Name}@{length.ToString(CultureInfo.InvariantCulture)}",
            Label = new($"{Label} at {length}", $"{Label} à {length}"),
            IsSymbol = false,
        };

    /// <summary>The same quantity for one part of a gear, as in <c>test_L50</c>.</summary>
    public Term Of(Term part) =>
        this with
        {
            Name = $"{part.Name}_{Name}",
            Label = Text.Neutral($"{Label} ({part.Label})"),
            IsSymbol = false,
        };
}

/// <summary>How a quantity's numbers are written for people.</summary>
internal enum NumberStyle
{
    Plain,

    /// <summary>To three decimals, or as less than 0.001.</summary>
    PValue,
}
