using System.CommandLine;
using Ogive.Analyses;
using Ogive.Page;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Cli;

/// <summary>
/// The <c>ogive</c> command: finds the subcommand, runs it, and turns whatever goes wrong into a message and an exit
/// code.
/// </summary>
internal static class App
{
    public static int Run(string[] args, Terminal terminal)
    {
        terminal = terminal with { Language = LanguageOf(args) };
        try
        {
            var root = Build(terminal, args.Contains);
            var parsed = root.Parse(Complete(args, root), new() { ResponseFileTokenReplacer = null });
            if (parsed.Errors.Count > 0 && parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
            {
                throw new InputException(
                    Text.Join(
                        ParserWords.Error(parsed.Errors[^1].Message),
                        CommandText.SeeHelp(PathOf(parsed.CommandResult.Command))
                    )
                );
            }

            using var output = new StringWriter();
            var exit = parsed.Invoke(
                new()
                {
                    Output = output,
                    EnableDefaultExceptionHandler = false,
                    ProcessTerminationTimeout = null,
                }
            );
            if (output.ToString() is { Length: > 0 } help)
            {
                terminal.Print(ParserWords.Help(help, terminal.Language));
            }

            return exit;
        }
        catch (Exception error)
        {
            var (text, code) = error switch
            {
                InputException input => (input.Text, ExitCode.BadInput),
                OperationCanceledException => (CommandText.Stopped, ExitCode.Stopped),
                OutOfMemoryException => (ReplyText.OutOfMemory, ExitCode.BadInput),
                IOException => (Text.Of(error.Message), ExitCode.BadInput),
                _ => (ReplyText.Bug($"{error.GetType().Name}: {error.Message}"), ExitCode.Fault),
            };
            terminal.Tell(Environment.GetEnvironmentVariable("OGIVE_DEBUG") is null ? text : Text.Of(error.ToString()));
            return code;
        }
    }

    /// <summary>
    /// The tree of commands. To start sooner, only those whose first word is <paramref name="wanted"/> are given their
    /// options.
    /// </summary>
    public static Command Build(Terminal terminal, Func<string, bool> wanted)
    {
        var language = new Option<string>("--lang")
        {
            Description = CommandText.Language.In(terminal.Language),
            Recursive = true,
            HelpName = "en|fr",
        };
        var root = new Command("ogive", CommandText.About.In(terminal.Language))
        {
            language.AcceptOnlyFromAmong("en", "fr"),
            new System.CommandLine.Help.HelpOption { Description = CommandText.Help.In(terminal.Language) },
            new VersionOption { Description = CommandText.Version.In(terminal.Language) },
        };
        foreach (var analysis in Catalog.All)
        {
            var parent = root;
            var words = analysis.Name.Split(' ');
            if (words is [var group, _])
            {
                parent = root.Subcommands.FirstOrDefault(command => command.Name == group)
                    ?? new(group, CommandText.Simulate.In(terminal.Language));
                if (!root.Subcommands.Contains(parent))
                {
                    root.Add(parent);
                }
            }

            parent.Add(
                wanted(words[0])
                    ? new AnalysisCommand(analysis, terminal)
                    : new Command(words[^1], analysis.About.Summary.In(terminal.Language))
            );
        }

        root.Add(new RunCommand(terminal));
        root.Add(
            wanted("sheets") ? new SheetsCommand(terminal) : new Command("sheets", RunText.Sheets.In(terminal.Language))
        );
        root.Add(new ServeCommand(terminal));
        root.Add(new ExampleCommand(terminal));
        return root;
    }

    public static string PathOf(Command command) =>
        command.Parents.OfType<Command>().FirstOrDefault() is { } parent
            ? $"{PathOf(parent)} {command.Name}"
            : command.Name;

    /// <summary>
    /// Refuses a mistyped command by name, and asks for help on behalf of a line that stops short of naming one.
    /// </summary>
    private static string[] Complete(string[] args, Command command)
    {
        for (var place = 0; command.Subcommands.Count > 0; place++)
        {
            if (place == args.Length || args[place] == "help")
            {
                return [.. args.Where((_, i) => i != place), "--help"];
            }

            if (args[place].StartsWith('-'))
            {
                break;
            }

            command = command.Subcommands.FirstOrDefault(each => each.Name == args[place])
                ?? throw new InputException(
                    Text.Join(
                        CommandText.NoSuchCommand(
                            args[place],
                            Spelling.Suggest(args[place], command.Subcommands.Select(each => each.Name))
                        ),
                        CommandText.SeeHelp(PathOf(command))
                    )
                );
        }

        return args;
    }

    /// <summary>The language is needed before parsing, as the help is in it too.</summary>
    private static Language LanguageOf(string[] args) =>
        args.Contains("--lang=fr")
        || (Array.IndexOf(args, "--lang") is var at and >= 0 && args.ElementAtOrDefault(at + 1) == "fr")
            ? Language.French
            : Language.English;
}
