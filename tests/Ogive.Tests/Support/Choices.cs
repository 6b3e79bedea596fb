using System.Text.RegularExpressions;

namespace Ogive.Tests.Support;

internal static partial class Choices
{
    /// <summary>The first draws of neighbouring seeds are alike, so the seed is stirred.</summary>
    public static Random Seeded(string kind, int seed) =>
        new(new Random((7919 * seed) + kind.Sum(letter => letter)).Next());

    /// <summary>Puts one of its choices in place of each {a|b}, and leaves single spaces.</summary>
    public static string Choose(this Random random, string pattern)
    {
        var chosen = Choice().Replace(pattern, choice => random.GetItems(choice.Groups[1].Value.Split('|'), 1)[0]);
        return string.Join(' ', chosen.Split(' ', StringSplitOptions.RemoveEmptyEntries));
    }

    [GeneratedRegex(@"\{([^{}]*)\}")]
    private static partial Regex Choice();
}
