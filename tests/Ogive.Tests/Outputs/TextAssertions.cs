using System.Text.Json;
using System.Text.RegularExpressions;
using Ogive.Tests.Outputs.Readers;

namespace Ogive.Tests.Outputs;

/// <summary>Holds what the console, a report or the page shows of an outcome against its JSON.</summary>
internal static partial class TextAssertions
{
    /// <summary>The tables that are part of the answer, and so are on the console.</summary>
    public static readonly string[] MainTables =
    [
        "bands",
        "catches",
        "cell_tally",
        "grades",
        "groups",
        "indicators",
        "meshes",
        "nets",
        "pairs",
        "pings",
        "ranking",
        "scenarios",
        "sensitivity",
        "series",
        "tests",
    ];

    /// <summary>Those that a report adds.</summary>
    public static readonly string[] Details =
    [
        "by_radius",
        "cells",
        "corrected",
        "covariance",
        "fitted",
        "haul_curves",
        "hauls",
        "selection",
        "sizes",
        "strata",
        "tows",
    ];

    public static void Agrees(this ShownOutcome shown, Answer answer, IEnumerable<string> expectedTables)
    {
        static string InWords(string label) => label.Replace("=", ": ").Replace(" vs ", " against ").Replace(", ", ",");
        var isOverview = answer.Model == "overview";
        Assert.Contains(
            isOverview ? "" : ChoiceNames.Of(answer.Model).ToString(),
            shown.Prose,
            StringComparison.OrdinalIgnoreCase
        );
        Assert.Contains(
            answer.Label == "all" || isOverview ? "" : InWords(answer.Label),
            InWords(shown.Prose),
            StringComparison.OrdinalIgnoreCase
        );
        Assert.Contains(InWords(ShownOutcome.Squeeze(answer.Summary)), InWords(shown.Prose));
        Assert.All(answer.Codes, code => Assert.Contains(code, shown.Prose));

        var estimates = answer.Json.GetProperty("estimates").EnumerateObject().ToList();
        if (estimates.Count > 0)
        {
            HasEstimates(shown.Tables[0], estimates, answer.Json.GetProperty("level").GetDouble());
        }

        HasStatistics(shown.Statistics, answer);
        var tables = answer
            .Json.GetProperty("tables")
            .EnumerateObject()
            .Where(table => table.Value.GetArrayLength() > 0);
        var others = shown.Tables.Skip(estimates.Count > 0 ? 1 : 0).ToList();
        Assert.All(others, cells => Assert.Contains(tables, table => Shows(cells, table.Value)));
        Assert.All(tables.Where(table => expectedTables.Contains(table.Name)), table =>
            Assert.True(others.Exists(cells => Shows(cells, table.Value)), $"No table {table.Name}")
        );
    }

    private static void HasEstimates(string[][] table, List<JsonProperty> estimates, double level)
    {
        var error = Array.FindIndex(table[0], header => header.Contains("error", StringComparison.OrdinalIgnoreCase));
        var interval = Array.FindIndex(table[0], header =>
            header.Contains($"{100 * level:0.#}%", StringComparison.Ordinal)
        );
        Assert.Equal(estimates.Select(estimate => estimate.Name), table.Skip(1).Select(row => row[0]));
        foreach (var (row, estimate) in table.Skip(1).Zip(estimates.Select(each => each.Value)))
        {
            var limits = interval < 0 ? [Rounding.Undefined] : row[interval].Split(" to ");
            (string Field, string Shown)[] cells =
            [
                ("value", row[1]),
                ("se", error < 0 ? Rounding.Undefined : row[error]),
                ("lower", limits[0]),
                ("upper", limits[^1]),
            ];
            Assert.All(cells, cell => Assert.True(cell.Shown.Shows(estimate.GetProperty(cell.Field)), $"{estimate}"));
            Assert.True(IsFineEnough(row[1], estimate), $"{row[1]} is too coarse for {estimate}");
        }
    }

    /// <summary>To a tenth of its error, or to three digits.</summary>
    private static bool IsFineEnough(string shown, JsonElement estimate)
    {
        double Size(string field) => Math.Abs(Rounding.NumberIn(estimate.GetProperty(field).ToString()));
        return !(Size("value") > 0)
            || Math.Abs(Rounding.NumberIn(shown)) == Size("value")
            || Rounding.LastDigit(shown) <= double.MaxNumber(Size("se") / 9, Size("value") / 100);
    }

    private static void HasStatistics(string[] shown, Answer answer)
    {
        var statistics = answer.Json.GetProperty("statistics").EnumerateObject().ToList();
        statistics.RemoveAll(statistic => statistic.Value.ValueKind == JsonValueKind.Null);
        var values = shown.Select(item => Labelled().Match(item)).Where(item => item.Success).ToList();
        Assert.True(values.Count >= statistics.Count, string.Join('\n', shown));
        Assert.All(statistics.Zip(values), pair =>
            Assert.True(pair.Second.Groups[1].Value.Shows(pair.First.Value), $"{pair.Second} is not {pair.First}")
        );
    }

    /// <summary>A long table may be cut short.</summary>
    public static bool Shows(string[][] shown, JsonElement table)
    {
        const int FewestWhenCut = 50;
        var rows = table.EnumerateArray().Select(row => row.EnumerateObject().ToList()).ToList();
        static bool IsNoBiomass(JsonProperty cell) => cell is { Name: "biomass", Value.ValueKind: JsonValueKind.Null };
        if (rows.TrueForAll(row => row.Exists(IsNoBiomass)))
        {
            rows.ForEach(row => row.RemoveAll(IsNoBiomass));
        }

        bool IsHeaded(string header, JsonProperty column) =>
            column.Name is not ("lower" or "upper" or "observed" or "fitted")
            || header.Contains(column.Name, StringComparison.OrdinalIgnoreCase);

        return (shown.Length - 1 == rows.Count || (shown.Length > FewestWhenCut && shown.Length <= rows.Count))
            && shown.All(row => row.Length == rows[0].Count)
            && shown[0].Zip(rows[0], IsHeaded).All(isHeaded => isHeaded)
            && shown
                .Skip(1)
                .Zip(rows)
                .All(row =>
                    row.First.Zip(row.Second)
                        .All(cell =>
                            cell.First.Shows(cell.Second.Value)
                            || cell.First.Replace(": ", "=").Shows(cell.Second.Value)
                            || (
                                cell.Second.Value.ToString().Split(' ') is [['-', '-', ..] flag, .. var rest]
                                && !cell.First.Contains(flag)
                                && rest.Where(word => word[0] != '-').All(cell.First.Contains)
                            )
                        )
                );
    }

    [GeneratedRegex(@"^.*: (\S+)$")]
    private static partial Regex Labelled();
}
