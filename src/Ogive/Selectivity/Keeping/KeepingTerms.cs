namespace Ogive.Selectivity.Keeping;

/// <summary>The glossary of what a gear keeps on either side of a minimum size.</summary>
internal static class KeepingTerms
{
    public static Term KeptBelow =>
        new("kept_below", new($"% of undersized fish kept", $"% des poissons sous la taille retenus"));
    public static Term KeptAbove =>
        new("kept_above", new($"% of legal fish kept", $"% des poissons de taille légale retenus"));

    public static Term ByWeight(Term of) =>
        new($"{of.Name}_weight", new($"{of.Label}, by weight", $"{of.Label}, en poids"));

    public static Term ChangeIn(Term of) =>
        new(
            $"{of.Name}_change",
            new($"relative change (%) in the {of.Label}", $"variation relative (%) du {of.Label}")
        );
}
