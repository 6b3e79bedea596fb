using Ogive.Inference;
using Ogive.Numerics;

namespace Ogive.Curves;

/// <summary>A family of S-shaped retention curves in η = <i>a</i> + <i>b</i> × length.</summary>
public abstract class Curve
{
    private protected Curve(string name) => Name = name;

    /// <summary>The symmetric standard, 1 ÷ (1 + e^−η).</summary>
    public static Curve Logistic { get; } = new LogisticCurve();

    /// <summary>The logistic raised to 1/<i>s</i>, which can lean either way.</summary>
    public static Curve Richards { get; } = new RichardsCurve();

    /// <summary>The normal distribution function Φ(η).</summary>
    public static Curve Probit { get; } = new ProbitCurve();

    /// <summary>exp(−e^−η): a quick start and a slow approach to full retention.</summary>
    public static Curve Gompertz { get; } = new GompertzCurve();

    /// <summary>1 − exp(−e^η): a slow start and a quick approach to full retention.</summary>
    public static Curve Cloglog { get; } = new CloglogCurve();

    /// <summary>
    /// 1 − <i>C</i> + <i>C</i> × logistic: only a share <i>C</i> of the fish meets the selecting device.
    /// </summary>
    public static Curve Contact { get; } = new ContactCurve();

    /// <summary><i>c</i> × logistic: even of the largest fish, only a share <i>c</i> is kept.</summary>
    public static Curve Ceiling { get; } = new CeilingCurve();

    /// <summary>Every curve.</summary>
    public static IReadOnlyList<Curve> All { get; } = [Logistic, Richards, Probit, Gompertz, Cloglog, Contact, Ceiling];

    /// <summary>The name that <c>--curve</c> takes.</summary>
    public string Name { get; }

    /// <summary>Each curve with a shape holds the logistic, and Richards tends to Gompertz as s nears zero.</summary>
    internal static IEnumerable<Nesting> Nestings =>
        [
            .. All.Where(curve => curve.Shape is not null)
                .Select(curve => new Nesting(
                    Logistic.Name,
                    curve.Name,
                    curve.Shape!.Bounds.Touches(curve.Shape.Logistic)
                )),
            new(Gompertz.Name, Richards.Name, OnBoundary: true),
        ];

    /// <summary>Its row in the manual's table of curves.</summary>
    internal abstract CurveEntry Entry { get; }

    /// <summary>The third parameter, for a curve that has one.</summary>
    internal virtual Shape? Shape => null;

    /// <summary>
    /// Whether the curve is a logistic squeezed between a floor and a ceiling, with an L50 and SR of its own.
    /// </summary>
    internal virtual bool HasInnerCurve => false;

    /// <inheritdoc/>
    public override string ToString() => Name;

    /// <summary>Retention at a score, which is linear in length.</summary>
    internal abstract Retention At(in Dual score, in Dual shape);

    /// <summary>One side of <see cref="At"/>, for a curve that can give it sooner alone.</summary>
    internal virtual Dual LogKept(in Dual score, in Dual shape) => At(score, shape).LogKept;

    /// <summary>The score at which the curve has this retention; not finite when it never does.</summary>
    internal abstract double ScoreAt(double retention, double shape);

    /// <summary>The score at which the curve has made this share of its rise.</summary>
    internal double InnerScoreAt(double share, double shape) =>
        HasInnerCurve ? Precise.Logit(share) : ScoreAt(share, shape);

    /// <summary>The published formula's η at a score, for a curve that is fitted on another scale.</summary>
    internal virtual double Eta(double score, double shape) => score;
}

/// <summary>A curve's third parameter.</summary>
/// <param name="Term">Its name.</param>
/// <param name="Bounds">Its range on the working scale.</param>
/// <param name="Starts">Working values to search from.</param>
/// <param name="Logistic">The working value at which the curve is the logistic.</param>
/// <param name="Report">From the working value to the published one.</param>
/// <param name="Scale">The scale on which its interval is symmetric.</param>
internal sealed record Shape(
    Term Term,
    Bounds Bounds,
    double[] Starts,
    double Logistic,
    Func<double, double> Report,
    Scale Scale
)
{
    /// <summary>A share of the fish, which makes the curve logistic at 1.</summary>
    public static Shape Share(Term term) =>
        new(term, new(1e-3, 1), [0.95, 0.6, 1], Logistic: 1, share => share, Scale.Logit);
}
