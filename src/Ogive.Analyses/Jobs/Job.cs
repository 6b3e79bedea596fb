using Ogive.Analyses.Declarations;
using Ogive.Analyses.Results;
using Ogive.Tables;

namespace Ogive.Analyses.Jobs;

/// <summary>
/// One run of an analysis. It records which settings and files were really used, so that the result can say so.
/// </summary>
internal sealed class Job
{
    private readonly Request request;
    private readonly Dictionary<string, UsedSetting?> used = [];
    private readonly List<InputRecord> inputs = [];
    private readonly Dictionary<Setting, object?> shared = [];

    public Job(Analysis analysis, Request request)
    {
        this.request = request;
        Declared = analysis.Settings;
        Files = [.. request.Files.SelectMany(file => file.Members ?? [file])];

        // A mistyped value is refused before any long work starts.
        foreach (var (name, text) in request.Values)
        {
            (
                Declared.FirstOrDefault(setting => setting.Name == name)
                ?? throw new InputException(SettingText.Unknown(name, analysis.Name))
            ).Read(text);
        }
    }

    private Job(Job original, Request request)
    {
        (this.request, Declared, Files, shared) = (request, original.Declared, original.Files, original.shared);
    }

    public IReadOnlyList<Setting> Declared { get; }

    /// <summary>The data files, with each folder replaced by the files in it.</summary>
    public IReadOnlyList<InputFile> Files { get; }

    public IReadOnlyList<InputRecord> Inputs => inputs;

    public IProgress<double>? Progress => request.Progress;

    public CancellationToken Cancellation => request.Cancellation;

    /// <summary>What the user wrote for a setting, if anything. Looking does not count as using it.</summary>
    public string? Given(Setting setting) => request.Values.GetValueOrDefault(setting.Name);

    public string? Given(string name) => request.Values.GetValueOrDefault(name);

    public bool Has(Setting setting) => Given(setting) is not null;

    /// <summary>Whether the analysis has an option of this name.</summary>
    public bool Takes(Setting setting) => Takes(setting.Name);

    public bool Takes(string name) => Declared.Any(each => each.Name == name);

    /// <summary>
    /// The same run with some settings changed, for a look at what they would do. A null value takes a setting away,
    /// and one that the analysis lacks is passed over. Nothing that it uses is recorded in this job.
    /// </summary>
    public Job Trying(IEnumerable<Remedy> changes)
    {
        var values = new Dictionary<string, string>(request.Values);
        foreach (var (name, value) in changes)
        {
            values.Remove(name);
            if (value is not null && Declared.FirstOrDefault(setting => setting.Name == name)?.Takes(value) == true)
            {
                values[name] = value;
            }
        }

        return new(this, request with { Values = values, Progress = null });
    }

    /// <summary>The value given, else the default, else null or false.</summary>
    public T Get<T>(Setting<T> setting)
    {
        if ((Given(setting) ?? setting.Default) is not { } text)
        {
            return default!;
        }

        var value = setting.Read(text);
        var isPlain = setting.Kind is SettingKind.Number or SettingKind.Flag;
        used[setting.Name] = !setting.IsRecorded
            ? null
            : new(
                setting,
                isPlain && value is not null ? value
                    : setting.Kind == SettingKind.Choice ? text.Trim().ToLowerInvariant()
                    : text.Trim()
            );
        return (T)value!;
    }

    /// <summary>The value of a setting that has a default, or that the analysis cannot do without.</summary>
    public T Require<T>(Setting<T?> setting)
        where T : struct => Get(setting) ?? throw Missing(setting);

    /// <summary>The same for a setting whose value is an object.</summary>
    public T Require<T>(Setting<T?> setting)
        where T : class => Get(setting) ?? throw Missing(setting);

    /// <summary>Refuses two settings that contradict each other.</summary>
    public void Exclude(Setting first, Setting second)
    {
        if (Has(first) && Has(second))
        {
            throw new InputException(SettingText.NotBoth(first.Name, second.Name));
        }
    }

    /// <summary>The file that a setting names, if it was given.</summary>
    public InputFile? Open(Setting<string?> setting) => Get(setting) is { } name ? Open(name) : null;

    public InputFile Open(string name) => request.Open(name);

    /// <summary>
    /// What is made of a setting once for all the groups of a run, such as the contents of the file that it names.
    /// </summary>
    public T Once<T>(Setting setting, Func<T> make) =>
        (T)(shared.TryGetValue(setting, out var made) ? made : shared[setting] = make())!;

    /// <summary>Lists a file among the inputs.</summary>
    public InputRecord Record(InputFile file)
    {
        inputs.Add(new(file));
        return inputs[^1];
    }

    public IReadOnlyList<UsedSetting> Used() =>
        [.. Declared.Select(setting => used.GetValueOrDefault(setting.Name)).OfType<UsedSetting>()];

    /// <summary>The settings that were given and could have mattered, but that this run never asked for.</summary>
    public Setting[] Unused() =>
        [
            .. Declared.Where(setting =>
                setting.IsRecorded
                && Given(setting) is { } text
                && text != setting.Default
                && !used.ContainsKey(setting.Name)
            ),
        ];

    /// <summary>
    /// A warning with those of its remedies that this analysis takes, and that are not in force already.
    /// </summary>
    public FitWarning Tailor(FitWarning warning) => warning.With(warning.Remedies.Select(Tailor).OfType<Remedy>());

    private Remedy? Tailor(Remedy remedy)
    {
        var setting = Declared.FirstOrDefault(each => each.Name == remedy.Setting);
        if (setting is null || remedy.Value is not { } value)
        {
            return setting is null ? null : remedy;
        }

        var given = Given(setting);
        if (!setting.Takes(value) || value.Equals(given ?? setting.Default, StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        return setting.Accumulates && given is not null
            ? remedy with
            {
                Value = Remedy.JoinList([.. Setting.SplitList(given).Union(Setting.SplitList(value))]),
            }
            : remedy;
    }

    private static InputException Missing(Setting setting) =>
        new(SettingText.Required(setting.Name, setting.Help.Detail));
}
