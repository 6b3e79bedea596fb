using Ogive.Counts;
using Ogive.Inference;
using Ogive.Resampling;

namespace Ogive.Selectivity;

/// <summary>A selection curve and what is known of it, by whatever design and method.</summary>
internal sealed record EstimatedCurve(
    Trace Retention,
    IReadOnlyList<Quantity> Quantities,
    Uncertainty Uncertainty,
    LengthAxis Axis
)
{
    /// <summary>
    /// This curve less another that was estimated from other hauls, over the lengths that both caught. Null if they
    /// share none.
    /// </summary>
    public EstimatedCurve? Minus(EstimatedCurve other, double level)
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
            Join(Uncertainty, other.Uncertainty, level),
            new(shared, [.. shared.Select(_ => 1.0)])
        );
    }

    /// <summary>
    /// The uncertainty of two independent estimates taken together, as cautious as the less certain of them.
    /// </summary>
    private static Uncertainty Join(Uncertainty first, Uncertainty second, double level)
    {
        double[] theta = [.. first.Theta, .. second.Theta];
        if (first is BootstrapUncertainty a && second is BootstrapUncertainty b)
        {
            // Both were drawn from one seed, so replicates with the same number picked the same places in their lists
            // of hauls.
            var partners = Enumerable.Range(0, b.Count).ToArray();
            new SeededRandom(1).Shuffle(partners);
            var replicates = Enumerable
                .Range(0, Math.Min(a.Count, b.Count))
                .SelectMany(IEnumerable<double> (i) => [.. a.Replicate(i), .. b.Replicate(partners[i])]);
            return new BootstrapUncertainty(
                theta,
                [.. replicates],
                level,
                Math.Min(a.Units, b.Units),
                IntervalText.PairedReplicates(level)
            );
        }

        var covariance = new double[theta.Length * theta.Length];
        var isKnown = Place(first, 0) & Place(second, first.Theta.Length);
        return new DeltaUncertainty(theta, isKnown ? covariance : null, level, df: Math.Min(DfOf(first), DfOf(second)));

        bool Place(Uncertainty part, int offset)
        {
            var size = part.Theta.Length;
            for (var pair = 0; pair < size * size; pair++)
            {
                // The splits of hauls that a replicate lacked are NaN, and no part of any curve.
                var (i, k) = Math.DivRem(pair, size);
                covariance[((offset + i) * theta.Length) + offset + k] = Estimate.Defined(
                    part.Covariance(values => values[i], values => values[k])
                ) ?? 0;
            }

            return covariance[offset * (theta.Length + 1)] > 0;
        }
    }

    private static double DfOf(Uncertainty uncertainty) =>
        uncertainty switch
        {
            BootstrapUncertainty { Units: > 1 } bootstrap => bootstrap.Units - 1,
            DeltaUncertainty delta => delta.Df,
            _ => double.PositiveInfinity,
        };
}
