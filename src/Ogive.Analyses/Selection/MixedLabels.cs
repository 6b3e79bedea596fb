namespace Ogive.Analyses.Selection;

/// <summary>The names of the tables of the mixed model.</summary>
internal static class MixedLabels
{
    public static Term HaulCurveTable =>
        SelectionLabels.HaulCurveTable with
        {
            Label = new($"each haul’s curve under the mixed model", $"la courbe de chaque trait selon le modèle mixte"),
        };
}
