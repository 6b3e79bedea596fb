using System.Text.Json;
using Ogive.Analyses.Results;
using Ogive.Depletion;
using Ogive.Fleet;

namespace Ogive.Analyses.Vms;

/// <summary>
/// The cells of a fit as tables and as GeoJSON. A cell that fewer than three vessels fished has no position.
/// </summary>
internal sealed class CellTables(FleetFit fit)
{
    private const int Sides = 36;

    private readonly SampledSeason season = fit.Tracks.Season;
    private readonly Dictionary<GridNode, (int Number, CellDecline Decline)> kept = fit
        .Declines.Index()
        .ToDictionary(each => each.Item.Circle.Node, each => (each.Index + 1, each.Item));

    /// <summary>The cells whose places may be shown.</summary>
    public IEnumerable<CellCheck> Shown => fit.Checks.Where(check => fit.Tracks.Map.MayShow(check.Circle));

    /// <summary>The number of a cell that was kept.</summary>
    public int? NumberOf(GridNode cell) => kept.TryGetValue(cell, out var found) ? found.Number : null;

    public ResultTable Tally() =>
        ResultTable
            .Of(
                VmsLabels.CellTally,
                fit.Checks.GroupBy(check => check.Broken).OrderBy(alike => (int?)alike.Key ?? int.MaxValue),
                Prominence.Main
            )
            .Words(VmsLabels.Fate, alike => FleetNames.Fate(alike.Key))
            .Numbers(VmsLabels.CellCount, alike => alike.Count());

    public ResultTable Selection() => Selection(fit.Checks);

    /// <summary>Table 2 of Gedamke, DuPaul and Hoenig.</summary>
    public ResultTable Regressions()
    {
        var factor = season.Options.Factor;
        static double Intercept(CellDecline decline) => decline.Line.Intercept(-decline.Q);
        string? Transition(CellDecline decline) =>
            decline.Transition(season) is { } time ? FleetNames.Day(time.ToUnixTimeSeconds()) : null;
        return ResultTable
            .Of(VmsLabels.CellTable, fit.Declines)
            .Numbers(VmsLabels.Cell, each => NumberOf(each.Circle.Node))
            .Numbers(FitTerms.Df, each => each.Efforts.Length - 2)
            .Numbers(VmsLabels.Intercept, each => Intercept(each))
            .Numbers(FleetTerms.Q, each => each.Q)
            .Numbers(DepletionTerms.RSquared, each => each.Line.RSquared)
            .Numbers(DepletionTerms.Efficiency, each => each.Q * factor)
            .Numbers(DepletionTerms.Exploitation, each => each.Exploitation)
            .Numbers(DepletionTerms.Stock, each => each.Q > 0 ? Math.Exp(Intercept(each)) / each.Q : null)
            .Numbers(FleetTerms.FishedShare, each => each.FishedShare)
            .Numbers(FleetTerms.Corrected, each => each.Q * factor * each.FishedShare)
            .If(season.Options.DeckLimit is not null, table =>
                table
                    .Numbers(VmsLabels.Unlimited, each => each.UnlimitedQ * factor)
                    .Words(VmsLabels.Transition, Transition)
            );
    }

