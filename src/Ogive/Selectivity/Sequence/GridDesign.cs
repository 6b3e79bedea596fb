using Ogive.Counts;
using Ogive.Fitting;
using Ogive.Inference;
using Ogive.Numerics;

namespace Ogive.Selectivity.Sequence;

/// <summary>
/// A grid or panel ahead of a codend, with all the fish caught: those that left at the device, those in the cover, and
/// those in the codend.
/// </summary>
internal sealed class GridDesign(TwoSteps steps, double? mesh = null) : SequenceDesign(steps)
{
    public const int Device = 0;
    public const int Cover = 1;
    public const int Codend = 2;

    /// <summary>A trend of this many standard errors is no chance.</summary>
    private const double Clear = 4;

    /// <summary>One of fewer may well be.</summary>
    private const double Seen = 2.5;

    public override Bounds[] Bounds { get; } = steps.Bounds;

    public override IEnumerable<Quantity> Quantities =>
        [
            .. Steps.Whole(mesh: null),
            .. Steps.Parts,
            .. mesh is { } size
                ? [new Quantity(SequenceTerms.CodendFactor, theta => Steps.Codend.L50(theta) / size)]
                : Array.Empty<Quantity>(),
        ];

    protected override int PlacesNear => 3;

    /// <summary>An escape device takes out the small fish, and one that they must pass takes out the large.</summary>
    public static TwoStepCurve KindOf(Sample sample) =>
        Trend(sample, Device, Cover, Codend) > Seen ? TwoStepCurve.Pass : TwoStepCurve.Escape;

    /// <summary>Whether the fish that left at the device differ in size from the rest.</summary>
    public static bool SortsBySize(Sample sample) => Math.Abs(Trend(sample, Device, Cover, Codend)) > Seen;

    public override Trace Share(int? haul) => Retention;

    public override void Weigh(double length, int haul, ReadOnlySpan<double> theta, Weights weights)
    {
        var (onward, codend) = (Steps.Onward(length, theta), Steps.InCodend(length, theta));
        Apply(onward.LogLost, Device, weights);
        Apply(onward.LogKept + codend.LogLost, Cover, weights);
        Apply(onward.LogKept + codend.LogKept, Codend, weights);
    }

    /// <summary>Each step has compartments of its own, so only the device's place and contact can mislead.</summary>
    public override IEnumerable<double[]> Starts() =>
        from contact in (double[])[0.85, 0.4]
        from share in (double[])[0.5, 0.15, 0.85]
        let axis = Steps.Axis
        select Steps.Place(axis.Quantile(share), 0.6 * axis.Spread, axis.Centre, axis.Spread, contact);

    public override IEnumerable<FitWarning> Inspect(Sample sample)
    {
        var trend = Trend(sample, Device, Cover, Codend);
        var isOtherKind = Steps.Kind == TwoStepCurve.Pass ? trend < -Clear : trend > Clear;
        return sample.Measured[Codend] == 0 ? [TowedWarnings.NothingKept]
            : sample.Measured[Device] == 0 ? [SequenceWarnings.EmptyDevice]
            : sample.Measured[Cover] == 0 ? [SequenceWarnings.EmptyCover]
            : isOtherKind ? [SequenceWarnings.WrongKind(KindOf(sample))]
            : Trend(sample, Codend, Cover) < -Clear ? [SequenceWarnings.CoverHoldsLarge]
            : SortsBySize(sample) ? MissingCompartments.In(sample)
            : [SequenceWarnings.NoSorting, .. MissingCompartments.In(sample)];
    }

    /// <summary>
    /// How much longer one compartment's fish are than some others', in standard errors. Each haul is its own measure,
    /// so that neither subsampling nor the sizes on each ground can make a trend.
    /// </summary>
    private static double Trend(Sample sample, int compartment, params int[] others)
    {
        var (score, variance) = (0.0, 0.0);
        foreach (var haul in sample.Hauls)
        {
            var (own, all, ownLengths, lengths, squares) = (0.0, 0.0, 0.0, 0.0, 0.0);
            foreach (var fish in haul.Classes)
            {
                var (count, x) = (fish.Counts[compartment], sample.Axis.Scale(fish.Length));
                var total = count + others.Sum(other => fish.Counts[other]);
                (own, ownLengths) = (own + count, ownLengths + (count * x));
                (all, lengths, squares) = (all + total, lengths + (total * x), squares + (total * x * x));
            }

            if (all > 0)
            {
                var share = own / all;
                score += ownLengths - (share * lengths);
                variance += share * (1 - share) * (squares - (lengths * lengths / all));
            }
        }

        return score / Math.Sqrt(variance);
    }
}
