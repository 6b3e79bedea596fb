using Ogive.Tables;

namespace Ogive.Page;

/// <summary>A file that came from the page, or goes to it. Its name is never a path.</summary>
internal sealed record PageFile(string Name, byte[] Bytes)
{
    public InputFile AsInput() => InputFile.FromBytes(Name, Bytes);

    /// <summary>Only an uploaded file can be opened, whatever a setting names.</summary>
    public static InputFile Open(IEnumerable<PageFile> files, string name) =>
        files.FirstOrDefault(file => file.Name == name)?.AsInput()
        ?? throw new InputException(ReplyText.NotUploaded(name));

    /// <summary>The last part of what may be a path, without what no file's name can hold.</summary>
    public static string PlainName(string name) =>
        new string([
            .. name[(name.AsSpan().LastIndexOfAny('/', '\\') + 1)..]
                .Select(letter =>
                    char.IsControl(letter) || ":*?\"<>|".Contains(letter, StringComparison.Ordinal) ? '_' : letter
                ),
        ]).Trim(' ', '.')
            is { Length: > 0 } plain
            ? plain
            : "data";
}
