using System.Text.Json;

namespace Ogive.Tests.Support;

/// <summary>One entry of the results in the command's JSON.</summary>
internal sealed record Answer(JsonElement Json)
{
    public string Label => Json.GetProperty("label").ToString();

    public string Model => Json.GetProperty("model").ToString();

    public string Status => Json.GetProperty("status").ToString();

    public string Summary => Json.GetProperty("summary").ToString();

    public string[] Codes =>
        [.. Json.GetProperty("warnings").EnumerateArray().Select(warning => warning.GetProperty("code").ToString())];

    /// <summary>
    /// "L50" is an estimate's value, "L50/se" another of its fields, and "deviance" a statistic. Null is NaN.
    /// </summary>
    public double this[string name]
    {
        get
        {
            var parts = name.Split('/');
            var figure =
                Json.GetProperty("estimates").TryGetProperty(parts[0], out var estimate)
                    ? estimate.GetProperty(parts.ElementAtOrDefault(1) ?? "value")
                : Json.GetProperty("statistics").TryGetProperty(name, out var statistic) ? statistic
                : throw new KeyNotFoundException(
                    $"No {name}; the status is {Status} and the warnings are {Json.GetProperty("warnings")}"
                );
            return figure.ValueKind == JsonValueKind.Null ? double.NaN : figure.GetDouble();
        }
    }

    public override string ToString() => $"{Label} {Model}: {Status}, {string.Join(' ', Codes)}";

    /// <summary>The messages of the warnings with a code.</summary>
    public string Message(string code) =>
        string.Join(
            '\n',
            Json.GetProperty("warnings")
                .EnumerateArray()
                .Where(warning => warning.GetProperty("code").ToString() == code)
                .Select(warning => warning.GetProperty("message"))
        );

    public JsonElement[] Table(string name) => [.. Json.GetProperty("tables").GetProperty(name).EnumerateArray()];

    public double[] Column(string table, string column) =>
        [
            .. Table(table)
                .Select(row => row.GetProperty(column))
                .Select(cell => cell.ValueKind == JsonValueKind.Null ? double.NaN : cell.GetDouble()),
        ];

    /// <summary>Asserts figures to a relative tolerance.</summary>
    public void Has(double within, params (string Name, double Value)[] expected) =>
        Assert.All(expected, figure => Near.Relative(figure.Value, this[figure.Name], within, figure.Name));
}
