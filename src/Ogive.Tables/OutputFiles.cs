namespace Ogive.Tables;

/// <summary>A file to make: its name or path, and how to write it.</summary>
internal sealed record OutputFile(string Name, Action<Stream> Write)
{
    public static OutputFile FromText(string name, Func<string> text) =>
        new(name, stream => stream.Write(System.Text.Encoding.UTF8.GetBytes(text())));

    public OutputFile In(string folder) => this with { Name = Path.Combine(folder, Name) };
}

/// <summary>The one place where files are written.</summary>
internal static class OutputFiles
{
    /// <summary>
    /// Writes every file beside its place and only then moves them in, so that a full disk or Ctrl-C leaves each old
    /// file whole and no new one half done. It refuses to replace an input.
    /// </summary>
    /// <param name="files">The files, with paths as the user gave them.</param>
    /// <param name="folder">What relative paths start from.</param>
    /// <param name="inputs">What must not be replaced.</param>
    /// <param name="cancellation">Stops the writing.</param>
    public static void Write(
        IReadOnlyList<OutputFile> files,
        string folder,
        IEnumerable<InputFile> inputs,
        CancellationToken cancellation
    )
    {
        var drafts = new List<(string Draft, string Path)>();
        var (current, made) = ("", new List<string>());
        try
        {
            var protectedPaths = inputs
                .Select(input => input.FullPath)
                .OfType<string>()
                .Select(Resolve)
                .ToHashSet(StringComparer.OrdinalIgnoreCase);
            foreach (var file in files)
            {
                var path = Resolve(Path.GetFullPath(current = file.Name, folder));
                if (protectedPaths.Contains(path) || Directory.Exists(path))
                {
                    throw new InputException(
                        Directory.Exists(path)
                            ? OutputText.IsAFolder(file.Name)
                            : OutputText.WouldReplaceInput(file.Name)
                    );
                }

                drafts.Add(
                    (Path.Combine(Path.GetDirectoryName(path) ?? "", $".{Path.GetRandomFileName()}.part"), path)
                );
            }

            foreach (var (file, (draft, _)) in files.Zip(drafts))
            {
                current = file.Name;
                MakeFolder(Path.GetDirectoryName(draft), made);
                using var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write);
                file.Write(stream);
                stream.Flush(flushToDisk: true);
                cancellation.ThrowIfCancellationRequested();
            }

            drafts.ForEach(file => File.Move(file.Draft, file.Path, overwrite: true));
            made.Clear();
        }
        catch (Exception error)
            when (error is IOException or UnauthorizedAccessException
                || (error is ArgumentException && current.Trim().Length == 0)
                || IsPastQuota(error)
            )
        {
            throw new InputException(OutputText.CannotWrite(current, error.Message));
        }
        finally
        {
            drafts.FindAll(file => File.Exists(file.Draft)).ForEach(file => File.Delete(file.Draft));
            foreach (var path in made.Where(path => !Directory.EnumerateFileSystemEntries(path).Any()))
            {
                Directory.Delete(path);
            }
        }
    }

    /// <summary>
    /// The runtime reports a file that outgrows what its disk or its owner is allowed as a bad argument.
    /// </summary>
    private static bool IsPastQuota(Exception error) =>
        error is ArgumentOutOfRangeException { ParamName: "value" }
        && error.Message.Contains("file", StringComparison.OrdinalIgnoreCase);

    /// <summary>Makes a folder and any above it, and lists those that are new, the deepest first.</summary>
    private static void MakeFolder(string? path, List<string> made)
    {
        if (path is not null && !Directory.Exists(path))
        {
            MakeFolder(Path.GetDirectoryName(path), made);
            made.Insert(0, Directory.CreateDirectory(path).FullName);
        }
    }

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
