using Ogive.Counts;
using Ogive.Curves;
using Ogive.Curves.Bells;
using Ogive.Fitting;
using Ogive.Inference;
using Ogive.Numerics;

namespace Ogive.Selectivity.Trouser;

/// <summary>
/// The bell of fish meshed in a trawl's forepart. Its working parameters, from <paramref name="first"/> on, are the
/// logit of its peak, which so stays under 1, and the bell's own two, with lengths in multiples of their mean.
/// </summary>
internal sealed class Forepart(OneBell bell, LengthAxis axis, int first)
{
    public const int Size = 3;

    public static OneBell[] Families => [new NormalBell(), new GammaBell(), new LognormalBell()];

    public static Bounds[] Bounds => [new(-14, 10), .. OneBell.Bounds];

    public Trace Retention =>
        new(DesignTerms.ForepartRetention, (length, theta) => At(length, theta).Logit, Scale.Logit);

    public IEnumerable<Quantity> Quantities =>
        [
            .. bell.Describe(DesignTerms.ForepartMode, DesignTerms.ForepartSd, axis.Centre, _ => first + 1),
            new(DesignTerms.ForepartPeak, theta => Precise.Logistic(theta[first]), Scale.Logit),
            .. bell is NormalBell ? Coefficients : [],
        ];

    /// <summary>The a, b and c of exp(a + b·l + c·l²).</summary>
    private Quantity[] Coefficients =>
        [
            new(DesignTerms.ForepartCoefficient("a"), theta => At(0, theta).LogKept.Value),
            new(DesignTerms.ForepartCoefficient("b"), theta => Mode(theta) / Width(theta) / Width(theta)),
            new(DesignTerms.ForepartCoefficient("c"), theta => -0.5 / Width(theta) / Width(theta)),
        ];

    public Retention At(double length, ReadOnlySpan<double> theta)
    {
        Span<Dual> terms = stackalloc Dual[2];
        bell.Prepare(theta[first..], 1, terms);
        var height = bell.LogHeight(length / axis.Centre, 1, terms);
        var logKept = Curves.Retention.Logistic(Dual.Variable(theta[first], 0)).LogKept + height;
        return new(logKept, Dual.LogComplement(logKept));
    }

    public void Apply(in Dual logFactor, int compartment, Weights weights) =>
        weights.Add(compartment, logFactor, first, Size);

    public IEnumerable<double[]> Starts() =>
        ((double[])[0.5, 0.15, 0.85]).Select(share =>
            new[]
            {
                -1.5,
                Math.Log(Math.Max(axis.Quantile(share), axis.ClassWidth) / axis.Centre),
                Math.Log(axis.Spread / axis.Centre) + (share == 0.5 ? 0.5 : 0),
            }
        );

    public bool IsResolved(ReadOnlySpan<double> theta) => Width(theta) >= axis.ClassWidth / 2;

    public IEnumerable<FitWarning> Judge(Solution solution)
    {
        var mode = Mode(solution.Theta);
        return Enumerable.Range(first, Size).Any(solution.IsOnBound) || !IsResolved(solution.Theta)
                ? [DesignWarnings.NoForepartBell]
            : !axis.Covers(mode) ? [DesignWarnings.ForepartModeOutside(mode, axis.Smallest, axis.Largest)]
            : solution.Covariance is not null
            && !(solution.Excludes(Mode, axis.Smallest) && solution.Excludes(Mode, axis.Largest))
                ? [DesignWarnings.ForepartModeUnsure]
            : [];
    }

    private double Mode(ReadOnlySpan<double> theta) => axis.Centre * Math.Exp(theta[first + 1]);

    private double Width(ReadOnlySpan<double> theta) => Mode(theta) * Math.Exp(theta[first + 2]);
}
