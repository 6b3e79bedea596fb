namespace Ogive.Wording;

/// <summary>Help for the options of the towed-gear analyses.</summary>
internal static class TowedHelp
{
    public static Text ASplit => new($"estimate, per-haul or a number between 0 and 1", $"estimate, per-haul ou un nombre entre 0 et 1");

    public static Help Curve => new(new($"curve", $"courbe"), new($"The shape of the selection curve. all fits each and ranks them.", $"La forme de la courbe de sélection. all les ajuste toutes et les classe."));

    public static Help Mesh => new(new($"mesh size", $"maillage"), new(
        $"The mesh size, which adds the selection factor. Give a unit, as in 131mm, or a bare number in the unit of the lengths.",
        $"Le maillage, qui ajoute le facteur de sélection. Donnez une unité, comme 131mm, ou un nombre seul dans l’unité des longueurs."));

    public static Help Split => new(new($"split between the gears", $"partage entre les engins"), new(
        $"The share of the fish that enters the test gear: estimate, per-haul or a number such as 0.5.",
        $"La part des poissons qui entre dans l’engin d’essai : estimate, per-haul ou un nombre comme 0,5."));

    public static Help Unpaired => new(new($"hauls are unpaired", $"traits non appariés"), new(
        $"Takes the two gears’ hauls as independent, even where they have the same name.",
        $"Tient les traits des deux engins pour indépendants, même quand ils portent le même nom."));
}
