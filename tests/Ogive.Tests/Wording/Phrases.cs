using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;
using Ogive.Analyses.Declarations;
using Ogive.Analyses.Trials;
using Ogive.Wording;

namespace Ogive.Tests.Wording;

/// <summary>Calls every member of the wording classes with made-up arguments.</summary>
internal static class Phrases
{
    private static readonly string[] Endings =
    [
        "Text",
        "Help",
        "Terms",
        "Labels",
        "Names",
        "Warnings",
        "Notices",
        "Errors",
    ];
    private static readonly Type[] Kinds =
    [
        typeof(Text),
        typeof(Term),
        typeof(Help),
        typeof(FitWarning),
        typeof(Analyses.Studies.RecordKey),
    ];

    public static IEnumerable<(string Name, object Value)> All() =>
        from type in Product.Assemblies.SelectMany(assembly => assembly.GetTypes())
        where HoldsWords(type)
        from method in type.GetMethods(BindingFlags.Public | BindingFlags.Static | BindingFlags.DeclaredOnly)
        from variant in Enumerable.Range(0, method.GetParameters().Length == 0 ? 1 : 4)
        let value = method.Invoke(
            null,
            [
                .. method
                    .GetParameters()
                    .Select(parameter => MadeUp(parameter.ParameterType, variant + (variant / 2 * parameter.Position))),
            ]
        )
        where value is not null
        select ($"{type.Name}.{method.Name}", value);

    /// <summary>The texts within a phrase, at any depth.</summary>
    public static IEnumerable<Text> TextsOf(object? value) =>
        value switch
        {
            Text text => [text, .. text.English.GetArguments().SelectMany(TextsOf)],
            FitWarning warning => TextsOf(warning.Text),
            string or null => [],
            IEnumerable items => items.Cast<object>().SelectMany(TextsOf),
            Term or Analyses.Studies.RecordKey or Help or AnalysisText or ExampleText => value
                .GetType()
                .GetProperties()
                .SelectMany(property => TextsOf(property.GetValue(value))),
            _ => [],
        };

    /// <summary>A static class whose every method gives words, wherever it stands.</summary>
    private static bool HoldsWords(Type type) =>
        type is { IsAbstract: true, IsSealed: true, IsNested: false }
        && Endings.Any(ending => type.Name.EndsWith(ending, StringComparison.Ordinal))
        && type.GetMethods().Any(method => Kinds.Contains(method.ReturnType));

    private static object? MadeUp(Type type, int variant) =>
        Nullable.GetUnderlyingType(type) is { } inner
            ? (variant % 2 == 0 ? MadeUp(inner, variant) : null)
            : type switch
            {
                _ when type == typeof(string) || type == typeof(object) => "x",
                _ when type == typeof(bool) => variant % 2 == 0,
                _ when type == typeof(Text) => Text.Of("x"),
                _ when type == typeof(Term) => FitTerms.L50,
                _ when type == typeof(Setting) => TableSettings.Where,
                _ when type == typeof(Remedy) => new Remedy("where"),
                _ when type == typeof(Shift) => new Shift(FitTerms.L50, new(1), 2),
                _ when type == typeof(GroupSpread) => new GroupSpread(FitTerms.L50, "a", new(1), "b", new(2)),
                _ when type == typeof(Estimate) => new Estimate(1, 0.1, 0.8, 1.2),
                { IsEnum: true } => Enum.GetValues(type).GetValue(variant % Enum.GetValues(type).Length),
                { IsPrimitive: true } => Convert.ChangeType(
                    variant + 1,
                    type,
                    System.Globalization.CultureInfo.InvariantCulture
                ),
                _ when typeof(IEnumerable).IsAssignableFrom(type) => Several(
                    type.GetElementType() ?? type.GenericTypeArguments[0],
                    variant
                ),
                _ => RuntimeHelpers.GetUninitializedObject(type),
            };

    private static Array Several(Type element, int variant)
    {
        var items = Array.CreateInstance(element, 1 + (variant % 2));
        for (var i = 0; i < items.Length; i++)
        {
            items.SetValue(MadeUp(element, 0), i);
        }

        return items;
    }
}
