using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Ogive.Tests.Wording;

namespace Ogive.Tests.Architecture;

/// <summary>Dependencies run one way, as docs/architecture.md has them.</summary>
public class LayerTests
{
    private static readonly Dictionary<string, string[]> MayKnow = new()
    {
        ["Ogive.Text"] = [],
        ["Ogive"] = ["Ogive.Text"],
        ["Ogive.Tables"] = ["Ogive.Text"],
        ["Ogive.Analyses"] = ["Ogive", "Ogive.Tables"],
        ["Ogive.Reports"] = ["Ogive.Analyses"],
        ["Ogive.Page"] = ["Ogive.Reports"],
        ["Ogive.Web"] = ["Ogive.Page"],
        ["Ogive.Cli"] = ["Ogive.Web"],
    };

    public static TheoryData<string> Projects => [.. Product.Projects];

    [Theory]
    [MemberData(nameof(Projects))]
    public void A_project_knows_only_those_below_it_and_shows_its_internals_only_to_those_above(string project)
    {
        var assembly = Assembly.Load(project);
        var known = assembly.GetReferencedAssemblies().Select(each => each.Name!).Intersect(Product.Projects);
        var friends = assembly
            .GetCustomAttributes<InternalsVisibleToAttribute>()
            .Select(each => each.AssemblyName)
            .Intersect(Product.Projects);

        Assert.Empty(known.Except(Below(project)));
        Assert.All(friends, friend => Assert.Contains(project, Below(friend)));
    }

    [Theory]
    [MemberData(nameof(Projects))]
    public void No_folders_of_a_project_use_each_other(string project)
    {
        var uses = FolderGraph.Of(project);

        // What is left when folders that use nothing, or that nothing uses, are taken away in turn is a circle.
        while (
            uses
                .Keys.Where(use =>
                    !uses.Keys.Any(other => other.From == use.To) || !uses.Keys.Any(other => other.To == use.From)
                )
                .ToList()
                is { Count: > 0 } ends
        )
        {
            ends.ForEach(use => uses.Remove(use));
        }

        Assert.True(uses.Count == 0, string.Join('\n', uses.Select(use => $"{use.Key}: {use.Value}")));
    }

    [Fact]
    public void The_library_rises_from_numerics_to_the_methods()
    {
        List<string> lowestFirst =
        [
            "Numerics",
            FolderGraph.Root,
            "Counts",
            "Resampling",
            "Inference",
            "Curves",
            "Fitting",
        ];
        int Height(string folder) => lowestFirst.Contains(folder) ? lowestFirst.IndexOf(folder) : lowestFirst.Count;
        var uses = FolderGraph.Of("Ogive");

        Assert.Contains(("Selectivity", "Fitting"), uses.Keys);
        Assert.Empty(uses.Where(use => Height(use.Key.From) < Height(use.Key.To)).Select(use => use.Value));
    }

    [Fact]
    public void Only_the_hosts_know_HTTP() =>
        Assert.DoesNotContain(Assembly.Load("Ogive.Page").GetReferencedAssemblies(), name =>
            name.Name!.StartsWith("Microsoft.AspNetCore", StringComparison.Ordinal)
        );

    [Fact]
    public void No_warning_holds_a_flag_in_its_sentence() =>
        Assert.Empty(
            from phrase in Phrases.All()
            where phrase.Value is FitWarning
            from text in Phrases.TextsOf(phrase.Value)
            where Regex.IsMatch(text.English.Format + text.French.Format, "--[a-z]")
            select phrase.Name
        );

    private static IEnumerable<string> Below(string project) =>
        MayKnow[project].SelectMany(lower => Below(lower).Append(lower));
}
