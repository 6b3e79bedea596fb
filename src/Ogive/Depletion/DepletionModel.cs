using Ogive.Numerics;

namespace Ogive.Depletion;

/// <summary>
/// What a model expects of one period, with its derivatives by catchability and by the initial stock.
/// </summary>
internal readonly record struct Expected(double Mean, double ByCatchability, double ByStock);

/// <summary>A way for catches to fall, with one catchability q and an initial stock for each site.</summary>
internal abstract class DepletionModel(
    string name,
    SiteSeries[] sites,
    Func<SiteSeries, double[]> predictor,
    Func<double, double, double> response
)
{
    public string Name { get; } = name;

    public SiteSeries[] Sites { get; } = sites;

    /// <summary>The catch or effort before each period, by site.</summary>
    public double[][] X { get; } = [.. sites.Select(predictor)];

    /// <summary>What is fitted, by site.</summary>
    public double[][] Y { get; } = [.. sites.Select(site => site.Catches.Zip(site.Efforts, response).ToArray())];

    /// <summary>Whether the scatter follows from the means, as it does for counts.</summary>
    public virtual bool HasKnownScale => false;

    /// <summary>The effort of the period in which an average unit of effort was spent.</summary>
    public double UsualEffort =>
        Sites.Sum(site => site.Efforts.Sum(effort => effort * effort)) / Sites.Sum(site => site.Effort);

    public int Df => Sites.Sum(site => site.Count - 1) - 1;

    public static DepletionModel Of(SiteSeries[] sites, DepletionOptions options) =>
        options.Method switch
        {
            DepletionMethod.Leslie => new LeslieModel(sites, options.Midpoint),
            DepletionMethod.DeLury => new DeLuryModel(sites, options.Midpoint),
            DepletionMethod.Poisson => new PoissonModel(sites),
            _ => throw new ArgumentOutOfRangeException(nameof(options), options.Method, "There is no such method."),
        };

    /// <summary>The best q. It is not above 0 when catch rates do not fall.</summary>
    public virtual double Catchability() => -LineSums.CommonSlope([.. X.Select((x, site) => LineSums.Of(x, Y[site]))]);

    /// <summary>The best initial stock of a site for a given q.</summary>
    public abstract double Stock(int site, double q);

    public abstract Expected Expect(int site, int period, double q, double stock);

    /// <summary>The catch that a period's mean stands for.</summary>
    public abstract double CatchOf(double mean, double effort);

    /// <summary>Whether q is a rate of removal, and not the share that a unit of effort takes.</summary>
    public virtual bool HasRate => true;

    /// <summary>The share of the stock that a period of some effort leaves.</summary>
    public virtual double Left(double q, double effort) => Math.Exp(-q * effort);

    /// <summary>The variance of an observation, apart from the scale.</summary>
    public virtual double Variance(double mean) => 1;

    /// <summary>The sum of squares, or the deviance, of one site.</summary>
    public double Misfit(int site, double q, double stock)
    {
        var total = 0.0;
        for (var period = 0; period < Y[site].Length; period++)
        {
            total += Misfit(Y[site][period], Expect(site, period, q, stock).Mean);
        }

        return total;
    }

    protected virtual double Misfit(double observed, double mean) => (observed - mean) * (observed - mean);
}

/// <summary>Catch rate = q × (N0 − catch before).</summary>
internal sealed class LeslieModel(SiteSeries[] sites, bool midpoint)
    : DepletionModel(
        "leslie",
        sites,
        site => SiteSeries.Before(site.Catches, midpoint),
        (caught, effort) => caught / effort
    )
{
    public override bool HasRate { get; } = midpoint;

    public override double Left(double q, double effort) => 1 - (q * effort / (HasRate ? 1 + (q * effort / 2) : 1));

    public override double Stock(int site, double q) => LineSums.Of(X[site], Y[site]).Intercept(-q) / q;

    public override Expected Expect(int site, int period, double q, double stock) =>
        new(q * (stock - X[site][period]), stock - X[site][period], q);

    public override double CatchOf(double mean, double effort) => mean * effort;
}

/// <summary>ln(catch rate) = ln(q × N0) − q × effort before.</summary>
internal sealed class DeLuryModel(SiteSeries[] sites, bool midpoint)
    : DepletionModel(
        "delury",
        sites,
        site => SiteSeries.Before(site.Efforts, midpoint),
        (caught, effort) => Math.Log(caught / effort)
    )
{
    public override double Stock(int site, double q) => Math.Exp(LineSums.Of(X[site], Y[site]).Intercept(-q)) / q;

    public override Expected Expect(int site, int period, double q, double stock) =>
        new(Math.Log(q * stock) - (q * X[site][period]), (1 / q) - X[site][period], 1 / stock);

    public override double CatchOf(double mean, double effort) => Math.Exp(mean) * effort;
}
