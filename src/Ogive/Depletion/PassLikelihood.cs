using MathNet.Numerics;
using Ogive.Numerics;

namespace Ogive.Depletion;

/// <summary>
/// The likelihood of equal passes over a closed stock, as a function of the animals that were left. The passes share
/// one capture probability, unless the first has its own.
/// </summary>
internal sealed class PassLikelihood
{
    private const double NearlyNone = 1e-12;

    private readonly double[] catches;

    /// <summary>The catch of a first pass that stands apart; else 0.</summary>
    private readonly double apart;

    /// <summary>The passes that share a probability, and their catch.</summary>
    private readonly int passes;
    private readonly double shared;

    /// <summary>How often the animals that those passes caught had been missed by them before.</summary>
    private readonly double misses;

    public PassLikelihood(double[] catches, bool isFirstApart)
    {
        this.catches = catches;
        (apart, passes) = isFirstApart ? (catches[0], catches.Length - 1) : (0, catches.Length);
        for (var pass = 0; pass < passes; pass++)
        {
            shared += catches[catches.Length - passes + pass];
            misses += pass * catches[catches.Length - passes + pass];
        }

        // The sign of the slope far out, where the likelihood levels off.
        var fallsInTheEnd = shared * ((2 * misses) - ((passes - 1) * shared)) < passes * Taken;
        double Slope(double left) => SlopeAt(left, ProbabilityAt(left));
        var peak =
            !(Slope(0) > 0) ? 0
            : fallsInTheEnd ? Crossing(Slope, 0, 1 + (shared / 4))
            : double.PositiveInfinity;
        Left = Profile(peak) >= Profile(double.PositiveInfinity) || fallsInTheEnd ? peak : double.PositiveInfinity;
        Maximum = Profile(Left);
    }

    public double Taken => apart + shared;

    /// <summary>The likeliest number left. It is infinite where a larger stock always fits better.</summary>
    public double Left { get; }

    public double Maximum { get; }

    /// <summary>Whether the passes that share a probability caught more early than late.</summary>
    public bool Declines => 2 * misses < (passes - 1) * shared;

    /// <summary>The likeliest capture probability, for a number left.</summary>
    public double ProbabilityAt(double left) => shared > 0 ? shared / (shared + misses + (passes * left)) : 0;

    /// <summary>
    /// Carle and Strub's whole number left: the last up to which the likelihood, averaged over all capture
    /// probabilities, does not fall.
    /// </summary>
    public double WeightedLeft()
    {
        bool RisesTo(double left)
        {
            var (gain, loss) = (SpecialFunctions.Log1p(shared / left), 0.0);
            for (var pass = 1; pass <= passes; pass++)
            {
                loss += SpecialFunctions.Log1p((shared + 1) / (misses + (passes * (left - 1)) + pass));
            }

            // A tie goes to the larger number, whichever way it was rounded.
            return gain >= loss * (1 - 1e-14);
        }

        var (low, high) = (0.0, 1.0);
        while (RisesTo(high) && high < 1e15)
        {
            (low, high) = (high, 2 * high);
        }

        while (high - low > 1)
        {
            var middle = Math.Floor((low + high) / 2);
            (low, high) = RisesTo(middle) ? (middle, high) : (low, middle);
        }

        return low;
    }

    /// <summary>
    /// The stock with Zippin's standard error, and the profile interval, which may have no upper limit.
    /// </summary>
    public Estimate Stock(double left, double drop)
    {
        double Excess(double other) => Profile(other) - Maximum + drop;
        var (_, missed, divisor) = ZippinTerms(left);
        var error = Math.Sqrt((shared + left) * missed * (1 - missed) / divisor);
        var lower =
            Excess(0) >= 0 ? 0
            : double.IsFinite(Left) ? Roots.Between(Excess, 0, Left)
            : Crossing(other => -Excess(other), 0, shared);
        var upper = Excess(double.PositiveInfinity) >= 0 ? double.NaN : Crossing(Excess, Left, 1 + (Left / 2));
        return new(Taken + left, error, Taken + Math.Min(lower, left), Taken + Math.Max(upper, left));
    }

    /// <summary>The capture probability with Zippin's standard error, and the profile interval.</summary>
    public Estimate Probability(double left, double drop)
    {
        double Excess(double p) => At(BestLeftAt(p), p) - Maximum + drop;
        var (p, missed, divisor) = ZippinTerms(left);
        var error = Math.Sqrt(p * p * (1 - p) * (1 - missed) / ((shared + left) * divisor));
        var best = Math.Clamp(ProbabilityAt(Left), NearlyNone, 1 - NearlyNone);
        var lower = Excess(NearlyNone) >= 0 ? 0 : Roots.Between(Excess, NearlyNone, best);
        var upper = Excess(1 - NearlyNone) >= 0 ? 1 : Roots.Between(Excess, best, 1 - NearlyNone);
        return new(p, error, Math.Min(lower, p), Math.Max(upper, p));
    }

    /// <summary>The catch that each pass would make of the stock, at the likeliest probabilities.</summary>
    public double[] Expected(double left)
    {
        var (expected, p, present) = ((double[])catches.Clone(), ProbabilityAt(left), shared + left);
        for (var pass = catches.Length - passes; pass < catches.Length; pass++)
        {
            expected[pass] = present * p;
            present -= expected[pass];
        }

        return expected;
    }

    /// <summary>Where a function that is not negative at some place falls below zero, further on.</summary>
    private static double Crossing(Func<double, double> function, double from, double step)
    {
        while (function(from + step) >= 0 && step < 1e30)
        {
            (from, step) = (from + step, 2 * step);
        }

        return function(from) == 0 ? from : Roots.Between(function, from, from + step);
    }

    private static double TimesLog(double count, double x) => count > 0 ? count * Math.Log(x) : 0;

    private static double TimesLogOfRest(double count, double p) => count > 0 ? count * Precise.Log1P(-p) : 0;

    private (double P, double Missed, double Divisor) ZippinTerms(double left)
    {
        var p = ProbabilityAt(left);
        var missed = Math.Pow(1 - p, passes);
        return (p, missed, Math.Pow(1 - missed, 2) - (Math.Pow(passes * p, 2) * Math.Pow(1 - p, passes - 1)));
    }

    /// <summary>A stock without end makes the catches Poisson counts that do not fall.</summary>
    private double Profile(double left) =>
        double.IsPositiveInfinity(left)
            ? TimesLog(apart, apart) + TimesLog(shared, shared / passes) - Taken
            : At(left, ProbabilityAt(left));

    private double At(double left, double p)
    {
        var first = apart / (Taken + left);
        return Factorials.LogRatio(left, Taken)
            + TimesLog(apart, first)
            + TimesLogOfRest(shared + left, first)
            + TimesLog(shared, p)
            + TimesLogOfRest(misses + (passes * left), p);
    }

    private double SlopeAt(double left, double p) =>
        Factorials.Slope(left, Taken) + TimesLogOfRest(1, apart / (Taken + left)) + TimesLogOfRest(passes, p);

    /// <summary>Newton's method, from the solution for large catches, which is close already.</summary>
    private double BestLeftAt(double p)
    {
        var left = Math.Max(0, (shared / Precise.ExpM1(-TimesLogOfRest(passes, p))) - 0.5);
        for (var step = 0; step < 2; step++)
        {
            left = Math.Max(0, left + (SlopeAt(left, p) * (left + 0.5) * (shared + left + 0.5) / shared));
        }

        return left;
    }
}
