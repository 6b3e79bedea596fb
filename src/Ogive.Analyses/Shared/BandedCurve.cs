using Ogive.Analyses.Results;
using Ogive.Analyses.Trials;
using Ogive.Inference;
using Ogive.Wording;

namespace Ogive.Analyses.Shared;

/// <summary>A fitted curve with its bands, which are worked out once and only when shown.</summary>
internal sealed class BandedCurve(Trace trace, Uncertainty uncertainty, IReadOnlyList<double> lengths)
{
    private const string FileName = "selectivity-at-length";
    private const int FewestSteps = 20;

    public IReadOnlyList<BandPoint> Points => field ??= uncertainty.Band(trace, lengths);

    /// <summary>The curve, to be drawn beside those of other groups.</summary>
    public Overlay Overlay(Text title) => new(title, () => Points);

    /// <summary>The curve and its bands, for programs.</summary>
    /// <param name="name">The table's name, where an outcome has several curves.</param>
    /// <param name="height">What to call the curve's height, in place of its own term.</param>
    public ResultTable Table(Term? name = null, Term? height = null) =>
        ResultTable
            .Later(name ?? FitLabels.CurveTable, () => Points, Prominence.Export)
            .Numbers(InputLabels.Length, point => point.Length)
            .Numbers(height ?? trace.Term, point => point.Value)
            .Numbers(ResultLabels.Lower, point => point.Lower)
            .Numbers(ResultLabels.Upper, point => point.Upper)
            .Numbers(FitLabels.SimultaneousLower, point => point.SimultaneousLower)
            .Numbers(FitLabels.SimultaneousUpper, point => point.SimultaneousUpper);

    /// <summary>The curve at round lengths, to four decimals.</summary>
    /// <param name="part">What starts its file's name, where an outcome has several curves.</param>
    public ResultTable Selectivity(string? part = null) =>
        ResultTable
            .Later(
                new(part is null ? FileName : $"{part}-{FileName}", ResultLabels.Selectivity.Label),
                () => uncertainty.Band(trace, RoundLengths()),
                Prominence.Export
            )
            .Numbers(InputLabels.Length, point => point.Length)
            .Numbers(ResultLabels.Selectivity, point => Rounded(point.Value))
            .Numbers(ResultLabels.Lower, point => Rounded(point.Lower))
            .Numbers(ResultLabels.Upper, point => Rounded(point.Upper));

    private static double Rounded(double? share) => Math.Round(share ?? double.NaN, 4);

    /// <summary>
    /// Half a power of ten apart, so that both the ends and the middles of the usual classes are among them.
    /// </summary>
    private double[] RoundLengths()
    {
        const double Slack = 1e-6;
        var (smallest, largest) = (lengths[0], lengths[^1]);
        var step = Math.Pow(10, Math.Floor(Math.Log10((largest - smallest) / FewestSteps))) / 2;
        var (first, last) = (Math.Ceiling((smallest / step) - Slack), Math.Floor((largest / step) + Slack));
        return [.. Enumerable.Range(0, (int)(last - first) + 1).Select(i => Math.Round((first + i) * step, 10))];
    }
}
