using System.Collections.Concurrent;

namespace Ogive.Tables.Streaming;

/// <summary>Lets one core read while another works on what was read.</summary>
internal static class Pipeline
{
    private const int BatchSize = 8192;
    private const int Buffers = 8;

    /// <summary>Items in batches. Each batch's memory is used again once the next has been asked for.</summary>
    /// <param name="items">The items.</param>
    /// <param name="readAhead">Whether to fetch them on a thread of their own.</param>
    public static IEnumerable<ReadOnlyMemory<T>> Batches<T>(IEnumerable<T> items, bool readAhead) =>
        readAhead ? Ahead(items) : Fill(items, new T[1][] { new T[BatchSize] });

    private static IEnumerable<ReadOnlyMemory<T>> Fill<T>(IEnumerable<T> items, T[][] ring)
    {
        var (turn, count) = (0, 0);
        foreach (var item in items)
        {
            ring[turn][count++] = item;
            if (count == BatchSize)
            {
                yield return ring[turn];
                (turn, count) = ((turn + 1) % ring.Length, 0);
            }
        }

        yield return ring[turn].AsMemory(0, count);
    }

    private static IEnumerable<ReadOnlyMemory<T>> Ahead<T>(IEnumerable<T> items)
    {
        // Beside those in the queue, one buffer is being filled and one is being used.
        using var queue = new BlockingCollection<ReadOnlyMemory<T>>(Buffers - 2);
        using var stop = new CancellationTokenSource();
        var reading = Task.Factory.StartNew(
            Read,
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
        try
        {
            foreach (var batch in queue.GetConsumingEnumerable())
            {
                yield return batch;
            }

            reading.GetAwaiter().GetResult();
        }
        finally
        {
            stop.Cancel();
            reading.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
        }

        void Read()
        {
            try
            {
                foreach (var batch in Fill(items, [.. Enumerable.Range(0, Buffers).Select(_ => new T[BatchSize])]))
                {
                    queue.Add(batch, stop.Token);
                }
            }
            finally
            {
                queue.CompleteAdding();
            }
        }
    }
}
