using Ogive.Analyses.Jobs;

namespace Ogive.Analyses;

/// <summary>Every analysis. They are listed, not found by reflection, so that the program is safe to trim.</summary>
internal static class Catalog
{
    /// <summary>In the order in which they are offered.</summary>
    public static IReadOnlyList<Analysis> All { get; } =
        InOrder(
            new Abundance.AbundanceAnalysis(),
            new Compare.CompareAnalysis(),
            new Depletion.DepletionAnalysis(),
            new Direct.DirectAnalysis(),
            new Dredging.DredgeAnalysis(),
            new Gillnet.GillnetAnalysis(),
            new Girth.GirthAnalysis(),
            new Grids.GridAnalysis(),
            new Patch.PatchAnalysis(),
            new Patch.SimulatePatchAnalysis(),
            new Plan.PlanAnalysis(),
            new Selection.CoveredAnalysis(),
            new Selection.PairedAnalysis(),
            new Simulate.SimulateCompare(),
            new Simulate.SimulateCovered(),
            new Simulate.SimulateDirect(),
            new Simulate.SimulateDredge(),
            new Simulate.SimulateGillnet(),
            new Simulate.SimulateGrid(),
            new Simulate.SimulatePaired(),
            new Simulate.SimulateThreePart(),
            new Simulate.SimulateTwoGear(),
            new Species.SpeciesAnalysis(),
            new ThreePart.ThreePartAnalysis(),
            new TwoGear.TwoGearAnalysis(),
            new Value.ValueAnalysis(),
            new Vms.SimulateFleetAnalysis(),
            new Vms.VmsAnalysis(),
            new Warp.WarpAnalysis()
        );

    public static IEnumerable<(Analysis Analysis, Example Example)> Examples =>
        All.SelectMany(analysis => analysis.Examples.Select(example => (analysis, example)));

    public static Analysis? Find(string name) => All.FirstOrDefault(analysis => analysis.Name == name);

    private static Analysis[] InOrder(params Analysis[] all)
    {
        Array.Sort(all, (a, b) => a.Topic != b.Topic ? a.Topic - b.Topic
            : a.Rank != b.Rank ? a.Rank - b.Rank
            : string.CompareOrdinal(a.Name, b.Name));
        return all;
    }
}
