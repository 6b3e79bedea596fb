using Ogive.Resampling;
using Ogive.Wording;

namespace Ogive.Inference;

/// <summary>Errors and expanded percentile intervals from refitted replicates.</summary>
/// <param name="theta">The estimate.</param>
/// <param name="replicates">The parameters of the usable replicates, one set after another.</param>
/// <param name="level">The confidence level.</param>
/// <param name="units">The number of hauls, or other units, that were drawn.</param>
/// <param name="description">What was resampled.</param>
internal sealed class BootstrapUncertainty(
    double[] theta,
    double[] replicates,
    double level,
    int units,
    Text description
) : Uncertainty(theta)
{
    /// <summary>More curves than this do not visibly change a band.</summary>
    private const int MostCurves = 2000;

    private readonly double tail = Percentiles.ExpandedTail(level, units);

    public int Count { get; } = replicates.Length / theta.Length;

    public int Units => units;

    /// <summary>
    /// The number that each usable replicate had among all those drawn, by which it can be drawn again.
    /// </summary>
    public IReadOnlyList<int> Draws { get; init; } = [];

    public override bool AllowsForHauls => units >= UncertaintyOptions.FewestToBootstrap;

    public override Text Description => description;

    public ReadOnlySpan<double> Replicate(int number) => replicates.AsSpan(number * Theta.Length, Theta.Length);

    public override double[] Values(Formula formula)
    {
        var values = new double[Count];
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = formula(Replicate(i));
        }

        return values;
    }

    public override Estimate Of(Quantity quantity) =>
        Percentiles.Summarise(quantity.Value(Theta), Values(quantity.Value), tail);

    public override double Covariance(Formula first, Formula second) =>
        MathNet.Numerics.Statistics.ArrayStatistics.Covariance(Values(first), Values(second));

    public override BandPoint[] Band(Trace trace, IReadOnlyList<double> lengths)
    {
        var heights = new double[Math.Min(Count, MostCurves)];
        var scratch = new double[heights.Length];
        var departures = new double[heights.Length];
        var sections = new Section[lengths.Count];
        for (var at = 0; at < sections.Length; at++)
        {
            for (var i = 0; i < heights.Length; i++)
            {
                heights[i] = trace.Height(lengths[at], Replicate(i));
            }

            var section = sections[at] = Cut(trace.Height(lengths[at], Theta), heights, scratch);
            for (var i = 0; i < heights.Length; i++)
            {
                var departure =
                    heights[i] > section.Centre
                        ? (heights[i] - section.Centre) / section.Above
                        : (section.Centre - heights[i]) / section.Below;
                departures[i] = departure > departures[i] && double.IsFinite(departure) ? departure : departures[i];
            }
        }

        // The share of whole curves to hold is expanded as the percentiles are.
        var widening = Percentiles.Quantile(departures, 1 - (2 * tail));
        var from = trace.Scale.From;
        var band = new BandPoint[sections.Length];
        for (var at = 0; at < band.Length; at++)
        {
            var (centre, lower, upper, below, above) = sections[at];
            band[at] = new(
                lengths[at],
                from(centre),
                from(lower),
                from(upper),
                from(Math.Min(lower, centre - (widening * below))),
                from(Math.Max(upper, centre + (widening * above)))
            );
        }

        return band;
    }

    private Section Cut(double centre, double[] heights, double[] scratch)
    {
        heights.CopyTo(scratch, 0);
        if (Percentiles.Summarise(centre, scratch, tail) is not { Lower: { } lower, Upper: { } upper })
        {
            return new(centre, double.NaN, double.NaN, double.NaN, double.NaN);
        }

        // An estimate at the edge of its replicates, as on a bound, must not leave one side with no width to widen.
        var least = (upper - lower) / 10;
        return new(centre, lower, upper, Math.Max(centre - lower, least), Math.Max(upper - centre, least));
    }

    private sealed record Section(double Centre, double Lower, double Upper, double Below, double Above);
}
