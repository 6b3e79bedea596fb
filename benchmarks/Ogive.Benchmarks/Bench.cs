using System.Diagnostics;
using System.Globalization;

namespace Ogive.Benchmarks;

/// <summary>The median time of a whole process, and its peak memory.</summary>
internal sealed record Timing(double Seconds, double MiB)
{
    public override string ToString() => $"{Seconds:0.000} s, {MiB:0} MiB";
}

/// <summary>
/// What benchmarks share: the installed tool, the R baseline, a scratch folder and the tally of targets.
/// </summary>
internal sealed class Bench(string[] args) : IDisposable
{
    private Timing? baseline;
    private Timing? startUp;

    /// <summary>The installed command.</summary>
    public string Tool => PathGiven("--tool") ?? "ogive";

    /// <summary>A scratch folder, which is where commands run.</summary>
    public string Folder { get; } = Directory.CreateTempSubdirectory("ogive-bench-").FullName;

    public bool Missed { get; private set; }

    /// <summary>The time of <c>ogive --version</c>.</summary>
    public Timing StartUp => startUp ??= Show("ogive --version", Time(["--version"], repeats: 15));

    /// <summary>
    /// The R script's time for 10,000 bootstraps of LgSq.csv; null unless <c>--baseline</c> and <c>--data</c> supply
    /// both.
    /// </summary>
    public Timing? Baseline =>
        baseline ??=
            Option("--baseline") is { } script && Data("LgSq.csv") is { } file
                ? Show("R baseline", Time("Rscript", [Path.GetFullPath(script), file, "10000"], repeats: 3))
                : null;

    public static Timing Show(string what, Timing timing)
    {
        Console.WriteLine($"  {what}: {timing}");
        return timing;
    }

    /// <summary>The full path that an option names, if it was given.</summary>
    public string? PathGiven(string option) => Option(option) is { } path ? Path.GetFullPath(path) : null;

    /// <summary>The number of simulated trials.</summary>
    public int Runs(int usual) => Option("--runs") is { } runs ? int.Parse(runs, CultureInfo.InvariantCulture) : usual;

    /// <summary>Someone else's data file, which Ogive does not ship, if it is in the <c>--data</c> folder.</summary>
    public string? Data(string name) =>
        Option("--data") is { } folder && Path.GetFullPath(Path.Combine(folder, name)) is var path && File.Exists(path)
            ? path
            : null;

    /// <summary>Runs the tool once, and returns what it printed.</summary>
    public string Ogive(params string[] arguments) => Start(Tool, arguments);

    public Timing Time(string[] arguments, int repeats = 7) => Time(Tool, arguments, repeats);

    /// <summary>The time of the R script that an option names, if it was given.</summary>
    public Timing? Script(string option, params string[] arguments) =>
        Option(option) is { } script ? Time("Rscript", [Path.GetFullPath(script), .. arguments], repeats: 5) : null;

    /// <summary>Prints a figure beside its target. A miss makes the exit code 1.</summary>
    public void Target(string figure, bool isMet)
    {
        Missed |= !isMet;
        Console.WriteLine($"  {(isMet ? "met   " : "MISSED")} {figure}");
    }

    /// <summary>Holds a time against a share of the R baseline's, when that is at hand.</summary>
    public void AgainstBaseline(Timing timing, double mostShare)
    {
        if (Baseline is { } r)
        {
            Target(
                $"{timing.Seconds / r.Seconds:0.000} of the baseline's time, or "
                    + $"{r.Seconds / timing.Seconds:0.0} times as fast (at most {mostShare:0.###})",
                timing.Seconds <= mostShare * r.Seconds
            );
        }
        else
        {
            Console.WriteLine("  not compared with R: give --baseline and --data");
        }
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);

    /// <summary>Peak memory comes from GNU time, as the runtime forgets it when a process ends.</summary>
    public Timing Time(string program, string[] arguments, int repeats)
    {
        var report = Path.Combine(Folder, "memory.txt");
        var (seconds, memory) = (new List<double>(), 0.0);
        for (var run = 0; run < repeats; run++)
        {
            var clock = Stopwatch.StartNew();
            Start("/usr/bin/time", ["-f", "%M", "-o", report, program, .. arguments]);
            seconds.Add(clock.Elapsed.TotalSeconds);
            memory = Math.Max(memory, double.Parse(File.ReadLines(report).Last(), CultureInfo.InvariantCulture) / 1024);
        }

        return new(seconds.Order().ElementAt(repeats / 2), memory);
    }

    public string Start(string program, string[] arguments)
    {
        using var process = Process.Start(
            new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, WorkingDirectory = Folder }
        ) ?? throw new InvalidOperationException($"{program} did not start.");
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? output
            : throw new InvalidOperationException(
                $"{program} {string.Join(' ', arguments)} ended with {process.ExitCode}."
            );
    }

    private string? Option(string name) => args.SkipWhile(arg => arg != name).Skip(1).FirstOrDefault();
}
