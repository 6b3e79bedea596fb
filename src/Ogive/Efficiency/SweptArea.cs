namespace Ogive.Efficiency;

/// <summary>From the catches of a stratified survey to the size of the stock.</summary>
public static class SweptArea
{
    /// <summary>
    /// Divides each catch by its swept area and by the efficiency at its size, averages within strata, and raises to
    /// their areas. Intervals carry both the variation between tows and the uncertainty of the efficiency.
    /// </summary>
    /// <param name="strata">The strata. One with a single tow borrows the others' coefficient of variation, with a
    /// warning.</param>
    /// <param name="efficiency">The gear's efficiency, measured apart from this survey.</param>
    /// <param name="options">Weights, a quota and the confidence level.</param>
    /// <returns>The estimates. Look at their <see cref="Fit.Status"/> before their numbers.</returns>
    /// <exception cref="ArgumentException">A stratum has no tow, an area is not above 0, or a length or count is
    /// negative.</exception>
    public static AbundanceFit Abundance(
        IEnumerable<Stratum> strata,
        GearEfficiency efficiency,
        AbundanceOptions? options = null
    )
    {
        ArgumentNullException.ThrowIfNull(strata);
        ArgumentNullException.ThrowIfNull(efficiency);
        return new(new([.. strata], options?.Calibration), efficiency, options ?? new());
    }
}
