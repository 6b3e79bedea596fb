namespace Ogive.Impact;

/// <summary>The glossary of <c>value</c> and <c>species</c>.</summary>
internal static class ImpactTerms
{
    public static Term Value => new("value", new($"value of the catch", $"valeur de la capture"));
    public static Term Discards => new("discards", new($"discards", $"rejets"));
    public static Term DifferencePerHaul =>
        new("difference_per_haul", new($"test less control, in a haul", $"essai moins témoin, par trait"));
    public static Term DifferencePerHour =>
        new(
            "difference_per_hour",
            new($"test less control, in an hour’s fishing", $"essai moins témoin, par heure de pêche")
        );
    public static Term RelativeDifference =>
        new(
            "relative_difference",
            new($"change as a share of the control’s value", $"variation en part de la valeur du témoin")
        );
    public static Term DiscardDifference =>
        new("discard_difference_per_haul", new($"change in discards, in a haul", $"variation des rejets, par trait"));
    public static Term Net =>
        new("net_per_haul", new($"gain in a haul, after costs", $"gain par trait, coûts déduits"));
    public static Term NetBeforePurchase =>
        Net with
        {
            Label = new($"gain in a haul, after running costs only", $"gain par trait, hors achat de l’engin"),
        };
    public static Term Payback =>
        new("payback_hauls", new($"hauls to pay for the gear", $"traits pour rembourser l’engin"));
}
