namespace Ogive.Tables;

/// <summary>
/// Files to write and remove, all together or not at all. New ones are drafted beside their places, and old ones are
/// set aside until every new one is in.
/// </summary>
internal sealed class FileChange : IDisposable
{
    private readonly Lock gate = new();
    private readonly List<Step> steps = [];
    private readonly Stack<string> newFolders = [];
    private readonly CancellationToken cancellation;
    private readonly CancellationTokenRegistration onCancel;

    /// <summary>Cancelling cleans up at once, on its own thread, as the process may be about to end.</summary>
    public FileChange(CancellationToken cancellation)
    {
        this.cancellation = cancellation;
        onCancel = cancellation.Register(CleanUp);
    }

    /// <summary>A stream for what will be at a path.</summary>
    public FileStream Draft(string name, string path)
    {
        lock (gate)
        {
            cancellation.ThrowIfCancellationRequested();
            var draft = Beside(path, "part");
            steps.Add(new(name, path, draft));
            MakeFolder(Path.GetDirectoryName(path));
            return new(draft, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.Delete);
        }
    }

    public void Remove(string name, string path)
    {
        lock (gate)
        {
            steps.Add(new(name, path, Draft: null));
        }
    }

    /// <summary>
    /// Makes the change, or undoes what it has done of it. It tells the name of each file that it turns to.
    /// </summary>
    public void Commit(Action<string> onFile)
    {
        lock (gate)
        {
            cancellation.ThrowIfCancellationRequested();
            var (moves, setAside) = (new Stack<(string From, string To)>(), new List<string>());
            void Move(string from, string to)
            {
                File.Move(from, to);
                moves.Push((from, to));
            }

            try
            {
                foreach (var step in steps.Where(step => File.Exists(step.Path)))
                {
                    onFile(step.Name);
                    RefuseLocked(step.Path);
                    setAside.Add(Beside(step.Path, "old"));
                    Move(step.Path, setAside[^1]);
                }

                foreach (var step in steps.Where(step => step.Draft is not null))
                {
                    onFile(step.Name);
                    Move(step.Draft!, step.Path);
                }
            }
            catch
            {
                moves.ToList().ForEach(move => Try(() => File.Move(move.To, move.From)));
                throw;
            }

            setAside.ForEach(path => Try(() => File.Delete(path)));
        }
    }

    /// <summary>A message of the system with each draft's path as that of its file.</summary>
    public string InUsersTerms(string message)
    {
        var told = steps.Aggregate(message, (text, step) =>
            text.Replace(step.Draft ?? step.Path, step.Path, StringComparison.Ordinal)
        );
        return told.TrimEnd('.') + ".";
    }

    public void Dispose()
    {
        onCancel.Dispose();
        CleanUp();
    }

    private static string Beside(string path, string ending) =>
        Path.Combine(Path.GetDirectoryName(path) ?? "", $".ogive-{Path.GetRandomFileName()}.{ending}");

    /// <summary>Some systems would let a file be moved though it is read-only, or another program holds it.</summary>
    private static void RefuseLocked(string path) =>
        File.OpenHandle(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None).Dispose();

    /// <summary>A failure in tidying must not hide the first failure, nor stop the rest of the tidying.</summary>
    private static void Try(Action tidy)
    {
        try
        {
            tidy();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The file or folder stays.
        }
    }

    /// <summary>Removes the drafts, and the folders that were made or cleared and hold nothing.</summary>
    private void CleanUp()
    {
        lock (gate)
        {
            foreach (var draft in steps.Select(step => step.Draft).Where(File.Exists))
            {
                Try(() => File.Delete(draft!));
            }

            var cleared = steps
                .Where(step => step.Draft is null)
                .Select(step => Path.GetDirectoryName(step.Path) ?? "");
            foreach (var folder in cleared.Distinct().Concat(newFolders).Where(Directory.Exists))
            {
                Try(() => Directory.Delete(folder, recursive: false));
            }
        }
    }

    private void MakeFolder(string? path)
    {
        if (path is not null && !Directory.Exists(path))
        {
            MakeFolder(Path.GetDirectoryName(path));
            newFolders.Push(Directory.CreateDirectory(path).FullName);
        }
    }

    /// <summary>
    /// A file by the user's name for it and by its full path, and its draft unless it is to be removed.
    /// </summary>
    private sealed record Step(string Name, string Path, string? Draft);
}
