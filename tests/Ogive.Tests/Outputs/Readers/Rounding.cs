using System.Text.Json;

namespace Ogive.Tests.Outputs.Readers;

/// <summary>Whether what a person reads is a value of the JSON, rounded to the digits that are shown.</summary>
internal static class Rounding
{
    public const string Undefined = "–";

    public static bool Shows(this string shown, JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Null => shown == Undefined,
            JsonValueKind.True => shown is "yes" or "oui",
            JsonValueKind.False => shown is "no" or "non",
            JsonValueKind.Number => shown.Shows(value.GetDouble()),
            _ => shown == value.GetString(),
        };

    public static bool Shows(this string shown, double value) =>
        double.IsNaN(value) ? shown == Undefined
        : shown is ['<', .. var limit] ? value < NumberIn(limit)
        : Math.Abs(NumberIn(shown) - value) <= (0.5 * LastDigit(shown)) + (1e-11 * Math.Abs(value));

    /// <summary>NaN for what is no number.</summary>
    public static double NumberIn(string shown) => double.TryParse(Plain(shown), out var number) ? number : double.NaN;

    /// <summary>What the last digit is worth: 0.01 in 3.25, and 100 in 1.2e3.</summary>
    public static double LastDigit(string shown)
    {
        var parts = Plain(shown).Split('e');
        var decimals = parts[0].Split('.').ElementAtOrDefault(1)?.Length ?? 0;
        return Math.Pow(10, (parts is [_, var power] && int.TryParse(power, out var whole) ? whole : 0) - decimals);
    }

    private static string Plain(string shown) => shown.Replace('−', '-').Replace(',', '.');
}
