using System.CommandLine;
using Ogive.Analyses;
using Ogive.Analyses.Jobs;
using Ogive.Reports;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Cli;

/// <summary><c>ogive example</c>: lists the example data, or copies some out with their credit.</summary>
internal sealed class ExampleCommand : Command
{
    private const string Everything = "all";

    private readonly Terminal terminal;

    public ExampleCommand(Terminal terminal)
        : base("example", CommandText.Example.In(terminal.Language))
    {
        this.terminal = terminal;
        var name = new Argument<string>("NAME")
        {
            Description = CommandText.ExampleName.In(terminal.Language),
            Arity = ArgumentArity.ZeroOrOne,
        };
        var folder = new Argument<string>("DIR")
        {
            Description = CommandText.ExampleFolder.In(terminal.Language),
            Arity = ArgumentArity.ZeroOrOne,
        };
        Add(name);
        Add(folder);
        SetAction(parsed => parsed.GetValue(name) is { } chosen ? Copy(chosen, parsed.GetValue(folder) ?? "") : List());
    }

    private int List()
    {
        string[][] rows =
        [
            .. Catalog.Examples.Select(each =>
                new[] { each.Example.Name, each.Analysis.Name, each.Example.About.Title.In(terminal.Language) }
            ),
        ];
        terminal.Print(
            terminal
                .Report()
                .Render(
                    new DisplayTable(
                        [.. CommandText.ExampleColumns.Select(text => text.In(terminal.Language))],
                        rows,
                        new bool[3]
                    )
                ) + "\n"
        );
        terminal.Say(CommandText.HowToCopy);
        return ExitCode.Done;
    }

    private int Copy(string name, string folder)
    {
        var chosen = Catalog.Examples.Where(each => name == Everything || each.Example.Name == name).ToList();
        if (chosen.Count == 0)
        {
            throw new InputException(
                CommandText.NoSuchExample(
                    name,
                    Spelling.Nearest(name, Catalog.Examples.Select(each => each.Example.Name))
                )
            );
        }

        var files = chosen
            .SelectMany(each => FilesOf(each.Example))
            .DistinctBy(file => file.Name)
            .Select(file => (Path: Path.Combine(folder, file.Name), Bytes: file.ReadAllBytes()))
            .ToList();

        // Someone may have typed their own counts into an earlier copy.
        foreach (var (path, bytes) in files)
        {
            if (
                Path.Combine(terminal.Folder, path) is var full
                && File.Exists(full)
                && !File.ReadAllBytes(full).AsSpan().SequenceEqual(bytes)
            )
            {
                throw new InputException(CommandText.WouldReplace(path));
            }
        }

        OutputFiles.Write(
            files.ConvertAll(file => new OutputFile(file.Path, stream => stream.Write(file.Bytes))),
            terminal.Folder,
            [],
            terminal.Cancellation
        );
        files.ForEach(file => terminal.Say(CommandText.Wrote(file.Path)));
        if (chosen is [var (analysis, example)])
        {
            var values = example.Options.Select(option =>
                KeyValuePair.Create(
                    option.Name,
                    example.Files.Any(file => file.Name == option.Value)
                        ? Path.Combine(folder, option.Value)
                        : option.Value
                )
            );
            terminal.Print("\n");
            terminal.Say(Text.Neutral($"{example.About.Title}. {example.About.Credit}"));
            terminal.Say(CommandText.TryIt);
            terminal.Say(
                Text.Of(
                    $"  {CommandEcho.Of(analysis, [Path.Combine(folder, example.File)], values)} --report report.html"
                )
            );
            if (example.Study is { } study)
            {
                terminal.Say(
                    RunText.RunIt(
                        $"ogive run {CommandEcho.Quote(Path.Combine(folder, study.Name))} --report report.html"
                    )
                );
            }
        }

        return ExitCode.Done;
    }

    private static IEnumerable<InputFile> FilesOf(Example example) =>
        [
            .. example.Files,
            .. example.Study is { } study ? [study] : Array.Empty<InputFile>(),
            InputFile.FromBytes(
                $"{example.Name}.credit.txt",
                System.Text.Encoding.UTF8.GetBytes(
                    string.Concat(
                        Enum.GetValues<Language>()
                            .Select(language =>
                                $"{example.About.Title.In(language)}. {example.About.Credit.In(language)}\n"
                            )
                    )
                )
            ),
        ];
}
