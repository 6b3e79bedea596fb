using System.Text.RegularExpressions;

namespace Ogive.Tables.Streaming;

/// <summary>
/// Finds the data in a folder that Spark or Hive wrote: parts beside markers, or in folders such as year=2024.
/// </summary>
internal static partial class PartFiles
{
    private const int LongestHeader = 4096;

    /// <summary>
    /// Some files without markers and empty parts, and with the parts in the folders beside each marker.
    /// </summary>
    public static IReadOnlyList<InputFile> Of(IReadOnlyList<InputFile> files)
    {
        var markers = files.Where(IsMarker).DistinctBy(marker => Path.GetDirectoryName(marker.FullPath));
        List<InputFile> parts =
        [
            .. files.Concat(markers.SelectMany(PartitionsBeside)).Where(file => !IsMarker(file) && !IsEmptyPart(file)),
        ];
        return parts.Count > 0 ? parts : throw new InputException(TableText.NoRows(files[0].Name));
    }

    private static bool IsMarker(InputFile file) => Marker().IsMatch(Path.GetFileName(file.Name));

    private static IEnumerable<InputFile> PartitionsBeside(InputFile marker)
    {
        if (Path.GetDirectoryName(marker.FullPath) is not { } root)
        {
            return [];
        }

        var within = new EnumerationOptions
        {
            RecurseSubdirectories = true,
            IgnoreInaccessible = false,
            MaxRecursionDepth = 8,
        };
        try
        {
            return
            [
                .. Directory
                    .EnumerateFiles(root, "*", within)
                    .Select(path => Path.GetRelativePath(root, path))
                    .Where(IsInPartition)
                    .Order(StringComparer.Ordinal)
                    .Select(path => InputFile.FromPath(path, root)),
            ];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(TableText.CannotRead(marker.Name, error.Message));
        }
    }

    private static bool IsInPartition(string path) =>
        path.Split(Path.DirectorySeparatorChar) is [_, _, ..] steps
        && steps[..^1].All(folder => folder.Contains('=', StringComparison.Ordinal))
        && steps[^1] is not ['.' or '_', ..];

    /// <summary>A task with no rows still writes its part, with a header at most.</summary>
    private static bool IsEmptyPart(InputFile file)
    {
        if (!Path.GetFileName(file.Name).StartsWith("part-", StringComparison.Ordinal))
        {
            return false;
        }

        using var stream = file.Open();
        Span<byte> start = stackalloc byte[LongestHeader];
        start = start[..stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)];
        var line = start.TrimEnd("\r\n"u8);
        return start.Length < LongestHeader && !line.ContainsAny("\n\0.:"u8);
    }

    [GeneratedRegex("^_(SUCCESS|metadata|common_metadata|started_.*|committed_.*)$")]
    private static partial Regex Marker();
}
