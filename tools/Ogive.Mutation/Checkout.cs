using System.Diagnostics;
using System.Xml.Linq;

namespace Ogive.Mutation;

/// <summary>The repository, built and copied to a scratch folder, so that the original may change meanwhile.</summary>
internal sealed class Checkout : IDisposable
{
    public const string Tests = "Ogive.Tests";
    private const string Solution = "Ogive.slnx";
    private static readonly string Output = Path.Combine("artifacts", "bin", Tests, "debug");

    private readonly string scratch = Directory.CreateTempSubdirectory("ogive-mutation-").FullName;

    private Checkout(string root, List<Project> projects) => (Root, Projects) = (root, projects);

    public string Root { get; }

    /// <summary>Every project of the solution under src.</summary>
    public IReadOnlyList<Project> Projects { get; }

    /// <summary>The copy's built tests, where the mutated assemblies replace the true ones.</summary>
    public string Binaries => Path.Combine(scratch, "checkout", Output);

    /// <summary>For the tests' temporary files, which a worker that is stopped leaves behind.</summary>
    public string Temporary => Directory.CreateDirectory(Path.Combine(scratch, "temporary")).FullName;

    public static Checkout BuildAndCopy()
    {
        var root = Run(".", "git", "rev-parse", "--show-toplevel").Trim();
        Run(root, "dotnet", "build", $"tests/{Tests}", "-p:RunAnalyzers=false", "-p:EnforceCodeStyleInBuild=false");
        var projects = XDocument
            .Load(Path.Combine(root, Solution))
            .Descendants("Project")
            .Select(project => (string)project.Attribute("Path")!)
            .Where(path => path.StartsWith("src/", StringComparison.Ordinal));
        var checkout = new Checkout(root, [.. projects.Select(path => Project.Load(root, path))]);

        var sources = Run(root, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").Split('\0');
        var built = Directory.GetFiles(Path.Combine(root, Output), "*", SearchOption.AllDirectories);
        foreach (var file in sources.Select(name => Path.Combine(root, name)).Where(File.Exists).Concat(built))
        {
            Copy(file, Path.Combine(checkout.scratch, "checkout", Path.GetRelativePath(root, file)));
        }

        var tool = typeof(Checkout).Assembly.Location;
        Copy(tool, Path.Combine(checkout.Binaries, Path.GetFileName(tool)));
        return checkout;
    }

    /// <summary>Runs a program to its end, and returns what it printed.</summary>
    public static string Run(string folder, string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
        };
        using var process = Process.Start(start)!;
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? output
            : throw new InvalidOperationException($"{program} {string.Join(' ', arguments)} failed:\n{output}");
    }

    public void Dispose() => Directory.Delete(scratch, recursive: true);

    private static void Copy(string from, string to)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(to)!);
        File.Copy(from, to, overwrite: true);
    }
}
