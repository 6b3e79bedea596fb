using MathNet.Numerics;
using Ogive.Numerics;

namespace Ogive.Depletion;

/// <summary>
/// Catch ~ Poisson(N0 × exp(−q × effort before) × (1 − exp(−q × effort))), which is exact however much a period takes.
/// </summary>
internal sealed class PoissonModel(SiteSeries[] sites)
    : DepletionModel("poisson", sites, site => SiteSeries.Before(site.Efforts, midpoint: false), (caught, _) => caught)
{
    /// <summary>Keeps a mean that has underflowed from dividing by zero.</summary>
    private const double Least = 1e-300;

    public override bool HasKnownScale => true;

    /// <summary>Infinite when the first periods took everything.</summary>
    public override double Catchability()
    {
        var (least, most) = (1e-6 / Sites.Max(site => site.Effort), 50 / Sites.Min(site => site.Efforts.Min()));
        return Score(least) <= 0 ? 0
            : Sites.All(site => site.Catches[0] == site.Taken) ? double.PositiveInfinity
            : Halving.ByRatio(least, most, q => Score(q) > 0);
    }

    public override double Stock(int site, double q) =>
        Sites[site].Taken / -SpecialFunctions.Expm1(-q * Sites[site].Effort);

    public override Expected Expect(int site, int period, double q, double stock)
    {
        var (before, effort) = (X[site][period], Sites[site].Efforts[period]);
        var share = Math.Max(Least, Math.Exp(-q * before) * -SpecialFunctions.Expm1(-q * effort));
        return new(stock * share, stock * share * (Pull(q, effort) - before), share);
    }

    public override double CatchOf(double mean, double effort) => mean;

    public override double Variance(double mean) => mean;

    protected override double Misfit(double observed, double mean) =>
        2 * ((observed > 0 ? observed * (Math.Log(observed) - Math.Log(mean)) : 0) - observed + mean);

    /// <summary>The derivative by q of ln(1 − exp(−q × effort)).</summary>
    private static double Pull(double q, double effort) => effort / SpecialFunctions.Expm1(q * effort);

    /// <summary>The slope of the log-likelihood with every stock at its best.</summary>
    private double Score(double q) =>
        Sites
            .Select(
                (site, s) =>
                    site
                        .Catches.Select(
                            (caught, i) => caught * (Pull(q, site.Efforts[i]) - X[s][i] - Pull(q, site.Effort))
                        )
                        .Sum()
            )
            .Sum();
}
