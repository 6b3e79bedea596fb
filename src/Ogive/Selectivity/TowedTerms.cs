namespace Ogive.Selectivity;

/// <summary>The glossary of covered and paired trials.</summary>
internal static class TowedTerms
{
    public static Term Split =>
        new("split", new($"share entering the test gear", $"part entrant dans l’engin d’essai"));
    public static Term MeanSplit => new("split", new($"mean of the hauls’ splits", $"moyenne des partages des traits"));
    public static Term Share => new("share", new($"share in the test gear", $"part dans l’engin d’essai"));
}
