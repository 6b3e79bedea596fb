using System.Globalization;
using Ogive.Numerics;
using Ogive.Resampling;
using Ogive.Selectivity;
using Ogive.Simulation;

namespace Ogive.Tests.Support;

/// <summary>A simulated trial whose hauls differ in L50, in SR, in any split and in size.</summary>
/// <param name="Hauls">The number of hauls.</param>
/// <param name="Fish">The mean number of fish measured in a haul.</param>
internal sealed record VaryingTrial(int Hauls, int Fish)
{
    /// <summary>That of a typical haul.</summary>
    public const double L50 = 30;

    /// <inheritdoc cref="L50"/>
    public const double SR = 6;

    public bool IsPaired { get; init; }

    public double L50Sd { get; init; } = 1.5;

    public double LogRangeSd { get; init; } = 0.15;

    public double LogitSplitSd { get; init; } = 0.3;

    /// <summary>The standard deviation of the log of a haul's size. At 1.3 one haul in ten has half the fish.</summary>
    public double LogSizeSd { get; init; }

    /// <summary>Whether from a half to a fiftieth of each compartment is measured, differently in every haul.</summary>
    public bool IsSubsampled { get; init; }

    public List<Haul> Draw(SeededRandom random) =>
        [.. Enumerable.Range(1, Hauls).Select(number => Draw(number.ToString(CultureInfo.InvariantCulture), random))];

    private Haul Draw(string name, SeededRandom random)
    {
        double Fraction() => 0.5 * Math.Pow(25, -random.NextDouble());
        var size = Math.Exp((LogSizeSd * random.NextNormal()) - (LogSizeSd * LogSizeSd / 2));
        var haul = new TrawlTrial
        {
            Hauls = 1,
            Fish = (int)Math.Ceiling(Fish * size),
            L50 = L50 + (L50Sd * random.NextNormal()),
            L50Sd = 0,
            SR = SR * Math.Exp(LogRangeSd * random.NextNormal()),
            Split = IsPaired ? Precise.Logistic(LogitSplitSd * random.NextNormal()) : null,
            Fractions = IsSubsampled ? [Fraction(), Fraction()] : null,
        };
        return new(name, haul.Draw(random)[0].Classes);
    }
}
