using System.Diagnostics;

namespace Ogive.Mutation;

/// <summary>What the mutated code asks before each mutant. It also notes which mutants a test reaches.</summary>
public static class Switch
{
    internal const int None = -1;

    private static readonly Lock Gate = new();
    private static bool[] reached = [];
    private static int active = None;

    /// <summary>The mutants that ran while a type was initialised, which happens only once in a process.</summary>
    internal static HashSet<int> Static { get; } = [];

    /// <summary>Whether this mutant is the one on trial.</summary>
    public static bool IsOn(int mutant)
    {
        if (mutant < reached.Length && !reached[mutant])
        {
            Note(mutant);
        }

        return mutant == active;
    }

    /// <summary>Turns on one mutant or none, and watches those with numbers below <paramref name="watched"/>.</summary>
    internal static void Set(int mutant, int watched) => (active, reached) = (mutant, new bool[watched]);

    internal static int[] Reached() => [.. reached.Index().Where(each => each.Item).Select(each => each.Index)];

    private static void Note(int mutant)
    {
        reached[mutant] = true;
        if (new StackTrace().GetFrames().Any(frame => frame.GetMethod()?.Name == ".cctor"))
        {
            lock (Gate)
            {
                Static.Add(mutant);
            }
        }
    }
}
