using System.Text.RegularExpressions;

namespace Ogive.Tests.Docs;

/// <summary>
/// Holds a part of the manual to what makes it. With OGIVE_UPDATE_DOCS set, it first writes that part.
/// </summary>
internal static class Generated
{
    private static readonly Lock Writing = new();

    /// <summary>What stands between "generated: NAME" and "end", each in a comment.</summary>
    public static void Block(string page, string name, string text)
    {
        var block = $"<!-- generated: {name} -->\n{text}<!-- end -->";
        var pattern = $"<!-- generated: {name} -->.*?<!-- end -->";
        Holds(
            page,
            () => Regex.Replace(Repository.Read(page), pattern, _ => block, RegexOptions.Singleline),
            () => Repository.Read(page).Contains(block, StringComparison.Ordinal)
        );
    }

    /// <summary>
    /// A whole file. The letters packed into a figure are not compared, as packing differs by platform.
    /// </summary>
    public static void Whole(string path, string text)
    {
        static string Plain(string file) => Regex.Replace(file, "base64,[A-Za-z0-9+/=]*", "");
        Holds(
            path,
            () => text,
            () => File.Exists(Repository.PathOf(path)) && Plain(Repository.Read(path)) == Plain(text)
        );
    }

    private static void Holds(string path, Func<string> updated, Func<bool> isCurrent)
    {
        lock (Writing)
        {
            if (Environment.GetEnvironmentVariable("OGIVE_UPDATE_DOCS") is not null && !isCurrent())
            {
                File.WriteAllText(Repository.PathOf(path), updated());
            }

            Assert.True(isCurrent(), $"{path} is out of date. Run the tests once with OGIVE_UPDATE_DOCS=1.");
        }
    }
}
