using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Ogive.Tables.Streaming;

/// <summary>
/// Sorts more records than memory holds: runs are sorted and set aside in a scratch file, then merged.
/// </summary>
/// <param name="runLength">The most records held at once.</param>
/// <param name="progress">Told the share of the merge that is done.</param>
internal sealed class DiskSort<T>(int runLength = 1 << 20, IProgress<double>? progress = null)
    where T : unmanaged, IComparable<T>
{
    /// <summary>Where the scratch file goes.</summary>
    public string Folder { get; init; } = Path.GetTempPath();

    public IEnumerable<T> Sort(IEnumerable<ReadOnlyMemory<T>> batches)
    {
        var (buffer, count) = (GC.AllocateUninitializedArray<T>(runLength), 0);
        FileStream? scratch = null;
        try
        {
            foreach (var batch in batches)
            {
                for (var rest = batch; !rest.IsEmpty; )
                {
                    if (count == runLength)
                    {
                        Spill(scratch ??= Guard(OpenScratch), buffer, count);
                        count = 0;
                    }

                    var taken = Math.Min(rest.Length, runLength - count);
                    rest[..taken].CopyTo(buffer.AsMemory(count));
                    (count, rest) = (count + taken, rest[taken..]);
                }
            }

            Spill(scratch, buffer, count);
            foreach (var item in scratch is null ? buffer.Take(count) : Merge(scratch, buffer))
            {
                yield return item;
            }
        }
        finally
        {
            scratch?.Dispose();
        }
    }

    /// <summary>
    /// Records may be confidential. Only the owner can open the file, and on Unix it has no name from the start, so not
    /// even a crash leaves it behind.
    /// </summary>
    private FileStream OpenScratch()
    {
        var path = Path.Combine(Folder, $"ogive-{Path.GetRandomFileName()}");
        var options = new FileStreamOptions
        {
            Mode = FileMode.CreateNew,
            Access = FileAccess.ReadWrite,
            Share = FileShare.None,
            BufferSize = 0,
        };
        if (OperatingSystem.IsWindows())
        {
            options.Options = FileOptions.DeleteOnClose;
            return new(path, options);
        }

        options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        var stream = new FileStream(path, options);
        File.Delete(path);
        return stream;
    }

    private void Spill(FileStream? scratch, T[] buffer, int count) =>
        Guard(() =>
        {
            buffer.AsSpan(0, count).Sort();
            scratch?.Write(MemoryMarshal.AsBytes(buffer.AsSpan(0, count)));
            return count;
        });

    /// <summary>The runs share the buffer between them, so memory stays the same however many there are.</summary>
    private IEnumerable<T> Merge(FileStream scratch, T[] buffer)
    {
        var total = scratch.Length / Unsafe.SizeOf<T>();
        var runs = (int)((total + runLength - 1) / runLength);
        var (share, heads, done) = (Math.Max(1, runLength / runs), new PriorityQueue<Run, T>(), 0L);
        for (var i = 0; i < runs; i++)
        {
            var run = new Run(
                (long)i * runLength,
                Math.Min((i + 1L) * runLength, total),
                i < runLength ? buffer.AsMemory(i * share, share) : new T[1]
            );
            heads.Enqueue(run, Take(scratch, run));
        }

        while (heads.TryPeek(out var run, out var item))
        {
            yield return item;
            _ = run.Next < run.End ? heads.DequeueEnqueue(run, Take(scratch, run)) : heads.Dequeue();
            if (++done % (1 << 16) == 0)
            {
                progress?.Report((double)done / total);
            }
        }
    }

    private T Take(FileStream scratch, Run run)
    {
        if (run.Ready.IsEmpty)
        {
            Refill(scratch, run);
        }

        var item = run.Ready.Span[0];
        (run.Ready, run.Next) = (run.Ready[1..], run.Next + 1);
        return item;
    }

    private void Refill(FileStream scratch, Run run) =>
        run.Ready = Guard(() =>
        {
            var part = run.Buffer[..(int)Math.Min(run.Buffer.Length, run.End - run.Next)];
            scratch.Position = run.Next * Unsafe.SizeOf<T>();
            scratch.ReadExactly(MemoryMarshal.AsBytes(part.Span));
            return part;
        });

    private TResult Guard<TResult>(Func<TResult> work)
    {
        try
        {
            return work();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(StreamText.NoScratch(Folder, error.Message));
        }
    }

    private sealed class Run(long start, long end, Memory<T> buffer)
    {
        public long Next { get; set; } = start;

        public long End { get; } = end;

        public Memory<T> Buffer { get; } = buffer;

        public Memory<T> Ready { get; set; }
    }
}
