using System.CommandLine;
using Ogive.Analyses.Declarations;
using Ogive.Wording;

namespace Ogive.Cli;

/// <summary>The flags of some declared settings.</summary>
internal sealed class SettingOptions
{
    private readonly Dictionary<string, Option> options = [];

    public SettingOptions(Command command, IEnumerable<Setting> settings, Language language)
    {
        foreach (var setting in settings)
        {
            var name = "--" + setting.Name;
            Option option =
                setting.Kind == SettingKind.Flag ? new Option<bool>(name) { Arity = ArgumentArity.Zero }
                : setting.IsList ? new Option<string[]>(name)
                : new Option<string>(name);
            option.Description = AnalysisCommand.Describe(setting).In(language);
            option.HelpName = setting.Placeholder;
            command.Add(options[setting.Name] = option);
        }
    }

    /// <summary>The values that were given, by name, as text.</summary>
    public Dictionary<string, string> Given(ParseResult parsed)
    {
        var values = new Dictionary<string, string>();
        foreach (var (name, option) in options)
        {
            if (parsed.GetResult(option) is { Implicit: false } given)
            {
                values[name] =
                    option is Option<bool> ? "true" : string.Join(',', given.Tokens.Select(token => token.Value));
            }
        }

        return values;
    }
}
