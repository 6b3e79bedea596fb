using Ogive.Analyses.Declarations;
using Ogive.Tables;

namespace Ogive.Analyses.Jobs;

/// <summary>Data that ship with Ogive, and the options that analyse them.</summary>
/// <param name="Name">What <c>ogive example</c> takes.</param>
/// <param name="About">What the data are, and whose.</param>
/// <param name="File">The main file, in the <c>examples</c> folder.</param>
/// <param name="Options">Settings by name. One that names a file finds it among <see cref="Files"/>.</param>
internal sealed record Example(
    string Name,
    ExampleText About,
    string File,
    params (string Name, string Value)[] Options
)
{
    /// <summary>What a study file is called, unless its author says otherwise.</summary>
    public const string StudyName = "study.toml";

    /// <summary>Further files in the <c>examples</c> folder.</summary>
    public IReadOnlyList<string> OtherFiles { get; init; } = [];

    /// <summary>Makes the files, the main one first, for an example that is too large to ship.</summary>
    public Func<IReadOnlyList<InputFile>>? Generate { get; init; }

    /// <summary>All of its files, the main one first.</summary>
    public IReadOnlyList<InputFile> Files => Generate?.Invoke() ?? [Embedded(File), .. OtherFiles.Select(Embedded)];

    /// <summary>Its study file, if the <c>examples</c> folder has one called NAME.study.toml.</summary>
    public InputFile? Study =>
        $"{Name}.{StudyName}" is var name && typeof(Example).Assembly.GetManifestResourceInfo(name) is not null
            ? new(StudyName, Embedded(name).Open)
            : null;

    /// <summary>The request that runs it.</summary>
    public Request Request()
    {
        var files = Files;
        return new([files[0]], Options.ToDictionary(option => option.Name, option => option.Value))
        {
            Open = name => files.Single(file => file.Name == name),
        };
    }

    private static InputFile Embedded(string name) =>
        new(name, () =>
            typeof(Example).Assembly.GetManifestResourceStream(name)
            ?? throw new InvalidOperationException($"The example {name} was not built in.")
        );
}
