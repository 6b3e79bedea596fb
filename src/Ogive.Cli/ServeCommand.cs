using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using Ogive.Analyses.Declarations;
using Ogive.Tables;
using Ogive.Web;
using Ogive.Wording;

namespace Ogive.Cli;

/// <summary><c>ogive serve</c>: the local page.</summary>
internal sealed class ServeCommand : Command
{
    private readonly Terminal terminal;

    public ServeCommand(Terminal terminal)
        : base("serve", ServeText.About.In(terminal.Language))
    {
        this.terminal = terminal;
        var port = new Option<int?>("--port")
        {
            Description = ServeText.Port(Server.UsualPort).In(terminal.Language),
            HelpName = "N",
        };
        var noBrowser = new Option<bool>("--no-browser")
        {
            Description = ServeText.NoBrowser.In(terminal.Language),
            Arity = ArgumentArity.Zero,
        };
        Add(port);
        Add(noBrowser);
        SetAction(parsed => ServeAsync(parsed.GetValue(port), !parsed.GetValue(noBrowser)).GetAwaiter().GetResult());
    }

    /// <summary>
    /// What a double click does. A second one goes back to the page that the first is serving, as the browser keeps
    /// the work by address.
    /// </summary>
    public static int OpenPage(Terminal terminal)
    {
        if (!Server.IsRunningAt(Server.UsualPort))
        {
            return App.Run(["serve"], terminal);
        }

        new ServeCommand(terminal).Open($"http://127.0.0.1:{Server.UsualPort}/");
        return ExitCode.Done;
    }

    private async Task<int> ServeAsync(int? port, bool opensBrowser)
    {
        if (port is < 0 or > ushort.MaxValue)
        {
            throw new InputException(
                SettingText.BadValue("port", $"{port}", SettingText.WholeNumber(0, ushort.MaxValue))
            );
        }

        await using var server = await StartAsync(port);
        terminal.Print(server.Address + "\n");
        terminal.Tell(ServeText.Running);
        if (opensBrowser)
        {
            Open(server.Address + (terminal.Language == Language.French ? "?lang=fr" : ""));
        }

        await server.WaitAsync(terminal.Cancellation);
        return ExitCode.Done;
    }

    private async Task<Server> StartAsync(int? port)
    {
        try
        {
            return await Server.StartAsync(port ?? Server.UsualPort);
        }
        catch (InputException) when (port is null)
        {
            terminal.Tell(ServeText.UsualPortTaken(Server.UsualPort));
            return await Server.StartAsync(0);
        }
    }

    private void Open(string address)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address) { UseShellExecute = true })?.Dispose();
        }
        catch (Exception error) when (error is Win32Exception or InvalidOperationException)
        {
            terminal.Tell(ServeText.OpenByHand);
        }
    }
}
