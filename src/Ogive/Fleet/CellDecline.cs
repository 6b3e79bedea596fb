using Ogive.Depletion;
using Ogive.Numerics;

namespace Ogive.Fleet;

/// <summary>The fall of the log catch rate with effort in one cell. Efforts are in minutes on the bottom.</summary>
internal sealed class CellDecline
{
    private readonly Lazy<double> fishedShare;

    public CellDecline(FishedCircle circle, FleetTracks tracks, FleetOptions options)
    {
        Circle = circle;
        fishedShare = new(() => tracks.Map.FishedShare(circle));
        LogRates = Array.ConvertAll(circle.Tows, tow => tracks.Season.LogRates[tow]);

        // One scale for all effort moves neither the line's start nor the date at which it meets the limit.
        var plain = LineSums.Of(circle.Before, LogRates);
        var excess = options.DeckLimit is { } limit
            ? plain.Intercept(plain.Slope) - Math.Log(limit / (24 * options.BottomTime))
            : 0;
        Limited =
            excess <= 0 ? 0
            : plain.Slope < 0 ? Math.Min(excess / -plain.Slope, circle.Total)
            : circle.Total;
        var slowed = Math.Min(options.LimitedBottomTime, options.BottomTime);
        double OnBottom(double minutes) =>
            ((slowed * Math.Min(minutes, Limited)) + (options.BottomTime * Math.Max(0, minutes - Limited))) / 60;
        (Efforts, Total) = (Array.ConvertAll(circle.Before, OnBottom), OnBottom(circle.Total));
        (Line, UnlimitedQ) = (LineSums.Of(Efforts, LogRates), -plain.Slope * 60 / options.BottomTime);
    }

    public FishedCircle Circle { get; }

    public double[] LogRates { get; }

    /// <summary>The effort up to each tow.</summary>
    public double[] Efforts { get; }

    public double Total { get; }

    /// <summary>The minutes of fishing before the catch rate fell to the deck limit.</summary>
    public double Limited { get; }

    public LineSums Line { get; }

    public double Q => -Line.Slope;

    /// <summary>The q with no allowance for the deck limit.</summary>
    public double UnlimitedQ { get; }

    public double Exploitation => Q > 0 ? 1 - Math.Exp(-Q * Total) : double.NaN;

    public double FishedShare => fishedShare.Value;

    /// <summary>
    /// The one q of some cells, each with its own intercept. Corrected, it is the q of a cell that is fished all over.
    /// </summary>
    public static PooledSlope Pool(IEnumerable<CellDecline> declines, bool corrected)
    {
        var slope = default(PooledSlope);
        foreach (var decline in declines)
        {
            slope.Add(decline.Line, corrected ? decline.FishedShare : 1);
        }

        return slope;
    }

    /// <summary>
    /// When the catch rate fell to the deck limit, between the tows on either side; null if it never stood above it, or
    /// never fell to it.
    /// </summary>
    public DateTimeOffset? Transition(SampledSeason season)
    {
        var next = Array.FindIndex(Circle.Before, minutes => minutes >= Limited);
        if (Limited == 0 || next < 0 || Limited >= Circle.Total)
        {
            return null;
        }

        var (last, time) = (Math.Max(0, next - 1), season.Times[Circle.Tows[next]]);
        var back = next > 0 ? (Circle.Before[next] - Limited) / (Circle.Before[next] - Circle.Before[last]) : 0;
        return DateTimeOffset.FromUnixTimeSeconds(time - (long)(back * (time - season.Times[Circle.Tows[last]])));
    }
}

/// <summary>The common slope of cells whose effort is divided by their fished share.</summary>
internal struct PooledSlope
{
    private double sxy;

    public double Sxx { readonly get; private set; }

    public readonly double Q => -sxy / Sxx;

    public void Add(in LineSums line, double fishedShare)
    {
        sxy += line.Sxy / fishedShare;
        Sxx += line.Sxx / (fishedShare * fishedShare);
    }
}
