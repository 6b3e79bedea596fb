namespace Ogive.Selectivity;

/// <summary>The fish of one length class that were measured in each compartment of one haul.</summary>
public sealed class CatchAtLength
{
    /// <summary>Records one length class.</summary>
    /// <param name="length">The middle of the class, in any unit.</param>
    /// <param name="counts">The fish measured in each compartment, in the order that the method states. They may be
    /// fractional.</param>
    /// <param name="fractions">The share of each compartment that was measured; all of it by default. Zero means that
    /// it was not fished.</param>
    /// <exception cref="ArgumentException">A number is negative or not finite, a fraction exceeds 1, or fish came from
    /// a compartment that was not fished.</exception>
    public CatchAtLength(double length, IReadOnlyList<double> counts, IReadOnlyList<double>? fractions = null)
    {
        ArgumentNullException.ThrowIfNull(counts);
        if (!double.IsFinite(length) || length < 0)
        {
            throw new ArgumentOutOfRangeException(nameof(length), length, "A length is finite and not negative.");
        }

        if (fractions is not null && fractions.Count != counts.Count)
        {
            throw new ArgumentException("Give one fraction for each count.", nameof(fractions));
        }

        var (ownCounts, ownFractions) = (new double[counts.Count], new double[counts.Count]);
        for (var j = 0; j < ownCounts.Length; j++)
        {
            (ownCounts[j], ownFractions[j]) = (counts[j], fractions?[j] ?? 1);
            if (!double.IsFinite(ownCounts[j]) || ownCounts[j] < 0)
            {
                throw new ArgumentOutOfRangeException(
                    nameof(counts),
                    ownCounts[j],
                    "A count is finite and not negative."
                );
            }

            if (ownFractions[j] is not (>= 0 and <= 1) || (ownFractions[j] == 0 && ownCounts[j] > 0))
            {
                throw new ArgumentOutOfRangeException(
                    nameof(fractions),
                    ownFractions[j],
                    "A fraction is at most 1, and above 0 where there are fish."
                );
            }

            Total += ownCounts[j];
        }

        (Length, Counts, Fractions) = (length, ownCounts, ownFractions);
    }

    /// <summary>The middle of the class.</summary>
    public double Length { get; }

    /// <summary>The fish measured in each compartment.</summary>
    public IReadOnlyList<double> Counts { get; }

    /// <summary>The share of each compartment that was measured.</summary>
    public IReadOnlyList<double> Fractions { get; }

    internal double Total { get; }

    /// <summary>The fish that a compartment held, measured or not.</summary>
    internal double Raised(int compartment) =>
        Counts[compartment] > 0 ? Counts[compartment] / Fractions[compartment] : 0;
}
