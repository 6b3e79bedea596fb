namespace Ogive.Tables;

/// <summary>A file to make: its name or path, and how to write it.</summary>
internal sealed record OutputFile(string Name, Action<Stream> Write)
{
    public static OutputFile FromText(string name, Func<string> text) =>
        new(name, stream => stream.Write(System.Text.Encoding.UTF8.GetBytes(text())));

    public OutputFile In(string folder) => this with { Name = Path.Combine(folder, Name) };
}

/// <summary>What earlier runs left on the disk.</summary>
/// <param name="MayReplace">Whether the file that stands where a new one goes, given its name, is as Ogive wrote
/// it.</param>
/// <param name="Stale">The files to remove, with paths as the user would give them.</param>
internal sealed record EarlierOutput(Func<string, bool> MayReplace, IReadOnlyList<string> Stale);

/// <summary>The one place where files are written.</summary>
internal static class OutputFiles
{
    /// <summary>
    /// Writes all the files or none, so that a full disk, a locked file or Ctrl-C leaves everything as it was. It never
    /// replaces an input, nor any other file whose content would be lost.
    /// </summary>
    /// <param name="files">The files, with paths as the user gave them. Each is given a stream that it can read
    /// back.</param>
    /// <param name="folder">What relative paths start from.</param>
    /// <param name="inputs">What must not be replaced.</param>
    /// <param name="cancellation">Stops the writing. The drafts are gone by the time that cancelling returns.</param>
    /// <param name="earlier">What may be replaced, and what is to be removed.</param>
    public static void Write(
        IReadOnlyList<OutputFile> files,
        string folder,
        IEnumerable<InputFile> inputs,
        CancellationToken cancellation,
        EarlierOutput? earlier = null
    )
    {
        var current = "";
        string PathOf(string name) => Resolve(Path.GetFullPath(current = name, folder));
        using var change = new FileChange(cancellation);
        try
        {
            var read = inputs
                .Select(input => input.FullPath)
                .OfType<string>()
                .Select(Resolve)
                .ToHashSet(StringComparer.OrdinalIgnoreCase);
            var paths = files.Select(file => Permitted(file.Name, PathOf(file.Name), read)).ToList();
            foreach (var (file, path) in files.Zip(paths))
            {
                current = file.Name;
                using var draft = change.Draft(file.Name, path);
                file.Write(draft);
                draft.Flush(flushToDisk: true);
                if (WouldLose(path, draft) && earlier?.MayReplace(file.Name) != true)
                {
                    throw new InputException(OutputText.NotOurs(file.Name));
                }
            }

            foreach (var name in earlier?.Stale ?? [])
            {
                if (PathOf(name) is var path && !read.Contains(path))
                {
                    change.Remove(name, path);
                }
            }

            change.Commit(name => current = name);
        }
        catch (Exception error) when (IsDiskFault(error) || (error is ArgumentException && current.Trim().Length == 0))
        {
            cancellation.ThrowIfCancellationRequested();
            throw new InputException(OutputText.CannotWrite(current, change.InUsersTerms(error.Message)));
        }
    }

    private static string Permitted(string name, string path, HashSet<string> inputs) =>
        Directory.Exists(path) ? throw new InputException(OutputText.IsAFolder(name))
        : inputs.Contains(path) ? throw new InputException(OutputText.WouldReplaceInput(name))
        : path;

    /// <summary>Nothing is lost with an empty file, or with one that is written again just as it is.</summary>
    private static bool WouldLose(string path, FileStream draft)
    {
        if (new FileInfo(path) is not { Exists: true, Length: > 0 } old)
        {
            return false;
        }

        using var stream = old.OpenRead();
        return old.Length != draft.Length || Checksum.Of(stream) != Checksum.Of(draft);
    }

    /// <summary>
    /// The runtime reports a file that outgrows what its disk or its owner is allowed as a bad argument.
    /// </summary>
    private static bool IsDiskFault(Exception error) =>
        error is IOException or UnauthorizedAccessException
        || (
            error is ArgumentOutOfRangeException { ParamName: "value" }
            && error.Message.Contains("file", StringComparison.OrdinalIgnoreCase)
        );

    /// <summary>The path with every link along it followed.</summary>
    private static string Resolve(string path)
    {
        if (Path.GetDirectoryName(path) is not { } parent)
        {
            return path;
        }

        var entry = new FileInfo(Path.Combine(Resolve(parent), Path.GetFileName(path)));
        return entry.LinkTarget is not null && entry.ResolveLinkTarget(returnFinalTarget: true) is { } target
            ? Resolve(target.FullName)
            : entry.FullName;
    }
}
