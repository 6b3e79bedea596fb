namespace Ogive.Efficiency;

/// <summary>
/// How much of a survey's total rests on its deepest tows, where the raising is greatest and least sure.
/// </summary>
internal sealed class DeepestTows
{
    private readonly double[] observed;
    private readonly double[] revised;

    public DeepestTows(IReadOnlyList<WarpTow> tows, WarpOffset offset, double effect)
    {
        (observed, revised) = (new double[tows.Count + 1], new double[tows.Count + 1]);

        // Among tows of one depth the larger catch comes first, so that the order of the rows cannot matter.
        foreach (var (i, tow) in tows.OrderByDescending(tow => (tow.Depth, tow.Catch)).Index())
        {
            observed[i + 1] = observed[i] + tow.Catch;
            revised[i + 1] = revised[i] + (tow.Catch / offset.EfficiencyAt(tow.Depth, effect));
        }
    }

    public int Count => observed.Length - 1;

    public double ObservedShare(int tows) => observed[Math.Min(tows, Count)] / observed[^1];

    public double RevisedShare(int tows) => revised[Math.Min(tows, Count)] / revised[^1];

    /// <summary>
    /// Reports the share of a few tows, and warns when they are a minority that makes most of the total.
    /// </summary>
    public void Report(int few, Findings findings)
    {
        findings.Add(WarpTerms.DeepestShare(Math.Min(few, Count)), new Estimate(RevisedShare(few)));
        if (RevisedShare(few) > 0.5 && 2 * few < Count)
        {
            findings.Warn(WarpWarnings.DeepTows(few, RevisedShare(few), ObservedShare(few)));
        }
    }
}
