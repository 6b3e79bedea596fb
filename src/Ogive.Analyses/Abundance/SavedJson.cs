using System.Text.Json;
using Ogive.Tables;

namespace Ogive.Analyses.Abundance;

/// <summary>Reads the JSON of an earlier run. What is missing, or of another kind, reads as nothing.</summary>
internal static class SavedJson
{
    public static JsonElement Parse(InputFile file)
    {
        try
        {
            // Windows PowerShell saves redirected output as UTF-16, which the reader knows by its mark.
            using var reader = new StreamReader(file.Open());
            using var document = JsonDocument.Parse(reader.ReadToEnd());
            return document.RootElement.Clone();
        }
        catch (JsonException)
        {
            return default;
        }
    }

    public static JsonElement Field(JsonElement parent, string field) =>
        parent.ValueKind == JsonValueKind.Object && parent.TryGetProperty(field, out var value) ? value : default;

    public static string? Words(JsonElement parent, string field) =>
        Field(parent, field) is { ValueKind: JsonValueKind.String } value ? value.GetString() : null;

    public static double Number(JsonElement parent, string field) =>
        Field(parent, field) is { ValueKind: JsonValueKind.Number } value
        && value.TryGetDouble(out var number)
        && double.IsFinite(number)
            ? number
            : double.NaN;

    public static JsonElement[] Items(JsonElement parent, string field) =>
        Field(parent, field) is { ValueKind: JsonValueKind.Array } list ? [.. list.EnumerateArray()] : [];

    /// <summary>The value, error and limits in an object.</summary>
    public static Estimate EstimateIn(JsonElement saved, string value = "value") =>
        new(Number(saved, value), Number(saved, "se"), Number(saved, "lower"), Number(saved, "upper"));

    public static double LevelOf(JsonElement result) =>
        Number(result, "level") is var level and >= 0.5 and < 1 ? level : 0.95;

    public static string[] CodesOf(JsonElement result) =>
        [.. Items(result, "warnings").Select(warning => Words(warning, "code") ?? "")];
}
