namespace Ogive.Depletion;

/// <summary>The periods of one closed stock, in order.</summary>
internal sealed class SiteSeries(string name, IReadOnlyList<FishingPeriod> periods)
{
    public string Name { get; } = name;

    public double[] Catches { get; } = [.. periods.Select(period => period.Catch)];

    public double[] Efforts { get; } = [.. periods.Select(period => period.Effort)];

    public double Taken { get; } = periods.Sum(period => period.Catch);

    public double Effort { get; } = periods.Sum(period => period.Effort);

    public int Count => Catches.Length;

    /// <summary>
    /// The running total before each period, with half of its own amount if <paramref name="midpoint"/>.
    /// </summary>
    public static double[] Before(double[] amounts, bool midpoint)
    {
        var (before, total) = (new double[amounts.Length], 0.0);
        for (var i = 0; i < amounts.Length; i++)
        {
            before[i] = total + (midpoint ? amounts[i] / 2 : 0);
            total += amounts[i];
        }

        return before;
    }
}
