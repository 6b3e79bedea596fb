using Ogive.Analyses.Declarations;
using Ogive.Analyses.Trials;
using Ogive.Reports;
using Ogive.Wording;

namespace Ogive.Page;

/// <summary>An option, as the page makes its field.</summary>
internal sealed class MenuSetting(Setting setting, Language language)
{
    public string Name => setting.Name;

    public string Label => Display.Capitalise(setting.Help.Label.In(language));

    public string Help => setting.Help.Detail.In(language);

    public string Kind => setting.Kind.ToString().ToLowerInvariant();

    public string? Default => setting.Default;

    public IReadOnlyList<string> Choices => setting.Choices;

    public IEnumerable<string> ChoiceLabels => setting.Choices.Select(choice => setting.LabelOf(choice).In(language));

    public bool IsAdvanced => setting.IsAdvanced;

    /// <summary>Whether a comma between digits may be a decimal mark, as it may not be in a name or a label.</summary>
    public bool HoldsNumbers =>
        setting.Kind is SettingKind.Number or SettingKind.Text
        && (!HoldsWords || setting.Name is "fractions" or "raising" or "efforts");

    public bool IsList => setting.IsList || setting.Placeholder.Contains(',', StringComparison.Ordinal);

    private bool HoldsWords =>
        setting
            is Setting<string?>
                or Setting<string[]?>
                or Setting<Condition[]?>
                or Setting<Dictionary<string, string>?>
                or Setting<Dictionary<string, Text>?>;
}
