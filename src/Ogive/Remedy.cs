using System.Globalization;

namespace Ogive;

/// <summary>A setting that may settle a warning.</summary>
/// <param name="Setting">Its name, as the command and study files have it, such as <c>bootstrap</c>.</param>
/// <param name="Value">The value to try; <see langword="null"/> when only the user can know it.</param>
public sealed record Remedy(string Setting, string? Value = null)
{
    /// <summary>The value of a setting that is simply switched on.</summary>
    internal const string On = "true";

    private const int LongestList = 12;

    internal static Remedy Of(string setting, double value) =>
        new(setting, value.ToString(CultureInfo.InvariantCulture));

    /// <summary>A list of names, unless it is too long to show.</summary>
    internal static Remedy Of(string setting, IReadOnlyList<string> names) =>
        new(setting, names.Count <= LongestList ? JoinList(names) : null);

    /// <summary>Items as one value of a setting: between commas, or semicolons where an item holds a comma.</summary>
    internal static string JoinList(IReadOnlyCollection<string> items) =>
        items.Any(item => item.Contains(',', StringComparison.Ordinal))
            ? string.Join(';', items) + ";"
            : string.Join(',', items);

    internal static Remedy Exclude(IReadOnlyList<string> hauls) => Of("exclude-hauls", hauls);
}
