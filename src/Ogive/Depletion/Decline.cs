namespace Ogive.Depletion;

/// <summary>The fall of the log catch rate with effort in one cell. Efforts are in minutes on the bottom.</summary>
internal sealed class Decline
{
    private readonly Lazy<double> fishedShare;

    public Decline(Circle circle, Tracks tracks, FleetOptions options)
    {
        Circle = circle;
        fishedShare = new(() => tracks.Map.FishedShare(circle));
        LogRates = Array.ConvertAll(circle.Tows, tow => tracks.Opening.LogRates[tow]);

        // One scale for all effort moves neither the line's start nor the date at which it meets the limit.
        var plain = Moments.Of(circle.Before, LogRates);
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
        (Line, UnlimitedQ) = (Moments.Of(Efforts, LogRates), -plain.Slope * 60 / options.BottomTime);
    }

    public Circle Circle { get; }

    public double[] LogRates { get; }

    /// <summary>The effort up to each tow.</summary>
    public double[] Efforts { get; }

    public double Total { get; }

    /// <summary>The minutes of fishing before the catch rate fell to the deck limit.</summary>
    public double Limited { get; }

    public Moments Line { get; }

    public double Q => -Line.Slope;

    /// <summary>The q with no allowance for the deck limit.</summary>
    public double UnlimitedQ { get; }

    public double Exploitation => Q > 0 ? 1 - Math.Exp(-Q * Total) : double.NaN;

    public double FishedShare => fishedShare.Value;

    /// <summary>
    /// The one q of some cells, each with its own intercept. Corrected, it is the q of a cell that is fished all over.
    /// </summary>
    public static PooledSlope Pool(IEnumerable<Decline> declines, bool corrected)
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
    public DateTimeOffset? Transition(Opening opening)
    {
        var next = Array.FindIndex(Circle.Before, minutes => minutes >= Limited);
        if (Limited == 0 || next < 0 || Limited >= Circle.Total)
        {
            return null;
        }

        var (last, time) = (Math.Max(0, next - 1), opening.Times[Circle.Tows[next]]);
        var back = next > 0 ? (Circle.Before[next] - Limited) / (Circle.Before[next] - Circle.Before[last]) : 0;
        return DateTimeOffset.FromUnixTimeSeconds(time - (long)(back * (time - opening.Times[Circle.Tows[last]])));
    }
}

/// <summary>The common slope of cells whose effort is divided by their fished share.</summary>
internal struct PooledSlope
{
    private double sxy;

    public double Sxx { readonly get; private set; }

    public readonly double Q => -sxy / Sxx;

    public void Add(in Moments line, double fishedShare)
    {
        sxy += line.Sxy / fishedShare;
        Sxx += line.Sxx / (fishedShare * fishedShare);
    }
}
