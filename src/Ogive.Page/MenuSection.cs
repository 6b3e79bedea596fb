using Ogive.Analyses.Studies;
using Ogive.Reports;
using Ogive.Wording;

namespace Ogive.Page;

/// <summary>A kind of record, as the page makes its form.</summary>
internal sealed record MenuSection(string Name, string Label, bool IsRepeated, IEnumerable<MenuKey> Keys)
{
    public static MenuSection Of(Section section, Language language) =>
        new(
            section.Term.Name,
            Display.Capitalise(section.Term.Label.In(language)),
            section.IsRepeated,
            section.Keys.Select(key => new MenuKey(
                key.Name,
                Display.Capitalise(key.Label.In(language)),
                key.Kind.ToString().ToLowerInvariant(),
                IsExpected: section.Expects(key) || section.Expected.Any(whole => whole.Name == key.Whole),
                section.HasParts(key),
                key.Units,
                key.Suggestions.Select(suggestion => suggestion.In(language))
            ))
        );
}

internal sealed record MenuKey(
    string Name,
    string Label,
    string Kind,
    bool IsExpected,
    bool HasParts,
    IReadOnlyList<string> Units,
    IEnumerable<string> Suggestions
);

/// <summary>One stage of the sampling checklist.</summary>
internal sealed record MenuChecks(string Title, IEnumerable<string> Items);
