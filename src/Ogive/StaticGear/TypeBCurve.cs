using Ogive.Fitting;

namespace Ogive.StaticGear;

/// <summary>One length class across the meshes that fished it: catch per unit of effort, observed and fitted.</summary>
internal sealed record TypeBCurve(double Length, double Fish, double[] Meshes, double[] Observed, double[] Fitted)
{
    /// <summary>
    /// The curve of each class. Classes differ in abundance, so each is scaled to a height, or else an area, of 1.
    /// </summary>
    public static IEnumerable<TypeBCurve> Of(Gang gang, FittedModel model, bool equalAreas) =>
        from fit in model.Goodness.Classes
        let nets = Enumerable.Range(0, gang.Count).Where(j => fit.Fished[j]).ToArray()
        where nets.Length > 1
        let meshes = Array.ConvertAll(nets, j => gang.Meshes[j])
        select new TypeBCurve(
            fit.Length,
            fit.Fish,
            meshes,
            Rescale(meshes, Array.ConvertAll(nets, j => fit.ObservedShares[j] / gang.Efforts[j]), equalAreas),
            Rescale(meshes, Array.ConvertAll(nets, j => fit.FittedShares[j] / gang.Efforts[j]), equalAreas)
        );

    private static double[] Rescale(double[] meshes, double[] rates, bool equalAreas)
    {
        var size = equalAreas
            ? Enumerable
                .Range(1, rates.Length - 1)
                .Sum(j => (meshes[j] - meshes[j - 1]) * (rates[j] + rates[j - 1]) / 2)
            : rates.Max();
        return Array.ConvertAll(rates, rate => rate / size);
    }
}
