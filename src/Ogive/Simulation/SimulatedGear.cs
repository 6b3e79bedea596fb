namespace Ogive.Simulation;

internal enum SimulatedBell
{
    Normal,
    NormalLocation,
    Lognormal,
    Gamma,
    Pearson,
}

/// <summary>
/// How each design shares out the fish of a length, for <see cref="TrawlTrial"/> to draw from. The formulas are written
/// apart from the fitter's, so that fitting simulated data is a test of both.
/// </summary>
internal static class SimulatedGear
{
    /// <summary>With <see cref="PearsonLambda"/>, a Pearson bell that has a long tail of large fish.</summary>
    public const double PearsonTheta = 1.2;
    public const double PearsonLambda = -1.5;

    public static double[] CaughtOrNot(double share) => [share, 1 - share];

    /// <summary>Both gears meet the same conditions, so a haul moves their curves together.</summary>
    public static Func<double, HaulEffect, double[]> TwoGears(TrawlTrial test, TrawlTrial control, double split) =>
        (length, haul) => [split * test.Kept(length, haul), (1 - split) * control.Kept(length, haul)];

    public static Func<double, HaulEffect, double[]> ThreeParts(
        TrawlTrial codends,
        double mode,
        double sd,
        double peak
    ) =>
        (length, haul) =>
        {
            var meshed = peak * Gauss((length - mode) / sd);
            return [.. codends.Weigh(length, haul).Select(weight => (1 - meshed) * weight), meshed];
        };

    /// <summary>
    /// What leaves at a device, what the cover holds and what the codend keeps. A haul moves both curves.
    /// </summary>
    public static Func<double, HaulEffect, double[]> Grid(
        TrawlTrial device,
        TrawlTrial codend,
        double contact,
        bool mustPass
    ) =>
        (length, haul) =>
        {
            var (through, kept) = (contact * (1 - device.Kept(length, haul)), codend.Kept(length, haul));
            var onward = mustPass ? through : 1 - through;
            return [1 - onward, onward * (1 - kept), onward * kept];
        };

    /// <summary>A covered trial of a gear that keeps this share, or with a split a paired one.</summary>
    public static double[] InTwo(double kept, double? split) => split is { } p ? [p * kept, 1 - p] : CaughtOrNot(kept);

    public static Func<double, HaulEffect, double[]> Dredge(TrawlTrial curve, double ceiling) =>
        (length, haul) => CaughtOrNot(ceiling * curve.Kept(length, haul));

    /// <summary>Bells with a peak of 1, one for each mesh.</summary>
    /// <param name="bell">Their shape.</param>
    /// <param name="mode">The mode of the smallest mesh.</param>
    /// <param name="sd">The standard deviation of its curve, taken as a density; for Pearson's, its σ.</param>
    /// <param name="ratios">Each mesh over the smallest.</param>
    /// <param name="tangling">The floor to the right of the mode.</param>
    public static Func<double, HaulEffect, double[]> Nets(
        SimulatedBell bell,
        double mode,
        double sd,
        double[] ratios,
        double tangling = 0
    )
    {
        var shape = Shape(bell, mode, sd);
        double Height(double length) => length > mode ? Math.Max(shape(length), tangling) : shape(length);
        return (length, haul) =>
            Array.ConvertAll(ratios, ratio =>
                Height(
                    (bell == SimulatedBell.NormalLocation ? length - (mode * (ratio - 1)) : length / ratio) - haul.Shift
                )
            );
    }

    private static Func<double, double> Shape(SimulatedBell bell, double mode, double sd)
    {
        switch (bell)
        {
            case SimulatedBell.Lognormal:
                var variance = LogVariance(sd / mode);
                return length => length > 0 ? Gauss(Math.Log(length / mode) / Math.Sqrt(variance)) : 0;
            case SimulatedBell.Gamma:
                var scale = 2 * sd * sd / (Math.Sqrt((mode * mode) + (4 * sd * sd)) + mode);
                return length => length > 0 ? Math.Exp(((mode * Math.Log(length / mode)) + mode - length) / scale) : 0;
            case SimulatedBell.Pearson:
                var top = -PearsonLambda / (2 * PearsonTheta);
                double Log(double u) => (-PearsonTheta * Math.Log(1 + (u * u))) - (PearsonLambda * Math.Atan(u));
                return length => Math.Exp(Log(((length - mode) / sd) + top) - Log(top));
            default:
                return length => Gauss((length - mode) / sd);
        }
    }

    /// <summary>
    /// Solves (sd ÷ mode)² = e^(3v)·(e^v − 1) by Newton's method, which on this convex function falls steadily from
    /// above.
    /// </summary>
    private static double LogVariance(double spread)
    {
        var variance = Math.Min(spread * spread, 0.2 + (Math.Log(1 + spread) / 2));
        for (var step = 0; step < 50; step++)
        {
            var (growth, rise) = (Math.Exp(3 * variance), Numerics.Precise.ExpM1(variance));
            variance -= ((growth * rise) - (spread * spread)) / (growth * ((4 * rise) + 1));
        }

        return variance;
    }

    private static double Gauss(double z) => Math.Exp(-z * z / 2);
}
