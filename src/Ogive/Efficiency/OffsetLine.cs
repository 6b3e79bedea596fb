using Ogive.Numerics;

namespace Ogive.Efficiency;

/// <summary>
/// The regression of measured offsets on depth, through the origin: with no wire out there is no offset.
/// </summary>
internal sealed class OffsetLine
{
    /// <summary>Below this, depth says too little about the offset to stand in for it.</summary>
    private const double LeastExplained = 0.8;

    private readonly double explained;

    public OffsetLine(IReadOnlyList<(double Depth, double Offset)> points, double level)
    {
        Points = points;
        var spread = points.Sum(p => p.Depth * p.Depth);
        var slope = points.Sum(p => p.Depth * p.Offset) / spread;
        var squares = points.Sum(p => Math.Pow(p.Offset - (slope * p.Depth), 2));
        var error = Math.Sqrt(squares / (points.Count - 1) / spread);
        var reach = Tails.T(level, points.Count - 1) * error;
        Slope = new(slope, error, slope - reach, slope + reach);
        explained = 1 - (squares / points.Sum(p => p.Offset * p.Offset));
    }

    public IReadOnlyList<(double Depth, double Offset)> Points { get; }

    public Estimate Slope { get; }

    public bool IsUsable => Points.Count > 1 && Slope.Value > 0;

    public Findings Report(Findings findings)
    {
        findings.Add(WarpTerms.Measurements, Points.Count);
        if (!IsUsable)
        {
            return findings.Warn(WarpWarnings.NoSlope);
        }

        findings.Add(WarpTerms.Slope, Slope);
        findings.Add(WarpTerms.RSquared, explained);
        return explained < LeastExplained ? findings.Warn(WarpWarnings.LooseLine(explained)) : findings;
    }
}
