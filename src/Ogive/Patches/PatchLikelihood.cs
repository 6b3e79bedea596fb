using Ogive.Numerics;

namespace Ogive.Patches;

/// <summary>
/// Negative binomial catches, each with a mean of density × efficiency × its tow's effective area. The parameters are
/// the logs of the density and the efficiency, and the excess variance over the squared mean.
/// </summary>
/// <param name="catches">Of each tow; null where it is not known.</param>
/// <param name="areas">Of each tow, by the times that its ground had been swept before.</param>
internal sealed class PatchLikelihood(double?[] catches, double[][] areas) : IObjective
{
    public const int LogDensity = 0;
    public const int LogEfficiency = 1;
    public const int Excess = 2;
    public const int Size = 3;

    /// <summary>Keeps a tow on bare ground from dividing by zero.</summary>
    private const double LeastArea = 1e-9;

    public double?[] Catches => catches;

    public double[][] Areas => areas;

    /// <summary>The tows whose catch is known.</summary>
    public int[] Fitted { get; } = [.. Enumerable.Range(0, catches.Length).Where(tow => catches[tow] is not null)];

    /// <summary>The untouched ground that would hold as many animals as a tow met, and its derivative.</summary>
    public (double Area, double ByEfficiency) Effective(int tow, double efficiency)
    {
        var (area, slope) = (0.0, 0.0);
        for (var times = areas[tow].Length - 1; times >= 0; times--)
        {
            (area, slope) = ((area * (1 - efficiency)) + areas[tow][times], (slope * (1 - efficiency)) - area);
        }

        return (Math.Max(area, LeastArea), slope);
    }

    public double Mean(int tow, ReadOnlySpan<double> theta) =>
        Math.Exp(theta[LogDensity] + theta[LogEfficiency]) * Effective(tow, Math.Exp(theta[LogEfficiency])).Area;

    /// <summary>The signed root of the deviance of a catch.</summary>
    public static double Residual(double caught, double mean, double excess)
    {
        var size = 1 / excess;
        var half =
            (caught > 0 ? caught * Math.Log(caught / mean) : 0)
            - ((caught + size) * Precise.Log1P((caught - mean) / (mean + size)));
        return Math.CopySign(Math.Sqrt(Math.Max(0, 2 * half)), caught - mean);
    }

    /// <summary>
    /// For an efficiency, the density that gives the total catch, and the excess that gives its scatter.
    /// </summary>
    public double[] StartAt(double efficiency)
    {
        var met = Array.ConvertAll(Fitted, tow => Effective(tow, efficiency).Area);
        var rate = Fitted.Sum(tow => catches[tow].GetValueOrDefault()) / met.Sum();
        var (beyondChance, squares) = (0.0, 0.0);
        for (var i = 0; i < met.Length; i++)
        {
            var mean = rate * met[i];
            beyondChance += Math.Pow(catches[Fitted[i]].GetValueOrDefault() - mean, 2) - mean;
            squares += mean * mean;
        }

        return [Math.Log(rate / efficiency), Math.Log(efficiency), Math.Clamp(beyondChance / squares, 1e-4, 10)];
    }

    public double Evaluate(ReadOnlySpan<double> theta, Span<double> score, Span<double> information)
    {
        score.Clear();
        information.Clear();
        var (efficiency, size, value) = (Math.Exp(theta[LogEfficiency]), 1 / theta[Excess], 0.0);
        var rate = Math.Exp(theta[LogDensity]) * efficiency;
        foreach (var tow in Fitted)
        {
            var (caught, (area, byEfficiency)) = (catches[tow].GetValueOrDefault(), Effective(tow, efficiency));
            var (mean, pull) = (rate * area, 1 + (efficiency * byEfficiency / area));
            var (spread, logSpread) = (1 + (mean / size), Precise.Log1P(mean / size));
            value +=
                Factorials.LogRatio(size - 1, caught)
                + (caught * Math.Log(mean / size))
                - ((caught + size) * logSpread);
            score[LogDensity] += (caught - mean) / spread;
            score[LogEfficiency] += pull * (caught - mean) / spread;
            score[Excess] -=
                size * size * (Factorials.Slope(size - 1, caught) - logSpread + ((mean - caught) / (size + mean)));

            var weight = mean / spread;
            information[(LogDensity * Size) + LogDensity] += weight;
            information[(LogDensity * Size) + LogEfficiency] += weight * pull;
            information[(LogEfficiency * Size) + LogDensity] += weight * pull;
            information[(LogEfficiency * Size) + LogEfficiency] += weight * pull * pull;

            // This one is near enough to steer by, and no error rests on it.
            information[(Excess * Size) + Excess] += weight * weight / 2;
        }

        return value;
    }
}
