using System.Security.Cryptography;
using Ogive.Wording;

namespace Ogive.Tables;

/// <summary>Named bytes to read, from a disk or from memory. Analyses never see a path.</summary>
internal sealed class InputFile(string name, Func<Stream> open)
{
    private const int ChunkBytes = 1 << 17;

    /// <summary>Kept once read whole, so that the checksum is of what was read, even from a pipe.</summary>
    private byte[]? content;

    /// <summary>What messages and results call it.</summary>
    public string Name { get; } = name;

    /// <summary>Where it is on the disk, if it is, so that no output replaces it.</summary>
    public string? FullPath { get; private init; }

    /// <summary>The files within, when it is a folder or a pattern such as *.txt.</summary>
    public IReadOnlyList<InputFile>? Members { get; private init; }

    public static InputFile FromBytes(string name, byte[] bytes) =>
        new(name, () => new MemoryStream(bytes, writable: false));

    /// <summary>A stream that can be read only once, such as standard input.</summary>
    public static InputFile FromStream(string name, Func<Stream> open) =>
        FromBytes(name, new InputFile(name, open).ReadAllBytes());

    /// <summary>A file or a folder on the disk.</summary>
    /// <param name="path">The path as the user gave it.</param>
    /// <param name="folder">What a relative path starts from.</param>
    public static InputFile FromPath(string path, string folder)
    {
        var full =
            path.Trim().Length > 0 && !path.Contains('\0', StringComparison.Ordinal)
                ? Path.GetFullPath(path, folder)
                : "";
        if (File.Exists(full))
        {
            return OnDisk(path, full);
        }

        // The shells of Windows leave patterns for the program to expand.
        return Directory.Exists(full) ? Folder(path, path, full, "*")
            : Path.GetFileName(full).Contains('*', StringComparison.Ordinal)
            && Path.GetDirectoryName(full) is { } parent
            && Directory.Exists(parent)
                ? Folder(path, Path.GetDirectoryName(path) ?? "", parent, Path.GetFileName(full))
            : throw new InputException(WindowsPath.NotFound(path));
    }

    public Stream Open() => content is null ? Guard(Name, open) : new MemoryStream(content, writable: false);

    public byte[] ReadAllBytes() => content ??= Guard(Name, () =>
        {
            using var stream = open();
            var length = stream.CanSeek ? stream.Length : 0;
            var (chunks, total) = (new List<byte[]>(), 0);

            // A pipe has no length, and a buffer that doubled would take three times the limit before reaching it.
            var chunk = new byte[
                length > Limits.Bytes ? throw TooLarge()
                : length > 0 ? length
                : ChunkBytes
            ];
            while (stream.ReadAtLeast(chunk, chunk.Length, throwOnEndOfStream: false) is var count and > 0)
            {
                chunks.Add(
                    (total += count) > Limits.Bytes ? throw TooLarge()
                    : count == chunk.Length ? chunk
                    : chunk[..count]
                );
                chunk = new byte[ChunkBytes];
            }

            return chunks.Count == 1 ? chunks[0] : Join(chunks, total);
        });

    public string Sha256()
    {
        using var stream = Open();
        return Convert.ToHexStringLower(SHA256.HashData(stream));
    }

    private static byte[] Join(List<byte[]> chunks, int total)
    {
        var whole = new MemoryStream(total);
        chunks.ForEach(chunk => whole.Write(chunk));
        return whole.GetBuffer();
    }

    private static InputFile OnDisk(string name, string full) =>
        new(name, () => new FileStream(full, FileMode.Open, FileAccess.Read, FileShare.ReadWrite)) { FullPath = full };

    private static InputFile Folder(string name, string shown, string full, string pattern)
    {
        var names = Guard(name, () =>
            Directory
                .EnumerateFiles(full, pattern)
                .Select(path => Path.GetFileName(path))
                .Where(MayBeData)
                .Take(Limits.Parts + 1)
                .ToList()
        );
        return names.Count is 0 or > Limits.Parts
            ? throw new InputException(
                names.Count == 0 ? TableText.EmptyFolder(name) : LimitText.Parts(name, Limits.Parts)
            )
            : new(name, () => throw new InputException(OutputText.IsAFolder(name)))
            {
                Members =
                [
                    .. names
                        .Order(NaturalOrder.Instance)
                        .Select(member => OnDisk(Path.Combine(shown, member), Path.Combine(full, member))),
                ],
            };
    }

    /// <summary>
    /// Only what is surely something else is passed over, so that a haul with an odd extension is not lost.
    /// </summary>
    public static bool MayBeData(string name) =>
        name is not (['.', ..] or ['~', '$', ..] or [.., '~'])
        && !name.EndsWith(".credit.txt", StringComparison.Ordinal)
        && Header.Key(Path.GetFileNameWithoutExtension(name)) is not ("readme" or "lisezmoi")
        && Path.GetExtension(name).ToLowerInvariant()
            is not (
                ".md"
                or ".html"
                or ".htm"
                or ".pdf"
                or ".doc"
                or ".docx"
                or ".svg"
                or ".png"
                or ".jpg"
                or ".jpeg"
                or ".json"
                or ".toml"
                or ".r"
                or ".py"
                or ".bak"
                or ".ini"
                or ".db"
            );

    private static T Guard<T>(string name, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(TableText.CannotRead(name, error.Message));
        }
    }

    private InputException TooLarge() => new(LimitText.Bytes(Name, Limits.Bytes / Limits.Mebibyte));
}
