namespace Ogive.Selectivity.Sequence;

/// <summary>The glossary of gears that sort their fish twice.</summary>
internal static class SequenceTerms
{
    public static Term Device => new("device", new($"grid or panel", $"grille ou panneau"));
    public static Term Codend => new("codend", new($"codend alone", $"cul seul"));
    public static Term Cover => new("cover", new($"cover", $"housse"));
    public static Term InCodend => new("codend", new($"codend", $"cul"));
    public static Term Larger => new("1", new($"upper step", $"marche supérieure"));
    public static Term Smaller => new("2", new($"lower step", $"marche inférieure"));
    public static Term Contact =>
        new("contact", new($"share that meets the grid or panel", $"part qui touche la grille ou le panneau"));
    public static Term Weight =>
        new("weight", new($"share sorted by the upper step", $"part triée par la marche supérieure"));
    public static Term PeakLength =>
        new("peak_length", new($"length kept most readily", $"longueur la mieux retenue"), IsLength: true);
    public static Term Peak => new("peak", new($"share kept at that length", $"part retenue à cette longueur"));
    public static Term CodendFactor =>
        new("SF_codend", new($"selection factor of the codend alone", $"facteur de sélection du cul seul"));
    public static Term Reaching =>
        new("reaching_codend", new($"share that reaches the codend", $"part qui atteint le cul"));
    public static Term CodendRetention =>
        new("codend_retention", new($"share of those that the codend keeps", $"part de ceux-ci que le cul retient"));
    public static Term FullContactRatio =>
        new(
            "full_contact_likelihood_ratio",
            new($"likelihood ratio against full contact", $"rapport de vraisemblance face au contact total")
        );
    public static Term FullContactPValue =>
        new("full_contact_p_value", new($"p-value of full contact", $"valeur p du contact total"))
        {
            Style = NumberStyle.PValue,
        };

    public static Term L50Of(Term part) =>
        new($"L50_{part.Name}", new($"L50 of the {part.Label}", $"L50 ({part.Label})"), IsLength: true);

    public static Term RangeOf(Term part) =>
        new($"SR_{part.Name}", new($"SR of the {part.Label}", $"SR ({part.Label})"), IsLength: true);
}
