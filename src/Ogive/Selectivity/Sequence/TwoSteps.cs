using Ogive.Counts;
using Ogive.Curves;
using Ogive.Inference;
using Ogive.Numerics;

namespace Ogive.Selectivity.Sequence;

/// <summary>
/// A <see cref="TwoStepCurve"/> placed on the lengths of the fish. Its working parameters are those of the device's
/// logistic, those of the codend's, and the share that meets the device. In the dual curve that share is the weight of
/// the first logistic.
/// </summary>
internal sealed class TwoSteps(TwoStepCurve kind, LengthAxis axis)
{
    public const int Size = 5;

    /// <summary>The place of the contact or the weight.</summary>
    public const int Share = 4;

    private const double LeastShare = 1e-3;

    /// <summary>A logistic is this near to its ends outside the lengths within which a root is sought.</summary>
    private const double Tail = 1e-9;

    public TwoStepCurve Kind => kind;

    public LengthAxis Axis => axis;

    public SelectionCurve Device { get; } = new(Curve.Logistic, axis);

    public SelectionCurve Codend { get; } = new(Curve.Logistic, axis, first: 2);

    public Bounds[] Bounds =>
        [.. StepBounds, .. StepBounds, new(LeastShare, kind == TwoStepCurve.Dual ? 1 - LeastShare : 1)];

    /// <summary>A small step that jumps between two classes could follow any chance run in the counts.</summary>
    private Bounds[] StepBounds =>
        [Device.Bounds[0], new(Device.Bounds[1].Lower, Device.Place(0, axis.ClassWidth / 2, 0)[1])];

    /// <summary>What the whole gear keeps.</summary>
    public Trace Retention => new(FitTerms.Retention, (length, theta) => At(length, theta).Logit, Scale.Logit);

    /// <summary>The share of all the fish that gets beyond the device, to the codend.</summary>
    public Trace Reaching => new(SequenceTerms.Reaching, (length, theta) => Onward(length, theta).Logit, Scale.Logit);

    /// <summary>The share of those that the codend keeps.</summary>
    public Trace CodendRetention => Codend.Retention with { Term = SequenceTerms.CodendRetention };

    /// <summary>The figures of the whole gear, which are known far better than those of its parts.</summary>
    public IEnumerable<Quantity> Whole(double? mesh) =>
        kind == TwoStepCurve.Pass
            ?
            [
                new(SequenceTerms.PeakLength, PeakLength),
                new(SequenceTerms.Peak, theta => new Heights(theta).Kept(kind, Top(theta)), Scale.Logit),
            ]
            : SelectionCurve.Lengths(LengthAt, mesh);

    /// <summary>The share, then the L50 and SR of each logistic.</summary>
    public Quantity[] Parts =>
        kind == TwoStepCurve.Dual
            ?
            [
                new(SequenceTerms.Weight, theta => IsInOrder(theta) ? theta[Share] : 1 - theta[Share], Scale.Logit),
                .. Describe(SequenceTerms.Larger, theta => IsInOrder(theta) ? Device : Codend),
                .. Describe(SequenceTerms.Smaller, theta => IsInOrder(theta) ? Codend : Device),
            ]
            :
            [
                new(SequenceTerms.Contact, theta => theta[Share], Scale.Logit),
                .. Describe(SequenceTerms.Device, _ => Device),
                .. Describe(SequenceTerms.Codend, _ => Codend),
            ];

    public Retention Onward(double length, ReadOnlySpan<double> theta)
    {
        var through = CeilingCurve.Capped(-Score(0, length, theta), Dual.Variable(theta[Share], Share));
        return kind == TwoStepCurve.Pass ? through : through.Complement();
    }

    public Retention InCodend(double length, ReadOnlySpan<double> theta) =>
        Curves.Retention.Logistic(Score(2, length, theta));

