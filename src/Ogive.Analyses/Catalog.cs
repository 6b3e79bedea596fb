using Ogive.Analyses.Jobs;

namespace Ogive.Analyses;

/// <summary>Every analysis in this assembly. A new one needs no registration.</summary>
internal static class Catalog
{
    public static IReadOnlyList<Analysis> All { get; } = Discover();

    public static IEnumerable<(Analysis Analysis, Example Example)> Examples =>
        All.SelectMany(analysis => analysis.Examples.Select(example => (analysis, example)));

    public static Analysis? Find(string name) => All.FirstOrDefault(analysis => analysis.Name == name);

    private static List<Analysis> Discover()
    {
        var all = new List<Analysis>();
        foreach (var type in typeof(Catalog).Assembly.GetTypes())
        {
            if (
                !type.IsAbstract
                && type.IsSubclassOf(typeof(Analysis))
                && Activator.CreateInstance(type) is Analysis analysis
            )
            {
                all.Add(analysis);
            }
        }

        all.Sort(
            (a, b) =>
                a.Topic != b.Topic ? a.Topic - b.Topic
                : a.Rank != b.Rank ? a.Rank - b.Rank
                : string.CompareOrdinal(a.Name, b.Name)
        );
        return all;
    }
}
