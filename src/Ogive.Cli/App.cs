using System.CommandLine;
using Ogive.Analyses;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Cli;

/// <summary>The <c>ogive</c> command: finds the subcommand, runs it, and turns whatever goes wrong into a message and an exit code.</summary>
internal static class App
{
    public static int Run(string[] args, Terminal terminal)
    {
        terminal = terminal with { Language = LanguageOf(args) };
        try
        {
            var parsed = Build(terminal, args.FirstOrDefault()).Parse(args.Length == 0 ? ["--help"] : args, new() { ResponseFileTokenReplacer = null });
            if (parsed.Errors.Count > 0 && parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
            {
                throw new InputException(Text.Join(Text.Of(parsed.Errors[^1].Message), CommandText.SeeHelp(PathOf(parsed.CommandResult.Command))));
            }

            using var output = new StreamWriter(terminal.Output, leaveOpen: true);
            return parsed.Invoke(new() { Output = output, EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
        }
        catch (Exception error)
        {
            var (text, code) = error switch
            {
                InputException input => (input.Text, ExitCode.BadInput),
                OperationCanceledException => (CommandText.Stopped, ExitCode.Stopped),
                OutOfMemoryException => (CommandText.OutOfMemory, ExitCode.BadInput),
                IOException => (Text.Of(error.Message), ExitCode.BadInput),
                _ => (CommandText.Bug($"{error.GetType().Name}: {error.Message}"), ExitCode.Fault),
            };
            terminal.Tell(Environment.GetEnvironmentVariable("OGIVE_DEBUG") is null ? text : Text.Of(error.ToString()));
            return code;
        }
    }

    /// <summary>The tree of commands. Only the <paramref name="wanted"/> analysis is given its options, if it names one, to start sooner.</summary>
    public static Command Build(Terminal terminal, string? wanted = null)
    {
        var language = new Option<string>("--lang") { Description = CommandText.Language.In(terminal.Language), Recursive = true, HelpName = "en|fr" };
        var root = new Command("ogive", CommandText.About.In(terminal.Language)) { language.AcceptOnlyFromAmong("en", "fr"), new System.CommandLine.Help.HelpOption(), new VersionOption() };
        var known = Catalog.All.Where(analysis => analysis.Name.Split(' ')[0] == wanted).ToList();
        foreach (var analysis in known.Count > 0 ? known : Catalog.All)
        {
            var parent = root;
            if (analysis.Name.Split(' ') is [var group, _])
            {
                parent = root.Subcommands.FirstOrDefault(command => command.Name == group) ?? new(group, CommandText.Simulate.In(terminal.Language));
                if (!root.Subcommands.Contains(parent))
                {
                    root.Add(parent);
                }
            }

            parent.Add(new AnalysisCommand(analysis, terminal));
        }

        root.Add(new RunCommand(terminal));
        root.Add(new ExampleCommand(terminal));
        return root;
    }

    public static string PathOf(Command command) => command.Parents.OfType<Command>().FirstOrDefault() is { } parent ? $"{PathOf(parent)} {command.Name}" : command.Name;

    /// <summary>The language is needed before parsing, as the help is in it too.</summary>
    private static Language LanguageOf(string[] args) =>
        args.Contains("--lang=fr") || (Array.IndexOf(args, "--lang") is var at and >= 0 && args.ElementAtOrDefault(at + 1) == "fr") ? Language.French : Language.English;
}
