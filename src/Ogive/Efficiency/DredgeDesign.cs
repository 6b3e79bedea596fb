using Ogive.Counts;
using Ogive.Fitting;
using Ogive.Inference;
using Ogive.Numerics;
using Ogive.Selectivity;

namespace Ogive.Efficiency;

/// <summary>Divers or cameras count what the dredge left: the dredge has e, and the track 1 − e.</summary>
internal sealed class DredgeDesign(LengthAxis axis) : Design
{
    /// <summary>Short of this share of emax among the largest animals, the plateau was not seen.</summary>
    private const double Plateau = 0.9;

    /// <summary>Short of this share, emax is a guess.</summary>
    private const double Shoulder = 0.75;

    private readonly CoveredDesign covered = new(new(Curves.Curve.Ceiling, axis));

    public SelectionCurve Curve => covered.Curve;

    public override Bounds[] Bounds => covered.Bounds;

    /// <summary>emax, α and L50 from the working parameters.</summary>
    public Formula[] Parameters => [theta => theta[2], theta => theta[1] / axis.Spread, Curve.InnerL50];

    public override IEnumerable<Quantity> Quantities => DredgeFit.QuantitiesOf(Parameters);

    public override IEnumerable<Quantity> Headlines =>
        Quantities.Where(quantity =>
            quantity.Term.Name == DredgeTerms.Emax.Name || quantity.Term.Name == DredgeTerms.L50.Name
        );

    public Trace Efficiency => Curve.Retention with { Term = DredgeTerms.Efficiency };

    public override void Weigh(double length, int haul, ReadOnlySpan<double> theta, Weights weights) =>
        covered.Weigh(length, haul, theta, weights);

    public override IEnumerable<double[]> Starts() => covered.Starts();

    public override bool IsResolved(ReadOnlySpan<double> theta) => covered.IsResolved(theta);

    public override bool IsStep(ReadOnlySpan<double> theta) => covered.IsStep(theta);

    public override bool IsUsable(ReadOnlySpan<double> theta) => covered.IsUsable(theta);

    public override IEnumerable<FitWarning> Inspect(Sample sample) =>
        sample.Measured[0] == 0 ? [DredgeWarnings.NothingCaught]
        : sample.Measured[1] == 0 ? [DredgeWarnings.NothingMissed]
        : [];

    public override IEnumerable<FitWarning> Judge(Solution solution) =>
        Judge(solution.Theta, solution.StandardError(Curve.InnerRange));

    /// <summary>What is wrong with a curve, however it was fitted.</summary>
    public List<FitWarning> Judge(double[] theta, double rangeError)
    {
        var (l50, range) = (Curve.InnerL50(theta), Curve.InnerRange(theta));
        if (!IsUsable(theta))
        {
            return [DredgeWarnings.NoRise];
        }

        if (Curve.ClassesOnSlope(theta) < 2)
        {
            return [DredgeWarnings.Step(l50)];
        }

        var reached = Precise.Logistic(Math.Log(9) * (axis.Largest - l50) / range);
        FitWarning?[] doubts =
        [
            Bounds[2].Touches(theta[2]) ? DredgeWarnings.EmaxAtLimit(theta[2]) : null,
            !IsResolved(theta) ? FitWarnings.RangeUnderOneClass(range, axis.ClassWidth)
            : rangeError > range ? FitWarnings.RangeUnsure
            : null,
            axis.Covers(l50) ? null : FitWarnings.L50Outside(l50, axis.Smallest, axis.Largest),
            reached < Plateau
                ? DredgeWarnings.NoPlateau(axis.Largest, reached, reached < Shoulder ? FitStatus.Weak : FitStatus.Ok)
                : null,
        ];
        return [.. doubts.OfType<FitWarning>()];
    }
}
