using System.Text.RegularExpressions;
using Mono.Cecil;

namespace Ogive.Tests.Architecture;

/// <summary>Which folders of a project use which, read from its compiled code.</summary>
internal static partial class FolderGraph
{
    public const string Root = ".";

    /// <summary>Each pair of folders of which the first uses the second, with one such use to show.</summary>
    public static Dictionary<(string From, string To), string> Of(string project)
    {
        var homes = Homes(project);
        using var module = ModuleDefinition.ReadModule(Path.Combine(AppContext.BaseDirectory, project + ".dll"));
        var uses = new Dictionary<(string, string), string>();
        foreach (var type in module.GetTypes().Where(type => homes.ContainsKey(Outermost(type))))
        {
            foreach (var used in UsedBy(type).SelectMany(Parts).Where(used => used.Scope == module).Select(Outermost))
            {
                if (homes.TryGetValue(used, out var to) && homes[Outermost(type)] is var from && from != to)
                {
                    uses.TryAdd((from, to), $"{Outermost(type)} uses {used}");
                }
            }
        }

        return uses;
    }

    /// <summary>
    /// The folder of each type. Namespaces cannot tell, as a public type keeps its own when its file moves.
    /// </summary>
    private static Dictionary<string, string> Homes(string project) =>
        (
            from path in Product.SourcesOf(project)
            let steps = Path.GetRelativePath(Repository.PathOf($"src/{project}"), path)
                .Split(Path.DirectorySeparatorChar)
            from declared in Declaration().Matches(File.ReadAllText(path))
            select (Name: declared.Groups["name"].Value, Folder: steps.Length > 1 ? steps[0] : Root)
        )
            .Distinct()
            .ToDictionary(each => each.Name, each => each.Folder);

    private static string Outermost(TypeReference type) =>
        type.DeclaringType is { } outer ? Outermost(outer) : type.Name.Split('`')[0];

    private static IEnumerable<TypeReference?> UsedBy(TypeDefinition type) =>
        [
            type.BaseType,
            .. type.Interfaces.Select(each => each.InterfaceType),
            .. type.Fields.Select(field => field.FieldType),
            .. type.Methods.SelectMany(method =>
                method.Parameters.Select(each => each.ParameterType).Append(method.ReturnType)
            ),
            .. type
                .Methods.Where(method => method.HasBody)
                .SelectMany(method => method.Body.Instructions)
                .Select(step => step.Operand as TypeReference ?? (step.Operand as MemberReference)?.DeclaringType),
        ];

    private static IEnumerable<TypeReference> Parts(TypeReference? type) =>
        type switch
        {
            null or GenericParameter => [],
            GenericInstanceType generic => [generic.ElementType, .. generic.GenericArguments.SelectMany(Parts)],
            TypeSpecification wrapped => Parts(wrapped.ElementType),
            _ => [type],
        };

    [GeneratedRegex(
        @"^(public|internal)[\w ]*? (class|struct|record|enum|interface|delegate \S+) (?!struct)(?<name>\w+)",
        RegexOptions.Multiline
    )]
    private static partial Regex Declaration();
}
