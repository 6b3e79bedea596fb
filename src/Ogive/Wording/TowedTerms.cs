namespace Ogive.Wording;

/// <summary>The glossary of covered and paired trials.</summary>
internal static class TowedTerms
{
    public static Term Codend => new("codend", new($"codend", $"cul de chalut"));
    public static Term Cover => new("cover", new($"cover", $"housse"));
    public static Term Test => new("test", new($"test gear", $"engin d’essai"));
    public static Term Control => new("control", new($"control", $"témoin"));
    public static Term Split => new("split", new($"share entering the test gear", $"part entrant dans l’engin d’essai"));
    public static Term MeanSplit => new("split", new($"mean of the hauls’ splits", $"moyenne des partages des traits"));
    public static Term Share => new("share", new($"share in the test gear", $"part dans l’engin d’essai"));
}
