using System.Reflection;

namespace Ogive.Tests.Support;

/// <summary>The projects under src, but for Ogive.Browser, which loads only under WebAssembly.</summary>
internal static class Product
{
    public static string[] Projects { get; } =
    [
        .. Directory
            .GetDirectories(Repository.PathOf("src"))
            .Select(folder => Path.GetFileName(folder))
            .Except(["Ogive.Browser"])
            .Order(),
    ];

    public static Assembly[] Assemblies { get; } = Array.ConvertAll(Projects, Assembly.Load);

    /// <summary>The full paths of a project's C# files.</summary>
    public static string[] SourcesOf(string project) =>
        Directory.GetFiles(Repository.PathOf($"src/{project}"), "*.cs", SearchOption.AllDirectories);
}
