using MathNet.Numerics;
using Ogive.Numerics;

namespace Ogive.Resampling;

/// <summary>
/// Binomial draws at a fixed probability, in a time that does not grow with the number of trials: by inversion for a
/// small mean, and otherwise by transformed rejection (Hörmann 1993, J. Stat. Comput. Simul. 46: 101–110).
/// </summary>
internal readonly struct BinomialSampler
{
    private static readonly double[] LogFactorials = TabulateLogFactorials();

    private readonly bool mirrored;
    private readonly double p;
    private readonly double odds;
    private readonly double logOdds;
    private readonly double logMiss;

    public BinomialSampler(double probability)
    {
        mirrored = probability > 0.5;
        p = Math.Max(0, mirrored ? 1 - probability : probability);
        odds = p / (1 - p);
        logOdds = Math.Log(odds);
        logMiss = Precise.Log1P(-p);
    }

    /// <summary>The successes in a whole number of trials.</summary>
    public double Draw(double trials, SeededRandom random)
    {
        var successes = trials * p < 10 ? Invert(trials, random) : Reject(trials, random);
        return mirrored ? trials - successes : successes;
    }

    private static double[] TabulateLogFactorials()
    {
        var table = new double[2048];
        for (var k = 1; k < table.Length; k++)
        {
            table[k] = table[k - 1] + Math.Log(k);
        }

        return table;
    }

    private static double LogFactorial(double k) =>
        k < LogFactorials.Length
            ? LogFactorials[(int)k]
            : ((k + 0.5) * Math.Log(k)) - k + Constants.LogSqrt2Pi + (1 / (12 * k));

    private double Invert(double n, SeededRandom random)
    {
        var mass = Math.Exp(n * logMiss);
        var left = random.NextDouble() - mass;
        var k = 0.0;
        while (left > 0 && k < n && mass > 0)
        {
            mass *= odds * (n - k) / (k + 1);
            left -= mass;
            k++;
        }

        return k;
    }

    private double Reject(double n, SeededRandom random)
    {
        var sd = Math.Sqrt(n * p * (1 - p));
        var b = 1.15 + (2.53 * sd);
        var a = -0.0873 + (0.0248 * b) + (0.01 * p);
        var squeeze = 0.92 - (4.2 / b);
        while (true)
        {
            var u = random.NextDouble() - 0.5;
            var v = random.NextDouble();
            var edge = 0.5 - Math.Abs(u);
            var k = Math.Floor((((2 * a / edge) + b) * u) + (n * p) + 0.5);
            if (edge >= 0.07 && v <= squeeze)
            {
                return k;
            }

            if (k >= 0 && k <= n)
            {
                var mode = Math.Floor((n + 1) * p);
                var logRatio =
                    LogFactorial(mode)
                    + LogFactorial(n - mode)
                    - LogFactorial(k)
                    - LogFactorial(n - k)
                    + ((k - mode) * logOdds);
                if (Math.Log(v * (2.83 + (5.1 / b)) * sd / ((a / (edge * edge)) + b)) <= logRatio)
                {
                    return k;
                }
            }
        }
    }
}
