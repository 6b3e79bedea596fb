using Ogive.Reports.Word;
using Ogive.Tables;

namespace Ogive.Reports.Files;

/// <summary>
/// The files that one run puts on the disk. It replaces or clears what Ogive wrote there before, and nothing else.
/// </summary>
/// <param name="start">What relative paths start from.</param>
/// <param name="inputs">What the run read.</param>
internal sealed class Delivery(string start, IReadOnlyList<InputFile> inputs)
{
    private readonly List<OutputFile> files = [];
    private readonly Dictionary<string, Func<bool>> mayReplace = [];
    private readonly List<string> stale = [];

    /// <summary>The files of an earlier result that stay beside the new one, as someone has changed them.</summary>
    public List<string> Kept { get; } = [];

    public void AddReport(string path, Func<string> html) =>
        Add(OutputFile.FromText(path, () => SealedReport.Seal(html())), () => SealedReport.IsUnchanged(Full(path)));

    public void AddWordReport(string path, Action<Stream> write) =>
        Add(new(path, write), () =>
            SmallFile.Read(Full(path), stream => WordPackage.IsUnchanged(stream) ? path : null) is not null
        );

    /// <summary>Adds files, which may be in subfolders, in place of all that were of their kind.</summary>
    public void AddFolder(string place, IEnumerable<OutputFile> content, OutputKind kind)
    {
        if (place.Contains('\0', StringComparison.Ordinal) || File.Exists(Full(place)))
        {
            throw new InputException(OutputText.NotAFolder(place));
        }

        var groups = content.ToLookup(file => Path.GetDirectoryName(file.Name) ?? "");
        var ofStudy = kind == OutputKind.Result ? UnrecordedOutput.SubfoldersOfStudy(Full(place)) : null;
        foreach (var part in groups.Select(group => group.Key).Union([.. ofStudy ?? [], ""]))
        {
            Renew(
                Path.Combine(place, part),
                [.. groups[part].Select(file => file with { Name = Path.GetFileName(file.Name) })],
                kind
            );
        }
    }

    public void Write(CancellationToken cancellation) =>
        OutputFiles.Write(files, start, inputs, cancellation, new(name => mayReplace[name](), stale));

    private string Full(string path) => Path.Combine(start, path);

    private void Add(OutputFile file, Func<bool> isReplaceable)
    {
        files.Add(file);
        mayReplace[file.Name] = isReplaceable;
    }

    private void Renew(string folder, List<OutputFile> content, OutputKind kind)
    {
        var recorded = FolderRecord.Read(Full(folder));
        var earlier =
            recorded?.Exists(file => file.Kind == OutputKind.Result) == true
                ? recorded
                : [.. recorded ?? [], .. UnrecordedOutput.ResultIn(Full(folder))];
        var names = content.Select(file => file.Name).ToHashSet();
        var record = earlier.FindAll(file =>
            !names.Contains(file.Name) && Stays(Path.Combine(folder, file.Name), file, kind)
        );
        foreach (var file in content)
        {
            void WriteAndRecord(Stream stream)
            {
                file.Write(stream);
                record.Add(new(file.Name, kind, Checksum.Of(stream)));
            }

            var path = Path.Combine(folder, file.Name);
            var sums = earlier.FindAll(old => old.Name.Equals(file.Name, StringComparison.OrdinalIgnoreCase));
            Add(new(path, WriteAndRecord), () =>
                sums.Count > 0 ? sums.Exists(old => IsUnchanged(path, old)) : UnrecordedOutput.IsSimulated(Full(path))
            );
        }

        var recordPath = Path.Combine(folder, FolderRecord.Name);
        if (content.Count + record.Count > 0)
        {
            Add(new(recordPath, stream => FolderRecord.Write(record, stream)), () => recorded is not null);
        }
        else if (recorded is not null)
        {
            stale.Add(recordPath);
        }
    }

    /// <summary>
    /// Whether an earlier file that is not written again stays. If it need not, it is marked for removal.
    /// </summary>
    private bool Stays(string path, WrittenFile file, OutputKind kind)
    {
        var entry = new FileInfo(Full(path));
        if (!entry.Exists || file.Kind != kind || inputs.Any(input => input.FullPath == entry.FullName))
        {
            return entry.Exists;
        }

        var isOurs = entry.LinkTarget is null && IsUnchanged(path, file);
        (isOurs ? stale : Kept).Add(path);
        return !isOurs;
    }

    /// <summary>A file that cannot be read may be either, and stops the run.</summary>
    private bool IsUnchanged(string path, WrittenFile file)
    {
        try
        {
            using var stream = new FileInfo(Full(path)).Length > 0 ? File.OpenRead(Full(path)) : Stream.Null;
            return Checksum.Of(stream) == file.Sha256;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(OutputText.CannotWrite(path, error.Message));
        }
    }
}
