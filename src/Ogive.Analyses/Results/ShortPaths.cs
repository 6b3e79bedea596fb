namespace Ogive.Analyses.Results;

/// <summary>
/// The names of files without their folders, which mean nothing to a report's readers and may be private. Two files of
/// one name keep as much of their paths as tells them apart.
/// </summary>
internal sealed class ShortPaths(IEnumerable<string> paths)
{
    private readonly string[] all = [.. paths.Distinct().OrderByDescending(path => path.Length)];

    public string Of(string path)
    {
        var depth = 1;
        while (
            depth < Parts(path).Length
            && Array.Exists(all, other => other != path && End(other, depth) == End(path, depth))
        )
        {
            depth++;
        }

        return End(path, depth);
    }

    /// <summary>A sentence with each of the files that it names shortened.</summary>
    public string Within(string words) =>
        all.Where(path => words.Contains(path, StringComparison.Ordinal))
            .Aggregate(words, (text, path) =>
                path.Length > 0 ? text.Replace(path, Of(path), StringComparison.Ordinal) : text
            );

    private static string[] Parts(string path) => path.Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries);

    private static string End(string path, int depth) => string.Join('/', Parts(path).TakeLast(depth));
}
