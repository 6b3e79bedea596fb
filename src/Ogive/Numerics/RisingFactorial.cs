namespace Ogive.Numerics;

/// <summary>
/// ln Γ(a + n) − ln Γ(a), and its slope by a. Taking one function from the other would lose most digits where a is
/// large.
/// </summary>
internal readonly record struct RisingFactorial(double Log, double Slope)
{
    /// <summary>From here on, Stirling's series is as good as exact.</summary>
    private const double Large = 12;

    public static RisingFactorial Of(double a, double n)
    {
        if (n is 0 or 1)
        {
            return n == 0 ? default : new(Math.Log(a), 1 / a);
        }

        var (product, slope) = (1.0, 0.0);
        for (; a < Large; a++)
        {
            (product, slope) = (product * a / (a + n), slope + (n / (a * (a + n))));
        }

        // Dividing by what the sum really added takes the rounding out of ln(1 + n/a).
        var (b, sum) = (a + n, 1 + (n / a));
        var growth = sum == 1 ? n / a : Math.Log(sum) * (n / a) / (sum - 1);
        return new(
            Math.Log(product) + ((a - 0.5) * growth) + (n * (Math.Log(b) - 1)) + LogRest(b) - LogRest(a),
            slope + growth + SlopeRest(a) - SlopeRest(b)
        );
    }

    private static double LogRest(double x)
    {
        var w = 1 / (x * x);
        return ((1.0 / 12) - (w * ((1.0 / 360) - (w * ((1.0 / 1260) - (w * ((1.0 / 1680) - (w / 1188)))))))) / x;
    }

    private static double SlopeRest(double x)
    {
        var w = 1 / (x * x);
        return (0.5 / x)
            + (w * ((1.0 / 12) - (w * ((1.0 / 120) - (w * ((1.0 / 252) - (w * ((1.0 / 240) - (w / 132)))))))));
    }
}
