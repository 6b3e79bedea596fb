using System.Text.Json;
using Ogive.Analyses.Results;
using Ogive.Depletion;
using Ogive.Wording;

namespace Ogive.Analyses.Depletion;

/// <summary>The cells of a fit as tables and as GeoJSON. A cell that fewer than three vessels fished has no position.</summary>
internal sealed class CellTables(FleetFit fit)
{
    private const int Sides = 36;

    private readonly Opening opening = fit.Tracks.Opening;
    private readonly Dictionary<Cell, (int Number, Decline Decline)> kept = fit.Declines.Index().ToDictionary(each => each.Item.Circle.Cell, each => (each.Index + 1, each.Item));

    /// <summary>The cells whose places may be shown.</summary>
    public IEnumerable<Verdict> Shown => fit.Verdicts.Where(verdict => fit.Tracks.Map.MayShow(verdict.Circle));

    private static Term[] SelectionColumns =>
    [
        FleetTerms.Cell, FleetTerms.Latitude, FleetTerms.Longitude, FleetTerms.Kept, FleetTerms.Fate, FleetTerms.Effort, FleetTerms.LeanerHalf, FleetTerms.LeastQuadrant,
        FleetTerms.MostQuadrant, FleetTerms.Tows, FleetTerms.Span, FleetTerms.Coverage, FleetTerms.FishedShare, DepletionTerms.Efficiency,
    ];

    /// <summary>The number of a cell that was kept.</summary>
    public int? NumberOf(Cell cell) => kept.TryGetValue(cell, out var found) ? found.Number : null;

    public ResultTable Tally() => new(
        FleetTerms.CellTally,
        [FleetTerms.Fate, FleetTerms.CellCount],
        fit.Verdicts.CountBy(verdict => (int?)verdict.Broken ?? int.MaxValue).OrderBy(count => count.Key)
            .Select(object?[] (count) => [FleetText.Verdict(count.Key == int.MaxValue ? null : (CellRule)count.Key), count.Value]))
    { Prominence = Prominence.Main };

    public ResultTable Selection() => new(FleetTerms.SelectionTable, SelectionColumns, fit.Verdicts.Select(SelectionRow));

    /// <summary>Table 2 of Gedamke, DuPaul and Hoenig.</summary>
    public ResultTable Regressions()
    {
        var (factor, hidden) = (opening.Options.Factor, opening.Options.DeckLimit is null ? 2 : 0);
        Term[] columns =
        [
            FleetTerms.Cell, FitTerms.Df, FleetTerms.Intercept, FleetTerms.Q, DepletionTerms.RSquared, DepletionTerms.Efficiency, DepletionTerms.Exploitation, DepletionTerms.Stock,
            FleetTerms.FishedShare, FleetTerms.Corrected, FleetTerms.Unlimited, FleetTerms.Transition,
        ];
        return new(FleetTerms.CellTable, columns[..^hidden], fit.Declines.Select((decline, i) =>
        {
            var (line, q) = (decline.Line, decline.Q);
            return new object?[]
            {
                i + 1, decline.Efforts.Length - 2, line.Intercept(-q), q, line.RSquared, q * factor, decline.Exploitation, q > 0 ? Math.Exp(line.Intercept(-q)) / q : null,
                decline.FishedShare, q * factor * decline.FishedShare, decline.UnlimitedQ * factor, decline.Transition(opening) is { } time ? FleetText.Date(time.ToUnixTimeSeconds())[..10] : null,
            }[..^hidden];
        }));
    }

    /// <summary>Each cell as a polygon, with its row of the selection table.</summary>
    public void WriteGeoJson(Stream stream)
    {
        using var json = new Utf8JsonWriter(stream);
        json.WriteStartObject();
        json.WriteString("type", "FeatureCollection");
        json.WriteStartArray("features");
        foreach (var verdict in Shown)
        {
            json.WriteStartObject();
            json.WriteString("type", "Feature");
            json.WriteStartObject("properties");
            foreach (var (column, cell) in SelectionColumns.Zip(SelectionRow(verdict)))
            {
                json.WritePropertyName(column.Name);
                JsonSerializer.Serialize(json, cell switch { Text text => text.ToString(), double number => Estimate.Defined(number), _ => cell });
            }

            json.WriteEndObject();
            json.WritePropertyName("geometry");
            JsonSerializer.Serialize(json, Geometry(verdict.Circle.Cell));
            json.WriteEndObject();
            json.Flush();
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    /// <summary>An anticlockwise ring. One that crosses the date line is cut in two there, as RFC 7946 asks.</summary>
    private Dictionary<string, object> Geometry(Cell cell)
    {
        var (latitude, longitude) = (opening.Grid.LatitudeOf(cell.Y), Grid.Wrap(opening.Grid.LongitudeOf(cell.X)));
        var north = opening.Options.Radius / Grid.MilesToADegree;
        var east = north / Grid.Cosine(latitude);
        double[][] Ring(double centre) =>
        [
            .. Enumerable.Range(0, Sides + 1).Select(i => double.SinCosPi(2.0 * (i % Sides) / Sides))
                .Select(turn => new[] { Math.Round(Math.Clamp(centre + (east * turn.CosPi), -180, 180), 6), Math.Round(latitude + (north * turn.SinPi), 6) }),
        ];

        // The points on this side of the line, and the two where the circle crosses it.
        double[][] Part(double centre)
        {
            var (edge, ring) = (Math.CopySign(180, centre), Ring(centre)[..^1]);
            var half = north * Math.Sqrt(1 - Math.Pow((edge - centre) / east, 2));
            List<double[]> points = [.. ring.Where(point => point[0] != edge), [edge, latitude + half], [edge, latitude - half]];
            double[][] ordered = [.. points.OrderBy(point => Math.Atan2((point[1] - latitude) / north, (point[0] - centre) / east))];
            return [.. ordered, ordered[0]];
        }

        return Math.Abs(longitude) + east <= 180 + 1e-5
            ? new() { ["type"] = "Polygon", ["coordinates"] = new[] { Ring(longitude) } }
            : new() { ["type"] = "MultiPolygon", ["coordinates"] = new[] { new[] { Part(longitude) }, [Part(longitude - Math.CopySign(360, longitude))] } };
    }

    private object?[] SelectionRow(Verdict verdict)
    {
        var (cell, isShown) = (verdict.Circle.Cell, fit.Tracks.Map.MayShow(verdict.Circle));
        return
        [
            NumberOf(cell), isShown ? Math.Round(opening.Grid.LatitudeOf(cell.Y), 6) : null, isShown ? Math.Round(Grid.Wrap(opening.Grid.LongitudeOf(cell.X)), 6) : null,
            verdict.Broken is null, FleetText.Verdict(verdict.Broken), verdict.Effort, verdict.LeanerHalf, verdict.LeastQuadrant, verdict.MostQuadrant, verdict.Circle.Tows.Length,
            verdict.Span, verdict.Coverage, verdict.Effort > 0 ? fit.Tracks.Map.FishedShare(verdict.Circle) : null, kept.GetValueOrDefault(cell).Decline?.Q * opening.Options.Factor,
        ];
    }
}
