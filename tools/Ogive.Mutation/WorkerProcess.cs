using System.Diagnostics;
using System.Text.Json;

namespace Ogive.Mutation;

/// <summary>How an order ended: with a reply, or without one because the worker ran away or stalled.</summary>
internal sealed record Ending(Reply? Reply, bool Stalled, double Seconds);

/// <summary>A worker as seen from outside. It starts when needed, and its limits are in CPU time.</summary>
internal sealed class WorkerProcess(Checkout checkout) : IDisposable
{
    private static readonly TimeSpan Glance = TimeSpan.FromMilliseconds(250);

    /// <summary>A worker has stalled when it uses less CPU than this in a minute.</summary>
    private const double IdleSeconds = 0.3;

    private Process? process;

    /// <summary>The CPU time of all its orders.</summary>
    public double Seconds { get; private set; }

    public Ending Ask(Order order, double mostSeconds)
    {
        var before = process is null ? 0 : CpuOf(process) ?? 0;
        process ??= Start();
        process.StandardInput.WriteLine(JsonSerializer.Serialize(order));
        var answer = process.StandardOutput.ReadLineAsync();
        var (used, usedWhenBusy, sinceBusy) = (0.0, 0.0, Stopwatch.StartNew());
        bool answered,
            stalled;
        do
        {
            answered = answer.Wait(Glance);
            used = CpuOf(process) - before ?? used;
            if (used > usedWhenBusy + IdleSeconds)
            {
                (usedWhenBusy, sinceBusy) = (used, Stopwatch.StartNew());
            }

            stalled = !answered && sinceBusy.Elapsed.TotalMinutes > 1;
        } while (!answered && !stalled && used < mostSeconds);

        Seconds += used;
        if (answered && answer.Result is { } line)
        {
            return new(JsonSerializer.Deserialize<Reply>(line), false, used);
        }

        Stop();
        return new(null, stalled, used);
    }

    /// <summary>Ends the process; the next order starts a new one.</summary>
    public void Stop()
    {
        process?.Kill(entireProcessTree: true);
        process?.WaitForExit();
        process?.Dispose();
        process = null;
    }

    public void Dispose() => Stop();

    /// <summary>Null once the process has ended.</summary>
    private static double? CpuOf(Process process)
    {
        try
        {
            return process.TotalProcessorTime.TotalSeconds;
        }
        catch (Exception error) when (error is InvalidOperationException or System.ComponentModel.Win32Exception)
        {
            return null;
        }
    }

    private Process Start()
    {
        var start = new ProcessStartInfo(
            "dotnet",
            [
                "exec",
                "--depsfile",
                $"{Checkout.Tests}.deps.json",
                "--runtimeconfig",
                $"{Checkout.Tests}.runtimeconfig.json",
                Path.GetFileName(typeof(Worker).Assembly.Location),
                Worker.Argument,
                Checkout.Tests,
            ]
        )
        {
            WorkingDirectory = checkout.Binaries,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment =
            {
                ["TMPDIR"] = checkout.Temporary,
                // A mutant must neither open the user's browser nor take all the memory.
                ["PATH"] = checkout.Temporary,
                ["DOTNET_GCHeapHardLimit"] = "0xC0000000",
                ["DOTNET_TieredPGO"] = "0",
                ["DOTNET_gcConcurrent"] = "0",
                ["DOTNET_ThreadPool_UnfairSemaphoreSpinLimit"] = "0",
            },
        };
        var started = Process.Start(start)!;
        started.BeginErrorReadLine();
        return started;
    }
}
