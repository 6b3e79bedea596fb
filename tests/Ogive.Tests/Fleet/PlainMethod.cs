using Ogive.Depletion;

namespace Ogive.Tests.Fleet;

/// <summary>
/// The spatial method as its paper states it, one cell at a time with every ping in memory. It shares no code with the
/// product.
/// </summary>
internal sealed class PlainMethod(Ping[] pings, SampledTow[] tows, FleetOptions options)
{
    private readonly List<(Ping Ping, double Hours)> fishing =
    [
        .. pings
            .GroupBy(ping => ping.Vessel)
            .SelectMany(track =>
                track.Zip(track.Skip(1), (last, ping) => (Ping: ping, Hours: (ping.Time - last.Time).TotalHours))
            )
            .Where(each => each.Ping.Speed <= 5.5 && each.Hours <= 12),
    ];

    public (int Cells, double Q) Fit()
    {
        var cells = (from x in Enumerable.Range(-2, 25) from y in Enumerable.Range(-2, 17) select Cell(x, y))
            .OfType<(double X, double Y)[]>()
            .ToList();
        var centred = cells
            .SelectMany(cell => cell.Select(point => (X: point.X - cell.Average(other => other.X), point.Y)))
            .ToList();
        return (cells.Count, -centred.Sum(point => point.X * point.Y) / centred.Sum(point => point.X * point.X));
    }

    private (double X, double Y)[]? Cell(int east, int north)
    {
        var origin = options.Origin!.Value;
        var (latitude, longitude) = (
            origin.Latitude + (north / 60.0),
            origin.Longitude + (east / 60.0 / Math.Cos(origin.Latitude * Math.PI / 180))
        );
        bool IsInside(double lat, double lon) =>
            60 * double.Hypot(lat - latitude, (lon - longitude) * Math.Cos(latitude * Math.PI / 180)) < options.Radius;
        var (effort, sampled, rules) = (
            fishing.FindAll(each => IsInside(each.Ping.Latitude, each.Ping.Longitude)),
            Array.FindAll(tows, tow => IsInside(tow.Latitude, tow.Longitude)),
            options.Rules
        );
        var hours = Array.ConvertAll(sampled, tow =>
            effort.Where(each => each.Ping.Time <= tow.Time).Sum(each => each.Hours)
        );
        var isEven = Array.TrueForAll([true, false], isEarly =>
        {
            var half = effort.FindAll(each => each.Ping.Time < options.MidSeason == isEarly);
            var quadrants = half.GroupBy(each => (each.Ping.Latitude >= latitude, each.Ping.Longitude >= longitude))
                .Select(quadrant => quadrant.Sum(each => each.Hours))
                .ToList();
            return 45 * quadrants.Sum() >= rules.MinEffort
                && quadrants.Count == 4
                && quadrants.TrueForAll(part => part / quadrants.Sum() is >= 0.15 and <= 0.35);
        });
        if (
            !isEven
            || sampled.Length < rules.MinTows
            || 45 * (hours.Max() - hours.Min()) < rules.MinSpan
            || hours.Max() - hours.Min() < 0.7 * effort.Sum(each => each.Hours)
        )
        {
            return null;
        }

        var rates = Array.ConvertAll(sampled, tow => Math.Log(tow.Catch / tow.Minutes));
        var (start, slope) = MathNet.Numerics.Fit.Line(Array.ConvertAll(hours, hour => 30 * hour), rates);
        var limit = Math.Log(options.DeckLimit / 24 / 45 ?? double.MaxValue);
        var switchHour = start > limit ? (limit - start) / slope / 30 : 0;
        return
        [
            .. hours.Zip(rates, (hour, rate) =>
                (hour < switchHour ? 30 * hour : (30 * switchHour) + (45 * (hour - switchHour)), rate)
            ),
        ];
    }
}
