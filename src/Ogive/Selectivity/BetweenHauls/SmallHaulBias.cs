namespace Ogive.Selectivity.BetweenHauls;

/// <summary>
/// Says when hauls are too small for Fryer's method. A haul whose SR came out small gets a small variance, and so more
/// weight: the mean SR is then too low, and most so among small hauls, which looks like an effect of catch size.
/// </summary>
internal static class SmallHaulBias
{
    /// <summary>The power of a haul's estimated SR that its variance follows, as it turns out in simulation.</summary>
    private const double Power = 2.3;

    /// <summary>The share of SR from which the bias matters.</summary>
    private const double Material = 0.03;

    /// <summary>The bias, in standard errors, at which a 95% interval covers 92%.</summary>
    private const double Telling = 0.5;

    /// <summary>Warns when the bias to expect is both material and large beside the error of a coefficient.</summary>
    public static IEnumerable<FitWarning> Judge(Reml reml)
    {
        var (bias, meanRange) = (reml.Bias(Power), reml.Coefficients.Rows / 2);
        var share = -bias[meanRange] / reml.Coefficients[meanRange];
        var isTelling = Enumerable
            .Range(meanRange, meanRange)
            .Any(i => Math.Abs(bias[i]) >= Telling * Math.Sqrt(reml.CoefficientCovariance[i, i]));
        return share >= Material && isTelling ? [MixedWarnings.HaulsTooSmallForFryer] : [];
    }
}
