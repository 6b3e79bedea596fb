using Ogive.Numerics;

namespace Ogive.Inference;

/// <summary>A number worked out from a model's parameters; not finite where it is undefined.</summary>
internal delegate double Formula(ReadOnlySpan<double> theta);

/// <summary>A curve's height at a length, on the <see cref="Scale"/> of its trace.</summary>
internal delegate double CurveFormula(double length, ReadOnlySpan<double> theta);

/// <summary>The scale on which an interval is symmetric, so that it stays among the possible values.</summary>
internal sealed record Scale(Func<double, double> To, Func<double, double> From)
{
    public static Scale Linear { get; } = new(x => x, x => x);

    public static Scale Log { get; } = new(Math.Log, Math.Exp);

    public static Scale Logit { get; } = new(Precise.Logit, Precise.Logistic);

    /// <summary>For a place on the length axis that a model holds as a log, such as a bell's mode.</summary>
    public static Scale LogOfPlace { get; } = new(Math.Log, Math.Exp) { ForJackknife = Linear };

    /// <summary>The scale that the jackknife takes instead, if any.</summary>
    public Scale? ForJackknife { get; private init; }
}

/// <summary>Something to estimate, such as L50.</summary>
internal sealed record Quantity(Term Term, Formula Value, Scale Scale)
{
    public Quantity(Term term, Formula value)
        : this(term, value, Scale.Linear) { }

    /// <summary>The slope by each parameter, by central differences.</summary>
    public static void Differentiate(Formula formula, ReadOnlySpan<double> theta, Span<double> gradient)
    {
        Span<double> moved = stackalloc double[theta.Length];
        theta.CopyTo(moved);
        for (var i = 0; i < theta.Length; i++)
        {
            var reach = 1e-6 * (0.1 + Math.Abs(theta[i]));
            moved[i] = theta[i] + reach;
            var above = formula(moved);
            moved[i] = theta[i] - reach;
            gradient[i] = (above - formula(moved)) / (2 * reach);
            moved[i] = theta[i];
        }
    }
}

/// <summary>Something to estimate at every length, such as retention.</summary>
internal sealed record Trace(Term Term, CurveFormula Height, Scale Scale)
{
    public Quantity At(double length) => new(Term.At(length), theta => Scale.From(Height(length, theta)), Scale);
}
