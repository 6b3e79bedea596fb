namespace Ogive.Tests.Outputs.Readers;

/// <summary>An axis, worked out from its ticks. It is logarithmic if they are not evenly spaced.</summary>
internal sealed class Scale
{
    private readonly (double Pixel, double Value)[] ticks;

    public Scale(List<(double Pixel, string Label)> all, double start, double end)
    {
        // A tick within a pixel of either end is drawn at the end.
        var inner = all.FindAll(tick => tick.Pixel > start + 0.1 && tick.Pixel < end - 0.1);
        Labels = [.. all.Select(tick => tick.Label)];
        ticks = [.. (inner.Count > 2 ? inner : all).Select(tick => (tick.Pixel, Rounding.NumberIn(tick.Label)))];
        if (!IsNumeric)
        {
            IsLog = true;
            IsLog = IsNumeric;
        }
    }

    public string[] Labels { get; }

    /// <summary>Whether every tick stands where its label says, which the names of categories do not.</summary>
    public bool IsNumeric => ticks.Length > 1 && ticks.All(tick => Math.Abs(PixelOf(tick.Value) - tick.Pixel) < 0.6);

    public bool IsLog { get; private set; }

    private double Slope => (ticks[^1].Pixel - ticks[0].Pixel) / (Warp(ticks[^1].Value) - Warp(ticks[0].Value));

    /// <summary>The labels must be these names, which then stand for 0, 1, 2 and so on.</summary>
    public void HasCategories(IEnumerable<string> names)
    {
        Assert.Equal(names, Labels, StringComparer.OrdinalIgnoreCase);
        for (var i = 0; i < ticks.Length; i++)
        {
            ticks[i].Value = i;
        }

        IsLog = false;
    }

    public double PixelOf(double value) =>
        ticks[0].Pixel + (ticks.Length > 1 ? Slope * (Warp(value) - Warp(ticks[0].Value)) : 0);

    public double ValueAt(double pixel) =>
        IsLog
            ? ticks[0].Value * Math.Exp((pixel - ticks[0].Pixel) / Slope)
            : ticks[0].Value + ((pixel - ticks[0].Pixel) / Slope);

    private double Warp(double value) => IsLog ? Math.Log(value) : value;
}
