using System.Collections.Immutable;
using System.Reflection;
using System.Text.Json;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Ogive.Mutation;

/// <summary>A project as the compiler sees it, from the very arguments that the build gives the compiler.</summary>
/// <param name="Name">The name of its assembly.</param>
/// <param name="Compilation">All its code, with what is generated.</param>
/// <param name="Sources">The files that people wrote, with paths from the repository's root.</param>
/// <param name="Resources">Its embedded files.</param>
internal sealed record Project(
    string Name,
    CSharpCompilation Compilation,
    IReadOnlyList<SyntaxTree> Sources,
    ImmutableArray<ResourceDescription> Resources
)
{
    public static Project Load(string root, string path)
    {
        var folder = Path.GetDirectoryName(Path.Combine(root, path))!;
        var arguments = CSharpCommandLineParser.Default.Parse(CompilerArguments(root, path), folder, null);
        var trees = arguments
            .SourceFiles.Select(file =>
                CSharpSyntaxTree.ParseText(
                    File.ReadAllText(file.Path),
                    arguments.ParseOptions,
                    Path.GetRelativePath(root, file.Path).Replace('\\', '/')
                )
            )
            .ToList();
        var references = arguments
            .MetadataReferences.Select(reference => reference.Reference)
            .Append(typeof(Switch).Assembly.Location)
            .Select(file => MetadataReference.CreateFromFile(file));
        var options = arguments
            .CompilationOptions.WithOptimizationLevel(OptimizationLevel.Release)
            .WithGeneralDiagnosticOption(ReportDiagnostic.Suppress)
            .WithSpecificDiagnosticOptions(null)
            .WithNullableContextOptions(NullableContextOptions.Annotations)
            .WithConcurrentBuild(false);
        var written = CSharpCompilation.Create(arguments.CompilationName, trees, references, options);

        var generators = arguments
            .AnalyzerReferences.Where(analyzer =>
                Path.GetFileName(analyzer.FilePath).Contains("Generat", StringComparison.Ordinal)
            )
            .SelectMany(analyzer =>
                new AnalyzerFileReference(analyzer.FilePath, new Loader()).GetGenerators(LanguageNames.CSharp)
            );
        CSharpGeneratorDriver
            .Create(generators, parseOptions: arguments.ParseOptions)
            .RunGeneratorsAndUpdateCompilation(written, out var whole, out _);
        return new(
            arguments.CompilationName!,
            (CSharpCompilation)whole,
            trees.FindAll(tree => tree.FilePath.StartsWith("src/", StringComparison.Ordinal)),
            arguments.ManifestResources
        );
    }

    public void Emit(Compilation mutated, string folder)
    {
        using var file = File.Create(Path.Combine(folder, Name + ".dll"));
        var result = mutated.Emit(file, manifestResources: Resources);
        if (!result.Success)
        {
            throw new InvalidOperationException(string.Join('\n', result.Diagnostics));
        }
    }

    private static IEnumerable<string> CompilerArguments(string root, string path)
    {
        var json = Checkout.Run(
            root,
            "dotnet",
            "msbuild",
            path,
            "-target:PrepareResources;Compile",
            "-getItem:CscCommandLineArgs",
            "-p:ProvideCommandLineArgs=true;SkipCompilerExecution=true;BuildProjectReferences=false",
            // An output that never exists keeps the compiler's step from being skipped as up to date.
            "-p:NonExistentFile=never-written"
        );
        return JsonElement
            .Parse(json)
            .GetProperty("Items")
            .GetProperty("CscCommandLineArgs")
            .EnumerateArray()
            .Select(item => item.GetProperty("Identity").ToString());
    }

    private sealed class Loader : IAnalyzerAssemblyLoader
    {
        public void AddDependencyLocation(string fullPath) { }

        public Assembly LoadFromPath(string fullPath) => Assembly.LoadFrom(fullPath);
    }
}