    /// <summary>Each cell as a polygon, with its row of the selection table.</summary>
    public void WriteGeoJson(Stream stream)
    {
        using var json = new Utf8JsonWriter(stream);
        json.WriteStartObject();
        json.WriteString("type", "FeatureCollection");
        json.WriteStartArray("features");
        var table = Selection(Shown);
        foreach (var (row, check) in Shown.Index())
        {
            json.WriteStartObject();
            json.WriteString("type", "Feature");
            json.WriteStartObject("properties");
            foreach (var column in table.Columns)
            {
                json.WritePropertyName(column.Term.Name);
                WriteValue(json, column.Plain(row));
            }

            json.WriteEndObject();
            var (shape, coordinates) = Geometry(check.Circle.Node);
            json.WriteStartObject("geometry");
            json.WriteString("type", shape);
            json.WritePropertyName("coordinates");
            WriteValue(json, coordinates);
            json.WriteEndObject();
            json.WriteEndObject();
            json.Flush();
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    private static void WriteValue(Utf8JsonWriter json, object? value)
    {
        switch (value)
        {
            case Array items:
                json.WriteStartArray();
                foreach (var item in items)
                {
                    WriteValue(json, item);
                }

                json.WriteEndArray();
                break;
            case double number when double.IsFinite(number):
                json.WriteNumberValue(number);
                break;
            case bool truth:
                json.WriteBooleanValue(truth);
                break;
            default:
                json.WriteStringValue(value as string);
                break;
        }
    }

    /// <summary>An anticlockwise ring. One that crosses the date line is cut in two there, as RFC 7946 asks.</summary>
    private (string Shape, Array Coordinates) Geometry(GridNode cell)
    {
        var (latitude, longitude) = (season.Grid.LatitudeOf(cell.Y), GeoGrid.Wrap(season.Grid.LongitudeOf(cell.X)));
        var north = season.Options.Radius / GeoGrid.MilesToADegree;
        var east = north / GeoGrid.Cosine(latitude);
        double[][] Ring(double centre) =>
            [
                .. Enumerable
                    .Range(0, Sides + 1)
                    .Select(i => double.SinCosPi(2.0 * (i % Sides) / Sides))
                    .Select(turn =>
                        new[]
                        {
                            Math.Round(Math.Clamp(centre + (east * turn.CosPi), -180, 180), 6),
                            Math.Round(latitude + (north * turn.SinPi), 6),
                        }
                    ),
            ];

        // The points on this side of the line, and the two where the circle crosses it.
        double[][] Part(double centre)
        {
            var (edge, ring) = (Math.CopySign(180, centre), Ring(centre)[..^1]);
            var half = north * Math.Sqrt(1 - Math.Pow((edge - centre) / east, 2));
            List<double[]> points =
            [
                .. ring.Where(point => point[0] != edge),
                [edge, latitude + half],
                [edge, latitude - half],
            ];
            double[][] ordered =
            [
                .. points.OrderBy(point => Math.Atan2((point[1] - latitude) / north, (point[0] - centre) / east)),
            ];
            return [.. ordered, ordered[0]];
        }

        return Math.Abs(longitude) + east <= 180 + 1e-5
            ? ("Polygon", new[] { Ring(longitude) })
            : ("MultiPolygon", new[] { new[] { Part(longitude) }, [Part(longitude - Math.CopySign(360, longitude))] });
    }

    private ResultTable Selection(IEnumerable<CellCheck> checks)
    {
        double? IfShown(CellCheck check, double degrees) =>
            fit.Tracks.Map.MayShow(check.Circle) ? Math.Round(degrees, 6) : null;
        return ResultTable
            .Of(VmsLabels.SelectionTable, checks)
            .Numbers(VmsLabels.Cell, each => NumberOf(each.Circle.Node))
            .Numbers(VmsLabels.Latitude, each => IfShown(each, season.Grid.LatitudeOf(each.Circle.Node.Y)))
            .Numbers(VmsLabels.Longitude, each =>
                IfShown(each, GeoGrid.Wrap(season.Grid.LongitudeOf(each.Circle.Node.X)))
            )
            .Truths(VmsLabels.Kept, each => each.Broken is null)
            .Words(VmsLabels.Fate, each => FleetNames.Fate(each.Broken))
            .Numbers(FleetTerms.Effort, each => each.Effort)
            .Numbers(VmsLabels.LeanerHalf, each => each.LeanerHalf)
            .Numbers(VmsLabels.LeastQuadrant, each => each.LeastQuadrant)
            .Numbers(VmsLabels.MostQuadrant, each => each.MostQuadrant)
            .Numbers(FleetTerms.Tows, each => each.Circle.Tows.Length)
            .Numbers(VmsLabels.Span, each => each.Span)
            .Numbers(VmsLabels.Coverage, each => each.Coverage)
            .Numbers(FleetTerms.FishedShare, each => each.Effort > 0 ? fit.Tracks.Map.FishedShare(each.Circle) : null)
            .Numbers(DepletionTerms.Efficiency, each =>
                kept.GetValueOrDefault(each.Circle.Node).Decline?.Q * season.Options.Factor
            );
    }
}
