namespace Ogive.Fitting;

/// <summary>The fit in one length class, over all the hauls that fished the same compartments.</summary>
/// <param name="Length">The class.</param>
/// <param name="Fished">Which compartments were fished.</param>
/// <param name="Observed">The counts that were fitted.</param>
/// <param name="Expected">What the model expects of them.</param>
/// <param name="ObservedShares">The compartments' shares that the counts alone suggest, had everything been
/// measured.</param>
/// <param name="FittedShares">The same from the model.</param>
internal sealed record ClassFit(
    double Length,
    bool[] Fished,
    double[] Observed,
    double[] Expected,
    double[] ObservedShares,
    double[] FittedShares
)
{
    public double Fish => Observed.Sum();

    public double Deviance => Enumerable.Range(0, Observed.Length).Sum(DevianceOf);

    /// <summary>The deviance residual of one compartment's count.</summary>
    public double CellResidual(int compartment) =>
        Math.CopySign(Math.Sqrt(DevianceOf(compartment)), Observed[compartment] - Expected[compartment]);

    /// <summary>The binomial deviance residual of one compartment against another, given their sum.</summary>
    public double Residual(int compartment = 0, int against = 1) =>
        BinomialResidual(Observed[compartment], Observed[against], Expected[compartment], Expected[against]);

    /// <summary>The binomial deviance residual of one compartment against all the others.</summary>
    public double ResidualOfWhole(int compartment) =>
        BinomialResidual(
            Observed[compartment],
            Fish - Observed[compartment],
            Expected[compartment],
            Fish - Expected[compartment]
        );

    /// <summary>
    /// The binomial deviance residual of the compartments from <paramref name="first"/> on, against those before.
    /// </summary>
    public double ResidualFrom(int first) =>
        BinomialResidual(
            Observed[first..].Sum(),
            Observed[..first].Sum(),
            Expected[first..].Sum(),
            Expected[..first].Sum()
        );

    private static double BinomialResidual(double first, double second, double expectedFirst, double expectedSecond)
    {
        var scale = (first + second) / Math.Max(expectedFirst + expectedSecond, 1e-300);
        var deviance = PoissonDeviance(first, scale * expectedFirst) + PoissonDeviance(second, scale * expectedSecond);
        return Math.CopySign(Math.Sqrt(deviance), first - (scale * expectedFirst));
    }

    private static double PoissonDeviance(double observed, double expected) =>
        Math.Max(
            0,
            2 * ((observed > 0 ? observed * Math.Log(observed / Math.Max(expected, 1e-300)) : 0) - observed + expected)
        );

    private double DevianceOf(int compartment) => PoissonDeviance(Observed[compartment], Expected[compartment]);
}
