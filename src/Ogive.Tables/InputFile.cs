using System.Security.Cryptography;
using Ogive.Wording;

namespace Ogive.Tables;

/// <summary>Named bytes to read, from a disk or from memory. Analyses never see a path.</summary>
internal sealed class InputFile(string name, Func<Stream> open)
{
    /// <summary>What messages and results call it.</summary>
    public string Name { get; } = name;

    /// <summary>Where it is on the disk, if it is, so that no output replaces it.</summary>
    public string? FullPath { get; private init; }

    public static InputFile FromBytes(string name, byte[] bytes) => new(name, () => new MemoryStream(bytes, writable: false));

    /// <summary>A file on the disk.</summary>
    /// <param name="path">The path as the user gave it.</param>
    /// <param name="folder">What a relative path starts from.</param>
    public static InputFile FromPath(string path, string folder)
    {
        var full = path.Length > 0 && !path.Contains('\0', StringComparison.Ordinal) ? Path.GetFullPath(path, folder) : "";
        return File.Exists(full)
            ? new(path, () => new FileStream(full, FileMode.Open, FileAccess.Read, FileShare.ReadWrite)) { FullPath = full }
            : throw new InputException(InputText.NoSuchFile(path));
    }

    public Stream Open()
    {
        try
        {
            return open();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(InputText.CannotRead(Name, error.Message));
        }
    }

    public byte[] ReadAllBytes()
    {
        using var stream = Open();
        using var memory = new MemoryStream();
        stream.CopyTo(memory);
        return memory.ToArray();
    }

    public string Sha256()
    {
        using var stream = Open();
        return Convert.ToHexStringLower(SHA256.HashData(stream));
    }
}
