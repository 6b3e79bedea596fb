namespace Ogive.Resampling;

/// <summary>Runs numbered random replicates on several threads, with the same outcome on any number of them.</summary>
internal static class Replicates
{
    /// <summary>
    /// Does one replicate, drawing only from <paramref name="random"/> and storing its outcome by its number.
    /// </summary>
    public delegate void Worker(int replicate, SeededRandom random);

    /// <summary>Runs the replicates.</summary>
    /// <param name="count">How many.</param>
    /// <param name="options">The seed, threads, progress and cancellation.</param>
    /// <param name="createWorker">Called once a thread, to set up its work space. No state may pass from one replicate
    /// to the next.</param>
    public static void Run(int count, UncertaintyOptions options, Func<Worker> createWorker)
    {
        var threads = Math.Clamp(
            Math.Min(options.Threads ?? int.MaxValue, Environment.ProcessorCount),
            1,
            Math.Max(1, count)
        );
        var batch = Math.Clamp(count / (16 * threads), 1, 64);
        var (taken, done) = (0, 0);

        var others = new Task[threads - 1];
        for (var i = 0; i < others.Length; i++)
        {
            others[i] = Task.Factory.StartNew(
                Work,
                CancellationToken.None,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default
            );
        }

        Work();
        Task.WhenAll(others).GetAwaiter().GetResult();
        options.Cancellation.ThrowIfCancellationRequested();

        void Work()
        {
            var worker = createWorker();
            var random = new SeededRandom(options.Seed);
            for (int first; (first = Interlocked.Add(ref taken, batch) - batch) < count; )
            {
                var end = Math.Min(first + batch, count);
                for (var replicate = first; replicate < end; replicate++)
                {
                    if (options.Cancellation.IsCancellationRequested)
                    {
                        return;
                    }

                    random.Restart(options.Seed, replicate);
                    worker(replicate, random);
                }

                options.Progress?.Report((double)Interlocked.Add(ref done, end - first) / count);
            }
        }
    }
}