    /// <summary>What the whole gear keeps, with its slopes by all five parameters.</summary>
    public Retention At(double length, ReadOnlySpan<double> theta)
    {
        var second = InCodend(length, theta);
        if (kind != TwoStepCurve.Dual)
        {
            var onward = Onward(length, theta);
            return new(onward.LogKept + second.LogKept, Dual.LogSum(onward.LogLost, onward.LogKept + second.LogLost));
        }

        var first = Curves.Retention.Logistic(Score(0, length, theta));
        var weight = Dual.Variable(theta[Share], Share);
        var (logWeight, logRest) = (Dual.Log(weight), Dual.Log(1 - weight));
        return new(
            Dual.LogSum(logWeight + first.LogKept, logRest + second.LogKept),
            Dual.LogSum(logWeight + first.LogLost, logRest + second.LogLost)
        );
    }

    /// <summary>The length at which a rising curve has this retention.</summary>
    public double LengthAt(double retention, ReadOnlySpan<double> theta)
    {
        var heights = new Heights(theta);
        return Root(length => heights.Kept(kind, axis.Scale(length)) - retention, theta);
    }

    public double PeakLength(ReadOnlySpan<double> theta) => axis.Unscale(Top(theta));

    /// <summary>The working parameters of two logistics, each given by its L50 and range.</summary>
    public double[] Place(double deviceL50, double deviceRange, double codendL50, double codendRange, double share) =>
        [.. Step(deviceL50, deviceRange), .. Step(codendL50, codendRange), share];

    /// <summary>The working parameters of one logistic, no steeper than the classes can show.</summary>
    public double[] Step(double l50, double range) => Device.Place(l50, Math.Max(range, 1.2 * axis.ClassWidth), 0);

    /// <summary>A flat logistic has no L50 and no range, only numbers that the search left behind.</summary>
    private static Quantity[] Describe(Term part, Func<ReadOnlySpan<double>, SelectionCurve> step) =>
        [
            new(SequenceTerms.L50Of(part), theta => step(theta).IsFlat(theta) ? double.NaN : step(theta).L50(theta)),
            new(
                SequenceTerms.RangeOf(part),
                theta => step(theta).IsFlat(theta) ? double.NaN : step(theta).Range(theta),
                Scale.Log
            ),
        ];

    private bool IsInOrder(ReadOnlySpan<double> theta) => Device.L50(theta) >= Codend.L50(theta);

    /// <summary>Where a bell peaks, on the scaled axis. Its log is concave, so there is one such place.</summary>
    private double Top(ReadOnlySpan<double> theta)
    {
        var heights = new Heights(theta);
        return axis.Scale(Root(length => heights.Rise(axis.Scale(length)), theta));
    }

    private double Root(Func<double, double> function, ReadOnlySpan<double> theta) =>
        Roots.Between(
            function,
            Math.Min(Device.LengthAt(Tail, theta), Codend.LengthAt(Tail, theta)),
            Math.Max(Device.LengthAt(1 - Tail, theta), Codend.LengthAt(1 - Tail, theta))
        );

    private Dual Score(int first, double length, ReadOnlySpan<double> theta) =>
        Dual.Variable(theta[first], first) + (Dual.Variable(theta[first + 1], first + 1) * axis.Scale(length));

    /// <summary>The curve in plain numbers on the scaled axis, for the many trials that finding a root takes.</summary>
    private sealed class Heights(ReadOnlySpan<double> parameters)
    {
        private readonly double[] theta = parameters[..Size].ToArray();

        public double Kept(TwoStepCurve kind, double x)
        {
            var (stopped, held, share) = (Precise.Logistic(Score(0, x)), Precise.Logistic(Score(2, x)), theta[Share]);
            return kind switch
            {
                TwoStepCurve.Escape => (1 - (share * (1 - stopped))) * held,
                TwoStepCurve.Pass => share * (1 - stopped) * held,
                _ => (share * stopped) + ((1 - share) * held),
            };
        }

        /// <summary>Has the sign of a bell's slope. As a log ratio it still finds the peak of a flat top.</summary>
        public double Rise(double x) =>
            Math.Log(theta[3] / theta[1])
            + Curves.Retention.Logistic(Score(2, x)).LogLost.Value
            - Curves.Retention.Logistic(Score(0, x)).LogKept.Value;

        private double Score(int first, double x) => theta[first] + (theta[first + 1] * x);
    }
}
