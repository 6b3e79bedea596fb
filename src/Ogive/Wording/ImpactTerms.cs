namespace Ogive.Wording;

/// <summary>The glossary of <c>value</c> and <c>species</c>.</summary>
internal static class ImpactTerms
{
    public static Term Value => new("value", new($"value of the catch", $"valeur de la capture"));
    public static Term Discards => new("discards", new($"discards", $"rejets"));
    public static Term Catch => new("catch", new($"catch", $"capture"));
    public static Term Grade => new("grade", new($"grade", $"catégorie"));
    public static Term Price => new("price", new($"price", $"prix"));
    public static Term Minutes => new("minutes", new($"minutes fished", $"minutes de pêche"));
    public static Term Difference => new("difference", new($"difference", $"différence"));
    public static Term DifferencePerHaul => new("difference_per_haul", new($"test less control, in a haul", $"essai moins témoin, par trait"));
    public static Term DifferencePerHour => new("difference_per_hour", new($"the same in an hour’s fishing", $"la même par heure de pêche"));
    public static Term RelativeDifference => new("relative_difference", new($"as a share of the control’s value", $"en part de la valeur du témoin"));
    public static Term DiscardDifference => new("discard_difference_per_haul", new($"change in discards, in a haul", $"variation des rejets, par trait"));
    public static Term Net => new("net_per_haul", new($"gain in a haul, after costs", $"gain par trait, coûts déduits"));
    public static Term NetBeforePurchase => Net with { Label = new($"gain in a haul, after running costs only", $"gain par trait, hors achat de l’engin") };
    public static Term Payback => new("payback_hauls", new($"hauls to pay for the gear", $"traits pour rembourser l’engin"));
    public static Term CatchDifference => new("catch_difference_per_haul", new($"change in a haul", $"variation par trait"));
    public static Term GradeTable => new("grades", new($"catch by grade", $"capture par catégorie"));

    public static Term Species => new("species", new($"species", $"espèce"));
    public static Term Compartment => new("compartment", new($"compartment", $"compartiment"));
    public static Term Share => new("share", new($"share", $"part"));
    public static Term CatchTable => new("catches", new($"raised catch by species", $"capture extrapolée par espèce"));
    public static Term ShareTable => new("shares", new($"shares by species and compartment", $"parts par espèce et par compartiment"));
    public static Term ShareOf(string species, string compartment) => new($"{species}_{compartment}_share", new($"share of {species} in {compartment}", $"part de {species} dans {compartment}"));
}
