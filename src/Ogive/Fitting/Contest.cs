using Ogive.Numerics;

namespace Ogive.Fitting;

/// <summary>How much better one model fits the same counts than another, and whether the hauls agree on that.</summary>
/// <param name="Gain">Twice the difference in log-likelihood.</param>
/// <param name="ExtraParameters">How many more parameters it took.</param>
/// <param name="PValue">The chance of such a lead in AIC through the luck of the hauls, by a one-sided t test of its
/// jackknife error; NaN without replicate hauls.</param>
internal sealed record Contest(double Gain, double ExtraParameters, double PValue)
{
    /// <summary>The lead in AIC from which the other model has next to no support.</summary>
    public const double FarBetter = 10;

    private const double Risk = 0.05;

    /// <summary>Whether there are several hauls, and they do not bear the lead out.</summary>
    public bool IsInDoubt => PValue >= Risk;

    /// <summary>The lead in AIC.</summary>
    public double Lead => Gain - (2 * ExtraParameters);

    public static Contest Of(Solution leader, Solution other) =>
        Of(UnitLikelihoods.Of(leader), UnitLikelihoods.Of(other));

    public static Contest Of(UnitLikelihoods leader, UnitLikelihoods other)
    {
        double[][] gains = [.. leader.Values.Zip(other.Values, (a, b) => new[] { 2 * (a - b) })];
        var plain = new Contest(gains.Sum(unit => unit[0]), leader.Parameters - other.Parameters, double.NaN);
        var (variance, df) = UnitScatter.Of(leader.Units, gains, 0, 1);

        // A lead that comes only from the other model's idle parameters is no evidence against it.
        var lead = Math.Min(plain.Lead, plain.Gain);
        var beyond = Math.Abs(lead) > 1e-6 ? Tails.F(lead * lead / variance, 1, df) / 2 : 0.5;
        return df > 0 ? plain with { PValue = lead > 0 ? beyond : 1 - beyond } : plain;
    }

    /// <summary>Several hauls must agree on the lead. That of one is first discounted for its excess scatter.</summary>
    /// <param name="scatter">The factor by which the counts vary about the leader more than it allows.</param>
    public bool IsDecisive(double scatter) =>
        double.IsNaN(PValue) ? (Gain / scatter) - (2 * ExtraParameters) > FarBetter : Lead > FarBetter && !IsInDoubt;
}
