using Ogive.Counts;
using Ogive.Fitting;
using Ogive.Inference;

namespace Ogive.Selectivity;

/// <summary>A selection curve and what is known of it, by whatever design and method.</summary>
internal sealed record EstimatedCurve(
    Trace Retention,
    IReadOnlyList<Quantity> Quantities,
    Uncertainty Uncertainty,
    LengthAxis Axis
)
{
    /// <summary>The pooled fit that it comes from, if any, which can be resampled along with another.</summary>
    public FittedModel? Source { get; init; }

    /// <summary>The fish on which its indicators were worked out, if it has any.</summary>
    public Population? Population { get; init; }

    /// <summary>This curve less another, over the lengths that both caught. Null if they share none.</summary>
    public EstimatedCurve? Minus(EstimatedCurve other, double level, Findings findings)
    {
        double[] shared =
        [
            .. Axis
                .Lengths.Union(other.Axis.Lengths)
                .Where(length => Axis.Covers(length) && other.Axis.Covers(length))
                .Order(),
        ];
        if (shared.Length < 2)
        {
            return null;
        }

        var size = Uncertainty.Theta.Length;
        var quantities =
            from mine in Quantities
            join theirs in other.Quantities on mine.Term.Name equals theirs.Term.Name
            where mine.Term.IsLength
            select new Quantity(DesignTerms.DifferenceIn(mine.Term), theta =>
                mine.Value(theta[..size]) - theirs.Value(theta[size..])
            );
        var difference = new Trace(
            DesignTerms.DifferenceIn(Retention.Term),
            (length, theta) =>
                Retention.Scale.From(Retention.Height(length, theta[..size]))
                - other.Retention.Scale.From(other.Retention.Height(length, theta[size..])),
            Scale.Linear
        );
        return new(
            difference,
            [.. quantities],
            JointUncertainty.Of(this, other, level, findings),
            new(shared, [.. shared.Select(_ => 1.0)])
        );
    }
}
