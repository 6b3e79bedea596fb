using System.Text;

namespace Ogive.Reports.Files;

/// <summary>What a file of an output folder is for. A run clears only its own kind.</summary>
internal enum OutputKind
{
    Result,

    /// <summary>Simulated data.</summary>
    Data,
}

/// <summary>A file as Ogive wrote it.</summary>
/// <param name="Name">Its name within its folder.</param>
/// <param name="Kind">What it is for.</param>
/// <param name="Sha256">The checksum that it had then.</param>
internal sealed record WrittenFile(string Name, OutputKind Kind, string Sha256)
{
    /// <summary>
    /// Stands for the checksum of a file that looks like Ogive's, but cannot be shown to be unchanged.
    /// </summary>
    public const string Unknown = "unknown";
}

/// <summary>The hidden list, in each output folder, of the files that Ogive wrote there.</summary>
internal static class FolderRecord
{
    public const string Name = ".ogive-files";

    private const string Opening =
        "# Ogive wrote these files. It replaces or clears only those that still have these SHA-256 sums.";

    /// <summary>Null when a folder has no such list.</summary>
    public static List<WrittenFile>? Read(string folder) =>
        SmallFile.Text(Path.Combine(folder, Name))?.ReplaceLineEndings("\n").Split('\n') is [Opening, .. var lines]
            ? [.. lines.Select(Parse).OfType<WrittenFile>()]
            : null;

    public static void Write(IEnumerable<WrittenFile> files, Stream stream)
    {
        var lines = files
            .OrderBy(file => file.Name, StringComparer.Ordinal)
            .Select(file => $"{file.Sha256} {file.Kind} {file.Name}\n");
        stream.Write(Encoding.UTF8.GetBytes($"{Opening}\n{string.Concat(lines)}"));
    }

    /// <summary>A line can name nothing outside its own folder.</summary>
    private static WrittenFile? Parse(string line) =>
        line.Split(' ', 3) is [var sum, var kind, var name]
        && Enum.TryParse<OutputKind>(kind, out var known)
        && !name.AsSpan().ContainsAny("/\\:\0")
            ? new(name, known, sum)
            : null;
}
