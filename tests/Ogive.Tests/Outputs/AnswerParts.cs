using System.Text.Json;

namespace Ogive.Tests.Outputs;

/// <summary>Parts of an outcome's JSON that only some outcomes have.</summary>
internal static class AnswerParts
{
    /// <summary>Whether there is an estimate or statistic of this name, with a value.</summary>
    public static bool Holds(this Answer answer, string name) =>
        (
            answer.Json.GetProperty("estimates").TryGetProperty(name, out _)
            || answer.Json.GetProperty("statistics").TryGetProperty(name, out _)
        ) && !double.IsNaN(answer[name]);

    public static bool HasTable(this Answer answer, string name) =>
        answer.Json.GetProperty("tables").TryGetProperty(name, out var rows) && rows.GetArrayLength() > 0;

    public static string[] Headers(this Answer answer, string table) =>
        [.. answer.Table(table)[0].EnumerateObject().Select(cell => cell.Name)];

    public static string[] Words(this Answer answer, string table, string column) =>
        [.. answer.Table(table).Select(row => row.GetProperty(column).ToString())];

    /// <summary>Null is NaN.</summary>
    public static double Number(this JsonElement row, string column) =>
        row.GetProperty(column) is { ValueKind: JsonValueKind.Number } cell ? cell.GetDouble() : double.NaN;

    public static double[] Numbers(this IEnumerable<JsonElement> rows, string column) =>
        [.. rows.Select(row => row.Number(column))];
}
